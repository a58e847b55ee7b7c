// A drawing's figures depend on each other, so a slip in copying one of them shows in the rest.
import {
  cosineOf,
  dec,
  Decimal,
  degrees,
  degreesMinutesSeconds,
  figure,
  type Message,
  message,
  sineOf,
} from '../core';
import { type BevelPair, indexOf } from './pair';
import { type Side, SIDES } from './requirements';

/** Room for a drawing's rounding: a share of a length, and degrees. */
const LENGTH_SLACK = '0.01';
const ANGLE_SLACK = '0.1';
/** cos 60°, a steeper spiral than is ever cut. */
const LEAST_SPIRAL_COSINE = '0.5';
/** Our own wide bounds, in modules at the measured section: they catch a lost decimal point. */
const CHORD_MODULES = { chord: ['0.5', '2.8'], chordHeight: ['0.1', '2.5'] } as const;
const MOST_ADDENDUM_MODULES = 3;
/** As a share of R. The recommended 0.3 Re is 0.35 R. */
const WIDEST_FACE = '0.6';

const shown = (value: Decimal): string => figure(value.toDecimalPlaces(2));

function unequal(field: string, typed: Decimal, formula: string, expected: Decimal): Message[] {
  if (typed.minus(expected).abs().lte(expected.times(LENGTH_SLACK))) return [];
  return [
    message('bevel.figuresDisagree', { field, typed: figure(typed), formula, expected: shown(expected) }),
  ];
}

function outside(field: string, typed: Decimal | undefined, least: Decimal, most: Decimal): Message[] {
  if (!typed || (typed.gte(least) && typed.lte(most))) return [];
  return [
    message('bevel.figureUnlikely', { field, typed: figure(typed), least: shown(least), most: shown(most) }),
  ];
}

function coneAngleWarnings({ pinion, wheel }: BevelPair): Message[] {
  const shaftAngle = pinion.delta.plus(wheel.delta);
  const expected = Decimal.atan2(sineOf(shaftAngle), dec(wheel.z).div(pinion.z).plus(cosineOf(shaftAngle)));
  if (degrees(pinion.delta.minus(expected)).abs().lte(ANGLE_SLACK)) return [];
  const written = (angle: Decimal): string => degreesMinutesSeconds(degrees(angle));
  return [
    message('bevel.conesDisagree', {
      z1: pinion.z,
      z2: wheel.z,
      shaftAngle: written(shaftAngle),
      delta1: written(expected),
      delta2: written(shaftAngle.minus(expected)),
    }),
  ];
}

function gearWarnings(pair: BevelPair, side: Side, outerDistance: Decimal): Message[] {
  const { kind, mn, R, section } = pair;
  const { z, d, delta, tipDiameter, chords } = pair[side];
  const index = indexOf(side);
  // R is the wheel's, and a hypoid pinion has a cone distance of its own.
  const byCone =
    kind === 'hypoid' && side === 'pinion'
      ? []
      : unequal(`d${index}`, d, `2 R sin δ${index}`, R.times(2).times(sineOf(delta)));
  if (byCone.length > 0) return byCone;

  // d = mn z / cos β, whatever the spiral angle β.
  const unwound = mn.times(z);
  const leastDiameter = unwound.times(dec(1).minus(LENGTH_SLACK));
  if (d.lt(leastDiameter) || d.gt(unwound.div(LEAST_SPIRAL_COSINE)))
    return [message('bevel.moduleDisagrees', { index, d: figure(d), z, mn: figure(mn) })];

  const outerPitch = d.times(outerDistance).div(R);
  const largestTip = outerPitch.plus(outerPitch.div(z).times(2 * MOST_ADDENDUM_MODULES));
  const module = mn.times(section.coneDistance).div(R);
  const inModules = (name: keyof typeof CHORD_MODULES, typed?: Decimal): Message[] => {
    const [least, most] = CHORD_MODULES[name];
    return outside(`${name}${index}`, typed, module.times(least), module.times(most));
  };
  return [
    ...outside(`dae${index}`, tipDiameter, d, largestTip),
    ...inModules('chord', chords[0].size),
    ...inModules('chordHeight', chords[0].height),
  ];
}

/** Warnings, not errors: the drawing itself may be at fault, and a released revision must still open. */
export function crossCheck(pair: BevelPair, Re: Decimal | undefined): Message[] {
  const { kind, R, toothLength: b } = pair;
  const widestFace = R.times(WIDEST_FACE);
  const outerDistance = Re ?? R.plus((b ?? widestFace).div(2));
  return [
    ...(kind === 'hypoid' ? [] : coneAngleWarnings(pair)),
    ...SIDES.flatMap((side) => gearWarnings(pair, side, outerDistance)),
    ...(Re && b
      ? unequal('Re', Re, 'R + b/2', R.plus(b.div(2)))
      : outside('Re', Re, R, R.plus(widestFace.div(2)))),
    ...outside('b', b, pair.mn, widestFace),
  ];
}
