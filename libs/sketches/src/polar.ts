import type { Point } from './drafting';

/** `angle` runs clockwise from the top. */
export const polar = (diameter: number, angle: number): Point => [
  (diameter / 2) * Math.sin(angle),
  (diameter / 2) * Math.cos(angle),
];

export const turned = ([x, y]: Point, angle: number): Point =>
  polar(2 * Math.hypot(x, y), Math.atan2(x, y) + angle);

/** `count` + 1 values, evenly from `from` to `to`. */
export const steps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);

/** The angles of the two spaces that hold the rollers, set one above the other. With odd z they are not opposite. */
export function rollerAngles(teeth: number): [number, number] {
  const skew = teeth % 2 === 0 ? 0 : Math.PI / 2 / teeth;
  return [skew, Math.PI - skew];
}
