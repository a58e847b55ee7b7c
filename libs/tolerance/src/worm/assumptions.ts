import { type Assumption, type Decimal, figure, message, millimetres, type Parameter } from '../core';
import { rounded } from '../gearing/parameter-rows';
import { isConcave } from './specification';
import type { ThicknessPlan } from './thickness';
import type { ThicknessTolerance } from './thickness-tolerance';
import { standInWheel, type Worm } from './worm';

type Row = [field: string, label: string, symbol: string, value?: Parameter['value'], unit?: string];

const shown = (value?: Decimal): string | undefined => value && rounded(value);

function toolRow({ spec, flank, standIn }: Worm, hasRollers: boolean): Row {
  if (spec.type === 'ZT1')
    return ['toolDiameter', 'parameter.toolDiameter', 'da0', flank && message('worm.assumed.appendix')];
  const usualWheel = hasRollers && standIn ? shown(standInWheel(spec)) : undefined;
  return ['toolDiameter', 'parameter.toolDiameter', 'da0', usualWheel, 'mm'];
}

/** Every value that the plan uses and that neither is in the specification nor follows from it. */
export function assumptions(
  worm: Worm,
  thickness: ThicknessPlan,
  { deviations }: ThicknessTolerance,
): Assumption[] {
  const { spec, geometry } = worm;
  const { D, M1Exact } = thickness.figures;
  const roller = M1Exact && D?.toFixed();
  const roundedTeeth = spec.ratio?.eq(geometry.u) ? undefined : String(geometry.z2);
  const hasTwoMethods = roller !== undefined && !isConcave(spec.type);
  const rows: Row[] = [
    ['z2', 'parameter.teeth', 'z2', roundedTeeth],
    ['hand', 'parameter.hand', '', message(`worm.hand.${spec.hand}`)],
    spec.type === 'ZA'
      ? ['alpha', 'parameter.axialAngle', 'αx', figure(spec.alpha), 'deg']
      : ['alpha', 'parameter.normalAngle', 'αn', figure(spec.alpha), 'deg'],
    ['s', 'assumed.s', 's*', shown(spec.s)],
    ['ha', 'assumed.ha', 'ha*', shown(spec.ha)],
    ['h', 'assumed.h', 'h*', shown(geometry.h1.div(spec.m))],
    ['rhoF', 'assumed.rhoF', 'ρf*', shown(spec.rhoF)],
    ['b2', 'parameter.faceWidth', 'b2', shown(geometry.b2), 'mm'],
    ['thicknessUpper', 'assumed.thicknessUpper', '', deviations && millimetres(deviations.upper), 'mm'],
    ['thicknessLower', 'assumed.thicknessLower', '', deviations && millimetres(deviations.lower), 'mm'],
    ['roller', 'parameter.roller', 'D', roller, 'mm'],
    ['limitMethod', 'assumed.limitMethod', '', hasTwoMethods ? message('worm.assumed.exact') : undefined],
    toolRow(worm, roller !== undefined),
  ];
  // A wheel that cannot form the flank is replaced, although it was given.
  const stated = spec.stated.filter((field) => field !== 'toolDiameter' || !worm.standIn);
  return rows.flatMap(([field, label, symbol, value, unit]) =>
    value === undefined || stated.includes(field)
      ? []
      : [{ field, label: message(`worm.${label}`), ...(symbol && { symbol }), value, ...(unit && { unit }) }],
  );
}
