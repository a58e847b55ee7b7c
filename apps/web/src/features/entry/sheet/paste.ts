import { matchKey, sameValue } from '@gearcheck/standing';
import { readTyped } from '../../../shared/readings/typed-reading';
import { SERIAL, type SheetColumn } from './columns';
import type { Judge } from './judge-row';
import { draftOf, type Drafts, type Row, withText } from './rows';

/** A spreadsheet's clipboard text. Empty lines and cells keep their places, except at the end. */
export function parseBlock(text: string): string[][] {
  const lines = text.split(/\r\n|\r|\n/).map((line) => {
    const cells = line
      .split('\t')
      .map((cell) => cell.replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"')).trim());
    return cells.slice(0, cells.findLastIndex(Boolean) + 1);
  });
  return lines.slice(0, lines.findLastIndex((cells) => cells.length > 0) + 1);
}

const ANSWERS = {
  pass: /^(pass|ok|good|yes|годен|годна|годная|да|✓)$/i,
  fail: /^(fail|nok|bad|no|брак|не ?год(ен|на|ная)|нет|✗)$/i,
};

/** A pass-or-fail check takes the usual words. Anything else stays as it is, and is marked. */
function asTyped({ planned }: SheetColumn, text: string): string {
  if (planned.kind !== 'attribute') return text;
  return Object.entries(ANSWERS).find(([, words]) => words.test(text))?.[0] ?? text;
}

export type PasteRefusal =
  | { code: 'tooWide' | 'tooLong'; count: number; room: number }
  | { code: 'noSerial'; line: number }
  | { code: 'serialTwice'; serial: string }
  | { code: 'overSaved'; serial: string; column: number };

export interface Pasted {
  drafts: Drafts;
  readings: number;
  /** The rows that took something, in the block's order. */
  ids: string[];
  lastColumn: number;
}

/** A block that begins with serial numbers goes to the pieces that they name, and otherwise to empty rows. */
function rowsBySerial(block: string[][], rows: Row[]): (Row | undefined)[] | PasteRefusal {
  const serials = block.map(([serial = '']) => serial);
  const unnamed = block.findIndex((cells) => cells.length > 0 && !cells[0]);
  if (unnamed >= 0) return { code: 'noSerial', line: unnamed + 1 };
  const keys = new Set<string>();
  for (const serial of serials.filter(Boolean)) {
    if (keys.has(matchKey(serial))) return { code: 'serialTwice', serial };
    keys.add(matchKey(serial));
  }
  const exact = new Map(rows.toReversed().map((row) => [row.serial, row]));
  const alike = new Map(rows.toReversed().map((row) => [matchKey(row.serial), row]));
  const empty = rows.filter(({ piece, draft, serial }) => !piece && !draft && !keys.has(matchKey(serial)));
  const targets = serials.map((serial) =>
    serial ? (exact.get(serial) ?? alike.get(matchKey(serial)) ?? empty.shift()) : undefined,
  );
  const placed = targets.filter(Boolean).length;
  return placed < keys.size ? { code: 'tooLong', count: keys.size, room: placed } : targets;
}

/** Lays a block on the sheet from a cell on: all of it, or nothing and the reason. */
export function pasteBlock(
  block: string[][],
  rows: Row[],
  columns: SheetColumn[],
  from: { row: number; column: number },
  judge: Judge,
): Pasted | PasteRefusal {
  const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
  const across = columns.length - from.column;
  if (width > across) return { code: 'tooWide', count: width, room: across };
  const targets = from.column === SERIAL ? rowsBySerial(block, rows) : rows.slice(from.row);
  if ('code' in targets) return targets;
  if (block.length > targets.length) return { code: 'tooLong', count: block.length, room: targets.length };

  const pasted: Pasted = { drafts: {}, readings: 0, ids: [], lastColumn: from.column + width - 1 };
  for (const [line, texts] of block.entries()) {
    const row = targets[line];
    if (!row || texts.length === 0) continue;
    const { cells } = judge({ piece: row.piece });
    let draft = draftOf(row);
    for (const [offset, text] of texts.entries()) {
      const at = from.column + offset;
      const column = columns[at];
      const cell = cells[at];
      if (at === SERIAL && !row.piece) draft = { ...draft, serial: text };
      if (!column || !cell || text === '') continue;
      const typed = asTyped(column, text);
      if (cell.free) {
        draft = withText(draft, column, typed);
        pasted.readings += 1;
        continue;
      }
      // A table that is pasted again with more in it repeats what is saved.
      const { judged, queried } = readTyped(column.planned, typed, 'value', []);
      const value = judged?.value ?? queried;
      if (!value || !cell.reading || !sameValue(value, cell.reading.value))
        return { code: 'overSaved', serial: row.serial, column: at };
    }
    pasted.drafts[row.id] = draft;
    pasted.ids.push(row.id);
  }
  return pasted;
}
