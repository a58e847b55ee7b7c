import type { CrossedStudy, Type1Study } from '@gearcheck/contracts';
import { studyMessages } from '@gearcheck/messages/screens/study';
import { SimpleGrid, Text } from '@mantine/core';
import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { ReactNode } from 'react';
import { Chart, INK, useFigure } from '../../../shared/chart';
import { useWords } from '../../../shared/language';
import { Section } from '../../../shared/page';
import { useWording } from '../../../shared/wording';

type Limits = Type1Study['runChart'];

const PLACES = 6;
const COLORS = [INK.main, INK.control, '#2b7a3d', '#7a3fa0', INK.line];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect'];
const WITH_LEGEND = { legend: { top: 0 }, grid: { left: 8, right: 16, top: 48, bottom: 24 } };

function Figure({
  title,
  advice,
  option,
}: {
  title: string;
  advice: string;
  option: EChartsOption;
}): ReactNode {
  return (
    <Section title={title}>
      <Chart label={title} option={option} height={260} />
      <Text size="sm" c="dimmed">
        {advice}
      </Text>
    </Section>
  );
}

/** Lines over named places. The limits are series too, so that the axis always holds them. */
function useLines(): (places: string[], lines: LineSeriesOption[], limits?: Limits | null) => EChartsOption {
  const t = useWords(studyMessages);
  const figure = useFigure();
  return (places, lines, limits) => ({
    ...(lines.length > 1 && {
      ...WITH_LEGEND,
      legend: { top: 0, data: lines.map(({ name }) => String(name)) },
    }),
    tooltip: {
      valueFormatter: (value) => (value === undefined || value === null ? '—' : figure(value, PLACES)),
    },
    xAxis: { type: 'category', data: places },
    yAxis: { type: 'value', scale: true, axisLabel: { formatter: (value: number) => figure(value, PLACES) } },
    series: [
      ...lines.map((line, index): LineSeriesOption => ({
        type: 'line',
        color: COLORS[index % COLORS.length],
        symbol: SYMBOLS[index % SYMBOLS.length],
        symbolSize: 7,
        showAllSymbol: true,
        ...line,
      })),
      ...(limits ? (['upper', 'centre', 'lower'] as const) : []).map((side): LineSeriesOption => ({
        type: 'line',
        name: t(`line.${side}`),
        data: places.map(() => Number(limits?.[side])),
        color: side === 'centre' ? INK.line : INK.out,
        symbol: 'none',
        z: 1,
        lineStyle: { width: 1, type: side === 'centre' ? 'solid' : 'dashed' },
      })),
    ],
  });
}

const SOURCES = ['grr', 'repeatability', 'reproducibility', 'parts'] as const;

export function CrossedCharts({ study }: { study: CrossedStudy }): ReactNode {
  const t = useWords(studyMessages);
  const figure = useFigure();
  const lines = useLines();
  const unit = useWording().unit(study.unit);
  const parts = study.parts.map(({ name }) => name);
  const byOperator = (field: 'mean' | 'range'): LineSeriesOption[] =>
    study.operators.map(({ name }) => ({
      name,
      data: parts.map((part) =>
        Number(study.cells.find((cell) => cell.operator === name && cell.part === part)?.[field]),
      ),
    }));
  const components: EChartsOption = {
    ...WITH_LEGEND,
    tooltip: { valueFormatter: (value) => `${figure(value, 2)}%` },
    xAxis: { type: 'value', splitNumber: 3, axisLabel: { formatter: '{value}%', hideOverlap: true } },
    yAxis: { type: 'category', inverse: true, data: SOURCES.map((source) => t(`source.${source}`)) },
    series: (['toleranceShare', 'studyVariation'] as const).map((share, index) => ({
      type: 'bar',
      name: t(share),
      color: index === 0 ? INK.main : INK.quiet,
      data: SOURCES.map((name) =>
        Number(study.anova.components.find(({ source }) => source === name)?.[share]),
      ),
    })),
  };
  const operatorMeans = lines(
    study.operators.map(({ name }) => name),
    [{ name: t('mean'), data: study.operators.map(({ mean }) => Number(mean)) }],
  );
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Figure title={t('chart.components')} advice={t('advice.components')} option={components} />
      <Figure
        title={t('chart.ranges', { unit })}
        advice={t('advice.ranges')}
        option={lines(parts, byOperator('range'), study.rangeChart)}
      />
      <Figure
        title={t('chart.means', { unit })}
        advice={t('advice.means')}
        option={lines(parts, byOperator('mean'), study.meanChart)}
      />
      <Figure title={t('chart.operators', { unit })} advice={t('advice.operators')} option={operatorMeans} />
    </SimpleGrid>
  );
}

export function Type1Chart({ study: { values, runChart, unit } }: { study: Type1Study }): ReactNode {
  const t = useWords(studyMessages);
  const lines = useLines();
  const places = values.map((_, index) => String(index + 1));
  return (
    <Figure
      title={t('chart.run', { unit: useWording().unit(unit) })}
      advice={t('advice.run')}
      option={lines(places, [{ name: t('value'), data: values.map(Number) }], runChart)}
    />
  );
}
