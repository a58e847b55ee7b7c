import type { Content, ContentText, TableCell } from 'pdfmake/interfaces';

export const INK = { fail: '#b3001b', muted: '#555555', rule: '#999999', shade: '#eeeeee' };
/** A longer word would widen its column past the page. */
const LONG_WORD = /\S{24}(?=\S)/gu;

/** A line to write on. */
export const BLANK = '_'.repeat(22);

export const wrapped = (text: string): ContentText =>
  text.match(LONG_WORD) ? { text, wordBreak: 'break-all' } : { text };

export function breakable(cell: TableCell): TableCell {
  if (Array.isArray(cell)) return cell.map((line) => breakable(line)) as TableCell;
  return typeof cell === 'string' ? wrapped(cell) : cell;
}

/** Lines of small print. An absent one is left out. */
export const small = (lines: (string | false | undefined)[]): Content[] =>
  lines.flatMap((text) => (text ? { ...wrapped(text), fontSize: 7.5, color: INK.muted } : []));
