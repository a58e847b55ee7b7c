import { LIMITS } from '@gearcheck/contracts/constants';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import { sheetMessages } from '@gearcheck/messages/screens/sheet';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type RefObject,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import { SERIAL, type SheetColumn } from './columns';
import { type Cell, isInDoubt } from './judge-row';
import { type Direction, nextWanted, type Place, START, stepFrom } from './moves';
import { parseBlock, pasteBlock } from './paste';
import { draftOf, hasTexts, pieceRowId, type Row, type RowDraft, serialInId, textAt, withText } from './rows';
import type { SheetModel } from './use-sheet';

/** What the last action came to. */
export interface Notice {
  text: string;
  isRefusal?: boolean;
  /** The rows as they were before it. */
  undo?: Record<string, RowDraft | undefined>;
}

export interface Cursor extends Place {
  /** Changes whenever the cursor is sent somewhere. */
  visit: number;
  /** The row and the column in use. The serial number's column has no `of`. */
  at?: Row;
  of?: SheetColumn;
  cell?: Cell;
  label: string;
  text: string;
  takesTyping: boolean;
  /** Nothing has been typed since the cursor came or Enter was pressed, so a fault may be told. */
  settled: boolean;
  notice?: Notice;
  tell: (notice?: Notice) => void;
  goTo: (place: Place) => void;
  type: (text: string) => void;
  /** Changes rows, with a way back. */
  replace: (rows: Record<string, RowDraft | undefined>, text: string) => void;
  /** Takes back the last `replace`. */
  undo: () => void;
  /** The row's readings are those of the piece that its serial number may mean. */
  joinPiece: () => void;
  onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => void;
  onPaste: (event: ClipboardEvent) => void;
  editInPlace: () => void;
  onFocus: () => void;
  onBlur: () => void;
}

interface Options {
  input: RefObject<HTMLInputElement | null>;
  enters: boolean;
  direction: Direction;
  isFiltered: boolean;
  /** Enter has no further cell to go to. */
  onEnd: () => void;
  onSave: () => void;
  onLeave: () => void;
}

// By position on the keyboard, so under any layout. No key that a gauge types can answer.
const ANSWERS: Record<string, string> = { KeyP: 'pass', KeyF: 'fail', Backspace: '', Delete: '' };
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** The cell in use, and its keyboard. One field serves every cell, so the focus outlives scrolling and new rows. */
export function useCursor(sheet: SheetModel, options: Options): Cursor {
  const { rows, columns, judge, drafts, saving, change } = sheet;
  const { input, enters, direction } = options;
  const t = useWords(sheetMessages);
  const entry = useWords(entryMessages);
  const { name, reading } = useWording();
  const [spot, setSpot] = useState(() => {
    const first = enters ? nextWanted(sheet, START, 'across') : undefined;
    return { id: rows[first?.row ?? 0]?.id ?? '', column: first?.column ?? 0, visit: 0 };
  });
  const [settled, setSettled] = useState(true);
  const [notice, tell] = useState<Notice>();
  const visiting = useRef({ before: '', inPlace: false, astray: '' });

  // An empty row whose number has been taken is now that piece's.
  const found = [spot.id, pieceRowId(serialInId(spot.id))]
    .map((wanted) => rows.findIndex(({ id }) => id === wanted))
    .find((index) => index >= 0);
  const place = { row: found ?? 0, column: Math.min(spot.column, columns.length - 1) };
  const at = rows[place.row];
  const of = columns[place.column];
  const cell = at && judge(at).cells[place.column];
  const typed = of ? textAt(at?.draft, of) : (at?.serial ?? '');
  const isAnswer = of?.planned.kind === 'attribute';
  const isFree = of ? Boolean(cell?.free) : !at?.piece;
  const isBusy = at && [...saving].some((id) => id === at.id || pieceRowId(serialInId(id)) === at.id);
  // Once its row has gone, the cursor stands on another piece's, which must get no reading unasked.
  const takesTyping =
    enters && found !== undefined && !isBusy && (isFree || (of !== undefined && typed !== ''));
  const saved = cell?.reading && !(enters && cell.free) ? cell.reading.value : '';
  const asShown = (value: string): string => (of && /^(pass|fail)$/.test(value) ? reading(value, '') : value);
  const text = typed ? asShown(typed) : saved && reading(saved, of?.planned.unit ?? '');

  const labelOf = (serial: string, column: number): string => {
    const { planned, index = 0 } = columns[column] ?? {};
    const position = planned && planned.positions > 1 ? `, ${t('position', { number: index + 1 })}` : '';
    return t('cell', { serial, name: planned ? name(planned) + position : t('search') });
  };

  useLayoutEffect(() => {
    visiting.current = { before: typed, inPlace: false, astray: '' };
    if (spot.visit === 0) return;
    input.current?.focus({ preventScroll: true });
    input.current?.select();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only on arrival
  }, [spot]);

  const visit = (id: string, column: number): void => {
    setSpot((now) => ({ id, column, visit: now.visit + 1 }));
    setSettled(true);
  };
  const goTo = ({ row, column }: Place): void => visit(rows[row]?.id ?? '', column);
  const moveOn = (): void => {
    const next = nextWanted(sheet, place, direction);
    if (next) goTo(next);
    else {
      setSettled(true);
      options.onEnd();
    }
  };
  const type = (value: string): void => {
    if (!at || !takesTyping) return;
    const draft = draftOf(at);
    const serial = value.slice(0, LIMITS.identifierLength);
    change({ [at.id]: of ? withText(draft, of, value) : { ...draft, serial } });
    setSettled(false);
    tell(undefined);
  };
  const replace: Cursor['replace'] = (changed, told) => {
    tell({ text: told, undo: Object.fromEntries(Object.keys(changed).map((id) => [id, drafts[id]])) });
    change(changed);
  };
  const undo = (): void => {
    change(notice?.undo ?? {});
    tell(undefined);
  };
  const refuse = (text: string): void => tell({ text, isRefusal: true });
  const joinPiece = (): void => {
    const serial = at?.doubt?.meant;
    if (!at || !serial) return;
    const id = pieceRowId(serial);
    if (hasTexts(at.draft)) {
      if (hasTexts(drafts[id])) return refuse(t('overlap', { serial }));
      change({ [id]: { ...draftOf(at), serial } });
    }
    change({ [at.id]: undefined });
    const row = rows.findIndex((other) => other.id === id);
    const next = nextWanted(sheet, { row, column: SERIAL }, 'across');
    visit(id, next?.row === row ? next.column : 0);
  };

  const enter = (): void => {
    if (!of && at?.doubt?.kind === 'exists' && at.doubt.meant && !hasTexts(at.draft)) return joinPiece();
    // It stays on a value in doubt and selects it, so that the next one takes its place.
    const staysHere = visiting.current.astray || (of ? cell && isInDoubt(cell) : at?.doubt);
    if (staysHere) goTo(place);
    else moveOn();
  };

  const escape = (): void => {
    if (settled) return options.onLeave();
    type(visiting.current.before);
    goTo(place);
  };
  const editInPlace = (): void => {
    visiting.current.inPlace = true;
    const field = input.current;
    if (field && field.selectionStart !== field.selectionEnd)
      field.setSelectionRange(text.length, text.length);
  };
  /** A gauge may be typing at a cell that cannot take its reading. */
  const noteStray = (key: string): void => {
    visiting.current.astray += key;
    const stray = { text: visiting.current.astray };
    refuse(takesTyping ? `${entry('stray', stray)} ${t('answerKeys')}` : t('locked', stray));
  };

  /** What a key does. Nothing for one that is left to the field or the browser. */
  const actionOf = ({
    key,
    code,
    shiftKey,
    ctrlKey,
    metaKey,
    repeat,
  }: KeyboardEvent): (() => unknown) | undefined => {
    const isCommand = ctrlKey || metaKey;
    if (isCommand && (key === 'Enter' || code === 'KeyS')) return options.onSave;
    if (isCommand && code === 'KeyZ' && notice?.undo) return undo;
    if (key === 'Enter' && enters && !shiftKey) return () => repeat || enter();
    if (key === 'F2') return editInPlace;
    if (key === 'Escape') return escape;
    const answer = ANSWERS[code];
    if (isAnswer && takesTyping && !isCommand && answer !== undefined) return () => type(answer);
    if (enters && key.length === 1 && !isCommand && (!takesTyping || isAnswer)) return () => noteStray(key);
    if ((key === 'Tab' && !enters) || (visiting.current.inPlace && CARET_KEYS.includes(key)))
      return undefined;
    const arrowForEnter = shiftKey ? 'ArrowUp' : 'ArrowDown';
    const stroke = { key: key === 'Enter' ? arrowForEnter : key, shiftKey, ctrlKey: isCommand };
    const next = stepFrom(place, stroke, { row: rows.length - 1, column: columns.length - 1 });
    return next && (() => goTo(next));
  };
  const onKeyDown: Cursor['onKeyDown'] = (event) => {
    const action = actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  };

  const onPaste: Cursor['onPaste'] = (event) => {
    const block = parseBlock(event.clipboardData.getData('text/plain'));
    const isBlock = block.length > 1 || (block[0]?.length ?? 0) > 1;
    if (!enters || !at || (!isBlock && takesTyping && !isAnswer)) return;
    event.preventDefault();
    if (block.length === 0) return;
    if (saving.size > 0 || found === undefined) return refuse(t('locked', { text: block[0]?.[0] ?? '' }));
    if (isBlock && options.isFiltered) return refuse(t('paste.filtered'));
    const all = sheet.withSpare(block.length + place.row);
    const from = { ...place, row: all.findIndex(({ id }) => id === at.id) };
    const result = pasteBlock(block, all, columns, from, judge);
    if ('code' in result) {
      const { code, ...params } = result;
      const cell = result.code === 'overSaved' ? labelOf(result.serial, result.column) : '';
      return refuse(t(`paste.${code}`, { ...params, cell }));
    }
    const first = result.ids[0] ?? '';
    const last = result.ids.at(-1) ?? first;
    replace(
      result.drafts,
      t('pasted', {
        count: result.readings,
        first: labelOf(result.drafts[first]?.serial ?? '', Math.max(0, place.column)),
        last: labelOf(result.drafts[last]?.serial ?? '', result.lastColumn),
      }),
    );
    visit(first, place.column);
  };

  return {
    ...place,
    visit: spot.visit,
    at,
    of,
    cell,
    text,
    takesTyping,
    settled,
    notice,
    tell,
    goTo,
    type,
    replace,
    undo,
    joinPiece,
    onKeyDown,
    onPaste,
    editInPlace,
    onFocus: () => (found === undefined ? goTo(place) : input.current?.select()),
    onBlur: () => setSettled(true),
    label: labelOf(at?.serial ?? '', place.column),
  };
}
