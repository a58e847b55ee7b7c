import { planFor } from '../..';
import { placesIn } from '../../revision/assembly';
import { checkOf, refusalOf } from '../../worm/test/examples';

const PINION = { family: 'cylindrical', m: 6, z: 25, b: 44, x: 0.2485, mate: { z: 76, aw: 303 } };
const planWith = (changes: object, mate: object = {}) =>
  planFor({ ...PINION, ...changes, mate: { ...PINION.mate, ...mate } });
const pairWarnings = (spec: object) =>
  planFor({ family: 'cylindrical', m: 2, b: 20, ...spec })
    .warnings.filter(({ code }) => code.startsWith('cylindrical.pair.'))
    .map(({ code, params }) => [code.split('.')[2], params?.root].join(' ').trim());

describe('an internal pair', () => {
  const common = { family: 'cylindrical', m: 3, b: 30 };
  const ring = { ...common, z: 24, x: 0.5, internal: true, mate: { z: 16, x: 0 } };

  it('is the same from either gear, and from its centre distance', () => {
    const { geometry } = planFor(ring);
    // inv αw = 0.014904 + 2 · 0.36397 · 0.5 / 8 = 0.060401, and aw = 12 cos 20° / cos αw.
    expect(Number(geometry.alphaTw)).toBeCloseTo(31.0936, 3);
    expect(Number(geometry.aw)).toBeCloseTo(13.1683, 4);
    const fromPinion = planFor({
      ...common,
      z: 16,
      mate: { z: 24, internal: true, aw: geometry.aw },
    }).geometry;
    for (const [ofPinion, ofRing] of Object.entries({
      x2: 'x',
      dp1: 'dp2',
      dp2: 'dp1',
      epsAlpha: 'epsAlpha',
    }))
      expect(Number(fromPinion[ofPinion])).toBeCloseTo(Number(geometry[ofRing]), 4);
  });

  it('has the path of contact that the tip circles cut from the common tangent', () => {
    const { aw, db, da, da2, d2, dp1, dp2, epsAlpha } = Object.fromEntries(
      Object.entries(planFor(ring).geometry).map(([key, value]) => [key, Number(value)]),
    ) as Record<'aw' | 'db' | 'da' | 'da2' | 'd2' | 'dp1' | 'dp2' | 'epsAlpha', number>;
    // The tangent is the x axis, and the ring's centre is over the origin.
    const [ringY, pinionY] = [db / 2, (d2 / 2) * Math.cos(Math.PI / 9)];
    const pinionX = Math.sqrt(aw ** 2 - (ringY - pinionY) ** 2);
    const start = Math.sqrt((da / 2) ** 2 - ringY ** 2);
    const end = pinionX + Math.sqrt((da2 / 2) ** 2 - pinionY ** 2);
    expect(epsAlpha).toBeCloseTo((end - start) / (3 * Math.PI * Math.cos(Math.PI / 9)), 4);
    expect(dp1).toBeCloseTo(2 * Math.hypot(end, ringY), 4);
    expect(dp2).toBeCloseTo(2 * Math.hypot(start - pinionX, pinionY), 4);
  });

  it('keeps the sign that the drawing gives a ring’s shift', () => {
    const iso = { ...common, z: 16, shiftSign: 'iso21771' };
    const { aw } = planFor({ ...iso, mate: { z: 24, internal: true, x: -0.5 } }).geometry;
    expect(Number(aw)).toBeCloseTo(13.1683, 4);
    expect(Number(planFor({ ...iso, mate: { z: 24, internal: true, aw } }).geometry.x2)).toBeCloseTo(-0.5, 4);
  });

  it('loses backlash as its axes part', () => {
    const thickness = { thicknessUpper: -0.1, thicknessLower: -0.15 };
    const mate = { z: 30, x: 0, awUpper: 0.05, awLower: 0, ...thickness };
    const plan = planFor({ ...common, z: 90, internal: true, ...thickness, mate });
    // 0.2 cos 20° − 0.1 sin 20°, and 0.3 cos 20°.
    expect(checkOf(plan, 'pair', 'backlash')).toMatchObject({ lower: '0.154', upper: '0.282' });
  });
});

it.each([
  [{ z: 25, mate: { z: 76, x: 0 } }, []],
  [{ z: 25, ha: 0.7, mate: { z: 25, x: 0 } }, ['lowContact']],
  [{ z: 25, ha: 0.5, mate: { z: 25, x: 0 } }, ['contactBreaks']],
  [{ z: 25, mate: { z: 76, x: 0, da: 157.2 } }, ['interference gear', 'clearance gear']],
  [{ z: 20, mate: { z: 60, x: 0, internal: true } }, ['interference gear']],
  [{ z: 80, internal: true, da: 156.8, mate: { z: 76, x: 0 } }, ['tipsCollide']],
  [{ z: 80, internal: true, da: 156.8, mate: { z: 68, x: 0 } }, []],
  [
    { z: 25, thicknessUpper: 0, thicknessLower: -0.05, mate: { z: 76, x: 0, awUpper: 0.02, awLower: -0.02 } },
    ['jams'],
  ],
])('warns of %j: %j', (spec, expected) => expect(pairWarnings(spec)).toEqual(expected));

it('doubts anvils that touch the involute below the active flank', () => {
  // Over two teeth they touch on Ø143.96. The involute begins on Ø143.14, and this mate reaches only to Ø145.6.
  const codes = (mate?: object) =>
    planFor({ ...PINION, spanTeeth: 2, mate }).warnings.map(({ code }) => code);
  expect(codes()).not.toContain('cylindrical.contactDoubt');
  expect(codes({ z: 76, aw: 303, da: 461.7 })).toContain('cylindrical.contactDoubt');
});

describe('the plan of the pair', () => {
  it('exists only with a mate, and invents no limit', () => {
    expect(Object.keys(planFor({ ...PINION, mate: undefined }).members)).toEqual(['gear']);
    const checks = planWith({ accuracy: 'ISO 1328-1:2013 6' }).members.pair!.characteristics;
    expect(checks.map(({ key, basis, lower, upper }) => [key, basis, lower, upper])).toEqual(
      ['backlash', 'centreDistance', 'contactPatchLength', 'contactPatchHeight'].map((key) => [
        key,
        'missing',
        null,
        null,
      ]),
    );
  });

  it('suggests a backlash from the thicknesses, and shows what it assumed of the mate', () => {
    const axes = { awUpper: 0.016, awLower: -0.016 };
    const [assumed, stated] = [axes, { ...axes, thickness: 'cd25' }].map((mate) =>
      planWith({ thickness: 'cd25' }, mate),
    );
    // The least is KISSsoft's; the greatest is (0.145 + 0.190) cos 20° + 0.032 sin 20°.
    for (const plan of [assumed!, stated!])
      expect(checkOf(plan, 'pair', 'backlash')).toMatchObject({
        lower: '0.200',
        upper: '0.326',
        basis: 'suggested',
      });
    expect(checkOf(stated!, 'pair', 'centreDistance')).toMatchObject({
      lower: '302.984',
      upper: '303.016',
      basis: 'drawing',
    });
    expect(assumed!.assumptions!.map(({ field }) => field)).toContain('mate.thickness');
    expect(stated!.assumptions!.map(({ field }) => field)).not.toContain('mate.thickness');
  });

  it.each([
    ['7-C', { lower: '0.155', upper: null, basis: 'suggested' }, '450.080'],
    ['7-Ca/V-128', { lower: '0.128', upper: null, basis: 'drawing' }, '450.120'],
    ['7-Ca/V', { lower: null, basis: 'missing' }, '450.120'],
  ])('follows GOST 1643-81 for %s', (accuracy, backlash, farthest) => {
    const plan = planWith({ accuracy }, { z: 125, aw: 450 });
    expect(checkOf(plan, 'pair', 'backlash')).toMatchObject(backlash);
    expect(checkOf(plan, 'pair', 'centreDistance')).toMatchObject({ upper: farthest, basis: 'suggested' });
    expect(checkOf(plan, 'pair', 'contactPatchLength')).toMatchObject({ lower: '60', basis: 'suggested' });
  });
});

it.each([
  [{ aw: undefined }, 'mate.x'],
  [{ aw: 30.3 }, 'mate.aw'],
  [{ aw: 3030 }, 'mate.aw'],
  [{ x: 0.2485 }, 'mate.aw'],
  [{ aw: undefined, x: -5 }, 'mate.x'],
  [{ z: 25, internal: true }, 'mate.z'],
  [{ da: 46.5 }, 'mate.da'],
  [{ awUpper: 0.02 }, 'mate.awLower'],
  [{ awUpper: -0.02, awLower: 0.02 }, 'mate.awUpper'],
  [{ thickness: 'zz99' }, 'mate.thickness'],
  [{ thicknessUpper: 'thin', thicknessLower: -0.1 }, 'mate.thicknessUpper'],
])('refuses the mate %j by naming %s', (mate, field) =>
  expect(refusalOf(() => planWith({}, mate))).toMatchObject({ field }),
);

it.each([
  [{}, ['pinion']],
  [{ z: 76, x: -0.2485, m: '6,0', mate: undefined }, ['wheel']],
  [{ z: 76, internal: true, mate: undefined }, []],
  [{ z: 26 }, []],
  [{ m: 5 }, []],
  [{ beta: 10 }, []],
])('places the gear %j in the pair as %j', (changes, places) =>
  expect(
    placesIn({ spec: PINION, member: 'pair' }, { spec: { ...PINION, ...changes }, member: 'gear' }),
  ).toEqual(places),
);
