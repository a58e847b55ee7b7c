import { straightScreenMessages } from '@gearcheck/messages/screens/straight-spline';
import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import { ELEMENTS, straightClearance, type StraightSpline } from '@gearcheck/tolerance/spline';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { fitOf, microns, ZoneChart } from './zone-chart';

export function StraightZones({ spline }: { spline: StraightSpline }): ReactNode {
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
