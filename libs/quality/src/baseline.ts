import { InputError, type Message, message } from '@gearcheck/tolerance/core';
import { controlCharts, type GivenProcess } from './control-charts';

const LEAST_BASELINE = { pieces: 20, subgroups: 4 };
/** The longest pattern of the run rules. */
const LONGEST_RUN = 8;

/** The process that a baseline shows, and how many of its own points break a rule. */
export function baselineOf(
  values: number[],
  subgroupSize: number,
  lots?: string[],
): GivenProcess & { signals: number } {
  const subgroups = Math.max(LEAST_BASELINE.subgroups, Math.ceil(LEAST_BASELINE.pieces / subgroupSize));
  const least = subgroups * subgroupSize;
  const charts = controlCharts(values, subgroupSize, lots);
  // What is left over at the end of each lot makes no subgroup.
  const n = lots && charts ? charts.meanChart.points.length * subgroupSize : values.length;
  if (n < least) throw new InputError('baseline.tooShort', { n, least });
  if (!charts) throw new InputError('baseline.lotsTooSmall');
  const { sigmaWithin, meanChart, rangeChart } = charts;
  if (!sigmaWithin) throw new InputError('baseline.constant');
  const marked = [...meanChart.points, ...rangeChart.points].filter(({ rules }) => rules.length > 0);
  return { centre: meanChart.centre, sigmaWithin, signals: new Set(marked.map(({ last }) => last)).size };
}

/** How many of a lot's latest pieces show any signal. They begin with a subgroup, as counted from the lot's first piece. */
export const signalWindow = (pieces: number, subgroupSize: number): number =>
  LONGEST_RUN * subgroupSize + (pieces % subgroupSize);

/** What the latest full subgroup says against fixed limits, by the first rule that it breaks. */
export function controlSignal(
  values: number[],
  subgroupSize: number,
  given: GivenProcess,
): Message | undefined {
  const charts = controlCharts(values, subgroupSize, undefined, given);
  const latest = charts?.meanChart.points.at(-1);
  if (!charts || !latest) return undefined;
  const [rule] = latest.rules;
  if (rule)
    return message('signal.shift', {
      rule,
      side: latest.value > given.centre ? 'upper' : 'lower',
      subgroupSize,
    });
  // A moving range also jumps when the size comes back to its centre, which is no news.
  const spread = subgroupSize > 1 ? charts.rangeChart.points.at(-1) : undefined;
  return spread && spread.value > charts.rangeChart.upper
    ? message('signal.spread', { subgroupSize })
    : undefined;
}
