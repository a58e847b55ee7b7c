import fc from 'fast-check';
import { characteristicOf, limitsOf, outcome, refusal, spline, warningsOf } from '../../../test/support';
import { dec, InputError, judgePiece, planFor, type SpecificationObject } from '../..';
import { STANDARD_SIZES } from '../tables/gost6033-sizes';
import { GRADES, SHAFT_LETTERS } from '../tables/gost6033-tolerances';

const JOINT = '50×2×9H/9g';
const limits = (spec: SpecificationObject, member: string, key: string) =>
  limitsOf(characteristicOf(spec, member, key));
const required = (spec: SpecificationObject, member = 'shaft') =>
  planFor(spec)
    .members[member]!.characteristics.filter((check) => check.required)
    .map(({ key, positions }) => `${key}×${positions}`);

describe('50×2×9H/9g', () => {
  it('has the geometry of table 1 and a clearance from EI − es to ES − ei', () => {
    const { designation, geometry, members, warnings } = planFor(JOINT);
    expect([designation, warnings]).toEqual(['50×2×9H/9g ГОСТ 6033-80', []]);
    expect(geometry).toMatchObject({
      z: 24,
      d: '48',
      xm: '-0.1',
      clearanceMin: '0.011',
      clearanceMax: '0.153',
    });
    expect([geometry.db, geometry.s].map((value) => dec(value!).toFixed(4))).toEqual(['41.5692', '3.0261']);
    expect(members.hub!.designation).toBe('50×2×9H ГОСТ 6033-80');
  });

  it.each([
    ['shaft', 'sizeOverRollers', '54.092', '54.161', 'over'],
    ['shaft', 'tipDiameter', '49.440', '49.600', 'over'],
    ['shaft', 'rootDiameter', null, '45.600', 'over'],
    ['shaft', 'formDiameter', null, '45.929', 'over'],
    ['shaft', 'runout', null, '0.036', undefined],
    ['shaft', 'lead', null, '0.041', undefined],
    ['hub', 'sizeBetweenRollers', '42.673', '42.763', 'under'],
    ['hub', 'tipDiameter', '46.000', '46.160', 'under'],
    ['hub', 'rootDiameter', '50.000', null, 'under'],
  ])('limits the %s’s %s', (member, key, lower, upper, excessMetal) => {
    const check = characteristicOf(spline(JOINT), member, key);
    expect([check.lower, check.upper, check.excessMetal]).toEqual([lower, upper, excessMetal]);
    expect(check.basis).toBe('standard');
  });

  it('only offers the span, since the standard prints none', () => {
    const { characteristics, offered } = planFor('50×2×9g').members.shaft!;
    expect([characteristics, offered!].map((list) => list.some(({ key }) => key === 'span'))).toEqual([
      false,
      true,
    ]);
    expect(required(spline('50×2×9g', { spanTeeth: 5 }))).toContain('span×3');
  });

  it('computes the runout from one reading in each space', () => {
    expect(characteristicOf(spline(JOINT), 'hub', 'runout').series).toEqual({ method: 'runout', count: 24 });
  });

  it('has only the member that a designation names', () => {
    expect(['50×2×9g', '50×2×9H'].map((text) => Object.keys(planFor(text).members))).toEqual([
      ['shaft'],
      ['hub'],
    ]);
  });
});

describe('inspection methods', () => {
  it.each([
    ['rollers', ['sizeOverRollers×3', 'runout×1']],
    ['gauge-and-rollers', ['goGauge×1', 'sizeOverRollers×3', 'runout×1']],
    ['gauges', ['goGauge×1', 'noGoGauge×3', 'runout×1']],
    ['gauges-a', ['goGauge×1', 'noGoGauge×3', 'compositeNoGoGauge×1', 'runout×1']],
    ['gauges-b', ['goGauge×1', 'noGoGauge×1', 'runout×1']],
  ])('%s requires %j', (method, checks) => {
    expect(required(spline(JOINT, { method }))).toEqual(checks);
  });

  it('gives M the whole tolerance T beside a GO gauge, and lets no M outweigh that gauge', () => {
    const spec = spline(JOINT, { method: 'gauge-and-rollers' });
    // 54.218 − 11 × 1.54 µm; 42.621 + 0.
    expect(limits(spec, 'shaft', 'sizeOverRollers')).toEqual(['54.092', '54.201']);
    expect(limits(spec, 'hub', 'sizeBetweenRollers')).toEqual(['42.621', '42.763']);
    const readings = { goGauge: ['fail'], sizeOverRollers: ['54.12', '54.12', '54.12'], runout: ['0.01'] };
    expect(judgePiece(planFor(spec).members.shaft!.characteristics, readings).verdict).toBe('fail');
  });

  it('requires the lead when the composite gauge is short', () => {
    expect(required(spline(JOINT, { method: 'gauges', shortGauge: true }))).toContain('lead×1');
  });

  it('names the grade of gauge, and warns where the standard has none', () => {
    const gauge = (text: string) =>
      characteristicOf(spline(text, { method: 'gauges' }), 'shaft', 'goGauge').setup;
    expect(['50×2×8f', '50×2×7h'].map(gauge)).toEqual([{ compositeGauge: '4' }, { compositeGauge: '3' }]);
    expect(warningsOf(spline('50×2×5H/5h', { method: 'gauges' }))).toContain('spline.noGaugeGrade');
  });

  it('warns when K is too coarse, and then differs from the exact method', () => {
    const [linear, exact] = [{}, { limitMethod: 'exact' }].map((options) => spline('4×0,5×11H', options));
    expect(warningsOf(linear!)).toContain('spline.methodsDiffer');
    // 1.782 + 100 µm × 2.42, with the standard's printed M and K.
    expect(limits(linear!, 'hub', 'sizeBetweenRollers')[1]).toBe('2.024');
    expect(Number(limits(exact!, 'hub', 'sizeBetweenRollers')[1])).toBeLessThan(2.005);
  });
});

describe('diameters', () => {
  it.each([
    ['50×H7/g6×2×9H/9h', {}, 'hub', 'rootDiameter', '50.000', '50.025', true],
    ['50×H7/g6×2×9H/9h', {}, 'shaft', 'tipDiameter', '49.975', '49.991', true],
    ['50×H7/g6×2×9H/9h', {}, 'hub', 'tipDiameter', '46.000', '46.160', false],
    ['50×js6×2×9h', { root: 'round' }, 'shaft', 'rootDiameter', null, '44.480', false],
    ['i50×2×H7/g6×9H/9h', {}, 'hub', 'tipDiameter', '46.000', '46.025', true],
    ['i50×2×H7/g6×9H/9h', {}, 'hub', 'rootDiameter', '50.000', '51.600', false],
    ['i50×2×H7/g6×9H/9h', {}, 'shaft', 'rootDiameter', '45.975', '45.991', true],
    ['i50×2×H7/g6×9H/9h', { root: 'round' }, 'hub', 'rootDiameter', '50.880', null, false],
    [JOINT, { root: 'round' }, 'hub', 'rootDiameter', '50.880', null, false],
    [JOINT, { tipField: 'd9' }, 'shaft', 'tipDiameter', '49.458', '49.520', false],
    ['30×js6×2×9h', {}, 'shaft', 'tipDiameter', '29.9935', '30.0065', true],
  ])('%s %j: the %s’s %s', (text, options, member, key, lower, upper, isRequired) => {
    expect(characteristicOf(spline(text, options), member, key)).toMatchObject({
      lower,
      upper,
      required: isRequired,
    });
  });

  it.each(['50×H7/g6×2', '50×H7×2', 'i50×2×g6'])('refuses a round root that centres: %s', (text) => {
    expect(refusal(() => planFor(spline(text, { root: 'round' }))).code).toBe('spline.roundRootCentres');
  });
});

describe('what the standard does not give', () => {
  it.each([
    ['50×H7/g6×2', {}, 'sizeOverRollers'],
    ['50×H7/g6×2', {}, 'runout'],
    ['i50×2×H7/g6×9H/9h', {}, 'rootDiameter'],
    ['100×5×8f', {}, 'lead'],
    ['250×1×9g', { teeth: 248 }, 'sizeOverRollers'],
  ])('%s %j only suggests its %s', (text, options, key) => {
    const { basis, lookup } = characteristicOf(spline(text, options), 'shaft', key);
    expect([basis, JSON.stringify(lookup)]).toEqual(['suggested', expect.stringContaining('spline.lookup')]);
  });

  it.each([
    ['50×2×9H/8f', []],
    ['50×2×7H/11a', []],
    ['50×2×6H/9e', ['spline.specialField', 'spline.specialField']],
    ['50×H7/g6×2', ['spline.flanksAssumed']],
    ['50×H8/js6×2×9H/9h', ['spline.unusualCentringFit']],
    ['50×H7/k6×2×7H/9h', ['spline.unusualFlankField', 'spline.unusualCentringField']],
    ['16×2×9g', ['spline.nearestBand']],
    ['52×3,5×9H/9g', ['spline.spanDropped']],
    ['i100×6×g6×9h', ['spline.rollerReplaced']],
  ])('%s warns of %j', (text, codes) => {
    expect(warningsOf(spline(text))).toEqual(codes);
  });

  it('takes the band from the pitch diameter, and not from D', () => {
    // 55×2.5 has d = 50, the top of the band over 25.
    expect(limits(spline('55×2,5×9g'), 'shaft', 'runout')).toEqual([null, '0.036']);
    expect(limits(spline('55×2×9g'), 'shaft', 'runout')).toEqual([null, '0.040']);
  });

  it('asks for z for another size, and names the nearest ones', () => {
    const { code, params, location } = refusal(() => planFor('51×2×9g'));
    expect([code, location.start, location.end]).toEqual(['spline.needsTeeth', 0, 4]);
    expect(params.nearest).toMatch(/^52×2; 50×2/);
    expect(warningsOf(spline('51×2×9g', { teeth: 24 }))).toEqual(['spline.nonStandardSize']);
    expect(warningsOf(spline(JOINT, { teeth: '24' }))).toEqual([]);
  });

  it.each([
    ['51×2×9g', { teeth: 40 }, 'spline.impossibleTeeth', 'teeth'],
    ['10×5×9g', { teeth: 6 }, 'spline.impossibleSize', 'designation'],
    [JOINT, { shaftRoller: 9 }, 'spline.badRoller', 'shaftRoller'],
    [JOINT, { shaftRoller: 2 }, 'spline.badRoller', 'shaftRoller'],
    [JOINT, { hubRoller: 6 }, 'spline.badRoller', 'hubRoller'],
    [JOINT, { hubRoller: 1.5 }, 'spline.badRoller', 'hubRoller'],
    [JOINT, { spanTeeth: 3 }, 'spline.badSpan', 'spanTeeth'],
    [JOINT, { spanTeeth: 6 }, 'spline.badSpan', 'spanTeeth'],
    [JOINT, { method: 'eye' }, 'spec.notAChoice', 'method'],
    [JOINT, { roller: 4 }, 'spec.unknownField', 'roller'],
  ])('refuses %s %j', (text, options, code, field) => {
    expect(refusal(() => planFor(spline(text, options)))).toMatchObject({ code, location: { field } });
  });
});

describe('every size', () => {
  it('plans, keeps its printed span but for 52×3.5, and admits its printed rollers as an engineer’s', () => {
    const dropped = STANDARD_SIZES.filter(({ diameter, module, teeth, rollers }) => {
      const plan = planFor(
        spline(`${diameter}×${module}×9H/9g`, { hubRoller: rollers.hub, shaftRoller: rollers.shaft }),
      );
      expect(plan.geometry.z).toBe(teeth);
      return plan.warnings.some(({ code }) => code === 'spline.spanDropped');
    });
    expect(dropped).toMatchObject([{ diameter: 52, module: 3.5 }]);
  });

  it('gives ordered limits or a named error for any size, field and option', () => {
    const anySpec = fc
      .record({
        module: fc.constantFrom(0.5, 0.75, 1, 1.5, 2, 3.25, 4, 5, 10),
        teeth: fc.oneof(fc.integer({ min: 5, max: 12 }), fc.integer({ min: 5, max: 400 })),
        shift: fc.integer({ min: -12, max: 32 }),
        size: fc.constantFrom('D×m', 'D×H7/n6×m', 'iD×m×H8/h6'),
        flanks: fc.tuple(
          fc.constantFrom(5, 7, 11),
          fc.constantFrom(...GRADES),
          fc.constantFrom(...SHAFT_LETTERS),
        ),
        method: fc.constantFrom('rollers', 'gauge-and-rollers', 'gauges'),
        limitMethod: fc.constantFrom('standard', 'exact'),
        roller: fc.option(fc.integer({ min: 10, max: 40 }), { freq: 2 }),
      })
      .map(({ module, shift, size, flanks: [hub, grade, letter], roller, ...options }) => {
        const diameter = (module * (options.teeth + shift / 10)).toFixed(2);
        const text = `${size.replace('D', diameter).replace('m', String(module))}×${hub}H/${grade}${letter}`;
        return spline(text, { ...options, hubRoller: roller && (module * roller) / 16 });
      });
    let planned = 0;
    fc.assert(
      fc.property(anySpec, (spec) => {
        const plan = outcome(() => planFor(spec));
        if (plan instanceof InputError) return true;
        planned++;
        return Object.values(plan.members)
          .flatMap(({ characteristics, offered }) => [...characteristics, ...offered!])
          .every(({ lower, upper }) => dec(lower ?? 0).gte(0) && dec(lower ?? 0).lt(upper ?? Infinity));
      }),
      { seed: 6033, numRuns: 900 },
    );
    expect(planned).toBeGreaterThan(250);
  });
});
