import { MAX_SUBGROUP_SIZE } from '@gearcheck/quality';
import { MAX_POSITIONS } from '@gearcheck/tolerance/core';
import { z } from 'zod';
import { day, decimal, id, instant, note, optionalName, person } from './common';
import { lotReference } from './lots';

const MAX_BASELINE_LOTS = 100;

/**
 * POST /revisions/{id}/characteristics/{key}/control-limits, where GET lists them, newest first.
 * POST /control-limits/{id}/withdrawal takes a reason. The baseline is a period, lots, or both.
 */
export const newControlLimits = z.object({
  from: day.optional(),
  to: day.optional(),
  lotIds: z.array(id).max(MAX_BASELINE_LOTS).optional(),
  subgroupSize: z.int().min(1).max(MAX_SUBGROUP_SIZE).default(1),
  subgroups: z.enum(['consecutive', 'lot']).optional().meta({ description: 'As in the statistics query' }),
  position: z.int().min(1).max(MAX_POSITIONS).default(1),
  variant: optionalName.optional().meta({ description: "One of the statistics' `variants`" }),
  operation: optionalName.optional(),
  machine: optionalName
    .optional()
    .meta({ description: "Only this machine's pieces are taken, and only its pieces are judged" }),
  reason: note.optional().meta({ description: 'Required when these replace limits that are in force' }),
});
export type NewControlLimits = z.infer<typeof newControlLimits>;

const lines = z.object({ centre: decimal, lower: decimal, upper: decimal });

export const controlLimits = z.object({
  id,
  revisionId: id,
  key: z.string(),
  position: z.int(),
  variant: z.string(),
  operation: z.string(),
  subgroupSize: z.int(),
  machine: z.string().nullable().meta({ description: 'Null: every machine that has no limits of its own' }),
  from: day.nullable(),
  to: day.nullable(),
  lots: z.array(lotReference).meta({ description: 'Where its pieces came from' }),
  n: z.int(),
  firstAt: instant,
  lastAt: instant.meta({ description: "When the baseline's last piece was measured" }),
  sigmaWithin: decimal,
  meanChart: lines,
  rangeChart: lines,
  signals: z.int().meta({ description: "The baseline's own points that break a rule: it was not stable" }),
  changed: z.int().meta({ description: 'Its pieces that were voided or corrected since. The limits stay' }),
  reason: z.string(),
  fixedBy: person,
  fixedAt: instant,
  ended: z
    .object({ kind: z.enum(['replaced', 'withdrawn']), reason: z.string(), by: person, at: instant })
    .nullable()
    .meta({ description: 'Null while they are in force' }),
});
export type ControlLimits = z.infer<typeof controlLimits>;

/** The statistics query that shows the chart on which a signal was raised. */
export const signalChart = controlLimits
  .pick({ position: true, variant: true, subgroupSize: true })
  .extend({ subgroups: z.literal('lot'), machine: z.string().optional() })
  .optional()
  .meta({ description: 'Of a signal against fixed control limits: the chart that shows it' });
