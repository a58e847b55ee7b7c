import type { Row, Sheet } from '@gearcheck/files';
import { WORDS } from '../sheets/heading-words';
import { fold } from '../sheets/headings';
import { hasFigures } from './cells';

const MAX_TITLE_ROWS = 50;
const MAX_NAMES = 100;
const MAX_LABEL_LENGTH = 200;
/** "Lot: L-7", "Партия № 7" and "Lot L-7" in one cell. */
const LABEL_THEN_VALUE = [/^([^:=]+)[:=]\s*(\S.*)$/, /^(.+?)\s*[№#]\s*(\S+)$/, /^(.+)\s(\S*\d\S*)$/];

const distinct = (texts: string[]): string[] => [...new Set(texts)].filter(Boolean).slice(0, MAX_NAMES);

function labelTest(labels: string[]): (text: string) => boolean {
  const folded = new Set(labels.map(fold));
  return (text) => text.length < MAX_LABEL_LENGTH && folded.has(fold(text));
}

function valueWithin(cell: string, isLabel: (text: string) => boolean): string[] {
  if (cell.length > MAX_LABEL_LENGTH) return [];
  return cell.split(/[,;]\s/).flatMap((phrase) => {
    const matches = LABEL_THEN_VALUE.map((pattern) => pattern.exec(phrase));
    return matches.find((match) => match && isLabel(match[1] ?? ''))?.[2] ?? [];
  });
}

/** What rows outside a table give for a label, in the label's own cell or in the next. */
export function labelledValues(rows: Row[], labels: string[]): string[] {
  const isLabel = labelTest(labels);
  const valuesOf = ({ cells }: Row): string[] =>
    cells
      .filter(Boolean)
      .flatMap((cell, at, filled) => (isLabel(cell) ? (filled[at + 1] ?? []) : valueWithin(cell, isLabel)));
  return distinct(
    rows.flatMap(valuesOf).filter((value) => /[\p{L}\p{N}]/u.test(value) && !value.endsWith(':')),
  );
}

/** The values below a label, if it heads a column of a table. */
function columnBelow(rows: Row[], at: number, index: number): string[] | undefined {
  const row = rows[at];
  if (!row || hasFigures(row) || row.cells[index]?.endsWith(':')) return undefined;
  const below = rows.slice(at + 1).filter(({ cells }) => cells[index]);
  if (below[0] && !hasFigures(below[0])) return undefined;
  const values = distinct(below.filter(hasFigures).map(({ cells }) => cells[index] ?? ''));
  // A heading over an empty column has figures or blanks below its row's first cell, and a title has words.
  const next = rows[at + 1];
  const first = row.cells.findIndex(Boolean);
  if (values.length === 0 && next?.cells[first] && !hasFigures(next)) return undefined;
  const beside = distinct(row.cells.filter((_, other) => other !== index));
  return beside.length === 1 && values.length !== 1 ? undefined : values;
}

function named({ rows }: Sheet, labels: string[]): string[] {
  const isLabel = labelTest(labels);
  return rows.slice(0, MAX_TITLE_ROWS).flatMap((row, at) => {
    const index = row.cells.findIndex(isLabel);
    return (index >= 0 && columnBelow(rows, at, index)) || labelledValues([row], labels);
  });
}

/** The lot and part numbers that a file names: in its format's own fields, above its table, or in a column. */
export function identify(source: Sheet | Sheet[]): { lots: string[]; parts: string[] } {
  const sheets = [source].flat();
  return {
    lots: distinct(sheets.flatMap((sheet) => [sheet.about?.lot ?? '', ...named(sheet, WORDS.lot)])),
    parts: distinct(sheets.flatMap((sheet) => [sheet.about?.partNumber ?? '', ...named(sheet, WORDS.part)])),
  };
}
