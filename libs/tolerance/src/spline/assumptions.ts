import { type Assumption, type Member, message, type Setup } from '../core';
import { ROLLER_KEYS } from './measures';
import { parameterRow } from './parameters';
import type { Spline } from './specification';

/** The field, the label's name, the value if the plan uses one, and its symbol and unit. */
type Row = [
  field: string,
  name: string,
  value: Assumption['value'] | false | undefined,
  symbol?: string,
  unit?: string,
];

/** The rows that have a value. A name is that of a message `spline.parameter.…`. */
export const assumed = (rows: Row[]): Assumption[] =>
  rows.flatMap(([field, name, value, symbol, unit]) =>
    value ? { field, ...parameterRow(name, value, symbol, unit) } : [],
  );

const SHAFT_ONLY = ['shaftRoller', 'tipField', 'rootDiameter', 'fit'];
const HUB_ONLY = ['hubRoller', 'hardened'];

export function usesAssumption(field: string, side: string, { characteristics }: Member): boolean {
  if (field === 'spanTeeth') return characteristics.some(({ key }) => key === 'span');
  return !(side === 'hub' ? SHAFT_ONLY : HUB_ONLY).includes(field);
}

/** Every value that the plan uses and the specification does not state. */
export function splineAssumptions(spline: Spline, members: Member[]): Assumption[] {
  const { standard, method, limitMethod, stated } = spline;
  const checks = members.flatMap(({ characteristics }) => characteristics);
  const setupOf = (key: string): Setup | undefined => checks.find((check) => check.key === key)?.setup;
  const measuresSize = checks.some(({ group }) => group === 'toothThickness');
  const asksGaugeLength = method !== 'rollers' && standard.fields.includes('shortGauge');
  const conversion = message(limitMethod === 'exact' ? 'spline.source.exact' : 'spline.limitsByK');
  return [
    ...spline.assumptions,
    ...assumed([
      [
        'method',
        'method',
        !spline.members.every(({ gaugesOnly }) => gaugesOnly) && message(`spline.method.${method}`),
      ],
      ['shortGauge', 'gaugeLength', asksGaugeLength && message('spline.longGauge')],
      ['limitMethod', 'limitMethod', measuresSize && conversion],
      ['hubRoller', 'hubRoller', setupOf(ROLLER_KEYS.hub)?.rollerDiameter, 'Dm', 'mm'],
      ['shaftRoller', 'shaftRoller', setupOf(ROLLER_KEYS.shaft)?.rollerDiameter, 'Dm', 'mm'],
      ['spanTeeth', 'spanTeeth', setupOf('span')?.spanTeeth],
    ]),
  ].filter(({ field }) => !stated.includes(field));
}
