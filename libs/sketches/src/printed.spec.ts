import { attempt, planFor } from '@gearcheck/tolerance';
import fc from 'fast-check';
import { printedSketch } from './printed';

const between = (min: number, max: number) => fc.integer({ min, max });
const of = (family: string, fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record({ family: fc.constant(family), ...fields });
const modules = fc.constantFrom(1, 2, 5, 10);

it.each([
  [
    'spline',
    of('spline', {
      designation: fc.tuple(between(6, 200), fc.constantFrom(1, 2, 3, 5)).map(([D, m]) => `${D}x${m}x9H/9g`),
    }),
  ],
  [
    'cylindrical',
    of('cylindrical', {
      m: modules,
      z: between(5, 300),
      b: between(5, 80),
      beta: between(0, 40),
      hand: fc.constant('left'),
      internal: fc.boolean(),
    }),
  ],
  [
    'bevel',
    of('bevel', { me: modules, z1: between(12, 40), z2: between(40, 100), shaftAngle: between(30, 130) }),
  ],
  [
    'worm',
    of('worm', {
      type: fc.constantFrom('ZA', 'ZI'),
      m: modules,
      q: between(8, 20),
      x: fc.constant(0),
      z1: between(1, 4),
      z2: between(25, 120),
    }),
  ],
])('draws any %s with numbers and colours that a PDF takes', (_, specifications) => {
  let drawn = 0;
  const property = fc.property(specifications, (spec: any) => {
    const { value: plan } = attempt(() => planFor(spec));
    for (const member of Object.keys(plan?.members ?? {}))
      for (const { svg, width } of printedSketch({ spec, plan: plan!, member }, 'ru')?.views ?? []) {
        expect(svg).not.toMatch(/NaN|Infinity|undefined|var\(/);
        expect(width).toBeGreaterThan(0);
        drawn += 1;
      }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
  expect(drawn).toBeGreaterThan(10);
});
