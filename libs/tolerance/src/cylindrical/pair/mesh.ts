import { dec, type Decimal, InputError, PI } from '../../core';
import { rounded } from '../../gearing/parameter-rows';
import { flankAngles, secant, towardsTip } from '../../involute';
import { type Gear, gearGeometry } from '../geometry';
import type { GearSpecification, MateSpecification } from '../specification';
import { type Axes, axesOf, mateFault } from './axes';

export interface Mesh extends Axes {
  stated: MateSpecification;
  mate: Gear;
  sinAlphaTw: Decimal;
  /** The face width in common. */
  bw: Decimal;
  /** From tip to tip, as the standards compute it. */
  epsAlpha: Decimal;
  epsBeta: Decimal;
  /** The transverse ratio without what a tip sweeps beyond the other gear's involute. */
  usableAlpha: Decimal;
  /** Of the gear, and of its mate. */
  flanks: [ActiveFlank, ActiveFlank];
}

export interface ActiveFlank {
  /** The diameter that the other gear's tip reaches. */
  dp: Decimal;
  /** The length of the path of contact by which that tip overruns the involute. */
  overrun: Decimal;
}

export type MeshedGear = Gear & { mesh?: Mesh };

/** The involute's radius of curvature on a diameter. */
const rollOn = ({ db }: Gear, diameter: Decimal): Decimal =>
  diameter.gt(db) ? diameter.pow(2).minus(db.pow(2)).sqrt().div(2) : dec(0);

/** `line` is the line of action between the two base circles. */
function activeFlank(gear: Gear, other: Gear, line: Decimal): ActiveFlank {
  const roll = line.minus(rollOn(other, other.da).times(towardsTip(gear))).times(towardsTip(other));
  const overrun = rollOn(gear, gear.dFf).minus(roll).times(towardsTip(gear));
  return {
    dp: roll.gt(0) ? gear.db.pow(2).plus(roll.times(2).pow(2)).sqrt() : gear.db,
    overrun: overrun.gt(0) ? overrun : dec(0),
  };
}

/** A gear with its mate, which is cut by the same rack. */
export function meshedGear(spec: GearSpecification, stated: MateSpecification): MeshedGear {
  const angles = flankAngles(spec.alpha, spec.beta);
  const axes = axesOf(gearGeometry(spec, dec(0), angles), stated);
  const { z, internal, da, b = spec.b } = stated;
  const noMesh = (): InputError =>
    mateFault('noMesh', stated.aw ? 'mate.aw' : 'mate.x', { a: rounded(axes.a) });
  const cut = (one: GearSpecification): Gear => {
    try {
      return gearGeometry(one, axes.deltaY, angles);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error.location.field !== 'da') throw noMesh();
      if (one === spec) throw error;
      throw new InputError(error.code, { ...error.params, field: 'mate.da' }, { field: 'mate.da' });
    }
  };
  const drawnShift = axes.mateX.times(stated.shiftSign);
  const mate = cut({ ...spec, z, internal, da, b, x: axes.mateX, drawnShift, mate: undefined });
  const gear = cut(spec);

  const sinAlphaTw = axes.tanAlphaTw.div(secant(axes.tanAlphaTw));
  const line = axes.aw.times(sinAlphaTw);
  const path = [gear, mate]
    .map((one) => rollOn(one, one.da).times(towardsTip(one)))
    .reduce((sum, roll) => sum.plus(roll), line.times(-towardsTip(gear) * towardsTip(mate)));
  if (path.lte(0)) throw noMesh();
  const basePitch = PI.times(gear.db).div(gear.z);
  const flanks: Mesh['flanks'] = [activeFlank(gear, mate, line), activeFlank(mate, gear, line)];
  const [{ dp, overrun }, ofMate] = flanks;
  const bw = b.lt(spec.b) ? b : spec.b;
  return {
    ...gear,
    activeStart: overrun.isZero() ? dp : gear.dFf,
    mesh: {
      ...axes,
      stated,
      mate,
      sinAlphaTw,
      bw,
      flanks,
      epsAlpha: path.div(basePitch),
      epsBeta: bw.times(gear.tanBeta).times(gear.cosBeta).div(PI.times(gear.m)),
      usableAlpha: path.minus(overrun).minus(ofMate.overrun).div(basePitch),
    },
  };
}
