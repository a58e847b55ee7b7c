import { singleSamplingPlan, zeroAcceptancePlan } from '@gearcheck/quality';
import { InputError } from '@gearcheck/tolerance/core';
import * as library from '../src';
import {
  type Decision,
  type DecisionKind,
  type InspectionPlan,
  type LotMatter,
  type LotRules,
  type LotStanding,
  type Nonconformance,
  type PieceHistory,
  type PieceRecord,
  type PieceStanding,
  Refusal,
  type Subject,
} from '../src';
import { type LotEvent, PLAN, REASON, type Row, type Size } from './events';

/** The library, or a variant of it with a fault put back. */
export type Rules = typeof library;

export interface ModelPiece {
  history: PieceHistory;
  standing: PieceStanding;
}

/** `pieceId` is null for the lot's own. */
export type QueueEntry = Nonconformance & { pieceId: string | null };

interface Stored {
  size: Size;
  lot: LotRules & LotMatter;
  standing: LotStanding;
  pieces: ModelPiece[];
  queue: QueueEntry[];
  decisions: Decision[];
  imports: { id: string; recordIds: string[]; voided: boolean }[];
  serialNumber: number;
}

function figuresOf({ quantity, sampling }: Size) {
  if (sampling.mode === 'aql') return singleSamplingPlan(quantity, sampling.aql, sampling.severity);
  if (sampling.mode === 'zero') return zeroAcceptancePlan(quantity, sampling.aql);
  if (sampling.mode === 'count')
    return { sampleSize: Math.min(sampling.count, quantity), acceptNumber: sampling.acceptNumber };
  if (sampling.mode === 'full') return { sampleSize: quantity, acceptNumber: 0 };
  return {
    sampleSize: library.plannedChecks(quantity, sampling.every),
    acceptNumber: 0,
    every: sampling.every,
  };
}

const samplingOf = (size: Size) => ({
  quantity: size.quantity,
  sampling: size.sampling.mode,
  every: null,
  ...figuresOf(size),
});

const withdrawn = (decisions: Decision[], decision: Decision) =>
  decisions.map((item) => (item === decision ? { ...item, withdrawn: true } : item));

/** A lot in memory. Like the API it loads, asks the library and stores, and has no rule of its own. */
export class ModelLot {
  /** Its members are replaced and never changed, so a shallow copy is a snapshot. */
  stored: Stored;

  constructor(
    size: Size,
    readonly rules: Rules = library,
    readonly plan: InspectionPlan = PLAN,
  ) {
    const lot = { number: 'L', closed: false, voided: false, ...samplingOf(size) };
    this.stored = { size, lot, pieces: [], queue: [], decisions: [], imports: [], serialNumber: 0 } as any;
    this.settleLot();
  }

  /** Answers the refusal's code if the event is refused, which leaves no trace. */
  apply(event: LotEvent): string | undefined {
    const before = { ...this.stored };
    try {
      this.perform(event);
      this.settleLot();
      return undefined;
    } catch (error) {
      this.stored = before;
      if (error instanceof Refusal || error instanceof InputError) return error.code;
      throw error;
    }
  }

  piece = (id: string) => this.stored.pieces.find(({ history }) => history.id === id)!;

  get livePieces() {
    return this.stored.pieces.filter(({ standing }) => standing.state !== 'void');
  }

  /** Later than any time that an event names, and later at each asking. */
  private now = () => new Date(Date.UTC(2026, 0, 1) + ++this.stored.serialNumber * 1000).toISOString();

  private newId = (prefix: string) => `${prefix}${++this.stored.serialNumber}`;

  private perform(event: LotEvent) {
    const { rules, stored } = this;
    const { lot } = stored;
    const author = { id: event.by, isManager: event.by === 'manager' };
    switch (event.type) {
      case 'inspect':
        return this.record(event.by, event);
      case 'import':
        for (const row of rules.inMeasuringOrder(event.rows, (item) => ({ ...item, piece: item.serial })))
          this.record(event.by, row);
        stored.imports = [
          ...stored.imports,
          { id: event.id, recordIds: event.rows.map(({ id }) => id), voided: false },
        ];
        return;
      case 'correct': {
        rules.assertOpen(lot);
        const { history } = this.piece(event.pieceId);
        const offer = { ...event, authorId: event.by, reason: REASON };
        return this.append(history, rules.nextRecord(this.plan, history, offer, this.now()));
      }
      case 'defect': {
        rules.assertNotVoid(lot);
        const { history } = this.piece(event.pieceId);
        const defect = { id: event.id, authorId: event.by, description: 'Crack' };
        stored.lot = { ...lot, closed: false };
        return this.append(history, rules.defectRecord(history, defect, this.now()));
      }
      case 'decide': {
        const entry = stored.queue.find(({ id }) => id === event.nonconformanceId)!;
        rules.assertUndecided(entry);
        rules.assertOpen(lot);
        return this.decide(entry, event.kind);
      }
      case 'writeOff':
        rules.assertMayWriteOff(this.piece(event.pieceId).standing.state, event.kind);
        rules.assertOpen(lot);
        return this.decide(this.raise(event.pieceId), event.kind);
      case 'withdraw':
        rules.assertOpen(lot);
        return this.withdraw(stored.queue.find(({ id }) => id === event.nonconformanceId)!);
      case 'voidPiece': {
        const { history } = this.piece(event.pieceId);
        rules.assertMayVoid(author, lot, [history]);
        return this.settlePiece({ ...history, voided: true });
      }
      case 'voidImport':
        return this.voidImport(author, event.importId);
      case 'voidLot': {
        const pieces = this.livePieces.map(({ history }) => history);
        rules.assertMayVoidLot(author, { ...lot, authorId: 'inspector' });
        rules.assertMayVoid(author, lot, pieces);
        for (const history of pieces) this.settlePiece({ ...history, voided: true });
        stored.lot = { ...lot, voided: true };
        return;
      }
      case 'renumber': {
        const { history } = this.piece(event.pieceId);
        rules.assertMayRenumber(author, lot, history);
        if ((this.find(event.serial) ?? history) !== history) throw new Refusal('piece.exists');
        return this.settlePiece({ ...history, serial: event.serial });
      }
      case 'resize': {
        const wanted = samplingOf(event);
        rules.assertMayResize(author, lot, stored.standing, wanted, this.livePieces.length);
        stored.size = { quantity: event.quantity, sampling: event.sampling };
        stored.lot = { ...lot, ...wanted };
        return;
      }
      case 'close':
        rules.assertMayClose(lot, stored.standing);
        stored.lot = { ...lot, closed: true };
        return;
      case 'reopen':
        rules.assertNotVoid(lot);
        stored.lot = { ...lot, closed: false };
    }
  }

  private find(serial: string) {
    const histories = this.livePieces.map(({ history }) => history);
    return this.rules.findBySerial(histories, serial);
  }

  private record(authorId: string, row: Row) {
    const { rules, stored } = this;
    rules.assertOpen(stored.lot);
    const known = this.find(row.serial);
    const refusal = known ? undefined : rules.newPieceRefusal(stored.lot, this.livePieces.length);
    if (refusal) throw refusal;
    const history = known ?? rules.emptyHistory(this.newId('piece'), row.serial);
    this.append(history, rules.nextRecord(this.plan, history, { ...row, authorId }, this.now()));
  }

  private append(history: PieceHistory, record: PieceRecord) {
    this.settlePiece({ ...history, records: [...history.records, record] });
  }

  private voidImport(author: library.Author, importId: string) {
    const { rules, stored } = this;
    const file = stored.imports.find(({ id }) => id === importId)!;
    rules.assertOpen(stored.lot);
    if (file.voided) throw new Refusal('import.isVoid');
    const recordIds = new Set(file.recordIds);
    const pieces = this.livePieces
      .map(({ history }) => history)
      .filter(({ records }) => records.some(({ id }) => recordIds.has(id)));
    rules.assertMayVoid(author, stored.lot, pieces, recordIds);
    const by = { authorId: author.id, reason: REASON, newId: () => this.newId('restated') };
    for (const history of pieces) {
      const voiding = rules.voidingOf(this.plan, history, recordIds, by);
      this.settlePiece({
        ...history,
        records: [...history.records, ...voiding.restated],
        voidedRecordIds: [...history.voidedRecordIds, ...voiding.recordIds],
      });
    }
    stored.imports = stored.imports.map((item) => (item === file ? { ...file, voided: true } : item));
  }

  private subject(pieceId: string | null): Subject {
    const { queue, lot, decisions, pieces } = this.stored;
    const nonconformances = queue.filter((entry) => entry.pieceId === pieceId);
    if (pieceId === null) {
      const failures = pieces.flatMap(({ standing }) => standing.failures);
      return { nonconformances, decisions, failures, waiting: lot.waiting, voided: lot.voided };
    }
    const { history, standing } = this.piece(pieceId);
    return {
      nonconformances,
      decisions: history.decisions,
      failures: standing.failures,
      waiting: standing.state === 'rejected',
      voided: standing.state === 'void',
    };
  }

  private setDecisions(pieceId: string | null, decisions: Decision[]) {
    if (pieceId === null) this.stored.decisions = decisions;
    else this.settlePiece({ ...this.piece(pieceId).history, decisions });
  }

  private decide({ id, pieceId }: QueueEntry, kind: DecisionKind) {
    const { decisions, failures } = this.subject(pieceId);
    const extent = pieceId
      ? this.rules.lastAttempt(this.piece(pieceId).history)
      : this.rules.extentOf(this.stored.lot, this.rules.coverageOf(this.stored.lot, this.runs()));
    const made = { id: this.newId('decision'), nonconformanceId: id, kind, causeId: 'cause', extent };
    this.setDecisions(pieceId, [...decisions, { ...made, seen: [...failures], withdrawn: false }]);
  }

  private withdraw(entry: QueueEntry) {
    const subject = this.subject(entry.pieceId);
    const decision = this.rules.decisionToWithdraw(subject, entry);
    this.setDecisions(entry.pieceId, withdrawn([...subject.decisions], decision));
  }

  private raise(pieceId: string | null): QueueEntry {
    const { stored } = this;
    const entry: QueueEntry = {
      id: this.newId('nc'),
      number: stored.queue.length + 1,
      status: 'open',
      pieceId,
    };
    stored.queue = [...stored.queue, entry];
    return entry;
  }

  private settleQueue(pieceId: string | null) {
    const { changed, needsNew } = this.rules.queueOf(this.subject(pieceId));
    if (changed.length > 0)
      this.stored.queue = this.stored.queue.map((entry) => ({
        ...entry,
        ...changed.find(({ id }) => id === entry.id),
      }));
    if (needsNew) this.raise(pieceId);
  }

  private settlePiece(history: PieceHistory) {
    const { pieces } = this.stored;
    const piece = { history, standing: this.rules.pieceStanding(this.plan, history) };
    const index = pieces.findIndex((item) => item.history.id === history.id);
    this.stored.pieces = index < 0 ? [...pieces, piece] : pieces.with(index, piece);
    this.settleQueue(history.id);
  }

  private settleLot() {
    const { rules, stored } = this;
    const failures = stored.pieces.flatMap(({ standing }) => standing.failures);
    const runs = this.runs();
    const coverage = rules.coverageOf(stored.lot, runs);
    stored.lot = { ...stored.lot, ...rules.lotMatter(stored.lot, failures, stored.decisions, coverage) };
    this.settleQueue(null);
    stored.standing = rules.lotStanding(stored.lot, runs);
  }

  private runs() {
    return this.stored.pieces.map(({ history, standing: { state, evidence, reworked, cleared, first } }) => ({
      failedAtFirst: first?.verdict === 'fail',
      serial: history.serial,
      state,
      evidence,
      reworked,
      cleared,
      count: 1,
    }));
  }
}
