// How typed and queued inspections get stored. An import composes the same records while it rehearses its file.
import { assertNotVoid } from '@gearcheck/standing';
import type { Ledger } from '../ledger/ledger.service';
import type { LockedLot } from '../ledger/locked-lot';
import { storePieces } from '../ledger/store-pieces';
import type { PlacedRecord, StoredPiece } from '../ledger/stored';
import type { LotRevision } from '../parts/released-revisions.service';
import type { Queryable } from '../platform/database/database.service';
import { isRefusal } from '../platform/http/problem';
import { composeRecord } from './compose-record';
import { GaugeCheck } from './gauge-check';
import { LotRoster, newPiece } from './lot-roster';
import { nameInRecord } from './name-members';
import { earlierId, namesMembers, type Submission } from './submission';

/**
 * The usual save, a new piece that has not failed, in one statement and so with no transaction around it. For any
 * other submission it stores nothing and answers nothing: `recordAll` then deals with it, or says why not.
 */
export async function recordUsual(
  ledger: Ledger,
  pool: Queryable,
  lotId: string,
  revision: LotRevision,
  submission: Submission,
): Promise<PlacedRecord | undefined> {
  if (earlierId(submission) || namesMembers(submission)) return undefined;
  const place = { lotId, revisionId: revision.id, operation: revision.operation };
  try {
    // The statement numbers a piece that has no serial.
    const piece = newPiece({ serial: submission.piece ?? '', ...place });
    const record = composeRecord(revision, piece, submission, new Date());
    if (record.verdict === 'fail') return undefined;
    await new GaugeCheck(pool).check(submission, piece, record);
    piece.records.push(record);
    const serial = await ledger.append({ revision, piece, serial: submission.piece });
    return serial === undefined ? undefined : { record, serial, ...place };
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** Judges and stores submissions in order. The caller has asked whether the lot is open to them. */
export async function recordAll(lot: LockedLot, submissions: Submission[]): Promise<PlacedRecord[]> {
  assertNotVoid(lot);
  const roster = await LotRoster.load(lot, submissions);
  const gauges = new GaugeCheck(lot.client);
  const now = new Date();
  const touched = new Set<StoredPiece>();
  const placed: PlacedRecord[] = [];
  for (const submission of submissions) {
    const piece = await roster.pieceFor(submission);
    const record = composeRecord(lot.revision, piece, submission, now);
    await gauges.check(submission, piece, record);
    piece.records.push(record);
    touched.add(piece);
    const { serial, lotId, revisionId, operation } = piece;
    placed.push({ record, serial, lotId, revisionId, operation });
  }
  const added = placed.map(({ record }) => record);
  await storePieces(lot, [...touched], added);
  for (const [index, record] of added.entries()) {
    const members = submissions[index]?.members;
    if (members) await nameInRecord(lot, record, members);
  }
  return placed;
}
