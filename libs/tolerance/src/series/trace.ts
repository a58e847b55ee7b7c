import {
  type Characteristic,
  dec,
  type Decimal,
  type DerivedReading,
  InputError,
  type Message,
  message,
  parseNumber,
  type RawSeries,
} from '../core';

const LEAST_POINTS = 10;
/** ISO 1328-1:2013 asks for as many on a profile. We have that from one source, so it only advises. */
const ADVISED_POINTS = 150;
/** Shares of the evaluation range: how far short of its end a trace may stop, and the longest stretch with no point. */
const SHORTFALL = 0.01;
const LONGEST_GAP = 0.2;
/** In mm. No flank is this flat, but millimetres taken for micrometres are. */
const FLATTEST = 0.0001;

// Binary numbers keep thousands of points quick. Their noise is far under the picometre that results are rounded to.
interface Point {
  x: number;
  y: number;
}
const decimalOf = (value: number): Decimal => dec(value.toFixed(9));
/** To 0.01 µm: past that, a fitted line shows only how the points were rounded, which must not fail a piece. */
const fitted = (value: number): Decimal => dec(value.toFixed(5));
const shown = (position: number): string => String(Number(position.toFixed(3)));

const extremes = (values: number[]): [least: number, most: number] => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

/** In rising order, whichever way the probe ran. */
function pointsOf({ values, at }: RawSeries): Point[] {
  if (at?.length !== values.length) throw new InputError('trace.noPositions');
  const points = values.map((y, index) => ({
    x: Number(parseNumber(at[index] ?? '')),
    y: Number(parseNumber(y)),
  }));
  let direction = 0;
  points.forEach(({ x }, index) => {
    const step = Math.sign(x - (points[index - 1]?.x ?? x));
    if (step * direction < 0) throw new InputError('trace.turnsBack', { point: index + 1, at: shown(x) });
    direction ||= step;
  });
  return direction < 0 ? points.reverse() : points;
}

function pointsWithin(points: Point[], from: number, to: number): Point[] {
  const first = points[0]?.x ?? from;
  const last = points.at(-1)?.x ?? to;
  const range = { from: shown(from), to: shown(to) };
  if (Math.max(first - from, to - last) > SHORTFALL * (to - from))
    throw new InputError('trace.short', { first: shown(first), last: shown(last), ...range });
  const inside = points.filter(({ x }) => x >= from && x <= to);
  const given = new Set(inside.map(({ x }) => x)).size;
  if (given < LEAST_POINTS) throw new InputError('trace.tooFew', { given, needed: LEAST_POINTS, ...range });
  let before = from;
  for (const x of [...inside.map((point) => point.x), to]) {
    if (x - before > LONGEST_GAP * (to - from))
      throw new InputError('trace.gap', { from: shown(before), to: shown(x) });
    before = x;
  }
  return inside;
}

function leastSquares(points: Point[]): { gradient: number; at: (x: number) => number } {
  const sum = (term: (point: Point) => number): number => points.reduce((all, point) => all + term(point), 0);
  const midX = sum(({ x }) => x) / points.length;
  const midY = sum(({ y }) => y) / points.length;
  const gradient = sum(({ x, y }) => (x - midX) * (y - midY)) / sum(({ x }) => (x - midX) * (x - midX));
  return { gradient, at: (x) => midY + gradient * (x - midX) };
}

export interface EvaluatedTrace extends Omit<DerivedReading, 'value'> {
  deviations: Record<'total' | 'form' | 'slope', Decimal>;
}

/** Total, form and slope deviation from the points within the evaluation range, unfiltered. */
export function evaluateTrace({ setup, series }: Characteristic, raw: RawSeries): EvaluatedTrace {
  const start = Number(setup.evaluationFrom);
  const end = Number(setup.evaluationTo);
  const slopeLength = Number(setup.slopeLength);
  if (!(Math.abs(end - start) > 0 && slopeLength > 0)) throw new InputError('series.notOffered');
  const [from, to] = extremes([start, end]);
  const towardsEnd = Math.sign(end - start);
  const points = pointsOf(raw);
  const inside = pointsWithin(points, from, to);
  const line = leastSquares(inside);
  const residual = ({ x, y }: Point): number => y - line.at(x);
  const [lowest, highest] = extremes(inside.map(({ y }) => y));
  const [below, above] = extremes(inside.map(residual));
  if (highest > lowest && decimalOf(highest - lowest).lt(FLATTEST)) throw new InputError('trace.tooFlat');

  // Before a profile's range lies the root fillet, which is always extra material.
  const beyond = points.filter(({ x }) =>
    series?.trace === 'profile' ? (x - end) * towardsEnd > 0 : x < from || x > to,
  );
  const standsOut = beyond.reduce(
    (most, point) => Math.max(most, point.y - highest, residual(point) - above),
    0,
  );
  const notes: Message[] = [];
  if (standsOut >= FLATTEST)
    notes.push(message('trace.extraMaterial', { microns: (standsOut * 1000).toFixed(1) }));
  if (inside.length < ADVISED_POINTS)
    notes.push(message('trace.sparse', { given: inside.length, advised: ADVISED_POINTS }));
  const onLine = (x: number): { x: string; y: string } => ({ x: String(x), y: line.at(x).toFixed(9) });
  return {
    deviations: {
      total: decimalOf(highest - lowest),
      form: fitted(above - below),
      slope: fitted(line.gradient * slopeLength * towardsEnd),
    },
    plot: points.map(({ x, y }) => ({ x: String(x), y: String(y) })),
    trace: { meanLine: [onLine(start), onLine(end)], notes },
  };
}
