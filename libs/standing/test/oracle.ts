// What the raw events say of a lot, worked out with nothing from the library. All that it takes from the lot is
// the records as they were stored, which `invariants.ts` checks against the events that brought them.
import type { DecisionKind, PieceHistory, PieceRecord } from '../src';
import { type LotEvent, PLAN } from './events';
import type { ModelLot } from './model-lot';

export interface Fact {
  key: string;
  position: number;
  value: number;
  time: number;
  attempt: number;
  out: boolean;
}

export interface Ruling {
  nonconformanceId: string;
  kind: DecisionKind;
  /** The failures that its author had before them. */
  saw: Fact[];
  sawText: string[];
  /** The presentations that were there, or the lot's quantity. */
  attempts: Set<number>;
  quantity: number;
}

export const DEFECT = 'defect';

const LIMITS = new Map(
  PLAN.map(({ key, lower, upper }) => [key, [+(lower ?? -Infinity), +(upper ?? Infinity)]]),
);

/** The values have four decimals at most, so floats order them correctly. */
function isOut(key: string, value: number) {
  const [lower, upper] = LIMITS.get(key)!;
  return value < lower! || value > upper!;
}

const factsByRecord = new WeakMap<PieceRecord, Fact[]>();

export function factsIn(record: PieceRecord): Fact[] {
  const { attempt } = record;
  const facts =
    factsByRecord.get(record) ??
    (record.kind === 'defect'
      ? [{ key: DEFECT, position: 1, value: 0, time: Date.parse(record.measuredAt), attempt, out: true }]
      : record.readings.map(({ key, position, value, measuredAt }) => ({
          key,
          position,
          value: +value,
          time: Date.parse(measuredAt),
          attempt,
          out: isOut(key, +value),
        })));
  factsByRecord.set(record, facts);
  return facts;
}

/** The records that nothing has superseded or voided. */
export function currentRecords({ records, voidedRecordIds }: PieceHistory): PieceRecord[] {
  const live = records.filter(({ id }) => !voidedRecordIds.includes(id));
  return live.filter(({ id }) => !live.some(({ supersedesId }) => supersedesId === id));
}

const factsByPiece = new WeakMap<PieceHistory, Fact[]>();

export function factsOf(piece: PieceHistory): Fact[] {
  if (!factsByPiece.has(piece)) factsByPiece.set(piece, currentRecords(piece).flatMap(factsIn));
  return factsByPiece.get(piece)!;
}

const hasAllPositions = (facts: Fact[], key: string) =>
  (key === 'sizeOverRollers' || key === 'span' ? [1, 2, 3] : [1]).every((position) =>
    facts.some((fact) => fact.key === key && fact.position === position),
  );

export const isWhole = (facts: Fact[]) =>
  hasAllPositions(facts, 'runout') &&
  (hasAllPositions(facts, 'sizeOverRollers') || hasAllPositions(facts, 'span'));

export const isGone = (ruling: Ruling | undefined) => ruling?.kind === 'scrap' || ruling?.kind === 'return';

const LOT = 'lot';

export class Oracle {
  /** By piece, and for the lot: the decisions that were neither withdrawn nor made anew, oldest first. */
  private readonly decided = new Map<string, Ruling[]>();
  private readonly voidedPieces = new Set<string>();
  private lotIsVoid = false;

  constructor(private readonly lot: ModelLot) {}

  rulings = (pieceId: string | null) => this.decided.get(pieceId ?? LOT) ?? [];

  isVoid = (piece: PieceHistory) =>
    this.lotIsVoid ||
    this.voidedPieces.has(piece.id) ||
    piece.voidedRecordIds.length === piece.records.length;

  failures(pieceId: string | null): { facts: Fact[]; texts: string[] } {
    const facts: Fact[] = [];
    const texts: string[] = [];
    for (const { history } of this.lot.stored.pieces) {
      if ((pieceId !== null && history.id !== pieceId) || this.isVoid(history)) continue;
      for (const fact of factsOf(history).filter(({ out }) => out)) {
        facts.push(fact);
        texts.push(`${history.id} ${fact.attempt} ${fact.key} ${fact.position} ${fact.value} ${fact.time}`);
      }
    }
    return { facts, texts };
  }

  /** Under checks at intervals, goes through the uninspected pieces one by one. */
  uninspected() {
    const { size, pieces } = this.lot.stored;
    if (size.sampling.mode !== 'interval') return undefined;
    const { every } = size.sampling;
    const live = pieces.map(({ history }) => history).filter((piece) => !this.isVoid(piece));
    const numbers = Array.from({ length: size.quantity }, (_, index) => index + 1);
    const at = (n: number) => live.find(({ serial }) => serial === String(n));
    const failed = (piece?: PieceHistory) => !!piece && factsOf(piece).some(({ out }) => out);
    const good = (n: number) => !!at(n) && !failed(at(n)) && isWhole(factsOf(at(n)!));
    const planned = (n: number) => n === 1 || n === size.quantity || n % every === 0;
    const strays = live.filter(({ serial }) => !numbers.some((n) => String(n) === serial));
    const free = numbers.filter((n) => !at(n));
    const doubted = free.filter(
      (n) =>
        strays.some(failed) ||
        numbers.some(
          (f) => f > n && failed(at(f)) && !numbers.some((c) => c > n && c < f && planned(c) && good(c)),
        ),
    );
    const stops = numbers.filter((n) => at(n) || planned(n));
    const covered = free.filter(
      (n) => !doubted.includes(n) && good(stops.findLast((c) => c <= n)!) && good(stops.find((c) => c >= n)!),
    );
    return {
      doubted: Math.max(0, doubted.length - Math.max(0, strays.length - covered.length)),
      covered: Math.max(0, covered.length - strays.length),
      doubtedNumbers: doubted,
    };
  }

  extent = () => this.uninspected()?.doubted ?? this.lot.stored.size.quantity;

  /** Takes note of an event that was accepted. */
  note(event: LotEvent) {
    const { queue } = this.lot.stored;
    if (event.type === 'voidPiece') this.voidedPieces.add(event.pieceId);
    if (event.type === 'voidLot') this.lotIsVoid = true;
    if (event.type !== 'decide' && event.type !== 'writeOff' && event.type !== 'withdraw') return;

    const { id, pieceId } = queue.findLast((entry) =>
      event.type === 'writeOff' ? entry.pieceId === event.pieceId : entry.id === event.nonconformanceId,
    )!;
    const earlier = this.rulings(pieceId);
    if (event.type === 'withdraw') return void this.decided.set(pieceId ?? LOT, earlier.slice(0, -1));
    const { facts, texts } = this.failures(pieceId);
    const records = pieceId ? this.lot.piece(pieceId).history.records : [];
    this.decided.set(pieceId ?? LOT, [
      ...earlier.filter(({ nonconformanceId }) => nonconformanceId !== id),
      {
        nonconformanceId: id,
        kind: event.kind,
        saw: facts,
        sawText: texts,
        attempts: new Set(records.map(({ attempt }) => attempt)),
        quantity: this.extent(),
      },
    ]);
  }

  /** How the present failures differ from those that the last decision's author saw. */
  changes(pieceId: string | null) {
    const { texts } = this.failures(pieceId);
    const saw = this.rulings(pieceId).at(-1)?.sawText ?? [];
    return {
      added: texts.some((text) => !saw.includes(text)),
      lost: saw.some((text) => !texts.includes(text)),
    };
  }

  /** Whether all was measured that the plan asks for, and after a rework all that failed, later than it failed. */
  isFinished(piece: PieceHistory, facts = factsOf(piece)) {
    const rework = this.rulings(piece.id).findLast(({ kind }) => kind === 'rework');
    if (!rework) return isWhole(facts);
    const since = facts.filter(
      ({ attempt, time }) =>
        !rework.attempts.has(attempt) && rework.saw.every((failure) => failure.time < time),
    );
    return isWhole(since) && rework.saw.every(({ key }) => key === DEFECT || hasAllPositions(since, key));
  }
}
