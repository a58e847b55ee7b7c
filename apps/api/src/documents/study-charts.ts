import type { Content } from 'pdfmake/interfaces';
import type { Paper } from './paper';
import { Plot, type Spot } from './plot';
import { INK } from './text';

const COLOURS = ['#1864ab', '#d9480f', '#2b8a3e', '#862e9c', '#0b7285', '#5c3d00'];
const MOST_LABELS = 25;
const LETTERS_ALONG_AXIS = 100;
const HALF_BAR = 0.08;

export const colourOf = (index: number): string => COLOURS[index % COLOURS.length] ?? INK.muted;

export interface Series {
  colour: string;
  as: 'line' | 'dots' | 'bars';
  /** Along the axis, the label `n` stands over `n` to `n + 1`. */
  points: Spot[];
}

export interface StudyChart {
  title: string;
  labels: string[];
  series: Series[];
  limits?: Record<'centre' | 'lower' | 'upper', string> | null;
  legend?: string[];
}

export function studyChart(
  paper: Paper,
  { title, labels, series, limits, legend = [] }: StudyChart,
): Content {
  const levels = limits ? [limits.upper, limits.centre, limits.lower] : [];
  const floor = series.some(({ as }) => as === 'bars') ? [0] : [];
  const values = series.flatMap(({ points }) => points.map(([, value]) => value));
  const plot = new Plot(paper, { xs: [0, labels.length], ys: [...levels.map(Number), ...floor, ...values] });
  levels.forEach((level, index) =>
    plot.level(Number(level), paper.decimal(level), index === 1 ? INK.muted : INK.fail),
  );
  for (const { colour, as, points } of series) {
    if (as === 'line') plot.line(points, colour, 0.8);
    if (as !== 'bars') plot.dots(points, colour, 1.4);
    else for (const [along, value] of points) plot.bar(along - HALF_BAR, along + HALF_BAR, value, colour);
  }
  const every = Math.ceil(labels.length / MOST_LABELS);
  const room = Math.floor((LETTERS_ALONG_AXIS * every) / labels.length);
  labels.forEach((label, index) => {
    if (index % every === 0)
      plot.tick(index + 0.5, [label.length > room ? `${label.slice(0, room - 1)}…` : label]);
  });
  return plot.titled([
    title,
    ...legend.map((name, index) => ({ text: `    — ${name}`, color: colourOf(index), bold: false })),
  ]);
}
