import { assertWithin, FILE_LIMITS } from '../limits';
import { DAYS_BEFORE_1904 } from '../serial-date';
import type { CellFacts, Merge, Row, RowBudget, Sheet } from '../sheet';
import { type CellFormats, formatFacts, formatNumber } from './number-formats';
import { cellsIn, columnOf, rangeOf, withMerges } from './ranges';
import { type Attribute, damagedWorkbook, isTrue, unescapeText, walkXml } from './xml';

export interface Workbook {
  strings: string[];
  formats: CellFormats;
  dates1904: boolean;
  /** Written by a program that calculates nothing, and stores 0 for each formula's result. */
  awaitsCalculation: boolean;
  budget: RowBudget;
}

interface StoredCell {
  column: number;
  type: string;
  style: number;
  value?: string;
  inline?: string[];
  formula?: string;
  sharedFormula?: string;
  arrayRange?: Merge;
}

const NO_RESULT = '#N/A';
const ZERO = /^0*(\.0*)?$/;

const isHidden = (attribute: Attribute, size: string): boolean =>
  isTrue(attribute('hidden')) || Number(attribute(size) ?? 1) === 0;

function isUncalculated({ formula, type, value = '', inline }: StoredCell, workbook: Workbook): boolean {
  if (formula === undefined || inline || type === 's') return false;
  return workbook.awaitsCalculation ? ZERO.test(value) : value === '' && type !== 'str';
}

/** An error such as #DIV/0! stays as text, so that it is refused and never taken for a blank. */
function cellText({ type, style, value, inline }: StoredCell, workbook: Workbook): string {
  if (inline && (type === 'inlineStr' || !value)) return unescapeText(inline.join(''));
  if (!value) return '';
  if (type === 'n')
    return formatNumber(value.trim(), workbook.formats(style), workbook.dates1904 ? DAYS_BEFORE_1904 : 0);
  if (type === 'b') return isTrue(value) ? 'TRUE' : 'FALSE';
  if (type !== 's') return unescapeText(value);
  const shared = workbook.strings[Number(value)];
  if (shared === undefined) throw damagedWorkbook();
  return shared;
}

class WorksheetReader {
  private readonly rows: Row[] = [];
  private readonly merges: Merge[] = [];
  private readonly uncalculatedArrays: Merge[] = [];
  private readonly isHiddenColumn = new Array<boolean>(FILE_LIMITS.columns).fill(false);
  private readonly sharedFormulas = new Map<string, string>();
  private number = 0;
  private cells: string[] = [];
  private more: Pick<Row, 'facts' | 'hidden'> = {};
  private cell: StoredCell | undefined;
  private lastColumn = -1;

  constructor(private readonly workbook: Workbook) {}

  open(tag: string, attribute: Attribute): void {
    if (tag === 'c') {
      const reference = attribute('r');
      const column = (this.lastColumn = reference ? columnOf(reference) : this.lastColumn + 1);
      this.cell = { column, type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0) };
    } else if (tag === 'f' && this.cell) {
      if (attribute('t') === 'shared') this.cell.sharedFormula = attribute('si');
      if (attribute('t') === 'array') this.cell.arrayRange = rangeOf(attribute('ref'));
    } else if (tag === 'row') {
      this.number = Number(attribute('r')) || this.number + 1;
      this.cells = [];
      this.lastColumn = -1;
      this.more = isHidden(attribute, 'ht') ? { hidden: true } : {};
    } else if (tag === 'col' && isHidden(attribute, 'width')) {
      this.isHiddenColumn.fill(true, Math.max(0, Number(attribute('min')) - 1), Number(attribute('max')));
    } else if (tag === 'mergeCell') {
      const range = rangeOf(attribute('ref'));
      if (range) assertWithin('cells', this.merges.push(range));
    }
  }

  close(tag: string, text: string): void {
    const { cell } = this;
    if (tag === 'row') this.workbook.budget.add(this.rows, this.number, this.cells, this.more);
    if (!cell) return;
    if (tag === 'v') cell.value = text;
    else if (tag === 'c') this.keep(cell);
    else if (tag === 't') (cell.inline ??= []).push(text);
    // A phonetic guide is not part of the text.
    else if (tag === 'rPh') cell.inline?.pop();
    else if (tag === 'f') cell.formula = this.formulaOf(text, cell.sharedFormula);
  }

  sheet(name: string): Sheet {
    const rows = this.rows.sort((a, b) => a.number - b.number);
    for (const [row, column] of cellsIn(rows, this.uncalculatedArrays)) {
      row.cells[column] = NO_RESULT;
      (row.facts ??= {})[column] = { formula: row.facts[column]?.formula, uncalculated: true };
    }
    const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
    const hiddenColumns = this.isHiddenColumn.slice(0, width).flatMap((hidden, at) => (hidden ? at : []));
    const sheet: Sheet = { name, rows };
    if (hiddenColumns.length > 0) sheet.hiddenColumns = hiddenColumns;
    if (this.workbook.dates1904) sheet.dates1904 = true;
    return withMerges(sheet, this.merges, width);
  }

  private formulaOf(text: string, shared: string | undefined): string {
    if (shared === undefined) return text;
    if (text !== '') this.sharedFormulas.set(shared, text);
    return this.sharedFormulas.get(shared) ?? '';
  }

  private keep(cell: StoredCell): void {
    const { column, formula, style, type, value = '', arrayRange } = cell;
    this.cell = undefined;
    const uncalculated = isUncalculated(cell, this.workbook);
    const text = uncalculated ? NO_RESULT : cellText(cell, this.workbook);
    if (text === '') return;
    assertWithin('columns', column + 1);
    this.cells[column] = text;
    if (uncalculated && arrayRange) this.uncalculatedArrays.push(arrayRange);

    let facts: CellFacts | undefined = uncalculated
      ? { uncalculated }
      : formatFacts(type === 'n' ? Number(value) : text, text, this.workbook.formats(style));
    if (formula !== undefined) facts = { ...facts, formula };
    if (facts) (this.more.facts ??= {})[column] = facts;
  }
}

export function readWorksheet(name: string, xml: string, workbook: Workbook): Sheet {
  const reader = new WorksheetReader(workbook);
  walkXml(xml, reader);
  return reader.sheet(name);
}
