// Cuts a DIN 5480 designation into its pieces, however they are spaced, and keeps the place of each.
import { excerpt } from '../../core';
import { latinLookAlikes } from '../../iso286';
import type { TextRange } from '../designation';

const KINDS = ['doubled', 'flank', 'number', 'field', 'other'] as const;

export interface Token extends TextRange {
  /** `doubled` is (38), `flank` 9H, and `field` a diameter's H7. */
  kind: (typeof KINDS)[number];
  /** In Latin letters, without spaces, and with a decimal point. */
  text: string;
  /** For quoting in an error. */
  typed: string;
}

// The lookahead keeps "-50×2" from being read as a part of the standard.
export const DIN_NAME =
  /(?:(?<!\p{L})(?:по|per|to|nach|acc\.?(?: to)?)\s+)?(?:DIN|ДИН)[\s\p{Pd}]*5480(?:\s?\p{Pd}\s?[12](?![\d.,]?\d))?(?:\s*[:\p{Pd}]\s*((?:19|20)\d\d)(?:\p{Pd}[01]\d(?!\d|\s*[×xх*]))?)?/iu;

const LETTER = '[a-wyzA-WYZ]';
const TOKEN = new RegExp(
  [
    String.raw`(?<doubled>\(\s*\d+\s*\))`,
    // In "9H8f" the digits after the letter begin the next flank field; in "24 H7" they end a diameter's.
    String.raw`(?<flank>\d+\s?${LETTER}(?!${LETTER}|\d+(?!\d|${LETTER}(?!\d|${LETTER}))))`,
    String.raw`(?<number>\d+(?:[.,]\d+)?(?:\s?[°º])?)`,
    String.raw`(?<field>${LETTER}{1,2}\s?\d+)`,
    String.raw`(?<other>[^\s×✕xX*·•\p{Pd}−/\\,;.:()]+)`,
  ].join('|'),
  'gu',
);

/** The text with the standard's name blanked out, and the year that the name gives. */
export function withoutName(typed: string): { text: string; year?: string } {
  const found = DIN_NAME.exec(typed);
  if (!found) return { text: typed };
  const end = found.index + found[0].length;
  return { text: typed.slice(0, found.index).padEnd(end) + typed.slice(end), year: found[1] };
}

export function tokensOf(text: string, from: number): Token[] {
  return [...latinLookAlikes(text.slice(from)).matchAll(TOKEN)].map(({ 0: found, index, groups }) => {
    const start = from + index;
    const end = from + index + found.length;
    return {
      kind: KINDS.find((kind) => groups?.[kind]) ?? 'other',
      text: found.replace(/[\s()]/g, '').replace(',', '.'),
      typed: excerpt(text.slice(start, end)),
      start,
      end,
    };
  });
}
