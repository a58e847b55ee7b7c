import type { InspectionRequest } from '@gearcheck/contracts';
import {
  emptyHistory,
  entryOf,
  type InspectionPlan,
  nextRecord,
  type Offer,
  type PieceHistory,
  type PieceRecord,
  type PieceState,
  pieceStanding,
} from '@gearcheck/standing';
import { acceptanceLimits, type Verdict } from '@gearcheck/tolerance/core';
import { type EntryRow, hasNewReadings, rowValues } from '../../../shared/readings/entry-row';
import { adjustmentFrom } from '../../../shared/standing';
import type { Submission } from '../queue/queued-inspection';

/** All of a request that is not its readings. */
export type Particulars = Omit<InspectionRequest, 'readings' | 'series' | 'gauges' | 'setups'>;

function byKey<T>(rows: EntryRow[], pick: (row: EntryRow) => T | undefined): Record<string, T> {
  return Object.fromEntries(
    rows.flatMap((row) => {
      const picked = pick(row);
      return picked === undefined ? [] : [[row.characteristic.key, picked]];
    }),
  );
}

export function submissionOf(rows: EntryRow[], particulars: Particulars, history?: PieceHistory): Submission {
  const measured = rows.filter(hasNewReadings);
  return {
    request: {
      ...particulars,
      readings: byKey(measured, (row) => (row.typing.series ? undefined : rowValues(row))),
      series: byKey(measured, ({ typing }) => typing.series?.raw),
      gauges: byKey(measured, ({ bench }) => bench.gaugeId),
      setups: byKey(measured, ({ bench, earlier }) =>
        earlier.length > 0 ? undefined : bench.adjusted?.setup,
      ),
    },
    readings: byKey(measured, (row) => {
      const { nominal, setup } = row.characteristic;
      return { values: rowValues(row), terms: { nominal, setup, ...acceptanceLimits(row.characteristic) } };
    }),
    history,
  };
}

/** Whether the plan has every characteristic that the request measures. Under one that lacks some, they would be dropped. */
export const checksAllOf = (
  plan: readonly { key: string }[],
  { readings, series }: InspectionRequest,
): boolean => Object.keys({ ...readings, ...series }).every((key) => plan.some((item) => item.key === key));

/** What the server will make of the request, with its series computed and its set-ups turned into limits. */
function offerOf(plan: InspectionPlan, { request, readings }: Submission): Omit<Offer, 'id' | 'authorId'> {
  const computed = Object.keys(request.series ?? {}).map(
    (key) => [key, entryOf(readings, key)?.values.slice(-1) ?? []] as const,
  );
  const adjusted = plan.flatMap((item) => {
    const terms = entryOf(request.setups, item.key) && entryOf(readings, item.key)?.terms;
    return terms ? [[item.key, adjustmentFrom(item, terms)] as const] : [];
  });
  return {
    ...request,
    readings: { ...request.readings, ...Object.fromEntries(computed) },
    adjustments: Object.fromEntries(adjusted),
  };
}

/** A piece just after a record. */
export interface Sequel {
  record: PieceRecord;
  history: PieceHistory;
  state: PieceState;
  /** The record's own, except that good readings put no PASS on a piece that they do not make good. */
  verdict: Verdict;
}

export function sequelOf(
  plan: InspectionPlan,
  before: PieceHistory | undefined,
  record: PieceRecord,
): Sequel {
  const piece = before ?? emptyHistory(record.id, '');
  const history = { ...piece, records: [...piece.records, record] };
  const { state } = pieceStanding(plan, history);
  const unproven = record.verdict === 'pass' && state !== 'good' && state !== 'concession';
  if (state === 'rejected') return { record, history, state, verdict: 'fail' };
  return { record, history, state, verdict: unproven ? 'incomplete' : record.verdict };
}

/** What a save will come to. It throws what the server would refuse it with. */
export function foresee(plan: InspectionPlan, submission: Submission, now: string, id = ''): Sequel {
  const piece = submission.history ?? emptyHistory(id, submission.request.piece ?? '');
  const offer = { ...offerOf(plan, submission), id, authorId: '' };
  return sequelOf(plan, piece, nextRecord(plan, piece, offer, now));
}
