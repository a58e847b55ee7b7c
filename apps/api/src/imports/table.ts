import type { ImportLayout, ImportOutcome, ImportQuery } from '@gearcheck/contracts';
import { readSheets, type Sheet } from '@gearcheck/files';
import type { Language } from '@gearcheck/messages';
import { type Characteristic, excerpt, InputError, message } from '@gearcheck/tolerance';
import { type Heading, type HeadingMatcher, SKIP } from '../sheets/headings';
import {
  LOOSE_NAME,
  NAME,
  readingMatcher,
  readingRowMatcher,
  VALUE,
  VERDICT,
} from '../sheets/reading-targets';
import { looksNumeric } from './cells';
import type { Faults } from './faults';
import { chosenHeader, chosenRoles, readNames, remap } from './layout/choices';
import { frameOf, withMergesFilled } from './layout/frame';
import {
  applySubheading,
  applyUnit,
  findHeadingBlock,
  inheritUnit,
  readFields,
} from './layout/heading-block';
import { sortLines } from './layout/line-roles';
import { cellOf, type Column, holding, type Line, type Roles } from './layout/model';
import { type Matchers, type Outline, outline, signatureOf } from './layout/outline';
import { inheritProtocolUnits } from './layout/protocol-units';
import { gridOf, isNotStored, LeftOut, oddRows, presentColumn, presentLines } from './layout/report';

/** A sheet, with what each of its rows and columns is. */
export interface Table {
  layout: ImportLayout;
  sheet: Sheet;
  columns: Column[];
  /** The lines that hold data. */
  rows: Line[];
  roles: Roles;
  /** What the names stand for, when each reading has a row. */
  names: Map<string, Heading>;
  leftOut: ImportOutcome['leftOut'];
}

export interface TableRules extends Matchers {
  language: Language;
  characteristics?: Characteristic[];
  /** Picks among several sheets that would all do. */
  prefers?: (sheetName: string) => boolean;
}

export const readingRules = (characteristics: Characteristic[], language: Language): TableRules => ({
  matcher: readingMatcher(characteristics, language),
  rowMatcher: readingRowMatcher(language),
  characteristics,
  language,
});

function chooseSheet(outlines: Outline[], { prefers }: TableRules, faults: Faults): Outline | undefined {
  const fitting = outlines.filter(({ fits }) => fits);
  if (fitting.length === 0) return outlines.toSorted((a, b) => b.sheet.rows.length - a.sheet.rows.length)[0];
  const preferred = fitting.filter(({ sheet }) => prefers?.(sheet.name));
  if (preferred.length === 1) return preferred[0];
  // Beside a table of pieces, a sheet that lists the characteristics with figures is their specification.
  const ofPieces = fitting.filter(({ shape }) => shape === 'pieceRows');
  const rivals = ofPieces.length > 0 ? ofPieces : fitting;
  if (rivals.length > 1) {
    const names = rivals.map((item) => `${outlines.indexOf(item) + 1} (${excerpt(item.sheet.name)})`);
    faults.add(new InputError('import.whichSheet', { sheets: names.join(', ') }));
  }
  return rivals[0];
}

/** Of two columns for one thing, such as "No." and "Serial number", the more surely named one holds it. */
function settleRivals(columns: Column[], matcher: HeadingMatcher, faults: Faults): void {
  for (const target of matcher.targets.filter(({ repeats }) => !repeats)) {
    const [best, ...rivals] = holding(columns, target.id).sort(
      (a, b) => Number(!a.example) - Number(!b.example) || a.rank - b.rank,
    );
    for (const rival of rivals) {
      if (rival.rank === best?.rank && rival.example)
        faults.add(new InputError('import.columnTwice', { letters: best.letters }), undefined, rival);
      else
        rival.target =
          matcher.secondChoice(rival.title, ({ id }) => holding(columns, id).length > 0) ??
          matcher.target(SKIP);
    }
  }
}

/** A "Result" in figures is a reading and no conclusion. */
function settleResults(columns: Column[], matcher: HeadingMatcher): void {
  for (const column of holding(columns, VERDICT))
    if (column.rank === LOOSE_NAME && looksNumeric(column.example))
      column.target = holding(columns, VALUE).length > 0 ? undefined : matcher.target(VALUE);
}

type Arranged = Pick<Table, 'columns' | 'rows' | 'roles'> & { lines: Line[]; headerRow: number | null };

function arrange(
  found: Outline,
  query: ImportQuery,
  rules: TableRules,
  matcher: HeadingMatcher,
  faults: Faults,
): Arranged {
  const { characteristics } = rules;
  const chosen = chosenRoles(query.lines);
  const isPlain = found.sheet.declared !== undefined || !characteristics;
  const frame = frameOf(found, rules, faults);
  frame.header = chosenHeader(frame, chosen, found.fits);
  const block = findHeadingBlock(frame, matcher, chosen, isPlain);
  const columns = readFields(frame, block, matcher, faults);
  settleResults(columns, matcher);
  remap(columns, query.map, matcher);
  settleRivals(columns, matcher, faults);

  const measured = new Set(columns.filter(({ target }) => target?.essential).map(({ index }) => index));
  frame.lines = withMergesFilled(frame, (index) => !characteristics || !measured.has(index));
  const roles = sortLines({ frame, block, columns, matcher, characteristics, chosen, isPlain }, faults);
  const rows = frame.lines.filter((line) => !roles.has(line));
  const applied = new Set([...block.above, block.main, ...block.below]);
  const further = [...roles].filter(
    ([line, { role }]) => role === 'units' || (role === 'heading' && !applied.has(line)),
  );
  for (const column of columns) {
    const firstFilled = rows.find((row) => cellOf(row, column) !== '');
    column.example = firstFilled ? cellOf(firstFilled, column) : '';
    for (const [line, { role }] of further) {
      const text = cellOf(line, column);
      const unit = matcher.unitIn(text) ?? (column.target?.unit && /\p{L}/u.test(text) ? text : undefined);
      if (role === 'units' && unit) applyUnit(column, unit, faults);
      if (role === 'heading' && column.target?.essential) applySubheading(column, text, matcher, faults);
    }
    inheritUnit(frame, block, column, matcher, faults);
  }
  if (frame.shape === 'pieceColumns') inheritProtocolUnits(frame, columns, rows, matcher, faults);
  const headerRow = frame.shape === 'pieceColumns' ? null : (block.main?.number ?? null);
  return { columns, rows, roles, lines: frame.lines, headerRow };
}

/** Finds the table among a file's sheets, and tells what each of its rows and columns is. */
export function layOut(sheets: Sheet[], query: ImportQuery, rules: TableRules, faults: Faults): Table {
  const outlines = sheets.map((sheet) => outline(sheet, rules));
  const detected = query.sheet ? outlines[query.sheet - 1] : chooseSheet(outlines, rules, faults);
  if (!detected) throw new InputError('import.noSuchSheet', { count: sheets.length }, { field: 'sheet' });
  const { sheet } = detected;
  const found = query.shape && query.shape !== detected.shape ? outline(sheet, rules, query.shape) : detected;
  const matcher = (found.shape === 'readingRows' && rules.rowMatcher) || rules.matcher;
  const { columns, rows, roles, lines, headerRow } = arrange(found, query, rules, matcher, faults);
  const [nameField] = holding(columns, NAME);
  const names = readNames(nameField ? rows : [], nameField, query.names, rules.matcher);
  if (rows.length === 0) faults.add(new InputError('import.noRows'));

  const leftOut = new LeftOut();
  for (const other of sheets) if (other !== sheet) leftOut.addSheet(other.name);
  leftOut.addLines(roles, faults);
  leftOut.addCells(rows, columns, faults);
  for (const row of nameField ? rows : []) {
    const name = cellOf(row, nameField);
    if (names.get(name)?.target?.id === SKIP) leftOut.add(message('import.left.chosen'), row);
  }
  for (const notice of sheet.notices ?? []) faults.notice(notice);

  const grid = gridOf(
    sheet,
    found.shape === 'pieceColumns' ? sheet.rows.map(({ number }) => number) : oddRows(roles),
  );
  // A name stands for a characteristic, so these are offered beside the fields.
  const named = matcher === rules.matcher ? [] : rules.matcher.targets.filter(({ essential }) => essential);
  const layout = {
    sheets: sheets.map(({ name }) => name),
    sheet: sheets.indexOf(sheet) + 1,
    headerRow,
    columns: columns.map(presentColumn),
    targets: [...matcher.targets, ...named].map(({ id, label, unit }) => ({ id, label, unit })),
    shape: found.shape,
    // In a chosen shape too: taken in the wrong one, it would hold serials, and no mapping would be found again.
    signature: signatureOf(found),
    lines: presentLines(lines, roles, grid, rules.language),
    names: [...names].map(([name, { target }]) => ({ name, target: target?.id ?? null })),
    grid,
  };
  return { layout, sheet, columns, rows, roles, names, leftOut: leftOut.present(rules.language) };
}

export const readTable = (file: Uint8Array, query: ImportQuery, rules: TableRules, faults: Faults): Table =>
  layOut(readSheets(file), query, rules, faults);

/** The layout, whose grid now also shows the rows that the findings point at. */
export function layoutWithFindings(
  { layout, sheet, roles }: Table,
  faults: Faults,
  language: Language,
): ImportLayout {
  if (layout.grid.moreRows === 0 || layout.shape === 'pieceColumns') return layout;
  const grid = gridOf(sheet, [...faults.rows, ...oddRows(roles)]);
  const odd = new Map([...roles.keys()].map((line) => [line.number, line]));
  const lines = grid.rows.map((row) => odd.get(row.number) ?? row);
  return { ...layout, grid, lines: presentLines(lines, roles, grid, language) };
}

export const columnsFor = ({ columns }: Table, id: string): Column[] => holding(columns, id);

/** What the answer of any import says about the file. */
export const describeTable = ({
  layout,
  columns,
  leftOut,
}: Table): Pick<ImportOutcome, 'layout' | 'ignoredColumns' | 'leftOut'> => ({
  leftOut,
  ignoredColumns: columns
    .filter((column) => column.example !== '' && isNotStored(column))
    .map(({ title, letters }) => title || letters),
  layout,
});

/** The sheet's rows above and below its table. */
export function outsideRows({ sheet, layout, roles, columns }: Table): Line[] {
  if (layout.shape === 'pieceColumns')
    return holding(columns, SKIP).flatMap(({ index }) => sheet.rows[index] ?? []);
  const reasons = ['title', 'note', ...(layout.shape === 'readingRows' ? ['noReadings'] : [])];
  return [...roles].flatMap(([line, { reason = '' }]) => (reasons.includes(reason) ? line : []));
}
