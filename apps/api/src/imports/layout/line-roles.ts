import type { LineRole } from '@gearcheck/contracts';
import { type Characteristic, excerpt, InputError, sameUnit } from '@gearcheck/tolerance';
import type { HeadingMatcher } from '../../sheets/headings';
import { LIMIT_FIELDS, LIMIT_SIDES, NAME, PIECE, TIME } from '../../sheets/reading-targets';
import { couldBeReading, isDash, roughly } from '../cells';
import type { Faults } from '../faults';
import type { HeadingBlock } from './heading-block';
import {
  cellOf,
  type Column,
  type Frame,
  holding,
  type Line,
  lineId,
  type Part,
  type Roles,
  type SkipReason,
} from './model';
import { sumsUpByArithmetic, sumsUpByFormula } from './summaries';

/** How many lines at either end of a table may be limits or totals that nothing labels. */
const EDGE_LINES = 8;
/** Fewer lines or fields than this agree with a statistic by chance. */
const BEYOND_CHANCE = 3;

const skip = (reason: SkipReason): Part => ({ role: 'skip', reason });
const stems = (pattern: string): RegExp => new RegExp(`^(${pattern})(?!\\p{L})`, 'iu');

/** Above the pieces these are limits, and below them statistics. */
const EXTREME = /^(max|min|макс|мин|наи)/i;
const LABELS: [RegExp, Part][] = [
  [stems('ном|номинал\\p{L}*|nom|nominal|target'), { role: 'nominal' }],
  [stems('верх\\p{L}*|наиб\\p{L}*|макс|максим[ау]\\p{L}+|upper|usl|max|maximum|\\+ ?tol'), { role: 'upper' }],
  [
    stems('ниж\\p{L}*|наим|наименьш\\p{L}+|мин|миним[ау]\\p{L}+|lower|lsl|min|minimum|- ?tol'),
    { role: 'lower' },
  ],
  [stems('ед|единиц\\p{L}+|units?'), { role: 'units' }],
  [stems('поз|позиция|сечение|pos|position'), { role: 'heading' }],
  [
    stems('допуск\\p{L}*|норма|предел\\p{L}*|откл\\p{L}*|по чертежу|tol|tolerance|limits?|deviation'),
    skip('tolerance'),
  ],
  [
    stems(
      'итого?|всего|сумма|средн\\p{L}+|размах|медиана|ско|totals?|sum|mean|average|avg|range|median|std|stdev|cpk',
    ),
    skip('total'),
  ],
  [stems('заключение|вывод|примечани[ея]|verdict|conclusion|notes?|remarks?'), skip('note')],
];

const partLabelled = (label: string): Part | undefined =>
  label === '' ? undefined : LABELS.find(([pattern]) => pattern.test(label))?.[1];

/** Words, as opposed to a serial: no digit, or a phrase that begins with a word. */
const isWording = (text: string): boolean => /^\D*\p{L}\D*$|^\p{L}{4,}:? \p{L}/u.test(text.slice(0, 100));
const isLongWord = (text: string): boolean => /\p{L}{4}/u.test(text) && isWording(text);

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

/** Tells the lines that hold pieces or readings from all else that a sheet has. */
class LineSorter {
  readonly roles: Roles = new Map();
  private readonly readings: Column[];
  private readonly unknown: Column[];
  private readonly piece: Column | undefined;
  private readonly name: Column | undefined;
  private readonly labelFields: Column[];
  private readonly data: Line[] = [];

  constructor(
    private readonly rules: LineRules,
    private readonly faults: Faults,
  ) {
    const { columns, frame, block } = rules;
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
    const { frame, block, chosen, characteristics, isPlain } = this.rules;
    const headings = new Set([...block.above, block.main, ...block.below]);
    let otherHeading: Line | undefined;
    frame.lines.forEach((line, at) => {
      const role = chosen.size > 0 ? chosen.get(lineId(line)) : undefined;
      let part: Part | undefined;
      if (role) part = role === 'data' ? undefined : role === 'skip' ? skip('chosen') : { role };
      else if (headings.has(line)) part = { role: 'heading' };
      else if (at < frame.header) part = this.partAbove(line);
      else if (line.hidden) part = skip('hidden');
      else if (characteristics && this.readings.length > 0) part = this.partOf(line, at);
      if (part) {
        this.roles.set(line, part);
        if (!role && this.data.length > 0 && this.headsAnother(line, part)) otherHeading ??= line;
      } else {
        if (otherHeading) this.faults.add(new InputError('import.secondTable'), otherHeading);
        otherHeading = undefined;
        this.data.push(line);
      }
    });
    if (!characteristics || isPlain || frame.shape === 'readingRows') return;
    this.sortTop(characteristics);
    this.sortBottom();
    this.askAboutWords();
  }

  /** Limits may stand above the headings. Other figures there, under headings of their own, are another table. */
  private partAbove(line: Line): Part {
    const { frame, block, characteristics } = this.rules;
    const hasFigures = this.readings.some((column) => /^[+-]?\d+[.,]\d+$/.test(cellOf(line, column)));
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
    if (this.data.length === 0 && this.isUnits(line)) return { role: 'units' };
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

  private isChosen(line: Line): boolean {
    return this.rules.chosen.has(lineId(line));
  }

  /** Among numbered pieces, a line that has words or nothing for a serial. */
  private isUnnamed(line: Line): boolean {
    const serial = cellOf(line, this.piece);
    return this.piece !== undefined && (serial === '' || isLongWord(serial));
  }

  /** Lines that spell out the plan's own limits. */
  private sortTop(characteristics: Characteristic[]): void {
    for (const line of this.data.slice(0, Math.min(EDGE_LINES, this.data.length - 1))) {
      const filled = this.readings.filter((column) => cellOf(line, column) !== '');
      const role = LIMIT_SIDES.find((side) =>
        filled.every((column) => {
          const planned = characteristics.find(({ key }) => key === column.target?.id)?.[side];
          return roughly(cellOf(line, column)) === Number(planned ?? 0);
        }),
      );
      if (!role || filled.length === 0 || this.isChosen(line)) return;
      const serial = cellOf(line, this.piece);
      const isLabel = isWording(serial) && this.data.some((other) => /\d/.test(cellOf(other, this.piece)));
      if (this.piece && (serial === '' || isLabel)) this.roles.set(line, { role });
      else if (!this.piece && new Set(filled.map(({ target }) => target)).size > 1)
        this.faults.ask(new InputError('import.likeLimits'), line);
    }
  }

  /** Lines that sum up those above them. */
  private sortBottom(): void {
    const data = this.data.filter((line) => !this.roles.has(line));
    let end: number | undefined;
    for (let at = Math.max(2, data.length - EDGE_LINES); at < data.length; at++) {
      const line = data[at];
      const previous = data[at - 1];
      if (!line || !previous || this.isChosen(line) || (this.piece && !this.isUnnamed(line))) continue;
      if (this.isDated(line)) continue;
      const summary = sumsUpByArithmetic(line, data.slice(0, end ?? at), this.readings);
      if (!summary) continue;
      // A gap means nothing in a file that has one after every line.
      const isAfterGap = line.number - previous.number > previous.number - (data[at - 2]?.number ?? 0);
      const isApart = end !== undefined || (isAfterGap && (!summary.isExtreme || summary.fields > 1));
      const isTelling =
        summary.isFiner || (!summary.isExtreme && summary.fields >= BEYOND_CHANCE && at >= BEYOND_CHANCE);
      if (
        this.piece ? /\d|^$/.test(cellOf(data[0] ?? line, this.piece)) : isApart && this.labelOf(line) !== ''
      )
        this.roles.set(line, skip('total'));
      else if (isApart || isTelling) this.faults.ask(new InputError('import.likeTotal'), line);
      else continue;
      end ??= at;
    }
  }

  /** A word above or below numbered pieces, or at the head of a protocol's column, may label anything. */
  private askAboutWords(): void {
    const data = this.data.filter((line) => !this.roles.has(line));
    const isWord = (line: Line): boolean => isLongWord(this.labelOf(line));
    const isNumbered = (line: Line): boolean => !isWord(line);
    const first = data.findIndex(isNumbered);
    const last = data.findLastIndex(isNumbered);
    const isTurned = this.rules.frame.shape === 'pieceColumns';
    if (!isTurned && (first < 0 || !this.piece)) return;
    const edges = first < 0 ? data : [...data.slice(0, first), ...data.slice(last + 1)];
    for (const line of edges.filter((item) => !this.isChosen(item)))
      this.faults.ask(new InputError('import.pieceOrNote', { text: excerpt(this.labelOf(line)) }), line);
  }
}

export function sortLines(rules: LineRules, faults: Faults): Roles {
  const sorter = new LineSorter(rules, faults);
  sorter.sort();
  return sorter.roles;
}
