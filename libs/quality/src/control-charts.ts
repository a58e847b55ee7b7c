import { mean, range, sum } from './moments';
import { brokenRules } from './run-rules';

export const MAX_SUBGROUP_SIZE = 25;

/** The mean and the standard deviation of the range of 2 to 25 normal values, in sigmas. */
// prettier-ignore
const D2 = [
  1.128, 1.693, 2.059, 2.326, 2.534, 2.704, 2.847, 2.97, 3.078, 3.173, 3.258, 3.336,
  3.407, 3.472, 3.532, 3.588, 3.64, 3.689, 3.735, 3.778, 3.819, 3.858, 3.895, 3.931,
];
// prettier-ignore
const D3 = [
  0.853, 0.888, 0.88, 0.864, 0.848, 0.833, 0.82, 0.808, 0.797, 0.787, 0.778, 0.77,
  0.763, 0.756, 0.75, 0.744, 0.739, 0.733, 0.729, 0.724, 0.72, 0.716, 0.712, 0.708,
];

export function rangeConstants(size: number): { d2: number; d3: number } {
  const d2 = D2[size - 2];
  const d3 = D3[size - 2];
  if (d2 === undefined || d3 === undefined)
    throw new RangeError(`No constants for a range of ${size} values`);
  return { d2, d3 };
}

export interface ChartPoint {
  /** The index of the last value behind it. */
  last: number;
  value: number;
  rules: number[];
}

export interface ControlChart {
  centre: number;
  lower: number;
  upper: number;
  points: ChartPoint[];
}

export interface ControlCharts {
  /** The mean range over d2, always of these values. It takes two subgroups. */
  sigmaWithin: number | undefined;
  meanChart: ControlChart;
  rangeChart: ControlChart;
}

type Unjudged = Omit<ChartPoint, 'rules'>;

/** No window spans two lots, even when their pieces were measured in turns. */
function windows(
  values: number[],
  lots: string[] | undefined,
  size: number,
  step: number,
  reduce: (window: number[]) => number,
): Unjudged[] {
  const runs = new Map<string | undefined, number[]>();
  return values.flatMap((value, last) => {
    const run = runs.get(lots?.[last]) ?? [];
    runs.set(lots?.[last], run);
    run.push(value);
    const full = run.length >= size && (run.length - size) % step === 0;
    return full ? [{ last, value: reduce(run.slice(-size)) }] : [];
  });
}

const valuesOf = (points: Unjudged[]): number[] => points.map(({ value }) => value);

/** A process as a baseline showed it. */
export interface GivenProcess {
  centre: number;
  sigmaWithin: number;
}

export type ControlLines = Omit<ControlChart, 'points'>;

/** The three-sigma limits of both charts. */
export function controlLines(
  { centre, sigmaWithin }: GivenProcess,
  subgroupSize: number,
): Record<'meanChart' | 'rangeChart', ControlLines> {
  const { d2, d3 } = rangeConstants(Math.max(2, subgroupSize));
  const reach = (3 * sigmaWithin) / Math.sqrt(subgroupSize);
  return {
    meanChart: { centre, lower: centre - reach, upper: centre + reach },
    rangeChart: {
      centre: d2 * sigmaWithin,
      lower: Math.max(0, d2 - 3 * d3) * sigmaWithin,
      upper: (d2 + 3 * d3) * sigmaWithin,
    },
  };
}

/**
 * I-MR charts for subgroups of one, else X-bar and R charts of consecutive values. A last subgroup that is not full
 * is left out. Given each value's lot, each lot makes its own subgroups. The limits are those of the `given` process.
 * Without one they come from the values, and fewer than two subgroups make no charts.
 */
export function controlCharts(
  values: number[],
  subgroupSize: number,
  lots?: string[],
  given?: GivenProcess,
): ControlCharts | undefined {
  const means = windows(values, lots, subgroupSize, subgroupSize, mean);
  const rangeSize = Math.max(2, subgroupSize);
  const ranges = windows(values, lots, rangeSize, subgroupSize, range);
  const own =
    means.length < 2 || ranges.length === 0
      ? undefined
      : { centre: mean(valuesOf(means)), sigmaWithin: mean(valuesOf(ranges)) / rangeConstants(rangeSize).d2 };
  const process = given ?? own;
  if (!process) return undefined;
  const { meanChart, rangeChart } = controlLines(process, subgroupSize);
  const rules = brokenRules(valuesOf(means), process.centre, process.sigmaWithin / Math.sqrt(subgroupSize));
  return {
    sigmaWithin: own?.sigmaWithin,
    meanChart: {
      ...meanChart,
      points: means.map((point, index) => ({ ...point, rules: rules[index] ?? [] })),
    },
    // Ranges are skewed, and moving ones overlap, so only the first rule holds for them.
    rangeChart: {
      ...rangeChart,
      points: ranges.map((point) => ({
        ...point,
        rules: point.value < rangeChart.lower || point.value > rangeChart.upper ? [1] : [],
      })),
    },
  };
}

export interface Sample {
  inspected: number;
  rejected: number;
}

export interface ProportionChart<T> {
  centre: number;
  points: (T & { value: number; lower: number; upper: number; outside: boolean })[];
}

/** The p chart: the share rejected in each sample, with three-sigma limits for that sample's size. */
export function proportionChart<T extends Sample>(samples: T[]): ProportionChart<T> | undefined {
  if (samples.length < 2) return undefined;
  const centre =
    sum(samples.map(({ rejected }) => rejected)) / sum(samples.map(({ inspected }) => inspected));
  const points = samples.map((sample) => {
    const spread = 3 * Math.sqrt((centre * (1 - centre)) / sample.inspected);
    const value = sample.rejected / sample.inspected;
    const lower = Math.max(0, centre - spread);
    const upper = Math.min(1, centre + spread);
    return { ...sample, value, lower, upper, outside: value < lower || value > upper };
  });
  return { centre, points };
}
