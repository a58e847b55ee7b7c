import { type DateOrder, dateOrderOf, DAYS_BEFORE_1904, type PlantClock } from '@gearcheck/files';
import { type Characteristic, excerpt, InputError, knownUnit, message, sameUnit } from '@gearcheck/tolerance';
import { PIECE, TIME } from '../sheets/reading-targets';
import { assertConvertible, isDash, readReading, readText, roughly } from './cells';
import type { Faults } from './faults';
import { cellOf, type Column, type Line } from './layout/model';
import { columnsFor, type Table } from './table';

export interface RowContext {
  characteristics: Characteristic[];
  clock: PlantClock;
  dateOrder: DateOrder | undefined;
  /** That of earlier files, for one whose dates do not show their own. */
  usualDateOrder?: DateOrder;
}

const CLOCK_ONLY = /^\d{1,2}:\d\d/;
const DAY_NUMBER = /^\d{5}([.,]\d+)?$/;
const WITH_EXPONENT = /^\d([.,]\d+)?E\+\d\d$/i;
/** A format that only rounds or groups digits does not change a serial. */
const ONLY_A_NUMBER = /^[\d\s.,]+(E\+\d+)?$/i;

/** Reads the cells that all shapes have: a piece, a time and a reading. */
export class LineReader {
  readonly piece: Column | undefined;
  private readonly times: Column[];
  private readonly dateOrder: DateOrder | undefined;

  constructor(
    private readonly table: Table,
    private readonly context: RowContext,
    private readonly faults: Faults,
  ) {
    const isClock = ({ example }: Column): number => Number(CLOCK_ONLY.test(example));
    [this.piece] = this.filled(PIECE);
    this.times = this.filled(TIME).sort((a, b) => isClock(a) - isClock(b));
    this.dateOrder =
      context.dateOrder ??
      table.sheet.dateOrder ??
      dateOrderOf(table.rows.map((row) => this.timeText(row))) ??
      context.usualDateOrder;
  }

  filled(id: string): Column[] {
    return columnsFor(this.table, id).filter(({ example }) => example !== '');
  }

  /** What `read` makes of a cell whose text can be trusted. */
  inCell<T>(line: Line, column: Column, read: (text: string) => T): T | undefined {
    if (!line.facts?.[column.index]?.uncalculated) return this.faults.inCell(line, column, read);
    return void this.faults.add(new InputError('import.uncalculated'), line, column);
  }

  has(line: Line, column: Column): boolean {
    const text = cellOf(line, column);
    return (text !== '' && !isDash(text)) || line.facts?.[column.index]?.uncalculated === true;
  }

  serial(line: Line): string | undefined {
    const { piece } = this;
    if (!piece) return undefined;
    const shown = line.facts?.[piece.index]?.shown;
    return this.inCell(line, piece, (text) => {
      if (text === '' || isDash(text)) throw new InputError('import.noPiece');
      if (WITH_EXPONENT.test(text)) throw new InputError('import.serialExponent', { text });
      return readText(shown && !ONLY_A_NUMBER.test(shown) ? shown : text);
    });
  }

  time(line: Line): string | undefined {
    const column = this.times[0];
    const text = this.timeText(line);
    if (!column || text === '') return undefined;
    return this.inCell(line, column, () => this.context.clock.read(text, this.dateOrder).toISOString());
  }

  /** The unit that a cell's format shows outranks `unit`. */
  reading(line: Line, column: Column, characteristic: Characteristic, unit: string | undefined): string {
    const suffix = line.facts?.[column.index]?.suffix;
    const isUnit = suffix && (knownUnit(suffix) !== undefined || sameUnit(suffix, characteristic.unit));
    if (suffix && !isUnit && /\p{L}/u.test(suffix))
      this.faults.ask(message('import.unknownSuffix', { suffix: excerpt(suffix) }), line, column);
    const read = (text: string): string => {
      if (isUnit) assertConvertible(characteristic, suffix);
      return readReading(characteristic, text, isUnit ? suffix : unit);
    };
    return this.inCell(line, column, read) ?? '';
  }

  /** The day and the time of day may have a column each. */
  private timeText(line: Line): string {
    const text = this.times
      .map((column) => (this.has(line, column) ? cellOf(line, column) : ''))
      .join(' ')
      .trim();
    return this.table.sheet.dates1904 && DAY_NUMBER.test(text)
      ? String(roughly(text) + DAYS_BEFORE_1904)
      : text;
  }
}

/** Puts a value at its position, or at the first free one after it. */
export function place(values: string[], position: number, value: string): void {
  while (values.length < position - 1) values.push('');
  if (values[position - 1] === '') values[position - 1] = value;
  else values.push(value);
}
