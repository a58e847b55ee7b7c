import type { Statistics } from '@gearcheck/contracts';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { Text } from '@mantine/core';
import type { LineSeriesOption } from 'echarts';
import type { ReactNode } from 'react';
import type { Query } from '../../shared/api';
import { Chart, INK, useFigure } from '../../shared/chart';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { recordsLink } from '../../shared/piece-filters';
import { useWording } from '../../shared/wording';
import { levelLines } from './levels';

/** `filter` selects the pieces of the characteristic's revision. */
export function ShareChart({
  statistics: { proportionChart },
  filter,
  byDay,
  actions,
}: {
  statistics: Statistics;
  filter: Query;
  byDay: boolean;
  actions: ReactNode;
}): ReactNode {
  const t = useWords(reportsScreenMessages);
  const { day } = useWording();
  const figure = useFigure();
  const points = proportionChart?.points ?? [];
  const percent = (share: string): number => 100 * Number(share);
  const limit = (side: 'lower' | 'upper'): LineSeriesOption => ({
    type: 'line',
    name: t(`${side}Control`),
    step: 'middle',
    symbol: 'none',
    color: INK.control,
    lineStyle: { type: 'dashed', width: 1 },
    data: points.map((point) => percent(point[side])),
  });
  const sampleAt = (index: number): Query =>
    byDay ? { from: points[index]?.sample, to: points[index]?.sample } : { lotId: points[index]?.sample };
  return (
    <Section title={t('pChart')} actions={actions}>
      {!proportionChart ? (
        <Text c="dimmed">{t('tooFewSamples')}</Text>
      ) : (
        <Chart
          label={t('pChart')}
          linkOf={(index) => recordsLink({ ...filter, ...sampleAt(index) })}
          option={{
            grid: { left: 8, right: 104, top: 16, bottom: 24 },
            tooltip: { valueFormatter: (value) => `${figure(value, 1)} %` },
            xAxis: { type: 'category', data: points.map(({ label }) => (byDay ? day(label) : label)) },
            yAxis: { type: 'value', axisLabel: { formatter: (value: number) => `${figure(value)} %` } },
            series: [
              {
                type: 'line',
                name: t('rate'),
                color: INK.main,
                symbol: 'circle',
                showAllSymbol: true,
                data: points.map(({ value, outside }) => ({
                  value: percent(value),
                  ...(outside && { symbol: 'diamond', symbolSize: 12, itemStyle: { color: INK.out } }),
                })),
                markLine: levelLines(
                  [[t('centre'), percent(proportionChart.centre).toFixed(2), INK.line]],
                  'yAxis',
                  figure,
                ),
              },
              limit('lower'),
              limit('upper'),
            ],
          }}
        />
      )}
    </Section>
  );
}
