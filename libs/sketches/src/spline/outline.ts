import { halfToothAngle, type Spline, type SplineMember, teethOf } from '@gearcheck/tolerance/spline';
import type { Point } from '../drafting';
import { polar, steps, turned } from '../polar';

/** Half the angle that a space takes up at a diameter. */
export const halfSpace = ({ geometry }: Spline, { side }: SplineMember, diameter: number): number =>
  Math.PI / geometry.z - halfToothAngle(teethOf(geometry, side), diameter);

/** The arc from the middle of a round root to the foot of the flank. */
function roundRoot(bottom: number, [x, y]: Point, count: number): Point[] {
  const rise = y - bottom;
  const radius = (x ** 2 + rise ** 2) / (2 * rise);
  return steps(0, 2 * Math.atan2(Math.abs(rise), x), count).map((angle) => [
    Math.abs(radius) * Math.sin(angle),
    bottom + radius * (1 - Math.cos(angle)),
  ]);
}

/** The bottom of a flat root, and its fillet up to the foot of the flank. */
function flatRoot(diameter: number, halfAngle: number, foot: Point, count: number): Point[] {
  const corner = polar(diameter, halfAngle);
  const fillet = (2 * Math.hypot(foot[0] - corner[0], foot[1] - corner[1])) / diameter;
  const start = polar(diameter, Math.max(0, halfAngle - fillet));
  const curve = (t: number, axis: 0 | 1): number =>
    (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * corner[axis] + t ** 2 * foot[axis];
  return [polar(diameter, 0), ...steps(0, 1, count).map((t): Point => [curve(t, 0), curve(t, 1)])];
}

/** One pitch of the nominal profile, clockwise, with its space at the top. `count` is the segments to a curve. */
function pitchOutline(spline: Spline, member: SplineMember, count: number): Point[] {
  const tip = member.diameters.tip.toNumber();
  const form = member.diameters.form.toNumber();
  const root = member.diameters.root.toNumber();
  const onFlank = (diameter: number): Point => polar(diameter, halfSpace(spline, member, diameter));
  const bottom =
    member.root === 'round'
      ? roundRoot(root / 2, onFlank(form), count)
      : flatRoot(root, Math.max(0, halfSpace(spline, member, root)), onFlank(form), count);
  // Between double teeth the tip runs on over the space that is left uncut.
  const top = steps(halfSpace(spline, member, tip), Math.PI / spline.geometry.spaces, 2);
  const half = [...bottom, ...steps(form, tip, count).map(onFlank), ...top.map((angle) => polar(tip, angle))];
  return [...half.map(([x, y]): Point => [-x, y]).reverse(), ...half];
}

/** The profile through the spaces whose middles lie at `angles`. */
export function outline(spline: Spline, member: SplineMember, angles: number[], count: number): Point[] {
  const pitch = pitchOutline(spline, member, count);
  return angles.flatMap((angle) => pitch.map((point) => turned(point, angle)));
}

/** A roller in the space at `angle`. Where its height is less than its diameter, it has a flat towards the root. */
export function rollerOutline(
  { side }: SplineMember,
  { diameter, height, centre }: { diameter: number; height: number; centre: number },
  angle: number,
): Point[] {
  const halfFlat = Math.acos((2 * height) / diameter - 1);
  const towardsRoot = side === 'hub' ? 0 : Math.PI;
  return steps(halfFlat, 2 * Math.PI - halfFlat, 60).map((step) => {
    const [x, y] = polar(diameter, towardsRoot + step);
    return turned([x, y + centre / 2], angle);
  });
}
