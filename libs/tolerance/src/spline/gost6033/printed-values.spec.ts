import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { characteristicOf, limitsOf, spline } from '../../../test/support';
import { dec, planFor } from '../..';
import { STANDARD_SIZES } from '../tables/gost6033-sizes';
import { splineGeometry } from './geometry';
import { rollerMeasure, spanMeasure } from '../measures';

// M, K and W as GOST 6033-80 prints them in tables 4 to 32, model-transcribed.
// A cell is empty where the standard has no span, or where its print is illegible or wrong (69 lengths).
const rows = readFileSync(join(__dirname, 'printed-values.fixture.csv'), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','));

describe('the printed tables of GOST 6033-80', () => {
  const misses = { lengths: [] as string[], coefficients: [] as string[] };
  const compared = { lengths: 0, coefficients: 0 };

  beforeAll(() => {
    for (const [module, diameter, between, hubK, over, shaftK, span] of rows) {
      const size = STANDARD_SIZES.find((row) => row.module === +module! && row.diameter === +diameter!)!;
      const geometry = splineGeometry(dec(diameter!), dec(module!), size.teeth);
      const { hub, shaft } = planFor(`${diameter}×${module}×9H/9g`).members;
      const compare = (kind: keyof typeof misses, printed: string | undefined, computed: unknown) => {
        if (!printed) return;
        compared[kind]++;
        const lastDigit = kind === 'lengths' ? 0.001 : 0.01;
        if (dec(String(computed)).minus(printed).abs().gt(lastDigit)) {
          misses[kind].push(`${diameter}×${module}: ${computed} for ${printed}`);
        }
      };
      compare('lengths', between, hub!.characteristics[0]!.nominal);
      compare('lengths', over, shaft!.characteristics[0]!.nominal);
      compare('lengths', span, size.spanTeeth && spanMeasure(geometry, size.spanTeeth).nominal);
      compare('coefficients', hubK, rollerMeasure(geometry, 'hub', dec(size.rollers.hub)).coefficient);
      compare('coefficients', shaftK, rollerMeasure(geometry, 'shaft', dec(size.rollers.shaft)).coefficient);
    }
  });

  it('has all 530 sizes', () => {
    expect(new Set(STANDARD_SIZES.map(({ diameter, module }) => `${diameter}×${module}`)).size).toBe(530);
  });

  it('reproduces all 1,390 legible lengths to 0.001 mm', () => {
    expect([compared.lengths, misses.lengths]).toEqual([1390, []]);
  });

  it('reproduces every legible coefficient to its last digit', () => {
    expect(compared.coefficients).toBeGreaterThan(900);
    expect(misses.coefficients).toEqual([]);
  });
});

describe('the worked example of appendix 4, 120×3×9H/8f', () => {
  const example = spline('120×3×9H/8f');

  it('has 38 teeth, 6.271 thick', () => {
    const { z, s } = planFor(example).geometry;
    expect([z, dec(s!).toFixed(3)]).toEqual([38, '6.271']);
  });

  it.each([
    // Printed as 109.111; the formula gives 109.1104.
    ['hub', 'sizeBetweenRollers', { rollerDiameter: '5.25' }, '109.110', [58, 155]],
    ['hub', 'span', { spanTeeth: '7' }, '59.710', [29, 78]],
    // Printed as −132 and −77, for products of −138.32 and −77.52.
    ['shaft', 'sizeOverRollers', { rollerDiameter: '6' }, '126.095', [-138, -78]],
    ['shaft', 'span', { spanTeeth: '7' }, '59.710', [-79, -44]],
  ])('gives the %s’s %s', (member, key, setup, nominal, deviations) => {
    const characteristic = characteristicOf(example, member, key);
    expect(characteristic).toMatchObject({ setup, nominal, basis: 'standard' });
    expect(
      limitsOf(characteristic).map((limit) => dec(limit!).minus(nominal).times(1000).toNumber()),
    ).toEqual(deviations);
  });
});
