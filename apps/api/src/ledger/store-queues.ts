import { awaitsManager, failuresOf, isVoid, openFailures, queueOf } from '@gearcheck/standing';
import { v7 as timeOrderedId } from 'uuid';
import type { QueuedSubject } from './load-queue';
import type { LockedLot } from './locked-lot';
import type { StoredNonconformance, StoredPiece } from './stored';

export function pieceSubject(piece: StoredPiece): QueuedSubject {
  const { nonconformances, decisions } = piece;
  const voided = isVoid(piece);
  const failures = voided ? [] : failuresOf(piece);
  return { nonconformances, decisions, failures, waiting: awaitsManager(piece, failures), voided };
}

interface Matter {
  /** Null for the lot's own. */
  pieceId: string | null;
  subject: QueuedSubject;
}

export interface Opening {
  id: string;
  pieceId: string | null;
  inspectionId: string | null;
  openedAt: string;
}

export async function openNonconformances(
  { client, id }: LockedLot,
  openings: Opening[],
): Promise<(StoredNonconformance & Pick<Opening, 'pieceId'>)[]> {
  if (openings.length === 0) return [];
  const { rows } = await client.query<StoredNonconformance & Pick<Opening, 'pieceId'>>(
    `INSERT INTO nonconformances (id, lot_id, piece_id, inspection_id, opened_at)
     SELECT id, $1, "pieceId", "inspectionId", "openedAt"
     FROM json_to_recordset($2) AS (id uuid, "pieceId" uuid, "inspectionId" uuid, "openedAt" timestamptz)
     RETURNING id, number, status, inspection_id AS "inspectionId", piece_id AS "pieceId"`,
    [id, JSON.stringify(openings)],
  );
  return rows;
}

async function update({ client }: LockedLot, changed: StoredNonconformance[]): Promise<void> {
  if (changed.length === 0) return;
  await client.query(
    `UPDATE nonconformances n SET status = c.status, inspection_id = c."inspectionId"
     FROM json_to_recordset($1) AS c (id uuid, status text, "inspectionId" uuid) WHERE n.id = c.id`,
    [JSON.stringify(changed)],
  );
}

/** Brings the subject's own list into step, and says what must be written. */
function changesOf({ pieceId, subject }: Matter): { changed: StoredNonconformance[]; opened: Opening[] } {
  const queue = queueOf(subject);
  const last = openFailures(subject)
    .toSorted((a, b) => Date.parse(a.measuredAt) - Date.parse(b.measuredAt))
    .at(-1);
  const failedId = pieceId && last ? last.recordId : null;
  const changed: StoredNonconformance[] = [];
  for (const item of subject.nonconformances) {
    const { status } = queue.changed.find(({ id }) => id === item.id) ?? item;
    const inspectionId = status === 'open' && failedId ? failedId : item.inspectionId;
    if (status === item.status && inspectionId === item.inspectionId) continue;
    item.status = status;
    item.inspectionId = inspectionId;
    changed.push(item);
  }
  if (!queue.needsNew) return { changed, opened: [] };
  const openedAt = last?.measuredAt ?? new Date().toISOString();
  return { changed, opened: [{ id: timeOrderedId(), pieceId, inspectionId: failedId, openedAt }] };
}

/** Puts what awaits a manager in the queue, and takes out what no longer does. */
export async function storeQueues(lot: LockedLot, matters: Matter[]): Promise<void> {
  const changes = matters.map(changesOf);
  const changed = changes.flatMap((change) => change.changed);
  const ended = changed.filter(({ status }) => status !== 'open');
  const open = changed.filter(({ status }) => status === 'open');
  // In this order, since an index allows a piece one open nonconformance and is checked row by row.
  await update(lot, ended);
  await update(lot, open);
  const subjects = new Map(matters.map(({ pieceId, subject }) => [pieceId, subject]));
  const openings = changes.flatMap(({ opened }) => opened);
  for (const { pieceId, ...opened } of await openNonconformances(lot, openings))
    subjects.get(pieceId)?.nonconformances.push(opened);
}
