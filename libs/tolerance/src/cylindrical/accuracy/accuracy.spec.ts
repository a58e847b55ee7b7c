import {
  characteristicOf,
  damagedTexts,
  limitsOf,
  outcome,
  refusal,
  warningsOf,
} from '../../../test/support';
import { assertReleasable, confirmLimits, coverageWarnings, dec, judgePiece, planFor } from '../..';
import { CYLINDRICAL_TABLES } from '../tables';
import { publishedCases } from '../test/published';
import { parseAccuracy } from './designation';
import { iso1995, iso1997, iso2013, iso2020, roundTolerance } from './iso1328';

const gear = (accuracy?: string, more = {}) => ({
  family: 'cylindrical',
  m: 6,
  z: 25,
  b: 44,
  accuracy,
  ...more,
});
const check = (key, accuracy?: string, more = {}) => characteristicOf(gear(accuracy, more), 'gear', key);

const KEYS = {
  fp: 'pitchDeviation',
  Fp: 'cumulativePitch',
  Fpk: 'cumulativePitchOverArc',
  fu: 'adjacentPitchDifference',
  Fr: 'runout',
  Fa: 'profileTotal',
  ffa: 'profileForm',
  fHa: 'profileSlope',
  Fb: 'helixTotal',
  ffb: 'helixForm',
  fHb: 'helixSlope',
  Fi: 'radialComposite',
  fi: 'toothRadialComposite',
  Fid: 'radialComposite',
  fid: 'toothRadialComposite',
};

describe.each([
  ['iso1328_2013', iso2013],
  ['iso1328_1995', iso1995],
  ['iso1328_2_1997', iso1997],
  ['iso1328_2_2020', iso2020],
])('%s', (name, formulasOf) => {
  it.each(publishedCases(name))('gives the printed tolerances of $id', ({ inputs, published }) => {
    const {
      grade,
      m,
      z = 20,
      b = 20,
      beta = 0,
      d = (m * z) / Math.cos((beta * Math.PI) / 180),
    } = inputs as any;
    const formulas = formulasOf({ z, m: dec(m), d: dec(d), b: dec(b) });
    for (const [symbol, printed] of Object.entries(published))
      expect([symbol, formulas[KEYS[symbol]](grade).microns.toNumber()]).toEqual([symbol, Number(printed)]);
  });
});

describe('ISO 1328', () => {
  it.each([
    ['4.94', '4.9'],
    ['4.95', '5'],
    ['5.24', '5'],
    ['5.25', '5.5'],
    ['9.74', '9.5'],
    ['9.75', '10'],
    ['10.4', '10'],
    ['10.5', '11'],
  ])('rounds %s µm to %s', (exact, rounded) => expect(roundTolerance(dec(exact)).toFixed()).toBe(rounded));

  it('rounds last, and an exact half up', () => {
    // d 250, m 2.5: fp is 6.25 in class 5, so 12.5 in class 7, and so is fu in class 6.
    const size = { m: 2.5, z: 100 };
    expect(check('pitchDeviation', 'ISO 1328-1:2013 5', size).upper).toBe('0.0065');
    expect(limitsOf(check('pitchDeviation', 'ISO 1328-1:2013 7', size))).toEqual(['-0.013', '0.013']);
    expect(check('adjacentPitchDifference', 'ISO 1328-1:2013 6', size).upper).toBe('0.013');
    expect(check('pitchDeviation', 'ISO 1328-1:2013 11', size).upper).toBe('0.050');
  });

  it('keeps an edge of 1995 in the band below it', () => {
    // Grade 8, m 2 to 3.5: Fp is 53 for d 50 to 125, and 70 over 125.
    const Fp = (z) => check('cumulativePitch', 'ISO 1328-1:1995 8', { m: 2.5, z }).upper;
    expect([Fp(50), Fp(51)]).toEqual(['0.053', '0.070']);
  });

  it.each([
    ['ISO 1328-1:2013 6', {}, 'cumulativePitchOverArc', 'standard'],
    ['ISO 1328-1:2013 6', { z: 11 }, 'cumulativePitchOverArc', 'missing'],
    ['ISO 1328-1:2013 6', {}, 'radialComposite', 'missing'],
    ['ГОСТ ISO 1328-1-2017 6', {}, 'runout', 'suggested'],
    ['ISO 1328-1:1995 6', {}, 'runout', 'standard'],
    ['ISO 1328-1:1995 6', {}, 'cumulativePitchOverArc', 'suggested'],
    ['ISO 1328-1:1995 6', { z: 300 }, 'pitchDeviation', 'suggested'],
    ['ISO 1328-1:1995 6', { b: 401 }, 'helixTotal', 'suggested'],
    ['ISO 1328-1:1995 6', { b: 401 }, 'profileTotal', 'standard'],
    ['ISO 1328-2:1997 6', {}, 'radialComposite', 'standard'],
    ['ISO 1328-2:1997 6', { m: 3 }, 'radialComposite', 'suggested'],
    ['ISO 1328-2:1997 3', {}, 'radialComposite', 'missing'],
    ['ISO 1328-2:1997 6', { z: 200 }, 'radialComposite', 'missing'],
    ['ISO 1328-2:1997 6', {}, 'pitchDeviation', 'missing'],
    ['ISO 1328-1:2013 6; ISO 1328-2:2020 R41', {}, 'radialComposite', 'suggested'],
    ['ISO 1328-1:2013 6; ISO 1328-2:2020 R41', {}, 'runout', 'standard'],
    ['DIN 3962 6', {}, 'helixSlope', 'suggested'],
    ['DIN 3962 6', {}, 'helixForm', 'missing'],
    ['8-B', {}, 'runout', 'suggested'],
    ['8-N-6-B', {}, 'pitchDeviation', 'missing'],
    ['7-B', { m: 20 }, 'helixTotal', 'missing'],
    [undefined, {}, 'runout', 'missing'],
  ])('%s %j gives %s the basis %s', (accuracy, more, key, basis) => {
    const found = check(key, accuracy, more);
    expect([found.basis, found.upper === null, 'classes' in found]).toEqual([
      basis,
      basis === 'missing',
      basis === 'standard',
    ]);
  });

  it.each([
    ['ISO 1328-1:2013 6', { m: 0.4 }, 'm'],
    ['ISO 1328-1:2013 6', { b: 3.9 }, 'b'],
    ['ISO 1328-1:2013 6', { beta: 46 }, 'β'],
    ['ISO 1328-1:2013 6', { z: 1001 }, 'z'],
    ['ISO 1328-1:1995 6', { b: 1001 }, 'b'],
    ['ISO 1328-2:2020 R41', { z: 101 }, 'd'],
    ['7-C', { m: 0.8 }, 'm'],
  ])('does not extrapolate %s to %j', (accuracy, more, symbol) => {
    expect(refusal(() => planFor(gear(accuracy, more)))).toMatchObject({
      code: 'cylindrical.accuracy.outOfRange',
      params: { symbol },
      location: { field: 'accuracy' },
    });
  });

  it('names the class that a reading reached', () => {
    // FrT is 21 in class 5 and 30 in class 6.
    const runout = check('runout', 'ISO 1328-1:2013 6');
    const reached = (value) => judgePiece([runout], { runout: [value] }).results[0]!.classReached;
    expect(['0.021', '0.022', '0.031'].map(reached)).toEqual(['5', '6', '7']);
  });

  it('sets the ranges of the traces', () => {
    const drawn = { dCf: 144.533, dFa: 160.014 };
    const setup = (key, accuracy) => {
      const { evaluationFrom, evaluationTo, slopeLength } = check(key, accuracy, drawn).setup;
      return [evaluationFrom, evaluationTo, slopeLength].map(Number);
    };
    const roll = (diameter) => Math.sqrt(diameter ** 2 - 140.9539 ** 2) / 2;
    const [from, to, tip] = [roll(144.533), roll(160.014), roll(162)];
    const near = (values) => values.map((value) => expect.closeTo(value, 2));
    expect(setup('profileSlope', 'ISO 1328-1:2013 6')).toEqual(
      near([from, from + 0.95 * (to - from), tip - from]),
    );
    expect(setup('profileSlope', 'ISO 1328-1:1995 6')).toEqual(
      near([from, from + 0.92 * (to - from), 0.92 * (to - from)]),
    );
    expect(setup('helixSlope', 'ISO 1328-1:2013 6')).toEqual([2.2, 41.8, 44]);
    expect(refusal(() => planFor(gear('8-B', { dFa: 163 }))).location.field).toBe('dFa');
  });
});

describe('a designation', () => {
  it.each([
    ['7-C', '7-C ГОСТ 1643-81'],
    ['Степень точности 8–7–6–Ва ГОСТ 1643-81', '8-7-6-Ba ГОСТ 1643-81'],
    ['8 - ву', '8-By ГОСТ 1643-81'],
    ['7-Са/V-128', '7-Ca/V-128 ГОСТ 1643-81'],
    ['7-600y', '7-600y ГОСТ 1643-81'],
    ['8-N-6-Н', '8-N-6-H ГОСТ 1643-81'],
    ['9Д', '9-D ГОСТ 1643-81'],
    ['iso 1328-1:2013, class 6', 'ISO 1328-1:2013 6'],
    ['ISO1328:2013 A6', 'ISO 1328-1:2013 6'],
    ['10 ISO 1328-1 (1995)', 'ISO 1328-1:1995 10'],
    ['Класс 7 по ГОСТ ISO 1328-1-2017', 'ГОСТ ISO 1328-1-2017 7'],
    ['ISO 1328-2 R41; ISO 1328-1:2013 6', 'ISO 1328-1:2013 6; ISO 1328-2:2020 R41'],
    ['DIN 3962 7', 'DIN 3962 7'],
  ])('%s is %s, which reads as itself', (typed, designation) => {
    expect(parseAccuracy(typed).designation).toBe(designation);
    expect(parseAccuracy(designation)).toEqual(parseAccuracy(typed));
  });

  it('holds what GOST 1643 writes or implies', () => {
    expect(parseAccuracy('7-Ca/V-128').gost).toMatchObject({
      mating: 'C',
      toleranceType: 'a',
      centreDistanceClass: 'V',
      backlashMicrons: dec(128),
    });
    expect(parseAccuracy('8-N-6-E').gost).toMatchObject({
      kinematic: 8,
      smoothness: undefined,
      contact: 6,
      toleranceType: 'h',
      centreDistanceClass: 'II',
    });
  });

  it.each(['ISO 1328-1 6', 'ISO 1328 6', 'ISO 6', 'класс 6 по ИСО 1328-1'])('%s is asked about', (typed) => {
    expect(refusal(() => parseAccuracy(typed))).toMatchObject({
      code: 'cylindrical.accuracy.whichEdition',
      params: { first: 'ISO 1328-1:2013 6', second: 'ISO 1328-1:1995 6' },
      location: { candidates: ['ISO 1328-1:2013 6', 'ISO 1328-1:1995 6'] },
    });
  });

  it('offers to replace only the class at fault, and no range of classes', () => {
    const { location } = refusal(() => parseAccuracy('ISO 1328-1:2013 6; ISO 1328-2 7'));
    expect(location.candidates).toEqual(['ISO 1328-1:2013 6; ISO 1328-2:1997 7']);
  });

  it.each([
    ['ISO 1328:1975 6', 'unknownEdition'],
    ['ISO 1328-1:1997 6', 'unknownEdition'],
    ['ISO 1328-1:2013 12', 'noSuchClass'],
    ['ISO 1328-1:2013 0', 'noSuchClass'],
    ['ISO 1328-2:2020 7', 'noSuchClass'],
    ['ISO 1328-1:2013', 'unreadable'],
    ['ISO 1328-1:2013 1 0', 'unreadable'],
    ['ISO 1328-1:2013 6; ISO 1328-1:1995 6', 'unreadable'],
    ['ISO 17485:2006 6', 'unreadable'],
    ['8-7-6', 'unreadable'],
    ['8-7', 'unreadable'],
    ['7', 'unreadable'],
    ['13-B', 'unreadable'],
    ['N-B', 'unreadable'],
    ['8-Х', 'superseded'],
    ['8-B ГОСТ 1758-81', 'otherStandard'],
  ])('%s is refused as %s', (typed, code) => {
    const error = refusal(() => parseAccuracy(typed));
    expect([error.code.split('.').at(-1), error.location.field]).toEqual([code, 'accuracy']);
  });

  it('is refused, or reads back as itself, however it is damaged', () => {
    const samples = ['7-Ca/V-128', '8-N-6-B', 'ISO 1328-1:2013 6; ISO 1328-2:2020 R41', 'DIN 3962 7'];
    const read = [...damagedTexts(samples, [...'0179-:;/ RNВy', 'ISO'], 3000, 17)]
      .map((text) => outcome(() => parseAccuracy(text)))
      .flatMap((result) => (result instanceof Error ? [] : result.designation));
    expect(read.length).toBeGreaterThan(100);
    expect(read.map((text) => parseAccuracy(text).designation)).toEqual(read);
  });

  it('only warns of grades that seldom stand together', () => {
    expect(warningsOf(gear('6-9-11-D')).filter((code) => code.includes('.accuracy.'))).toEqual(
      ['smoothnessGrade', 'contactGrade', 'matingUnsuited'].map((code) => `cylindrical.accuracy.${code}`),
    );
  });
});

describe('GOST 1643', () => {
  it('takes each indicator by the grade of its own norm', () => {
    // d 150, m 6, b 44; half the circumference is 236.
    const keys = [
      'spanVariation',
      'cumulativePitch',
      'pitchDeviation',
      'profileTotal',
      'helixTotal',
      'kinematicError',
    ];
    expect(keys.map((key) => check(key, '8-7-6-B').upper)).toEqual([
      '0.050',
      '0.090',
      '0.020',
      '0.016',
      '0.012',
      '0.106',
    ]);
  });

  it('gives each table its own bands', () => {
    const edges = CYLINDRICAL_TABLES.spanVariation
      .suggestions()
      .map(({ bands }) => bands.pitchDiameter!.upTo);
    expect([...new Set(edges)].join(' ')).toBe('125 400 800 1600 2500 4000 6300');
  });

  it('judges by the tables that a plant has adopted', () => {
    const adopted = (...tables) =>
      Object.fromEntries(
        tables.map(({ key, suggestions }) => [
          key,
          { version: 1, rows: suggestions().map((row) => ({ ...row, checked: true })) },
        ]),
      );
    const { runout, spanDeviation, spanTolerance } = CYLINDRICAL_TABLES;
    const planned = (key, plant) =>
      planFor(gear('8-B'), plant).members.gear!.characteristics.find((item) => item.key === key)!;
    expect(planned('runout', adopted(runout)).basis).toBe('plant');
    expect(planned('runout', adopted(runout)).classes).toHaveLength(10);
    expect(planned('span', adopted(spanDeviation, spanTolerance)).basis).toBe('suggested');
    expect(planned('span', adopted(runout, spanDeviation, spanTolerance)).basis).toBe('plant');
  });
});

describe('the default plan', () => {
  const SIZES = ['span', 'sizeOverRollers', 'constantChord'];
  it.each([
    [gear('ISO 1328-1:2013 6', { thickness: 'cd25' }), [...SIZES, 'runout', 'pitchDeviation']],
    [gear('8-7-6-B'), [...SIZES, 'spanVariation', 'runout', 'pitchDeviation']],
    [gear('9-B'), [...SIZES, 'runout', 'pitchDeviation']],
    [gear('11-A'), [...SIZES, 'runout']],
    [gear('8-B', { z: 300 }), ['constantChord', 'runout']],
    [gear(undefined, { thickness: 'cd25' }), SIZES],
  ])('of %j can be released', (spec, keys) => {
    const { characteristics } = planFor(spec).members.gear!;
    expect(characteristics.map(({ key }) => key)).toEqual(keys);
    expect(() =>
      assertReleasable(confirmLimits(characteristics, keys, { by: 'a', at: '2026-01-01' })),
    ).not.toThrow();
  });

  it('says what its checks leave uncovered', () => {
    const gaps = (accuracy, ...keys) =>
      coverageWarnings(
        gear(accuracy),
        'gear',
        keys.map((key) => ({ key, required: true })),
      ).map(({ code, params }) => params?.norm ?? params?.symbols ?? code);
    expect(gaps('8-B', 'span', 'runout', 'pitchDeviation')).toEqual(['kinematic', 'smoothness', 'contact']);
    expect(gaps('9-B', 'span', 'runout', 'pitchDeviation', 'helixTotal')).toEqual([]);
    expect(gaps('ISO 1328-1:2013 6', 'pitchDeviation')).toEqual([
      'Fp, Fα, Fβ',
      'cylindrical.uncovered.thickness',
    ]);
  });
});
