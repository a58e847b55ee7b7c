import type { LineRole } from '@gearcheck/contracts';
import { convert, excerpt, InputError, message, sameUnit } from '@gearcheck/tolerance';
import { WORDS } from '../../sheets/heading-words';
import { fold, type HeadingMatcher, SKIP } from '../../sheets/headings';
import { PIECE } from '../../sheets/reading-targets';
import { couldBeReading, isDash } from '../cells';
import type { Faults } from '../faults';
import { cellOf, CHOSEN, type Column, type Frame, type Line, lineId } from './model';

const MAX_EXTRA_LINES = 3;
/** "Deviation, µm", "Sizes (mm)" and "Sizes in mm", but not "Roller 4 mm". */
const GROUP_UNIT = /(?:^|[,([:]\s*|\s(?:в|in)\s)([^\s,()[\]]{1,12})[)\]]?$/;
const POSITION = /^(?:\D{0,12}?)(\d{1,3})°?$/;
const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI'];
const OF_THE_READING = new Set(WORDS.value.map(fold));
const BESIDE_THE_READING = new Set([...WORDS.nominal, ...WORDS.derived].map(fold));

/** The lines that head the fields. */
export interface HeadingBlock {
  /** The nearest first. */
  above: Line[];
  main?: Line;
  below: Line[];
}

const positionIn = (text: string): number | undefined =>
  Number(POSITION.exec(text)?.[1] ?? ROMAN.indexOf(text) + 1) || (/^0°?$/.test(text) ? 0 : undefined);

export const groupUnit = (text: string, matcher: HeadingMatcher): string | undefined =>
  matcher.unitIn(GROUP_UNIT.exec(text.slice(-40))?.[1] ?? '');

/** The field at which the merge that covers a cell begins. */
const mergeStart = ({ merges }: Frame, { number }: Line, index: number): number | undefined =>
  merges.find((merge) => merge.firstRow === number && merge.firstColumn <= index && index <= merge.lastColumn)
    ?.firstColumn;

/** What a line above the headings says over a field. Without a merge, how far a text reaches to its right is a guess. */
function groupOver(frame: Frame, line: Line, { index }: Column): { group: string; isGuess: boolean } {
  const merged = mergeStart(frame, line, index);
  const start = merged ?? line.cells.findLastIndex((cell, at) => cell !== '' && at <= index);
  const isGuess = merged === undefined && start !== index;
  const endsEarlier = isGuess && mergeStart(frame, line, start) !== undefined;
  return { group: endsEarlier ? '' : (line.cells[start] ?? ''), isGuess };
}

const areMerged = ({ merges }: Frame, upper: Line, lower: Line): boolean =>
  merges.some(({ firstRow, lastRow }) => firstRow <= upper.number && lastRow >= lower.number);

function groupsFields(frame: Frame, line: Line, main: Line, matcher: HeadingMatcher): boolean {
  const fillsGap = (cell: string, index: number): boolean =>
    !main.cells[index] && matcher.match(cell).target !== undefined;
  return (
    areMerged(frame, line, main) ||
    line.cells.some(
      (cell, index) =>
        cell !== '' && (groupUnit(cell, matcher) || matcher.namesFeature(cell) || fillsGap(cell, index)),
    )
  );
}

/** Whether a line divides headings: M into 1, 2 and 3, or into "Nominal" and "Actual". */
function dividesFields(frame: Frame, line: Line, main: Line, matcher: HeadingMatcher): boolean {
  const { cells } = line;
  if (cells.some((cell) => /\d[.,]\d/.test(cell))) return false;
  if (cells.every((cell) => cell === '' || isDash(cell) || matcher.unitIn(cell))) return false;
  if (areMerged(frame, main, line)) return true;
  const targets = main.cells.map((cell) => matcher.match(cell).target);
  const piece = targets.findIndex((target) => target?.id === PIECE);
  if (cells[piece] && cells[piece] !== main.cells[piece]) return false;
  return main.cells.some((title, index) => {
    const own = cells[index] ?? '';
    const next = cells[index + 1] ?? '';
    const isSpread = !main.cells[index + 1] || (piece >= 0 && main.cells[index + 1] === title);
    if (!targets[index]?.essential || !isSpread || !own || !next) return false;
    return (
      (positionIn(own) === 1 && positionIn(next) === 2) || (!couldBeReading(own) && !couldBeReading(next))
    );
  });
}

export function findHeadingBlock(
  frame: Frame,
  matcher: HeadingMatcher,
  chosen: Map<string, LineRole>,
  isPlain: boolean,
): HeadingBlock {
  const { lines, header } = frame;
  const main = lines[header];
  if (!main) return { above: [], below: [] };
  const walk = (step: number, belongs: (line: Line) => boolean): Line[] => {
    const found: Line[] = [];
    for (let distance = 1; distance <= MAX_EXTRA_LINES; distance++) {
      const line = lines[header + step * distance];
      const role = line && chosen.get(lineId(line));
      const isNext = !isPlain && line?.number === main.number + step * distance;
      if (!line || !(role ? role === 'heading' : isNext && belongs(line))) break;
      found.push(line);
    }
    return found;
  };
  const isTurned = frame.shape === 'pieceColumns';
  return {
    above: walk(-1, (line) => groupsFields(frame, line, main, matcher)),
    main,
    // The columns of a protocol have labels, which say more than their cells do.
    below: walk(1, (line) => !isTurned && dividesFields(frame, line, main, matcher)),
  };
}

export function applyUnit(column: Column, unit: string, faults: Faults): void {
  if (column.unit === undefined) Object.assign(column, { unit, title: `${column.title} (${unit})` });
  else if (!sameUnit(column.unit, unit))
    faults.add(new InputError('import.twoUnits', { first: column.unit, second: unit }), undefined, column);
}

/** Takes in what stands below a heading: a position, a unit, or a heading of its own. */
export function applySubheading(column: Column, text: string, matcher: HeadingMatcher, faults: Faults): void {
  if (text === '' || text === column.title || isDash(text)) return;
  const unit = matcher.unitIn(text);
  if (unit) return applyUnit(column, unit, faults);
  const own = matcher.match(text);
  const position = positionIn(text);
  const isOfReadings = column.target?.essential;
  column.title = `${column.title} ${text}`.trim();
  const joined = matcher.match(column.title);
  if (column.rank === CHOSEN) column.position ??= position;
  else if (joined.target?.essential && !(joined.rivals && isOfReadings && !column.rivals))
    Object.assign(column, { rivals: undefined }, joined, { unit: joined.unit ?? column.unit });
  else if (isOfReadings && position !== undefined && !own.target?.essential) column.position = position;
  else if (own.target) Object.assign(column, { rivals: undefined }, own, { unit: own.unit ?? column.unit });
  else if (isOfReadings && !OF_THE_READING.has(fold(text)))
    column.target = BESIDE_THE_READING.has(fold(text)) ? matcher.target(SKIP) : undefined;
}

/** Gives a field of readings a group's unit, unless it has its own or measures something else. */
export function takeGroupUnit(
  column: Column,
  { group, unit, isGuess }: { group: string; unit: string; isGuess: boolean },
  faults: Faults,
): void {
  if (column.unit !== undefined || !column.target?.essential) return;
  const planned = column.target.unit;
  if (planned !== undefined && !convert('1', unit, planned)) return;
  column.unit = unit;
  if (isGuess && planned && !sameUnit(unit, planned))
    faults.ask(message('import.groupUnit', { group: excerpt(group), unit }), undefined, column);
}

/** A unit above a heading is the field's own. */
export function inheritUnit(
  frame: Frame,
  { above }: HeadingBlock,
  column: Column,
  matcher: HeadingMatcher,
  faults: Faults,
): void {
  for (const line of above) {
    const { group, isGuess } = groupOver(frame, line, column);
    const unit = groupUnit(group, matcher);
    if (unit) takeGroupUnit(column, { group, unit, isGuess }, faults);
  }
}

/** A feature's name above a heading says whose it is. */
function applyFeature(frame: Frame, { above }: HeadingBlock, column: Column, matcher: HeadingMatcher): void {
  for (const line of above) {
    const { group, isGuess } = groupOver(frame, line, column);
    if (group === '' || !matcher.namesFeature(group) || !column.target?.feature) continue;
    const { target, rank } = matcher.match(`${group}: ${column.title}`);
    const featureGuessed = isGuess && (column.rivals !== undefined || target !== column.target);
    if (target) Object.assign(column, { target, rank, featureGuessed, rivals: undefined });
    // That feature has no such characteristic, and another's must not take its readings.
    else if (!isGuess && !column.target.feature.headings.map(fold).includes(fold(group)))
      column.target = undefined;
  }
}

function titleAt(
  frame: Frame,
  block: HeadingBlock,
  index: number,
  isOfReadings: (title: string) => boolean,
): string {
  const { above, main, below } = block;
  if (!main) return '';
  const lines = [main, ...above];
  const own = lines.map(({ cells }) => cells[index]).find(Boolean);
  if (own) return own;
  const isDivided = (at: number): boolean => below.some(({ cells }) => cells[at]);
  for (const line of lines) {
    const title = line.cells[mergeStart(frame, line, index) ?? -1];
    if (title) return isDivided(index) || isOfReadings(title) ? title : '';
  }
  const left = main.cells.findLastIndex((cell, at) => cell !== '' && at < index);
  return isDivided(index) && isDivided(left) ? (main.cells[left] ?? '') : '';
}

/** The fields of a table, each with what its headings say. */
export function readFields(
  frame: Frame,
  block: HeadingBlock,
  matcher: HeadingMatcher,
  faults: Faults,
): Column[] {
  const { main, below } = block;
  const examples: string[] = [];
  for (const { cells } of frame.lines.slice(frame.header + 1 + below.length))
    cells.forEach((cell, index) => (examples[index] ||= cell));
  const length = Math.max(examples.length, ...[main, ...below].map((line) => line?.cells.length ?? 0));
  const merges = frame.merges.filter(({ firstRow }) => firstRow <= (main?.number ?? 0));
  return Array.from({ length }, (_, index): Column => {
    const example = examples[index] ?? '';
    const isOfReadings = (text: string): boolean =>
      example !== '' && Boolean(matcher.match(text).target?.essential);
    const title = titleAt({ ...frame, merges }, block, index, isOfReadings);
    const column = { ...matcher.match(title), index, letters: frame.fieldId(index), title, example };
    applyFeature({ ...frame, merges }, block, column, matcher);
    for (const line of below) applySubheading(column, cellOf(line, column), matcher, faults);
    if (column.rivals) column.target = undefined;
    const placed = frame.placed.get(index);
    return placed ? { ...column, target: matcher.target(placed), rank: 0 } : column;
  }).filter(({ title, example }) => title !== '' || example !== '');
}
