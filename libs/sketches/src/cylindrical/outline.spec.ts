import { planFor } from '@gearcheck/tolerance';
import { rollerCentre } from '@gearcheck/tolerance/cylindrical';
import { outline, shapeOf, spanContact } from './outline';

const GEAR = { family: 'cylindrical', m: 3, z: 41, x: 0.3, b: 30 };

describe.each([false, true])('the sketch, with internal %s', (internal) => {
  const spec = { ...GEAR, internal };
  const gear = shapeOf(planFor(spec).geometry, internal);
  const pitch = (2 * Math.PI) / gear.z;

  it('has flanks that the ball touches', () => {
    const centre = Number(rollerCentre(spec, 5)) / 2;
    const points = outline(gear, internal ? [0] : [-pitch / 2, pitch / 2], 500);
    expect(Math.min(...points.map(([x, y]) => Math.hypot(x, y - centre)))).toBeCloseTo(2.5, 3);
  });

  it('has flanks that the anvils touch', () => {
    // 3 cos 20° (4.5 π + 0.6 tan 20° + 41 inv 20°)
    const span = 42.1921;
    expect(2 * spanContact(gear, 5)[0]).toBeCloseTo(span, 3);
    expect(
      2 *
        Math.max(
          ...outline(gear, [2 * pitch], 500)
            .slice(503)
            .map(([x]) => x),
        ),
    ).toBeCloseTo(span, 3);
  });
});
