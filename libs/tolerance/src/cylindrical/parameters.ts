import { type Assumption, type Characteristic, figure, message, type Parameter, radians } from '../core';
import { assumedUnder, parameterRows, toleranced } from '../gearing/parameter-rows';
import type { Gear } from './geometry';

const { row, length, angle } = parameterRows('cylindrical');

const setupOf = (checks: Characteristic[], name: string): string | undefined =>
  checks.find(({ setup }) => setup[name])?.setup[name];

type Field = 'beta' | 'alpha' | 'ha' | 'c' | 'rhoF' | 'x' | 'da' | 'spanTeeth' | 'roller' | 'measureWith';

/** Rows that the drawing's table and the list of assumptions share, by the field that states each. */
function fieldRows({ spec, x, da }: Gear, checks: Characteristic[]): Record<Field, Parameter[]> {
  const method = setupOf(checks, 'measureWith');
  return {
    beta: angle('helixAngle', 'β', radians(spec.beta)),
    alpha: angle('profileAngle', 'α', radians(spec.alpha)),
    ha: row('addendum', 'ha*', figure(spec.ha)),
    c: row('clearance', 'c*', figure(spec.c)),
    rhoF: row('fillet', 'ρf*', spec.internal ? undefined : figure(spec.rhoF)),
    x: row(x.eq(spec.drawnShift) ? 'shift' : 'isoShift', 'x', figure(spec.drawnShift)),
    da: length('tipDiameter', 'da', da),
    spanTeeth: row(spec.internal ? 'spanSpaces' : 'spanTeeth', 'k', setupOf(checks, 'spanTeeth')),
    roller: row('roller', 'D', setupOf(checks, 'rollerDiameter'), 'mm'),
    measureWith: row('method', '', method && message('cylindrical.method', { method })),
  };
}

/** Every value that the plan uses and that the specification leaves out. `checks` are the sizes of the teeth. */
export function assumptions(gear: Gear, checks: Characteristic[]): Assumption[] {
  const { spec, internal, z } = gear;
  const methodMatters = !internal && z % 2 === 1 && !spec.beta.isZero();
  return Object.entries(fieldRows(gear, checks))
    .filter(([field]) => !spec.reader.has(field) && (field !== 'measureWith' || methodMatters))
    .flatMap(([field, rows]) => assumedUnder(field, rows));
}

/** In the three parts of a drawing's table: what cuts the teeth, what checks them, and sizes for reference. */
export function parameterTable(
  gear: Gear,
  checks: Characteristic[],
  accuracy: Parameter[] = [],
): Parameter[] {
  const { spec, internal } = gear;
  const rows = fieldRows(gear, checks);
  const size = (key: string, symbol: string): Parameter[] => {
    const check = checks.find((candidate) => candidate.key === key);
    return row(key, symbol, check && toleranced(check), 'mm');
  };
  const hand = spec.hand && message('cylindrical.hand', { hand: spec.hand });
  return [
    ...row('module', 'm', figure(gear.m), 'mm'),
    ...row(internal ? 'internalTeeth' : 'teeth', 'z', String(gear.z)),
    ...(spec.beta.isZero() ? [] : [...rows.beta, ...row('hand', '', hand)]),
    ...[rows.alpha, rows.ha, rows.c, rows.rhoF, rows.x, accuracy].flat(),
    ...rows.spanTeeth,
    ...size('span', 'W'),
    ...[rows.roller, rows.measureWith, size('sizeOverRollers', 'M'), size('sizeBetweenRollers', 'M')].flat(),
    ...size('constantChord', 'sc'),
    ...row('chordHeight', 'hc', setupOf(checks, 'chordHeight'), 'mm'),
    ...length('pitchDiameter', 'd', gear.d),
    ...length('baseDiameter', 'db', gear.db),
    ...rows.da,
    ...length('rootDiameter', 'df', gear.df),
    ...length('faceWidth', 'b', gear.b),
  ];
}
