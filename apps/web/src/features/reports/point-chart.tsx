import { commonMessages } from '@gearcheck/messages/screens/common';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import type { LineSeriesOption } from 'echarts';
import { DataZoomSliderComponent } from 'echarts/components';
import { use as register } from 'echarts/core';
import type { PropsWithChildren, ReactNode } from 'react';
import { INK, useFigure } from '../../shared/chart';
import { useWords } from '../../shared/language';
import { usePlantDay } from '../../shared/session';
import { useWording } from '../../shared/wording';
import { type Level, levelLines, spanOf } from './levels';
import { type Point, PointViewer } from './point-viewer';
import { isNarrow } from './shared-view';

register(DataZoomSliderComponent);

/** Red diamonds are kept for signals. */
const GROUP_COLORS = [INK.main, '#1e7d3c', '#8a3fb0', '#a06a00', '#00808c', INK.line];
const GROUP_SYMBOLS = ['circle', 'rect', 'triangle', 'emptyCircle', 'emptyRect'];
const SIGNAL = { symbol: 'diamond', symbolSize: 12, itemStyle: { color: INK.out } };

interface Props extends PropsWithChildren {
  title: string;
  points: Point[];
  levels: Level[];
  height?: number;
}

/** Points in measuring order, over their dates and lots. */
export function PointChart({ points, levels, height = 320, ...section }: Props): ReactNode {
  const t = useWords(statisticsMessages);
  const common = useWords(commonMessages);
  const { day, dateTime } = useWording();
  const dayOf = usePlantDay();
  const figure = useFigure();
  const narrow = isNarrow();
  const pieceAt = (index: number): Point['pieces'][number] | undefined => points[index]?.pieces.at(-1);
  const linesOf = (index: number): string[] => {
    const point = points[index];
    const piece = pieceAt(index);
    if (!point || !piece) return [];
    return [
      figure(point.value),
      point.pieces.length > 1
        ? t('pieceCount', { count: point.pieces.length })
        : `${t('piece')} ${piece.serial}`,
      `${common('lot')} ${[...new Set(point.pieces.map(({ lot }) => lot))].join(', ')}`,
      dateTime(piece.measuredAt),
      point.group,
      point.signal,
    ].flatMap((line) => line ?? []);
  };
  const groups = [...new Set(points.map(({ group }) => group))];
  const isSplit = groups[0] !== undefined;
  const lines = groups.map((group, turn): LineSeriesOption => ({
    type: 'line',
    name: group,
    color: GROUP_COLORS[turn % GROUP_COLORS.length],
    symbol: GROUP_SYMBOLS[turn % GROUP_SYMBOLS.length],
    symbolSize: isSplit ? 6 : 5,
    showAllSymbol: true,
    emphasis: { disabled: true },
    lineStyle: { width: 1 },
    data: points.map((point) =>
      point.group !== group ? null : { value: Number(point.value), ...(point.signal && SIGNAL) },
    ),
  }));
  // A series of their own, so that hiding a machine leaves them.
  const levelled: LineSeriesOption = {
    type: 'line',
    data: [],
    markLine: {
      ...levelLines(levels, 'yAxis', figure),
      ...(narrow && { label: { position: 'insideEndTop' } }),
    },
  };
  const span = ({ min, max }: { min: number; max: number }): { min: number; max: number } =>
    spanOf([...[min, max].filter(Number.isFinite), ...levels.map(([, value]) => value)]);
  return (
    <PointViewer
      {...section}
      points={points}
      linesOf={linesOf}
      height={height}
      option={{
        grid: { left: narrow ? 56 : 68, right: narrow ? 12 : 104, top: isSplit ? 40 : 16, bottom: 76 },
        legend: { show: isSplit, top: 0, data: groups.flatMap((group) => group ?? []) },
        tooltip: { formatter: (found) => linesOf([found].flat()[0]?.dataIndex ?? -1).join('\n') },
        xAxis: {
          type: 'category',
          data: points.map((_, index) => String(index)),
          axisLabel: {
            formatter: (index: string) => {
              const piece = pieceAt(Number(index));
              return piece ? `${day(dayOf(piece.measuredAt))}\n${piece.lot}` : '';
            },
            width: 110,
            overflow: 'truncate',
            lineHeight: 15,
            padding: [0, 8],
            hideOverlap: true,
          },
          axisTick: { show: true, alignWithLabel: true },
          axisLine: { onZero: false },
          splitArea: {
            show: true,
            areaStyle: { color: ['transparent', 'rgba(83, 92, 102, 0.08)'] },
            interval: (index: number) => pieceAt(index)?.lotId !== pieceAt(index - 1)?.lotId,
          },
        },
        yAxis: {
          type: 'value',
          min: (extent) => span(extent).min,
          max: (extent) => span(extent).max,
          axisLabel: {
            formatter: (value: number) => figure(value),
            showMinLabel: false,
            showMaxLabel: false,
          },
        },
        series: [...lines, levelled],
      }}
    />
  );
}
