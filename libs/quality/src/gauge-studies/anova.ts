import { fCdf } from '../distributions';
import { mean, sum } from '../moments';
import { rounded, significant } from './figures';

/** A balanced study in floats. */
export interface Layout {
  trials: number;
  /** By operator, then by part. */
  cells: number[][];
  partMeans: number[];
  operatorMeans: number[];
}

export interface Variances {
  repeatability: number;
  operator: number;
  /** Absent where the method does not see it. */
  interaction?: number;
  parts: number;
}

export interface AnovaRow {
  source: 'parts' | 'operator' | 'interaction' | 'repeatability' | 'total';
  freedom: number;
  sumOfSquares: string;
  meanSquare: string | null;
  f: string | null;
  p: string | null;
}

interface Term {
  freedom: number;
  squares: number;
}

const POOLING_LEVEL = 0.05;
/** Below this share of the total, a sum of squares is the floats' rounding. */
export const ROUNDING_NOISE = 1e-24;

const meanSquare = ({ squares, freedom }: Term): number => squares / freedom;

function fTest(term: Term, against?: Term): { f: number; p: number } | undefined {
  if (!against?.squares) return undefined;
  const f = meanSquare(term) / meanSquare(against);
  return { f, p: 1 - fCdf(f, term.freedom, against.freedom) };
}

function row(source: AnovaRow['source'], term: Term, against?: Term): AnovaRow {
  const test = fTest(term, against);
  return {
    source,
    freedom: term.freedom,
    sumOfSquares: significant(term.squares),
    meanSquare: source === 'total' ? null : significant(meanSquare(term)),
    f: test ? rounded(test.f, 3) : null,
    p: test ? rounded(test.p, 3) : null,
  };
}

/** Two random factors with their interaction. */
export function analyseVariance({ trials, cells, partMeans, operatorMeans }: Layout): {
  table: AnovaRow[];
  pooled: boolean;
  variances: Variances;
} {
  const p = partMeans.length;
  const o = operatorMeans.length;
  const grand = mean(partMeans);
  const squaresAbout = (values: number[], centre: number): number =>
    sum(values.map((x) => (x - centre) ** 2));
  const total = { freedom: p * o * trials - 1, squares: squaresAbout(cells.flat(), grand) };
  const term = (freedom: number, squares: number): Term => ({
    freedom,
    squares: squares > total.squares * ROUNDING_NOISE ? squares : 0,
  });
  const additive = operatorMeans.flatMap((operator) => partMeans.map((part) => operator + part - grand));
  const departures = cells.map((values, index) => mean(values) - (additive[index] ?? NaN));

  const parts = term(p - 1, o * trials * squaresAbout(partMeans, grand));
  const operator = term(o - 1, p * trials * squaresAbout(operatorMeans, grand));
  const interaction = term((p - 1) * (o - 1), trials * squaresAbout(departures, 0));
  const error = term(p * o * (trials - 1), sum(cells.map((values) => squaresAbout(values, mean(values)))));

  const test = fTest(interaction, error);
  const pooled = test ? test.p >= POOLING_LEVEL : interaction.squares === 0;
  const both = term(interaction.freedom + error.freedom, interaction.squares + error.squares);
  const within = pooled ? both : error;
  const between = pooled ? both : interaction;
  const excess = (over: Term, under: Term, readings: number): number =>
    Math.max(0, (meanSquare(over) - meanSquare(under)) / readings);
  return {
    pooled,
    table: [
      row('parts', parts, interaction),
      row('operator', operator, interaction),
      row('interaction', interaction, error),
      row('repeatability', error),
      row('total', total),
    ],
    variances: {
      repeatability: meanSquare(within),
      operator: excess(operator, between, p * trials),
      interaction: pooled ? undefined : excess(interaction, error, trials),
      parts: excess(parts, between, o * trials),
    },
  };
}
