import fc from 'fast-check';
import { adjustCharacteristic, type Characteristic, InputError, leaveStock, planFor } from '..';

const family = 'cylindrical';
/** KISSsoft's report K01: W is 65.026 to 64.979 over 4 teeth, and M is 168.394 to 168.289 over balls of 11. */
const PINION = { family, m: 6, z: 25, x: 0.2485, b: 44, thicknessUpper: -0.095, thicknessLower: -0.145 };
const RING = { family, m: 2, z: 61, b: 20, internal: true, thicknessUpper: -0.05, thicknessLower: -0.1 };
/** STplus: M is 99.572 over balls of 6.5, and 99.756 over rollers. */
const HELICAL = { family, m: 3, z: 25, beta: 30, x: 0.3, b: 30 };

function checksOf(spec): Characteristic[] {
  const { characteristics, offered = [] } = planFor(spec).members.gear!;
  return [...characteristics, ...offered].filter(({ group }) => group === 'toothThickness');
}
const checkOf = (spec, key) => checksOf(spec).find((check) => check.key === key)!;
const warningsOf = (spec) => planFor(spec).warnings;
const codesOf = (spec) => warningsOf(spec).map(({ code }) => code);
const figures = ({ nominal, lower, upper }: Characteristic) => [nominal, lower, upper].map(Number);
const adjusted = (spec, check, setup) => adjustCharacteristic(spec, 'gear', check, setup);

function refusal(attempt: () => unknown) {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return { code: error.code, ...error.params, ...error.location };
    throw error;
  }
  throw new Error('It was accepted');
}

describe('the planned sizes', () => {
  it('have the published limits', () => {
    const spec = { ...PINION, roller: 11 };
    expect(checkOf(spec, 'span')).toMatchObject({
      lower: '64.979',
      upper: '65.026',
      setup: { spanTeeth: '4' },
    });
    expect(checkOf(spec, 'sizeOverRollers')).toMatchObject({ lower: '168.289', upper: '168.394' });
    expect(figures(checkOf(spec, 'pitchChord'))).toEqual([10.502, 10.357, 10.407]);
    expect(checkOf(spec, 'meanSpan')).toMatchObject({ positions: 1, series: { method: 'mean' } });
  });

  it('grow on a thinner internal tooth, all but the chords', () => {
    const sides = checksOf(RING).map((check) => [
      check.key,
      check.excessMetal,
      +check.lower! > +check.nominal!,
    ]);
    expect(sides.sort()).toEqual([
      ['constantChord', 'over', false],
      ['meanSpan', 'under', true],
      ['pitchChord', 'over', false],
      ['sizeBetweenRollers', 'under', true],
      ['span', 'under', true],
    ]);
  });

  it.each([
    [undefined, '99.572', 'balls'],
    ['rollers', '99.756', 'threeRollers'],
  ])('record the method on an odd helical gear: %s', (measureWith, nominal, method) => {
    const spec = { ...HELICAL, roller: 6.5, measureWith };
    expect(checkOf(spec, 'sizeOverRollers')).toMatchObject({ nominal, setup: { measureWith: method } });
    expect(planFor(spec).assumptions!.some(({ field }) => field === 'measureWith')).toBe(!measureWith);
  });

  it('take fewer teeth on a narrow face, and then no span', () => {
    // W sin βb is 19.8 for 5 teeth, 15.6 for 4, and 11.4 for 3, which touch at 82.5 on a flank from 82.8.
    const spans = [30, 19, 10].map((b) => checkOf({ ...HELICAL, b }, 'span')?.setup.spanTeeth);
    expect(spans).toEqual(['5', '4', undefined]);
    expect(warningsOf({ ...HELICAL, b: 10 })).toContainEqual({
      code: 'cylindrical.noSpan',
      params: { teeth: 5, fault: 'face' },
    });
    expect(warningsOf({ ...HELICAL, b: 21 }).map(({ params }) => params?.doubt)).toContain('tightFace');
  });

  it('leave out a chord that is not on the tooth', () => {
    // The root, at 101.5, lies outside the pitch circle.
    const spec = { family, m: 1, z: 100, x: 2, b: 10 };
    expect(checksOf(spec).map(({ key }) => key)).toEqual(['span', 'sizeOverRollers', 'meanSpan']);
    expect(codesOf(spec)).toContain('cylindrical.badChord');
  });

  it.each([0.1, 0.3, 1, 2.5, 12, 40])('find a ball for module %s', (m) => {
    for (const internal of [false, true]) {
      const sizes = checksOf({ family, m, z: 50, b: 10 * m, internal });
      const roller = Number(sizes.find(({ setup }) => setup.rollerDiameter)!.setup.rollerDiameter);
      expect(Math.abs(roller / m - 1.7)).toBeLessThan(0.25);
    }
  });
});

describe('the specification', () => {
  it.each([
    [
      { ...PINION, spanTeeth: 7 },
      { field: 'spanTeeth', fault: 'pastTip', fitting: '2, 3, 4, 5' },
    ],
    [
      { ...PINION, spanTeeth: 1 },
      { field: 'spanTeeth', fault: 'belowFlank' },
    ],
    [
      { ...HELICAL, spanTeeth: 6, b: 23 },
      { field: 'spanTeeth', fault: 'face' },
    ],
    [
      { ...PINION, roller: 2 },
      { field: 'roller', fault: 'belowFlank', fitting: '10' },
    ],
    [
      { ...PINION, roller: 9 },
      { field: 'roller', fault: 'sunk' },
    ],
    [
      { ...PINION, roller: 40 },
      { field: 'roller', fault: 'pastTip' },
    ],
    [
      { family, m: 1, z: 60, b: 9, ha: 0.5, c: 0, rhoF: 0, roller: 1.68 },
      { field: 'roller', fault: 'root' },
    ],
    [
      { ...RING, roller: 20 },
      { field: 'roller', fault: 'pastTip' },
    ],
    [
      { ...RING, roller: 2.8 },
      { field: 'roller', fault: 'sunk' },
    ],
    [{ ...RING, beta: 15, measureWith: 'rollers' }, { field: 'measureWith' }],
    [{ ...RING, beta: 15, spanTeeth: 7 }, { field: 'spanTeeth' }],
    [
      { ...RING, z: -61 },
      { field: 'z', code: 'cylindrical.negativeTeeth' },
    ],
    [{ ...PINION, da: 16.5 }, { field: 'da' }],
    [{ ...PINION, x: -4 }, { field: 'x' }],
    [{ ...PINION, b: undefined }, { field: 'b' }],
    [{ ...PINION, mate: 76 }, { field: 'mate' }],
    [{ ...PINION, mate: { z: 76, a: 303 } }, { field: 'mate.a' }],
  ])('refuses %j', (spec, expected) => expect(refusal(() => planFor(spec))).toMatchObject(expected));

  it('asks about the sign of a ring’s shift, and reverses that of ISO 21771', () => {
    const iso = { ...RING, x: -0.3, shiftSign: 'iso21771' };
    expect(checksOf(iso)).toEqual(checksOf({ ...RING, x: 0.3 }));
    const asked = [iso, RING, { ...RING, x: 0.3 }].map((spec) =>
      codesOf(spec).includes('cylindrical.whichShiftSign'),
    );
    expect(asked).toEqual([false, false, true]);
  });

  it.each([
    [{ z: 17 }, ['cylindrical.undercut']],
    [{ z: 18 }, []],
    [{ z: 10, x: 0.5 }, ['cylindrical.thinTip']],
    [{ z: 10, x: 0.8 }, ['cylindrical.pointedTip']],
    [{ z: 33, internal: true }, ['cylindrical.tipInsideBase']],
    [{ z: 34, internal: true }, []],
  ])('warns of the teeth of %j', (teeth, expected) => {
    const codes = codesOf({ family, m: 2, b: 20, ...teeth });
    expect(codes.filter((code) => /undercut|tip/i.test(code))).toEqual(expected);
  });
});

describe('at the bench', () => {
  it('gives another ball and span the published limits', () => {
    const spec = { ...PINION, roller: 12, spanTeeth: 3 };
    expect(figures(adjusted(spec, checkOf(spec, 'sizeOverRollers'), { rollerDiameter: '11' }))).toEqual([
      168.592, 168.289, 168.394,
    ]);
    expect(figures(adjusted(spec, checkOf(spec, 'meanSpan'), { spanTeeth: '4' }))).toEqual([
      65.115, 64.979, 65.026,
    ]);
  });

  it('carries an engineer’s limits over by a base pitch of 17.7128', () => {
    const span = checkOf(PINION, 'span');
    const override = { lower: span.lower, upper: span.upper, basis: span.basis, reason: 'Drawing' };
    const own = { ...span, lower: '64.9000', upper: null, override };
    expect(adjusted(PINION, own, { spanTeeth: '3' })).toMatchObject({
      lower: '47.1872',
      upper: null,
      override: { lower: '47.266', upper: '47.313' },
    });
  });

  it('moves the caliper’s height with the tip, inwards on a ring', () => {
    const chord = checkOf({ ...PINION, da: 164.932 }, 'pitchChord');
    expect(adjusted({ ...PINION, da: 164.932 }, chord, { tipDiameter: '164,732' })).toEqual({
      ...chord,
      setup: { chordHeight: '7.550', tipDiameter: '164.732' },
    });
    const inner = checkOf(RING, 'constantChord');
    const { chordHeight } = adjusted(RING, inner, { tipDiameter: '118.2' }).setup;
    expect(Number(chordHeight) - Number(inner.setup.chordHeight)).toBeCloseTo(-0.1, 6);
  });

  it.each([
    ['span', { spanTeeth: '3.5' }, 'spline.spanNotWhole'],
    ['span', { spanTeeth: '9' }, 'cylindrical.badSpan'],
    ['sizeOverRollers', { rollerDiameter: '0' }, 'cylindrical.rollerNotPositive'],
    ['sizeOverRollers', { rollerDiameter: '5' }, 'cylindrical.badRoller'],
    ['constantChord', { tipDiameter: '146.9' }, 'setup.implausibleTip'],
  ])('refuses %s with %j', (key, setup, code) =>
    expect(refusal(() => adjusted(PINION, checkOf(PINION, key), setup))).toMatchObject({ code }),
  );
});

describe('stock', () => {
  const withStock = (spec, key, stock = '0.1') => leaveStock(spec, 'gear', checkOf(spec, key), stock);

  it.each([PINION, RING, { ...PINION, beta: 20 }])('adds both layers to the teeth of %j', (spec: any) => {
    const sign = spec.internal ? -1 : 1;
    const growth = (key) => Number(withStock(spec, key).upper) - Number(checkOf(spec, key).upper);
    expect(growth('span')).toBeCloseTo(sign * 0.2, 6);
    expect(growth('constantChord')).toBeCloseTo(0.2 / Math.cos(Math.PI / 9), 2);

    // A ball on the layers has its centre where one larger by both of them lies on the finished flanks.
    const key = spec.internal ? 'sizeBetweenRollers' : 'sizeOverRollers';
    const roller = (Number(checkOf(spec, key).setup.rollerDiameter) + 0.2).toFixed(3);
    const larger = checkOf({ ...spec, roller }, key);
    expect(Math.abs(Number(withStock(spec, key).upper) + sign * 0.2 - Number(larger.upper))).toBeLessThan(
      0.0011,
    );
  });

  it('stays on when the span changes, and is refused when it is too much', () => {
    expect(figures(adjusted(PINION, withStock(PINION, 'span'), { spanTeeth: '3' }))).toEqual([
      47.602, 47.466, 47.513,
    ]);
    expect(refusal(() => withStock(PINION, 'span', '3'))).toMatchObject({ code: 'stock.tooMuch' });
  });
});

describe('any input', () => {
  const number = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
  const rarely = (value) =>
    fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
  const anyGear = fc.record({
    family: fc.constant(family),
    m: fc.constantFrom(0.05, 0.5, 2, 8, 100),
    z: fc.oneof(fc.integer({ min: 5, max: 40 }), fc.integer({ min: 5, max: 2000 })),
    b: fc.constantFrom(0.01, 5, 40, 900),
    internal: fc.boolean(),
    x: fc.oneof(number(-1, 1), number(-5, 5)),
    beta: fc.oneof(fc.constant(0), number(0, 60)),
    alpha: rarely(number(10, 45)),
    ha: rarely(fc.constantFrom(0.3, 2)),
    c: rarely(number(0, 1)),
    rhoF: rarely(number(0, 1)),
    roller: rarely(number(0, 20)),
    spanTeeth: rarely(fc.integer({ min: 1, max: 12 })),
    measureWith: rarely(fc.constant('rollers')),
    thickness: fc.constantFrom(undefined, 'h21', 'cd25'),
    accuracy: rarely(fc.constant('8-A')),
    mate: rarely(fc.record({ z: fc.integer({ min: 5, max: 200 }), x: number(-2, 2) })),
  });

  /** Undefined when it is refused in the proper way. */
  function orRefused<T>(attempt: () => T): T | undefined {
    try {
      const result = attempt();
      expect(JSON.stringify(result)).not.toMatch(/NaN|Infinity|undefined/);
      return result;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.location.field).toBeTruthy();
      expect(JSON.stringify(error.params)).not.toMatch(/NaN|Infinity/);
      return undefined;
    }
  }

  it('gives sizes that can be restated, or an error that names a field', () => {
    let restated = 0;
    fc.assert(
      fc.property(anyGear, number(1, 3), (spec, factor) => {
        const sizes = orRefused(() => planFor(spec))?.members.gear!.characteristics ?? [];
        for (const check of sizes.filter(({ group }) => group === 'toothThickness')) {
          expect(Number(check.nominal)).toBeGreaterThan(0);
          expect(Number(check.lower ?? 0)).toBeLessThanOrEqual(Number(check.upper ?? 0));
          const name = check.adjustable![0]!;
          const value =
            name === 'rollerDiameter' ? factor * spec.m : Number(check.setup[name]) + Math.round(factor - 2);
          if (orRefused(() => adjusted(spec, check, { [name]: value.toFixed(3) }))) restated++;
          orRefused(() => leaveStock(spec, 'gear', check, ((factor * spec.m) / 20).toFixed(3)));
        }
      }),
      { seed: 16532, numRuns: 120 },
    );
    expect(restated).toBeGreaterThan(40);
  });

  it('names the field that holds rubbish', () => {
    const fields =
      'm z b beta hand x internal shiftSign da alpha ha c rhoF spanTeeth roller measureWith mate';
    for (const field of fields.split(' '))
      for (const value of ['abc', NaN, -1e9, 1e300, [1], '1,2,3'])
        expect(refusal(() => planFor({ ...PINION, [field]: value }))).toMatchObject({ field });
  });
});
