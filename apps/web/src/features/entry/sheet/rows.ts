import type { AwaitedPieces, Lot } from '@gearcheck/contracts';
import { entryOf, findByOtherLayout, findBySerial, matchKey, otherLayout } from '@gearcheck/standing';
import type { Typing } from '../../../shared/readings/entry-row';
import { refusable } from '../model/refusable';
import type { SheetColumn } from './columns';
import type { ListedPiece } from './piece-cells';

/** What has been typed in one row. It is kept on the device, so a new shape takes a new name. */
export interface RowDraft {
  /** As typed, or as offered when the typing began. */
  serial: string;
  typed: Record<string, Typing>;
  /** The serial that the inspector has called a new piece's, when asked. */
  saidNew?: string;
}

/** By the row's id. */
export type Drafts = Record<string, RowDraft>;

/** Why a row cannot be saved under its serial number. `meant` is the lot's piece that it may be. */
export interface SerialDoubt {
  kind: 'exists' | 'otherLayout' | 'vanished' | 'twice' | 'blank' | 'writtenOff' | 'noRoom';
  meant?: string;
}

export interface Row {
  id: string;
  serial: string;
  piece?: ListedPiece;
  draft?: RowDraft;
  doubt?: SerialDoubt;
}

// An id holds a serial number and never a place, so that what is typed stays with its piece as colleagues add theirs.
export const pieceRowId = (serial: string): string => `p:${serial}`;
const newRowId = (offered: string): string => `n:${offered}`;
export const serialInId = (id: string): string => id.slice(2);

export interface Roster {
  rows: Row[];
  byKey: Map<string, ListedPiece[]>;
}

export function rosterOf(pieces: ListedPiece[]): Roster {
  const byKey = new Map<string, ListedPiece[]>();
  for (const piece of pieces) {
    const key = matchKey(piece.serial);
    byKey.set(key, [...(byKey.get(key) ?? []), piece]);
  }
  return {
    byKey,
    rows: pieces.map((piece) => ({ id: pieceRowId(piece.serial), serial: piece.serial, piece })),
  };
}

const pieceNamed = ({ byKey }: Roster, serial: string): ListedPiece | undefined =>
  refusable(() => findBySerial(byKey.get(matchKey(serial)) ?? [], serial.trim())).value;

/** What limits the rows for new pieces. */
export interface Room extends Pick<Lot, 'quantity' | 'toInspect' | 'barred'> {
  awaited: AwaitedPieces;
}

/** More empty rows come as these are filled. */
const MOST_EMPTY_ROWS = 200;

/** A lot that is checked at intervals offers the piece that is due, and those in doubt that may still be inspected. */
export function roomForChecks(
  room: Room,
  { coverage, decision, pieceCount }: Pick<Lot, 'coverage' | 'decision' | 'pieceCount'>,
): Room {
  if (!coverage) return room;
  const numbers = coverage.due === null ? [] : [coverage.due];
  for (const { from, to } of decision === null || decision === 'rework' ? coverage.doubtedStretches : [])
    for (let number = from; number <= to && numbers.length < MOST_EMPTY_ROWS; number += 1)
      numbers.push(number);
  return {
    ...room,
    toInspect: pieceCount + numbers.length,
    awaited: { ...room.awaited, serials: numbers.map(String) },
  };
}

/** The serials passed on from the operation before, or else the lowest numbers. Taken ones are among them. */
function* candidates({ serials, writtenOff }: AwaitedPieces): Generator<[serial: string, key: string]> {
  const given = new Set(writtenOff);
  for (const serial of serials) {
    given.add(matchKey(serial));
    yield [serial, matchKey(serial)];
  }
  for (let number = 1; ; number += 1) if (!given.has(String(number))) yield [String(number), String(number)];
}

function doubtOf(roster: Roster, room: Room, { id, draft }: Row): SerialDoubt | undefined {
  const serial = draft?.serial.trim() ?? '';
  const key = matchKey(serial);
  if (key === '') return { kind: 'blank' };
  if (roster.byKey.has(key)) return { kind: 'exists', meant: pieceNamed(roster, serial)?.serial };
  if (room.awaited.writtenOff.includes(key)) return { kind: 'writtenOff' };
  if (draft?.saidNew === serial) return undefined;
  if (id === pieceRowId(serial)) return { kind: 'vanished' };
  const meant = findByOtherLayout(roster.byKey.get(matchKey(otherLayout(serial) ?? '')) ?? [], serial);
  return meant && { kind: 'otherLayout', meant: meant.serial };
}

/** The lot's pieces, then the new ones being typed among empty rows. `spare` asks for empty rows beyond the sample. */
export function sheetRows(roster: Roster, drafts: Drafts, room: Room, spare = 1): Row[] {
  const unplaced = new Map(Object.entries(drafts));
  const take = (id: string): RowDraft | undefined => {
    const draft = unplaced.get(id);
    unplaced.delete(id);
    return draft;
  };
  const listed = roster.rows.map((row) => (unplaced.has(row.id) ? { ...row, draft: take(row.id) } : row));
  const typedKeys = new Set([...unplaced.values()].map(({ serial }) => matchKey(serial)));
  const places = room.barred ? 0 : room.quantity - listed.length;
  const wanted = Math.min(room.toInspect - listed.length - unplaced.size, MOST_EMPTY_ROWS);
  let empty = Math.min(places - unplaced.size, Math.max(wanted, spare));

  const offered: Row[] = [];
  for (const [serial, key] of candidates(room.awaited)) {
    if (empty <= 0 && !unplaced.has(newRowId(serial)) && !roster.byKey.has(key) && !typedKeys.has(key)) break;
    const id = newRowId(serial);
    const draft = take(id);
    if (draft) offered.push({ id, serial: draft.serial, draft });
    else if (!roster.byKey.has(key) && !typedKeys.has(key)) {
      offered.push({ id, serial });
      empty -= 1;
    }
  }
  const rest = [...unplaced].map(([id, draft]): Row => ({ id, serial: draft.serial, draft }));
  const fresh = [...offered, ...rest];

  const seen = new Set<string>();
  for (const row of fresh) {
    if (!row.draft) continue;
    const key = matchKey(row.serial);
    row.doubt = doubtOf(roster, room, row);
    if (row.doubt) continue;
    if (seen.has(key)) row.doubt = { kind: 'twice' };
    else if (seen.size >= places) row.doubt = { kind: 'noRoom' };
    seen.add(key);
  }
  return [...listed, ...fresh];
}

export const draftOf = ({ draft, serial }: Row): RowDraft => draft ?? { serial, typed: {} };

export const textAt = (draft: RowDraft | undefined, { planned, index }: SheetColumn): string =>
  entryOf(draft?.typed, planned.key)?.texts[index] ?? '';

export const hasTexts = (draft: RowDraft | undefined): boolean =>
  Object.values(draft?.typed ?? {}).some(({ texts }) => texts.some(Boolean));

export function withText(draft: RowDraft, { planned: { key }, index }: SheetColumn, text: string): RowDraft {
  const typing = entryOf(draft.typed, key) ?? { texts: [] };
  const texts = Array.from({ length: Math.max(index + 1, typing.texts.length) }, (_, at) =>
    at === index ? text : (typing.texts[at] ?? null),
  );
  return { ...draft, typed: { ...draft.typed, [key]: { ...typing, texts } } };
}

/** Stands by a far value. */
export function withKept(draft: RowDraft, key: string, value: string): RowDraft {
  const typing = entryOf(draft.typed, key) ?? { texts: [] };
  return { ...draft, typed: { ...draft.typed, [key]: { ...typing, kept: [...(typing.kept ?? []), value] } } };
}

/** A row that says nothing is forgotten. */
export function withRows(drafts: Drafts, changed: Record<string, RowDraft | undefined>): Drafts {
  const next = { ...drafts };
  for (const [id, draft] of Object.entries(changed)) {
    if (draft && (hasTexts(draft) || draft.serial !== serialInId(id))) next[id] = draft;
    else delete next[id];
  }
  return next;
}
