import { straightOutline } from './straight-outline';

it('draws a spline with parallel sides, b apart, between d and D', () => {
  const surfaces = straightOutline(8, 36, 40, 7);
  expect(surfaces).toHaveLength(32);
  const [left, tip, right, root] = surfaces.map(({ points }) => points);
  for (const [x] of left!) expect(x).toBeCloseTo(-3.5);
  for (const [x] of right!) expect(x).toBeCloseTo(3.5);
  for (const point of tip!) expect(Math.hypot(...point)).toBeCloseTo(20);
  for (const point of root!) expect(Math.hypot(...point)).toBeCloseTo(18);
});
