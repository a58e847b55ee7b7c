// The lines at either end of a table that look like pieces, and may be limits, totals or notes that nothing labels.
import { type Characteristic, excerpt, message } from '@gearcheck/tolerance';
import { LIMIT_SIDES } from '../../sheets/reading-targets';
import { BEYOND_CHANCE, roughly } from '../cells';
import type { Faults } from '../faults';
import { isLongWord, isWording, skip } from './line-labels';
import { cellOf, type Column, type Line, type Roles } from './model';
import { sumsUpByArithmetic } from './summaries';

const EDGE_LINES = 8;

/** A table whose lines have been sorted one by one. */
export interface SortedTable {
  /** The lines that were taken for pieces. One that proves to be none gets a role. */
  data: Line[];
  roles: Roles;
  readings: Column[];
  piece: Column | undefined;
  isProtocol: boolean;
  labelOf: (line: Line) => string;
  isDated: (line: Line) => boolean;
  /** A person has said what it is. */
  isChosen: (line: Line) => boolean;
}

const remaining = ({ data, roles }: SortedTable): Line[] => data.filter((line) => !roles.has(line));

/** Lines that spell out the plan's own limits. */
function sortTop(table: SortedTable, characteristics: Characteristic[], faults: Faults): void {
  const { data, readings, piece } = table;
  for (const line of data.slice(0, Math.min(EDGE_LINES, data.length - 1))) {
    const filled = readings.filter((column) => cellOf(line, column) !== '');
    const role = LIMIT_SIDES.find((side) =>
      filled.every((column) => {
        const planned = characteristics.find(({ key }) => key === column.target?.id)?.[side];
        return roughly(cellOf(line, column)) === Number(planned ?? 0);
      }),
    );
    if (!role || filled.length === 0 || table.isChosen(line)) return;
    const serial = cellOf(line, piece);
    const isLabel = isWording(serial) && data.some((other) => /\d/.test(cellOf(other, piece)));
    if (piece && (serial === '' || isLabel)) table.roles.set(line, { role });
    else if (!piece && new Set(filled.map(({ target }) => target)).size > 1)
      faults.ask(message('import.likeLimits'), line);
  }
}

/** Lines that sum up those above them. */
function sortBottom(table: SortedTable, faults: Faults): void {
  const { readings, piece } = table;
  const data = remaining(table);
  const isNamed = (line: Line): boolean => cellOf(line, piece) !== '' && !isLongWord(cellOf(line, piece));
  let end: number | undefined;
  for (let at = Math.max(2, data.length - EDGE_LINES); at < data.length; at++) {
    const line = data[at];
    const previous = data[at - 1];
    if (!line || !previous || table.isChosen(line) || isNamed(line) || table.isDated(line)) continue;
    const summary = sumsUpByArithmetic(line, data.slice(0, end ?? at), readings);
    if (!summary) continue;
    // A gap means nothing in a file that has one after every line.
    const isAfterGap = line.number - previous.number > previous.number - (data[at - 2]?.number ?? 0);
    const isApart = end !== undefined || (isAfterGap && (!summary.isExtreme || summary.fields > 1));
    const isTelling =
      summary.isFiner || (!summary.isExtreme && summary.fields >= BEYOND_CHANCE && at >= BEYOND_CHANCE);
    // Among pieces that are named by words, one more word is no sign of a total.
    const isSure = piece
      ? /\d|^$/.test(cellOf(data[0] ?? line, piece))
      : isApart && table.labelOf(line) !== '';
    if (isSure) table.roles.set(line, skip('total'));
    else if (isApart || isTelling) faults.ask(message('import.likeTotal'), line);
    else continue;
    end ??= at;
  }
}

/** A word above or below numbered pieces, or at the head of a protocol's column, may label anything. */
function askAboutWords(table: SortedTable, faults: Faults): void {
  const data = remaining(table);
  const isNumbered = (line: Line): boolean => !isLongWord(table.labelOf(line));
  const first = data.findIndex(isNumbered);
  const last = data.findLastIndex(isNumbered);
  if (!table.isProtocol && (first < 0 || !table.piece)) return;
  const edges = first < 0 ? data : [...data.slice(0, first), ...data.slice(last + 1)];
  for (const line of edges.filter((item) => !table.isChosen(item)))
    faults.ask(message('import.pieceOrNote', { text: excerpt(table.labelOf(line)) }), line);
}

export function sortEdges(table: SortedTable, characteristics: Characteristic[], faults: Faults): void {
  sortTop(table, characteristics, faults);
  sortBottom(table, faults);
  askAboutWords(table, faults);
}
