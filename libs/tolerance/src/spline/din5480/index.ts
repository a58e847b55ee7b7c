// DIN 5480-1:2006: involute splines with a 30° profile, based on a reference diameter.
import {
  dec,
  type Decimal,
  figure,
  InputError,
  type Message,
  message,
  millimetres,
  type Parameter,
  type SpecificationReader,
} from '../../core';
import { fieldName } from '../designation';
import { involuteGeometry } from '../geometry';
import {
  type FlankTolerance,
  type Geometry,
  type InvoluteStandard,
  type MemberDescription,
  ROOTS,
  type SplineDescription,
} from '../standard';
import { flankDeviations, GRADES, LETTERS, listedTeeth, printedSetup } from '../tables/din5480';
import { type DinDesignation, type DinMember, dinSizeName, teethName, writeDin } from './designation';
import { dinDiameters } from './diameters';
import { guideChecks } from './guide-values';
import { parseDin } from './parse';

const EDITION = '2006';

interface Options {
  coldRolled: boolean;
  /** Of the teeth, mm. Only the guide value of the lead depends on it. */
  length?: Decimal;
}

const row = (name: string, value: Parameter['value']): Parameter => ({
  label: message(`din5480.parameter.${name}`),
  value,
});

/** The three limits of the standard's own data field. */
function thicknessRows({ s }: Geometry, { side }: DinMember, { total, size }: FlankTolerance): Parameter[] {
  const near = side === 'hub' ? 'lower' : 'upper';
  const far = side === 'hub' ? 'upper' : 'lower';
  return Object.entries({ effective: total[near], reference: size[near], actual: size[far] }).map(
    ([name, deviation]) => ({
      label: message(`din5480.parameter.${name}`, { side }),
      value: millimetres(s.plus(deviation).toDecimalPlaces(3)),
      unit: 'mm',
    }),
  );
}

function describeMember(
  din: DinDesignation,
  geometry: Geometry,
  member: DinMember,
  options: Options,
): MemberDescription {
  const { side } = member;
  const printed = printedSetup(din, din.teeth);
  const roller = printed[side];
  const tolerance = flankDeviations(din, member.flank);
  const span = side === 'hub' ? 'spare' : (printed.spanTeeth ?? 'midFlank');
  return {
    ...member,
    designation: writeDin(din, [member]),
    root: 'flat',
    ...dinDiameters(din, member, options.coldRolled),
    tolerance,
    printedRoller: roller === undefined ? undefined : dec(roller),
    // Half of the flanks on which a span's anvils would rest are not there.
    span: din.doubled ? 'never' : span,
    gaugesOnly: din.doubled && side === 'hub',
    formChecks: () => ({ characteristics: [], offered: guideChecks(din, geometry, member, options.length) }),
    parameters: [
      { ...row('referenceDiameter', figure(din.diameter)), symbol: 'dB', unit: 'mm' },
      ...(din.doubled ? [row('doubleTeeth', message('text', { text: teethName(din) }))] : []),
      ...thicknessRows(geometry, member, tolerance),
    ],
    otherFields: () =>
      GRADES.flatMap((grade) => LETTERS[side].map((letter) => ({ grade, letter }))).map((field) => ({
        name: fieldName(field),
        tolerance: flankDeviations(din, field),
      })),
  };
}

function warningsOf(din: DinDesignation): Message[] {
  const { teeth, year, doubled, members } = din;
  const warnings: Message[] = [];
  if (!listedTeeth(din).includes(teeth))
    warnings.push(message('spline.nonStandardSize', { size: dinSizeName(din), teeth }));
  if (year && year !== EDITION) warnings.push(message('din5480.otherEdition', { year }));
  if (doubled && members.some(({ side }) => side === 'hub'))
    warnings.push(message('din5480.gaugesOnly', { side: 'hub' }));
  return warnings;
}

/** The teeth and the root are no choices here, but a specification may repeat them. */
function readOptions(reader: SpecificationReader, { teeth }: DinDesignation): Options {
  if ((reader.integer('teeth', { min: 1, max: 2000 }) ?? teeth) !== teeth)
    throw new InputError('din5480.otherTeeth', { teeth }, { field: 'teeth' });
  if (reader.choice('root', ROOTS) === 'round')
    throw new InputError('din5480.roundRoot', {}, { field: 'root' });
  return {
    coldRolled: reader.flag('coldRolled') ?? false,
    length: reader.decimal('length', { over: 0, max: 2000 }),
  };
}

function describe(text: string, reader: SpecificationReader): SplineDescription {
  const din = parseDin(text);
  const options = readOptions(reader, din);
  const { diameter: D, module: m, teeth: z, centring } = din;
  const xm = D.minus(m.times(z)).minus(m.times(1.1)).div(2);
  const geometry = { ...involuteGeometry({ alpha: dec(30), m, z, xm, D }), spaces: din.doubled ? z / 2 : z };
  const hasCutRoot = centring === 'flank' && din.members.some(({ side }) => side === 'shaft');
  return {
    designation: writeDin(din),
    centring,
    geometry,
    members: din.members.map((member) => describeMember(din, geometry, member, options)),
    flankBasis: { basis: 'standard' },
    matingSize: `${D.toFixed()} ${m.toFixed()} ${teethName(din)} ${centring}`,
    warnings: warningsOf(din),
    assumptions: [
      ...(din.year
        ? []
        : [{ field: 'designation', ...row('edition', message('text', { text: DIN_5480.name })) }]),
      ...(hasCutRoot ? [{ field: 'coldRolled', ...row('shaftRoot', message('din5480.cut')) }] : []),
    ],
  };
}

export const DIN_5480: InvoluteStandard = {
  name: `DIN 5480-1:${EDITION}`,
  key: 'din5480',
  fields: ['teeth', 'root', 'coldRolled', 'length'],
  methods: ['rollers', 'gauge-and-rollers', 'gauges'],
  limitMethod: 'exact',
  besideGoGauge: 'reference',
  symbols: { hub: { form: 'dFf2' }, shaft: { form: 'dFf1' } },
  describe,
};
