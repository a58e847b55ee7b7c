import type { ReactNode } from 'react';
import { Dimension, placeAt, type Point, traced } from '../drafting';
import { PENS } from '../pens';
import { polar, rollerAngles, steps } from '../polar';
import { type GearShape, outline } from './outline';

export interface Balls {
  diameter: number;
  /** The diameter through their centres. */
  centre: number;
  size: string;
}

const RADIUS = 118;
const SMOOTH_UP_TO_TEETH = 60;

/** A rim is not part of the teeth, so it is only drawn thick enough to read as one. */
export const rimOf = ({ df, m }: GearShape): number => Math.max(1.12 * df, df + 3 * m);

/** The gear from its end, with a ball in each of two opposite spaces. */
export function WholeGear({ gear, balls, at }: { gear: GearShape; balls?: Balls; at: Point }): ReactNode {
  const { internal, z, d, da } = gear;
  const extent = internal ? rimOf(gear) : Math.max(da, balls ? balls.centre + balls.diameter : 0);
  const scale = (2 * RADIUS) / extent;
  const place = placeAt(at, scale);
  const [cx, cy] = at;
  const spaces = rollerAngles(z);
  const first = spaces[0] + (internal ? 0 : Math.PI / z);
  const lobes = steps(first, first + 2 * Math.PI, z).slice(0, -1);
  const teeth = `M${traced(outline(gear, lobes, z > SMOOTH_UP_TO_TEETH ? 1 : 5), place)}Z`;
  const rim = steps(0, 2 * Math.PI, 90).map((angle) => polar(extent, angle));
  const [x, y] = polar(balls?.centre ?? 0, spaces[0]);
  const reach = y + ((internal ? -1 : 1) * (balls?.diameter ?? 0)) / 2;
  return (
    <g>
      <path d={internal ? `${teeth}M${traced(rim, place)}Z` : teeth} fillRule="evenodd" {...PENS.driver} />
      <circle cx={cx} cy={cy} r={(d * scale) / 2} {...PENS.centre} />
      {!internal && <path d={`M${cx - 10},${cy}h20M${cx},${cy - 10}v20`} {...PENS.thin} />}
      {balls && (
        <>
          {[place([x, y]), place([x, -y])].map(([ballX, ballY]) => (
            <circle key={ballY} cx={ballX} cy={ballY} r={(balls.diameter * scale) / 2} {...PENS.roller} />
          ))}
          <Dimension
            from={place([x, reach])}
            to={place([x, -reach])}
            at={{ x: internal ? cx + x * scale : cx + RADIUS + 24 }}
            symbol="M"
            value={balls.size}
          />
        </>
      )}
    </g>
  );
}
