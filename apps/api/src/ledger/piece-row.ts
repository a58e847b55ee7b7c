import {
  clearingRecords,
  type InspectionPlan,
  matchKey,
  pieceStanding,
  presentationsOf,
} from '@gearcheck/standing';
import type { StoredPiece } from './stored';

/** The columns of `pieces` that cache the library's answers. */
export const CACHED_COLUMNS = [
  'state',
  'evidence',
  'failures',
  'standing_ids',
  'cleared_by',
  'latest_inspection_id',
  'latest_at',
  'first_inspection_id',
  'first_verdict',
  'first_at',
  'first_inspector_id',
  'first_failures',
  'reworked',
  'cause_id',
] as const;

type PieceRow = Record<
  (typeof CACHED_COLUMNS)[number] | 'id' | 'serial' | 'serial_key' | 'ordinal',
  unknown
> &
  Pick<StoredPiece, 'state'>;

export function pieceRow(plan: InspectionPlan, piece: StoredPiece): PieceRow {
  const { state, evidence, failures, cleared, latest, first, reworked, causeId } = pieceStanding(plan, piece);
  return {
    id: piece.id,
    serial: piece.serial,
    serial_key: matchKey(piece.serial),
    ordinal: piece.ordinal,
    state,
    evidence,
    failures,
    standing_ids: presentationsOf(piece).map(({ id }) => id),
    cleared_by: cleared ? clearingRecords(piece).map(({ id }) => id) : [],
    latest_inspection_id: latest.id,
    latest_at: latest.measuredAt,
    first_inspection_id: first?.recordId,
    first_verdict: first?.verdict,
    first_at: first?.at,
    first_inspector_id: first?.inspectorId,
    first_failures: first?.failures ?? [],
    reworked,
    cause_id: causeId,
  };
}
