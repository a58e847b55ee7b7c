import { type Decimal, message, noValue, PI, type PlantTables, type TableValue } from '../../core';
import { combine } from '../../gearing/checks';
import type { Gear } from '../geometry';
import type { TableName } from '../tables';
import { tabled } from '../tables/look-up';
import { type AccuracyClass, CLASS_RANGES, className, type GearAccuracy } from './designation';
import type { GostAccuracy } from './gost-designation';
import {
  type Formula,
  type Formulas,
  type Indicator,
  iso1995,
  iso1997,
  iso2013,
  iso2020,
  sectorPitches,
} from './iso1328';

export type IndicatorKey = Indicator | 'spanVariation' | 'basePitchDeviation' | 'kinematicError';

/** An indicator's tolerance in µm, for the drawing's class and for any other of its standard. */
export interface Tolerance {
  found: TableValue;
  /** It comes from a formula, and so has no table to be checked in. */
  computed?: boolean;
  /** Finest first, and only those that may judge. */
  classes: { name: string; microns: Decimal }[];
}
export type Tolerances = Partial<Record<IndicatorKey, Tolerance>>;

const judges = ({ basis }: TableValue): boolean => basis === 'standard' || basis === 'plant';

function tolerance(
  grade: number | undefined,
  [finest, coarsest]: readonly [number, number],
  find: (grade: number | undefined) => TableValue,
  nameOf: (grade: number) => string = String,
): Tolerance {
  const found = find(grade);
  const classes: Tolerance['classes'] = [];
  for (let other = finest; judges(found) && other <= coarsest; other++) {
    const rung = find(other);
    if (rung.value && judges(rung)) classes.push({ name: nameOf(other), microns: rung.value });
  }
  return { found, classes };
}

function byFormula(item: AccuracyClass, formula: Formula): Tolerance {
  const { standard, viaGost } = item;
  const clause = message('cylindrical.source.class', { standard, grade: className(item) });
  const doubt = viaGost
    ? message('cylindrical.source.viaGost')
    : message('cylindrical.source.unverifiedFormula', { standard });
  const find = (grade = item.grade): TableValue => {
    const result = formula(grade);
    if (!result) return noValue(message('cylindrical.lookup.untabled', { standard }));
    return result.unverified || viaGost
      ? { value: result.microns, basis: 'suggested', lookup: clause, source: doubt }
      : { value: result.microns, basis: 'standard', lookup: clause, source: clause };
  };
  const nameOf = (grade: number): string => className({ standard, grade });
  return { ...tolerance(item.grade, CLASS_RANGES[standard], find, nameOf), computed: true };
}

const byFormulas = (item: AccuracyClass, formulas: Formulas): Tolerances =>
  Object.fromEntries(
    Object.entries(formulas).flatMap(([key, formula]) => (formula ? [[key, byFormula(item, formula)]] : [])),
  );

function ofClass(gear: Gear, item: AccuracyClass, plant: PlantTables): Tolerances {
  const din = (name: TableName): Tolerance =>
    tolerance(item.grade, CLASS_RANGES['DIN 3962'], (grade) =>
      tabled(name, plant, { grade }, { faceWidth: gear.b }),
    );
  switch (item.standard) {
    case 'ISO 1328-1:2013':
      return byFormulas(item, iso2013(gear));
    case 'ISO 1328-1:1995':
    case 'ISO 1328-2:1997': {
      // The two parts share their grades, and the runout and composite tolerances are in the second.
      const { runout, ...flanks } = iso1995(gear);
      return {
        ...(item.standard === 'ISO 1328-1:1995' && byFormulas(item, flanks)),
        ...byFormulas({ ...item, standard: 'ISO 1328-2:1997' }, { runout, ...iso1997(gear) }),
      };
    }
    case 'ISO 1328-2:2020':
      return byFormulas(item, iso2020(gear));
    case 'DIN 3962':
      return { helixTotal: din('dinHelix'), helixSlope: din('dinHelixSlope') };
  }
}

/** k of Fpk: a sixth of the teeth in GOST 1643-81, and an eighth in ISO 1328. */
export const arcPitches = ({ z }: Gear, accuracy: GearAccuracy | undefined): number =>
  accuracy?.gost ? Math.max(2, Math.ceil(z / 6)) : sectorPitches(z);

const GOST_GRADES = [3, 12] as const;

function ofGost(gear: Gear, gost: GostAccuracy, pitches: number, plant: PlantTables): Tolerances {
  const { kinematic, smoothness, contact } = gost;
  const bands = { pitchDiameter: gear.d, normalModule: gear.m, faceWidth: gear.b };
  const from = (name: TableName, own: number | undefined, arcLength?: Decimal): Tolerance =>
    tolerance(own, GOST_GRADES, (grade) => tabled(name, plant, { grade }, { ...bands, arcLength }));
  const circumference = PI.times(gear.d);
  const cumulativePitch = from('cumulativePitch', kinematic, circumference.div(2));
  const profileTotal = from('profile', smoothness);
  const sum = combine([cumulativePitch.found, profileTotal.found], (Fp, ff) => Fp.plus(ff));
  // The relation F′i = Fp + ff is recalled, however sure its terms are.
  const related: TableValue = sum.value
    ? { ...sum, basis: 'suggested', source: message('cylindrical.source.kinematicSum') }
    : sum;
  return {
    runout: from('runout', kinematic),
    spanVariation: from('spanVariation', kinematic),
    cumulativePitch,
    cumulativePitchOverArc: from('cumulativePitch', kinematic, circumference.times(pitches).div(gear.z)),
    radialComposite: from('radialComposite', kinematic),
    kinematicError: { found: related, classes: [] },
    pitchDeviation: from('pitch', smoothness),
    basePitchDeviation: from('basePitch', smoothness),
    profileTotal,
    toothRadialComposite: from('toothRadialComposite', smoothness),
    helixTotal: from('helix', contact),
  };
}

/** The tolerances that a drawing's accuracy sets. A radial class of its own replaces what the flanks' class implies. */
export function tolerancesOf(gear: Gear, accuracy: GearAccuracy | undefined, plant: PlantTables): Tolerances {
  if (accuracy?.gost) return ofGost(gear, accuracy.gost, arcPitches(gear, accuracy), plant);
  const [flank, radial] = [accuracy?.flank, accuracy?.radial].map(
    (item) => item && ofClass(gear, item, plant),
  );
  if (!radial) return flank ?? {};
  const hasOwnRunout = accuracy?.flank?.standard === 'ISO 1328-1:2013';
  return {
    ...flank,
    ...radial,
    ...(hasOwnRunout && { runout: flank?.runout }),
    radialComposite: radial.radialComposite,
    toothRadialComposite: radial.toothRadialComposite,
  };
}
