import {
  type Characteristic,
  type Decimal,
  figure,
  joinMessages,
  measured,
  type Message,
  message,
  micronsToMm,
  millimetres,
  noValue,
  type TableValue,
  weakestBasis,
} from '../core';
import type { Accuracy } from './accuracy';

/** How a table's one value bounds a reading. */
const SHAPES = {
  atMost: (limit) => ({ upper: limit, possible: { min: '0' } }),
  atLeast: (limit) => ({ lower: limit, possible: { min: '0' } }),
  eitherWay: (limit) => ({ nominal: '0', lower: limit && `-${limit}`, upper: limit }),
} satisfies Record<string, (limit: string | null) => Partial<Characteristic>>;
export type Shape = keyof typeof SHAPES;

/** Where a limit that was looked up comes from, and the place to check it in the standard. */
export const provenance = (
  family: string,
  { basis, lookup, source }: Omit<TableValue, 'value'>,
): Pick<Characteristic, 'basis' | 'source' | 'lookup'> =>
  basis === 'plant'
    ? { basis, source: source ? joinMessages([lookup, source], 'lines') : lookup }
    : { basis, source: source ?? message(`${family}.source.${basis}`), lookup };

const distinctLines = (messages: Message[]): Message =>
  joinMessages([...new Map(messages.map((item) => [JSON.stringify(item), item])).values()], 'lines');

/** A value made of others is as sure as the least sure of them, and names those that are not the standard's. */
export function combine(parts: TableValue[], formula: (...values: Decimal[]) => Decimal): TableValue {
  const values = parts.flatMap(({ value }) => value ?? []);
  const places = (list: TableValue[]): Message => distinctLines(list.map(({ lookup }) => lookup));
  if (values.length < parts.length) return noValue(places(parts.filter(({ value }) => value === null)));
  const basis = weakestBasis(...parts.map((part) => part.basis));
  // Under a suggested limit, word that two sources agree would read as if they agreed on all of it.
  const sources = parts.flatMap((part) =>
    basis === 'suggested' && part.basis !== basis ? [] : (part.source ?? []),
  );
  const toCheck = parts.filter((part) => basis === 'standard' || part.basis !== 'standard');
  return {
    value: formula(...values),
    basis,
    lookup: places(toCheck),
    ...(sources.length > 0 && { source: distinctLines(sources) }),
  };
}

/** A check whose limit is a table's value: µm, unless the check is in per cent. */
export function tabledCheck(
  family: string,
  key: string,
  found: TableValue,
  shape: Shape,
  fields: Partial<Characteristic> = {},
): Characteristic {
  const { value } = found;
  const limit = value && (fields.unit === '%' ? value.toFixed() : millimetres(micronsToMm(value)));
  return measured({ key, ...provenance(family, found), ...SHAPES[shape](limit), ...fields });
}

/** A size whose limits only the drawing can give. */
export const drawingSize = (key: string, nominal?: Decimal): Characteristic =>
  measured({
    key,
    nominal: nominal ? figure(nominal.toDecimalPlaces(3)) : null,
    basis: 'missing',
    source: message('source.drawing'),
    excessMetal: 'over',
    possible: { min: '0' },
  });

/** A contact patch in per cent, which the inspector may also give as a length and the length it is a share of. */
export const patchFields = (
  whole: 'toothLength' | 'workingDepth',
  size?: Decimal,
): Partial<Characteristic> => ({
  unit: '%',
  possible: { min: '0', max: '100' },
  series: { method: 'ratio' },
  setup: size ? { [whole]: figure(size.toDecimalPlaces(2)) } : {},
});

/** A backlash written into the designation, as in 7-400, replaces the table's. */
export function backlashCheck(accuracy: Accuracy | undefined, tabled: Characteristic): Characteristic {
  const stated = accuracy?.backlashMicrons;
  if (!stated) return { ...tabled, excessMetal: 'under' };
  return measured({
    key: tabled.key,
    basis: 'drawing',
    source: message('source.drawing'),
    ...SHAPES.atLeast(millimetres(micronsToMm(stated))),
    excessMetal: 'under',
  });
}
