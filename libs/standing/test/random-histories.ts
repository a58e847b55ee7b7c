import fc from 'fast-check';
import type { PieceRecord } from '../src';
import { type Act, type LotEvent, type Person, PLAN, type Row, type Size } from './events';
import type { ModelLot, ModelPiece } from './model-lot';

const WEIGHTS = {
  inspect: 30,
  correct: 9,
  defect: 2,
  import: 5,
  decide: 16,
  writeOff: 2,
  withdraw: 4,
  voidPiece: 3,
  voidImport: 3,
  renumber: 2,
  resize: 3,
  voidLot: 1,
  close: 4,
  reopen: 1,
};
export const EVENT_TYPES = Object.keys(WEIGHTS) as Act['type'][];
const DECK = EVENT_TYPES.flatMap((type) => Array<Act['type']>(WEIGHTS[type]).fill(type));

/**
 * A number makes the lot, and each further one makes an event that suits the lot as it then stands. So a history
 * still makes sense when fast-check drops events to shrink it.
 */
export interface Throws {
  lot: number;
  events: number[];
}

const throwOfDice = fc.noShrink(fc.noBias(fc.integer()));
export const histories: fc.Arbitrary<Throws> = fc.record({
  lot: throwOfDice,
  events: fc.noBias(fc.array(throwOfDice, { maxLength: 25, size: 'max' })),
});

const { imul } = Math;

export class Dice {
  constructor(private state: number) {}

  below(limit: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    const mixed = imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    const again = imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) % limit;
  }

  percent = (chance: number) => this.below(100) < chance;

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length || 1)]!;
  }

  /** Mostly one of those that suit, and now and then any, to be refused. */
  prefer<T>(items: readonly T[], suits: (item: T) => boolean): T | undefined {
    return this.pick(this.percent(90) ? items.filter(suits) : items);
  }
}

export function randomSize(dice: Dice): Size {
  const mode = dice.pick([
    'full',
    'full',
    'count',
    'count',
    'count',
    'aql',
    'zero',
    'interval',
    'interval',
  ] as const);
  if (mode === 'interval')
    return { quantity: 3 + dice.below(6), sampling: { mode, every: 2 + dice.below(4) } };
  if (mode === 'zero') return { quantity: dice.pick([2, 6, 16]), sampling: { mode, aql: '10' } };
  if (mode === 'full') return { quantity: 1 + dice.below(4), sampling: { mode } };
  if (mode === 'aql')
    return {
      quantity: dice.pick([2, 6, 15, 16]),
      sampling: { mode, aql: '6.5', severity: dice.pick(['normal', 'normal', 'tightened'] as const) },
    };
  const count = 1 + dice.below(3);
  const acceptNumber = count > 1 && dice.percent(30) ? 1 : 0;
  return { quantity: dice.pick([2, 3, 5, 500]), sampling: { mode, count, acceptNumber } };
}

/** On the limit and inside it, one of them in two spellings; just out, and far out. */
const VALUES = Object.fromEntries(
  PLAN.map(({ key, upper }) => {
    const [limit, ...others] = [0, -0.001, -0.002, -0.003, 0.001, 0.1].map((by) => (+upper! + by).toFixed(3));
    return [key, { good: [limit!, `${limit}0`, ...others.slice(0, 3)], bad: others.slice(3) }];
  }),
);

const POSITIONS = Object.fromEntries(PLAN.map(({ key, positions }) => [key, positions]));

const valueOf = (dice: Dice, key: string, badChance: number) =>
  dice.pick(dice.percent(badChance) ? VALUES[key]!.bad : VALUES[key]!.good);

function randomReadings(dice: Dice, withShortLists: boolean): Row['readings'] {
  const whole = dice.percent(55);
  const chances = whole
    ? { sizeOverRollers: 90, span: 20, runout: 100, tipDiameter: 30 }
    : { sizeOverRollers: 55, span: 10, runout: 40, tipDiameter: 30 };
  const keys = Object.entries(chances).flatMap(([key, chance]) => (dice.percent(chance) ? [key] : []));
  const readings = (keys.length > 0 ? keys : ['runout']).map((key) => {
    const values = Array.from({ length: POSITIONS[key]! }, () =>
      valueOf(dice, key, key === 'tipDiameter' ? 25 : 5),
    );
    if (whole || values.length === 1) return [key, values];
    if (withShortLists && dice.percent(30)) return [key, values.slice(1 + dice.below(2))];
    const kept = dice.below(values.length);
    return [key, values.map((value, index) => (index === kept || dice.percent(40) ? value : ''))];
  });
  return Object.fromEntries(readings);
}

/** Time runs on with the events, but a record may have been measured long before, or at the time of another. */
const randomTime = (dice: Dice, step: number, minute = 0) =>
  new Date(Date.UTC(2025, 2, 1, dice.percent(30) ? dice.below(step + 1) : step, minute)).toISOString();

/** The last is Cyrillic. */
const spelt = (dice: Dice, serial: string) => serial.replace(/^\D/, dice.pick(['A', 'A', 'a', 'А']));

/** Under checks at intervals, mostly the piece that is due, or any other by its number. */
function freshSerial(dice: Dice, { stored: { standing, size } }: ModelLot, other: string) {
  if (!standing.coverage || dice.percent(8)) return other;
  return String((dice.percent(60) ? standing.coverage.due : null) ?? 1 + dice.below(size.quantity));
}

const isGone = ({ standing }: ModelPiece) => ['scrap', 'return', 'void'].includes(standing.state);

function randomSerial(dice: Dice, lot: ModelLot, fresh: string) {
  const { livePieces, stored } = lot;
  const unfinished = livePieces.filter(({ standing }) => ['incomplete', 'rework'].includes(standing.state));
  const newChance = livePieces.length < Math.min(stored.lot.quantity, 5) ? 45 : 5;
  const known = dice.percent(newChance)
    ? undefined
    : dice.prefer(
        unfinished.length > 0 && dice.percent(60) ? unfinished : livePieces,
        (piece) => !isGone(piece),
      );
  return { known, serial: spelt(dice, known?.history.serial ?? freshSerial(dice, lot, fresh)) };
}

function restated(dice: Dice, record: PieceRecord): Row['readings'] {
  const readings: Row['readings'] = {};
  const slip =
    dice.prefer(record.readings, ({ verdict }) => verdict === 'fail') ?? dice.pick(record.readings);
  for (const reading of record.readings) {
    const values = (readings[reading.key] ??= []);
    while (values.length < reading.position - 1) values.push('');
    values.push(reading !== slip ? reading.value : dice.percent(15) ? '' : valueOf(dice, reading.key, 40));
  }
  if (dice.percent(10)) readings.runout ??= [valueOf(dice, 'runout', 20)];
  return readings;
}

function randomAct(dice: Dice, lot: ModelLot, step: number): Act | undefined {
  const { pieces, queue, imports, standing, size } = lot.stored;
  const type = lot.stored.lot.closed && dice.percent(40) ? 'reopen' : dice.pick(DECK);
  const id = `record${step}`;
  const piece = dice.prefer(pieces, ({ standing }) => standing.state !== 'void');
  const pieceId = piece?.history.id;
  switch (type) {
    case 'inspect': {
      const { known, serial } = randomSerial(dice, lot, `A-${step}`);
      const row = { type, id, serial, readings: randomReadings(dice, true) };
      const continues = known && dice.percent(15) ? dice.pick(known.history.records.slice(-2)).id : undefined;
      return { ...row, continues, measuredAt: dice.percent(20) ? undefined : randomTime(dice, step) };
    }
    case 'import': {
      const rows = Array.from({ length: 1 + dice.below(3) }, (_, index) => ({
        id: `${id}.${index}`,
        serial: randomSerial(dice, lot, `A-${step}-${dice.below(2)}`).serial,
        readings: randomReadings(dice, false),
        // A minute of its own, since an import skips a row that is already stored.
        measuredAt: randomTime(dice, step, 1 + ((3 * step + index) % 59)),
      }));
      return { type, id: `import${step}`, rows };
    }
    case 'correct': {
      if (!piece) return undefined;
      const { records } = piece.history;
      const record = dice.prefer(records, ({ id }) => !records.some((other) => other.supersedesId === id));
      if (!record) return undefined;
      const measuredAt = dice.percent(15) ? randomTime(dice, step) : undefined;
      return {
        type,
        id,
        pieceId: piece.history.id,
        corrects: record.id,
        readings: restated(dice, record),
        measuredAt,
      };
    }
    case 'decide': {
      const entry = dice.prefer(queue, ({ status }) => status === 'open');
      const kind = dice.pick([
        'rework',
        'rework',
        'rework',
        'concession',
        'concession',
        'scrap',
        'return',
      ] as const);
      return entry && { type, nonconformanceId: entry.id, kind };
    }
    case 'withdraw': {
      const entry = dice.percent(50)
        ? dice.pick(queue)
        : dice.prefer(queue, ({ status }) => status === 'decided');
      return entry && { type, nonconformanceId: entry.id };
    }
    case 'writeOff': {
      const spoilt = dice.prefer(pieces, ({ standing }) => ['incomplete', 'rework'].includes(standing.state));
      return spoilt && { type, pieceId: spoilt.history.id, kind: dice.pick(['scrap', 'return'] as const) };
    }
    case 'defect':
      return pieceId ? { type, id, pieceId } : undefined;
    case 'voidPiece':
      return pieceId ? { type, pieceId } : undefined;
    case 'renumber': {
      if (!piece) return undefined;
      const serial = spelt(
        dice,
        dice.percent(70) ? freshSerial(dice, lot, `A-${step}`) : dice.pick(pieces).history.serial,
      );
      return serial === piece.history.serial ? undefined : { type, pieceId: piece.history.id, serial };
    }
    case 'voidImport': {
      const file = dice.prefer(imports, ({ voided }) => !voided);
      return file && { type, importId: file.id };
    }
    case 'resize': {
      const wanted = dice.percent(50) ? randomSize(dice) : { ...size, quantity: 2 + dice.below(5) };
      return JSON.stringify(wanted) === JSON.stringify(size) ? undefined : { type, ...wanted };
    }
    case 'close':
      return standing.outcome !== 'pending' || dice.percent(30) ? { type } : undefined;
    case 'voidLot':
      return dice.percent(40) ? { type } : undefined;
    case 'reopen':
      return { type };
  }
}

const MANAGERS_OWN = ['decide', 'writeOff', 'withdraw', 'close', 'reopen'];

export function randomEvent(thrown: number, lot: ModelLot, step: number): LotEvent {
  const dice = new Dice(thrown);
  for (;;) {
    const act = randomAct(dice, lot, step);
    if (!act) continue;
    const anyone = dice.pick<Person>([
      'inspector',
      'inspector',
      'inspector',
      'colleague',
      'manager',
      'manager',
    ]);
    return { ...act, by: MANAGERS_OWN.includes(act.type) ? 'manager' : anyone };
  }
}

/** The next step towards closing the lot without voiding anything, going by what its page shows. */
export function stepTowardsClosing(dice: Dice, lot: ModelLot, step: number): LotEvent {
  const by = 'manager';
  const { queue, standing } = lot.stored;
  const open = queue.find(({ status }) => status === 'open');
  const kind = dice.pick(['scrap', 'concession', 'rework'] as const);
  if (open) return { type: 'decide', by, nonconformanceId: open.id, kind };
  const unfinished = lot.livePieces.find(({ standing }) => ['incomplete', 'rework'].includes(standing.state));
  if (unfinished && kind === 'scrap') return { type: 'writeOff', by, pieceId: unfinished.history.id, kind };
  if (!unfinished && standing.quantities.pending === 0) return { type: 'close', by };
  // Nobody wants to wait while hundreds are sorted.
  const sorting = queue.findLast(({ pieceId, status }) => pieceId === null && status === 'decided');
  const { coverage } = standing;
  const wanted = coverage && String(coverage.due ?? coverage.doubtedStretches[0]?.from);
  if (!unfinished && !coverage && sorting && standing.quantities.pending > 4)
    return { type: 'withdraw', by, nonconformanceId: sorting.id };
  const readings = Object.fromEntries(
    PLAN.map(({ key, positions }) => [key, Array(positions).fill(VALUES[key]!.good[0])]),
  );
  return {
    type: 'inspect',
    by,
    id: `record${step}`,
    serial: unfinished?.history.serial ?? wanted ?? `A-${step}`,
    readings,
  };
}
