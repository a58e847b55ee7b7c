import { dec, excerpt, InputError, type Message, message } from '@gearcheck/tolerance/core';
import {
  declaredColumns,
  declaredTitle,
  distinct,
  isDecimal,
  listed,
  LOT_HEADING,
  PIECE_AND_TIME,
} from '../declared';
import { assertWithin } from '../limits';
import type { CellFacts, DeclaredCharacteristic, Row, Sheet } from '../sheet';
import { EMPTY, FILLER, LABEL_KEYS, ONE_PIECE, PART_IDENT_KEY, VALID, VALUE_KEYS } from './dfq';
import { slashedOrder } from './dfq-time';
import { contentOf, type ReadCharacteristic, type ReadPart, type ReadValue } from './read-dfq';

type Values = (ReadValue | undefined)[];

/** One column of the table: the values of a characteristic at one position, by row. */
interface Series {
  characteristic: ReadCharacteristic;
  values: Values;
}

const flagOf = ({ flag = VALID }: ReadValue): string => flag.replace(/^0+(?=\d)/, '');
const isInvalid = (value: ReadValue): boolean => ![VALID, EMPTY, FILLER].includes(flagOf(value));

/** A count is a verdict only when it is of one piece. Any other stays as "defects/pieces", which is no reading. */
function cellText(read: ReadValue): string {
  const { value, checked, defects } = read;
  if (flagOf(read) !== VALID) return '';
  if (defects === undefined) return value ?? '';
  if (Number(checked ?? ONE_PIECE) !== Number(ONE_PIECE) || !/^\d+(\.0+)?$/.test(defects))
    return `${defects}/${Number(checked ?? ONE_PIECE) / Number(ONE_PIECE)}`;
  return Number(defects) === 0 ? 'pass' : 'fail';
}

const isFilled = (value: ReadValue): boolean => isInvalid(value) || cellText(value) !== '';

/** Whether the n-th values of all characteristics agree in this field, as far as they have it. */
function runInStep(characteristics: ReadCharacteristic[], key: string): boolean {
  const seen: (string | undefined)[] = [];
  return characteristics.every(({ values }) =>
    values.every((value, row) => {
      const content = contentOf(value, key);
      return content === undefined || (seen[row] ??= content) === content;
    }),
  );
}

/** A serial number is on every value, once in a characteristic, and shared between characteristics. */
function actsAsSerial(characteristics: ReadCharacteristic[], key: string): boolean {
  const lists = characteristics.map(({ values }) =>
    values.filter(isFilled).map((item) => contentOf(item, key)),
  );
  const all = lists.flat();
  return lists.every((list) => distinct(list).length === list.length) && distinct(all).length < all.length;
}

/** A row for each piece that the field names. Its several values of one characteristic are positions. */
function seriesByPiece(characteristics: ReadCharacteristic[], key: string): Series[] {
  const rows = new Map<string, number>();
  return characteristics.flatMap((characteristic) => {
    const positions: Series[] = [];
    const taken = new Map<string, number>();
    // An invalid value must not take the position of the one that was measured in its stead.
    const filled = characteristic.values.filter(isFilled);
    for (const value of filled.toSorted((a, b) => Number(isInvalid(a)) - Number(isInvalid(b)))) {
      const piece = contentOf(value, key);
      if (piece === undefined) throw new InputError('dfq.noPiece', { line: value.line });
      const row = rows.get(piece) ?? rows.size;
      const position = taken.get(piece) ?? 0;
      rows.set(piece, row);
      taken.set(piece, position + 1);
      assertWithin('columns', position + 1);
      (positions[position] ??= { characteristic, values: [] }).values[row] = value;
    }
    return positions;
  });
}

function seriesOf(characteristics: ReadCharacteristic[], namingKeys: string[]): Series[] {
  const key = namingKeys.find(
    (item) =>
      !runInStep(characteristics, item) && (item === VALUE_KEYS.piece || actsAsSerial(characteristics, item)),
  );
  if (key) return seriesByPiece(characteristics, key);
  return characteristics.map((characteristic) => ({ characteristic, values: characteristic.values }));
}

function declare(characteristic: ReadCharacteristic): DeclaredCharacteristic {
  const { number, name, unit, nominal, lower, upper, lowerAllowance, upperAllowance } = characteristic;
  const limit = (given?: string, allowance?: string): string | undefined => {
    if (isDecimal(given)) return given;
    return isDecimal(nominal) && isDecimal(allowance) ? dec(nominal).plus(allowance).toFixed() : undefined;
  };
  const limits = { lower: limit(lower, lowerAllowance), upper: limit(upper, upperAllowance) };
  return { number, name, unit, nominal: limit(nominal), ...limits };
}

function leftOutOf(values: Values): Record<number, CellFacts> | undefined {
  let facts: Record<number, CellFacts> | undefined;
  values.forEach((read, at) => {
    if (!read || !isInvalid(read)) return;
    const params = { line: read.line, flag: flagOf(read).slice(0, 10), value: excerpt(read.value ?? '') };
    (facts ??= {})[PIECE_AND_TIME.length + at] = { leftOut: message('dfq.flaggedValue', params) };
  });
  return facts;
}

function rowOf(values: Values, labelKeys: string[], ident = ''): Row {
  const present = values.filter((value) => value !== undefined);
  const number = present[0]?.line ?? 0;
  const piece = present.find((value) => value.piece);
  const time = present.find((value) => value.time);
  const labels = labelKeys.map((key) =>
    key === PART_IDENT_KEY ? ident : distinct(present.map((value) => contentOf(value, key))).join('; '),
  );
  const facts = leftOutOf(values);
  return {
    number,
    cells: [
      piece?.piece ?? '',
      time?.time ?? '',
      ...values.map((value) => (value ? cellText(value) : '')),
      ...labels,
    ],
    lines: [piece, time, ...values].map((value) => value?.line ?? number),
    ...(facts && { facts }),
  };
}

function noticesOf({ unread }: ReadPart, series: Series[], named: boolean, labelKeys: string[]): Message[] {
  const counts = new Set(series.map(({ values }) => values.length).filter(Boolean));
  return [
    !named && labelKeys.length > 0 && message('dfq.serialElsewhere', { keys: listed(labelKeys) }),
    !named && counts.size > 1 && message('dfq.unevenCounts'),
    unread.size > 0 && message('dfq.unreadKeys', { keys: listed([...unread].sort()) }),
  ].filter((notice) => notice !== false);
}

function sheetOf(part: ReadPart, spend: (cells: number) => void): Sheet {
  const { number, revision, ident, characteristics } = part;
  const all = characteristics.flatMap(({ values }) => values);
  const has = (key: string): boolean =>
    key === PART_IDENT_KEY ? ident !== undefined : all.some((value) => contentOf(value, key));
  const named = has(VALUE_KEYS.piece);
  const batches = distinct(all.map(({ batch }) => batch));
  // K0006 is the lot, or in a file without K0014 perhaps the piece.
  const isLot = (key: string): boolean => named && key === VALUE_KEYS.batch;
  const labelKeys = LABEL_KEYS.filter((key) => has(key) && !(isLot(key) && batches.length === 1));

  const series = seriesOf(characteristics, named ? [VALUE_KEYS.piece] : labelKeys);
  assertWithin('columns', series.length);
  const length = Math.max(0, ...series.map(({ values }) => values.length));
  assertWithin('rows', length);
  spend(length * (series.length + labelKeys.length));
  const rows = Array.from({ length }, (_, row) => series.map(({ values }) => values[row]))
    .filter((values) => values.some((value) => value && (value.piece || isFilled(value))))
    .map((values) => rowOf(values, labelKeys, ident));

  const declared = series.map(({ characteristic }) => declare(characteristic));
  const labelTitles = labelKeys.map((key) => (isLot(key) ? LOT_HEADING : key));
  return {
    name: [number, revision].filter(Boolean).join(' / '),
    rows: [
      { number: 1, cells: [...PIECE_AND_TIME, ...declared.map(declaredTitle), ...labelTitles], lines: [] },
      ...rows,
    ],
    about: { partNumber: number, revision, lot: part.lot ?? (batches.length === 1 ? batches[0] : undefined) },
    declared: declaredColumns(declared),
    dateOrder: slashedOrder(rows.map(({ cells }) => cells[1] ?? '')),
    notices: noticesOf(part, series, named, labelKeys),
  };
}

/** Each part of a DFQ file as a table: the piece, the time, a column for each characteristic, then the values' texts. */
export function dfqSheets(parts: ReadPart[]): Sheet[] {
  let cellCount = 0;
  return parts
    .filter(({ number, characteristics }) => number !== undefined || characteristics.length > 0)
    .map((part) => sheetOf(part, (cells) => assertWithin('cells', (cellCount += cells))));
}
