import fc from 'fast-check';
import { assess, percentilesOf } from './assessment';
import { controlCharts } from './control-charts';
import { chiSquareQuantile, fCdf, normalCdf, normalQuantile, tCdf } from './distributions';
import { fitLognormal, fitNormal, fitShiftedLognormal, fittedCurve, fitWeibull } from './fits';
import { actualInterval, potentialInterval } from './intervals';
import { andersonDarling } from './normality';
import { rate } from './rating';

// In µm. The expected figures in this file are SciPy 1.17's, unless a comment derives them.
const RUNOUT = [12, 7, 15, 9, 21, 4, 11, 17, 8, 13, 26, 10, 6, 14, 19, 9, 12, 31, 5, 16];
const near = (figures, digits = 4) =>
  Object.fromEntries(
    Object.entries<number>(figures).map(([name, value]) => [name, expect.closeTo(value, digits)]),
  );
/** A sample that follows a distribution as closely as its size allows. */
const sample = (quantile, n = 400) => Array.from({ length: n }, (_, at) => quantile((at + 0.5) / n));
const atMost = (upper) => ({ lower: null, upper, floor: 0 });

it('gives the values of the distributions', () => {
  expect([
    normalCdf(1.959964),
    normalQuantile(0.975),
    chiSquareQuantile(0.025, 11),
    fCdf(3.33, 5, 10),
    tCdf(-2.228, 10),
  ]).toEqual([0.975, 1.959964, 3.815748, 0.950169, 0.025006].map((value) => expect.closeTo(value, 5)));
  expect([fCdf(0, 5, 10), fCdf(Infinity, 5, 10), tCdf(0, 9), tCdf(Infinity, 9)]).toEqual([0, 1, 0.5, 1]);
});

it("gives the intervals of the piston rings' indices", () => {
  expect(potentialInterval(1.70328, 125)).toEqual(near({ lower: 1.49141, upper: 1.91483 }));
  expect(actualInterval(1.663, 125)).toEqual(near({ lower: 1.44794, upper: 1.87806 }));
});

it('tests normality, given eight readings that vary', () => {
  expect(andersonDarling(RUNOUT)).toEqual({ ...near({ statistic: 0.44431, p: 0.25617 }), normal: true });
  expect(andersonDarling([...Array(200).fill(1), 1e6])).toMatchObject({ p: 0, normal: false });
  expect([andersonDarling(RUNOUT.slice(0, 7)), andersonDarling(Array(20).fill(3))]).toEqual([null, null]);
});

it('rates an index as it is shown', () => {
  expect([-1, 0.994, 0.996, 1.324, 1.326, 1.66, 1.67].map(rate).join(' ')).toBe(
    'incapable incapable marginal marginal capable capable excellent',
  );
});

describe('fits', () => {
  it('have the parameters and points of an independent fit', () => {
    expect(fitWeibull(RUNOUT).parameters).toEqual(near({ shape: 2.08321, scale: 15.026 }));
    expect(percentilesOf(fitLognormal(RUNOUT))).toEqual(
      near({ lower: 2.34923, median: 11.63275, upper: 57.60211 }),
    );
  });

  it('have a quantile that undoes their cdf, with the long tail on either side', () => {
    const mirrored = RUNOUT.map((value) => -value);
    for (const { cdf, quantile } of [
      fitWeibull(RUNOUT),
      fitShiftedLognormal(RUNOUT),
      fitShiftedLognormal(mirrored),
    ])
      for (const share of [0.00135, 0.3, 0.99865]) expect(cdf(quantile(share))).toBeCloseTo(share, 8);
  });

  it("draw a curve on the histogram's scale", () => {
    // σ is √2, so the peak of 100 values in bins of 0.5 is 50 / √(4π).
    const curve = fittedCurve(fitNormal([-1, 1]), 100, 0.5);
    expect(Math.max(...curve.map(({ count }) => count))).toBeCloseTo(14.1, 1);
  });
});

describe('the verdict', () => {
  it('takes the upper side of runout by percentiles, and zero for no limit', () => {
    const expected = {
      method: 'percentile',
      shape: 'zeroBounded',
      fit: { distribution: 'weibull' },
      pp: null,
      rating: 'capable',
    };
    for (const lower of [null, 0])
      expect(assess(RUNOUT, { lower, upper: 50, floor: 0 }, 'enough')).toMatchObject({
        ...expected,
        ppk: expect.closeTo((50 - 12.60188) / (37.1954 - 12.60188), 4),
      });
  });

  it('keeps a lower limit of zero where a reading may be negative', () => {
    expect(assess(RUNOUT, { lower: 0, upper: 50, floor: null }, 'enough')).toMatchObject({
      method: 'normal',
      rating: 'incapable',
    });
  });

  it("finds Rayleigh's points in coarse readings with zeros among them", () => {
    // X = 1.1774 σ and U = 3.6353 σ.
    const readings = sample((share) => Math.round(4 * Math.sqrt(-2 * Math.log(1 - share))));
    expect(readings).toContain(0);
    expect(assess(readings, atMost(20), 'enough').ppk).toBeCloseTo((5 - 1.1774) / (3.6353 - 1.1774), 1);
  });

  it('does not flatter normal readings that lie far from zero', () => {
    const readings = sample((share) => 20 + normalQuantile(share), 30);
    expect(assess(readings, atMost(23), 'enough').ppk).toBeCloseTo(1, 1);
  });

  it.each([1, -1])('follows the long tail of a skewed size, in direction %d', (side) => {
    // The median lies 0.01 from 25, and the far point 0.01 × e^(3 × 0.4).
    const readings = sample((share) => 25 + side * 0.01 * Math.exp(0.4 * normalQuantile(share)));
    expect(assess(readings, { lower: 24.97, upper: 25.03, floor: 0 }, 'enough')).toMatchObject({
      shape: 'skewed',
      ppk: expect.closeTo(0.02 / (0.01 * Math.expm1(1.2)), 1),
      rating: 'incapable',
    });
  });

  it('sees skewness through the ties of a coarse gauge', () => {
    const readings = sample((share) => 25_000 + Math.round(3 * Math.exp(0.4 * normalQuantile(share))));
    expect(assess(readings, { lower: 24_990, upper: 25_010, floor: 0 }, 'enough')).toMatchObject({
      shape: 'skewed',
      poorFit: false,
    });
  });

  it.each([
    ['two settings 2.4σ apart', 1000, 2.4, false],
    ['two settings 4σ apart', 1000, 4, true],
    ['one stray in a hundred', 20, 8, true],
  ])('warns of a long series only when it is far from its curve: %s', (_, count, shift, poorFit) => {
    const readings = [
      ...sample(normalQuantile, 2000 - count),
      ...sample((share) => shift + normalQuantile(share), count),
    ];
    expect(andersonDarling(readings).statistic).toBeGreaterThan(2.492);
    expect(assess(readings, { lower: -20, upper: 20, floor: null }, 'enough').poorFit).toBe(poorFit);
  });

  it('takes neither ties nor a stray reading for skewness', () => {
    const steady = sample((share) => 25 + normalQuantile(share) / 1000, 100);
    for (const readings of [steady.map((value) => Number(value.toFixed(3))), [...steady, 25.02]]) {
      expect(andersonDarling(readings).normal).toBe(false);
      expect(assess(readings, { lower: 24.97, upper: 25.03, floor: 0 }, 'enough').method).toBe('normal');
    }
  });

  it('is withheld from too few or equal readings, and without a limit', () => {
    expect(assess(RUNOUT, atMost(50), 'tooFew')).toBeNull();
    expect(assess(Array(20).fill(0), atMost(50), 'noSpread')).toBeNull();
    expect(assess(RUNOUT, atMost(null), 'enough')).toBeNull();
  });

  it('is finite for any readings that vary, and rises with the tolerance', () => {
    const readings = fc
      .array(fc.nat(40), { minLength: 10, maxLength: 60 })
      .filter((all) => new Set(all).size > 1);
    fc.assert(
      fc.property(
        readings,
        fc.constantFrom(0, 500_000),
        fc.constantFrom(null, -1),
        (steps, origin, lower) => {
          const values = steps.map((step) => (origin + step) / 1000);
          const [tight, wide] = [30, 60].map((room) =>
            assess(values, { lower, upper: (origin + room) / 1000, floor: null }, 'enough'),
          );
          expect([tight.ppk, ...Object.values(tight.percentiles)].every(Number.isFinite)).toBe(true);
          expect(wide.ppk).toBeGreaterThanOrEqual(tight.ppk);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});

it('keeps subgroups and moving ranges within lots that were measured in turns', () => {
  const [values, lots] = [[1, 50, 2, 52, 4, 51], [...'ababab']];
  const pointsOf = ({ points }) => points.map(({ last, value }) => `${last}:${value}`);
  expect(pointsOf(controlCharts(values, 2, lots).meanChart)).toEqual(['2:1.5', '3:51']);
  expect(pointsOf(controlCharts(values, 1, lots).rangeChart)).toEqual(['2:1', '3:2', '4:2', '5:1']);
  expect(controlCharts(values, 1, [...'abcdef'])).toBeUndefined();
});
