import { excerpt, InputError } from '@gearcheck/tolerance/core';
import { assertWithin } from '../limits';
import { plainNumber } from '../numbers';
import { cleanText } from '../sheet';
import {
  CHARACTERISTIC_KEYS,
  COUNT_KEY,
  type DfqCharacteristic,
  type DfqPart,
  type DfqValue,
  LABEL_KEYS,
  PART_IDENT_KEY,
  PART_KEYS,
  VALUE_KEYS,
} from './dfq';
import { respellTime } from './dfq-time';
import { fitted, readValueText, TEXT_KEY, USER_FIELD_KEY } from './field-lengths';

export type ReadValue = DfqValue & { line: number; labels?: Record<string, string> };
export type ReadCharacteristic = DfqCharacteristic & { values: ReadValue[] };
export type ReadPart = DfqPart & {
  characteristics: ReadCharacteristic[];
  ident?: string;
  /** The keys that hold something and are not read. */
  unread: Set<string>;
};

const KEYED_LINE = /^(K\d{4})(?:\/(\d{1,9}))?(?:\/(\d{1,9}))?(?:\s(.*))?$/s;
const BETWEEN_CHARACTERISTICS = '\x0f';
const BETWEEN_FIELDS = '\x14';
const NUMERIC = /^(value|nominal|lower|upper|checked|defects)/;
// The order of the fields in a line without keys.
const COMPACT_TAIL = ['K0002', 'K0004', 'K0005', 'K0006', 'K0007', 'K0008', 'K0010', 'K0011', 'K0012'];
const MEASURED_KEYS = ['K0001', ...COMPACT_TAIL];
const COUNTED_KEYS = ['K0020', 'K0021', '', ...COMPACT_TAIL];
/** These say which piece a value is of, and when. */
const IDENTIFYING = new Set([VALUE_KEYS.piece, VALUE_KEYS.time, ...LABEL_KEYS]);
/** Programs fill the fields that they do not use with zeros. */
const NOTHING = /^[\s\p{Cc}0.,#]*$/u;
/** A part's and a characteristic's running numbers. */
const ORDINAL_KEYS = ['K1000', 'K2000'];

const fieldsByKey = <Field extends string>(keys: Record<Field, string>): Map<string, Field> =>
  new Map(Object.entries<string>(keys).map(([field, key]) => [key, field as Field]));
const PART_FIELDS = fieldsByKey(PART_KEYS);
const CHARACTERISTIC_FIELDS = fieldsByKey(CHARACTERISTIC_KEYS);
const VALUE_FIELDS = fieldsByKey(VALUE_KEYS);

function assign<Field extends string>(
  target: Partial<Record<Field, string>>,
  field: Field,
  raw: string,
): void {
  const text = cleanText(field === 'batch' ? raw.replace(/^#/, '') : raw);
  if (text === '') return;
  if (NUMERIC.test(field)) target[field] = plainNumber(text).replace(',', '.');
  else target[field] = field === 'time' ? respellTime(text) : text;
}

/** Our own export keeps a shortened lot or piece whole in the value's text. */
function restoreWhole(value: ReadValue, text: string): boolean {
  const wholes = readValueText(text);
  const fields = (['batch', 'piece'] as const).filter((field) => {
    const whole = wholes?.[field];
    return whole !== undefined && fitted(VALUE_KEYS[field], whole) === value[field];
  });
  for (const field of fields) value[field] = wholes?.[field];
  return fields.length > 0;
}

function assignToValue(value: ReadValue, key: string, content: string): void {
  const field = VALUE_FIELDS.get(key);
  if (field) assign(value, field, content);
  else if (!NOTHING.test(content) && !(key === TEXT_KEY && restoreWhole(value, content)))
    assign((value.labels ??= {}), key, content);
}

export function contentOf(value: ReadValue | undefined, key: string): string | undefined {
  const field = VALUE_FIELDS.get(key);
  return field ? value?.[field] : value?.labels?.[key];
}

const isCounted = (kind: string | undefined): boolean => ['1', '5', '6'].includes(kind ?? '');

export const looksLikeDfq = (text: string): boolean =>
  /^\s{0,100}K(0100[ \t]+\d+ *(\n|$)|[012]\d{3}(\/\d+)? [^\n]*\n+K\d{4}[/ ])/.test(text.slice(0, 1000));

class DfqReader {
  readonly parts = new Map<number, ReadPart>();
  readonly characteristics = new Map<number, ReadCharacteristic>();
  /** What index 0 says of every characteristic that does not say otherwise. */
  readonly common: DfqCharacteristic = {};
  declaredCount: number | undefined;
  /** Keys that came before any value. Such a file writes them ahead of the values that they are of. By index. */
  private readonly leading = new Map<string, Map<number, string>>();
  /** Such a key that no value has followed. At the end of a file it shows that the keys may be off by one piece. */
  dangling: { line: number; key: string } | undefined;
  private userFieldName = '';
  private currentPart = 1;
  private fieldCount = 0;
  private valueCount = 0;
  private line = 0;

  read(text: string): void {
    this.line += 1;
    if (text.trim() === '' || text === '\x1a') return;
    const [, key, index, valueNumber, content = ''] = KEYED_LINE.exec(text.trimStart()) ?? [];
    if (key === undefined) return this.readCompact(text);
    if (key === COUNT_KEY) this.declaredCount = Number(content);
    else if (USER_FIELD_KEY.test(key)) this.readUserField(key, Number(index ?? 0), content);
    else if (key.startsWith('K1')) this.readPartField(key, Number(index ?? 0), content);
    else if (CHARACTERISTIC_FIELDS.has(key) || key === 'K2000') {
      for (const [at, entry] of this.entries(index, content)) this.describe(at, key, entry);
    } else if (VALUE_FIELDS.has(key) || IDENTIFYING.has(key)) {
      for (const [at, entry] of this.entries(index, content))
        this.readValueField(at, key, entry, Number(valueNumber ?? 0));
    } else this.passOver(key, content);
  }

  /** A line without an index lists an entry for each characteristic in turn. */
  private entries(index: string | undefined, content: string): [index: number, entry: string][] {
    if (index !== undefined) return [[Number(index), content]];
    return this.split(content).map((entry, at) => [at + 1, entry]);
  }

  private passOver(key: string, content: string): void {
    if (!NOTHING.test(content) && !ORDINAL_KEYS.includes(key)) this.part().unread.add(key);
  }

  /** A user field that is named by a key holds the whole text of that key's field. */
  private readUserField(key: string, index: number, content: string): void {
    const isName = key.endsWith('0');
    if (isName) this.userFieldName = content.trim();
    const name = this.userFieldName;
    const isOfPart = key.startsWith('K1');
    if (!(isOfPart ? PART_FIELDS : CHARACTERISTIC_FIELDS).has(name)) this.passOver(key, content);
    else if (!isName && isOfPart) this.readPartField(name, index, content);
    else if (!isName) this.describe(index, name, content);
  }

  private readPartField(key: string, index: number, content: string): void {
    if (index > 0) this.currentPart = index;
    const field = key === PART_IDENT_KEY ? 'ident' : PART_FIELDS.get(key);
    if (field) assign(this.part(), field, content);
    else this.passOver(key, content);
  }

  private describe(index: number, key: string, content: string): void {
    const target = index === 0 ? this.common : this.characteristic(index);
    const field = CHARACTERISTIC_FIELDS.get(key);
    if (field) assign(target, field, content);
  }

  private readValueField(index: number, key: string, content: string, valueNumber: number): void {
    const identifies = IDENTIFYING.has(key) && valueNumber === 0;
    if (identifies && (this.valueCount === 0 || this.leading.has(key))) {
      if (this.valueCount === 0 && NOTHING.test(content)) return;
      if (this.valueCount > 0) this.dangling = { line: this.line, key };
      this.leading.set(key, (this.leading.get(key) ?? new Map<number, string>()).set(index, content));
      return;
    }
    for (const at of index === 0 ? this.characteristics.keys() : [index]) {
      // Each value may have all of its fields, so this bounds the work without refusing a file that fits.
      assertWithin('cells', ++this.fieldCount / VALUE_FIELDS.size);
      const value = this.addressedValue(at, key, valueNumber);
      if (!value && key === VALUE_KEYS.piece && index > 0) throw this.unreadable(`${key} ${content}`);
      if (!value && !IDENTIFYING.has(key) && key !== VALUE_KEYS.flag)
        throw this.unreadable(`${key} ${content}`);
      // Index 0 also reaches characteristics that this piece lacks, whose last value is of an earlier one.
      if (value && !(identifies && index === 0 && contentOf(value, key))) assignToValue(value, key, content);
    }
  }

  private addressedValue(index: number, key: string, valueNumber: number): ReadValue | undefined {
    const { values } = this.characteristic(index);
    const begins = key === VALUE_KEYS.value || key === VALUE_KEYS.checked;
    const last = values.at(-1);
    // A value and a sample size may describe one check together.
    const joins = key === VALUE_KEYS.checked && last?.value !== undefined && last.checked === undefined;
    if (begins && !joins && (valueNumber === 0 || valueNumber === values.length + 1)) this.addValue(index);
    return values.at(valueNumber - 1);
  }

  private readCompact(text: string): void {
    const entries = this.split(text);
    if (!/^[\s\d.,+\cO\cT-]/.test(text) || entries.length > this.characteristics.size + 1)
      throw this.unreadable(text);
    const earlierLines = this.characteristics.get(1)?.values.length ?? 0;
    entries.forEach((entry, at) => {
      const characteristic = this.characteristics.get(at + 1);
      if (!characteristic && entry.trim() !== '') throw this.unreadable(text);
      if (!characteristic) return;
      // An earlier line may have stopped short of this characteristic.
      while (characteristic.values.length < earlierLines) this.addPlace(characteristic);
      const value = this.addValue(at + 1);
      const keys = isCounted(characteristic.kind ?? this.common.kind) ? COUNTED_KEYS : MEASURED_KEYS;
      entry.split(BETWEEN_FIELDS, keys.length).forEach((content, position) => {
        const key = keys[position] ?? '';
        if (VALUE_FIELDS.has(key)) assignToValue(value, key, content);
        else if (key !== '') this.passOver(key, content);
      });
    });
  }

  private split(content: string): string[] {
    const entries = content.split(BETWEEN_CHARACTERISTICS);
    assertWithin('columns', entries.length);
    return entries;
  }

  private addValue(index: number): ReadValue {
    const value = this.addPlace(this.characteristic(index));
    this.dangling = undefined;
    for (const [key, contents] of this.leading)
      assignToValue(value, key, contents.get(index) ?? contents.get(0) ?? '');
    return value;
  }

  private addPlace({ values }: ReadCharacteristic): ReadValue {
    const value = { line: this.line };
    assertWithin('rows', values.push(value));
    assertWithin('cells', ++this.valueCount);
    return value;
  }

  private part(): ReadPart {
    const part = this.parts.get(this.currentPart) ?? { characteristics: [], unread: new Set<string>() };
    assertWithin('sheets', this.parts.set(this.currentPart, part).size);
    return part;
  }

  /** A characteristic belongs to the part that was named last before its first line. */
  private characteristic(index: number): ReadCharacteristic {
    const known = this.characteristics.get(index);
    if (known) return known;
    const characteristic = { values: [] };
    assertWithin('columns', this.characteristics.set(index, characteristic).size);
    this.part().characteristics.push(characteristic);
    return characteristic;
  }

  private unreadable(text: string): InputError {
    return new InputError('dfq.badLine', { line: this.line, text: excerpt(text.replace(/\p{Cc}/gu, ' ')) });
  }
}

/** Reads the parts of a Q-DAS file, with keyed or compact values. A DFD followed by its DFX is such a file. */
export function readDfq(text: string): ReadPart[] {
  const reader = new DfqReader();
  for (const [line] of text.matchAll(/[^\n]*\n?/g)) reader.read(line.replace('\n', ''));
  const { declaredCount: declared, characteristics } = reader;
  if (declared !== undefined && declared > characteristics.size)
    throw new InputError('dfq.cutShort', { declared, found: characteristics.size });
  if (reader.dangling) throw new InputError('dfq.beforeAndAfter', reader.dangling);
  return [...reader.parts.values()].map((part) => ({
    ...part,
    characteristics: part.characteristics.map((item) => ({ ...reader.common, ...item })),
  }));
}
