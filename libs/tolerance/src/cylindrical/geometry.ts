import { dec, type Decimal, degrees, figure, InputError, PI, type Plan } from '../core';
import { rounded } from '../gearing/parameter-rows';
import { type FlankAngles, flankAngles, halfToothAngle, type InvoluteTeeth, towardsTip } from '../involute';
import type { GearSpecification } from './specification';

/** A gear's nominal geometry, mm, under the symbols of GOST 16532-70. */
export interface Gear extends InvoluteTeeth {
  spec: GearSpecification;
  x: Decimal;
  b: Decimal;
  da: Decimal;
  df: Decimal;
  /** The normal thickness of a tooth on the pitch cylinder, an internal gear's too. */
  sn: Decimal;
  /** Where the involute begins, on the root's side. Exact for an external gear that a rack cuts without undercut. */
  dFf: Decimal;
  undercut: boolean;
  /** Where the mate's tip first touches, if there is a mate. */
  activeStart?: Decimal;
}

function rootForm(spec: GearSpecification, teeth: InvoluteTeeth): Pick<Gear, 'dFf' | 'undercut'> {
  const { m, x, ha, c, rhoF } = spec;
  const { d, db, tanAlpha, cosAlpha, tanAlphaT, cosAlphaT } = teeth;
  // The shaper's cutter is unknown, so the involute is trusted over the working depth alone.
  if (spec.internal) return { dFf: d.plus(m.times(2).times(ha.plus(x))), undercut: false };
  const sinAlphaT = tanAlphaT.times(cosAlphaT);
  const rounding = rhoF.times(dec(1).minus(tanAlpha.times(cosAlpha)));
  const depth = m.times(ha.plus(c).minus(x).minus(rounding));
  const roll = d.times(sinAlphaT).minus(depth.times(2).div(sinAlphaT));
  // A rack that runs past the base circle cuts away about half as much of the involute's roll.
  const start = roll.isNegative() ? roll.div(2) : roll;
  return { dFf: db.times(db).plus(start.times(start)).sqrt(), undercut: roll.isNegative() };
}

/** Further than this from the rack's, in modules, a tip diameter is a slip. */
const TIP_LEEWAY = 2;

function assertPossible(gear: Gear, rackTip: Decimal): void {
  const { spec, m, da, db, df, dFf } = gear;
  if (spec.da && da.minus(rackTip).abs().gt(m.times(TIP_LEEWAY))) {
    throw new InputError(
      'setup.implausibleTip',
      { tip: figure(da), nominal: rounded(rackTip) },
      { field: 'da' },
    );
  }
  const lacksFlank = (tip: Decimal): boolean => tip.minus(dFf).times(towardsTip(gear)).lte(0);
  const hasTeeth = df.gt(0) && da.gt(0) && dFf.gt(db.times(gear.internal ? 1 : 0));
  const standApart =
    halfToothAngle(gear, dFf.toNumber()) > 0 && halfToothAngle(gear, da.toNumber()) < Math.PI / gear.z;
  if (hasTeeth && standApart && !lacksFlank(da)) return;
  const tipAtFault = hasTeeth && spec.da && !lacksFlank(rackTip);
  const shapingField = spec.x.isZero() ? 'z' : 'x';
  const field = tipAtFault ? 'da' : shapingField;
  throw new InputError('cylindrical.noFlank', { field }, { field });
}

/** `deltaY` shortens the tip of an external gear whose drawing gives none, in modules. */
export function gearGeometry(
  spec: GearSpecification,
  deltaY: Decimal = dec(0),
  angles: FlankAngles = flankAngles(spec.alpha, spec.beta),
): Gear {
  const { m, z, x, b, ha, c, internal } = spec;
  const d = m.times(z).div(angles.cosBeta);
  const s = m.times(PI.div(2).plus(x.times(2).times(angles.tanAlpha)));
  const teeth: InvoluteTeeth = { ...angles, m, z, internal, d, db: d.times(angles.cosAlphaT), s };
  const diameterAt = (height: Decimal): Decimal =>
    d.plus(m.times(2).times(x.plus(height.times(towardsTip(teeth)))));
  const rackTip = diameterAt(ha.minus(deltaY));
  const gear: Gear = {
    ...teeth,
    ...rootForm(spec, teeth),
    spec,
    x,
    b,
    da: spec.da ?? rackTip,
    df: diameterAt(ha.plus(c).negated()),
    sn: internal ? PI.times(m).minus(s) : s,
  };
  assertPossible(gear, rackTip);
  return gear;
}

/** The normal thickness of a tooth on a diameter, along the arc. Negative past the point where its flanks meet. */
export function thicknessOn(gear: Gear, diameter: number): number {
  const tanBetaY = (diameter / gear.d.toNumber()) * gear.tanBeta.toNumber();
  return (diameter * halfToothAngle(gear, diameter)) / Math.hypot(1, tanBetaY);
}

export function geometryFigures(gear: Gear): Plan['geometry'] {
  const { m, z, x, b, d, db, da, df, sn, dFf, spec } = gear;
  const figures = {
    m,
    x,
    b,
    alpha: spec.alpha,
    beta: spec.beta,
    alphaT: degrees(gear.alphaT),
    betaB: degrees(dec(Math.asin(gear.sinBetaB.toNumber()))),
    d,
    db,
    da,
    df,
    sn,
    ...(!gear.internal && !gear.undercut && { dFf }),
  };
  return { z, ...Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, figure(value)])) };
}
