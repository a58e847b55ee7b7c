import {
  entryOf,
  type PieceRecord,
  type PieceState,
  type Refusal,
  unnumberedRefusal,
} from '@gearcheck/standing';
import type { Verdict } from '@gearcheck/tolerance/core';
import { type EntryRow, entryRow, hasNewReadings } from '../../shared/readings/entry-row';
import { serverNow } from '../../shared/server-clock';
import type { Draft } from './draft';
import { addressing } from './model/addressing';
import { firstVerdict } from './model/first-verdict';
import { type Objection, refusable } from './model/refusable';
import { foresee, submissionOf } from './model/submission';
import type { Submission } from './queue/queued-inspection';
import { faultOfGauges } from './use-gauges';
import type { SerialLookup } from './use-lot-pieces';
import type { Workbench } from './workbench';

/** Which piece is at the bench. Typing a reading changes none of it. */
export interface Addressee extends Pick<SerialLookup, 'known' | 'meant' | 'objection' | 'isNew'> {
  serial: string;
  /** The inspector has called it a new piece, though its serial reads like another under the other layout. */
  saidNew: boolean;
  /** The record that the readings will be added to. */
  continued?: PieceRecord;
  /** Why the lot takes no further piece. */
  noRoom?: Refusal;
}

/** Where a save would leave the piece. Only one that has records already is told its state. */
export interface Outcome {
  verdict: Verdict;
  state?: PieceState;
}

/** What would come of saving the draft now. */
export interface Prospect {
  outcome?: Outcome;
  objection?: Objection;
  hasReadings: boolean;
  /** A field holds something that does not count yet, and may turn out to fail. */
  inDoubt: boolean;
}

export const rowsOf = (
  { revision, settings }: Workbench,
  draft: Draft,
  continued?: PieceRecord,
): EntryRow[] =>
  revision.characteristics.map((item) =>
    entryRow(item, entryOf(settings, item.key), entryOf(draft.typed, item.key), continued),
  );

export function submissionFrom(workbench: Workbench, draft: Draft, piece: Addressee): Submission {
  const { serial, known, continued, saidNew } = piece;
  const particulars = {
    lotId: workbench.lot.id,
    note: draft.note?.trim() || undefined,
    members: draft.members,
    ...addressing(serial, known, continued, saidNew),
  };
  return submissionOf(rowsOf(workbench, draft, continued), particulars, known?.history);
}

function outcomeOfKnown(workbench: Workbench, draft: Draft, piece: Addressee): Outcome {
  const submission = submissionFrom(workbench, draft, piece);
  const { verdict, state, record } = foresee(
    workbench.revision.characteristics,
    submission,
    serverNow().toISOString(),
  );
  return record.kind === 'initial' ? { verdict } : { verdict, state };
}

export function prospectOf(workbench: Workbench, draft: Draft, piece: Addressee): Prospect {
  const { lot, revision, gauges } = workbench;
  const { serial, known, continued } = piece;
  const rows = rowsOf(workbench, draft, continued);
  const preview = refusable(() =>
    known
      ? outcomeOfKnown(workbench, draft, piece)
      : { verdict: firstVerdict(revision.characteristics, rows) },
  );
  const hasReadings = rows.some(hasNewReadings);
  const needsPlace = !serial || (piece.isNew && !piece.meant);
  return {
    outcome: preview.value,
    objection:
      piece.objection ??
      (needsPlace ? piece.noRoom : undefined) ??
      (serial || !hasReadings ? undefined : unnumberedRefusal(lot.sampling)) ??
      faultOfGauges(gauges, rows) ??
      preview.objection,
    hasReadings,
    inDoubt: rows.some(({ fields }) => fields.some(({ error, queried }) => error ?? queried)),
  };
}
