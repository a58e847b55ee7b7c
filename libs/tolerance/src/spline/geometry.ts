import { dec, Decimal, PI } from '../core';
import { flankAngles, type InvoluteTeeth } from '../involute';
import type { Centring, Side } from './designation';
import type { ToleranceBand } from './tolerance-table';
import { runoutTolerance, toleranceBand } from './tolerances';

export const ROOTS = ['flat', 'round'] as const;
export type Root = (typeof ROOTS)[number];

/** The profile angle α is 30°. */
export const FLANK = flankAngles(dec(30));

/** Table 1: the chamfer k of a tooth's edge, and the least radial clearance c, in modules. */
export const CHAMFER_MODULES = 0.15;
export const CLEARANCE_MODULES = 0.1;

/** What hub and shaft share, mm, under the symbols of table 1. */
export interface Geometry {
  /** The nominal diameter. */
  D: Decimal;
  m: Decimal;
  z: number;
  /** The pitch and base diameters. */
  d: Decimal;
  db: Decimal;
  /** The profile shift. */
  xm: Decimal;
  /** The shaft's tooth thickness, which is also the hub's space width e. */
  s: Decimal;
  band: ToleranceBand;
}

/** One member's diameters, mm. Its flank is an involute from `form` to `tip`. */
export interface Diameters {
  tip: Decimal;
  form: Decimal;
  root: Decimal;
}

export function splineGeometry(D: Decimal, m: Decimal, z: number): Geometry {
  const d = m.times(z);
  const xm = D.minus(d).minus(m.times(1.1)).div(2);
  const s = PI.times(m).div(2).plus(xm.times(2).times(FLANK.tanAlpha));
  return { D, m, z, d, db: d.times(FLANK.cosAlpha), xm, s, band: toleranceBand(m, d) };
}

export const teethOf = ({ m, z, d, db, s }: Geometry, side: Side): InvoluteTeeth => ({
  ...FLANK,
  m,
  z,
  d,
  db,
  s,
  internal: side === 'hub',
});

export const centresOnRoot = (side: Side, centring: Centring): boolean =>
  centring === (side === 'hub' ? 'major' : 'minor');

/** Table 1. The form diameters take Fr of grade 11, as the printed ones do, and end where the root begins. */
export function memberDiameters(geometry: Geometry, side: Side, centring: Centring, root: Root): Diameters {
  const plusModules = (count: number): Decimal => geometry.D.plus(geometry.m.times(count));
  const hubTip = plusModules(-2);
  const shaftTip = plusModules(centring === 'major' ? 0 : -0.2);
  const runout = runoutTolerance(geometry.band, 11);
  if (side === 'hub') {
    const bottom = plusModules(root === 'round' ? 0.44 : 0);
    return { tip: hubTip, form: Decimal.min(shaftTip.plus(runout), bottom), root: bottom };
  }
  // The standard gives no df for minor centring, and a fit needs one nominal for both members.
  const bottom = centring === 'minor' ? hubTip : plusModules(root === 'round' ? -2.76 : -2.2);
  return { tip: shaftTip, form: Decimal.max(hubTip.minus(runout), bottom), root: bottom };
}

const MIN_TEETH = 6;

/**
 * The tooth counts that D and m leave room for: a profile shift of at most one module (the standard's own sizes
 * run from −0.41 to 0.88), and a shaft's flank that stays outside the base circle.
 */
export function possibleTeeth(D: Decimal, m: Decimal): number[] {
  const unshifted = D.div(m).minus(1.1);
  return [-2, -1, 0, 1, 2]
    .map((step) => unshifted.floor().toNumber() + step)
    .filter((z) => z >= MIN_TEETH && unshifted.minus(z).abs().lte(2))
    .filter((z) => {
      const geometry = splineGeometry(D, m, z);
      return memberDiameters(geometry, 'shaft', 'flank', 'flat').form.gt(geometry.db);
    });
}
