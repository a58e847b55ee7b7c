import { LIMITS } from '@gearcheck/contracts/constants';
import { excerpt, InputError, type RawSeries, type Setup } from '@gearcheck/tolerance/core';
import { beginsWithFigure } from '../../../shared/figures';

export type TraceAxis = 'roll' | 'diameter' | 'angle' | 'face' | 'middle';
export type TraceUnit = 'µm' | 'mm';

export interface TraceColumn {
  heading: string;
  values: number[];
}

/** A line of the text, counted from 1. */
type QuotedLine = { line: number; text: string };

export interface TraceTable {
  columns: TraceColumn[];
  /** The lines before the first point and after the last. One of them may be a damaged point. */
  above: QuotedLine[];
  below: QuotedLine[];
}

const NUMBER = /^[+-]?(\d{1,20}([.,]\d{0,40})?|[.,]\d{1,40})(e[+-]?\d{1,3})?$/i;

function numberIn(cell = ''): number | undefined {
  const text = cell.replace(/^[−–]/, '-');
  return NUMBER.test(text) ? Number(text.replace(',', '.')) : undefined;
}

const cellsOf = (line: string, separator: RegExp): string[] =>
  line.split(separator).map((cell) =>
    cell
      .trim()
      .replace(/^["']|["']$/g, '')
      .trim(),
  );

/** The comma comes last, since it may be the decimal mark. */
const SPLITTERS: ((line: string) => string[])[] = [
  (line) => cellsOf(line, /[\t;|]/),
  (line) => cellsOf(line.trim(), /,?\s+/),
  (line) => cellsOf(line.replace(/"([^",]*),([^",]*)"(?=\s*(,|$))/g, '$1.$2'), /,/),
];

const numericPlaces = (cells: string[]): number[] =>
  cells.flatMap((cell, index) => (numberIn(cell) === undefined ? [] : index));

function movesOneWay(values: number[]): boolean {
  const steps = new Set(values.slice(1).map((value, index) => Math.sign(value - (values[index] ?? 0))));
  return steps.size === 1 && !steps.has(0);
}

interface Layout {
  split: (line: string) => string[];
  /** Where most lines have their numbers, and how many lines do. */
  places: number[];
  lines: number;
}

function layoutBy(split: Layout['split'], lines: string[]): Layout {
  const counts = new Map<string, number>();
  for (const line of lines) {
    const places = numericPlaces(split(line)).join();
    if (places) counts.set(places, (counts.get(places) ?? 0) + 1);
  }
  const [places, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { split, places: places?.split(',').map(Number) ?? [], lines: count };
}

function layoutOf(lines: string[]): Layout | undefined {
  const layouts = SPLITTERS.map((split) => layoutBy(split, lines));
  const most = Math.max(...layouts.map((layout) => layout.lines));
  const fitting = layouts.filter((layout) => layout.lines > most / 2);
  const table = fitting.find(({ places }) => places.length > 1);
  const list = fitting.find(({ places }) => places.length === 1);
  if (!table || !list || table !== layouts.at(-1) || table.lines > list.lines) return table ?? list;
  // "3,5" on every line is a position and a value only if the positions keep moving one way.
  const firsts = lines.flatMap((line) => numberIn(table.split(line)[0]) ?? []);
  return movesOneWay(firsts) ? table : list;
}

const isBlank = (cells: string[]): boolean => cells.every((cell) => cell === '');

/** The columns of numbers in a machine's or a spreadsheet's text, and the lines that are left out around them. */
export function readTraceTable(text: string): TraceTable {
  const lines = text.split(/\r\n?|\n/);
  // A sample of the lines is enough. An odd stride does not fall on every blank one of a double-spaced text.
  const stride = Math.ceil(lines.length / 500) | 1;
  const layout = layoutOf(lines.filter((_, index) => index % stride === 0));
  if (!layout) throw new InputError('trace.noNumbers');
  const { split, places } = layout;
  const rows = lines
    .map((text, index) => ({ line: index + 1, text, cells: split(text) }))
    .filter(({ cells }) => !isBlank(cells));
  type Row = (typeof rows)[number];
  const quoted = ({ line, text }: Row): QuotedLine => ({ line, text: excerpt(text) });
  const isPoint = ({ cells }: Row): boolean => numericPlaces(cells).join() === places.join();
  const resemblesPoint = ({ cells }: Row): boolean =>
    places.every((place) => beginsWithFigure(cells[place] ?? ''));

  const first = rows.findIndex(isPoint);
  const last = rows.findLastIndex(isPoint);
  const above = rows.slice(0, first);
  const points = rows.slice(first, last + 1);
  const below = rows.slice(last + 1);
  const neighbours = [...above.slice(-1), ...below.slice(0, 1)];
  const damaged = points.find((row) => !isPoint(row)) ?? neighbours.find(resemblesPoint);
  if (damaged) throw new InputError('trace.badLine', quoted(damaged));
  if (points.length > LIMITS.seriesLength)
    throw new InputError('trace.tooMany', { given: points.length, max: LIMITS.seriesLength });
  // A heading has a cell for each column, and may have its units on a line of their own.
  const width = points[0]?.cells.filter(Boolean).length;
  const headings = above
    .slice(-2)
    .filter(({ cells }) => cells.filter(Boolean).length === width && numericPlaces(cells).length === 0);
  const columns = places.map((place) => ({
    heading: excerpt(headings.map(({ cells }) => cells[place]).join(' ')),
    values: points.map(({ cells }) => numberIn(cells[place]) ?? 0),
  }));
  // Of two columns, the positions come first.
  const isSwapped = columns.map(({ values }) => movesOneWay(values)).join() === 'false,true';
  return {
    columns: isSwapped ? columns.reverse() : columns,
    above: above.map(quoted),
    below: below.map(quoted),
  };
}

/** Only headings depend on the code page, so one guess at it is enough. */
export function decodeTrace(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 200);
  const zerosAt = (side: number): number => head.filter((byte, index) => !byte && index % 2 === side).length;
  if (zerosAt(0) !== zerosAt(1))
    return new TextDecoder(zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? new TextDecoder('windows-1251').decode(bytes) : text;
}

export function unitNamedIn(heading: string): TraceUnit | undefined {
  const words = heading.toLowerCase().split(/\P{L}+/u);
  if (words.some((word) => /^([µμu]m|мкм|microns?)$/.test(word))) return 'µm';
  return words.includes('mm') || words.includes('мм') ? 'mm' : undefined;
}

/** A diameter is never as small as a roll length within the range, so the two cannot be confused. */
export function likelyAxis({ heading, values }: TraceColumn, setup: Setup): TraceAxis {
  if (!setup.baseDiameter) return 'face';
  if (/angle|deg|°|угол|град/i.test(heading)) return 'angle';
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const start = Math.min(Number(setup.evaluationFrom), Number(setup.evaluationTo));
  return least > Math.max(2 * start, 0.8 * Number(setup.baseDiameter)) ? 'diameter' : 'roll';
}

export const evenlySpaced = (first: number, last: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + ((last - first) * index) / Math.max(1, count - 1));

/** A trace as it is stored: in mm along the set-up's axis, to the nanometre. */
export function traceSeries(
  positions: number[],
  deviations: number[],
  { axis, unit }: { axis: TraceAxis; unit: TraceUnit },
  setup: Setup,
): RawSeries {
  const base = Number(setup.baseDiameter);
  const along = {
    roll: (x) => x,
    face: (x) => x,
    middle: (x) => x + (Number(setup.evaluationFrom) + Number(setup.evaluationTo)) / 2,
    angle: (x) => (x * base * Math.PI) / 360,
    diameter: (x) => (x < base ? NaN : Math.sqrt(x * x - base * base) / 2),
  } satisfies Record<TraceAxis, (x: number) => number>;
  // There is no involute inside the base circle.
  const points = positions
    .map((x, index) => ({ x: along[axis](x), y: (deviations[index] ?? 0) / (unit === 'µm' ? 1000 : 1) }))
    .filter(({ x }) => !Number.isNaN(x));
  if (points.length === 0) throw new InputError('trace.insideBase', { diameter: setup.baseDiameter ?? '' });
  const written = (value: number): string => String(Number(value.toFixed(6)));
  return { at: points.map(({ x }) => written(x)), values: points.map(({ y }) => written(y)) };
}
