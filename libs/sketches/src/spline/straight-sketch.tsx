import { translator } from '@gearcheck/messages';
import { straightScreenMessages } from '@gearcheck/messages/screens/straight-spline';
import {
  type ELEMENTS,
  memberOf,
  readStraightSpline,
  type StraightMember,
  type StraightSpline,
} from '@gearcheck/tolerance/spline';
import { type ReactNode, useId } from 'react';
import { Dimension, placeAt, Sheet, SHEET_WIDTH } from '../drafting';
import { polar, steps } from '../polar';
import type { Sketcher } from '../sketch';
import { Hatching, HUB_WALL, metalOf, pathThrough } from './metal';
import { PENS } from '../pens';
import { straightOutline } from './straight-outline';

const RADIUS = 140;
const TOP = 44;

function CrossSection({
  label,
  spline,
  member: { side, zones },
}: {
  label: string;
  spline: StraightSpline;
  member: StraightMember;
}): ReactNode {
  const hatching = useId();
  const { dimensions, centring } = spline.designation;
  const { z } = dimensions;
  const d = dimensions.d.toNumber();
  const D = dimensions.D.toNumber();
  const b = dimensions.b.toNumber();
  const extent = side === 'hub' ? D * HUB_WALL : D;
  const scale = (2 * RADIUS) / extent;
  const x = SHEET_WIDTH / 2;
  const y = TOP + RADIUS;
  const place = placeAt([x, y], scale);
  const surfaces = straightOutline(z, d, D, b);
  const boundary = pathThrough(surfaces.flatMap(({ points }) => points.map(place)));
  const wall =
    side === 'hub' ? pathThrough(steps(0, 2 * Math.PI, 90).map((angle) => place(polar(extent, angle)))) : '';
  const centres = surfaces.filter(({ element }) => element === centring);
  const size = (element: (typeof ELEMENTS)[number]): { symbol: string; value: string } => ({
    symbol: element,
    value: `${dimensions[element].toFixed()}${zones[element]?.field ?? ''}`,
  });
  const corner = Math.sqrt(D * D - b * b) / 2;
  return (
    <Sheet label={label} height={TOP + 2 * RADIUS + 12}>
      <Hatching id={hatching} side={side} />
      <path d={`${boundary}Z${wall}`} {...metalOf(hatching, side)} />
      <circle cx={x} cy={y} r={(d / 2) * scale} {...PENS.faint} />
      <path
        d={`M${x - RADIUS - 8} ${y}H${x + RADIUS + 8}M${x} ${TOP - 8}v${2 * RADIUS + 16}`}
        {...PENS.centre}
      />
      <path d={centres.map(({ points }) => pathThrough(points.map(place))).join('')} {...PENS.centring} />
      <Dimension
        from={place([0, d / 2])}
        to={place([0, -d / 2])}
        at={{ x: x - RADIUS - 30 }}
        {...size('d')}
      />
      <Dimension
        from={place([0, D / 2])}
        to={place([0, -D / 2])}
        at={{ x: x + RADIUS + 44 }}
        {...size('D')}
      />
      <Dimension
        from={place([-b / 2, corner])}
        to={place([b / 2, corner])}
        at={{ y: TOP - 18 }}
        {...size('b')}
      />
    </Sheet>
  );
}

export const straightSketch: Sketcher = ({ spec, member: name }, language) => {
  const t = translator(straightScreenMessages, language);
  const spline = readStraightSpline(spec);
  const member = memberOf(spline, name);
  const { dimensions, centring } = spline.designation;
  return {
    title: t('sketch'),
    views: [
      <CrossSection
        spline={spline}
        member={member}
        label={t('section', { side: member.side, z: dimensions.z })}
      />,
    ],
    note: t('sketchNote', { centring }),
  };
};
