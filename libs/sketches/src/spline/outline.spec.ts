import { memberOf, readSpline } from '@gearcheck/tolerance/spline';
import { polar, rollerAngles, steps } from '../polar';
import { outline } from './outline';

describe('the sketch of a spline', () => {
  // The rollers and M are those that GOST 6033-80 prints.
  it.each([
    ['120×3×9H/8f', 'shaft', 'flat', 6, 126.095],
    ['120×3×9H/8f', 'hub', 'round', 5.25, 109.111],
    ['9×0,6×9H/9g', 'shaft', 'round', 1.5, 10.795],
    ['9×0,6×9H/9g', 'hub', 'flat', 1, 6.909],
    // Calculated apart, for the basic thickness.
    ['EXT 24z × 2.5m × 45 × 5h', 'shaft', undefined, 6, 70.411],
    ['INT 25z × 1m × 37.5 × 5H', 'hub', undefined, 1.9, 21.933],
    ['W 120×3×19 (38)×8f', 'shaft', undefined, 6, 125.685],
  ])('of %s draws a %s (root: %s) that both rollers just touch', (designation, side, root, roller, size) => {
    const spline = readSpline({ family: 'spline', designation, ...(root && { root }) });
    const member = memberOf(spline, side);
    const z = spline.geometry.spaces;
    const angles = rollerAngles(z);
    const points = outline(spline, member, steps(angles[0], angles[0] + 2 * Math.PI, z), 100);
    const centres = (size + (side === 'hub' ? roller : -roller)) / Math.cos(angles[0]);
    for (const [cx, cy] of angles.map((angle) => polar(centres, angle))) {
      const nearest = points.reduce((least, [x, y]) => Math.min(least, Math.hypot(x - cx, y - cy)), Infinity);
      expect(nearest).toBeCloseTo(roller / 2, 2);
    }
  });
});
