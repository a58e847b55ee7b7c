import {
  type Characteristic,
  Decimal,
  fixed,
  InputError,
  measured,
  type Message,
  message,
  millimetres,
  noValue,
  type Parameter,
  type PlantTables,
} from '../../core';
import { provenance } from '../../gearing/checks';
import { parameterRows, text } from '../../gearing/parameter-rows';
import { accuracyOf } from '../accuracy';
import type { Gear } from '../geometry';
import type { SizeLimits, ThicknessLimits, ThicknessSize } from '../sizes';
import type { Allowance } from './allowance';
import { dinAllowance, parseDin3967 } from './din3967';
import { drawnAllowance, type DrawnSize, statedAllowance } from './drawing';
import { gostAllowance } from './gost1643';

const { row } = parameterRows('cylindrical');

type Checks = Record<'characteristics' | 'offered', Characteristic[]>;

/** The ways to give the thickness. One of them replaces the mating type of a GOST accuracy. */
const WAYS = {
  din: ['thickness'],
  stated: ['thicknessUpper', 'thicknessLower'],
  drawn: ['drawnSize', 'drawnNominal', 'drawnUpper', 'drawnLower'],
};

/** The tolerance of a gear's thickness, wherever it comes from. */
export interface Thickness {
  /** The limits of any size of these teeth, with any ball or span. */
  limitsOf: ThicknessLimits;
  /** The size by which the drawing gives the thickness, if it does. */
  drawnKey?: ThicknessSize['key'];
  /** Checks of the thickness that are no size of a tooth. */
  offered: Characteristic[];
  parameters: Parameter[];
  warnings: Message[];
}

function limitsFrom(
  { deviations, basis, source, lookup }: Allowance,
  sizeAt: (deviation: Decimal) => Decimal,
): SizeLimits {
  const ends = deviations && [sizeAt(deviations.upper), sizeAt(deviations.lower)];
  return {
    lower: ends ? fixed(Decimal.min(...ends), 3) : null,
    upper: ends ? fixed(Decimal.max(...ends), 3) : null,
    basis,
    source,
    ...(lookup && { lookup }),
  };
}

const isDrawn = ({ size }: DrawnSize, { key, setup }: ThicknessSize): boolean =>
  size.key === (key === 'meanSpan' ? 'span' : key) &&
  Object.entries(size.setup).every(([name, value]) => setup[name] === value);

/** One allowance serves every size. The drawing's own size keeps its figures, digit for digit. */
function uniform({ drawn, ...allowance }: Allowance & { drawn?: DrawnSize }): Thickness {
  return {
    limitsOf(size) {
      const limits = limitsFrom(allowance, (deviation) => size.sizeAt(deviation));
      if (drawn?.figures && isDrawn(drawn, size)) return { ...limits, ...drawn.figures };
      return drawn && drawn.size.key !== size.key
        ? { ...limits, source: message('cylindrical.source.restated') }
        : limits;
    },
    drawnKey: drawn?.size.key,
    offered: [],
    parameters: [],
    warnings: allowance.warnings ?? [],
  };
}

function byMatingType(
  gear: Gear,
  allowanceOf: (key: ThicknessSize['key'] | 'rackShift') => Allowance,
): Thickness {
  const { deviations: shift, ...origin } = allowanceOf('rackShift');
  const rackShift = measured({
    key: 'rackShift',
    ...origin,
    nominal: '0',
    ...(shift && { lower: millimetres(shift.lower), upper: millimetres(shift.upper) }),
    excessMetal: 'over',
  });
  return {
    // The standard carries a deviation over to M by the slope at the nominal size.
    limitsOf: ({ key, nominal, slope }) =>
      limitsFrom(allowanceOf(key), (deviation) => nominal.plus(slope.times(deviation))),
    offered: gear.internal ? [] : [rackShift],
    parameters: [],
    warnings: [],
  };
}

export function thicknessOf(gear: Gear, plant: PlantTables): Thickness {
  const { reader } = gear.spec;
  const given = (fields: string[]): string | undefined => fields.find((field) => reader.has(field));
  const [first, second] = Object.values(WAYS).flatMap((fields) => given(fields) ?? []);
  if (first && second)
    throw new InputError('cylindrical.thickness.twice', { first, second }, { field: second });

  const series = reader.text('thickness');
  if (series) {
    const field = parseDin3967(series);
    const parameters = row('dinThickness', '', text(field.allowanceSeries + field.toleranceSeries));
    return { ...uniform(dinAllowance(gear, field, plant)), parameters };
  }
  if (given(WAYS.stated)) return uniform(statedAllowance(gear));
  if (given(WAYS.drawn)) return uniform(drawnAllowance(gear));
  const gost = accuracyOf(gear)?.gost;
  if (gost) return byMatingType(gear, (key) => gostAllowance(gear, gost, key, plant));
  return uniform(provenance('cylindrical', noValue(message('cylindrical.lookup.noThickness'))));
}

/** The drawing's own size comes first. A size with no limits is only offered while another can judge the thickness. */
export function arrangeSizes({ drawnKey }: Thickness, sizes: Checks): Checks {
  const drawn = [...sizes.characteristics, ...sizes.offered].filter(({ key }) => key === drawnKey);
  const usual = [...new Set([...drawn, ...sizes.characteristics])];
  const limited = usual.filter(({ basis }) => basis !== 'missing');
  const characteristics = limited.length > 0 ? limited : usual;
  return {
    characteristics,
    offered: [...usual, ...sizes.offered].filter((item) => !characteristics.includes(item)),
  };
}
