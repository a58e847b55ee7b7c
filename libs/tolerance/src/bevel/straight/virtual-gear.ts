import { cosineOf, dec, Decimal, sineOf } from '../../core';
import { arctangent } from '../../involute';

/** The rack's profile angle, with what the formulas take of it. */
export interface ProfileAngle {
  sin: Decimal;
  cos: Decimal;
  tan: Decimal;
  involute: Decimal;
}

export function profileAngle(alpha: Decimal): ProfileAngle {
  const sin = sineOf(alpha);
  const cos = cosineOf(alpha);
  return { sin, cos, tan: sin.div(cos), involute: sin.div(cos).minus(alpha) };
}

/** The spur gear on the back cone of one section. */
export interface VirtualGear {
  radius: Decimal;
  /** The arc thickness on the pitch circle. */
  thickness: Decimal;
  addendum: Decimal;
  angle: ProfileAngle;
}

export interface Measure {
  size: Decimal;
  /** From the tip. */
  height: Decimal;
  /** The radius at which the jaws touch. */
  contactRadius: Decimal;
}

export const tipRadius = ({ radius, addendum }: VirtualGear): Decimal => radius.plus(addendum);
export const baseRadius = ({ radius, angle }: VirtualGear): Decimal => radius.times(angle.cos);

/** Half the angle that the tooth spans on a circle. NaN inside the base circle. */
export function halfAngleAt(gear: VirtualGear, radius: Decimal): Decimal {
  const tanPressure = radius.div(baseRadius(gear)).pow(2).minus(1).sqrt();
  const involute = tanPressure.minus(arctangent(tanPressure));
  return gear.thickness.div(gear.radius.times(2)).plus(gear.angle.involute).minus(involute);
}

/** The length of the line of action from the base circle to the tip. */
export const tipCurvature = (gear: VirtualGear): Decimal =>
  tipRadius(gear).pow(2).minus(baseRadius(gear).pow(2)).sqrt();

export function constantChord({ radius, thickness, addendum, angle }: VirtualGear): Measure {
  const size = thickness.times(angle.cos.pow(2));
  const rise = thickness.times(angle.sin).times(angle.cos).div(2);
  return { size, height: addendum.minus(rise), contactRadius: Decimal.hypot(radius.plus(rise), size.div(2)) };
}

export function pitchChord({ radius, thickness, addendum }: VirtualGear): Measure {
  const psi = thickness.div(radius.times(2));
  return {
    size: radius.times(2).times(sineOf(psi)),
    height: addendum.plus(thickness.times(psi).div(4)),
    contactRadius: radius,
  };
}

export function concentricChord(gear: VirtualGear, radius: Decimal): Measure {
  const psi = halfAngleAt(gear, radius);
  return {
    size: radius.times(2).times(sineOf(psi)),
    height: tipRadius(gear).minus(radius.times(cosineOf(psi))),
    contactRadius: radius,
  };
}

/** Where the involute starts, when the straight part of the tool reaches `depth` below the pitch line. */
export function formRadius(gear: VirtualGear, depth: Decimal): Decimal {
  const roll = gear.radius.times(gear.angle.sin).minus(depth.div(gear.angle.sin));
  return Decimal.hypot(baseRadius(gear), Decimal.max(roll, dec(0)));
}
