import type { ReactNode } from 'react';
import type { Point } from '../drafting';
import classes from './spline.module.css';

// A hub's outside is not part of its spline, so its wall is only drawn thick enough to read as one.
export const HUB_WALL = 1.18;

export const pathThrough = (points: Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;

/** The hatching of a cut through metal, or of part of a tolerance zone. */
export function Hatching({ id, side }: { id: string; side: 'hub' | 'shaft' }): ReactNode {
  const turn = `rotate(${side === 'hub' ? -45 : 45})`;
  return (
    <pattern
      id={id}
      className={classes[side]}
      width={7}
      height={7}
      patternUnits="userSpaceOnUse"
      patternTransform={turn}
    >
      <rect width={7} height={7} className={classes.tint} />
      <path d="M3 0V7" className={classes.hatch} />
    </pattern>
  );
}
