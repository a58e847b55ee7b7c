import type { CanvasElement, Content } from 'pdfmake/interfaces';
import type { Paper } from './paper';
import { INK } from './text';

export const PLOT_INK = { data: '#1c5a96', bar: '#b9d3ec', control: '#b36200' };

const FRAME = { left: 42, right: 72, top: 4, width: 523, below: 22 };
const LABEL = { size: 7, height: 8.5, width: 76 };

type Span = [least: number, most: number];
export type Spot = [x: number, y: number];

function spanOf(values: number[], margin: number): Span {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const room = (most - least) * margin || Math.abs(most) / 1000 || 1;
  return [least >= 0 ? Math.max(0, least - room) : least - room, most + room];
}

/** Round values within a span, at steps of 1, 2 or 5, with the decimals that the step needs. */
function ticksOf([least, most]: Span, count: number, leastStep = 0): [value: number, text: string][] {
  const rough = Math.max((most - least) / count, leastStep);
  const power = Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((times) => times * 10 ** power >= rough) ?? 10) * 10 ** power;
  const first = Math.ceil(least / step);
  const places = Math.min(12, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return [value, value.toFixed(places)];
  });
}

/** A chart as wide as a portrait page, whose axes take in all of `xs` and `ys`. */
export class Plot {
  private readonly shapes: CanvasElement[] = [];
  private readonly labels: Content[] = [];
  private readonly levelLabels: number[] = [];
  private readonly xSpan: Span;
  private readonly ySpan: Span;
  private readonly width = FRAME.width - FRAME.left - FRAME.right;

  constructor(
    private readonly paper: Paper,
    { xs, ys, counts }: { xs: number[]; ys: number[]; counts?: boolean },
    private readonly height = 92,
  ) {
    this.xSpan = spanOf(xs, 0.03);
    this.ySpan = spanOf(ys, 0.08);
    for (const [value, text] of ticksOf(this.ySpan, 6, counts ? 1 : 0)) {
      this.line(
        [
          [this.xSpan[0], value],
          [this.xSpan[1], value],
        ],
        INK.shade,
      );
      this.label([paper.decimal(text)], FRAME.left - 3 - LABEL.width, this.y(value) - 4, 'right');
    }
  }

  private x(value: number): number {
    return FRAME.left + (this.width * (value - this.xSpan[0])) / (this.xSpan[1] - this.xSpan[0]);
  }

  private y(value: number): number {
    return FRAME.top + (this.height * (this.ySpan[1] - value)) / (this.ySpan[1] - this.ySpan[0]);
  }

  private label(
    lines: string[],
    x: number,
    y: number,
    alignment: 'left' | 'center' | 'right',
    color = INK.muted,
  ): void {
    this.labels.push({
      relativePosition: { x, y },
      columns: [{ width: LABEL.width, stack: lines, alignment, color, fontSize: LABEL.size }],
    });
  }

  line(spots: Spot[], lineColor: string, lineWidth = 0.6, dashed = false): void {
    const points = spots.map(([x, y]) => ({ x: this.x(x), y: this.y(y) }));
    this.shapes.push({
      type: 'polyline',
      points,
      lineColor,
      lineWidth,
      ...(dashed && { dash: { length: 3 } }),
    });
  }

  dots(spots: Spot[], color: string, radius: number): void {
    for (const [x, y] of spots)
      this.shapes.push({ type: 'ellipse', x: this.x(x), y: this.y(y), r1: radius, r2: radius, color });
  }

  bar(from: number, to: number, value: number, color = PLOT_INK.bar): void {
    const x = this.x(from);
    const y = this.y(value);
    const size = { w: this.x(to) - x, h: this.y(0) - y };
    this.shapes.push({
      type: 'rect',
      x,
      y,
      ...size,
      color,
      lineColor: PLOT_INK.data,
      lineWidth: 0.3,
    });
  }

  /** A horizontal line, named at its end. Give them from the top down: a name that would overlap moves lower. */
  level(value: number, name: string, color: string): void {
    this.line(
      [
        [this.xSpan[0], value],
        [this.xSpan[1], value],
      ],
      color,
      0.7,
      true,
    );
    const y = Math.max(this.y(value) - 4, ...this.levelLabels.map((taken) => taken + LABEL.height));
    this.levelLabels.push(y);
    this.label([name], FRAME.left + this.width + 3, y, 'left', color);
  }

  /** A vertical line, named at its top. */
  upright(value: number, name: string, color: string): void {
    this.line(
      [
        [value, this.ySpan[0]],
        [value, this.ySpan[1]],
      ],
      color,
      0.9,
      true,
    );
    this.label([name], this.x(value) + 3, FRAME.top + 1, 'left', color);
  }

  tick(value: number, lines: string[]): void {
    const x = this.x(value);
    const y = FRAME.top + this.height;
    this.shapes.push({ type: 'line', x1: x, x2: x, y1: y, y2: y + 2, lineColor: INK.rule, lineWidth: 0.5 });
    this.label(lines, x - LABEL.width / 2, y + 3, 'center');
  }

  numberTicks(): void {
    for (const [value, text] of ticksOf(this.xSpan, 9)) this.tick(value, [this.paper.decimal(text)]);
  }

  titled(title: string | Content[]): Content {
    const frame: CanvasElement = {
      type: 'rect',
      x: FRAME.left,
      y: FRAME.top,
      w: this.width,
      h: this.height,
      lineColor: INK.rule,
      lineWidth: 0.5,
    };
    return {
      unbreakable: true,
      stack: [
        { text: title, bold: true, margin: [0, 6, 0, 1] },
        ...this.labels,
        { canvas: [...this.shapes, frame], margin: [0, 0, 0, FRAME.below] },
      ],
    };
  }
}
