import { type Decimal, figure, fixed, type Message, message, millimetres, type Parameter } from '../core';
import { fieldName } from './designation';
import { clearanceBetween } from './geometry';
import type { Measure } from './measures';
import type { Spline, SplineMember } from './specification';
import type { Deviations } from './standard';

/** The drawing's clearance, where the designation is a joint's. */
export function jointClearance({ members: [hub, shaft] }: Spline): Deviations | undefined {
  return hub && shaft && clearanceBetween(hub.tolerance.total, shaft.tolerance.total);
}

/** A deviation in mm as a drawing writes it: +0.071, 0, −0.011. */
function signed(exact: Decimal): string {
  const deviation = exact.toDecimalPlaces(3);
  if (deviation.isZero()) return '0';
  return `${deviation.isNegative() ? '−' : '+'}${millimetres(deviation.abs())}`;
}

export const describeRange = (lower: string, upper: string): Message =>
  lower === upper ? message('spline.value', { value: lower }) : message('spline.range', { lower, upper });

export const deviationRange = ({ lower, upper }: Deviations): Message =>
  describeRange(signed(lower), signed(upper));

export const parameterRow = (
  name: string,
  value: Parameter['value'],
  symbol?: string,
  unit?: string,
): Parameter => ({
  label: message(`spline.parameter.${name}`),
  value,
  ...(symbol && { symbol }),
  ...(unit && { unit }),
});

export const lengthRow = (name: string, symbol: string, value: Decimal): Parameter =>
  parameterRow(name, figure(value.toDecimalPlaces(3)), symbol, 'mm');

/** The parameter table of one member's drawing. */
export function memberParameters(spline: Spline, member: SplineMember, rollers?: Measure): Parameter[] {
  const { alpha, m, z, d, db, xm, s } = spline.geometry;
  const isHub = member.side === 'hub';
  const symbols = spline.standard.symbols[member.side];
  const clearance = jointClearance(spline);
  return [
    parameterRow('module', figure(m), 'm', 'mm'),
    parameterRow('teeth', String(z), 'z'),
    parameterRow('profileAngle', alpha.toFixed(), 'α', 'deg'),
    parameterRow('centring', message(`spline.centring.${spline.centring}`)),
    parameterRow('root', message(`spline.root.${member.root}`)),
    lengthRow('pitchDiameter', 'd', d),
    lengthRow('baseDiameter', 'db', db),
    lengthRow('formDiameter', symbols.form, member.diameters.form),
    lengthRow('profileShift', 'xm', xm),
    isHub ? lengthRow('spaceWidth', 'e', s) : lengthRow('toothThickness', 's', s),
    parameterRow('field', message('text', { text: fieldName(member.flank) })),
    parameterRow('totalDeviations', deviationRange(member.tolerance.total), symbols.total, 'mm'),
    parameterRow('sizeDeviations', deviationRange(member.tolerance.size), symbols.size, 'mm'),
    ...(rollers ? [parameterRow('coefficient', fixed(rollers.coefficient, 2), 'K')] : []),
    ...member.parameters,
    ...(clearance ? [parameterRow('clearance', deviationRange(clearance), undefined, 'mm')] : []),
    parameterRow('method', message(`spline.method.${spline.method}`)),
  ];
}
