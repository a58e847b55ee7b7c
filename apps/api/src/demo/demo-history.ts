import type { DecisionKind, Lot, NewLot, Nonconformance } from '@gearcheck/contracts';
import { atOperation } from '@gearcheck/tolerance';
import type { INestApplication } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { DecisionsService } from '../decisions/decisions.service';
import { NonconformancesService } from '../decisions/nonconformances.service';
import { recordAll } from '../inspections/recorder';
import type { Submission } from '../inspections/submission';
import { Ledger } from '../ledger/ledger.service';
import { LotClosingService } from '../lots/lot-closing.service';
import { LotsService } from '../lots/lots.service';
import { RouteService } from '../lots/route.service';
import type { DemoWords } from './demo-parts';
import { DAY_MS, type DemoPlant } from './demo-plant';
import { Chance, type Process, syntheticReadings } from './synthetic-readings';

const DAYS = 92;
/** The lots of these last days still wait for the manager. */
const UNDECIDED_DAYS = 18;
const DAYS_PER_OPERATION = 3;
const MINUTE_MS = 60_000;
const STEADY: Process = { offset: 0, spread: 0.05 };
const WORN_MACHINE = 3;

type Revision = DemoPlant['revisions'][number];

/** Three months of lots, inspections and decisions, made as the product itself makes them. */
export class DemoHistory {
  private readonly chance = new Chance(6033);

  constructor(
    private readonly app: INestApplication,
    private readonly plant: DemoPlant,
    private readonly t: DemoWords,
  ) {}

  async write(): Promise<void> {
    const { revisions } = this.plant;
    // Every other lot is of the first part, so that its charts are long.
    for (let day = 1; day <= DAYS; day++) {
      const revision = revisions[day % 2 === 0 ? 0 : 1 + (((day - 1) / 2) % (revisions.length - 1))];
      if (revision) await this.writeLot(revision, day);
    }
    for (const [batch, daysAgo] of [24, 13, 5].entries()) await this.writeRoute(batch + 1, daysAgo);
  }

  /** A batch of pinion shafts reaches the next operation every few days, so the latest is still on its way. */
  private async writeRoute(batch: number, daysAgo: number): Promise<void> {
    const { app, chance, plant, t } = this;
    const { pinionShaft } = plant;
    const inspector = chance.pick(plant.inspectors);
    const route = app.get(RouteService);
    let lot: Lot | undefined;
    for (const [step, { key }] of pinionShaft.operations.entries()) {
      const start = Date.now() - (daysAgo - step * DAYS_PER_OPERATION) * DAY_MS;
      if (start > Date.now()) return;
      const details = {
        machine: t('machine', { number: 4 + step }),
        operator: t('operator', { number: 1 + step }),
      };
      const blanks = {
        number: `DEMO-R${batch}`,
        revisionId: pinionShaft.id,
        quantity: 20,
        operation: key,
        supplier: t('supplier', { number: 1 + (batch % 2) }),
      };
      const previous: Lot | undefined = lot;
      lot = previous
        ? await route.passOn(inspector, previous.id, details, new Date(start))
        : await app.get(LotsService).open(inspector, { ...blanks, ...details }, new Date(start));
      const serials = previous
        ? (await route.awaitedBy(lot.id)).serials
        : Array.from({ length: lot.quantity }, (_, at) => `PS-${batch * 100 + at + 1}`);
      const isDone = start + DAYS_PER_OPERATION * DAY_MS <= Date.now();
      const revision = atOperation(pinionShaft, key);
      const pieces = (isDone ? serials : serials.slice(0, 6)).map((piece, index) => ({
        // The fourth piece of each lot is cut too deep.
        ...this.submission(
          revision,
          index === 3 ? { ...STEADY, offset: -0.8 } : STEADY,
          start + index * 5 * MINUTE_MS,
        ),
        gauges: {},
        piece,
      }));
      await this.record(lot, pieces);
      if (isDone) await this.settle(lot, revision, start + DAY_MS);
    }
  }

  private async writeLot(revision: Revision, day: number): Promise<void> {
    const { chance, plant, t } = this;
    const inspector = chance.pick(plant.inspectors);
    const machine = day === DAYS ? WORN_MACHINE : chance.pick([1, 2, WORN_MACHINE]);
    const start = Date.now() - (DAYS - day) * DAY_MS - 240 * MINUTE_MS;
    const size: Pick<NewLot, 'quantity' | 'sampling'> =
      day % 9 === 0
        ? { quantity: 200, sampling: { mode: 'aql', aql: '2.5' } }
        : { quantity: chance.pick([25, 30, 40, 50]) };
    const details = {
      order: `DEMO-O${1 + Math.floor(day / 10)}`,
      operation: t('operation'),
      machine: t('machine', { number: machine }),
      operator: t('operator', { number: chance.pick([1, 2, 3, 4]) }),
    };
    const lot = await this.app
      .get(LotsService)
      .open(
        inspector,
        { number: `DEMO-L${String(day).padStart(3, '0')}`, revisionId: revision.id, ...size, ...details },
        new Date(start),
      );

    // Today's lot is half done, and its tool is wearing toward the limit.
    const count = day === DAYS ? 14 : lot.toInspect;
    const processAt = (index: number): Process =>
      day === DAYS
        ? { offset: index * 0.03, spread: 0.02 }
        : {
            offset: machine === WORN_MACHINE ? (0.42 * index) / count : 0,
            spread: day < DAYS / 2 ? 0.16 : 0.135,
          };
    const pieces = Array.from({ length: count }, (_, index) => ({
      ...this.submission(revision, processAt(index), start + index * 3 * MINUTE_MS),
      authorId: inspector.id,
    }));
    const [first] = pieces;
    const slip =
      first && day % 10 === 0
        ? [
            {
              ...this.submission(revision, STEADY, start),
              authorId: inspector.id,
              corrects: first.id,
              reason: t('slip'),
            },
          ]
        : [];
    await this.record(lot, [...pieces, ...slip]);
    if (day <= DAYS - UNDECIDED_DAYS) await this.settle(lot, revision, start + DAY_MS);
  }

  private submission({ characteristics }: Revision, process: Process, time: number): Submission {
    const readings = syntheticReadings(characteristics, process, this.chance);
    const gauges = Object.fromEntries(Object.entries(this.plant.gaugeIds).filter(([key]) => key in readings));
    return {
      id: timeOrderedId(),
      authorId: this.chance.pick(this.plant.inspectors).id,
      readings,
      gauges,
      measuredAt: new Date(time).toISOString(),
    };
  }

  private async record({ id }: Lot, submissions: Submission[]): Promise<void> {
    await this.app.get(Ledger).change(id, (lot) => recordAll(lot, submissions));
  }

  private choose({ piece, failures }: Nonconformance): { kind: DecisionKind; causeId: string } {
    const { toolWear, setUp, clamping, blank } = this.plant.causeIds;
    const out = failures.flatMap(({ readings }) => readings).find(({ verdict }) => verdict === 'fail');
    if (!piece) return { kind: 'concession', causeId: toolWear };
    if (out?.remedy === 'rework')
      return { kind: 'rework', causeId: this.chance.pick([toolWear, toolWear, setUp]) };
    return this.chance.pick([
      { kind: 'scrap', causeId: setUp },
      { kind: 'scrap', causeId: clamping },
      { kind: 'concession', causeId: clamping },
      { kind: 'return', causeId: blank },
    ] as const);
  }

  private async settle(lot: Lot, revision: Revision, time: number): Promise<void> {
    const {
      app,
      plant: { manager },
    } = this;
    const open = (): Promise<Nonconformance[]> =>
      app.get(NonconformancesService).find({ where: { lotId: lot.id, status: 'open' } });
    for (let items = await open(); items.length > 0; items = await open()) {
      for (const item of items) {
        const decision = {
          ...this.choose(item),
          nonconformanceIds: [item.id],
          pieceIds: [],
          permit: `DEMO-P${item.number}`,
          note: '',
        };
        await app.get(DecisionsService).decide(manager, decision, new Date(time));
        if (decision.kind === 'rework')
          await this.record(lot, [
            { ...this.submission(revision, STEADY, time + 120 * MINUTE_MS), piece: item.piece?.serial },
          ]);
      }
    }
    await app.get(LotClosingService).close(manager, lot.id, new Date(time + DAY_MS));
  }
}
