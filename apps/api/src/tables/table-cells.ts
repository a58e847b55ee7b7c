import type { TableEdit } from '@gearcheck/contracts';
import { plainNumber } from '@gearcheck/files';
import {
  type Basis,
  dec,
  InputError,
  lookUp,
  type Message,
  type OwnRow,
  parseNumber,
  type PlantTables,
  type TableDefinition,
  type TableRow,
} from '@gearcheck/tolerance';
import { overlapTest, placeOf } from './table-rows';

const BLANK = /^\p{Pd}?$/u;

export interface TableCell extends Omit<TableRow, 'checked'> {
  basis: Basis;
  source?: Message;
}

export function readFigure(text: string): string | null {
  if (BLANK.test(text)) return null;
  const figure = dec(parseNumber(plainNumber(text)));
  if (figure.isNegative()) throw new InputError('tableFile.negative');
  return figure.toFixed();
}

/** The code of what is wrong with a row's value, however it was entered. */
export function valueFault(table: TableDefinition, row: TableRow): string | undefined {
  const value = Number(row.value);
  if (row.checked && row.value === null) return 'tableFile.tickedBlank';
  if (table.unit === '%' && value > 100) return 'tableFile.overHundred';
  if (table.unit !== 'µm' || value === 0 || value >= 1) return undefined;
  // A tolerance typed in mm would reject every part. Only the finest grades come near one micron.
  const own = table.suggestions().find((each) => placeOf(each) === placeOf(row))?.value;
  return own && value >= Number(own) / 2 ? undefined : 'tableFile.notMicrons';
}

function ownCell({ bands, choices, value, verified, source }: OwnRow): TableCell {
  const basis = verified ? 'standard' : 'suggested';
  return { bands, choices, value, source, basis: value === null ? 'missing' : basis };
}

/** What a plan gets from a row of the plant's, which `lookUp` decides unless the row is ticked. */
function plantCell(table: TableDefinition, plant: PlantTables, row: TableRow, own?: OwnRow): TableCell {
  const { bands, choices } = row;
  if (row.checked) return { bands, choices, value: row.value, basis: 'plant' };
  if (own && own.value === row.value) return ownCell(own);
  const inside = Object.entries(bands).map(
    ([axis, { over, upTo }]) => [axis, upTo ? dec(upTo) : dec(over ?? 0).plus(1)] as const,
  );
  const { value, basis } = lookUp(table, plant, { bands: Object.fromEntries(inside), choices });
  return own && value?.toFixed() === own.value
    ? ownCell(own)
    : { bands, choices, value: value?.toFixed() ?? null, basis };
}

/** The table as plans see it: the plant's rows, and ours wherever the plant has none. */
export function cellsInForce(table: TableDefinition, plant: PlantTables): TableCell[] {
  const loaded = (plant[table.key]?.rows ?? []).filter(({ value }) => value !== null);
  const own = new Map(table.suggestions().map((row) => [placeOf(row), row]));
  const places = new Set(loaded.map(placeOf));
  const isCovered = overlapTest(loaded.filter((row) => !own.has(placeOf(row))));
  return [
    ...loaded.map((row) => plantCell(table, plant, row, own.get(placeOf(row)))),
    ...[...own]
      .filter(([place, row]) => !places.has(place) && !isCovered(row))
      .map(([, row]) => ownCell(row)),
  ];
}

/** The plant's rows once these cells are adopted with their values, or given back to us. */
export function editedRows(table: TableDefinition, plant: PlantTables, { cells }: TableEdit): TableRow[] {
  const places = new Set(cellsInForce(table, plant).map(placeOf));
  const rows = new Map((plant[table.key]?.rows ?? []).map((row) => [placeOf(row), row]));
  for (const [index, { bands, choices, value }] of cells.entries()) {
    const location = { field: `cells.${index}` };
    const place = placeOf({ bands, choices });
    if (!places.has(place)) throw new InputError('table.noSuchCell', {}, location);
    if (value === null) {
      rows.delete(place);
      continue;
    }
    try {
      const row = { bands, choices, value: readFigure(value.trim()), checked: true };
      const fault = valueFault(table, row);
      if (fault) throw new InputError(fault);
      rows.set(place, row);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.code, error.params, location) : error;
    }
  }
  const kept = [...rows.values()];
  // A blank row of an uploaded file gives way, since no two rows may cover one point.
  const isCovered = overlapTest(kept.filter(({ value }) => value !== null));
  return kept.filter((row) => row.value !== null || !isCovered(row));
}
