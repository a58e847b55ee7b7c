import { baselineOf, controlSignal, signalWindow } from './baseline';
import { controlCharts } from './control-charts';

const given = { centre: 10, sigmaWithin: 1 };

it('draws given limits with the printed factors for subgroups of five: A 1.342, d2 2.326, D2 4.918', () => {
  const { meanChart, rangeChart, sigmaWithin } = controlCharts([20, 21, 22, 23, 24], 5, undefined, given);
  expect(meanChart.upper).toBeCloseTo(11.342, 3);
  expect(rangeChart).toMatchObject({ centre: 2.326, lower: 0, upper: expect.closeTo(4.918, 3) });
  expect(sigmaWithin).toBeUndefined();
});

it.each([
  [[6.9], { rule: 1, side: 'lower' }],
  [[12.1, 10, 12.1], { rule: 2, side: 'upper' }],
  [[8.9, 8.9, 10, 8.9, 8.9], { rule: 3, side: 'lower' }],
  [Array(8).fill(10.1), { rule: 4, side: 'upper' }],
])('signals %j', (values, params) => {
  expect(controlSignal(values, 1, given)).toMatchObject({ code: 'signal.shift', params });
});

it.each([[[]], [[13]], [[20, 10]], [Array(7).fill(10.1)]])('is silent on %j', (values) => {
  expect(controlSignal(values, 1, given)).toBeUndefined();
});

it('signals a subgroup that is wide about a true mean', () => {
  expect(controlSignal([8, 12], 2, given)?.code).toBe('signal.spread');
});

it('signals from the latest pieces as from the whole lot', () => {
  const values = Array.from({ length: 120 }, (_, index) => 10 + Math.sin(index * index) + index / 80);
  for (const size of [1, 2, 5])
    for (let count = 1; count <= values.length; count++) {
      const lot = values.slice(0, count);
      expect(controlSignal(lot.slice(-signalWindow(count, size)), size, given)).toEqual(
        controlSignal(lot, size, given),
      );
    }
});

it('keeps a change of setting between lots out of the spread, when subgroups follow lots', () => {
  const values = Array.from({ length: 20 }, (_, index) => (index < 10 ? 10 : 20) + (index % 2));
  const lots = values.map((_, index) => (index < 10 ? 'A' : 'B'));
  expect(baselineOf(values, 1, lots)).toEqual({ centre: 15.5, sigmaWithin: 1 / 1.128, signals: 20 });
  expect(() => baselineOf(values, 4, lots)).toThrow(
    expect.objectContaining({ params: { n: 16, least: 20 } }),
  );
  expect(() => baselineOf(values, 1, Object.keys(values))).toThrow(
    expect.objectContaining({ code: 'baseline.lotsTooSmall' }),
  );
});
