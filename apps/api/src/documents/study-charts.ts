import type { CanvasElement, Content } from 'pdfmake/interfaces';
import { INK, type Paper } from './paper';

const LEFT = 52;
const WIDTH = 468;
const HEIGHT = 104;
const COLOURS = ['#1864ab', '#d9480f', '#2b8a3e', '#862e9c', '#0b7285', '#5c3d00'];
const MOST_LABELS = 25;
const LETTER_WIDTH = 4.2;

export const colourOf = (index: number): string => COLOURS[index % COLOURS.length] ?? INK.muted;

export interface Series {
  colour: string;
  as: 'line' | 'dots' | 'bars';
  /** Along the axis, the label `n` stands over `n` to `n + 1`. */
  points: [along: number, value: number][];
}

export interface Plot {
  title: string;
  labels: string[];
  series: Series[];
  limits?: Record<'centre' | 'lower' | 'upper', string> | null;
  legend?: string[];
}

/** Round figures that span the values. */
function ticksFor(values: number[]): string[] {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const rough = (most - least || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const places = Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
  const length = Math.max(2, Math.ceil(most / step) - first + 1);
  return Array.from({ length }, (_, index) => ((first + index) * step).toFixed(places));
}

const caption = (
  text: string,
  x: number,
  y: number,
  width: number,
  alignment: 'right' | 'center',
): Content => ({
  relativePosition: { x, y },
  columns: [{ text, width, alignment, fontSize: 7, color: INK.muted }],
});

export function studyChart(paper: Paper, { title, labels, series, limits, legend = [] }: Plot): Content {
  const levels = limits ? [limits.lower, limits.centre, limits.upper].map(Number) : [];
  const floor = series.some(({ as }) => as === 'bars') ? [0] : [];
  const ticks = ticksFor([
    ...levels,
    ...floor,
    ...series.flatMap(({ points }) => points.map(([, value]) => value)),
  ]);
  const bottom = Number(ticks[0]);
  const top = Number(ticks.at(-1));
  const slot = WIDTH / labels.length;
  const xOf = (along: number): number => LEFT + along * slot;
  const yOf = (value: number): number => (HEIGHT * (top - value)) / (top - bottom);
  const rule = (value: number, lineColor: string, dashed = false): CanvasElement => ({
    type: 'line',
    x1: LEFT,
    x2: LEFT + WIDTH,
    y1: yOf(value),
    y2: yOf(value),
    lineWidth: 0.6,
    lineColor,
    ...(dashed && { dash: { length: 3 } }),
  });
  const draw = ({ colour: color, as, points }: Series): CanvasElement[] => {
    const at = points.map(([along, value]) => ({ x: xOf(along), y: yOf(value) }));
    if (as === 'bars')
      return at.map(({ x, y }) => ({ type: 'rect', x: x - 9, y, w: 18, h: HEIGHT - y, color }));
    const dots = at.map((point): CanvasElement => ({ type: 'ellipse', ...point, r1: 1.4, r2: 1.4, color }));
    return as === 'dots'
      ? dots
      : [{ type: 'polyline', points: at, lineWidth: 0.8, lineColor: color }, ...dots];
  };
  const every = Math.ceil(labels.length / MOST_LABELS);
  const room = Math.floor((slot * every) / LETTER_WIDTH);
  const shortened = (label: string): string => (label.length > room ? `${label.slice(0, room - 1)}…` : label);
  return {
    unbreakable: true,
    margin: [0, 10, 0, 14],
    stack: [
      { text: title, bold: true },
      {
        text: legend.map((name, index) => ({ text: `— ${name}    `, color: colourOf(index) })),
        fontSize: 8,
        margin: [LEFT, 0, 0, 6],
      },
      ...ticks.map((tick) => caption(paper.decimal(tick), 0, yOf(Number(tick)) - 4, LEFT - 4, 'right')),
      ...labels.flatMap((label, index) =>
        index % every === 0
          ? [caption(shortened(label), xOf(index + 0.5 - every / 2), HEIGHT + 3, slot * every, 'center')]
          : [],
      ),
      {
        canvas: [
          ...ticks.map((tick) => rule(Number(tick), INK.shade)),
          { type: 'rect', x: LEFT, y: 0, w: WIDTH, h: HEIGHT, lineWidth: 0.5, lineColor: INK.rule },
          ...levels.map((level, index) =>
            index === 1 ? rule(level, INK.muted) : rule(level, INK.fail, true),
          ),
          ...series.flatMap(draw),
        ],
      },
    ],
  };
}
