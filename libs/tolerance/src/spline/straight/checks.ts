import {
  attribute,
  type Characteristic,
  figure,
  measured,
  type Member,
  type Message,
  message,
  micronsToMm,
  millimetres,
} from '../../core';
import { parseIsoField, standardTolerance } from '../../iso286';
import { type Element, ELEMENT_KEYS, ELEMENTS, GOST } from './designation';
import type { StraightMember, StraightSpline, Zone } from './specification';

export const NO_GO_KEYS = { d: 'minorNoGoGauge', D: 'majorNoGoGauge', b: 'widthNoGoGauge' } as const;

/** As for a size with both limits. */
const PLAUSIBLE_TOLERANCES = 10;

type Sureness = Pick<Characteristic, 'basis' | 'lookup'>;

const standardOf = ({ designation: { standard } }: StraightSpline): Message =>
  standard === GOST ? message('straight.gost') : message('text', { text: standard });

const surenessOf = (zone: Zone): Sureness =>
  zone.assumed
    ? { basis: 'suggested', lookup: message('straight.lookup.field', { field: zone.field }) }
    : { basis: 'standard' };

function sizeCheck(
  spline: StraightSpline,
  { side, zones }: StraightMember,
  element: Element,
): Characteristic {
  const { dimensions } = spline.designation;
  const nominal = dimensions[element];
  const zone = zones[element];
  const common = {
    key: ELEMENT_KEYS[element],
    nominal: millimetres(nominal),
    excessMetal: side === 'shaft' ? 'over' : 'under',
    possible: { min: '0' },
  } as const;
  if (!zone) {
    const source = message('straight.source.leastMinor');
    if (!spline.size) {
      return measured({ ...common, source, basis: 'missing', lookup: message('straight.lookup.leastMinor') });
    }
    const { d1 } = spline.size;
    // The standard sets no upper limit, but a root above d would foul the hub, so the inspector is asked about it.
    const plausibleWithin = millimetres(nominal.minus(d1));
    return measured({ ...common, source, basis: 'standard', lower: millimetres(d1), plausibleWithin });
  }
  const params = { standard: standardOf(spline), size: figure(nominal), field: zone.field };
  const check = measured({
    ...common,
    ...surenessOf(zone),
    lower: millimetres(nominal.plus(zone.lower)),
    upper: millimetres(nominal.plus(zone.upper)),
    source: message('straight.source.size', params),
  });
  if (spline.method === 'rollers') return check;
  // Appendix 2: the composite gauge stands for the limit of most metal.
  return {
    ...check,
    [side === 'hub' ? 'lower' : 'upper']: null,
    plausibleWithin: millimetres(zone.upper.minus(zone.lower).times(PLAUSIBLE_TOLERANCES)),
    source: message('straight.source.leastMetal', { ...params, side }),
  };
}

function noGoCheck(spline: StraightSpline, member: StraightMember, element: Element): Characteristic {
  const zone = member.zones[element];
  if (!zone) return sizeCheck(spline, member, element);
  const limit = spline.designation.dimensions[element].plus(member.side === 'hub' ? zone.upper : zone.lower);
  return attribute({
    key: NO_GO_KEYS[element],
    ...surenessOf(zone),
    source: message('straight.source.noGoGauge', { field: zone.field, limit: millimetres(limit) }),
  });
}

const goCheck = ({ side }: StraightMember): Characteristic =>
  attribute({ key: 'goGauge', basis: 'standard', source: message('straight.source.goGauge', { side }) });

/** The table of symmetry is IT7 of b, and covers the widths of the standard's sizes. */
export function symmetryCheck(spline: StraightSpline): Characteristic {
  const { b } = spline.designation.dimensions;
  const tabulated = b.gte(2.5) && b.lte(18);
  return measured({
    key: 'symmetry',
    upper: millimetres(micronsToMm(standardTolerance(b, 7))),
    ...(tabulated
      ? { basis: 'standard' }
      : { basis: 'suggested', lookup: message('straight.lookup.symmetry') }),
    source: message('straight.source.symmetry', { standard: standardOf(spline) }),
    possible: { min: '0' },
  });
}

/** mm in 100 mm, by the grade of b. */
const PARALLELISM: Record<number, string> = { 6: '0.030', 7: '0.030', 8: '0.030', 9: '0.050', 10: '0.050' };

function parallelismCheck(
  { designation, shortGauge }: StraightSpline,
  { zones }: StraightMember,
): Characteristic {
  const { grade } = parseIsoField(zones.b.field);
  const upper = PARALLELISM[grade] ?? null;
  const lookup = message('straight.lookup.parallelism');
  const borrowed: Sureness =
    designation.standard === GOST ? { basis: 'standard' } : { basis: 'suggested', lookup };
  return measured({
    key: 'parallelism',
    upper,
    required: shortGauge,
    ...(upper ? borrowed : { basis: 'missing', lookup }),
    source: message('straight.source.parallelism', { grade }),
    possible: { min: '0' },
  });
}

const optional = (check: Characteristic): Characteristic => ({ ...check, required: false });

function checksOfMethod(
  spline: StraightSpline,
  member: StraightMember,
): Record<'planned' | 'spare', Characteristic[]> {
  const sizes = ELEMENTS.map((element) => sizeCheck(spline, member, element));
  const go = goCheck(member);
  const symmetry = symmetryCheck(spline);
  if (spline.method === 'rollers') {
    // Sizes alone do not show where the splines stand. Either of these does.
    const position = [symmetry, go].map((check) => ({ ...check, group: 'position' }));
    return { planned: [...sizes, ...position], spare: [] };
  }
  if (spline.method === 'gauge-and-rollers') return { planned: [go, ...sizes], spare: [symmetry] };
  const gauged = ELEMENTS.filter((element) => member.zones[element]);
  return {
    planned: [go, ...ELEMENTS.map((element) => noGoCheck(spline, member, element))],
    spare: [...gauged.map((element) => sizeCheck(spline, member, element)), symmetry],
  };
}

export function memberChecks(
  spline: StraightSpline,
  member: StraightMember,
): Pick<Member, 'characteristics' | 'offered'> {
  const { planned, spare } = checksOfMethod(spline, member);
  const parallelism = parallelismCheck(spline, member);
  return spline.shortGauge
    ? { characteristics: [...planned, parallelism], offered: spare.map(optional) }
    : { characteristics: planned, offered: [...spare.map(optional), parallelism] };
}
