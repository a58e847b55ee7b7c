// GOST 19624-74. Tables 2 to 4 are lost from our copy: the formulas follow its worked example and cone geometry.
import {
  cosineOf,
  dec,
  Decimal,
  degrees,
  figure,
  InputError,
  type Message,
  PI,
  radians,
  sineOf,
} from '../../core';
import { arctangent } from '../../involute';
import { settled } from '../pair';
import { chooseShift } from './shift';
import type { StraightSpecification } from './specification';
import {
  baseRadius,
  constantChord,
  halfAngleAt,
  pitchChord,
  profileAngle,
  tipCurvature,
  tipRadius,
  type VirtualGear,
} from './virtual-gear';

type Symbols<Name extends string> = Record<Name, Decimal>;

/** Angles are in radians. */
export interface GearGeometry {
  z: number;
  lengths: Symbols<
    | 'd'
    | 'de'
    | 'x'
    | 'xt'
    | 'hae'
    | 'hfe'
    | 'se'
    | 'dae'
    | 'B'
    | 'sce'
    | 'hce'
    | 'sChord'
    | 'hChord'
    | 'zv'
    | 'xMin'
    | 'sae'
  >;
  angles: Symbols<'delta' | 'thetaF' | 'thetaA' | 'deltaA' | 'deltaF'>;
  outerSection: VirtualGear;
  /** How far below the pitch line the tool's straight flank reaches, in modules. */
  toolDepth: Decimal;
}

export interface StraightGeometry {
  pair: Symbols<'u' | 'zc' | 'Re' | 'b' | 'R' | 'm' | 'mi' | 'he' | 'contactRatio'>;
  pinion: GearGeometry;
  wheel: GearGeometry;
  widestFace: Decimal;
  notes: Message[];
}

interface Cone {
  z: number;
  delta: Decimal;
  cos: Decimal;
}

function gearGeometry(
  spec: StraightSpecification,
  { Re, m }: Symbols<'Re' | 'm'>,
  { z, delta, cos }: Cone,
  x: Decimal,
  xt: Decimal,
): GearGeometry {
  const { me, ha, c, rho } = spec;
  const angle = profileAngle(radians(spec.alpha));
  const de = me.times(z);
  const zv = dec(z).div(cos);
  const hae = ha.plus(x).times(me);
  const hfe = ha.plus(c).minus(x).times(me);
  const se = PI.div(2).plus(x.times(2).times(angle.tan)).plus(xt).times(me);
  const outerSection = { radius: zv.times(me).div(2), thickness: se, addendum: hae, angle };
  if (se.lte(0) || tipRadius(outerSection).lte(baseRadius(outerSection)) || hfe.gte(outerSection.radius)) {
    throw new InputError('bevel.noTooth', {}, { field: 'x1' });
  }
  // For a constant clearance the addendum angle is the mate's dedendum angle.
  const thetaF = arctangent(hfe.div(Re));
  const thetaA = arctangent(hae.plus(c.times(me)).div(Re));
  const constant = constantChord(outerSection);
  const pitch = pitchChord(outerSection);
  const straightFlank = ha.plus(c).minus(rho.times(dec(1).minus(angle.sin)));
  const tip = tipRadius(outerSection);
  return {
    z,
    lengths: {
      d: m.times(z),
      de,
      x,
      xt,
      hae,
      hfe,
      se,
      zv,
      dae: de.plus(hae.times(2).times(cos)),
      B: Re.times(cos).minus(hae.times(sineOf(delta))),
      sce: constant.size,
      hce: constant.height,
      sChord: pitch.size,
      hChord: pitch.height,
      xMin: straightFlank.minus(zv.times(angle.sin.pow(2)).div(2)),
      sae: halfAngleAt(outerSection, tip).times(tip).times(2),
    },
    angles: { delta, thetaF, thetaA, deltaA: delta.plus(thetaA), deltaF: delta.minus(thetaF) },
    outerSection,
    toolDepth: straightFlank.minus(x),
  };
}

function contactRatio(me: Decimal, pinion: VirtualGear, wheel: VirtualGear): Decimal {
  const { sin, cos } = pinion.angle;
  const path = tipCurvature(pinion)
    .plus(tipCurvature(wheel))
    .minus(pinion.radius.plus(wheel.radius).times(sin));
  return path.div(PI.times(me).times(cos));
}

export function straightGeometry(spec: StraightSpecification): StraightGeometry {
  const { z1, z2, me } = spec;
  const sigma = radians(spec.shaftAngle);
  const sin = sineOf(sigma);
  const cos = cosineOf(sigma);
  const u = dec(z2).div(z1);
  const delta1 = Decimal.atan2(sin, u.plus(cos));
  const delta2 = sigma.minus(delta1);
  if (settled(degrees(delta2)).gte(90)) {
    throw new InputError(
      'bevel.notExternal',
      { delta: figure(degrees(delta2).toDecimalPlaces(2)) },
      { field: 'shaftAngle' },
    );
  }
  const zc = settled(
    cos
      .times(2 * z1 * z2)
      .plus(z1 ** 2 + z2 ** 2)
      .sqrt()
      .div(sin),
  );
  const Re = me.times(zc).div(2);
  const widestFace = Decimal.min(Re.times('0.3'), me.times(10));
  const b = spec.b ?? Decimal.max(widestFace.floor(), 1);
  if (b.gte(Re))
    throw new InputError('bevel.faceTooWide', { Re: figure(Re.toDecimalPlaces(2)) }, { field: 'b' });
  const R = Re.minus(b.div(2));
  const m = me.times(R).div(Re);

  const first = { z: z1, delta: delta1, cos: cosineOf(delta1) };
  const second = { z: z2, delta: delta2, cos: cosineOf(delta2) };
  const { x1, xt1, notes } = chooseShift(spec, dec(z1).div(first.cos), dec(z2).div(second.cos));
  const pinion = gearGeometry(spec, { Re, m }, first, x1, xt1);
  const wheel = gearGeometry(spec, { Re, m }, second, x1.neg(), xt1.neg());
  const pair = {
    u,
    zc,
    Re,
    b,
    R,
    m,
    mi: me.times(Re.minus(b)).div(Re),
    he: pinion.lengths.hae.plus(pinion.lengths.hfe),
    contactRatio: contactRatio(me, pinion.outerSection, wheel.outerSection),
  };
  return { pair, pinion, wheel, widestFace, notes };
}
