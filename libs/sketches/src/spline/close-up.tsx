import { figure } from '@gearcheck/tolerance';
import { type ReactNode, useId } from 'react';
import { placeAt, type Point, Sheet, useDecimal } from '../drafting';
import { polar, steps } from '../polar';
import type { ViewProps } from './cross-section';
import { Hatching, metalOf, pathThrough } from './metal';
import { halfSpace, outline, rollerOutline } from './outline';
import { PENS } from '../pens';

const WIDTH = 270;
const HEIGHT = 260;
const WINDOW = { x: 2, y: 16, width: 184, height: 228, rx: 10 };
const MODULES_ACROSS = 5.6;
const LABEL_SPACING = 22;

/** One roller in its space, enlarged, with the points where it touches and the three main diameters. */
export function CloseUp({ spline, member, roller, title }: ViewProps): ReactNode {
  const hatching = useId();
  const clip = useId();
  const decimal = useDecimal();
  const { m, spaces, d } = spline.geometry;
  const { tip, root } = member.diameters;
  const isHub = member.side === 'hub';
  const scale = WINDOW.width / Math.max(MODULES_ACROSS * m.toNumber(), 1.4 * roller.diameter);
  const focus = (roller.centre + roller.contact) / 4;
  const place = placeAt([WINDOW.x + WINDOW.width / 2, HEIGHT / 2 + focus * scale], scale);

  const reach = Math.min(2, Math.floor((spaces - 1) / 2));
  const pitch = (2 * Math.PI) / spaces;
  const teeth = outline(spline, member, steps(-reach * pitch, reach * pitch, 2 * reach), 10);
  const edge = (reach + 0.5) * pitch;
  const behind = root.toNumber() + ((isHub ? 2 : -2) * HEIGHT) / scale;
  const body = steps(edge, -edge, 12).map((angle) => polar(Math.max(0, behind), angle));
  const arc = (diameter: number): Point[] =>
    steps(-edge, edge, 60).map((angle) => place(polar(diameter, angle)));

  const [rollerX, rollerY] = place(polar(roller.centre, 0));
  const contactAngle = halfSpace(spline, member, roller.contact);
  const right = WINDOW.x + WINDOW.width;
  const halfWidth = WINDOW.width / 2 / scale;
  const circles = [
    { symbol: isHub ? 'Da' : 'da', diameter: tip },
    { symbol: 'd', diameter: d },
    { symbol: isHub ? 'Df' : 'df', diameter: root },
  ]
    .sort((a, b) => b.diameter.comparedTo(a.diameter))
    .map(({ symbol, diameter }) => {
      const radius = diameter.toNumber() / 2;
      // The leader starts where the circle leaves the window, or nearer the top for a circle that stays inside.
      const start = place(polar(2 * radius, Math.asin(Math.min(0.6, halfWidth / radius))));
      return { label: `${symbol} ${decimal(figure(diameter))}`, points: arc(2 * radius), start, symbol };
    });
  const middleY = circles[1]?.start[1] ?? HEIGHT / 2;

  return (
    <Sheet label={title} width={WIDTH} height={HEIGHT}>
      <Hatching id={hatching} side={member.side} />
      <clipPath id={clip}>
        <rect {...WINDOW} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <path d={`${pathThrough([...teeth, ...body].map(place))}Z`} {...metalOf(hatching, member.side)} />
        {circles.map(({ symbol, points }) => (
          <path key={symbol} d={pathThrough(points)} {...PENS[symbol === 'd' ? 'centre' : 'faint']} />
        ))}
        <path d={`${pathThrough(rollerOutline(member, roller, 0).map(place))}Z`} {...PENS.roller} />
        {[-contactAngle, contactAngle].map((angle) => {
          const [cx, cy] = place(polar(roller.contact, angle));
          return <circle key={angle} cx={cx} cy={cy} r={3.5} {...PENS.contact} />;
        })}
      </g>
      <rect {...WINDOW} {...PENS.faint} />
      <text x={rollerX} y={rollerY} dy="0.35em" fontWeight={600}>
        Ø{decimal(String(roller.diameter))}
      </text>
      {circles.map(({ symbol, label, start }, index) => {
        const away = index - 1;
        const y = middleY + away * Math.max(LABEL_SPACING, Math.abs(start[1] - middleY));
        return (
          <g key={symbol}>
            <path d={pathThrough([start, [right + 10, y]])} {...PENS.thin} />
            <text x={right + 14} y={y} dy="0.35em" textAnchor="start">
              {label}
            </text>
          </g>
        );
      })}
    </Sheet>
  );
}
