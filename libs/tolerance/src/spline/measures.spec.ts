import fc from 'fast-check';
import { modelledSize, modelledSpan } from '../../test/spline-model';
import { dec } from '..';
import { splineGeometry } from './gost6033/geometry';
import { estimateInvoluteAngle, tangentOfInvolute } from '../involute';
import { rollerMeasure, spanMeasure } from './measures';
import { STANDARD_SIZES } from './tables/gost6033-sizes';

const anySize = fc.constantFrom(...STANDARD_SIZES);
const anySide = fc.constantFrom('hub' as const, 'shaft' as const);
const anyDeviation = fc.integer({ min: 0, max: 100 }).map((microns) => microns / 1000);
const geometryOf = ({ diameter, module, teeth }: (typeof STANDARD_SIZES)[number]) =>
  splineGeometry(dec(diameter), dec(module), teeth);
const thicknessOf = ({ diameter, module, teeth }: (typeof STANDARD_SIZES)[number]) =>
  (Math.PI * module) / 2 + (diameter - module * teeth - 1.1 * module) * Math.tan(Math.PI / 6);

describe('M and W', () => {
  it('M is where a roller comes to rest on a drawn flank, for odd and even z', () => {
    fc.assert(
      fc.property(anySize, anySide, anyDeviation, (size, side, wear) => {
        const deviation = side === 'hub' ? wear : -wear;
        const { diameter, module, teeth, rollers } = size;
        const computed = rollerMeasure(geometryOf(size), side, dec(rollers[side])).sizeAt(dec(deviation));
        const modelled = modelledSize(
          diameter,
          module,
          teeth,
          thicknessOf(size) + deviation,
          side,
          rollers[side],
        );
        expect(computed.toNumber()).toBeCloseTo(modelled, 5);
      }),
      { seed: 6033, numRuns: 120 },
    );
  });

  it('W is the distance between anvils closed on drawn flanks', () => {
    for (const size of STANDARD_SIZES.filter(({ spanTeeth }) => spanTeeth)) {
      const computed = spanMeasure(geometryOf(size), size.spanTeeth!).sizeAt(dec(-0.05));
      const modelled = modelledSpan(size.module, size.teeth, thicknessOf(size) - 0.05, size.spanTeeth!);
      expect(computed.toNumber()).toBeCloseTo(modelled, 6);
    }
  });

  it('rounds a W of exactly 13.3125 and 28.3125 up, as the standard prints them', () => {
    const span = (diameter, z, teeth) => spanMeasure(splineGeometry(dec(diameter), dec(1.25), z), teeth);
    expect([span(28, 21, 4), span(58, 45, 8)].map(({ nominal }) => nominal.toFixed())).toEqual([
      '13.313',
      '28.313',
    ]);
  });

  it('a size converts back to its deviation, and K is the slope of M', () => {
    fc.assert(
      fc.property(anySize, anySide, anyDeviation, (size, side, deviation) => {
        const measure = rollerMeasure(geometryOf(size), side, dec(size.rollers[side]));
        expect(measure.deviationAt(measure.sizeAt(dec(deviation)))!.toNumber()).toBeCloseTo(deviation, 12);
        const slope = measure
          .sizeAt(dec(1e-7))
          .minus(measure.sizeAt(dec(0)))
          .div(1e-7);
        expect(slope.minus(measure.coefficient).abs().toNumber()).toBeLessThan(0.00501);
      }),
      { seed: 6033, numRuns: 100 },
    );
  });
});

describe('the inverse involute', () => {
  it('inverts tan α − α from 1° to 85°', () => {
    for (let degrees = 1; degrees <= 85; degrees++) {
      const angle = dec(degrees).times(Math.PI).div(180);
      const tangent = tangentOfInvolute(angle.tan().minus(angle));
      expect(tangent.minus(angle.tan()).abs().toNumber()).toBeLessThan(1e-18);
    }
  });

  it.each([0, -0.1, NaN])('throws for %s, and gives no angle that has not converged', (value) => {
    expect(() => estimateInvoluteAngle(value)).toThrow(RangeError);
  });
});
