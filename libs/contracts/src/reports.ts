import {
  CAPABILITY_METHODS,
  DISTRIBUTIONS,
  PROCESS_SHAPES,
  RATINGS,
  MAX_SUBGROUP_SIZE,
  SUFFICIENCIES,
} from '@gearcheck/quality';
import { MAX_POSITIONS } from '@gearcheck/tolerance/core';
import { z } from 'zod';
import { day, decimal, id, instant, message, optionalName } from './common';
import { DECISION_KINDS, FAILURE_DIRECTIONS, LIMITS } from './constants';
import { controlLimits, signalChart } from './control-limits';
import { lotReference } from './lots';
import { pieceFilter } from './pieces';
import { featureReference } from './plans';

export const reportQuery = pieceFilter.pick({
  from: true,
  to: true,
  partId: true,
  revisionId: true,
  lotId: true,
  machine: true,
  operator: true,
  operation: true,
  supplier: true,
  inspectorId: true,
});
export type ReportQuery = z.infer<typeof reportQuery>;

const counts = { inspected: z.int(), rejected: z.int() };
const shares = z.array(
  z.object({
    value: z.string().meta({ description: 'The filter value that selects these pieces' }),
    label: z.string(),
    ...counts,
  }),
);
export type Share = z.infer<typeof shares>[number];

export const rejectionReport = z.object({
  from: day,
  to: day,
  timeZone: z.string(),
  ...counts,
  firstPassYield: decimal.nullable().meta({ description: 'In per cent, rounded down to 0.01' }),
  rejectedLater: z.int().meta({ description: 'Pieces that passed at first and have failed since' }),
  cleared: z.int().meta({ description: 'Pieces with a failure that a correction cleared' }),
  outcomes: z
    .object({
      incomplete: z.int(),
      rejected: z.int(),
      rework: z.int(),
      good: z.int(),
      scrap: z.int(),
      concession: z.int(),
      return: z.int(),
    })
    .meta({
      description: 'Where the failed pieces stand now. These add up to `rejected` and `rejectedLater`',
    }),
  uninspected: z
    .array(z.object({ lot: lotReference, kind: z.enum(DECISION_KINDS), quantity: z.int() }))
    .meta({
      description: 'Pieces decided on with no complete inspection: the rest of a lot, and write-offs',
    }),
  reworked: z.int().meta({ description: 'Rejected pieces that were sent for rework at least once' }),
  pareto: z.array(
    z.object({
      key: z.string(),
      name: z.string().optional(),
      feature: featureReference,
      direction: z.enum(FAILURE_DIRECTIONS),
      rejected: z.int(),
    }),
  ),
  trendStep: z.enum(['day', 'week', 'month', 'year']),
  trend: z.array(z.object({ from: day, to: day, ...counts })),
  breakdowns: z
    .object({
      part: shares,
      lot: shares,
      machine: shares,
      operator: shares,
      operation: shares,
      supplier: shares,
      inspector: shares,
      cause: shares,
    })
    .meta({ description: `Each has its ${LIMITS.breakdownRows} rows with the most rejected pieces` }),
});
export type RejectionReport = z.infer<typeof rejectionReport>;

export const statisticsQuery = reportQuery.omit({ partId: true, revisionId: true }).extend({
  subgroupSize: z.coerce.number().int().min(1).max(MAX_SUBGROUP_SIZE).default(1),
  position: z.coerce.number().int().min(1).max(MAX_POSITIONS).default(1),
  variant: optionalName.optional().meta({ description: 'One of `variants`; by default the planned set-up' }),
  subgroups: z
    .enum(['consecutive', 'lot'])
    .default('consecutive')
    .meta({ description: 'With `lot`, no subgroup or moving range spans two lots' }),
  splitBy: z.enum(['machine', 'operator', 'lot']).optional().meta({ description: 'Fills `groups`' }),
  samples: z.enum(['lot', 'day']).default('lot').meta({ description: 'What a sample of the p chart is' }),
});
export type StatisticsQuery = z.infer<typeof statisticsQuery>;

const figure = decimal.nullable();
const controlChart = z.object({
  centre: figure,
  lower: figure,
  upper: figure,
  points: z.array(
    z.object({
      last: z.int().meta({ description: 'Its last piece, as an index into `values`' }),
      value: decimal,
      rules: z.array(z.int()),
    }),
  ),
});
export type ControlChartFigures = z.infer<typeof controlChart>;

const interval = z
  .object({ lower: decimal, upper: decimal })
  .nullable()
  .meta({ description: 'At 95%, with n − 1 degrees of freedom, for normal readings' });

const assessment = z
  .object({
    method: z.enum(CAPABILITY_METHODS),
    shape: z.enum(PROCESS_SHAPES).meta({ description: 'Why this method was taken' }),
    distribution: z.enum(DISTRIBUTIONS),
    parameters: z.record(z.string(), decimal),
    poorFit: z.boolean().meta({ description: 'The readings plainly do not follow the distribution' }),
    percentiles: z
      .object({ lower: decimal, median: decimal, upper: decimal })
      .meta({ description: 'Its 0.135%, 50% and 99.865% points' }),
    pp: figure,
    ppk: decimal,
    rating: z.enum(RATINGS).meta({ description: 'This `ppk` in a word' }),
  })
  .nullable()
  .meta({ description: 'The verdict. Null with too few readings, no spread or no limit' });
export type ProcessAssessment = NonNullable<z.infer<typeof assessment>>;

const processSummary = z.object({
  n: z.int(),
  mean: figure,
  sigmaOverall: figure,
  cp: figure,
  cpk: figure,
  pp: figure,
  ppk: figure,
  sufficiency: z.enum(SUFFICIENCIES),
  assessment,
});
export type ProcessSummary = z.infer<typeof processSummary>;

export const statistics = z.object({
  ...processSummary.shape,
  subgroupSize: z.int(),
  subgroups: z.enum(['consecutive', 'lot']),
  position: z.int(),
  variant: z.string(),
  variants: z.array(z.object({ variant: z.string(), setup: z.record(z.string(), z.string()), n: z.int() })),
  truncated: z
    .boolean()
    .meta({ description: `Only the latest ${LIMITS.statisticsPieces} pieces were taken` }),
  lower: figure,
  upper: figure,
  sigmaWithin: figure,
  cpInterval: interval,
  cpkInterval: interval,
  ppInterval: interval,
  ppkInterval: interval,
  normality: z
    .object({ statistic: decimal, p: decimal, normal: z.boolean() })
    .nullable()
    .meta({ description: 'Anderson–Darling, at 5%' }),
  curve: z
    .array(z.object({ value: decimal, count: decimal }))
    .meta({ description: "The assessment's distribution, on the scale of `histogram`" }),
  groups: z
    .array(
      z.object({
        value: z.string().meta({ description: 'The filter value that selects these pieces' }),
        label: z.string(),
        ...processSummary.shape,
      }),
    )
    .meta({ description: 'By `splitBy`, the least capable first' }),
  values: z.array(
    z.object({
      value: decimal,
      pieceId: id,
      serial: z.string(),
      lot: z.string(),
      lotId: id,
      machine: z.string(),
      operator: z.string(),
      measuredAt: instant,
    }),
  ),
  histogram: z.array(z.object({ from: decimal, to: decimal, count: z.int() })),
  baseline: controlLimits.nullable().meta({
    description: 'The fixed limits that both charts show and judge by. Null: limits of these values',
  }),
  meanChart: controlChart,
  rangeChart: controlChart,
  proportionChart: z
    .object({
      centre: decimal,
      points: z.array(
        z.object({
          sample: z.string(),
          label: z.string(),
          ...counts,
          value: decimal,
          lower: decimal,
          upper: decimal,
          outside: z.boolean(),
        }),
      ),
    })
    .nullable(),
});
export type Statistics = z.infer<typeof statistics>;

/** GET /revisions/{id}/capability. With ".pdf" added, this route and that of `statistics` print their answers. */
export const capabilityQuery = reportQuery.omit({ partId: true, revisionId: true });
export type CapabilityQuery = z.infer<typeof capabilityQuery>;

export const capabilityOverview = z.object({
  pieces: z.int(),
  truncated: z.boolean().meta({ description: `Only the latest ${LIMITS.overviewPieces} pieces were taken` }),
  characteristics: z
    .array(
      z.object({
        key: z.string(),
        name: z.string().optional(),
        feature: featureReference,
        unit: z.string(),
        lower: figure,
        upper: figure,
        position: z.int(),
        variant: z.string(),
        outside: z.int().meta({ description: "The series' readings beyond its limits" }),
        ...processSummary.shape,
      }),
    )
    .meta({
      description:
        'Each measured one by its worst position and set-up: the least capable first, the unrated last',
    }),
});
export type CapabilityOverview = z.infer<typeof capabilityOverview>;

export const drift = z.object({
  warnings: z.array(z.object({ key: z.string(), message, chart: signalChart })),
});
export type Drift = z.infer<typeof drift>;

export const protocolQuery = z.object({
  part: z.coerce
    .number()
    .int()
    .min(1)
    .max(LIMITS.page)
    .default(1)
    .meta({ description: `Each part holds ${LIMITS.protocolPieces} pieces` }),
});
export type ProtocolQuery = z.infer<typeof protocolQuery>;
