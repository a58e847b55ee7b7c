import { isUtf8 } from 'node:buffer';
import { InputError } from '@gearcheck/tolerance/core';
import iconv from 'iconv-lite';

const SAMPLE_LENGTH = 4096;
const MARKS: [mark: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], 'utf8'],
  [[0xff, 0xfe], 'utf16le'],
  [[0xfe, 0xff], 'utf16be'],
];

export const startsWith = (bytes: Uint8Array, mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Digits and separators have a zero high byte, and its side tells the byte order. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (side: number): number =>
    sample.reduce((sum, byte, index) => sum + Number(byte === 0 && index % 2 === side), 0);
  const even = zerosAt(0);
  const odd = zerosAt(1);
  if (Math.abs(odd - even) <= sample.length / 20) return undefined;
  return odd > even ? 'utf16le' : 'utf16be';
}

/** Russian letters and usual signs count for a code page. A frame or a Serbian letter counts twice against it. */
function likeness(bytes: Buffer, encoding: string): number {
  const text = iconv.decode(bytes.subarray(0, 256 * SAMPLE_LENGTH), encoding);
  return 3 * count(text, /[а-яёА-ЯЁ«»№°±µ·–—“”„‘’…•§©®™‰\u00a0]/g) - 2 * count(text, /\P{ASCII}/gu);
}

/** For bytes that are not valid UTF-8. Cyrillic comes in whole words, and Western accents amid Latin letters. */
function legacyEncoding(bytes: Buffer): string {
  const raw = bytes.toString('latin1', 0, 256 * SAMPLE_LENGTH);
  const asUtf8 = bytes.toString('utf8', 0, 256 * SAMPLE_LENGTH);
  if (count(asUtf8, /[\u0080-\ufffc]/g) > count(asUtf8, /\ufffd/g)) return 'utf8';
  const western = count(raw, /[a-z]{2}[À-ÿ]|[À-ÿ][a-z]{2}|\d×\d/g);
  if (western > count(raw, /[À-ÿ]{3,}/g)) return 'windows-1252';
  return likeness(bytes, 'cp866') > likeness(bytes, 'windows-1251') ? 'cp866' : 'windows-1251';
}

function encodingOf(bytes: Buffer): string {
  const marked = MARKS.find(([mark]) => startsWith(bytes, mark))?.[1];
  return marked ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf8' : legacyEncoding(bytes));
}

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** The text of a file in UTF-8, UTF-16, a Windows code page or DOS Cyrillic, with every line ending in LF. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  const encoding = encodingOf(buffer);
  const text = iconv.decode(buffer, encoding).replace(/\r\n?/g, '\n');

  const sample = text.slice(0, SAMPLE_LENGTH);
  // Tabs, line ends and the two separators of a DFQ file belong in text.
  const controls = count(sample, /\p{Cc}/gu) - count(sample, /\s(?<=\p{Cc})/gu);
  const separators = sample.split('\x0f').length + sample.split('\x14').length - 2;
  if (controls - separators > 1 + sample.length / 50)
    throw new InputError('file.notText', { format: 'unknown' });
  if (encoding === 'utf8' && !isUtf8(buffer)) {
    const line = count(text.slice(0, text.indexOf('\ufffd')), /\n/g) + 1;
    throw new InputError('file.mixedEncoding', { line });
  }
  return text;
}
