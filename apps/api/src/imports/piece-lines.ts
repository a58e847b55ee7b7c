import { plainNumber } from '@gearcheck/files';
import { entryOf } from '@gearcheck/standing';
import { type Characteristic, parseNumber } from '@gearcheck/tolerance';
import { setupId } from '../sheets/reading-targets';
import { assertConvertible } from './cells';
import type { Faults } from './faults';
import type { Column, Line } from './layout/model';
import { LineReader, place, type RowContext } from './line-reader';
import type { ReadingRow, RowRequest } from './reading-rows';
import { columnsFor, type Table } from './table';

interface Source {
  characteristic: Characteristic;
  fields: { column: Column; position: number }[];
  /** An empty cell at the end is then a blank too. A short list would pass for the rest of the positions. */
  hasEachPosition: boolean;
}

/** Columns are the positions that their headings number; numbered otherwise, such as by angle, they go in order. */
function withPositions(columns: Column[], { positions }: Characteristic): Source['fields'] {
  const last = Math.max(positions, columns.length);
  const numbered = columns.every(({ position = 0 }) => position >= 1 && position <= last);
  const positionOf = (column: Column, index: number): number => {
    // With one position there is no place to keep, so each value takes the first that is free.
    if (positions === 1) return 1;
    return numbered ? (column.position ?? 1) : index + 1;
  };
  return columns
    .toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0))
    .map((column, index) => ({ column, position: positionOf(column, index) }));
}

function sourceOf(table: Table, characteristic: Characteristic, faults: Faults): Source {
  const columns = columnsFor(table, characteristic.key);
  for (const column of columns.filter(({ example }) => example !== '')) {
    try {
      assertConvertible(characteristic, column.unit);
    } catch (error) {
      faults.add(error, undefined, column);
    }
  }
  const hasEachPosition = columns.length >= characteristic.positions;
  return { characteristic, fields: withPositions(columns, characteristic), hasEachPosition };
}

function readingsOf(line: Line, sources: Source[], reader: LineReader): RowRequest['readings'] {
  const readings: [string, string[]][] = [];
  for (const { characteristic, fields, hasEachPosition } of sources) {
    const values: string[] = [];
    for (const { column, position } of fields)
      if (reader.has(line, column))
        place(values, position, reader.reading(line, column, characteristic, column.unit));
    if (values.length === 0) continue;
    while (hasEachPosition && values.length < characteristic.positions) values.push('');
    // A list that grew keeps room for sixteen more, and a file has a list for each cell.
    readings.push([characteristic.key, values.slice()]);
  }
  return Object.fromEntries(readings);
}

/** Lines under one merged serial are one inspection, as long as they only add positions. */
function absorb(earlier: ReadingRow, { row, request }: ReadingRow, planned: Characteristic[]): boolean {
  const joined = planned.map(({ key, positions }) => {
    const values = [earlier.request, request].flatMap(({ readings }) => entryOf(readings, key) ?? []);
    return { key, values, fits: values.length <= positions };
  });
  if (request.setups || !joined.every(({ fits }) => fits)) return false;
  const taken = joined.filter(({ values }) => values.length > 0);
  earlier.request.readings = Object.fromEntries(taken.map(({ key, values }) => [key, values]));
  earlier.request.measuredAt ??= request.measuredAt;
  earlier.lines = [...(earlier.lines ?? [earlier.row]), row];
  return true;
}

/** Turns each line into what an inspector would have sent. */
export function readPieceLines(table: Table, context: RowContext, faults: Faults): ReadingRow[] {
  const reader = new LineReader(table, context, faults);
  const sources = context.characteristics.map((characteristic) => sourceOf(table, characteristic, faults));
  const setups = context.characteristics.flatMap(({ key, adjustable = [] }) =>
    adjustable.flatMap((name) => reader.filled(setupId(key, name)).map((column) => ({ key, name, column }))),
  );
  if (faults.any) return [];
  const rows: ReadingRow[] = [];
  for (const row of table.rows) {
    if (faults.overflowing) break;
    const request: RowRequest = {
      piece: reader.serial(row),
      measuredAt: reader.time(row),
      readings: readingsOf(row, sources, reader),
    };
    for (const { key, name, column } of setups.filter((setup) => reader.has(row, setup.column))) {
      const value = reader.inCell(row, column, (text) => parseNumber(plainNumber(text))) ?? '';
      request.setups = { ...request.setups, [key]: { ...request.setups?.[key], [name]: value } };
    }
    const earlier = reader.piece && row.shared?.includes(reader.piece.index) ? rows.at(-1) : undefined;
    if (!earlier || !absorb(earlier, { row, request }, context.characteristics)) rows.push({ row, request });
  }
  return rows;
}
