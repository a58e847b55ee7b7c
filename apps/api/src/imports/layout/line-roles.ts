import type { LineRole } from '@gearcheck/contracts';
import { type Characteristic, InputError, message, sameUnit } from '@gearcheck/tolerance';
import type { HeadingMatcher } from '../../sheets/headings';
import { LIMIT_FIELDS, NAME, PIECE, TIME } from '../../sheets/reading-targets';
import { areUnits, BEYOND_CHANCE, couldBeReading, isDash, isFraction } from '../cells';
import type { Faults } from '../faults';
import { sortEdges, type SortedTable } from './edge-lines';
import type { HeadingBlock } from './heading-block';
import { EXTREME, isLongWord, isWording, partLabelled, skip } from './line-labels';
import { cellOf, type Column, type Frame, holding, type Line, lineId, type Part, type Roles } from './model';
import { sumsUpByFormula } from './summaries';

export interface LineRules {
  frame: Frame;
  block: HeadingBlock;
  columns: Column[];
  matcher: HeadingMatcher;
  /** Without them the lines are not of readings, and only the hidden ones are left out. */
  characteristics?: Characteristic[];
  chosen: Map<string, LineRole>;
  /** A reader made the lines, so that each is a piece. */
  isPlain: boolean;
}

function partChosen(role: LineRole): Part | undefined {
  if (role === 'data') return undefined;
  return role === 'skip' ? skip('chosen') : { role };
}

/** Tells the lines that hold pieces or readings from all else that a sheet has. */
class LineSorter {
  readonly roles: Roles = new Map();
  private readonly readings: Column[];
  private readonly unknown: Column[];
  private readonly piece: Column | undefined;
  private readonly name: Column | undefined;
  private readonly labelFields: Column[];
  private readonly headings: Set<Line | undefined>;
  private readonly data: Line[] = [];
  /** Since the last line of data, the first whose headings or units are not the table's. */
  private otherHeading: Line | undefined;

  constructor(
    private readonly rules: LineRules,
    private readonly faults: Faults,
  ) {
    const { columns, frame, block } = rules;
    this.headings = new Set([...block.above, block.main, ...block.below]);
    this.readings = columns.filter(({ target }) => target?.essential);
    this.unknown = columns.filter(({ target }) => !target);
    this.piece = holding(columns, PIECE).find(({ example }) => example !== '');
    const body = frame.lines.slice(frame.header + 1 + block.below.length);
    // A field that always has words, such as the operator's name, labels nothing.
    const hasLabels = (column: Column): boolean =>
      column === this.piece || body.some((line) => !isWording(cellOf(line, column)));
    const before = columns.filter(({ index }) => index <= (this.readings[0]?.index ?? 0));
    this.labelFields = [...(this.piece ? [this.piece] : []), ...before].filter(hasLabels);
    [this.name] = holding(columns, NAME);
  }

  sort(): void {
    const { frame, chosen, characteristics, isPlain } = this.rules;
    frame.lines.forEach((line, at) => this.sortLine(line, at));
    if (!characteristics || isPlain || frame.shape === 'readingRows') return;
    this.askAboutLastUnits();
    const table: SortedTable = {
      data: this.data,
      roles: this.roles,
      readings: this.readings,
      piece: this.piece,
      isProtocol: frame.shape === 'pieceColumns',
      labelOf: (line) => this.labelOf(line),
      isDated: (line) => this.isDated(line),
      isChosen: (line) => chosen.has(lineId(line)),
    };
    sortEdges(table, characteristics, this.faults);
  }

  private sortLine(line: Line, at: number): void {
    const { chosen } = this.rules;
    const role = chosen.size > 0 ? chosen.get(lineId(line)) : undefined;
    const part = role ? partChosen(role) : this.partFound(line, at);
    if (part) {
      this.roles.set(line, part);
      if (!role && this.data.length > 0 && this.headsAnother(line, part)) this.otherHeading ??= line;
      return;
    }
    if (this.otherHeading) this.faults.add(new InputError('import.secondTable'), this.otherHeading);
    this.otherHeading = undefined;
    this.data.push(line);
  }

  /** Nothing for a line of data. */
  private partFound(line: Line, at: number): Part | undefined {
    if (this.headings.has(line)) return { role: 'heading' };
    if (at < this.rules.frame.header) return this.partAbove(line);
    if (line.hidden) return skip('hidden');
    return this.rules.characteristics && this.readings.length > 0 ? this.partOf(line, at) : undefined;
  }

  /** Bare units after the last piece may be those of the pieces, or of the totals that follow. */
  private askAboutLastUnits(): void {
    const line = this.otherHeading;
    if (!line || this.roles.get(line)?.role !== 'units' || partLabelled(this.labelOf(line))) return;
    for (const column of this.readings) {
      const group = cellOf(line, column);
      const unit = this.rules.matcher.unitIn(group);
      if (unit && column.unit === undefined && !sameUnit(unit, column.target?.unit ?? ''))
        this.faults.ask(message('import.groupUnit', { group, unit }), line, column);
    }
  }

  /** Limits may stand above the headings. Other figures there, under headings of their own, are another table. */
  private partAbove(line: Line): Part {
    const { frame, block, characteristics } = this.rules;
    const hasFigures = this.readings.some((column) => isFraction(cellOf(line, column)));
    if (!characteristics || !hasFigures) return skip('title');
    const labelled = partLabelled(this.labelOf(line));
    if (labelled && labelled.role in LIMIT_FIELDS) return labelled;
    if (line.letters && /\d/.test(cellOf(line, this.piece)))
      this.faults.add(new InputError('import.leftOfNames'), line);
    const previous = frame.lines[frame.lines.indexOf(line) - 1];
    if (previous && this.headsAnother(previous, skip('title')))
      this.faults.add(new InputError('import.secondTable'), block.main);
    return skip('title');
  }

  /** Other headings or units than the table's own would make the lines after them mean something else. */
  private headsAnother(line: Line, { role, reason }: Part): boolean {
    const { matcher } = this.rules;
    if (role !== 'units' && reason !== 'note' && reason !== 'title') return false;
    return this.readings.some((column) => {
      const text = cellOf(line, column);
      const unit = matcher.unitIn(text);
      if (unit)
        return !sameUnit(unit, column.unit ?? column.target?.unit ?? '') && !this.hasUnitAbove(column, text);
      return text !== '' && matcher.match(text).target?.essential;
    });
  }

  private hasUnitAbove(column: Column, text: string): boolean {
    const first = [...this.roles].find(([, { role }]) => role === 'units')?.[0];
    return (
      first !== undefined && first.number < (this.data[0]?.number ?? 0) && cellOf(first, column) === text
    );
  }

  private partOf(line: Line, at: number): Part | undefined {
    if (this.rules.isPlain) return this.isBare(line) ? skip('noReadings') : undefined;
    if (this.data.length === 0 ? this.isUnits(line) : this.isLateUnits(line)) return { role: 'units' };
    if (this.numbersFields(line, at)) return skip('fieldNumbers');
    const serial = cellOf(line, this.piece);
    const label = this.labelOf(line);
    const labelled = partLabelled(label);
    const hasReadings = this.readings.some((column) => couldBeReading(cellOf(line, column)));
    if (!hasReadings && this.repeatsHeading(line)) return skip('repeatedHeading');
    if (labelled) return this.data.length > 0 && EXTREME.test(label) ? skip('total') : labelled;
    if (line.facts && sumsUpByFormula(line, this.readings)) return skip('total');
    if (hasReadings) return undefined;
    if (this.isBare(line))
      return skip(line.cells.some(isLongWord) && !/^\S*\d\S*$/.test(serial) ? 'note' : 'noReadings');
    return this.isNote(line, serial, label) ? skip('note') : undefined;
  }

  private labelOf(line: Line): string {
    const serial = cellOf(line, this.piece);
    // "Max diameter" among the names of readings is a name.
    if (cellOf(line, this.name) !== '' || (serial !== '' && !isWording(serial))) return '';
    return this.labelFields.map((column) => cellOf(line, column)).find(isWording) ?? '';
  }

  private isBare(line: Line): boolean {
    const isEmpty = (column: Column): boolean => {
      const text = cellOf(line, column);
      return (text === '' || isDash(text)) && !line.facts?.[column.index]?.uncalculated;
    };
    return (
      this.readings.every(isEmpty) && !this.unknown.some((column) => couldBeReading(cellOf(line, column)))
    );
  }

  /** Words where readings belong are a signature or a remark, unless the line is a piece's: then they are a slip. */
  private isNote(line: Line, serial: string, label: string): boolean {
    if (this.name) return cellOf(line, this.name) === '';
    if (this.readings.some((column) => /^[#=]/.test(cellOf(line, column)))) return false;
    if (this.piece) return serial === '' || isLongWord(serial);

    const isCheck = this.readings.some((column) => cellOf(line, column) === label && !column.target?.unit);
    return isLongWord(label) && !this.isDated(line) && (!isCheck || label.includes(':'));
  }

  private isDated(line: Line): boolean {
    return holding(this.rules.columns, TIME).some((column) => /^\d/.test(cellOf(line, column)));
  }

  private isUnits({ cells }: Line): boolean {
    const isUnit = (cell: string): boolean => this.rules.matcher.unitIn(cell) !== undefined;
    return cells.some(isUnit) && !cells.some((cell) => /\d/.test(cell) || couldBeReading(cell));
  }

  /** After a piece, a line of units has no serial and nothing else where readings belong. */
  private isLateUnits(line: Line): boolean {
    if (this.name || this.otherHeading || cellOf(line, this.piece) !== '') return false;
    return areUnits(
      this.readings.map((column) => cellOf(line, column)),
      this.rules.matcher,
    );
  }

  private repeatsHeading(line: Line): boolean {
    const { main } = this.rules.block;
    const titled = main ? this.readings.filter((column) => cellOf(main, column) !== '') : [];
    return (
      titled.length > 0 && titled.every((column) => main && cellOf(line, column) === cellOf(main, column))
    );
  }

  /** A form numbers its columns 1, 2, 3 below their headings. Piece 1 with such readings is followed by piece 2. */
  private numbersFields(line: Line, at: number): boolean {
    const { lines } = this.rules.frame;
    const previous = lines[at - 1];
    const next = lines[at + 1];
    if (!previous || !next || !this.roles.has(previous) || line.letters) return false;
    const filled = line.cells.filter(Boolean);
    if (filled.length < 2 || !filled.every((cell, index) => cell === String(index + 1))) return false;
    const isWhole = (column: Column): boolean => /^\d*$/.test(cellOf(next, column));
    return (
      !this.readings.every(isWhole) || (filled.length >= BEYOND_CHANCE && next.cells.find(Boolean) !== '2')
    );
  }
}

export function sortLines(rules: LineRules, faults: Faults): Roles {
  const sorter = new LineSorter(rules, faults);
  sorter.sort();
  return sorter.roles;
}
