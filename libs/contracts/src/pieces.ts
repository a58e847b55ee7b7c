import { z } from 'zod';
import { amendment, reasoned } from './amendments';
import { day, id, identifier, instant, optionalName, pageOf, pageQuery, person, queryFlag } from './common';
import { DECISION_KINDS, FAILURE_DIRECTIONS, PIECE_STATES } from './constants';
import { inspection } from './inspections';
import { lot, lotReference } from './lots';
import { partReference, revisionReference } from './parts';
import { limits, featureReference } from './plans';

/** Shared by the list of pieces, the reports and the exports, so that a figure opens exactly its records. */
export const pieceFilter = z
  .object({
    from: day.meta({ description: 'Plant-local, inclusive; by the first complete inspection' }),
    to: day,
    partId: id,
    revisionId: id,
    lotId: id,
    machine: optionalName.meta({ description: 'Empty selects lots without one' }),
    operator: optionalName,
    operation: optionalName,
    supplier: optionalName,
    inspectorId: id,
    causeId: id,
    firstVerdict: z.enum(['pass', 'fail']),
    state: z.enum(PIECE_STATES).meta({ description: 'Void pieces are listed only when asked for' }),
    reworked: queryFlag,
    defective: queryFlag.meta({ description: 'It has failed, at first or later' }),
    cleared: queryFlag.meta({ description: 'A correction has cleared a failure' }),
    key: identifier.meta({ description: 'A characteristic that failed at first' }),
    keyName: optionalName.meta({ description: "With `key`: that characteristic's name, or empty for none" }),
    direction: z.enum(FAILURE_DIRECTIONS),
  })
  .partial();
export type PieceFilter = z.infer<typeof pieceFilter>;

export const piecesQuery = pieceFilter.extend({
  ...pageQuery.shape,
  serial: identifier.optional().meta({ description: 'The whole serial number; q matches its beginning' }),
});
export type PiecesQuery = z.infer<typeof piecesQuery>;

export const lotPiecesQuery = piecesQuery.pick({ q: true, page: true, pageSize: true }).extend({
  serial: identifier.optional().meta({ description: 'The pieces that this typed serial number may mean' }),
  eitherLayout: queryFlag
    .optional()
    .meta({ description: 'With `serial`: also under the other keyboard layout' }),
});
export type LotPiecesQuery = z.infer<typeof lotPiecesQuery>;

export const pieceSummary = z.object({
  id,
  serial: z.string(),
  ordinal: z.int(),
  lot: lotReference,
  part: partReference,
  revision: revisionReference,
  state: z.enum(PIECE_STATES),
  reworked: z.boolean(),
  cleared: z.boolean().meta({ description: 'A correction has cleared a failure' }),
  latestInspectionId: id,
  latestAt: instant,
  firstVerdict: z.enum(['pass', 'fail']).nullable(),
  firstAt: instant.nullable(),
  inspector: person.nullable(),
  firstFailures: z.array(
    z.object({
      key: z.string(),
      name: z.string().optional(),
      feature: featureReference,
      direction: z.enum(FAILURE_DIRECTIONS),
    }),
  ),
});
export type PieceSummary = z.infer<typeof pieceSummary>;

const failure = z.object({
  pieceId: id,
  recordId: id,
  attempt: z.int(),
  key: z.string(),
  position: z.int(),
  value: z.string(),
  ...limits,
  measuredAt: instant,
});

/** With the piece's records, all that `libs/standing` needs to know of it. */
const history = {
  decisions: z.array(
    z.object({
      id,
      nonconformanceId: id,
      kind: z.enum(DECISION_KINDS),
      causeId: id,
      seen: z.array(failure),
      extent: z.int(),
      withdrawn: z.boolean(),
    }),
  ),
  voidedRecordIds: z.array(id),
};

export const piece = pieceSummary.extend({
  ...history,
  amendments: z.array(amendment),
  movedTo: id.nullable().meta({ description: 'The piece that its readings were carried to' }),
  inspections: z.array(inspection).meta({ description: 'Oldest first, superseded ones included' }),
});
export type Piece = z.infer<typeof piece>;

export const renumbering = reasoned.extend({ serial: identifier });
export type Renumbering = z.infer<typeof renumbering>;

export const pieceMove = reasoned.extend({
  lotId: id,
  serial: identifier
    .nullable()
    .optional()
    .meta({ description: "By default its own; null for the lot's next number" }),
});
export type PieceMove = z.infer<typeof pieceMove>;

const lotPiece = pieceSummary.extend({
  ...history,
  latest: inspection,
  others: z.array(inspection).meta({ description: 'Its other records, oldest first' }),
});
export type LotPiece = z.infer<typeof lotPiece>;

/** The lot's counters are read before its pieces, so they never count a piece that the list has missed. */
export const lotPieces = pageOf(lotPiece).extend(lot.pick({ pieceCount: true, nextNumber: true }).shape);
export type LotPieces = z.infer<typeof lotPieces>;
