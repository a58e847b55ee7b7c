import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Font } from 'fontkit';
import type { Content, TFontDictionary } from 'pdfmake/interfaces';
import { PACKAGE_ROOT } from '../platform/package-root';

export const load = createRequire(join(PACKAGE_ROOT, 'package.json'));

const roboto = (weight: string): string =>
  join(dirname(load.resolve('pdfmake/package.json')), 'fonts', 'Roboto', `Roboto-${weight}.ttf`);
const noto = (family: string, subset: string): string =>
  load.resolve(`@fontsource/${family}/files/${family}-${subset}-400-normal.woff`);

/** Roboto, which comes with pdfmake, has Cyrillic and Greek. It takes all three others to cover a drawing's symbols. */
const FACES = [
  { name: 'Roboto', normal: roboto('Regular'), bold: roboto('Medium') },
  { name: 'Math', normal: noto('noto-sans-math', 'latin') },
  { name: 'Symbols2', normal: noto('noto-sans-symbols-2', 'symbols') },
  { name: 'Symbols', normal: noto('noto-sans-symbols', 'symbols') },
].map(({ name, normal, bold = normal }) => ({ name, normal, bold }));

const opened = new Map<string, Font>();

/** On first use, since most server processes never print. */
function fontAt(path: string): Font {
  const font =
    opened.get(path) ?? ((load('fontkit') as typeof import('fontkit')).create(readFileSync(path)) as Font);
  opened.set(path, font);
  return font;
}

export const FONT_FILES = FACES.flatMap(({ normal, bold }) => [normal, bold]);
export const FONTS: TFontDictionary = Object.fromEntries(
  FACES.map(({ name, normal, bold }) => [name, { normal, bold, italics: normal, bolditalics: bold }]),
);

/** Roboto has all of these, so most text is never looked up. */
const PLAIN = /^[\n -~А-яЁё]*$/;
/** How far Roboto reaches below the line, in ems. */
const DESCENT = 0.244;

interface Run {
  text: string;
  font?: string;
  lineHeight?: number;
}

function styleOf(character: string): Omit<Run, 'text'> {
  const face = FACES.find(({ normal }) => fontAt(normal).hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
  if (!face || face === FACES[0] || /\s/.test(character)) return {};
  const { ascent, descent, unitsPerEm } = fontAt(face.normal);
  return { font: face.name, lineHeight: (ascent + DESCENT * unitsPerEm) / (ascent - descent) };
}

function runsOf(text: string): Run[] {
  if (PLAIN.test(text)) return [{ text }];
  const runs: Run[] = [];
  // A keyboard's emoji picker adds a variation selector, which no font draws.
  for (const character of text.normalize('NFC').replace(/\p{Variation_Selector}/gu, '')) {
    const last = runs.at(-1);
    const style = styleOf(character);
    if (last && last.font === style.font) last.text += character;
    else runs.push({ text: character, ...style });
  }
  return runs;
}

type Node = Record<string, unknown>;

/** pdfmake drops the style of a nested list of inlines, so they are kept flat. */
function inlines(text: unknown): Node[] {
  if (Array.isArray(text)) return text.flatMap(inlines);
  if (typeof text !== 'object') return runsOf(`${text as string}`).map((run) => ({ ...run }));
  return inlines((text as Node).text).map((run) => ({ ...text, ...run }));
}

const CONTAINERS = ['stack', 'columns', 'table', 'body'];

function restyled(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(restyled);
  if (typeof node === 'string') return PLAIN.test(node) ? node : { text: inlines(node) };
  if (typeof node !== 'object' || node === null) return node;
  const copy: Node = { ...node };
  if (copy.text && !(typeof copy.text === 'string' && PLAIN.test(copy.text))) copy.text = inlines(copy.text);
  for (const key of CONTAINERS) if (key in copy) copy[key] = restyled(copy[key]);
  return copy;
}

/** Gives each character the first font that has it, which pdfmake does not do by itself. */
export const withFallbackFonts = (content: Content): Content => restyled(content) as Content;
