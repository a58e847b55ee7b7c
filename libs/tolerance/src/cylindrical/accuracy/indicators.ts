import {
  type Characteristic,
  type Message,
  message,
  micronsToMm,
  millimetres,
  noValue,
  type Parameter,
  type PlantTables,
  type SeriesMethod,
  type TraceSetup,
} from '../../core';
import { type Shape, tabledCheck } from '../../gearing/checks';
import { parameterRows, text } from '../../gearing/parameter-rows';
import type { Gear } from '../geometry';
import type { GearAccuracy } from './designation';
import { gostWarnings } from './gost-designation';
import { accuracyOf } from './scope';
import { arcPitches, type IndicatorKey, type Tolerances, tolerancesOf } from './tolerances';
import { helixSetup, profileSetup } from './traces';

const { row } = parameterRows('cylindrical');

export interface AccuracyChecks {
  designation?: string;
  parameters: Parameter[];
  characteristics: Characteristic[];
  offered: Characteristic[];
  warnings: Message[];
}

/** From the next kinematic grade of GOST 1643-81 on, the runout needs no variation of the span beside it. */
const COARSEST_WITH_SPAN_VARIATION = 8;

/** What a shop with hand gauges can measure of an accuracy. A radial class alone has only its own indicators. */
function usualKeys(accuracy: GearAccuracy | undefined): IndicatorKey[] {
  const kinematic = accuracy?.gost?.kinematic ?? Infinity;
  if (accuracy?.radial?.standard === 'ISO 1328-2:2020' && !accuracy.flank)
    return ['radialComposite', 'toothRadialComposite'];
  return [
    'runout',
    'pitchDeviation',
    ...(kinematic <= COARSEST_WITH_SPAN_VARIATION ? (['spanVariation'] as const) : []),
  ];
}

function indicator(
  tolerances: Tolerances,
  key: IndicatorKey,
  shape: Shape,
  fields?: Partial<Characteristic>,
): Characteristic {
  const {
    found = noValue(message('cylindrical.lookup.noAccuracy')),
    computed,
    classes = [],
  } = tolerances[key] ?? {};
  const { lookup, ...check } = tabledCheck('cylindrical', key, found, shape, fields);
  return {
    ...check,
    ...(lookup && !(computed && check.basis === 'standard') && { lookup }),
    ...(classes.length > 0 && {
      classes: classes.map(({ name, microns }) => ({ name, limit: millimetres(micronsToMm(microns)) })),
    }),
  };
}

/**
 * Every indicator of a gear's accuracy. The usual ones are planned where they have a limit, so that the plan can be
 * released; the rest are offered. `span` is the gear's check of W, if W can be measured on it.
 */
export function accuracyChecks(
  gear: Gear,
  plant: PlantTables,
  span: Characteristic | undefined,
): AccuracyChecks {
  const accuracy = accuracyOf(gear);
  const tolerances = tolerancesOf(gear, accuracy, plant);
  const check = indicator.bind(undefined, tolerances);
  const ofTeeth = (method: SeriesMethod): Partial<Characteristic> => ({ series: { method, count: gear.z } });
  const ofTrace = (trace: 'profile' | 'helix', setup: TraceSetup): Characteristic[] => [
    check(`${trace}Total`, 'atMost', { setup, series: { method: 'traceTotal', trace } }),
    check(`${trace}Form`, 'atMost', { setup, series: { method: 'traceForm', trace } }),
    check(`${trace}Slope`, 'eitherWay', { setup, series: { method: 'traceSlope', trace } }),
  ];
  const spanTeeth = span?.setup.spanTeeth;
  const all = [
    ...(spanTeeth
      ? [check('spanVariation', 'atMost', { setup: { spanTeeth }, series: { method: 'variation' } })]
      : []),
    check('runout', 'atMost', ofTeeth('runout')),
    check('pitchDeviation', 'eitherWay', ofTeeth('singlePitch')),
    check('cumulativePitch', 'atMost', ofTeeth('cumulativePitch')),
    check('cumulativePitchOverArc', 'atMost', {
      ...ofTeeth('pitchesOverArc'),
      setup: { arcPitches: String(arcPitches(gear, accuracy)) },
    }),
    check('adjacentPitchDifference', 'atMost', ofTeeth('adjacentPitch')),
    check('basePitchDeviation', 'eitherWay'),
    ...ofTrace('profile', profileSetup(gear, accuracy)),
    ...ofTrace('helix', helixSetup(gear)),
    check('radialComposite', 'atMost'),
    check('toothRadialComposite', 'atMost'),
    check('kinematicError', 'atMost'),
  ];
  const usual: string[] = usualKeys(accuracy);
  const isPlanned = ({ key, basis }: Characteristic): boolean => usual.includes(key) && basis !== 'missing';
  return {
    designation: accuracy?.designation,
    parameters: row('accuracy', '', accuracy && text(accuracy.designation)),
    characteristics: all.filter(isPlanned),
    offered: all.filter((item) => !isPlanned(item)),
    warnings: accuracy?.gost ? gostWarnings(accuracy.gost) : [],
  };
}
