import fc from 'fast-check';
import { planFor } from '..';
import { dec } from '../core';
import { checkOf } from '../worm/test/examples';
import { gearOf } from './gear';
import { rollerSize } from './sizes';
import { publishedCases } from './test/published';
import { closeAnvils, type ModelGear, restBalls } from './test/rack-model';

const [UPPER, LOWER] = [-0.02, -0.05];
/** A limit is rounded to a micrometre. */
const ROUNDING = 0.000501;

const gears = (internal: boolean, beta: fc.Arbitrary<number>) =>
  fc.record({
    m: fc.constantFrom(1, 2.5, 4, 10),
    z: fc.integer({ min: internal ? 45 : 20, max: 150 }),
    alpha: fc.constantFrom(20, 22.5, 25),
    beta,
    x: fc.integer({ min: -20, max: 50 }).map((hundredths) => hundredths / 100),
    internal: fc.constant(internal),
  });

function expectSize(printed: string | null, model: number) {
  expect(Math.abs(Number(printed) - model)).toBeLessThan(ROUNDING);
}

function expectLimits(check: ReturnType<typeof checkOf>, sizeAt: (deviation: number) => number) {
  const limits = [sizeAt(UPPER), sizeAt(LOWER)];
  expectSize(check.nominal, sizeAt(0));
  expectSize(check.lower, Math.min(...limits));
  expectSize(check.upper, Math.max(...limits));
}

it('the model itself gives the published sizes', () => {
  const cases = ['span', 'size_over_balls'].flatMap((name) => publishedCases(name));
  const sized = cases.filter(({ inputs, published }) => published.M ?? (inputs.k && published.W));
  expect(sized.length).toBeGreaterThan(40);
  for (const { inputs, published } of sized) {
    const gear = { alpha: 20, beta: 0, x: 0, deviation: inputs.allowance ?? 0, ...inputs } as ModelGear;
    expectSize(
      published.M ?? published.W!,
      published.M ? restBalls(gear, inputs.ball!).size : closeAnvils(gear, inputs.k!),
    );
  }
});

it.each([
  ['internal helical', gears(true, fc.integer({ min: 5, max: 40 }))],
  ['internal spur', gears(true, fc.constant(0))],
  ['external', gears(false, fc.integer({ min: 0, max: 40 }))],
])('balls and anvils rest on %s gears where the plan says', (_, arbitrary) => {
  const holds = fc.property(arbitrary, (gear) => {
    const spec = {
      family: 'cylindrical',
      ...gear,
      b: 60 * gear.m,
      thicknessUpper: UPPER,
      thicknessLower: LOWER,
    };
    const plan = planFor(spec);
    const balls = checkOf(plan, 'gear', gear.internal ? 'sizeBetweenRollers' : 'sizeOverRollers');
    const ball = Number(balls.setup.rollerDiameter);
    expectLimits(balls, (deviation) => restBalls({ ...gear, deviation }, ball).size);

    const { size, centres, contact } = restBalls({ ...gear, deviation: LOWER }, ball);
    const computed = gearOf(spec);
    expect(rollerSize(computed, dec(ball)).touchAt(size)!.contact).toBeCloseTo(contact, 4);
    const height = (diameter: number) => (diameter - Number(plan.geometry.da)) * (gear.internal ? -1 : 1);
    expect(height(contact)).toBeLessThan(0);
    expect(height(centres) + ball).toBeGreaterThan(0);
    expect(height(centres) - ball).toBeGreaterThan(height(Number(plan.geometry.df)));

    const span = checkOf(plan, 'gear', 'span');
    if (gear.internal && gear.beta > 0) expect(span).toBeUndefined();
    else expectLimits(span, (deviation) => closeAnvils({ ...gear, deviation }, Number(span.setup.spanTeeth)));
  });
  fc.assert(holds, { seed: 1643, numRuns: 25 });
});
