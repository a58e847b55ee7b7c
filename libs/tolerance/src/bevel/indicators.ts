import {
  addExactly,
  type Characteristic,
  dec,
  type Decimal,
  joinMessages,
  type Member,
  message,
  millimetres,
  noValue,
  PI,
  type PlantTables,
  type TableValue,
} from '../core';
import type { Grades } from '../gearing/accuracy';
import { backlashCheck, combine, drawingSize, type Shape, tabledCheck } from '../gearing/checks';
import { patchChecks, zoneChecks } from './contact';
import type { BevelPair } from './pair';
import { type Side, SIDES } from './requirements';
import { type Tolerances, tolerancesOf } from './tables/look-up';
import { chordChecks } from './thickness';

type Checks = Required<Pick<Member, 'characteristics' | 'offered'>>;

const check = (
  key: string,
  found: TableValue,
  shape: Shape = 'atMost',
  fields?: Partial<Characteristic>,
): Characteristic => tabledCheck('bevel', key, found, shape, fields);

/** Plans the indicators that belong to a flank, and again for the other flank where it has grades of its own (2.7). */
function forBothFlanks(
  { requirements: { accuracy, otherFlank } }: BevelPair,
  plan: (grades: Grades | undefined) => Checks,
): Checks {
  const own = plan(accuracy);
  const other = otherFlank && plan(otherFlank);
  const renamed = (list: Characteristic[] = []): Characteristic[] =>
    list.map((item) => ({ ...item, key: `${item.key}OtherFlank` }));
  return {
    characteristics: [...own.characteristics, ...renamed(other?.characteristics)],
    offered: [...own.offered, ...renamed(other?.offered)],
  };
}

/** A relation of appendix 3. Our copy shows it poorly, so its result stays a suggestion whatever went in. */
function byRelation(
  relation: string,
  parts: TableValue[],
  formula: (...values: Decimal[]) => Decimal,
): TableValue {
  const { value, lookup } = combine(parts, formula);
  if (!value) return noValue(lookup);
  return {
    value: value.toDecimalPlaces(value.lt(10) ? 1 : 0),
    basis: 'suggested',
    source: message('bevel.source.formula'),
    lookup: joinMessages([message('bevel.lookup.relation', { relation }), lookup]),
  };
}

/** fzk and fzko: the plant's table, or else the relation to Fr of the next finer grade. */
function cyclicCheck(
  key: string,
  { requirements }: BevelPair,
  grade: number | undefined,
  find: Tolerances,
): Characteristic {
  const k = requirements.cyclesPerTurn;
  if (k === undefined) return check(key, noValue(message('bevel.lookup.cyclesPerTurn')));
  const tabled = find('cyclicError', { grade }, { cyclesPerTurn: dec(k) });
  const related = (): TableValue =>
    byRelation('(k^−0.6 + 0.13) Fr', [find('runout', { grade: grade && grade - 1 })], (runout) =>
      runout.times(dec(k).pow('-0.6').plus('0.13')),
    );
  return check(key, tabled.value ? tabled : related(), 'atMost', { setup: { cyclesPerTurn: String(k) } });
}

/** k of Fpk: the drawing's, or a sixth of the teeth; never past half a turn. */
export function arcPitchesOf(pair: BevelPair, side: Side): number {
  const { z } = pair[side];
  return Math.min(pair.requirements.arcPitches ?? Math.max(Math.ceil(z / 6), 2), Math.floor(z / 2));
}

/** An indicator that the standard names, and whose tolerance none of our sources gives. */
const untabled = (key: string, fields?: Partial<Characteristic>): Characteristic =>
  check(key, noValue(message('bevel.lookup.untabled')), 'atMost', fields);

function gearFlank(pair: BevelPair, side: Side, grades: Grades | undefined, find: Tolerances): Checks {
  const { z, d } = pair[side];
  const kinematic = { grade: grades?.kinematic };
  const smoothness = { grade: grades?.smoothness };
  const overArc = (share: Decimal): TableValue =>
    find('cumulativePitch', kinematic, { arcLength: PI.times(d).times(share) });
  const wholeTurn = overArc(dec('0.5'));
  const toothRoll = find('toothRoll', smoothness);
  const pitches = arcPitchesOf(pair, side);
  return {
    characteristics: [
      check('pitchDeviation', find('pitch', smoothness), 'eitherWay', {
        series: { method: 'singlePitch', count: z },
      }),
    ],
    offered: [
      check(
        'kinematicError',
        byRelation('Fp + 1.15 fc', [wholeTurn, toothRoll], (Fp, fc) => Fp.plus(fc.times('1.15'))),
      ),
      check('cumulativePitch', wholeTurn, 'atMost', { series: { method: 'cumulativePitch', count: z } }),
      check('cumulativePitchOverArc', overArc(dec(pitches).div(z)), 'atMost', {
        setup: { arcPitches: String(pitches) },
        series: { method: 'pitchesOverArc', count: z },
      }),
      check('rollError', find('rollError', kinematic)),
      untabled('pitchDifference', { series: { method: 'pitchDifference', count: z } }),
      check('toothRollError', toothRoll),
      cyclicCheck('cyclicError', pair, smoothness.grade, find),
    ],
  };
}

export function gearIndicators(pair: BevelPair, side: Side, plant: PlantTables): Checks {
  const { accuracy } = pair.requirements;
  const find = tolerancesOf(pair, side, plant);
  const chords = chordChecks(pair, side, plant);
  const flanks = forBothFlanks(pair, (grades) => gearFlank(pair, side, grades, find));
  const againstMaster = combine([find('toothComposite', { grade: accuracy?.smoothness })], (value) =>
    value.times('0.7'),
  );
  const runout = check('runout', find('runout', { grade: accuracy?.kinematic }), 'atMost', {
    series: { method: 'runout', count: pair[side].z },
  });
  return {
    characteristics: [...chords.slice(0, 1), runout, ...flanks.characteristics],
    offered: [
      ...chords.slice(1),
      ...flanks.offered,
      untabled('compositeOnMaster'),
      check('toothCompositeOnMaster', againstMaster),
      drawingSize('tipDiameter', pair[side].tipDiameter),
    ],
  };
}

function shaftAngleCheck(
  { requirements: { accuracy, shaftAngleShift } }: BevelPair,
  find: Tolerances,
): Characteristic {
  const symmetric = check(
    'shaftAngleDeviation',
    find('shaftAngle', { mating: accuracy?.mating }),
    'eitherWay',
  );
  const raised = (limit: string | null): string | null =>
    limit && shaftAngleShift ? addExactly(limit, millimetres(shaftAngleShift)) : limit;
  return { ...symmetric, lower: raised(symmetric.lower), upper: raised(symmetric.upper) };
}

export function pairIndicators(pair: BevelPair, plant: PlantTables): Checks {
  const { accuracy, crowned } = pair.requirements;
  const find = tolerancesOf(pair, 'pair', plant);
  const kinematic = { grade: accuracy?.kinematic };
  const smoothness = { grade: accuracy?.smoothness };
  const flanks = forBothFlanks(pair, (grades) => ({
    characteristics: patchChecks(pair, grades, find),
    offered: [
      check('driveKinematicError', noValue(message('bevel.lookup.driveKinematicError'))),
      cyclicCheck('driveCyclicError', pair, grades?.smoothness, find),
      check(
        'toothFrequencyError',
        find('toothFrequency', { grade: grades?.smoothness }, { cyclesPerTurn: dec(pair.wheel.z) }),
      ),
    ],
  }));
  const axisDistance = crowned
    ? noValue(message('bevel.lookup.crownedAxisDistance'))
    : find('axisDistance', { grade: accuracy?.contact });
  return {
    characteristics: [
      ...flanks.characteristics,
      backlashCheck(accuracy, check('backlash', find('backlash', { mating: accuracy?.mating }), 'atLeast')),
      shaftAngleCheck(pair, find),
      check('axisDistanceDeviation', axisDistance, 'eitherWay'),
    ],
    offered: [
      ...['compositeAngle', 'compositeOffset'].map((key) => check(key, find('compositeAngle', kinematic))),
      check('backlashVariation', find('backlashVariation', kinematic)),
      ...['toothCompositeAngle', 'toothCompositeOffset'].map((key) =>
        check(key, find('toothComposite', smoothness)),
      ),
      ...flanks.offered,
      ...SIDES.map((side) =>
        check(`${side}AxialShift`, tolerancesOf(pair, side, plant)('axialShift', smoothness), 'eitherWay'),
      ),
      ...zoneChecks(pair),
    ],
  };
}
