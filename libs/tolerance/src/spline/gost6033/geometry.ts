import { dec, Decimal } from '../../core';
import type { Centring, Side } from '../designation';
import { involuteGeometry } from '../geometry';
import type { Diameters, Geometry, Root } from '../standard';
import { runoutTolerance, type ToleranceBand, toleranceBand } from '../tables/gost6033-tolerances';

/** Table 1: the chamfer k of a tooth's edge, and the least radial clearance c, in modules. */
export const CHAMFER_MODULES = 0.15;
export const CLEARANCE_MODULES = 0.1;

export interface GostGeometry extends Geometry {
  D: Decimal;
  band: ToleranceBand;
}

export function splineGeometry(D: Decimal, m: Decimal, z: number): GostGeometry {
  const xm = D.minus(m.times(z)).minus(m.times(1.1)).div(2);
  const geometry = involuteGeometry({ alpha: dec(30), m, z, xm });
  return { ...geometry, D, band: toleranceBand(m, geometry.d) };
}

/** Table 1. The form diameters take Fr of grade 11, as the printed ones do, and end where the root begins. */
export function memberDiameters(
  geometry: GostGeometry,
  side: Side,
  centring: Centring,
  root: Root,
): Diameters {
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
