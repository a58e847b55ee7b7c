import { dec, type Decimal } from './decimal';

const SPELLINGS: Record<string, string[]> = {
  // A gauge that types "mm" under a Russian keyboard layout gives "ьь".
  mm: ['mm', 'мм', 'ьь'],
  µm: ['μm', 'um', 'мкм', 'micron', 'microns'],
  cm: ['cm', 'см'],
  in: ['in', 'in.', 'inch', 'inches', '"', '”', '′′', 'дюйм', 'дюйма', 'дюймов'],
  deg: ['deg', '°', 'град'],
  '%': ['%'],
};
const UNITS = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, names]) => names.map((name) => [name, unit])),
);
const MILLIMETRES = new Map(Object.entries({ mm: '1', µm: '0.001', cm: '10', in: '25.4' }));

const spelling = (text: string): string => text.normalize('NFKC').trim().toLowerCase();

export const knownUnit = (text: string): string | undefined => UNITS.get(text) ?? UNITS.get(spelling(text));

export const sameUnit = (a: string, b: string): boolean =>
  (knownUnit(a) ?? spelling(a)) === (knownUnit(b) ?? spelling(b));

export const isAngular = (unit: string): boolean => knownUnit(unit) === 'deg';

/** Undefined when the units measure different things. */
export function convert(value: string, from: string, to: string): Decimal | undefined {
  if (sameUnit(from, to)) return dec(value);
  const [source, target] = [from, to].map((unit) => MILLIMETRES.get(knownUnit(unit) ?? ''));
  // Dividing last keeps exact whatever can be.
  return source && target ? dec(value).times(source).div(target) : undefined;
}
