import { NONCONFORMANCE_STATUSES } from '@gearcheck/standing';
import { VERDICTS } from '@gearcheck/tolerance/core';
import { z } from 'zod';
import { signature } from './amendments';
import { id, identifier, instant, name, note, pageQuery, person } from './common';
import { DECISION_KINDS, LIMITS } from './constants';
import { inspectionResult } from './inspections';
import { lotReference } from './lots';
import { partReference } from './parts';
import { pieceSummary } from './pieces';
import { featureReference } from './plans';

export const cause = z.object({ id, name: z.string(), retired: z.boolean() });
export type Cause = z.infer<typeof cause>;

export const newCause = z.object({ name });
export type NewCause = z.infer<typeof newCause>;

export const causeChange = z.object({ name, retired: z.boolean() }).partial();
export type CauseChange = z.infer<typeof causeChange>;

const decision = z.object({
  kind: z.enum(DECISION_KINDS),
  cause: z.object({ id, name: z.string() }),
  permit: z.string().nullable(),
  note: z.string(),
  quantity: z.int().meta({ description: 'For a lot, the pieces that had not been inspected' }),
  author: person,
  decidedAt: instant,
});
export type MadeDecision = z.infer<typeof decision>;

const namedResult = inspectionResult.extend({
  name: z.string().optional(),
  feature: featureReference,
  unit: z.string(),
});
const pieceReference = z.object({ id, serial: z.string() });

export const nonconformance = z.object({
  id,
  number: z.int(),
  status: z.enum(NONCONFORMANCE_STATUSES).meta({ description: 'Withdrawn when nothing is left to decide' }),
  openedAt: instant,
  lot: lotReference,
  part: partReference,
  piece: pieceReference.nullable().meta({ description: 'Null when a sample has failed the lot' }),
  failures: z.array(namedResult),
  defects: z.array(z.object({ description: z.string(), author: person, at: instant })),
  version: z.string().meta({ description: 'Changes whenever the failures do' }),
  lapsed: z.boolean().meta({ description: 'It is open again because what a decision covered has changed' }),
  decision: decision.nullable().meta({ description: 'The one in force' }),
  earlierDecisions: z
    .array(decision.extend({ withdrawal: signature.nullable() }))
    .meta({ description: 'Those that were withdrawn or have lapsed, oldest first' }),
});
export type Nonconformance = z.infer<typeof nonconformance>;

export const nonconformancesQuery = pageQuery.extend({
  status: z.enum(NONCONFORMANCE_STATUSES).optional(),
  lotId: id.optional(),
  pieceId: id.optional(),
  about: z
    .enum(['lot', 'piece'])
    .optional()
    .meta({ description: 'Only those of whole lots, or only those of pieces' }),
});
export type NonconformancesQuery = z.infer<typeof nonconformancesQuery>;

const ids = z.array(id).max(LIMITS.pageSize).default([]);

export const decisionRequest = z.object({
  nonconformanceIds: ids,
  pieceIds: ids.meta({ description: 'Pieces that are incomplete or in rework, to scrap or return' }),
  kind: z.enum(DECISION_KINDS),
  causeId: id,
  permit: identifier.optional().meta({ description: 'Needed for a concession' }),
  versions: z
    .record(z.string(), z.string())
    .optional()
    .meta({ description: 'By id, the `version` that was seen; the decision is refused if one has changed' }),
  note: note.default(''),
});
export type DecisionRequest = z.infer<typeof decisionRequest>;

/** A correction that turned a failure into a pass or a blank. It stands, and a manager looks at it. */
export const clearedFailure = z.object({
  id: id.meta({ description: "The correction's" }),
  lot: lotReference,
  part: partReference,
  piece: pieceReference,
  readings: z.array(
    z.object({
      key: z.string(),
      name: z.string().optional(),
      feature: featureReference,
      unit: z.string(),
      position: z.int(),
      from: z.string(),
      to: z.string().nullable(),
    }),
  ),
  defect: z.string().nullable().meta({ description: 'The description of a defect that was taken back' }),
  correction: signature,
  review: signature.nullable(),
});
export type ClearedFailure = z.infer<typeof clearedFailure>;

export const clearedFailuresQuery = pageQuery.extend({
  status: z.enum(['open', 'reviewed']).optional(),
  lotId: id.optional(),
  pieceId: id.optional(),
});
export type ClearedFailuresQuery = z.infer<typeof clearedFailuresQuery>;

export const review = z.object({ note: note.default('') });
export type Review = z.infer<typeof review>;

export const advice = z.object({
  notes: z.array(z.string()),
  matesKnown: z
    .boolean()
    .meta({ description: 'False when the piece’s own readings cannot tell its mates yet' }),
  considered: z.int().meta({ description: 'How many measured pieces were tried as mates' }),
  mates: z.array(z.object({ piece: pieceSummary, note: z.string() })),
});
export type PieceAdvice = z.infer<typeof advice>;

const RESOLUTIONS = ['accepted', 'dismissed'] as const;

export const lateRecord = z.object({
  id,
  lot: lotReference,
  piece: z.string().nullable(),
  readings: z.array(
    z.object({
      key: z.string(),
      name: z.string().optional(),
      feature: featureReference,
      unit: z.string().optional(),
      values: z.array(z.string()),
    }),
  ),
  verdict: z
    .enum(VERDICTS)
    .nullable()
    .meta({ description: 'Of these readings alone; null when they cannot be judged' }),
  author: person,
  receivedAt: instant,
  resolution: z.enum(RESOLUTIONS).nullable(),
  note: z.string().nullable(),
  resolvedBy: person.nullable(),
});
export type LateRecord = z.infer<typeof lateRecord>;

export const lateRecordsQuery = pageQuery.extend({ status: z.enum(['open', 'resolved']).optional() });
export type LateRecordsQuery = z.infer<typeof lateRecordsQuery>;

export const lateResolution = z.object({
  resolution: z.enum(RESOLUTIONS),
  note: note.default('').meta({ description: 'Needed to dismiss one' }),
  piece: identifier.optional().meta({ description: 'Accept it as a record of this piece' }),
});
export type LateResolution = z.infer<typeof lateResolution>;
