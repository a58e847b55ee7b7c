import { MAX_POSITIONS, VERDICTS } from '@gearcheck/tolerance/core';
import { z } from 'zod';
import { memberSerials } from './assemblies';
import { decimal, id, identifier, instant, note, person, typedNumber } from './common';
import { LIMITS, RECORD_KINDS } from './constants';
import { limits, setup } from './plans';

const key = z.string().max(LIMITS.identifierLength);
const seriesValues = z.array(typedNumber).max(LIMITS.seriesLength);
export const rawSeries = z.object({
  values: seriesValues,
  at: seriesValues.optional(),
  indexed: z
    .boolean()
    .optional()
    .meta({ description: "Pitch values are an index head's, not a comparator's" }),
});

export const inspectionRequest = z.object({
  lotId: id,
  readings: z
    .record(key, z.array(typedNumber).max(MAX_POSITIONS))
    .meta({ description: 'By position; a blank keeps its place' }),
  piece: identifier
    .optional()
    .meta({ description: 'The serial number; the lot numbers a piece without one' }),
  measuredAt: instant.optional(),
  newPiece: z.boolean().optional().meta({
    description:
      'It is meant as a new piece: refuse it if the lot has this one, and do not ask about the layout',
  }),
  checkLayout: z
    .boolean()
    .optional()
    .meta({ description: 'With `newPiece`: ask about the layout all the same' }),
  continues: id
    .optional()
    .meta({ description: 'An earlier record of the piece; these readings are added to it' }),
  corrects: id.optional().meta({ description: 'The record that this one replaces, with a reason' }),
  reason: note.optional(),
  note: note.optional().meta({ description: "The inspector's remark" }),
  members: memberSerials.optional(),
  gauges: z.record(key, id).optional(),
  setups: z
    .record(key, z.record(key, typedNumber))
    .optional()
    .meta({ description: 'Such as another rollerDiameter' }),
  series: z
    .record(key, rawSeries)
    .optional()
    .meta({ description: 'Raw values, from which the reading is computed' }),
});
export type InspectionRequest = z.infer<typeof inspectionRequest>;

const reading = z.object({
  position: z.int(),
  value: z.string(),
  verdict: z.enum(['pass', 'fail']),
  direction: z.enum(['over', 'under']).optional(),
  excess: decimal.optional(),
  remedy: z.enum(['rework', 'scrap']).optional(),
  inGuardBand: z.boolean().optional(),
  author: person,
  measuredAt: instant,
  gauge: z.object({ id, number: z.string(), name: z.string() }).optional(),
  series: rawSeries.optional(),
});

export const inspectionResult = z.object({
  key: z.string(),
  verdict: z.enum([...VERDICTS, 'skipped']),
  ...limits,
  values: z.array(z.string()),
  nominal: decimal.nullable(),
  guardBand: decimal.optional(),
  setup,
  readings: z.array(reading),
  classReached: z
    .string()
    .nullable()
    .optional()
    .meta({ description: 'The finest accuracy class that the readings meet; null when they meet none' }),
});
export type InspectionResult = z.infer<typeof inspectionResult>;

/** It never changes, so a repeated request gets the same answer. */
export const inspection = z.object({
  id,
  lotId: id,
  revisionId: id,
  pieceId: id,
  piece: z.string(),
  sequence: z.int(),
  attempt: z.int(),
  kind: z.enum(RECORD_KINDS),
  supersedes: id.nullable(),
  reason: z.string().nullable(),
  note: z.string().nullable().meta({ description: "The inspector's remark, or a defect's description" }),
  members: z.record(z.string(), z.string()).optional().meta({ description: 'The serials given with it' }),
  demanded: z.array(z.string()).meta({ description: 'Keys that were required because they had failed' }),
  verdict: z.enum(VERDICTS),
  results: z.array(inspectionResult),
  author: person,
  measuredAt: instant,
  recordedAt: instant,
});
export type Inspection = z.infer<typeof inspection>;

export const defectRequest = z.object({
  description: note.min(1),
  id: id.optional().meta({ description: "The record's id, which makes it safe to send again" }),
});
export type DefectRequest = z.infer<typeof defectRequest>;

export const attachment = z.object({
  id,
  inspectionId: id,
  mediaType: z.string(),
  size: z.int(),
  author: person,
  createdAt: instant,
});
export type Attachment = z.infer<typeof attachment>;
