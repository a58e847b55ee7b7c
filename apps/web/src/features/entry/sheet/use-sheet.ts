import type { AwaitedPieces } from '@gearcheck/contracts';
import { matchKey } from '@gearcheck/standing';
import { useMemo, useState } from 'react';
import { hasNewReadings } from '../../../shared/readings/entry-row';
import { useSession } from '../../../shared/session';
import { useKept } from '../../../shared/kept-store';
import { useWording } from '../../../shared/wording';
import { addressing } from '../model/addressing';
import type { Submission } from '../queue/queued-inspection';
import { submissionOf } from '../model/submission';
import type { Workbench } from '../workbench';
import { columnsOf } from './columns';
import { type JudgedRow, judgeWith } from './judge-row';
import type { Grid } from './moves';
import type { ListedPiece } from './piece-cells';
import { type Drafts, roomForChecks, rosterOf, type Row, type RowDraft, sheetRows, withRows } from './rows';

export const SHOWN = ['all', 'failed', 'unfinished'] as const;

export interface Filter {
  search: string;
  shown: (typeof SHOWN)[number];
}

export interface SheetModel extends Grid {
  drafts: Drafts;
  /** The rows that are on their way into the queue. */
  saving: ReadonlySet<string>;
  /** The unfiltered rows, with at least this many empty ones if the lot has room. */
  withSpare: (count: number) => Row[];
  change: (rows: Record<string, RowDraft | undefined>) => void;
  /** False when some row did not reach the queue, and is still typed. */
  save: (rows: Row[]) => Promise<boolean>;
}

const NO_DRAFTS: Drafts = {};
const NONE: ReadonlySet<string> = new Set();
const SAVED_AT_ONCE = 25;

/** A typed row is never hidden, since it is saved with the rest. */
function isShown({ piece, draft, serial }: Row, search: string, shown: Filter['shown']): boolean {
  if (draft) return true;
  if (search && !matchKey(serial).includes(search)) return false;
  if (shown === 'unfinished') return !piece || piece.state === 'incomplete' || piece.state === 'rework';
  if (shown === 'all') return true;
  return (
    piece?.state === 'rejected' || (piece?.stored?.records.some(({ verdict }) => verdict === 'fail') ?? false)
  );
}

export function rowSubmission(
  lotId: string,
  { serial, piece, draft }: Row,
  { entries }: JudgedRow,
): Submission {
  const known = piece?.known();
  const address = addressing(serial.trim(), known, known?.open, draft?.saidNew === serial.trim());
  return submissionOf(entries.filter(hasNewReadings), { lotId, ...address }, known?.history);
}

/** The sheet's rows, and what is typed into them. */
export function useSheet(
  workbench: Workbench,
  pieces: ListedPiece[],
  awaited: AwaitedPieces,
  { search, shown }: Filter,
  enters: boolean,
): SheetModel {
  const { lot, revision, settings } = workbench;
  const { quantity, toInspect, coverage, decision, pieceCount } = lot;
  const plan = revision.characteristics;
  const { groups } = useWording();
  const { user } = useSession();
  const [drafts, setDrafts] = useKept(`sheet.${user.id}.${lot.id}.${lot.operation}`, NO_DRAFTS);
  const [saving, setSaving] = useState(NONE);
  const columns = useMemo(() => columnsOf(groups(plan).flatMap(({ items }) => items)), [groups, plan]);
  const judge = useMemo(() => judgeWith(plan, columns, settings), [plan, columns, settings]);
  const roster = useMemo(() => rosterOf(pieces), [pieces]);
  const barred = lot.barred || !enters;
  const room = useMemo(
    () => roomForChecks({ quantity, toInspect, barred, awaited }, { coverage, decision, pieceCount }),
    [quantity, toInspect, barred, awaited, coverage, decision, pieceCount],
  );
  const rows = useMemo(() => {
    // A row that has reached the queue is shown as its piece.
    const typed = Object.entries(drafts).filter(
      ([id, { serial }]) => !saving.has(id) || !roster.byKey.has(matchKey(serial)),
    );
    const key = matchKey(search);
    return sheetRows(roster, Object.fromEntries(typed), room).filter((row) => isShown(row, key, shown));
  }, [roster, drafts, saving, room, search, shown]);

  const change: SheetModel['change'] = (changed) =>
    setDrafts((now) => {
      const next = withRows(now, changed);
      return Object.keys(next).length > 0 ? next : NO_DRAFTS;
    });

  // A row leaves the device's drafts only once it is in the queue, so a reload on the way loses nothing.
  const save: SheetModel['save'] = async (typed) => {
    const items = typed.map((row) => ({ id: row.id, submission: rowSubmission(lot.id, row, judge(row)) }));
    let isWhole = true;
    while (items.length > 0) {
      setSaving(new Set(items.map(({ id }) => id)));
      const batch = items.splice(0, SAVED_AT_ONCE);
      const results = await Promise.allSettled(batch.map(({ submission }) => workbench.save(submission)));
      const queued = batch.filter((_, at) => results[at]?.status === 'fulfilled');
      isWhole &&= queued.length === batch.length;
      change(Object.fromEntries(queued.map(({ id }) => [id, undefined])));
    }
    setSaving(NONE);
    return isWhole;
  };

  const withSpare = (count: number): Row[] => sheetRows(roster, drafts, room, count);
  return { rows, columns, judge, drafts, saving, withSpare, change, save };
}
