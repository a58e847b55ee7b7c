import type { Spline, SplineMember } from '@gearcheck/tolerance/spline';
import { type ReactNode, useId } from 'react';
import { placeAt, Sheet } from '../drafting';
import { polar, rollerAngles, steps } from '../polar';
import { Hatching, HUB_WALL, metalOf, pathThrough } from './metal';
import { outline, rollerOutline } from './outline';
import { PENS } from '../pens';

export interface ViewProps {
  spline: Spline;
  member: SplineMember;
  /** The roller's diameter, its size across a flat, and the diameters through its centre and its points of contact, mm. */
  roller: { diameter: number; height: number; centre: number; contact: number };
  title: string;
}

const WIDTH = 270;
const HEIGHT = 260;
const RADIUS = 114;

/** The whole member with both rollers in place, and M. */
export function CrossSection({
  spline,
  member,
  roller,
  title,
  size,
}: ViewProps & { size: string }): ReactNode {
  const hatching = useId();
  const { z, spaces, d } = spline.geometry;
  const isHub = member.side === 'hub';
  const extent = isHub ? member.diameters.root.toNumber() * HUB_WALL : roller.centre + roller.diameter;
  const scale = (2 * RADIUS) / extent;
  const x = isHub ? WIDTH / 2 : RADIUS + 6;
  const y = HEIGHT / 2;
  const place = placeAt([x, y], scale);

  const angles = rollerAngles(spaces);
  const middles = steps(angles[0], angles[0] + 2 * Math.PI, spaces).slice(0, -1);
  const teeth = pathThrough(outline(spline, member, middles, z > 40 ? 1 : 4).map(place));
  const wall = pathThrough(steps(0, 2 * Math.PI, 90).map((angle) => place(polar(extent, angle))));

  const [rollerX, rollerY] = place(polar(roller.centre, angles[0]));
  const rollerRadius = (roller.diameter / 2) * scale;
  const top = rollerY + (isHub ? rollerRadius : -rollerRadius);
  const bottom = 2 * y - top;
  const lineX = isHub ? rollerX : WIDTH - 8;
  return (
    <Sheet label={title} width={WIDTH} height={HEIGHT}>
      <Hatching id={hatching} side={member.side} />
      <path d={`${teeth}Z${isHub ? wall : ''}`} {...metalOf(hatching, member.side)} />
      <circle cx={x} cy={y} r={(d.toNumber() / 2) * scale} {...PENS.centre} />
      {!isHub && <path d={`M${x - 12} ${y}h24M${x} ${y - 12}v24`} {...PENS.thin} />}
      {angles.map((angle) => (
        <path
          key={angle}
          d={`${pathThrough(rollerOutline(member, roller, angle).map(place))}Z`}
          {...PENS.roller}
        />
      ))}
      {!isHub && (
        <path d={`M${rollerX} ${top}H${WIDTH - 2}M${rollerX} ${bottom}H${WIDTH - 2}`} {...PENS.thin} />
      )}
      <path d={`M${lineX} ${top}V${bottom}`} {...PENS.thin} />
      <path d={`M${lineX} ${top}l3 10h-6zM${lineX} ${bottom}l3 -10h-6z`} />
      <text transform={`translate(${lineX - 7} ${y}) rotate(-90)`} fontWeight={600}>
        {size}
      </text>
    </Sheet>
  );
}
