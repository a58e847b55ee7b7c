import fieldsFile from '../../../data/spline/gost1139-fields.csv?raw';
import fitsFile from '../../../data/spline/gost1139-fits.csv?raw';
import sizesFile from '../../../data/spline/gost1139-sizes.csv?raw';
import { dec, type Decimal } from '../../core';
import { once, readDataFile } from '../../gearing/data-file';
import type { Side } from '../designation';
import { type Dimensions, type Element, GOST, type StraightDesignation } from '../straight/designation';

/** A row of GOST 1139's tables of sizes. */
export interface StandardSize extends Dimensions {
  series: string;
  /** The least root diameter of a shaft. */
  d1: Decimal;
  /** The least land left of the minor diameter between the undercuts. */
  land?: Decimal;
  chamfer: Decimal;
  chamferDeviation: Decimal;
  radius: Decimal;
}

export const standardSizes = once((): StandardSize[] =>
  readDataFile(sizesFile).map((line) => {
    const cell = (heading: string): Decimal => dec(line[heading] ?? NaN);
    return {
      series: line.series ?? '',
      z: Number(line.z),
      d: cell('d'),
      D: cell('D'),
      b: cell('b'),
      d1: cell('d1_min'),
      land: line.a_min ? cell('a_min') : undefined,
      chamfer: cell('c'),
      chamferDeviation: cell('c_upper_deviation'),
      radius: cell('r_max'),
    };
  }),
);

type NamedSize = Omit<Dimensions, 'b'>;

/** z, d and D name a size; its b follows. */
export const sizeNamed = ({ z, d, D }: NamedSize): StandardSize | undefined =>
  standardSizes().find((size) => size.z === z && size.d.eq(d) && size.D.eq(D));

export function nearestSizes({ z, d, D }: NamedSize): StandardSize[] {
  const distance = (size: StandardSize): number =>
    Math.abs(size.z - z) + size.d.minus(d).abs().plus(size.D.minus(D).abs()).toNumber();
  return [...standardSizes()].sort((a, b) => distance(a) - distance(b)).slice(0, 2);
}

export const ISO_FITS = ['sliding', 'close', 'fixed'] as const;
export type IsoFit = (typeof ISO_FITS)[number];

const ISO_SHAFTS: Record<IsoFit, Record<Element, string>> = {
  sliding: { d: 'f7', D: 'a11', b: 'd10' },
  close: { d: 'g7', D: 'a11', b: 'f9' },
  fixed: { d: 'h7', D: 'a11', b: 'h10' },
};

/** ISO 14's fields. `hardened` is a hub treated after broaching. */
export const isoFields = (side: Side, fit: IsoFit, hardened: boolean): Record<Element, string> =>
  side === 'shaft' ? ISO_SHAFTS[fit] : { d: 'H7', D: 'H10', b: hardened ? 'H11' : 'H9' };

const fieldLines = once(() => readDataFile(fieldsFile));
const fitLines = once(() => readDataFile(fitsFile));

/** The fields that the designation's standard lists for a size. None for a shaft's d that does not centre. */
export function listedFields(
  { standard, centring }: Pick<StraightDesignation, 'standard' | 'centring'>,
  element: Element,
  side: Side,
): string[] {
  if (standard !== GOST && centring === 'd') {
    const all = ISO_FITS.flatMap((fit) => [false, true].map((hard) => isoFields(side, fit, hard)[element]));
    return [...new Set(all)];
  }
  const line = fieldLines().find(
    (row) => row.centring === centring && row.size === element && row.member === side,
  );
  return line?.fields?.split(' ') ?? [];
}

/** GOST's recommended fits. A diameter that does not centre has none: any of its fields go together. */
export const recommendedFits = (centring: Element, element: Element): { fit: string; preferred: boolean }[] =>
  fitLines()
    .filter((row) => row.centring === centring && row.size === element)
    .map((row) => ({ fit: `${row.hub}/${row.shaft}`, preferred: row.preferred === 'yes' }));
