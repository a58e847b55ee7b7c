// GOST 1758-81, appendix 4.
import {
  type Characteristic,
  cosineOf,
  dec,
  type Decimal,
  figure,
  fixed,
  InputError,
  joinMessages,
  measured,
  message,
  micronsToMm,
  millimetres,
  noValue,
  type PlantTables,
  radians,
  type Setup,
  type TableValue,
  tangentOf,
} from '../core';
import { combine, provenance } from '../gearing/checks';
import { type BevelPair, type Chord, mateOf } from './pair';
import type { Side } from './requirements';
import { tolerancesOf } from './tables/look-up';

const LARGEST_THINNED_DIAMETER = 1600;

/** Escs of one gear at the mean section, in µm. Undefined where the standard sets none. */
function ownAllowance(pair: BevelPair, side: Side, plant: PlantTables): TableValue | undefined {
  const { accuracy, backlashAdjusted, shaftAngleShift } = pair.requirements;
  if (backlashAdjusted && pair[side].d.gt(LARGEST_THINNED_DIAMETER)) return undefined;
  const find = tolerancesOf(pair, side, plant);
  const factor = find('chordFactor', { mating: accuracy?.mating, grade: accuracy?.smoothness });
  const relief = shaftAngleShift?.times(1000).times(tangentOf(radians(pair.alpha))) ?? 0;
  return combine([find('chordDeviation', {}), factor], (base, k1) => base.times(k1).minus(relief));
}

/** The allowances that this gear carries: its own, both or none. */
function allowances(pair: BevelPair, side: Side, plant: PlantTables): TableValue[] {
  const { allowanceOn } = pair.requirements;
  if (allowanceOn === mateOf(side)) return [];
  return (allowanceOn ? [side, mateOf(side)] : [side]).flatMap(
    (gear) => ownAllowance(pair, gear, plant) ?? [],
  );
}

/** Tsc at the mean section, in µm. It is never below that of type h. */
function tolerance(pair: BevelPair, side: Side, plant: PlantTables): TableValue {
  const { accuracy } = pair.requirements;
  const find = tolerancesOf(pair, side, plant);
  const runout = find('runout', { grade: accuracy?.kinematic });
  const { value: runoutTolerance } = runout;
  if (!runoutTolerance) return runout;
  const ofType = (toleranceType?: string): TableValue =>
    find('chordTolerance', { toleranceType }, { runoutTolerance });
  const own = ofType(accuracy?.toleranceType);
  const least = ofType('h');
  return combine([own.value && least.value?.gt(own.value) ? least : own, runout], (value) => value);
}

/** In a matched pair, this gear makes up for what its mate's actual chord lacks. */
function matchingCorrection(pair: BevelPair, side: Side): Decimal {
  const { allowanceOn, mateChord } = pair.requirements;
  if (!mateChord || allowanceOn !== side) return dec(0);
  const { size } = pair[mateOf(side)].chords[0];
  if (!size || size.minus(mateChord).abs().gt(pair.mn.div(2)))
    throw new InputError('bevel.implausibleMateChord', {}, { field: 'mateChord' });
  return size.toDecimalPlaces(3).minus(mateChord);
}

function chordSetup(pair: BevelPair, side: Side, { height }: Chord): Setup {
  const { tipDiameter } = pair[side];
  const { fromOuterEnd } = pair.section;
  return {
    ...(height && { chordHeight: fixed(height, 3) }),
    ...(fromOuterEnd?.gt(0) && { fromOuterEnd: figure(fromOuterEnd) }),
    ...(height && tipDiameter && { tipDiameter: fixed(tipDiameter, 3) }),
  };
}

function unknownLimits({ requirements: { accuracy } }: BevelPair, { size }: Chord): TableValue | undefined {
  if (!size) return noValue(message('bevel.lookup.chord'));
  return accuracy?.backlashMicrons && noValue(message('bevel.lookup.statedBacklash'));
}

/** One line with the two figures, in place of four tables. Only a cell that is not the standard's is named. */
function inBrief(thinning: TableValue, { value: tolerance }: TableValue): TableValue {
  if (!thinning.value || !tolerance) return thinning;
  const figures = message('bevel.lookup.chordLimits', {
    deviation: figure(thinning.value.toDecimalPlaces(1)),
    tolerance: figure(tolerance),
  });
  const lines = thinning.basis === 'standard' ? [figures] : [figures, thinning.lookup];
  return { ...thinning, lookup: joinMessages(lines, 'lines') };
}

/** The gear's chords with their limits. The tables hold at the mean section, and scale with the cone distance. */
export function chordChecks(pair: BevelPair, side: Side, plant: PlantTables): Characteristic[] {
  const width = tolerance(pair, side, plant);
  const thinning = combine([width, ...allowances(pair, side, plant)], (_width, ...each) =>
    each.reduce((sum, one) => sum.plus(one), dec(0)),
  );
  const atSection = (microns: Decimal): Decimal =>
    micronsToMm(microns.times(pair.section.coneDistance).div(pair.R).round());
  return pair[side].chords.map((chord) => {
    const nominal = chord.size?.toDecimalPlaces(3).plus(matchingCorrection(pair, side));
    const found = unknownLimits(pair, chord) ?? inBrief(thinning, width);
    const upper = found.value && nominal?.minus(atSection(found.value));
    const lower = width.value && upper?.minus(atSection(width.value));
    const setup = chordSetup(pair, side, chord);
    return measured({
      key: chord.key,
      nominal: nominal ? millimetres(nominal) : null,
      ...(upper && lower && { lower: millimetres(lower), upper: millimetres(upper) }),
      ...provenance('bevel', found),
      group: 'toothThickness',
      setup,
      ...(setup.tipDiameter && { adjustable: ['tipDiameter'] }),
      excessMetal: 'over',
      possible: { min: '0' },
    });
  });
}

/** The caliper stands on the tip cone, so its height follows the tip that the piece really has. */
export function forActualTip(
  pair: BevelPair,
  side: Side,
  chord: Characteristic,
  tip: Decimal,
): Characteristic {
  const { chordHeight = '0', tipDiameter = '0' } = chord.setup;
  const rise = tip.minus(tipDiameter).div(cosineOf(pair[side].delta).times(2));
  const height = rise.plus(chordHeight);
  if (rise.abs().gt(pair.mn) || height.lte(0))
    throw new InputError('setup.implausibleTip', { tip: tip.toFixed(), nominal: tipDiameter });
  return { ...chord, setup: { ...chord.setup, chordHeight: fixed(height, 3), tipDiameter: tip.toFixed() } };
}
