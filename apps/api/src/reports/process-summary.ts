import type { ProcessAssessment, ProcessSummary } from '@gearcheck/contracts';
import {
  assess,
  type Assessment,
  type Bounds,
  type Capability,
  capability,
  type ControlCharts,
  controlCharts,
  type GivenProcess,
} from '@gearcheck/quality';
import { type Characteristic, dec, type Limits } from '@gearcheck/tolerance';
import { numericLimits, type Point } from './series';

export const decimal = (value: number): string =>
  dec(value).toSignificantDigits(10).toDecimalPlaces(12).toFixed();
export const figure = (value: number | null | undefined): string | null =>
  value === null || value === undefined ? null : decimal(value);

export const decimals = <Name extends string>(numbers: Record<Name, number>): Record<Name, string> =>
  Object.fromEntries(
    Object.entries<number>(numbers).map(([name, value]) => [name, decimal(value)]),
  ) as Record<Name, string>;

export const boundsOf = ({ possible }: Characteristic, limits: Limits): Bounds => ({
  ...numericLimits(limits),
  floor: possible?.min === undefined ? null : Number(possible.min),
});

export interface Subgrouping {
  subgroupSize: number;
  subgroups: 'consecutive' | 'lot';
}

export interface Analysis {
  numbers: number[];
  charts: ControlCharts | undefined;
  indices: Capability;
  assessment: Assessment | null;
}

export function analyse(
  points: Point[],
  bounds: Bounds,
  { subgroupSize, subgroups }: Subgrouping,
  given?: GivenProcess,
): Analysis {
  const numbers = points.map(({ value }) => Number(value));
  const lots = subgroups === 'lot' ? points.map(({ lotId }) => lotId) : undefined;
  const charts = controlCharts(numbers, subgroupSize, lots, given);
  const indices = capability(numbers, charts?.sigmaWithin, bounds);
  return { numbers, charts, indices, assessment: assess(numbers, bounds, indices.sufficiency) };
}

const assessmentFigures = ({ fit, percentiles, pp, ppk, ...words }: Assessment): ProcessAssessment => ({
  ...words,
  distribution: fit.distribution,
  parameters: decimals(fit.parameters),
  percentiles: decimals(percentiles),
  pp: figure(pp),
  ppk: decimal(ppk),
});

export const summaryOf = ({ numbers, indices, assessment }: Analysis): ProcessSummary => ({
  n: numbers.length,
  mean: figure(indices.mean),
  sigmaOverall: figure(indices.sigmaOverall),
  cp: figure(indices.cp),
  cpk: figure(indices.cpk),
  pp: figure(indices.pp),
  ppk: figure(indices.ppk),
  sufficiency: indices.sufficiency,
  assessment: assessment && assessmentFigures(assessment),
});

/** Those without a verdict come last, the most measured of them first. */
export function leastCapableFirst(a: ProcessSummary, b: ProcessSummary): number {
  if (a.assessment && b.assessment) return Number(a.assessment.ppk) - Number(b.assessment.ppk);
  return Number(!a.assessment) - Number(!b.assessment) || b.n - a.n;
}
