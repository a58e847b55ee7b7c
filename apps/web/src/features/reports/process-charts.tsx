import type { Statistics } from '@gearcheck/contracts';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { dec } from '@gearcheck/tolerance/core';
import { Text } from '@mantine/core';
import type { LineSeriesOption } from 'echarts';
import type { PropsWithChildren, ReactNode } from 'react';
import type { Query } from '../../shared/api';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { recordsLink } from '../../shared/piece-filters';
import { useWording } from '../../shared/wording';
import { Chart, INK, useFigure } from '../../shared/chart';

type Level = [label: string, value: string | null, color: string];
type Figure = ReturnType<typeof useFigure>;

/** Dashed lines across a chart, each named at its end. */
const levelLines = (
  levels: Level[],
  axis: 'xAxis' | 'yAxis',
  figure: Figure,
): LineSeriesOption['markLine'] => ({
  silent: true,
  symbol: 'none',
  precision: 9,
  data: levels.flatMap(([label, value, color]) =>
    value === null
      ? []
      : {
          [axis]: Number(value),
          lineStyle: { color },
          label: { color, formatter: () => `${label} ${figure(value)}` },
        },
  ),
});

/** An axis that holds every value and every level, with a little room. */
function spanOf(values: (string | number | null)[]): { min: number; max: number } {
  const numbers = values.flatMap((value) => (value === null ? [] : Number(value)));
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const room = (most - least) * 0.06 || 0.001;
  return { min: least - room, max: most + room };
}

interface PointsProps {
  title: string;
  points: { label: string; value: string; flagged: boolean; link: string }[];
  levels: Level[];
}

function PointChart({ title, points, levels, children }: PropsWithChildren<PointsProps>): ReactNode {
  const figure = useFigure();
  const data = points.map(({ value, flagged }) =>
    flagged
      ? { value: Number(value), symbol: 'diamond', symbolSize: 12, itemStyle: { color: INK.out } }
      : Number(value),
  );
  return (
    <Section title={title}>
      <Chart
        label={title}
        linkOf={(index) => points[index]?.link}
        option={{
          grid: { left: 8, right: 104, top: 16, bottom: 24 },
          tooltip: { valueFormatter: (value) => figure(value) },
          xAxis: {
            type: 'category',
            data: points.map(({ label }) => label),
            axisLabel: { formatter: (_, index) => String(index + 1), show: false },
            axisTick: { show: false },
            axisLine: { onZero: false },
          },
          yAxis: {
            type: 'value',
            ...spanOf([...points.map(({ value }) => value), ...levels.map(([, value]) => value)]),
            axisLabel: {
              formatter: (value: number) => figure(value),
              showMinLabel: false,
              showMaxLabel: false,
            },
          },
          series: [
            {
              type: 'line',
              color: INK.main,
              symbol: 'circle',
              symbolSize: points.length > 300 ? 2 : 5,
              showAllSymbol: true,
              lineStyle: { width: points.length > 300 ? 0.5 : 1 },
              data,
              markLine: levelLines(levels, 'yAxis', figure),
            },
          ],
        }}
      />
      {children}
    </Section>
  );
}

interface Props {
  statistics: Statistics;
}

function useLimitLevels({ lower, upper }: Statistics): Level[] {
  const t = useWords(reportsScreenMessages);
  return [
    [t('lowerLimit'), lower, INK.out],
    [t('upperLimit'), upper, INK.out],
  ];
}

const pointOf = (piece: Statistics['values'][number] | undefined): { label: string; link: string } => ({
  label: `${piece?.lot} / ${piece?.serial}`,
  link: `/pieces/${piece?.pieceId}`,
});

export function RunChart({ statistics }: Props): ReactNode {
  const t = useWords(reportsScreenMessages);
  const { values, lower, upper } = statistics;
  const isOut = (value: string): boolean =>
    (lower !== null && dec(value).lt(lower)) || (upper !== null && dec(value).gt(upper));
  const points = values.map((piece) => ({
    ...pointOf(piece),
    value: piece.value,
    flagged: isOut(piece.value),
  }));
  return <PointChart title={t('runChart')} points={points} levels={useLimitLevels(statistics)} />;
}

export function ShewhartChart({
  statistics: { values, subgroupSize, ...charts },
  kind,
}: Props & { kind: 'meanChart' | 'rangeChart' }): ReactNode {
  const t = useWords(reportsScreenMessages);
  const { centre, lower, upper, points } = charts[kind];
  if (points.length === 0) return null;
  const signals = ([1, 2, 3, 4] as const).flatMap((rule) => {
    const count = points.filter(({ rules }) => rules.includes(rule)).length;
    return count > 0 ? `${t(`rule.${rule}`)}: ${count}` : [];
  });
  return (
    <PointChart
      title={t(kind, { size: subgroupSize })}
      points={points.map(({ last, value, rules }) => ({
        ...pointOf(values[last]),
        value,
        flagged: rules.length > 0,
      }))}
      levels={[
        [t('lowerControl'), lower, INK.control],
        [t('centre'), centre, INK.line],
        [t('upperControl'), upper, INK.control],
      ]}
    >
      <Text size="sm" c="dimmed">
        {signals.length > 0 ? `◆ ${signals.join('; ')}` : t('noSignals')}
      </Text>
    </PointChart>
  );
}

export function Histogram({ statistics }: Props): ReactNode {
  const t = useWords(reportsScreenMessages);
  const figure = useFigure();
  const { histogram: bins, lower, upper } = statistics;
  const outline = bins.flatMap(({ from, to, count }) =>
    [
      [from, 0],
      [from, count],
      [to, count],
      [to, 0],
    ].map((point) => point.map(Number)),
  );
  return (
    <Section title={t('histogram')}>
      <Chart
        label={t('histogram')}
        option={{
          grid: { left: 8, right: 40, top: 28, bottom: 24 },
          tooltip: { show: false },
          xAxis: {
            type: 'value',
            ...spanOf([...bins.flatMap(({ from, to }) => [from, to]), lower, upper]),
            splitLine: { show: false },
            axisLabel: {
              formatter: (value: number) => figure(value),
              showMinLabel: false,
              showMaxLabel: false,
            },
          },
          yAxis: { type: 'value', minInterval: 1, axisLine: { show: false } },
          series: [
            {
              type: 'line',
              silent: true,
              symbol: 'none',
              color: INK.main,
              lineStyle: { width: 1 },
              areaStyle: { color: INK.quiet },
              data: outline,
              markLine: levelLines(useLimitLevels(statistics), 'xAxis', figure),
            },
          ],
        }}
      />
    </Section>
  );
}

/** `filter` selects the pieces of the characteristic's revision. */
export function ShareChart({
  statistics: { proportionChart },
  filter,
  byDay,
  actions,
}: Props & { filter: Query; byDay: boolean; actions: ReactNode }): ReactNode {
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
                ...{ type: 'line', name: t('rate'), color: INK.main, symbol: 'circle', showAllSymbol: true },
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
