import { characteristicOf, limitsOf, refusal, warningsOf } from '../../../test/support';
import { dec, planFor } from '../..';
import type { Gear } from '../geometry';
import { publishedCases } from '../test/published';
import { dinAllowance, parseDin3967 } from './din3967';

/** The pinion of a KISSsoft report: with cd25, W 65.115 is 64.979 to 65.026, and M 168.592 is 168.289 to 168.394. */
const pinion = (more = {}) => ({
  family: 'cylindrical',
  m: 6,
  z: 25,
  b: 44,
  x: 0.2485,
  spanTeeth: 4,
  roller: 11,
  ...more,
});
const size = (key, more) => characteristicOf(pinion(more), 'gear', key);
const near = (...values) => values.map((value) => expect.closeTo(value, 2.4));
const microns = ({ nominal, lower, upper }) =>
  [upper, lower].map((limit) => dec(limit).minus(nominal).times(1000).toNumber());
const SPAN = { drawnSize: 'span', drawnNominal: 65.115, drawnUpper: -0.089, drawnLower: -0.136 };

it.each(publishedCases<any>('din3967'))('gives the printed allowances of $id', ({ inputs, published }) => {
  const gear = { d: dec(inputs.d), m: dec(3) } as Gear;
  const { basis, deviations } = dinAllowance(gear, parseDin3967(`${inputs.series}${inputs.tolerance}`), {});
  const found = [deviations!.upper, deviations!.lower].map((value) => value.times(1000).toFixed());
  expect([basis, ...found]).toEqual(['standard', published.upper, published.lower]);
});

it.each(publishedCases<any>('gost1643'))('gives the printed deviations of $id', ({ inputs, published }) => {
  const { m, d, kinematic, smoothness, mating, tolerance } = inputs;
  const accuracy = `${kinematic}-${smoothness}-8-${mating}${tolerance}`;
  const spec = {
    family: 'cylindrical',
    m,
    z: Math.round((d * Math.cos(Math.PI / 6)) / m),
    beta: 30,
    b: 150,
    accuracy,
  };
  const [span, mean, chord] = ['span', 'meanSpan', 'constantChord'].map((key) =>
    characteristicOf(spec, 'gear', key),
  );
  const { EWs, EWi, EWms, EWmi, Ecs } = published;
  expect([...microns(span!), ...microns(mean!), microns(chord!)[0]]).toEqual(
    [EWs, EWi, EWms, EWmi, Ecs].map(Number),
  );
  expect([span!.basis, mean!.basis, chord!.basis]).toEqual(['suggested', 'suggested', 'suggested']);
});

it.each([
  [{ thickness: 'cd25' }, 'standard'],
  [{ thickness: '25 сd DIN 3967' }, 'standard'],
  [{ thickness: 'cd25', accuracy: '8-B' }, 'standard'],
  [{ thicknessUpper: '-0,095', thicknessLower: -0.145, accuracy: '8-B' }, 'drawing'],
])('gives the report’s limits from %j', (more, basis) => {
  expect([...limitsOf(size('span', more)), size('span', more).basis]).toEqual(['64.979', '65.026', basis]);
  expect(limitsOf(size('sizeOverRollers', more))).toEqual(['168.289', '168.394']);
});

it('carries the mean span of GOST 1643 over to M', () => {
  // The balls' centres lie on (168.592 − 11) / cos 3.6°, and db is 140.9539.
  const across = Math.cos(Math.PI / 50);
  const sinAlphaM = Math.sqrt(1 - ((140.9539 * across) / 157.592) ** 2);
  const expected = microns(size('meanSpan', { accuracy: '8-B' })).map((span) => (span * across) / sinAlphaM);
  expect(microns(size('sizeOverRollers', { accuracy: '8-B' }))).toEqual(
    expected.map((value) => expect.closeTo(value, -0.3)),
  );
});

it.each([{ thickness: 'cd25' }, { accuracy: '8-B' }])(
  'makes an internal gear’s W and M larger with %j',
  (more) => {
    const ring = { family: 'cylindrical', m: 3, z: 60, b: 30, internal: true, ...more };
    const signs = (key) => microns(characteristicOf(ring, 'gear', key)).map(Math.sign);
    expect(['span', 'sizeBetweenRollers', 'constantChord'].flatMap(signs)).toEqual([1, 1, 1, 1, -1, -1]);
  },
);

it.each([
  {},
  { accuracy: 'ISO 1328-1:2013 6' },
  { accuracy: '7-600y' },
  { accuracy: '9-D' },
  { accuracy: 'N-8-8-B' },
])('invents no limits for %j', (more) =>
  expect(size('span', more)).toMatchObject({ basis: 'missing', lower: null, upper: null }),
);

describe('the drawing’s own size', () => {
  it('keeps its figures, and is restated for the other sizes', () => {
    expect(size('span', SPAN)).toMatchObject({
      nominal: '65.115',
      lower: '64.979',
      upper: '65.026',
      basis: 'drawing',
    });
    expect(limitsOf(size('sizeOverRollers', SPAN)).map(Number)).toEqual(near(168.289, 168.394));
    expect(warningsOf(pinion(SPAN))).toEqual([]);
  });

  it('comes first, and may include the thinning', () => {
    const balls = { drawnSize: 'rollers', drawnNominal: 168.394, drawnUpper: 0, drawnLower: -0.105 };
    const [first] = planFor(pinion(balls)).members.gear!.characteristics;
    expect(first).toMatchObject({
      key: 'sizeOverRollers',
      nominal: '168.394',
      lower: '168.289',
      upper: '168.394',
    });
    expect(limitsOf(size('span', balls)).map(Number)).toEqual(near(64.979, 65.026));
    expect(warningsOf(pinion(balls))).toEqual(['cylindrical.thickness.nominalDiffers']);
  });

  it('may leave out its nominal', () => {
    const chord = { drawnSize: 'pitchChord', drawnUpper: -0.095, drawnLower: -0.145 };
    expect(planFor(pinion(chord)).members.gear!.characteristics[0]!.key).toBe('pitchChord');
    expect(limitsOf(size('span', chord))).toEqual(['64.979', '65.026']);
    expect(microns(size('span', { ...SPAN, drawnNominal: '', spanTeeth: '' }))).toEqual([-89, -136]);
  });

  it('is questioned when its signs thicken the tooth', () => {
    expect(warningsOf(pinion({ ...SPAN, drawnUpper: 0.136, drawnLower: 0.089 }))).toEqual([
      'cylindrical.thickness.thicker',
    ]);
  });
});

it.each([
  [{ thickness: 'cd31' }, 'unreadable', 'thickness'],
  [{ thickness: 'c25d' }, 'unreadable', 'thickness'],
  [{ thickness: 'cd25', thicknessLower: -0.1 }, 'twice', 'thicknessLower'],
  [{ thicknessUpper: -0.1 }, 'missingField', 'thicknessLower'],
  [{ thicknessUpper: 0.095, thicknessLower: 0.145 }, 'reversed', 'thicknessUpper'],
  [{ thicknessUpper: -95, thicknessLower: -145 }, 'tooLarge', 'thicknessUpper'],
  [{ ...SPAN, drawnSize: '' }, 'missingField', 'drawnSize'],
  [{ ...SPAN, spanTeeth: '' }, 'needsSetup', 'spanTeeth'],
  [{ ...SPAN, spanTeeth: 3 }, 'otherGear', 'drawnNominal'],
  [{ ...SPAN, drawnSize: 'rollers' }, 'otherGear', 'drawnNominal'],
  [{ ...SPAN, drawnSize: 'rollers', roller: '' }, 'needsSetup', 'roller'],
  [{ ...SPAN, drawnLower: -136 }, 'tooLarge', 'drawnLower'],
])('refuses %j as %s', (more, code, field) => {
  const error = refusal(() => planFor(pinion(more)));
  expect([error.code.split('.').at(-1), error.location.field]).toEqual([code, field]);
});

it('suggests a doubted cell, and says that it is doubted', () => {
  // Fr is 56 µm, for which Tc of type h breaks its series.
  const source = (more) => JSON.stringify(size('constantChord', more).source);
  expect(source({ accuracy: '7-H' })).toContain('doubted');
  expect(source({ accuracy: '7-C' })).not.toContain('doubted');
});
