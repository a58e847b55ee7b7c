// GOST 1758-81, 2.4, table 12 and appendices 1 and 2.
import {
  attribute,
  type Characteristic,
  Decimal,
  type DecimalInput,
  measured,
  type Message,
  message,
  noValue,
} from '../core';
import type { Grades } from '../gearing/accuracy';
import { patchFields, provenance, tabledCheck } from '../gearing/checks';
import type { BevelPair } from './pair';
import type { Tolerances } from './tables/look-up';

const DIRECTIONS = ['Length', 'Height'] as const;
type Direction = (typeof DIRECTIONS)[number];

/** Appendix 2: the range of the designer's nominal and its deviation, in per cent, up to each contact grade. */
const ZONES = [
  { coarsest: 5, Length: [65, 80], Height: [75, 90], deviation: 10 },
  { coarsest: 7, Length: [60, 75], Height: [75, 90], deviation: 10 },
  { coarsest: 9, Length: [50, 70], Height: [70, 85], deviation: 15 },
  { coarsest: 12, Length: [40, 65], Height: [60, 80], deviation: 15 },
] as const;

const zoneOf = (grades: Grades | undefined): (typeof ZONES)[number] | undefined =>
  grades && ZONES.find(({ coarsest }) => grades.contact <= coarsest);

const fieldsOf = (pair: BevelPair, direction: Direction): Partial<Characteristic> =>
  direction === 'Length'
    ? patchFields('toothLength', pair.toothLength)
    : patchFields('workingDepth', pair.workingDepth);

const around = (nominal: Decimal, deviation: DecimalInput): Partial<Characteristic> => ({
  nominal: nominal.toFixed(),
  lower: Decimal.max(nominal.minus(deviation), 0).toFixed(),
  upper: Decimal.min(nominal.plus(deviation), 100).toFixed(),
});

/** An unmodified tooth has a least patch; a modified one has the designer's nominal and a deviation. */
function patchCheck(
  pair: BevelPair,
  direction: Direction,
  grades: Grades | undefined,
  find: Tolerances,
): Characteristic {
  const { requirements } = pair;
  const key = `contactPatch${direction}`;
  const fields = fieldsOf(pair, direction);
  const grade = grades?.contact;
  const modified = direction === 'Length' ? requirements.crowned : requirements.profileModified;
  if (!modified) return tabledCheck('bevel', key, find(`patch${direction}`, { grade }), 'atLeast', fields);
  const nominal = requirements[`patch${direction}`];
  const found = nominal
    ? find(`patch${direction}Deviation`, { grade })
    : noValue(message('bevel.lookup.nominalPatch'));
  return measured({
    key,
    ...provenance('bevel', found),
    ...fields,
    ...(nominal && found.value && around(nominal, found.value)),
  });
}

export function patchChecks(pair: BevelPair, grades: Grades | undefined, find: Tolerances): Characteristic[] {
  const { crowned, profileModified } = pair.requirements;
  const edges = [...(crowned ? ['ClearOfEnds'] : []), ...(profileModified ? ['ClearOfTip', 'Unbroken'] : [])];
  return [
    ...DIRECTIONS.map((direction) => patchCheck(pair, direction, grades, find)),
    ...edges.map((rule) =>
      attribute({ key: `contactPatch${rule}`, basis: 'standard', source: message('bevel.source.edges') }),
    ),
  ];
}

/** The contact zone of the pair on a rolling tester. */
export function zoneChecks(pair: BevelPair): Characteristic[] {
  const zone = zoneOf(pair.requirements.accuracy);
  return DIRECTIONS.map((direction) => {
    const nominal = pair.requirements[`zone${direction}`];
    const common = {
      key: `contactZone${direction}`,
      source: message('bevel.source.zone'),
      ...fieldsOf(pair, direction),
    };
    if (zone && nominal)
      return measured({ ...common, basis: 'standard', ...around(nominal, zone.deviation) });
    const [from, to] = zone?.[direction] ?? [ZONES[3][direction][0], ZONES[0][direction][1]];
    return measured({
      ...common,
      basis: 'missing',
      lookup: message('bevel.lookup.nominalZone', { from, to }),
    });
  });
}

export function zoneWarnings({ requirements }: BevelPair): Message[] {
  const zone = zoneOf(requirements.accuracy);
  return DIRECTIONS.flatMap((direction) => {
    const nominal = requirements[`zone${direction}`];
    if (!zone || !nominal) return [];
    const [from, to] = zone[direction];
    const subject = message(`characteristic.contactZone${direction}`);
    return nominal.lt(from) || nominal.gt(to) ? [message('bevel.zoneOutOfRange', { subject, from, to })] : [];
  });
}
