import type { Statistics } from '@gearcheck/contracts';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import type { PropsWithChildren, ReactNode } from 'react';
import { Chart, INK, useFigure } from '../../shared/chart';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { levelLines, spanOf, useLimitLevels } from './levels';

export function Histogram({
  statistics,
  children,
}: PropsWithChildren<{ statistics: Statistics }>): ReactNode {
  const t = useWords(reportsScreenMessages);
  const figure = useFigure();
  const { histogram: bins, curve, lower, upper } = statistics;
  const outline = bins.flatMap(({ from, to, count }) =>
    [
      [from, 0],
      [from, count],
      [to, count],
      [to, 0],
    ].map((point) => point.map(Number)),
  );
  const edges = [...bins.flatMap(({ from, to }) => [from, to]), ...curve.map(({ value }) => value)];
  const line = { type: 'line', silent: true, symbol: 'none' } as const;
  return (
    <Section title={t('histogram')}>
      <Chart
        label={t('histogram')}
        option={{
          grid: { left: 8, right: 40, top: 40, bottom: 24 },
          tooltip: { show: false },
          xAxis: {
            type: 'value',
            ...spanOf([...edges, lower, upper]),
            splitLine: { show: false },
            axisLabel: {
              formatter: (value: number) => figure(value),
              showMinLabel: false,
              showMaxLabel: false,
              hideOverlap: true,
            },
          },
          yAxis: {
            type: 'value',
            minInterval: 1,
            axisLine: { show: false, onZero: false },
            axisTick: { show: false },
          },
          series: [
            {
              ...line,
              color: INK.main,
              lineStyle: { width: 1 },
              areaStyle: { color: INK.quiet },
              data: outline,
              markLine: {
                ...levelLines(useLimitLevels(statistics), 'xAxis', figure),
                label: { distance: 14 },
              },
            },
            {
              ...line,
              color: INK.control,
              data: curve.map(({ value, count }) => [Number(value), Number(count)]),
            },
          ],
        }}
      />
      {children}
    </Section>
  );
}
