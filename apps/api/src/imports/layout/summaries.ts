import { columnLetters } from '@gearcheck/files';
import { roughly } from '../cells';
import { cellOf, type Column, type Line } from './model';

const AGGREGATE =
  /\b(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MIN|MAX|STDEV|VAR|COUNT)[A-Z.]*\((?:\d+,)?([A-Z]+)(\d+):([A-Z]+)(\d+)\)/i;

/** Whether a formula sums up its own field. One that sums up other fields of its own line is a reading. */
export function sumsUpByFormula(line: Line, readings: Column[]): boolean {
  return readings.some((column) => {
    const formula = line.facts?.[column.index]?.formula;
    const [, left, top, right, bottom] = (formula && AGGREGATE.exec(formula.replaceAll('$', ''))) || [];
    return line.letters
      ? top === column.letters && bottom === top && left !== right
      : left === columnLetters(column.index) && right === left && top !== bottom;
  });
}

/** The least and the greatest come last: a real piece may well be either. */
function statistics(values: number[]): number[] {
  const sum = values.reduce((total, value) => total + value, 0);
  const mean = sum / values.length;
  const squares = values.reduce((total, value) => total + (value - mean) ** 2, 0);
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  return [mean, sum, max - min, Math.sqrt(squares / (values.length - 1)), min, max];
}
const EXTREMES_FROM = 4;

/** In how many unlike fields a line is one statistic of the lines above, and whether it has more digits than they. */
export function sumsUpByArithmetic(
  line: Line,
  above: Line[],
  readings: Column[],
): { fields: number; isExtreme: boolean; isFiner: boolean } | undefined {
  let candidates = [0, 1, 2, 3, 4, 5];
  const series = new Set<string>();
  let isFiner = false;
  for (const column of readings) {
    const text = cellOf(line, column);
    if (Number.isNaN(roughly(text))) continue;
    const texts = above.map((other) => cellOf(other, column)).filter((cell) => !Number.isNaN(roughly(cell)));
    if (texts.length < 2) return undefined;
    const placesOf = (figure: string): number => /[.,](\d+)$/.exec(figure)?.[1]?.length ?? 0;
    const usual = texts.reduce((most, figure) => Math.max(most, placesOf(figure)), 0);
    const places = Math.max(placesOf(text), usual);
    isFiner ||= places > usual + 1;
    const all = statistics(texts.map(roughly));
    candidates = candidates.filter(
      (at) => Math.abs((all[at] ?? NaN) - roughly(text)) <= 0.5001 / 10 ** Math.min(places, 9),
    );
    if (candidates.length === 0) return undefined;
    if (all[2] !== 0) series.add(all.join());
  }
  const isExtreme = candidates.some((at) => at >= EXTREMES_FROM);
  return series.size > 0 ? { fields: series.size, isExtreme, isFiner } : undefined;
}
