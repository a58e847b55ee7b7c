import { SEVERITIES, SWITCHING_STATES } from '@gearcheck/quality';
import { z } from 'zod';
import { signature } from './amendments';
import { id, identifier, instant, note, optionalName, pageQuery, person, queryFlag } from './common';
import { DECISION_KINDS, LIMITS, LOT_OUTCOMES, SAMPLING_MODES } from './constants';
import { partReference, revisionReference } from './parts';

const quantity = z.int().min(1).max(LIMITS.lotQuantity);

const sampling = z.discriminatedUnion('mode', [
  z.object({ mode: z.literal('full') }),
  z.object({
    mode: z.literal('count'),
    count: quantity,
    acceptNumber: z.int().min(0).max(LIMITS.lotQuantity).optional(),
  }),
  z.object({ mode: z.literal('aql'), aql: identifier, severity: z.enum(SEVERITIES).optional() }),
  z.object({
    mode: z.literal('zero'),
    aql: identifier.meta({ description: 'The index of the c = 0 table' }),
  }),
  z.object({ mode: z.literal('interval'), every: z.int().min(2).max(LIMITS.lotQuantity) }),
]);

const lotDetails = z
  .object({
    order: optionalName,
    operation: optionalName,
    machine: optionalName,
    operator: optionalName,
    supplier: optionalName,
  })
  .partial();

export const lotChange = lotDetails.extend({
  number: identifier.optional(),
  quantity: quantity.optional(),
  sampling: sampling.optional(),
  revisionId: id.optional().meta({ description: 'It cannot change: void the lot and open another' }),
  reason: note.optional(),
});
export type LotChange = z.infer<typeof lotChange>;

export const newLot = lotDetails.extend({
  number: identifier,
  revisionId: id,
  quantity,
  sampling: sampling.optional(),
});
export type NewLot = z.infer<typeof newLot>;

/** These add up to the lot's quantity. */
const quantities = z.object({
  pending: z.int(),
  incomplete: z.int(),
  good: z.int(),
  acceptedBySample: z.int(),
  rejected: z.int(),
  rework: z.int(),
  scrap: z.int(),
  concession: z.int(),
  return: z.int(),
});

const coverage = z.object({
  covered: z.int().meta({ description: 'Uninspected pieces between two good checks' }),
  doubted: z.int().meta({ description: 'Uninspected pieces since the last good check before a failure' }),
  awaiting: z.int().meta({ description: 'Uninspected pieces whose check is still to come' }),
  doubtedStretches: z.array(z.object({ from: z.int(), to: z.int() })),
  due: z.int().nullable().meta({ description: 'The number of the next piece to check' }),
  checksLeft: z.int(),
  unplaced: z.int().meta({ description: 'Pieces whose serial is no number from 1 to the quantity' }),
});

const lotStanding = z.object({
  verdict: z.enum(['pending', 'pass', 'fail']).meta({ description: 'Of its first presentation' }),
  outcome: z.enum(LOT_OUTCOMES).meta({ description: 'Of what may ship' }),
  inspected: z.int().meta({ description: 'Pieces with a complete inspection' }),
  toInspect: z.int().meta({ description: 'The sample, or every piece once a failed lot is to be sorted' }),
  sampleRejected: z.int(),
  defective: z.int().meta({ description: 'Pieces that have ever failed, in the sample or beyond it' }),
  shippable: z.int().meta({ description: 'Good, accepted by the sample, or under a concession' }),
  afterRework: z.int().meta({ description: 'Shippable pieces that were reworked' }),
  clearedPieces: z.int().meta({ description: 'Pieces with a failure that a correction cleared' }),
  voidPieces: z.int(),
  quantities,
  coverage: coverage.nullable().meta({ description: 'Of a lot that is checked at intervals' }),
});

export const lotReference = z.object({ id, number: z.string() });

export const lot = lotReference.extend({
  part: partReference,
  revision: revisionReference,
  quantity: z.int(),
  order: z.string(),
  operation: z.string(),
  operationName: z.string().meta({ description: "The revision's name for it, or else the same text" }),
  previousId: id.nullable().meta({ description: 'The lot that passed its pieces on to this one' }),
  machine: z.string(),
  operator: z.string(),
  supplier: z.string(),
  sampling: z.object({
    mode: z.enum(SAMPLING_MODES),
    aql: z.string().nullable(),
    count: z.int().nullable().meta({ description: 'The fixed count that was asked for' }),
    every: z.int().nullable(),
    severity: z.enum(SEVERITIES).nullable().meta({ description: 'Of a plan of ISO 2859-1' }),
    sampleSize: z.int(),
    acceptNumber: z.int(),
  }),
  pieceCount: z.int(),
  nextNumber: z.int(),
  decision: z.enum(DECISION_KINDS).nullable().meta({ description: 'In force on the uninspected pieces' }),
  waiting: z.boolean().meta({ description: 'The uninspected pieces await a manager' }),
  barred: z.boolean().meta({ description: 'It takes no new pieces: it was scrapped, returned or voided' }),
  voided: signature.nullable(),
  author: person,
  createdAt: instant,
  closedBy: person.nullable(),
  closedAt: instant.nullable(),
  ...lotStanding.shape,
});
export type Lot = z.infer<typeof lot>;

export const lotsQuery = pageQuery.extend({
  number: identifier
    .optional()
    .meta({ description: 'This number in any case or keyboard layout, as a scanner gives it' }),
  partId: id.optional(),
  revisionId: id.optional(),
  status: z.enum(['open', 'closed', 'void']).optional(),
  awaits: z
    .enum(['inspection', 'closing'])
    .optional()
    .meta({ description: 'Open, with pieces left to measure, or with quantities that add up' }),
  mine: queryFlag.optional().meta({ description: 'The caller opened it, or inspected a piece of it' }),
});
export type LotsQuery = z.infer<typeof lotsQuery>;

export const switchingQuery = lotDetails.pick({ supplier: true, operation: true }).extend({ revisionId: id });
export type SwitchingQuery = z.infer<typeof switchingQuery>;

export const lotSwitching = z.object({
  state: z.enum(SWITCHING_STATES),
  because: z.array(lotReference).meta({ description: 'The rejected lots that brought this state about' }),
  acceptedInARow: z.int().meta({ description: 'Under tightened inspection; five return to normal' }),
  aql: z.string().nullable().meta({ description: "That of the series' latest lot" }),
});
export type LotSwitching = z.infer<typeof lotSwitching>;
