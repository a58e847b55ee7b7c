import { type Message, message } from '@gearcheck/tolerance/core';
import type { SpecificationLimits } from './capability';
import { mean, sum } from './moments';

/** How many of the latest pieces show a drift. */
export const DRIFT_WINDOW = 12;
const LEAST_FOR_TREND = 6;
const PIECES_AHEAD = 10;
/** A slope counts from this many of its standard errors. */
const SIGNIFICANCE = 3.5;
const NEAR_LIMIT = { pieces: 3, shareOfTolerance: 0.15 };

/** The least-squares line through the values, if it really slopes, with its height at the last one. */
function trendOf(values: number[]): { slope: number; level: number } | undefined {
  if (values.length < LEAST_FOR_TREND) return undefined;
  const middle = (values.length - 1) / 2;
  const centre = mean(values);
  const leverage = sum(values.map((_, index) => (index - middle) ** 2));
  const slope = sum(values.map((value, index) => (index - middle) * (value - centre))) / leverage;
  const scatter =
    sum(values.map((value, index) => (value - centre - slope * (index - middle)) ** 2)) / (values.length - 2);
  return Math.abs(slope) > SIGNIFICANCE * Math.sqrt(scatter / leverage)
    ? { slope, level: centre + slope * middle }
    : undefined;
}

function trendWarning(values: number[], limits: SpecificationLimits): Message | undefined {
  const trend = trendOf(values);
  const side = trend && trend.slope > 0 ? 'upper' : 'lower';
  const limit = limits[side];
  if (!trend || limit === null) return undefined;
  const pieces = Math.max(1, Math.round((limit - trend.level) / trend.slope));
  return pieces <= PIECES_AHEAD ? message('drift.trend', { side, pieces }) : undefined;
}

function nearLimitWarning(
  values: number[],
  { lower, upper }: SpecificationLimits,
  least: number | null,
): Message | undefined {
  const from = lower ?? least;
  if (from === null || upper === null || values.length < NEAR_LIMIT.pieces) return undefined;
  const margin = (upper - from) * NEAR_LIMIT.shareOfTolerance;
  const latest = values.slice(-NEAR_LIMIT.pieces);
  const warning = (side: string): Message => message('drift.nearLimit', { side, pieces: NEAR_LIMIT.pieces });
  if (latest.every((value) => value >= upper - margin)) return warning('upper');
  return lower !== null && latest.every((value) => value <= lower + margin) ? warning('lower') : undefined;
}

/** `values` are in measuring order. `least` is where a quantity with no lower limit starts, such as 0 for runout. */
export function driftWarning(
  values: number[],
  limits: SpecificationLimits,
  least: number | null = null,
): Message | undefined {
  const latest = values.slice(-DRIFT_WINDOW);
  return trendWarning(latest, limits) ?? nearLimitWarning(latest, limits, least);
}
