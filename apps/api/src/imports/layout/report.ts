import type { ImportLayout, ImportOutcome } from '@gearcheck/contracts';
import { columnLetters, type Sheet } from '@gearcheck/files';
import type { Language } from '@gearcheck/messages';
import { describeOnServer } from '@gearcheck/messages/server';
import { excerpt, knownUnit, type Message, message, sameUnit } from '@gearcheck/tolerance';
import { SKIP } from '../../sheets/headings';
import { LIMIT_FIELDS, LOT, PART, VERDICT } from '../../sheets/reading-targets';
import { isDash } from '../cells';
import type { Faults } from '../faults';
import {
  cellOf,
  type Column,
  type Line,
  lineId,
  placeIn,
  placeMessage,
  type Roles,
  type SkipReason,
} from './model';

const FIRST_ROWS = 40;
const LAST_ROWS = 10;
const MAX_ODD_ROWS = 100;
const MAX_GRID_COLUMNS = 200;
const MAX_CELL_LENGTH = 200;
const MAX_LISTED = 200;
/** What might have been a piece deserves more than a line in a list. */
const WORTH_A_NOTICE = new Set<SkipReason | 'limits'>(['limits', 'hidden', 'total', 'fieldNumbers']);

const reasonOf = (reason: string): Message => message(`import.left.${reason}`);

export function presentColumn({
  letters,
  title,
  example,
  target,
  unit,
}: Column): ImportLayout['columns'][number] {
  const converted = unit && target?.unit && !sameUnit(unit, target.unit);
  const convertedFrom = converted ? (knownUnit(unit) ?? unit) : undefined;
  return { letters, title, example: excerpt(example), target: target?.id ?? null, convertedFrom };
}

/** The sheet's first and last rows, and the `odd` ones among the rest. */
export function gridOf({ rows, merges = [] }: Sheet, odd: Iterable<number>): ImportLayout['grid'] {
  const wanted = new Set([...odd].slice(0, 2 * MAX_ODD_ROWS));
  const shown = rows.filter(
    ({ number }, at) => at < FIRST_ROWS || at >= rows.length - LAST_ROWS || wanted.has(number),
  );
  const width = Math.min(MAX_GRID_COLUMNS, Math.max(0, ...shown.map(({ cells }) => cells.length)));
  const numbers = new Set(shown.map(({ number }) => number));
  return {
    letters: Array.from({ length: width }, (_, index) => columnLetters(index)),
    rows: shown.map(({ number, cells, facts }) => ({
      number,
      cells: cells.slice(0, width).map((cell, at) => (facts?.[at]?.shown ?? cell).slice(0, MAX_CELL_LENGTH)),
    })),
    merges: merges.filter(({ firstRow, firstColumn }) => numbers.has(firstRow) && firstColumn < width),
    moreRows: rows.length - shown.length,
  };
}

export const oddRows = (roles: Roles): number[] =>
  [...roles.keys()].slice(0, MAX_ODD_ROWS).flatMap(({ number, letters }) => (letters ? [] : number));

/** The role of each line that the grid shows. */
export function presentLines(
  lines: Line[],
  roles: Roles,
  grid: ImportLayout['grid'],
  language: Language,
): ImportLayout['lines'] {
  const shown = new Set(grid.rows.map(({ number }) => number));
  return lines
    .filter(({ number, letters }) => letters ?? shown.has(number))
    .map((line) => {
      const { role = 'data', reason } = roles.get(line) ?? {};
      return { id: lineId(line), role, reason: reason && describeOnServer(reasonOf(reason), language) };
    });
}

const isUnused = ({ target }: Column): boolean => !target || target.id === SKIP;
export const isNotStored = (column: Column): boolean =>
  isUnused(column) || [PART, LOT, VERDICT].includes(column.target?.id ?? '');

/** Lists what a file holds and the import does not use. Lines that follow each other for one reason are one entry. */
export class LeftOut {
  private readonly entries: { first?: Line; last?: Line; field?: Column; sheet?: string; reason: Message }[] =
    [];
  private unlisted = 0;

  add(reason: Message, line?: Line, field?: Column): void {
    const latest = this.entries.at(-1);
    const continues = line && latest?.last?.number === line.number - 1 && latest.field === field;
    if (continues && JSON.stringify(latest.reason) === JSON.stringify(reason)) latest.last = line;
    else if (this.entries.length < MAX_LISTED) this.entries.push({ first: line, last: line, field, reason });
    else this.unlisted += 1;
  }

  addSheet(sheet: string): void {
    this.entries.push({ sheet, reason: reasonOf('otherSheet') });
  }

  addLines(roles: Roles, faults: Faults): void {
    for (const [line, part] of [...roles].sort(([a], [b]) => a.number - b.number)) {
      const reason = part.role in LIMIT_FIELDS ? 'limits' : part.reason;
      if (reason) this.add(reasonOf(reason), line);
      if (reason && WORTH_A_NOTICE.has(reason))
        faults.notice(message('import.lineLeftOut', { reason: reasonOf(reason) }), line);
    }
  }

  addCells(rows: Line[], columns: Column[], faults: Faults): void {
    for (const column of columns) {
      if (isUnused(column)) {
        // A row of a protocol has content even with nothing under the pieces.
        if (column.example !== '' || placeIn(undefined, column).row !== undefined)
          this.add(reasonOf(column.target ? 'skipped' : 'unknown'), undefined, column);
        continue;
      }
      for (const row of rows) {
        const text = cellOf(row, column);
        const reason = row.facts?.[column.index]?.leftOut;
        if (reason) faults.notice(message('import.lineLeftOut', { reason }), row, column);
        if (reason ?? (text.length <= 3 && isDash(text))) this.add(reason ?? reasonOf('dash'), row, column);
      }
    }
  }

  present(language: Language): ImportOutcome['leftOut'] {
    const say = (said: Message | undefined): string => (said ? describeOnServer(said, language) : '');
    const listed = this.entries.map(({ first, last, field, sheet, reason }) => {
      const ends = (last === first ? [first] : [first, last]).map((line) =>
        say(placeMessage(placeIn(line, field))),
      );
      const where =
        sheet === undefined ? ends.join(' – ') : say(message('import.sheet', { name: excerpt(sheet) }));
      return { where, reason: say(reason) };
    });
    const more = {
      where: say(message('import.morePlaces', { count: this.unlisted })),
      reason: say(reasonOf('more')),
    };
    return this.unlisted > 0 ? [...listed, more] : listed;
  }
}
