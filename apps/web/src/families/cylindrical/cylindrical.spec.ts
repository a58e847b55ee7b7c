import { planFor } from '@gearcheck/tolerance';
import { attempt } from '@gearcheck/tolerance/core';
import { withField } from '../spec-fields';
import { GROUPS, MAIN, THICKNESS, wayOf, withWay } from './fields';

const GEAR = { family: 'cylindrical', m: 3, z: 41, x: 0.3, b: 30 };

it('has an input for every field of the specification', () => {
  const known = (spec) => String(attempt(() => planFor(spec)).error?.params.known).split(', ');
  const fields = [...known({ ...GEAR, stray: 1 }), ...known({ ...GEAR, mate: { stray: 1 } })];
  expect([...MAIN, ...THICKNESS, ...GROUPS.flatMap(([, group]) => group)].sort()).toEqual(
    fields.filter((field) => field !== 'mate').sort(),
  );
});

it('drops the mate with its last field', () => {
  const paired = withField(withField(GEAR, 'mate.z', '20'), 'mate.x', '0');
  expect(paired).toEqual({ ...GEAR, mate: { z: '20', x: '0' } });
  expect(withField(withField(paired, 'mate.z', ''), 'mate.x', '')).toEqual(GEAR);
});

it('drops the figures of one way of giving the thickness when another is chosen', () => {
  const bySpan = { ...GEAR, drawnSize: 'span', drawnNominal: '42.19', drawnUpper: '-0.1' };
  expect(wayOf(bySpan)).toBe('span');
  expect(withWay(bySpan, 'rollers')).toEqual({ ...GEAR, drawnSize: 'rollers' });
  expect(withWay(bySpan, 'stated')).toEqual(GEAR);
});
