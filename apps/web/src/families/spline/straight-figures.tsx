import { straightScreenMessages } from '@gearcheck/messages/screens/straight-spline';
import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import {
  ELEMENTS,
  memberOf,
  readStraightSpline,
  straightClearance,
  type StraightMember,
  type StraightSpline,
} from '@gearcheck/tolerance/spline';
import { Stack, Text } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { Dimension, placeAt, Sheet, SHEET_WIDTH } from '../drafting';
import type { FamilyFiguresProps } from '../family-view';
import { polar, steps } from '../polar';
import { Hatching, HUB_WALL, pathThrough } from './metal';
import classes from './spline.module.css';
import { straightOutline } from './straight-outline';
import { fitOf, microns, ZoneChart } from './zone-chart';

const RADIUS = 140;
const TOP = 44;

function Sketch({
  spline,
  member: { side, zones },
}: {
  spline: StraightSpline;
  member: StraightMember;
}): ReactNode {
  const t = useWords(straightScreenMessages);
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
    <Section title={t('sketch')}>
      <Sheet label={t('section', { side, z })} height={TOP + 2 * RADIUS + 12}>
        <g className={classes[side]}>
          <Hatching id={hatching} side={side} />
          <path d={`${boundary}Z${wall}`} fill={`url(#${hatching})`} className={classes.metal} />
          <circle cx={x} cy={y} r={(d / 2) * scale} className={classes.faint} />
          <path
            d={`M${x - RADIUS - 8} ${y}H${x + RADIUS + 8}M${x} ${TOP - 8}v${2 * RADIUS + 16}`}
            className={classes.axis}
          />
          <path
            d={centres.map(({ points }) => pathThrough(points.map(place))).join('')}
            className={classes.centring}
          />
        </g>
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
      <Text size="sm" c="dimmed">
        {t('sketchNote', { centring })}
      </Text>
    </Section>
  );
}

function Zones({ spline }: { spline: StraightSpline }): ReactNode {
  const t = useWords(straightScreenMessages);
  const common = useWords(splineScreenMessages);
  const { decimal } = useWording();
  const groups = ELEMENTS.map((element) => ({
    title: `${element} = ${decimal(spline.designation.dimensions[element].toFixed())}`,
    zones: spline.members.flatMap(({ side, zones: { [element]: zone } }) =>
      zone ? { side, field: zone.field, total: microns(zone), size: microns(zone) } : [],
    ),
  })).filter(({ zones }) => zones.length > 0);
  const d1 = spline.members.some(({ zones }) => !zones.d) && spline.size?.d1.toFixed();
  return (
    <Section title={common('zones')}>
      <ZoneChart groups={groups} ownScales />
      <Text size="sm" c="dimmed">
        {t('ownScales')} {d1 && t('leastRoot', { d1 })}
      </Text>
      <div>
        {ELEMENTS.map((element) => {
          const clearance = straightClearance(spline, element);
          if (!clearance) return null;
          const [fit, figures] = fitOf(microns(clearance));
          return (
            <Text key={element} fw={600}>
              {t(fit, { element, ...figures })}
            </Text>
          );
        })}
      </div>
    </Section>
  );
}

export function StraightFigures({ spec, member }: FamilyFiguresProps): ReactNode {
  const spline = readStraightSpline(spec);
  return (
    <Stack miw={0}>
      <Sketch spline={spline} member={memberOf(spline, member)} />
      <Zones spline={spline} />
    </Stack>
  );
}
