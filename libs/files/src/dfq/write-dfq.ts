import type { Batches } from '../sheet';
import {
  CHARACTERISTIC_KEYS,
  COUNT_KEY,
  type DfqCharacteristic,
  type DfqPart,
  type DfqValue,
  EMPTY,
  ONE_PIECE,
  PART_KEYS,
  VALID,
  VALUE_KEYS,
} from './dfq';
import { fitted, TEXT_KEY, userFieldKey, valueText, type WholeTexts } from './field-lengths';

/** One inspection of a piece. */
export interface DfqRecord {
  piece: string;
  batch: string;
  /** "YYYY-MM-DD HH:mm:ss" */
  time: string;
  /** For each of the part's characteristics: a decimal string, "pass", "fail", or nothing. */
  values: (string | undefined)[];
}

export interface DfqSeries extends DfqCharacteristic {
  /** Tells it from another series of the same number, such as one with other limits. */
  variant?: string;
}

export interface DfqSource extends DfqPart {
  characteristics: DfqSeries[];
  records: () => Batches<DfqRecord>;
}

type Fields = [key: string, content: string][];

const lines = (fields: Fields, index: number): string =>
  fields.reduce((text, [key, content]) => `${text}${key}/${index} ${content}\r\n`, '');

/** The fields within their lengths, and the whole texts of those that were changed for it. */
function fit<Field extends string>(
  keys: Record<Field, string>,
  source: Partial<Record<NoInfer<Field>, string>>,
  variant?: string,
): [Fields, WholeTexts] {
  const fields: Fields = [];
  const wholes: WholeTexts = [];
  for (const field in keys) {
    // A line break in a user's text would begin a line of its own choosing.
    const key = keys[field];
    const text = source[field]?.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
    if (!text) continue;
    const content = fitted(key, text, field === 'number' ? variant : undefined);
    fields.push([key, field === 'batch' ? `#${content}` : content]);
    if (content !== text) wholes.push([key, text]);
  }
  return [fields, wholes];
}

const withUserFields = ([fields, wholes]: [Fields, WholeTexts]): Fields => [
  ...fields,
  ...wholes.flatMap(([key, text], slot): Fields => [
    [userFieldKey(key, slot, 'name'), key],
    [userFieldKey(key, slot, 'content'), text],
  ]),
];

function valueFields({ kind }: DfqCharacteristic, value: string | undefined): DfqValue {
  const flag = value === undefined ? EMPTY : VALID;
  if (kind === '0') return { value: value ?? '0', flag };
  return { checked: ONE_PIECE, defects: value === 'fail' ? '1' : '0', flag };
}

/** Every record gives every characteristic a value, empty if need be, so that the n-th values are of one piece. */
function recordLines(record: DfqRecord, characteristics: DfqCharacteristic[], firstIndex: number): string {
  const { piece, batch, values } = record;
  const time = record.time.replace(/^(\d+)-(\d+)-(\d+) /, '$3.$2.$1/');
  const [shared, wholes] = fit(VALUE_KEYS, { time, batch, piece });
  if (wholes.length > 0) shared.push([TEXT_KEY, valueText(wholes)]);
  return characteristics
    .map((item, at) => {
      const [own] = fit(VALUE_KEYS, valueFields(item, values[at]));
      return lines([...own, ...shared], firstIndex + at);
    })
    .join('');
}

/** Streams a Q-DAS file in UTF-8 with a byte-order mark, one part after another. */
export async function* writeDfq(parts: DfqSource[]): AsyncGenerator<Buffer> {
  const count = parts.reduce((sum, { characteristics }) => sum + characteristics.length, 0);
  yield Buffer.from(`\ufeff${COUNT_KEY} ${count}\r\n`);
  let firstIndex = 1;
  for (const [index, part] of parts.entries()) {
    const { characteristics } = part;
    const described = characteristics.map((item, at) =>
      lines(withUserFields(fit(CHARACTERISTIC_KEYS, item, item.variant)), firstIndex + at),
    );
    yield Buffer.from(lines(withUserFields(fit(PART_KEYS, part)), index + 1) + described.join(''));
    for await (const records of part.records())
      yield Buffer.from(records.map((record) => recordLines(record, characteristics, firstIndex)).join(''));
    firstIndex += characteristics.length;
  }
}
