import { describeSetup, LANGUAGES } from '@gearcheck/messages';
import { type Characteristic, excerpt, InputError, message } from '@gearcheck/tolerance';
import { WORDS } from '../sheets/heading-words';
import { SKIP } from '../sheets/headings';
import { ATTEMPT, NAME, POSITION, SETUP, UNIT, VALUE } from '../sheets/reading-targets';
import { assertConvertible, isDash, readText } from './cells';
import type { Faults } from './faults';
import { labelledValues } from './identify';
import { cellOf, type Column, type Line } from './layout/model';
import { LineReader, place, type RowContext } from './line-reader';
import type { ReadingRow } from './reading-rows';
import { columnsFor, outsideRows, type Table } from './table';

/** The readings of one inspection, as they are gathered from its lines. */
interface Inspection {
  lines: [Line, ...Line[]];
  piece: string | undefined;
  measuredAt: string | undefined;
  attempt: string;
  values: Map<Characteristic, string[]>;
  latest?: Characteristic;
  /** The names of the lines that gave its values. */
  names: Set<string>;
}

function checkNames(table: Table, column: Column | undefined, faults: Faults): void {
  for (const id of [NAME, VALUE].filter((needed) => columnsFor(table, needed).length === 0)) {
    const label = table.layout.targets.find((target) => target.id === id)?.label ?? id;
    faults.add(new InputError('import.columnNeeded', { label }));
  }
  for (const [name, { target }] of table.names) {
    if (target || faults.overflowing) continue;
    const line = table.rows.find((row) => cellOf(row, column) === name);
    faults.add(new InputError('import.unknownName', { name: excerpt(name) }), line, column);
  }
}

/** A machine that writes a file for each piece names the piece above the table. */
function serialInTitle(table: Table, faults: Faults): string | undefined {
  const serials = labelledValues(outsideRows(table), WORDS.serial);
  try {
    if (serials.length > 1)
      throw new InputError('import.severalSerials', { serials: excerpt(serials.join(', ')) });
    return serials[0] && readText(serials[0]);
  } catch (error) {
    return void faults.add(error);
  }
}

/** A characteristic that has all its values and comes round again begins another inspection. */
function startsAnother(
  inspection: Inspection,
  characteristic: Characteristic,
  { name, position, measuredAt }: { name: string; position?: number; measuredAt?: string },
): boolean {
  const values = inspection.values.get(characteristic) ?? [];
  if (position !== undefined) return Boolean(values[position - 1]) && inspection.names.has(name);
  const isFull = values.length >= characteristic.positions && inspection.names.has(name);
  return isFull && (inspection.latest !== characteristic || measuredAt !== inspection.measuredAt);
}

function toRow({ lines, piece, measuredAt, values }: Inspection, planned: Characteristic[]): ReadingRow {
  const readings = planned.flatMap((characteristic): [string, string[]][] => {
    const list = values.get(characteristic);
    while (list && list.length < characteristic.positions) list.push('');
    return list ? [[characteristic.key, list]] : [];
  });
  return { row: lines[0], lines, request: { piece, measuredAt, readings: Object.fromEntries(readings) } };
}

/** Gathers the lines of a file that has one for each reading into what an inspector would have sent. */
export function readReadingLines(table: Table, context: RowContext, faults: Faults): ReadingRow[] {
  const reader = new LineReader(table, context, faults);
  const [nameField, positionField, unitField, attemptField, setupField] = [
    NAME,
    POSITION,
    UNIT,
    ATTEMPT,
    SETUP,
  ].map((id) => columnsFor(table, id)[0]);
  const valueFields = columnsFor(table, VALUE);
  const planned = new Map(context.characteristics.map((item) => [item.key, item]));
  const setups = new Map(
    context.characteristics.map(({ key, setup }) => [
      key,
      LANGUAGES.map((each) => describeSetup(setup, each)),
    ]),
  );
  const titled = reader.piece ? undefined : serialInTitle(table, faults);
  checkNames(table, nameField, faults);
  if (faults.any) return [];

  const all: Inspection[] = [];
  const open = new Map<string | undefined, Inspection>();
  for (const line of table.rows) {
    if (faults.overflowing) break;
    const name = cellOf(line, nameField);
    const meaning = table.names.get(name);
    if (meaning?.target?.id === SKIP) continue;
    const characteristic = planned.get(meaning?.target?.id ?? '');
    if (!characteristic) {
      faults.add(new InputError('import.noName'), line, nameField);
      continue;
    }
    const piece = reader.serial(line) ?? titled;
    const measuredAt = reader.time(line);
    const attempt = cellOf(line, attemptField);
    const numbered = meaning?.position ?? Number(cellOf(line, positionField));
    const position =
      Number.isInteger(numbered) && numbered >= 1 && numbered <= characteristic.positions
        ? numbered
        : undefined;
    const isExtra = position === undefined && numbered > 0;
    let inspection = open.get(piece);
    if (
      inspection?.attempt === attempt &&
      (isExtra || !startsAnother(inspection, characteristic, { name, position, measuredAt }))
    )
      inspection.lines.push(line);
    else {
      inspection = { lines: [line], piece, measuredAt, attempt, values: new Map(), names: new Set() };
      all.push(inspection);
      open.set(piece, inspection);
    }

    const values = inspection.values.get(characteristic) ?? [];
    const written = cellOf(line, unitField);
    for (const column of valueFields.filter((field) => reader.has(line, field))) {
      const unit = written !== '' && !isDash(written) ? written : (meaning?.unit ?? column.unit);
      faults.inCell(line, unitField ?? column, () => assertConvertible(characteristic, unit));
      const at = valueFields.length > 1 ? valueFields.indexOf(column) + 1 : (position ?? values.length + 1);
      place(values, at, reader.reading(line, column, characteristic, unit));
    }
    if (values.length > 0) inspection.values.set(characteristic, values);
    if (
      piece === undefined &&
      values.length > characteristic.positions &&
      inspection.names.has(name) &&
      !isExtra
    )
      faults.ask(message('import.onePieceOrMany', { name: excerpt(name) }), line);
    inspection.latest = characteristic;
    inspection.names.add(name);
    const setup = cellOf(line, setupField);
    if (setup !== '' && !setups.get(characteristic.key)?.includes(setup))
      faults.ask(message('import.otherSetup', { setup: excerpt(setup) }), line, setupField);
  }
  return all.map((inspection) => toRow(inspection, context.characteristics));
}
