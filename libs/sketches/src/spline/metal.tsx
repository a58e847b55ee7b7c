import type { ReactNode, SVGAttributes } from 'react';
import type { Point } from '../drafting';
import { ink } from '../pens';

// A hub's outside is not part of its spline, so its wall is only drawn thick enough to read as one.
export const HUB_WALL = 1.18;

export const pathThrough = (points: Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;

export const METALS = {
  shaft: { line: ink('blue-9'), solid: ink('blue-5'), tint: ink('blue-0') },
  hub: { line: ink('teal-9'), solid: ink('teal-6'), tint: ink('teal-0') },
};

type Side = keyof typeof METALS;

/** The look of a shape that is filled with the `Hatching` of this id. */
export const metalOf = (
  hatching: string,
  side: Side,
): Pick<SVGAttributes<never>, 'fill' | 'fillRule' | 'stroke' | 'strokeWidth'> => ({
  fill: `url(#${hatching})`,
  fillRule: 'evenodd',
  stroke: METALS[side].line,
  strokeWidth: 1.4,
});

/** The hatching of a cut through metal, or of part of a tolerance zone. */
export function Hatching({ id, side }: { id: string; side: Side }): ReactNode {
  const turn = `rotate(${side === 'hub' ? -45 : 45})`;
  return (
    <pattern id={id} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform={turn}>
      <rect width={7} height={7} fill={METALS[side].tint} />
      <path d="M3 0V7" stroke={METALS[side].solid} strokeWidth={0.7} />
    </pattern>
  );
}
