import type { Plan } from '@gearcheck/tolerance';
import type { ReactNode } from 'react';
import { Dimension, Line, placeAt, type Point, Sheet, SHEET_WIDTH, traced } from '../drafting';
import { wormOutline, type WormShape } from './outlines';
import { PENS } from '../pens';

const MARGIN = { side: 70, top: 42, bottom: 44 };
const MOST_HEIGHT = 280;
const DIMENSION_GAP = 30;

/** The worm's axial section, with the rollers where they really lie. */
export function WormSketch({ plan, label, ...shape }: WormShape & { plan: Plan; label: string }): ReactNode {
  const { b1, d1, da1, df1, p1, z1 } = shape.sizes;
  const check = plan.members.worm?.characteristics.find(({ key }) => key === 'sizeOverRollers');
  const roller = Number(check?.setup.rollerDiameter);
  const overall = Number(plan.geometry.M1Exact ?? check?.nominal ?? da1);
  const scale = Math.min((SHEET_WIDTH - 2 * MARGIN.side) / b1, MOST_HEIGHT / overall);
  const place = placeAt([SHEET_WIDTH / 2, MARGIN.top + (overall * scale) / 2], scale);
  const [left, top] = place([-b1 / 2, overall / 2]);
  const [right, bottom] = place([b1 / 2, -overall / 2]);
  const diameter = (symbol: string, value: number, x: number, shown: number | string = value): ReactNode => {
    const nearestEnd = x < left ? -b1 / 2 : b1 / 2;
    const start = symbol === 'M' ? 0 : nearestEnd;
    const from = place([start, value / 2]);
    const to = place([start, -value / 2]);
    return <Dimension from={from} to={to} symbol={symbol} at={{ x }} value={shown} />;
  };
  const centre = (overall - roller) / 2;
  const rollers: Point[] =
    z1 % 2
      ? [
          [0, centre],
          [-p1 / 2, -centre],
          [p1 / 2, -centre],
        ]
      : [
          [0, centre],
          [0, -centre],
          [-p1, -centre],
        ];
  return (
    <Sheet label={label} height={bottom + MARGIN.bottom}>
      <polygon points={traced(wormOutline(shape), place)} {...PENS.driver} />
      {[-d1 / 2, 0, d1 / 2].map((radius) => {
        const [, y] = place([0, radius]);
        return <Line key={radius} from={[left - 8, y]} to={[right + 8, y]} kind="centre" />;
      })}
      {check &&
        rollers
          .map(place)
          .map(([cx, cy], index) => (
            <circle key={index} cx={cx} cy={cy} r={(roller * scale) / 2} {...PENS.roller} />
          ))}
      {diameter('df1', df1, left - DIMENSION_GAP / 2 - 4)}
      {diameter('d1', d1, left - DIMENSION_GAP * 1.5 - 4)}
      {diameter('da1', da1, right + DIMENSION_GAP)}
      {check?.nominal && diameter('M', overall, right + 2 * DIMENSION_GAP, check.nominal)}
      <Dimension
        from={place([-1.5 * p1, da1 / 2])}
        to={place([-0.5 * p1, da1 / 2])}
        at={{ y: top - 16 }}
        symbol="p1"
        value={p1}
      />
      <Dimension
        from={place([-b1 / 2, -df1 / 2])}
        to={place([b1 / 2, -df1 / 2])}
        at={{ y: bottom + 34 }}
        symbol="b1"
        value={b1}
      />
    </Sheet>
  );
}
