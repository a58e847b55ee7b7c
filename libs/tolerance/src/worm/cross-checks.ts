import { dec, Decimal, degrees, degreesMinutesSeconds, figure, type Message, message } from '../core';
import { rounded } from '../gearing/parameter-rows';
import { faceWidth, teethForRatio } from './geometry';
import { isConcave, REFERENCE_SIZES } from './specification';
import type { Worm } from './worm';

/** A drawing may round a size to 0.1 mm and an angle to a minute. Decimals beyond that are taken at their word. */
const rounding = (typed: Decimal): Decimal =>
  Decimal.max(dec(10).pow(-Math.max(1, typed.decimalPlaces())), '0.01');
const ANGLE_ROUNDING = dec(1).div(60);

/** ρ over m in the standard's ZT2 example. */
const USUAL_ARC = '5.1';

function ratioCheck({ spec: { ratio, z1 }, geometry: { z2, u } }: Worm): Message[] {
  if (!ratio || teethForRatio(ratio, z1) === z2) return [];
  return [message('worm.ratioDiffers', { z2, u: rounded(u) })];
}

const sizeChecks = ({ spec, geometry }: Worm): Message[] =>
  REFERENCE_SIZES.flatMap((field) => {
    const typed = spec.reference[field];
    const computed = geometry[field];
    if (!typed || typed.minus(computed).abs().lt(rounding(typed))) return [];
    return [message('worm.sizeDisagrees', { field, typed: typed.toFixed(), computed: rounded(computed) })];
  });

function leadAngleCheck({ spec, geometry }: Worm): Message[] {
  const typed = spec.reference.gamma;
  if (!typed) return [];
  const computed = degrees(geometry.gamma);
  const slack = Decimal.max(ANGLE_ROUNDING, rounding(typed).div(2));
  if (typed.minus(computed).abs().lt(slack)) return [];
  const angles = { typed: degreesMinutesSeconds(typed), computed: degreesMinutesSeconds(computed) };
  return [message('worm.leadAngleDisagrees', angles)];
}

/** No formula binds these sizes, but a slipped decimal point takes them far from the usual. */
function farFromUsual(field: string, typed: Decimal | undefined, usual: Decimal): Message[] {
  if (!typed || (typed.lte(usual.times(2)) && typed.gte(usual.div(2)))) return [];
  return [
    message('worm.unusualSize', { field, typed: figure(typed), usual: figure(usual.toDecimalPlaces(1)) }),
  ];
}

const proportionChecks = ({ spec, geometry }: Worm): Message[] => [
  ...farFromUsual('b2', spec.b2, faceWidth(spec, geometry, geometry)),
  ...(isConcave(spec.type) ? farFromUsual('rho', spec.rho, spec.m.times(USUAL_ARC)) : []),
];

/** Figures copied from a drawing that do not fit each other. A shift that contradicts aw is refused earlier. */
export const crossChecks = (worm: Worm): Message[] =>
  [ratioCheck, sizeChecks, leadAngleCheck, proportionChecks].flatMap((check) => check(worm));
