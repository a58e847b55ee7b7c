import { dec, type Decimal, fixed, InputError, type Member, message, type Parameter } from '../../core';
import { fieldName, type FlankField } from '../designation';
import { drawingRunout, guideValue } from '../form-checks';
import { lengthRow } from '../parameters';
import type { FlankBasis, FlankTolerance, Geometry, MemberDescription, OtherField } from '../standard';
import { standardPin } from '../tables/iso4156-pins';
import {
  CLASSES,
  type ClassTolerances,
  classTolerances,
  isDeviationDisputed,
  SHAFT_LETTERS,
  shaftDeviation,
} from '../tables/iso4156-tolerances';
import { type IsoDesignation, type IsoMember, writeIsoDesignation } from './designation';
import { isoDiameters } from './diameters';

interface IsoSpline {
  designation: IsoDesignation;
  geometry: Geometry;
  length: Decimal;
}

interface Field extends ClassTolerances {
  /** The deviation of the effective limit that a GO gauge checks: es, or 0 for a hub. */
  deviation: Decimal;
  tolerance: FlankTolerance;
}

function fieldOf({ geometry: { m, z, d }, length }: IsoSpline, { grade, letter }: FlankField): Field {
  const values = classTolerances(m, z, grade, length);
  const { total, allowance } = values;
  if (letter === 'H') {
    const tolerance = { total: { lower: dec(0), upper: total }, size: { lower: allowance, upper: total } };
    return { ...values, deviation: dec(0), tolerance };
  }
  const es = shaftDeviation(letter, d, total);
  const lower = es.minus(total);
  const tolerance = { total: { lower, upper: es }, size: { lower, upper: es.minus(allowance) } };
  return { ...values, deviation: es, tolerance };
}

const hasRoom = ({ total, allowance }: Field): boolean => total.minus(allowance).gte(0.001);

function otherFields(spline: IsoSpline, { side }: IsoMember): OtherField[] {
  const letters = side === 'hub' ? ['H'] : SHAFT_LETTERS;
  return CLASSES.flatMap((grade) => letters.map((letter) => ({ grade, letter }))).flatMap((flank) => {
    const field = fieldOf(spline, flank);
    return hasRoom(field) ? { name: fieldName(flank), tolerance: field.tolerance } : [];
  });
}

function formChecks(
  geometry: Geometry,
  grade: number,
  field: Field,
): Pick<Member, 'characteristics' | 'offered'> {
  const stated = { basis: 'standard', source: message('iso4156.source.formError', { grade }) } as const;
  const errors = { cumulativePitch: field.Fp, profileTotal: field.Falpha, lead: field.Fbeta };
  return {
    characteristics: [],
    offered: [
      drawingRunout(geometry, message('iso4156.source.runout')),
      ...Object.entries(errors).map(([key, upper]) =>
        guideValue(geometry, key, upper.toDecimalPlaces(3), stated),
      ),
    ],
  };
}

function parametersOf(
  { designation, geometry, length }: IsoSpline,
  { side }: IsoMember,
  field: Field,
): Parameter[] {
  const { total, size } = field.tolerance;
  const row = (name: string, symbol: string, value: Decimal, places: number): Parameter => ({
    label: message(`iso4156.parameter.${name}`, { side }),
    value: fixed(value, places),
    symbol,
    unit: 'mm',
  });
  const letter = side === 'hub' ? 'E' : 'S';
  const limit = (name: string, symbol: string, deviation: Decimal): Parameter =>
    row(name, `${letter}${symbol}`, geometry.s.plus(deviation), 3);
  return [
    limit('actualMax', ' max', size.upper),
    limit('actualMin', ' min', size.lower),
    limit('effectiveMax', 'V max', side === 'hub' ? total.upper.minus(field.allowance) : total.upper),
    limit('effectiveMin', 'V min', side === 'hub' ? total.lower : total.lower.plus(field.allowance)),
    row('total', 'T + λ', field.total, 4),
    row('allowance', 'λ', field.allowance, 4),
    row('length', 'b', length, length.decimalPlaces()),
    lengthRow('fillet', side === 'hub' ? 'ρFi' : 'ρFe', geometry.m.times(designation.profile.rootRadius)),
    { label: message('iso4156.parameter.edition'), value: message('iso4156.edition') },
  ];
}

/** At 30° a span of z / 6 + 0.5 teeth touches near the pitch circle. No source has a rule for the other angles. */
function spanOf({ alpha, z }: Geometry, { side }: IsoMember): MemberDescription['span'] {
  if (side === 'hub') return 'never';
  return alpha.eq(30) ? Math.round(z / 6 + 0.5) : 'midFlank';
}

export function describeMember(spline: IsoSpline, member: IsoMember): MemberDescription {
  const { designation, geometry } = spline;
  const { side, flank } = member;
  const field = fieldOf(spline, flank);
  if (!hasRoom(field)) {
    const params = { length: spline.length.toFixed(), grade: flank.grade };
    throw new InputError('iso4156.tooLong', params, { field: 'length' });
  }
  const doubt: FlankBasis | undefined = isDeviationDisputed(flank.letter, geometry.d)
    ? { basis: 'suggested', lookup: message('iso4156.lookup.deviation', { letter: flank.letter }) }
    : undefined;
  return {
    ...member,
    designation: writeIsoDesignation(designation, [member]),
    root: designation.profile.root,
    ...isoDiameters(geometry, designation.profile, member, field.deviation, doubt),
    chamfer: 0,
    tolerance: field.tolerance,
    flankBasis: doubt,
    printedRoller: standardPin(geometry, side),
    span: spanOf(geometry, member),
    formChecks: () => formChecks(geometry, flank.grade, field),
    parameters: parametersOf(spline, member, field),
    otherFields: () => otherFields(spline, member),
  };
}
