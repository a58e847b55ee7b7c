import { createHash } from 'node:crypto';
import type { ImportShape } from '@gearcheck/contracts';
import type { Row, Sheet } from '@gearcheck/files';
import { fold, type Heading, type HeadingMatcher } from '../../sheets/headings';
import { NAME, PIECE, ROW_NUMBER, VALUE, VERDICT } from '../../sheets/reading-targets';
import { couldBeReading, hasFigures, isFraction, looksNumeric } from '../cells';

/** How far down a header is looked for, and how far the rows below it. */
const MAX_TITLE_ROWS = 50;
const SAMPLE_ROWS = 200;
const MAX_NAME_COLUMN = 30;

export interface Matchers {
  matcher: HeadingMatcher;
  /** Without it, a table can only have a row for each thing. */
  rowMatcher?: HeadingMatcher;
}

/** What the top of a sheet shows of its shape. */
export interface Outline {
  sheet: Sheet;
  shape: ImportShape;
  /** An index into the sheet's rows, or -1. */
  header: number;
  /** The column in which characteristics are named one below another. */
  nameColumn?: number;
  fits: boolean;
}

const count = <T>(items: T[], test: (item: T) => unknown): number => items.filter(test).length;
const indexOfBest = (scores: number[]): number => scores.indexOf(Math.max(...scores));

const headingsOf = ({ cells }: Row, matcher: HeadingMatcher): (Heading | undefined)[] =>
  cells.map((cell) => (/^[\d.,+-]*$/.test(cell) ? undefined : matcher.match(cell)));

/** The row that names the most fields of readings, and then of anything; failing that, the widest above the figures. */
function findHeader(rows: Row[], headings: (Heading | undefined)[][]): number {
  const scores = headings.map(
    (row) => count(row, (cell) => cell?.target?.essential) * 10_000 + count(row, (cell) => cell?.target),
  );
  if (scores.some(Boolean)) return indexOfBest(scores);
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const words = top.slice(0, top.some(hasFigures) ? top.findIndex(hasFigures) : undefined);
  return indexOfBest(words.map(({ cells }) => count(cells, Boolean)));
}

/** The column that most often names a characteristic with a reading beside it. */
function findNameColumn(rows: Row[], matcher: HeadingMatcher): number | undefined {
  const scores = Array<number>(MAX_NAME_COLUMN).fill(0);
  for (const { cells } of rows.filter((row) => row.cells.some(couldBeReading))) {
    cells.slice(0, MAX_NAME_COLUMN).forEach((cell, index) => {
      if (/\p{L}/u.test(cell) && matcher.match(cell).target?.essential)
        scores[index] = (scores[index] ?? 0) + 1;
    });
  }
  return scores.some(Boolean) ? indexOfBest(scores) : undefined;
}

/** The heading of a table with a row for each reading, and whether it surely is one. */
function findReadingHeader(
  rows: Row[],
  rowMatcher: HeadingMatcher,
  nameColumn: number | undefined,
): { header: number; sure: boolean } {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const headings = top.map((row) => (hasFigures(row) ? [] : headingsOf(row, rowMatcher)));
  const header = findHeader(rows, headings);
  const named = headings[header] ?? [];
  const at = (id: string): number =>
    named.findIndex((cell) => cell?.target?.id === id && cell.rank < ROW_NUMBER);
  const firstData = rows.slice(header + 1).find(hasFigures)?.cells ?? [];
  const value = at(VALUE) < 0 && looksNumeric(firstData[at(VERDICT)] ?? '') ? at(VERDICT) : at(VALUE);
  // "Measured" over several columns heads the pieces of a paper protocol.
  const isAlone = (index: number): boolean =>
    count(named, (cell) => cell?.target?.id === VALUE) <= 1 &&
    (top[header]?.cells[index + 1] !== undefined
      ? top[header].cells[index + 1] !== '' || !firstData[index + 1]
      : !couldBeReading(firstData[index + 1] ?? ''));
  const hasNames = nameColumn !== undefined || at(NAME) >= 0;
  const hasPieces =
    at(PIECE) >= 0 && at(PIECE) !== nameColumn && (at(NAME) >= 0 || value >= 0) && isAlone(at(PIECE));
  return { header, sure: hasNames && (hasPieces || (value >= 0 && isAlone(value))) };
}

export function outline(sheet: Sheet, { matcher, rowMatcher }: Matchers, chosen?: ImportShape): Outline {
  const rows = sheet.rows.slice(0, SAMPLE_ROWS);
  const headings = rows.slice(0, sheet.declared ? 1 : MAX_TITLE_ROWS).map((row) => headingsOf(row, matcher));
  const header = sheet.declared ? 0 : findHeader(rows, headings);
  const essential = (headings[header] ?? []).flatMap((cell, index) => (cell?.target?.essential ? index : []));
  const byPiece: Outline = { sheet, shape: 'pieceRows', header, fits: essential.length > 0 };
  if (!rowMatcher || sheet.declared || chosen === 'pieceRows') return byPiece;

  const below = rows.slice(header + 1);
  const headsReadings = below.some(({ cells }) =>
    essential.some((index) => couldBeReading(cells[index] ?? '')),
  );
  const nameColumn = findNameColumn(rows, matcher);
  const long = findReadingHeader(rows, rowMatcher, nameColumn);
  const fits = nameColumn !== undefined;
  if (chosen ? chosen === 'readingRows' : long.sure && !headsReadings)
    return { sheet, shape: 'readingRows', header: long.header, nameColumn, fits };
  if (chosen || (fits && !headsReadings))
    return { sheet, shape: 'pieceColumns', header: -1, nameColumn, fits };
  return byPiece;
}

/** It follows from the headings alone, and not from where they are or what a person says they mean. */
export function signatureOf({ sheet, shape, header, nameColumn = 0 }: Outline): string {
  const titles =
    shape === 'pieceColumns'
      ? sheet.rows
          .slice(0, SAMPLE_ROWS)
          .filter(({ cells }) => cells.some(isFraction))
          .map(({ cells }) => cells[nameColumn] ?? '')
      : (sheet.rows[header]?.cells ?? sheet.rows[0]?.cells.map(() => '') ?? []);
  return createHash('sha256')
    .update([shape, ...titles.map(fold)].join('|'))
    .digest('hex')
    .slice(0, 32);
}
