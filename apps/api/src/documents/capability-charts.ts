import type { ControlChartFigures, Statistics } from '@gearcheck/contracts';
import { formatDay, translator } from '@gearcheck/messages';
import { capabilityPaperMessages } from '@gearcheck/messages/screens/capability-paper';
import type { Content } from 'pdfmake/interfaces';
import { plantDay } from '../platform/plant-time';
import type { Paper } from './paper';
import { Plot, PLOT_INK, type Spot } from './plot';
import { INK } from './text';

const TICKS = 6;
/** More dots than this would merge into a band. */
const MOST_DOTS = 200;
const LOT_LETTERS = 16;

type Level = [name: string, value: string | null, color: string];

/** A computed figure, with two decimals more than the readings have. */
export function rounder(paper: Paper, { values }: Statistics): (figure: string) => string {
  const places = Math.max(0, ...values.map(({ value }) => value.split('.')[1]?.length ?? 0));
  return (figure) => paper.decimal(Number(figure).toFixed(Math.min(places + 2, 8)));
}

function sequence(
  paper: Paper,
  { values }: Statistics,
  spots: Spot[],
  marked: Spot[],
  levels: Level[],
): Plot {
  const drawn = levels.filter(([, value]) => value !== null);
  const ys = [...spots.map(([, y]) => y), ...drawn.map(([, value]) => Number(value))];
  const plot = new Plot(paper, { xs: [0, values.length - 1], ys });
  plot.line(spots, PLOT_INK.data, spots.length > MOST_DOTS ? 0.3 : 0.6);
  if (spots.length <= MOST_DOTS) plot.dots(spots, PLOT_INK.data, 1.1);
  plot.dots(marked, INK.fail, spots.length > MOST_DOTS ? 1.2 : 2.1);
  for (const [name, value, color] of drawn) plot.level(Number(value), name, color);
  const ticks = Array.from({ length: TICKS }, (_, at) =>
    Math.round((at * (values.length - 1)) / (TICKS - 1)),
  );
  for (const index of new Set(ticks)) {
    const point = values[index];
    if (!point) continue;
    const day = formatDay(plantDay(new Date(point.measuredAt), paper.timeZone), paper.language);
    plot.tick(index, [
      day,
      point.lot.length > LOT_LETTERS ? `…${point.lot.slice(1 - LOT_LETTERS)}` : point.lot,
    ]);
  }
  return plot;
}

function histogramPlot(paper: Paper, { histogram, curve }: Statistics, limits: Level[]): Plot {
  const drawn = limits.filter(([, value]) => value !== null);
  const tallest = Math.max(...histogram.map(({ count }) => count));
  // A curve that climbs without end toward zero would flatten the bars.
  const spots = curve
    .map(({ value, count }): Spot => [Number(value), Number(count)])
    .filter(([, y]) => y < 2 * tallest);
  const edges = [...histogram.flatMap(({ from, to }) => [from, to]), ...drawn.map(([, value]) => value)];
  const plot = new Plot(paper, {
    xs: [...edges.map(Number), ...spots.map(([x]) => x)],
    ys: [0, tallest, ...spots.map(([, y]) => y)],
    counts: true,
  });
  for (const { from, to, count } of histogram) if (count > 0) plot.bar(Number(from), Number(to), count);
  if (spots.length > 0) plot.line(spots, PLOT_INK.data, 1.2);
  for (const [name, value, color] of drawn) plot.upright(Number(value), name, color);
  plot.numberTicks();
  return plot;
}

export function capabilityCharts(paper: Paper, statistics: Statistics): Content[] {
  const { values, lower, upper, subgroupSize: size } = statistics;
  if (values.length === 0) return [];
  const t = translator(capabilityPaperMessages, paper.language);
  const rounded = rounder(paper, statistics);
  const limits: Level[] = [
    [`${t('upperLimit')} ${paper.decimal(upper ?? '')}`, upper, INK.fail],
    [`${t('lowerLimit')} ${paper.decimal(lower ?? '')}`, lower, INK.fail],
  ];
  const readings = values.map(({ value }, index): Spot => [index, Number(value)]);
  const outside = readings.filter(([, y]) => y < Number(lower ?? -Infinity) || y > Number(upper ?? Infinity));
  const control = (chart: ControlChartFigures, title: string): Content => {
    if (chart.points.length === 0) return [];
    const spotsOf = (points: typeof chart.points): Spot[] =>
      points.map(({ last, value }) => [last, Number(value)]);
    const signals = chart.points.filter(({ rules }) => rules.length > 0);
    const levels = (['upper', 'centre', 'lower'] as const).map((line): Level => [
      `${t(`control.${line}`)} ${rounded(chart[line] ?? '0')}`,
      chart[line],
      line === 'centre' ? INK.muted : PLOT_INK.control,
    ]);
    return sequence(paper, statistics, spotsOf(chart.points), spotsOf(signals), levels).titled(
      `${title}. ${t('signals', { count: signals.length })}`,
    );
  };
  return [
    histogramPlot(paper, statistics, limits).titled(t('histogram')),
    sequence(paper, statistics, readings, outside, limits).titled(t('runChart', { count: outside.length })),
    control(statistics.meanChart, t('meanChart', { size })),
    control(statistics.rangeChart, t('rangeChart', { size })),
  ];
}
