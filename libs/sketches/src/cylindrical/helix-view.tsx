import type { ReactNode } from 'react';
import { Dimension, Line, placeAt, type Point, Sheet, SHEET_WIDTH, traced } from '../drafting';
import { PENS } from '../pens';
import { steps } from '../polar';
import type { GearShape } from './outline';

interface HelixViewProps {
  label: string;
  gear: GearShape;
  b: number;
  /** In radians; positive for a right hand. */
  beta: number;
}

const MOST = { width: 400, height: 110 };
const TOP = 14;
const MOST_LINES = 120;

/**
 * The tips of the teeth from the side, with the axis upright: a right-hand helix rises to the right.
 * An internal gear is cut open, so its far wall shows and the same hand leans the other way.
 */
export function HelixView({ label, gear, b, beta }: HelixViewProps): ReactNode {
  const { internal, z, d, da } = gear;
  const scale = Math.min(MOST.width / da, MOST.height / b);
  const place = placeAt([SHEET_WIDTH / 2, TOP + (b * scale) / 2], scale);
  const [left, top] = place([-da / 2, b / 2]);
  const [right, bottom] = place([da / 2, -b / 2]);
  const face = { x: left, y: top, width: right - left, height: bottom - top };
  const twist = ((internal ? -2 : 2) * Math.tan(beta)) / d;
  const lines = Math.min(z, MOST_LINES);
  const tooth = (start: number): string => {
    let seen = false;
    return steps(-b / 2, b / 2, 16)
      .map((y) => {
        const angle = start + twist * y;
        const point: Point = [(da / 2) * Math.sin(angle), y];
        const command = seen ? 'L' : 'M';
        seen = Math.cos(angle) >= 0;
        return seen ? command + traced([point], place) : '';
      })
      .join('');
  };
  return (
    <Sheet label={label} height={bottom + 42}>
      <rect {...face} {...PENS.driver} />
      <path
        d={steps(0, 2 * Math.PI, lines)
          .slice(1)
          .map(tooth)
          .join('')}
        {...PENS.thin}
      />
      <Line from={[SHEET_WIDTH / 2, top - 10]} to={[SHEET_WIDTH / 2, bottom + 10]} kind="centre" />
      <Dimension from={[left, bottom]} to={[right, bottom]} at={{ y: bottom + 34 }} symbol="da" value={da} />
      <Dimension from={[right, top]} to={[right, bottom]} at={{ x: right + 30 }} symbol="b" value={b} />
    </Sheet>
  );
}
