import { Refusal } from './refusal';

const LOOK_ALIKES = 'АВЕКМНОРСТУХІЈЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧ';
const LATIN_TWINS = 'ABEKMHOPCTYXIJSABEZHIKMNOPTYX';
const RUSSIAN_KEYS = 'ЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ.';
const ENGLISH_KEYS = "QWERTYUIOP[]ASDFGHJKL;'ZXCVBNM,./";
const PLAIN_ASCII = /^[!-~]*$/;

const swapped = (text: string, from: string, to: string): string =>
  Array.from(text, (letter) => to[from.indexOf(letter)] ?? letter).join('');

const capitals = (name: string): string =>
  name
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase();

/**
 * Equal for serials and numbers that a person cannot tell apart on a label. The database stores these keys, so a
 * change here needs a migration.
 */
export const matchKey = (name: string): string =>
  PLAIN_ASCII.test(name) ? name.toUpperCase() : swapped(capitals(name), LOOK_ALIKES, LATIN_TWINS);

/** What the same keys would have typed under the other keyboard layout, if anything else. */
export function otherLayout(name: string): string | undefined {
  const typed = capitals(name);
  if (/[А-Я]/.test(typed)) return swapped(typed, RUSSIAN_KEYS, ENGLISH_KEYS);
  return /[A-Z]/.test(typed) ? swapped(typed, ENGLISH_KEYS, RUSSIAN_KEYS) : undefined;
}

/** The keys under which a typed name may be stored: its own first, then that of the other keyboard layout. */
export function keysOfEitherLayout(typed: string): string[] {
  const meant = otherLayout(typed);
  return meant === undefined ? [matchKey(typed)] : [matchKey(typed), matchKey(meant)];
}

/** The piece that a typed serial means. Of older pieces whose serials match each other, the exact spelling wins. */
export function findBySerial<T extends { serial: string }>(
  pieces: readonly T[],
  typed: string,
): T | undefined {
  const key = matchKey(typed);
  const matching = pieces.filter(({ serial }) => matchKey(serial) === key);
  const exact = matching.find(({ serial }) => serial === typed);
  if (exact || matching.length <= 1) return exact ?? matching[0];
  throw new Refusal('piece.ambiguous', {
    serial: typed,
    known: matching.map(({ serial }) => serial).join(', '),
  });
}

/** The piece that a scanner under the wrong layout would have turned into this unknown serial. */
export function findByOtherLayout<T extends { serial: string }>(
  pieces: readonly T[],
  typed: string,
): T | undefined {
  const meant = otherLayout(typed);
  return pieces.find(({ serial }) => capitals(serial) === meant);
}

/** The id in a lot's scanned label, under either keyboard layout. */
export const labelledLotId = (scanned: string): string | undefined =>
  /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i
    .exec(`${scanned} ${otherLayout(scanned) ?? ''}`)?.[0]
    .toLowerCase();

/** Every lot counts its own pieces from 1, so such a number names nothing outside its batch. */
export const isCount = (serial: string, quantity: number): boolean =>
  /^[1-9]\d*$/.test(serial) && Number(serial) <= quantity;
