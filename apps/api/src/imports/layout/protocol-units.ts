import { InputError, sameUnit } from '@gearcheck/tolerance';
import { type HeadingMatcher, SKIP } from '../../sheets/headings';
import { PIECE } from '../../sheets/reading-targets';
import type { Faults } from '../faults';
import { groupUnit, takeGroupUnit } from './heading-block';
import type { Column, Frame, Line } from './model';

/** A text that gives other rows their unit: "µm", or "Deviations, µm". */
interface UnitText {
  group: string;
  unit: string;
}

/** A piece's cell in a row, or the merged one that covers it. */
function textAt({ lines, merges }: Frame, { number, cells }: Line, field: number): string {
  const merge = merges.find(
    ({ firstColumn, firstRow, lastRow }) => firstColumn === field && firstRow < number && number <= lastRow,
  );
  const first = merge && lines.find((line) => line.number === merge.firstRow);
  return (first?.cells ?? cells)[field] ?? '';
}

/** The name of a row that holds nothing else, and so heads the rows below it. */
function sectionAt({ lines, header }: Frame, field: number): string | undefined {
  const isAlone = lines.every(({ cells }, at) => at === header || !cells[field]);
  return isAlone ? lines[header]?.cells[field] : undefined;
}

/** The units that a protocol gives for its rows of readings, by their fields. */
function unitsByField(frame: Frame, pieces: Line[], matcher: HeadingMatcher): Map<number, UnitText[]> {
  const unitsIn = (texts: string[]): UnitText[] =>
    [...new Set(texts)].flatMap((group) => {
      const unit = matcher.unitIn(group) ?? groupUnit(group, matcher);
      return unit ? { group, unit } : [];
    });
  const pieceField = [...frame.placed].find(([, id]) => id === PIECE)?.[0] ?? 0;
  const byField = new Map<number, UnitText[]>();
  let ofTable: UnitText[] = [];
  let ofSection: UnitText[] = [];
  let isUsed = false;
  // The headings of the pieces may take two rows. Above them is the title.
  for (let field = Math.max(0, pieceField - 1); field < (frame.lines[0]?.cells.length ?? 0); field++) {
    const placed = frame.placed.get(field);
    if (placed === undefined) {
      byField.set(field, ofSection.length > 0 ? ofSection : ofTable);
      isUsed ||= ofTable.length > 0;
    }
    if (placed !== SKIP) continue;
    const section = field > pieceField ? sectionAt(frame, field) : undefined;
    const underPieces = unitsIn(pieces.map((line) => textAt(frame, line, field)));
    if (section) ofSection = unitsIn([section]);
    else if (underPieces.length > 0) {
      ofTable = underPieces;
      ofSection = [];
    }
  }
  // A row of units that heads no readings is about those above it.
  if (!isUsed) for (const [field, units] of byField) if (units.length === 0) byField.set(field, ofTable);
  return byField;
}

/** A protocol may give units in a row under its pieces, or in a section's name. How far down they reach is a guess. */
export function inheritProtocolUnits(
  frame: Frame,
  columns: Column[],
  pieces: Line[],
  matcher: HeadingMatcher,
  faults: Faults,
): void {
  const byField = unitsByField(frame, pieces, matcher);
  for (const column of columns) {
    const [first, ...others] = byField.get(column.index) ?? [];
    if (!first || !column.target?.unit || column.unit !== undefined || column.example === '') continue;
    const other = others.find(({ unit }) => !sameUnit(unit, first.unit));
    if (other)
      faults.add(
        new InputError('import.twoUnits', { first: first.unit, second: other.unit }),
        undefined,
        column,
      );
    else takeGroupUnit(column, { ...first, isGuess: true }, faults);
  }
}
