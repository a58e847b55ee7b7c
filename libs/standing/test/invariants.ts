// The eight invariants of docs/standing.md, stated against the oracle. The library is only ever the thing asked.
import type { PieceHistory, PieceRecord } from '../src';
import { type LotEvent, PLAN, type Row } from './events';
import type { ModelLot, ModelPiece, Rules } from './model-lot';
import { DEFECT, type Fact, factsIn, factsOf, isGone, isWhole, Oracle } from './oracle';
import type { Dice } from './random-histories';

export class Broken extends Error {
  constructor(
    readonly invariant: number,
    claim: string,
  ) {
    super(`Invariant ${invariant}: ${claim}`);
  }
}

export function must(invariant: number, claim: string, holds: boolean) {
  if (!holds) throw new Broken(invariant, claim);
}

type Snapshot = ModelLot['stored'];

export const openEntries = ({ queue }: Snapshot, pieceId: string | null) =>
  queue.filter((entry) => entry.pieceId === pieceId && entry.status === 'open').length;

export function checkState(oracle: Oracle, { history, standing: { state } }: ModelPiece) {
  must(5, 'a piece is void just when it was voided', (state === 'void') === oracle.isVoid(history));
  if (state === 'void') return;
  const ruling = oracle.rulings(history.id).at(-1);
  const { added, lost } = oracle.changes(history.id);
  must(
    2,
    'a piece waits just when its failures are not those decided on',
    (state === 'rejected') === (added || lost),
  );
  if (state === 'rejected') return;
  must(
    3,
    'scrap and return hold',
    isGone(ruling) ? state === ruling!.kind : state !== 'scrap' && state !== 'return',
  );
  if (isGone(ruling)) return;
  const accepted = state === 'good' || state === 'concession';
  must(1, 'a piece is accepted just when all is measured', accepted === oracle.isFinished(history));
  must(1, 'a conceded piece is not called good', state !== 'good' || ruling?.kind !== 'concession');
  if (state === 'rework' || state === 'concession') must(3, 'only a manager decides', ruling?.kind === state);
}

export function checkFirstVerdict({ history, standing: { first } }: ModelPiece) {
  const facts = factsOf(history);
  const failures = facts.filter(({ out }) => out);
  const upTo = (time: number) => facts.filter((fact) => fact.time <= time);
  const times = [...new Set(facts.map(({ time }) => time))].sort((a, b) => a - b);
  const wholeAt = times.find((time) => isWhole(upTo(time)));
  const inspection = upTo(wholeAt ?? Infinity);
  const isRemeasured = ({ key }: Fact) => key === DEFECT || inspection.some((fact) => fact.key === key);
  if (inspection.some(({ out }) => out))
    must(4, 'what failed first has failed at first', first?.verdict === 'fail');
  else if (wholeAt === undefined) must(4, 'an unfinished piece has no first verdict', first === undefined);
  else if (failures.every(isRemeasured))
    must(4, 'a later failure leaves a first pass', first?.verdict === 'pass');
}

export function checkGrounds(oracle: Oracle, rules: Rules, { history, standing: { state } }: ModelPiece) {
  const printed = rules.groundsOf(PLAN, history).flatMap(factsIn);
  const shows = (facts: Fact[]) => facts.some(({ out }) => out);
  if (state === 'good' || state === 'concession')
    must(5, 'the papers print all that accepted a piece', oracle.isFinished(history, printed));
  if (state === 'good') must(5, 'the papers print no failure for a good piece', !shows(printed));
  else if (state === 'concession') {
    const reworked = oracle.rulings(history.id).findLast(({ kind }) => kind === 'rework')?.sawText ?? [];
    const { facts, texts } = oracle.failures(history.id);
    const conceded = facts.filter((_, index) => !reworked.includes(texts[index]!));
    must(
      5,
      'the papers print what was conceded',
      conceded.every((fact) => printed.includes(fact)),
    );
  } else if (state !== 'incomplete')
    must(5, 'the papers print a failure for a failed piece', shows(printed) === shows(factsOf(history)));
}

export function checkLot(oracle: Oracle, stored: Snapshot) {
  const { lot, standing, size } = stored;
  const { quantities, outcome } = standing;
  const pieces = stored.pieces.filter(({ history }) => !oracle.isVoid(history));
  must(7, 'what waits is in the queue, once', openEntries(stored, null) === +lot.waiting);
  must(5, 'a void lot says so', (outcome === 'void') === lot.voided);
  if (lot.voided) return must(5, 'a void lot ships nothing', standing.shippable === 0 && !lot.waiting);

  const ruling = oracle.rulings(null).at(-1);
  const facts = pieces.map(({ history }) => factsOf(history));
  const defective = facts.filter((ofPiece) => ofPiece.some(({ out }) => out)).length;
  const checked = oracle.uninspected();
  const speaksAgainst = checked
    ? checked.doubted > 0
    : size.sampling.mode !== 'full' && defective > lot.acceptNumber;
  if (ruling) {
    const { added, lost } = oracle.changes(null);
    const changed = lost || (ruling.kind !== 'rework' && (added || ruling.quantity !== oracle.extent()));
    must(2, 'a lot waits just when what was decided on has changed', lot.waiting === changed);
    must(3, 'a decision on a lot holds', lot.decision === (changed ? null : ruling.kind));
  } else {
    must(6, 'a lot waits just when too many pieces have failed', lot.waiting === speaksAgainst);
    must(3, 'only a manager decides on a lot', lot.decision === null);
  }
  if (checked) {
    const listed = standing.coverage!.doubtedStretches.flatMap(({ from, to }) =>
      Array.from({ length: to - from + 1 }, (_, index) => from + index),
    );
    must(6, 'only pieces between good checks are accepted', quantities.acceptedBySample === checked.covered);
    must(
      6,
      'the pieces in doubt are named',
      listed.join() === (checked.doubted ? checked.doubtedNumbers.join() : ''),
    );
  } else if (quantities.acceptedBySample > 0) {
    const inspected = facts.filter((ofPiece) => isWhole(ofPiece) || ofPiece.some(({ out }) => out)).length;
    must(
      6,
      'only a whole sample with nothing against it accepts',
      !speaksAgainst && !ruling && inspected >= lot.sampleSize,
    );
  }

  const rest = size.quantity - pieces.length;
  const { pending, acceptedBySample, ...byState } = quantities;
  const fate = lot.decision === 'rework' ? null : lot.decision;
  const decided = fate ? (checked?.doubted ?? rest) : 0;
  must(5, 'a lot holds no more than its quantity', rest >= 0);
  must(
    5,
    'the rest is counted once',
    pending + acceptedBySample === rest - decided && (!!checked || pending * acceptedBySample === 0),
  );
  for (const [state, count] of Object.entries(byState)) {
    const own = pieces.filter(({ standing }) => standing.state === state).length;
    must(5, 'each piece is counted once', count === own + (state === fate ? decided : 0));
  }
  const ships = quantities.good + quantities.concession + acceptedBySample;
  const settled = !lot.waiting && ships + quantities.scrap + quantities.return === size.quantity;
  const told = !settled
    ? 'pending'
    : ships === size.quantity
      ? 'accepted'
      : ships
        ? 'partlyAccepted'
        : 'rejected';
  must(5, 'the outcome tells what may ship', outcome === told && standing.shippable === ships);
  must(5, 'failed pieces are counted', standing.defective === defective);
  must(5, 'a closed lot is settled', settled || !lot.closed);
}

/** What only a manager may do, judged before the oracle hears of the event. */
export function checkPermit(oracle: Oracle, event: LotEvent, before: Snapshot, after: Snapshot) {
  const lotRuling = oracle.rulings(null).at(-1);
  if (isGone(lotRuling) && before.size.sampling.mode !== 'interval')
    must(3, 'a scrapped lot takes no new piece', after.pieces.length === before.pieces.length);
  if (before.lot.closed)
    must(3, 'only a defect changes a closed lot', ['defect', 'reopen', 'close'].includes(event.type));
  const isMending = ['voidPiece', 'voidImport', 'voidLot', 'renumber'].includes(event.type);
  const touched = before.pieces.filter((piece, index) => piece !== after.pieces[index]);
  if (event.type === 'inspect' || event.type === 'import' || event.type === 'defect')
    for (const { history } of touched)
      must(
        3,
        'a scrapped piece takes no readings',
        !isGone(oracle.rulings(history.id).at(-1)) && !history.voided,
      );
  if (event.by === 'manager') return;
  if (event.type === 'resize')
    must(3, 'a decided lot is resized by a manager', !lotRuling && !before.lot.waiting);
  if (!isMending) return;
  if (event.type !== 'renumber')
    must(
      3,
      'a decided rest grows only by a manager',
      !before.lot.waiting && (lotRuling?.kind ?? 'rework') === 'rework',
    );
  for (const { history } of touched) {
    const hasFailed = history.records.flatMap(factsIn).some(({ out }) => out);
    must(
      3,
      'hiding a failure or a decision takes a manager',
      !hasFailed && oracle.rulings(history.id).length === 0,
    );
  }
}

const sameReading = (a: Fact, b: Fact) => a.key === b.key && a.value === b.value;
const samePlace = (a: Fact, b: Fact) => a.key === b.key && a.position === b.position;

const sentIn = ({ readings }: Pick<Row, 'readings'>) =>
  Object.entries(readings).flatMap(([key, values]) =>
    values.flatMap((value, index) =>
      value === '' ? [] : [{ key, position: index + 1, value: +value } as Fact],
    ),
  );

/** A list with a blank, or with a value for each position, says where its values belong. */
const isPlaced = (key: string, values: string[]) =>
  values.includes('') || values.length >= PLAN.find((item) => item.key === key)!.positions;

function checkRecord(piece: ModelPiece, row: Omit<Row, 'serial'>, record: PieceRecord, event: LotEvent) {
  const earlier = piece.history.records.find(({ id }) => id === record.supersedesId);
  const kept = earlier ? factsIn(earlier) : [];
  const stored = factsIn(record);
  const sent = sentIn(row);
  const isAt = (facts: Fact[]) => (a: Fact) => facts.some((b) => samePlace(a, b) && sameReading(a, b));
  must(8, 'a record has its author', record.authorId === event.by);
  if (event.type === 'correct') {
    must(
      8,
      'a correction says what and why',
      record.supersedesId === event.corrects && Boolean(record.reason),
    );
    must(8, 'a correction holds what was sent', sent.length === stored.length && sent.every(isAt(stored)));
    const clears = kept.some((a) => a.out && !stored.some((b) => b.out && samePlace(a, b)));
    return must(3, 'a cleared failure is shown', !clears || piece.standing.cleared);
  }
  const isKept = (a: Fact) => stored.some((b) => samePlace(a, b) && sameReading(a, b) && a.time === b.time);
  must(8, 'only a correction drops a reading', kept.every(isKept));
  must(
    8,
    'each reading sent is stored',
    sent.every((a) => stored.some((b) => sameReading(a, b))),
  );
  const added = stored.filter((a) => !kept.some((b) => samePlace(a, b)));
  must(
    1,
    'no reading is made up',
    added.length <= sent.length && added.every((a) => sent.some((b) => sameReading(a, b))),
  );
  if (row.measuredAt)
    must(
      4,
      'a reading has its time',
      added.every(({ time }) => time === Date.parse(row.measuredAt!)),
    );
  for (const fact of added) {
    if (fact.position > PLAN.find(({ key }) => key === fact.key)!.positions) continue;
    if (isPlaced(fact.key, row.readings[fact.key]!))
      must(1, 'a reading keeps its position', isAt(sent)(fact));
    else if (!row.continues)
      must(
        1,
        'a value sent again fills no other position',
        isAt(sent)(fact) || !kept.some((b) => sameReading(fact, b)),
      );
  }
}

export const rowsOf = (event: LotEvent): Omit<Row, 'serial'>[] =>
  event.type === 'import' ? event.rows : event.type === 'inspect' || event.type === 'correct' ? [event] : [];

export function checkAppending(event: LotEvent, before: Snapshot, after: Snapshot) {
  const lots = [before, after].map(({ decisions }) => ({ records: [], decisions }));
  const pairs = before.pieces.map(({ history }, index) => [history, after.pieces[index]!.history]);
  for (const [was, is] of [...pairs, lots]) {
    must(
      8,
      'records stay',
      was!.records.every((record, index) => is!.records[index] === record),
    );
    must(
      8,
      'decisions stay',
      was!.decisions.every(({ id }, index) => is!.decisions[index]?.id === id),
    );
  }
  for (const row of rowsOf(event)) {
    const piece = after.pieces.find(({ history }) => history.records.some(({ id }) => id === row.id))!;
    checkRecord(
      piece,
      row,
      piece.history.records.find(({ id }) => id === row.id)!,
      event,
    );
  }
}

/** An import's readings are known by their times, unless a correction has since moved or restated them. */
export function checkVoidedImport(rows: Row[], before: Snapshot, after: Snapshot) {
  for (const [index, { history }] of before.pieces.entries()) {
    const own = rows.filter((row) => history.records.some(({ id }) => id === row.id));
    const isCorrected = history.records.some(
      ({ id, kind }) => kind === 'correction' && !id.startsWith('restated'),
    );
    if (isCorrected || history.voided) continue;
    const expected = factsOf(history).filter(
      ({ time }) => !own.some((row) => Date.parse(row.measuredAt!) === time),
    );
    const texts = (facts: Fact[]) =>
      facts
        .map((fact) => JSON.stringify(fact))
        .sort()
        .join();
    const left = factsOf(after.pieces[index]!.history);
    must(8, 'voiding an import takes out its readings, and no others', texts(left) === texts(expected));
  }
}

/** Dated readings that came one after another, with nothing else happening to their piece. */
export interface Run {
  from: PieceHistory;
  rows: Omit<Row, 'serial'>[];
}

/** The limits of invariant 4, as docs/standing.md gives them. */
export function dependsOnArrival(row: Omit<Row, 'serial'>, piece: PieceHistory, conceded: boolean) {
  const failures = factsOf(piece).filter(({ out }) => out);
  return (
    row.measuredAt === undefined ||
    row.continues !== undefined ||
    Object.entries(row.readings).some(([key, values]) => !isPlaced(key, values)) ||
    (conceded && sentIn(row).some((a) => failures.some((b) => samePlace(a, b) && sameReading(a, b))))
  );
}

export function checkOrder(rules: Rules, dice: Dice, { from, rows }: Run, { standing }: ModelPiece) {
  const shuffled = rows.slice(0, -1).toSpliced(dice.below(rows.length - 1), 0, rows.at(-1)!);
  let history = from;
  for (const row of dice.percent(50) ? shuffled : rows.toReversed()) {
    const record = rules.nextRecord(
      PLAN,
      history,
      { ...row, authorId: 'inspector' },
      '2026-06-01T00:00:00.000Z',
    );
    history = { ...history, records: [...history.records, record] };
  }
  const { state, first } = rules.pieceStanding(PLAN, history);
  must(4, 'the state does not follow arrival', state === standing.state);
  must(
    4,
    'the first verdict does not follow arrival',
    first?.verdict === standing.first?.verdict && first?.at === standing.first?.at,
  );
}
