import type { Statistics } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import { LEAST_VALUES } from '@gearcheck/quality';
import { Alert, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Facts } from '../../shared/facts';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { RatingBadge, useFixed } from './rating';
import { Tile } from './tile';

interface Props {
  statistics: Statistics;
}

/** The answer first: the word, its figure, the method and what weakens it. */
export function Conclusion({ statistics }: Props): ReactNode {
  const t = useWords(statisticsMessages);
  const reports = useWords(reportsScreenMessages);
  const fixed = useFixed();
  const { n, sufficiency, assessment, meanChart } = statistics;
  const signals = meanChart.points.filter(({ rules }) => rules.includes(1)).length;
  const doubts = [
    sufficiency !== 'enough' && reports(sufficiency, { n, ...LEAST_VALUES }),
    assessment?.poorFit && t('poorFit'),
    signals > 0 && t('beyondControl', { count: signals }),
    statistics.truncated && reports('truncated', { count: LIMITS.statisticsPieces }),
  ].filter(Boolean);
  return (
    <Paper p="sm">
      <Group gap="sm" style={{ rowGap: 4 }}>
        <RatingBadge {...statistics} />
        {assessment && (
          <>
            <Text fz="xl" fw={700}>
              Ppk {fixed(assessment.ppk)}
            </Text>
            <Text>
              {t(`meaning.${assessment.rating}`)} {t('method', { shape: assessment.shape })}
            </Text>
          </>
        )}
      </Group>
      {doubts.length > 0 && (
        <Alert color="yellow" role="note" mt="xs" py={6}>
          {doubts.join(' ')}
        </Alert>
      )}
    </Paper>
  );
}

export function Indices({ statistics }: Props): ReactNode {
  const t = useWords(statisticsMessages);
  const reports = useWords(reportsScreenMessages);
  const fixed = useFixed();
  const { n, subgroupSize: size, assessment, lower, upper } = statistics;
  const byPercentiles = assessment?.method === 'percentile';
  const tile = (label: string, index: 'cp' | 'cpk' | 'pp' | 'ppk'): ReactNode => {
    const interval = statistics[`${index}Interval`];
    const note = interval && t('interval', { lower: fixed(interval.lower), upper: fixed(interval.upper) });
    return <Tile label={label} value={fixed(statistics[index])} note={note ?? undefined} />;
  };
  const normalIndices = (
    <SimpleGrid cols={2} spacing="xs">
      {tile('Cp', 'cp')}
      {tile('Cpk', 'cpk')}
      {tile('Pp', 'pp')}
      {tile('Ppk', 'ppk')}
    </SimpleGrid>
  );
  return (
    <Section title={t('indices')}>
      {byPercentiles && (
        <>
          <SimpleGrid cols={2} spacing="xs">
            <Tile label="Ppk" value={fixed(assessment.ppk)} note={t('byPercentiles')} />
            {assessment.pp && <Tile label="Pp" value={fixed(assessment.pp)} note={t('byPercentiles')} />}
            {!assessment.pp && <Tile label={t('median')} value={fixed(assessment.percentiles.median, 4)} />}
            <Tile label={t('lowPoint')} value={fixed(assessment.percentiles.lower, 4)} />
            <Tile label={t('highPoint')} value={fixed(assessment.percentiles.upper, 4)} />
          </SimpleGrid>
          <Text size="sm">{t('normalForReference')}</Text>
        </>
      )}
      {normalIndices}
      <Facts
        facts={[
          [t('pieces'), n],
          [reports('mean'), fixed(statistics.mean, 4)],
          [reports('sigmaWithin'), fixed(statistics.sigmaWithin, 4)],
          [reports('sigmaOverall'), fixed(statistics.sigmaOverall, 4)],
        ]}
      />
      <Text size="sm" c="dimmed">
        Cp, Cpk: {reports('withinMethod', { size, n })}. Pp, Ppk: {reports('overallMethod', { n })}.{' '}
        {(lower === null || upper === null) && reports('oneSided')}
      </Text>
    </Section>
  );
}

/** The curve on the histogram, and the check of normality. */
export function Shape({ statistics: { assessment, normality } }: Props): ReactNode {
  const t = useWords(statisticsMessages);
  const fixed = useFixed();
  const { term } = useWording();
  const shownP = (p: string): string => (Number(p) < 0.001 ? `< ${fixed('0.001', 3)}` : `= ${fixed(p, 3)}`);
  return (
    <Text size="sm">
      {assessment && t('curve', { distribution: term(`distribution.${assessment.distribution}`) })}{' '}
      {normality &&
        t(normality.normal ? 'normal' : 'notNormal', {
          test: `A² = ${fixed(normality.statistic)}, p ${shownP(normality.p)}`,
        })}
    </Text>
  );
}
