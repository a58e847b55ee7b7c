import {
  type Assumption,
  type Characteristic,
  dec,
  type Decimal,
  degrees,
  figure,
  type Message,
  message,
  type Parameter,
  subtractExactly,
} from '../core';

export const rounded = (value: Decimal): string => figure(value.toDecimalPlaces(3));
export const text = (words: string): Message => message('text', { text: words });

/** Each gives no row where the gear has no such value. Angles are in radians. */
interface ParameterRows {
  row: (name: string, symbol: string, value: Parameter['value'] | undefined, unit?: string) => Parameter[];
  length: (name: string, symbol: string, value?: Decimal) => Parameter[];
  angle: (name: string, symbol: string, value?: Decimal) => Parameter[];
}

/** Rows of a drawing's table, labelled `<family>.parameter.<name>`. */
export function parameterRows(family: string): ParameterRows {
  const row: ParameterRows['row'] = (name, symbol, value, unit) =>
    value === undefined
      ? []
      : [
          {
            label: message(`${family}.parameter.${name}`),
            ...(symbol && { symbol }),
            value,
            ...(unit && { unit }),
          },
        ];
  return {
    row,
    length: (name, symbol, value) => row(name, symbol, value && rounded(value), 'mm'),
    angle: (name, symbol, value) => row(name, symbol, value && figure(degrees(value)), 'deg'),
  };
}

/** "7.293 (−0.150 / −0.240)". A table gets copied onto drawings, so deviations that are only suggested say so. */
export function toleranced({ nominal, lower, upper, basis }: Characteristic): Parameter['value'] | undefined {
  if (!nominal || !lower || !upper) return nominal ?? undefined;
  const signed = (limit: string): Message => {
    const deviation = subtractExactly(limit, nominal);
    const sign = ['−', '', '+'][dec(deviation).comparedTo(0) + 1] ?? '';
    return message('parameter.deviation', { sign, size: deviation.replace('-', '') });
  };
  return message('parameter.toleranced', { nominal, upper: signed(upper), lower: signed(lower), basis });
}

/** Rows as assumptions, under the field of the specification that would state them. */
export const assumedUnder = (field: string, rows: Parameter[]): Assumption[] =>
  rows.map((item) => ({ field, ...item }));
