import { beginsWithFigure } from '../../../shared/figures';
import { isSummary, linesOf, roleOf, type StudyTable, tableOf } from './study-table';

const countsFromOne = (cells: string[]): boolean => cells.every((cell, index) => cell === String(index + 1));

/** Also one whose beginning is damaged, such as "S,012": taken for a heading, it would be lost unseen. */
const looksLikeReading = (cell: string): boolean => beginsWithFigure(cell) || /^\S{1,3}[.,]\d+$/.test(cell);

/** The readings of a type 1 study: a column, a row or a block, with or without headings and numbering. */
export function readList(text: string, unit: string): StudyTable {
  const all = linesOf(text);
  const [first = []] = all.map(({ cells }) => cells);
  const numbersColumns = all.length > 1 && first.length > 2 && countsFromOne(first);
  const hasHeadings = numbersColumns || !first.some(looksLikeReading);
  const below = all.slice(hasHeadings ? 1 : 0);
  const lines = below.filter((line) => !isSummary(line));
  const roles = hasHeadings ? first.map(roleOf) : [];
  const isNumbered = lines.length > 1 && countsFromOne(lines.map(({ cells: [cell = ''] }) => cell));
  const isNumbering = (column: number): boolean =>
    column === 0 && isNumbered && lines.some(({ cells }) => cells.length > 1);
  const isRead = (column: number): boolean =>
    !isNumbering(column) &&
    (roles.lastIndexOf('value') >= Number(isNumbering(0)) ? roles[column] === 'value' : !roles[column]);
  const tooWide =
    roles.includes('value') && first.length > 1 && lines.find(({ cells }) => cells.length > first.length);
  if (tooWide) return { fault: { code: 'tooWide', line: tooWide.number } };
  const cells = lines.flatMap(({ number: line, cells: values }) =>
    values.filter((_, column) => isRead(column)).map((value) => ({ part: '', operator: '', value, line })),
  );
  const skipped = [
    ...(hasHeadings ? first.filter((_, column) => !isRead(column)) : []),
    ...below.filter(isSummary).map(({ cells: [label = ''] }) => label),
  ];
  return tableOf(cells, unit, 'list', skipped.filter(Boolean));
}
