import { dec, type Decimal, tangentOf } from '../core';

const MAX_STEPS = 50;
const CONVERGED_RADIANS = 1e-12;

const notConverged = (value: number): RangeError => new RangeError(`No angle has the involute ${value}`);

/** The angle α with tan α − α = `value`, for a positive value, to the precision of a float. */
export function estimateInvoluteAngle(value: number): number {
  // Both starting points lie above the root, from where Newton's method cannot overshoot.
  let angle = Math.min(Math.cbrt(3 * value), Math.atan(value + Math.PI / 2));
  for (let count = 0; count < MAX_STEPS && angle > 0; count++) {
    const tangent = Math.tan(angle);
    const step = (tangent - angle - value) / tangent ** 2;
    angle -= step;
    if (Math.abs(step) < CONVERGED_RADIANS) return angle;
  }
  throw notConverged(value);
}

/** tan α for that angle, in full precision. The float only seeds the iteration, which one step then ends. */
export function tangentOfInvolute(value: Decimal): Decimal {
  let angle = dec(estimateInvoluteAngle(value.toNumber()));
  for (let count = 0; count < MAX_STEPS; count++) {
    const tangent = tangentOf(angle);
    const step = tangent.minus(angle).minus(value).div(tangent.times(tangent));
    angle = angle.minus(step);
    if (step.abs().lt(CONVERGED_RADIANS)) return value.plus(angle);
  }
  throw notConverged(value.toNumber());
}
