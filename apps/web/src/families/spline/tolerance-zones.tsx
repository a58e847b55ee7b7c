import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import { fieldDeviations } from '@gearcheck/tolerance';
import { fieldName, jointClearance, type Spline } from '@gearcheck/tolerance/spline';
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import classes from './spline.module.css';
import { fitOf, microns, type Zone, ZoneChart } from './zone-chart';

const flankZones = ({ members }: Spline): Zone[] =>
  members.map(({ side, flank, tolerance }) => ({
    side,
    field: fieldName(flank),
    total: microns(tolerance.total),
    size: microns(tolerance.size),
  }));

function centringZones({ members, centring: kind }: Spline): Zone[] {
  return members.flatMap(({ side, centring, diameters }) => {
    if (!centring) return [];
    const nominal = (kind === 'major') === (side === 'hub') ? diameters.root : diameters.tip;
    const range = microns(fieldDeviations(nominal, centring.field));
    return { side, field: centring.field, total: range, size: range };
  });
}

/** The zones of the flanks, and of the centring diameter where there is one, on one scale. */
export function ToleranceZones({ spline }: { spline: Spline }): ReactNode {
  const t = useWords(splineScreenMessages);
  const groups = [
    { title: t('flanks'), zones: flankZones(spline) },
    { title: t('centringDiameter'), zones: centringZones(spline) },
  ].filter(({ zones }) => zones.length > 0);
  const clearance = jointClearance(spline);

  return (
    <Section title={t('zones')}>
      <ZoneChart groups={groups} />
      <Group gap="lg" style={{ rowGap: 0 }}>
        <Text size="sm" className={classes.solidKey}>
          {t('sizeZone')}
        </Text>
        <Text size="sm" className={classes.hatchedKey}>
          {t('formZone')}
        </Text>
      </Group>
      {clearance && <Text fw={600}>{t(...fitOf(microns(clearance)))}</Text>}
    </Section>
  );
}
