import { columnLetters, FILE_LIMITS, type Merge, type Row, type Sheet } from '@gearcheck/files';
import { InputError, message } from '@gearcheck/tolerance';
import { type HeadingMatcher, SKIP } from '../../sheets/headings';
import { NAME, PIECE, VERDICT } from '../../sheets/reading-targets';
import { areUnits, couldBeReading, isFraction } from '../cells';
import type { Faults } from '../faults';
import type { Frame, Line } from './model';
import type { Matchers, Outline } from './outline';

function turnedLines({ rows, hiddenColumns = [] }: Sheet): Line[] {
  const lines: Line[] = [];
  rows.forEach(({ cells, facts }, field) => {
    cells.forEach((cell, index) => {
      if (cell === '' && !facts?.[index]) return;
      const line = (lines[index] ??= {
        number: index + 1,
        letters: columnLetters(index),
        cells: rows.map(() => ''),
        hidden: hiddenColumns.includes(index),
      });
      line.cells[field] = cell;
      if (facts?.[index]) (line.facts ??= {})[field] = facts[index];
    });
  });
  return lines.filter(Boolean);
}

const turnedMerges = ({ rows, merges = [] }: Sheet): Merge[] =>
  merges
    .map(({ firstRow, lastRow, firstColumn, lastColumn }) => ({
      firstRow: firstColumn + 1,
      lastRow: lastColumn + 1,
      firstColumn: rows.findIndex(({ number }) => number === firstRow),
      lastColumn: rows.findLastIndex(({ number }) => number <= lastRow),
    }))
    .filter(({ firstColumn }) => firstColumn >= 0);

const hasUnits = ({ cells }: Row, nameColumn: number, matcher: HeadingMatcher): boolean =>
  areUnits(cells.slice(nameColumn + 1), matcher);

/** Of the rows above the readings, the one that names the pieces. */
function findPieceRow(
  { merges = [] }: Sheet,
  head: Row[],
  area: number[],
  nameColumn: number,
  matcher: HeadingMatcher,
): Row | undefined {
  const targetOf = ({ cells }: Row): string | undefined => matcher.match(cells[nameColumn] ?? '').target?.id;
  const isMergedSerial = (row: Row): boolean =>
    merges.some(
      ({ firstRow, firstColumn, lastColumn }) =>
        firstRow === row.number &&
        lastColumn > firstColumn &&
        firstColumn > nameColumn &&
        /^\S*\d\S*$/.test(row.cells[firstColumn] ?? ''),
    );
  const spansTable = (row: Row): boolean =>
    isMergedSerial(row) ||
    merges.some(
      ({ firstRow, lastRow, firstColumn }) =>
        firstColumn === nameColumn && firstRow < row.number && lastRow === row.number,
    ) ||
    Boolean(row.cells[area.at(-1) ?? 0]) ||
    area.filter((index) => row.cells[index]).length * 2 >= area.length;
  const wide = head.filter(
    (row) =>
      spansTable(row) && !/^\d+$/.test(row.cells[nameColumn] ?? '') && !hasUnits(row, nameColumn, matcher),
  );
  const corners = wide.filter((row) => !row.cells[nameColumn] || targetOf(row) === NAME);
  return (
    wide.findLast((row) => targetOf(row) === PIECE) ??
    corners.findLast(isMergedSerial) ??
    corners.at(-1) ??
    wide.find((row) => targetOf(row) === undefined)
  );
}

/** A row that names other pieces, below which the same characteristics begin again. */
function findSecondPieceRow(
  body: Row[],
  pieceRow: Row | undefined,
  nameColumn: number,
  measured: Set<Row>,
): Row | undefined {
  const nameOf = ({ cells }: Row): string => cells[nameColumn] ?? '';
  const [first] = body;
  const again = body.findLastIndex((row) => first && nameOf(row) === nameOf(first));
  const heads = (row: Row): boolean =>
    nameOf(row) === '' || (pieceRow !== undefined && nameOf(row) === nameOf(pieceRow));
  return body
    .slice(0, Math.max(0, again))
    .find(
      (row) =>
        !measured.has(row) &&
        heads(row) &&
        row.cells.length > nameColumn + 1 &&
        row.cells.join() !== pieceRow?.cells.join(),
    );
}

/** A paper protocol: the names run down one column, and each piece has a column to their right. */
function protocolFrame(
  { sheet, nameColumn = 0 }: Outline,
  { matcher, rowMatcher = matcher }: Matchers,
  faults: Faults,
): Frame {
  const { rows } = sheet;
  if (rows.length > FILE_LIMITS.columns)
    throw new InputError('file.tooMany', { what: 'rows', max: FILE_LIMITS.columns });
  const targets = rows.map(({ cells }) => matcher.match(cells[nameColumn] ?? '').target);
  const isMeasured = ({ cells }: Row, at: number): boolean =>
    targets[at]?.essential ?? cells.slice(nameColumn + 1).some(isFraction);
  const start = Math.max(0, rows.findIndex(isMeasured));
  const measured = rows.filter(isMeasured);
  const lines = turnedLines(sheet);
  const area = lines
    .map(({ number }) => number - 1)
    .filter((index) => index > nameColumn && measured.some(({ cells }) => cells[index]));
  const pieceRow = findPieceRow(sheet, rows.slice(0, start), area, nameColumn, rowMatcher);
  const pieceAt = pieceRow ? rows.indexOf(pieceRow) : start;

  const body = rows.slice(start).filter((row, at) => at === 0 || !hasUnits(row, nameColumn, matcher));
  const second = findSecondPieceRow(body, pieceRow, nameColumn, new Set(measured));
  if (second) faults.add(new InputError('import.secondTable'), second);

  const placed = new Map<number, string>();
  rows.forEach(({ cells, hidden }, at) => {
    const filled = area.filter((index) => cells[index]);
    const target = targets[at];
    const isOfEachPiece = target && (target.essential || target.id === VERDICT || filled.length > 1);
    const isOutside = at < start && !/\p{L}/u.test(cells[nameColumn] ?? '');
    if (hidden && target?.essential)
      faults.notice(message('import.lineLeftOut', { reason: message('import.left.hidden') }), rows[at]);
    if (at === pieceAt && pieceRow) placed.set(at, PIECE);
    else if (hidden || (target?.id === PIECE && pieceRow)) placed.set(at, SKIP);
    else if (at < pieceAt ? !isOfEachPiece : isOutside) placed.set(at, SKIP);
    else if (!target && !filled.some((index) => couldBeReading(cells[index] ?? ''))) placed.set(at, SKIP);
  });
  // "Nominal" may stand in the upper of two rows of headings.
  if (pieceRow && rows[pieceAt - 1]?.number === pieceRow.number - 1)
    for (const { cells } of lines) cells[pieceAt] ||= cells[pieceAt - 1] ?? '';
  const below = rows[pieceAt + 1];
  if (
    below &&
    pieceAt + 1 < start &&
    placed.get(pieceAt + 1) === SKIP &&
    !hasUnits(below, nameColumn, matcher)
  )
    for (const { cells } of lines)
      if (/^\D+$/.test(cells[pieceAt + 1] ?? '')) cells[pieceAt] ||= cells[pieceAt + 1] ?? '';
  return {
    shape: 'pieceColumns',
    lines,
    merges: turnedMerges(sheet),
    header: lines.findIndex(({ number }) => number === nameColumn + 1),
    fieldId: (index) => String(rows[index]?.number),
    placed,
  };
}

export function frameOf(outline: Outline, matchers: Matchers, faults: Faults): Frame {
  const { sheet, shape, header, nameColumn } = outline;
  if (shape === 'pieceColumns') return protocolFrame(outline, matchers, faults);
  const placed = new Map(shape === 'readingRows' && nameColumn !== undefined ? [[nameColumn, NAME]] : []);
  return { shape, lines: sheet.rows, merges: sheet.merges ?? [], header, fieldId: columnLetters, placed };
}

/** A serial or a date that is merged over several lines is that of each. A reading counts once. */
export function withMergesFilled(
  { lines, merges, header }: Frame,
  isShared: (field: number) => boolean,
): Line[] {
  const headerNumber = lines[header]?.number ?? 0;
  const down = merges.filter(
    ({ firstRow, lastRow, firstColumn }) =>
      firstRow > headerNumber && lastRow > firstRow && isShared(firstColumn),
  );
  if (down.length === 0) return lines;
  const filled = [...lines];
  const indexes = new Map(lines.map(({ number }, at) => [number, at]));
  for (const { firstRow, lastRow, firstColumn } of down) {
    const first = indexes.get(firstRow) ?? lines.length;
    const text = lines[first]?.cells[firstColumn];
    const facts = lines[first]?.facts?.[firstColumn];
    for (let at = first + 1, line; text && (line = filled[at]) && line.number <= lastRow; at++) {
      const length = Math.max(line.cells.length, firstColumn + 1);
      const own = line.cells;
      const cells = Array.from({ length }, (_, index) => (index === firstColumn ? text : (own[index] ?? '')));
      filled[at] = {
        ...line,
        cells,
        shared: [...(line.shared ?? []), firstColumn],
        ...(facts && { facts: { ...line.facts, [firstColumn]: facts } }),
      };
    }
  }
  return filled;
}
