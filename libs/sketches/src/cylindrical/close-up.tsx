import { type ReactNode, useId } from 'react';
import { Dimension, placeAt, type Point, traced } from '../drafting';
import { PENS } from '../pens';
import { polar, steps } from '../polar';
import { type GearShape, outline, spanContact } from './outline';
import { rimOf } from './whole-gear';

export interface Span {
  teeth: number;
  size: string;
}

interface CloseUpProps {
  gear: GearShape;
  span?: Span;
  frame: { x: number; y: number; width: number; height: number };
}

const TEETH_WITHOUT_SPAN = 3;
/** In modules. */
const MARGIN = 2.6;
const ANVIL = 0.5;

/** The teeth of the span, enlarged, between the anvils. */
export function CloseUp({ gear, span, frame }: CloseUpProps): ReactNode {
  const clip = useId();
  const { internal, z, m, d, da } = gear;
  const count = span?.teeth ?? TEETH_WITHOUT_SPAN;
  const [x, y] = spanContact(gear, count);
  const scale = frame.width / (2 * (x + MARGIN * m));
  const place = placeAt(
    [frame.x + frame.width / 2, frame.y + frame.height / 2 + ((d / 2 + y) / 2) * scale],
    scale,
  );

  const pitch = (2 * Math.PI) / z;
  const lobes = Math.min(z, count + 6);
  const first = -((count - 1) / 2 + Math.floor((lobes - count) / 2)) * pitch;
  const angles = Array.from({ length: lobes }, (_, index) => first + index * pitch);
  const arc = (diameter: number): Point[] =>
    steps(first + (lobes - 0.5) * pitch, first - pitch / 2, 60).map((angle) => polar(diameter, angle));
  const back = internal ? rimOf(gear) : Math.max(0, gear.df - (2 * frame.height) / scale);

  // An external gear is gripped from outside. In an internal one the anvils come from the bore and press outward.
  const side = internal ? -1 : 1;
  const handle = internal ? Math.sqrt(Math.max(0, (da / 2) ** 2 - x ** 2)) - 1.5 * m : da / 2 + m;
  const end = y - side * 0.3 * m;
  const heel = x + side * ANVIL * m;
  return (
    <g>
      <clipPath id={clip}>
        <rect {...frame} rx={8} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <polygon points={traced([...outline(gear, angles, 10), ...arc(back)], place)} {...PENS.driver} />
        <polyline points={traced(arc(d), place)} {...PENS.centre} />
      </g>
      <rect {...frame} rx={8} {...PENS.grid} />
      {span && (
        <>
          {[-1, 1].map((hand) => {
            const corners: Point[] = [
              [hand * x, handle],
              [hand * x, end],
              [hand * heel, y + side * 0.8 * m],
              [hand * heel, handle],
            ];
            const [cx, cy] = place([hand * x, y]);
            return (
              <g key={hand}>
                <polygon points={traced(corners, place)} {...PENS.anvil} />
                <circle cx={cx} cy={cy} r={3} {...PENS.point} />
              </g>
            );
          })}
          <Dimension
            from={place([-x, handle])}
            to={place([x, handle])}
            at={{ y: place([0, handle])[1] - side * 18 }}
            symbol="W"
            value={span.size}
          />
          <text x={frame.x + frame.width / 2} y={frame.y + (internal ? frame.height - 8 : 18)}>
            <tspan fontStyle="italic">k</tspan> = {span.teeth}
          </text>
        </>
      )}
    </g>
  );
}
