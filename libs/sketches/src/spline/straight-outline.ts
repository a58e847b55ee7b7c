import type { Point } from '../drafting';
import { polar, steps } from '../polar';

/** The nominal boundary between shaft and hub, clockwise from the spline at the top, in mm. */
export function straightOutline(
  z: number,
  d: number,
  D: number,
  b: number,
): { element: string; points: Point[] }[] {
  const pitch = (2 * Math.PI) / z;
  const atMinor = Math.asin(b / d);
  const atMajor = Math.asin(b / D);
  const arc = (diameter: number, from: number, to: number): Point[] =>
    steps(from, to, 6).map((angle) => polar(diameter, angle));
  return Array.from({ length: z }, (_, index) => index * pitch).flatMap((middle) => [
    { element: 'b', points: [polar(d, middle - atMinor), polar(D, middle - atMajor)] },
    { element: 'D', points: arc(D, middle - atMajor, middle + atMajor) },
    { element: 'b', points: [polar(D, middle + atMajor), polar(d, middle + atMinor)] },
    { element: 'd', points: arc(d, middle + atMinor, middle + pitch - atMinor) },
  ]);
}
