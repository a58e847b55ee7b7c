import type { LotEvent, Row } from './events';
import {
  checkAppending,
  checkFirstVerdict,
  checkGrounds,
  checkLot,
  checkOrder,
  checkPermit,
  checkState,
  checkVoidedImport,
  dependsOnArrival,
  must,
  openEntries,
  rowsOf,
  type Run,
} from './invariants';
import { ModelLot, type ModelPiece, type Rules } from './model-lot';
import { currentRecords, Oracle } from './oracle';
import { Dice, randomEvent, randomSize, stepTowardsClosing, type Throws } from './random-histories';

/** Plays a history, and checks every invariant after every event. `reached` hears of all that happened. */
export class Trial {
  readonly lot: ModelLot;
  private readonly oracle: Oracle;
  private readonly dice: Dice;
  private readonly told: string[];
  private readonly runs = new Map<string, Run>();
  private readonly files = new Map<string, Row[]>();

  constructor(
    private readonly throws: Throws,
    private readonly rules: Rules,
    private readonly reached: (what: string) => void = () => {},
  ) {
    this.dice = new Dice(throws.lot);
    this.lot = new ModelLot(randomSize(this.dice), rules);
    this.oracle = new Oracle(this.lot);
    this.told = [JSON.stringify(this.lot.stored.size)];
  }

  run() {
    const events: [LotEvent, string | undefined][] = [];
    const play = (event: LotEvent) => {
      events.push([event, undefined]);
      return (events.at(-1)![1] = this.play(event));
    };
    try {
      for (const [step, thrown] of this.throws.events.entries()) play(randomEvent(thrown, this.lot, step));
      for (let step = 100; !this.lot.stored.lot.closed && !this.lot.stored.lot.voided; step++) {
        must(7, 'the steps come to an end', step < 200);
        must(7, 'each step is permitted', play(stepTowardsClosing(this.dice, this.lot, step)) === undefined);
      }
    } catch (error) {
      const lines = events.map(([event, refusal]) => `${JSON.stringify(event)} ${refusal ?? ''}`);
      (error as Error).message += `\n${[...this.told, ...lines].join('\n')}`;
      throw error;
    }
  }

  private play(event: LotEvent): string | undefined {
    const { lot, oracle, reached } = this;
    const before = { ...lot.stored };
    const refusal = lot.apply(event);
    reached(refusal ? `refusal ${refusal}` : `event ${event.type}`);
    if (refusal) return refusal;

    const after = lot.stored;
    checkPermit(oracle, event, before, after);
    oracle.note(event);
    checkAppending(event, before, after);
    if (event.type === 'import') this.files.set(event.id, event.rows);
    if (event.type === 'voidImport') checkVoidedImport(this.files.get(event.importId)!, before, after);
    for (const [index, piece] of after.pieces.entries())
      if (piece !== before.pieces[index]) this.checkPiece(event, before.pieces[index], piece);
    checkLot(oracle, after);
    reached(`outcome ${after.standing.outcome}`);
    reached(`lot ${after.lot.decision ?? (after.lot.waiting ? 'waiting' : 'undecided')}`);
    if (after.standing.quantities.acceptedBySample > 0) reached(`accepted by ${after.lot.sampling}`);
    if (after.standing.coverage?.doubted) reached(`doubted ${after.lot.decision ?? 'undecided'}`);
    return undefined;
  }

  private checkPiece(event: LotEvent, before: ModelPiece | undefined, piece: ModelPiece) {
    const { oracle, rules, reached } = this;
    const { history, standing } = piece;
    checkState(oracle, piece);
    must(
      7,
      'what waits is in the queue, once',
      openEntries(this.lot.stored, history.id) === +(standing.state === 'rejected'),
    );
    reached(`state ${standing.state}`);
    if (standing.state === 'void') return;
    checkFirstVerdict(piece);
    checkGrounds(oracle, rules, piece);
    for (const { kind } of currentRecords(history)) reached(`record ${kind}`);
    if (standing.state === 'good' && standing.reworked) reached('good after rework');
    if (standing.cleared) reached('cleared failure');
    if (oracle.changes(history.id).lost) reached('lapsed decision');

    const from = before?.history ?? { ...history, records: [] };
    const rows = rowsOf(event).filter((row) => history.records.some(({ id }) => id === row.id));
    const conceded = oracle.rulings(history.id).at(-1)?.kind === 'concession';
    if (
      event.type === 'correct' ||
      rows.length === 0 ||
      rows.some((row) => dependsOnArrival(row, from, conceded))
    )
      return void this.runs.delete(history.id);
    const run = this.runs.get(history.id) ?? { from, rows: [] };
    run.rows.push(...rows);
    this.runs.set(history.id, run);
    if (run.rows.length < 2) return;
    checkOrder(rules, this.dice, run, piece);
    reached('another order of arrival');
  }
}
