import { assertWithin } from '../limits';
import { columnLetters, type Merge, type Row, type Sheet } from '../sheet';
import { damagedWorkbook } from './xml';

export function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference)?.[0];
  if (!letters) throw damagedWorkbook();
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** "B2:D3", or one cell. */
export function rangeOf(reference = ''): Merge | undefined {
  const [, first, top, last = first, bottom = top] =
    /^([A-Z]{1,3}(\d{1,7}))(?::([A-Z]{1,3}(\d{1,7})))?$/.exec(reference.replaceAll('$', '')) ?? [];
  if (!first || !last) return undefined;
  const firstColumn = columnOf(first);
  const lastColumn = columnOf(last);
  return { firstRow: Number(top), lastRow: Number(bottom), firstColumn, lastColumn };
}

function firstFrom(rows: Row[], number: number): number {
  let low = 0;
  let high = rows.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rows[middle]?.number ?? 0) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each filled cell of the ranges, with its range. */
export function* cellsIn(rows: Row[], ranges: Merge[]): Generator<[Row, number, Merge]> {
  let visited = 0;
  for (const range of ranges) {
    const { firstRow, lastRow, firstColumn, lastColumn } = range;
    for (const row of rows.slice(firstFrom(rows, firstRow), firstFrom(rows, lastRow + 1))) {
      const end = Math.min(lastColumn + 1, row.cells.length);
      assertWithin('cells', (visited += Math.max(1, end - firstColumn)));
      for (let column = firstColumn; column < end; column++)
        if (row.cells[column]) yield [row, column, range];
    }
  }
}

/** Merged cells may keep their old values, which nobody sees. These are dropped, and reported unless they are copies. */
export function withMerges(sheet: Sheet, ranges: Merge[], width: number): Sheet {
  const bottom = sheet.rows.at(-1)?.number ?? 0;
  const merges = ranges
    .map((range) => ({
      ...range,
      lastRow: Math.min(range.lastRow, bottom),
      lastColumn: Math.min(range.lastColumn, width - 1),
    }))
    .filter(
      ({ firstRow, lastRow, firstColumn, lastColumn }) => firstRow <= lastRow && firstColumn <= lastColumn,
    );
  if (merges.length === 0) return sheet;

  const shown = new Map<Merge, string | undefined>();
  const covered: string[] = [];
  for (const [row, column, merge] of cellsIn(sheet.rows, merges)) {
    if (row.number === merge.firstRow && column === merge.firstColumn) {
      shown.set(merge, row.cells[column]);
      continue;
    }
    if (row.cells[column] !== shown.get(merge)) covered.push(columnLetters(column) + row.number);
    row.cells[column] = '';
    delete row.facts?.[column];
  }
  for (const { cells } of sheet.rows) cells.length = cells.findLastIndex(Boolean) + 1;
  const [cell] = covered;
  return {
    ...sheet,
    rows: sheet.rows.filter(({ cells }) => cells.length > 0),
    merges,
    ...(cell && { notices: [{ code: 'file.coveredCells', params: { count: covered.length, cell } }] }),
  };
}
