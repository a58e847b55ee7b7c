import { InputError, parseQuantity, type RawSeries } from '@gearcheck/tolerance/core';
import { beginsWithFigure } from '../../../shared/figures';

/** Values stand apart by line, tab, space or semicolon. A comma between digits is a decimal mark. */
const valuesIn = (text: string): string[] =>
  text
    .split(/[\s;]+/)
    .map((value) => value.replace(/,$/, ''))
    .filter(Boolean);

/** A line such as "24.5,3.912", from a CSV file with decimal points. */
const COMMA_SEPARATED = /^\s*[+-]?\d+(\.\d+)?,[+-]?\d*\.\d+\s*$|^\s*[+-]?\d*\.\d+,[+-]?\d+\s*$/;

/** A point may have letters too: a unit, or a machine's "NaN". */
const isHeading = (line: string): boolean => /\p{L}{2}/u.test(line) && !beginsWithFigure(line);

function readPoints(text: string): RawSeries {
  const lines = text
    .split(/\r?\n/)
    .map((line, index) => ({ line, number: index + 1 }))
    .filter(({ line }) => line.trim() !== '');
  const hasHeadings = lines[0] !== undefined && isHeading(lines[0].line);
  const points = lines.slice(hasHeadings ? 1 : 0).map(({ line, number }) => {
    const [at, value, ...more] = valuesIn(COMMA_SEPARATED.test(line) ? line.replace(',', ' ') : line);
    if (at === undefined || value === undefined || more.length > 0)
      throw new InputError('series.notAPoint', { line: number });
    return { at, value };
  });
  return { at: points.map(({ at }) => at), values: points.map(({ value }) => value) };
}

/** What the inspector typed or pasted, as raw values: pairs for a profile, else one list. */
export const readSeriesText = (text: string, paired: boolean): RawSeries =>
  paired ? readPoints(text) : { values: valuesIn(text) };

/** Values typed in `typedUnit`, in the characteristic's `unit`. One that carries a unit, as `12µm` does, keeps it. */
export const inOwnUnit = (raw: RawSeries, typedUnit: string, unit: string): RawSeries => ({
  ...raw,
  values: raw.values.map((value) => parseQuantity(value, unit, { bareUnit: typedUnit })),
});

export const seriesText = ({ values, at }: RawSeries): string =>
  values.map((value, index) => (at ? `${at[index]}\t${value}` : value)).join('\n');
