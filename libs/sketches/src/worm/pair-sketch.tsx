import type { ReactNode } from 'react';
import { Dimension, Line, placeAt, Sheet, SHEET_WIDTH, traced } from '../drafting';
import { type Pen, PENS } from '../pens';
import { rimOutline, wheelOutline, wormOutline, type WormShape } from './outlines';

const MARGIN = { left: 34, between: 52, right: 40, top: 42, bottom: 44 };
const MOST_HEIGHT = 440;

/** Two sections of the pair: along the worm, and along the wheel's axis. */
export function PairSketch({ label, ...shape }: WormShape & { label: string }): ReactNode {
  const { sizes } = shape;
  const { aw, b1, b2, d1, d2, da1, da2, dae2, df1 } = sizes;
  const frontWidth = Math.max(dae2, b1);
  const sideWidth = Math.max(da1, b2);
  const room = SHEET_WIDTH - MARGIN.left - MARGIN.between - MARGIN.right;
  const scale = Math.min(room / (frontWidth + sideWidth), MOST_HEIGHT / (dae2 / 2 + aw + da1 / 2));
  const left = MARGIN.left + (room - (frontWidth + sideWidth) * scale) / 2;
  const frontX = left + (frontWidth * scale) / 2;
  const wheelY = MARGIN.top + (dae2 * scale) / 2;
  const sideX = frontX + ((frontWidth + sideWidth) * scale) / 2 + MARGIN.between;
  const wormY = wheelY + aw * scale;
  const front = placeAt([frontX, wheelY], scale);
  const side = placeAt([sideX, wheelY], scale);
  const [right, bottom] = side([sideWidth / 2, -aw - da1 / 2]);
  const circle = (cx: number, cy: number, diameter: number, pen: Pen): ReactNode => (
    <circle cx={cx} cy={cy} {...pen} r={(diameter * scale) / 2} />
  );
  return (
    <Sheet label={label} height={bottom + MARGIN.bottom}>
      <polygon points={traced(wheelOutline(shape), front)} {...PENS.wheel} />
      <polygon points={traced(wormOutline(shape), placeAt([frontX, wormY], scale))} {...PENS.driver} />
      {circle(frontX, wheelY, d2, PENS.centre)}

      <polygon points={traced(rimOutline(sizes, 'tip'), side)} {...PENS.teeth} />
      <polygon points={traced(rimOutline(sizes, 'root'), side)} {...PENS.wheel} />
      {circle(sideX, wormY, da1, PENS.driver)}
      {circle(sideX, wormY, df1, PENS.thin)}
      {circle(sideX, wormY, d1, PENS.centre)}

      {[wheelY, wormY].map((y) => (
        <Line key={y} from={[left, y]} to={[right + 8, y]} kind="centre" />
      ))}
      {[frontX, sideX].map((x) => (
        <Line key={x} from={[x, MARGIN.top - 8]} to={[x, bottom + 8]} kind="centre" />
      ))}
      <Dimension from={[left, wheelY]} to={[left, wormY]} at={{ x: left - 12 }} symbol="aw" value={aw} />
      <Dimension
        from={front([0, da2 / 2])}
        to={front([0, -da2 / 2])}
        at={{ x: sideX - (sideWidth * scale) / 2 - 16 }}
        symbol="da2"
        value={da2}
      />
      <Dimension
        from={side([b2 / 2, dae2 / 2])}
        to={side([b2 / 2, -dae2 / 2])}
        at={{ x: right + 28 }}
        symbol="dae2"
        value={dae2}
      />
      <Dimension
        from={side([-b2 / 2, dae2 / 2])}
        to={side([b2 / 2, dae2 / 2])}
        at={{ y: MARGIN.top - 18 }}
        symbol="b2"
        value={b2}
      />
      <Dimension
        from={front([-b1 / 2, -aw])}
        to={front([b1 / 2, -aw])}
        at={{ y: bottom + 34 }}
        symbol="b1"
        value={b1}
      />
      <Dimension
        from={side([-da1 / 2, -aw])}
        to={side([da1 / 2, -aw])}
        at={{ y: bottom + 34 }}
        symbol="da1"
        value={da1}
      />
    </Sheet>
  );
}
