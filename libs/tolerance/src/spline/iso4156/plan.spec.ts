import fc from 'fast-check';
import { canJudge, judgePiece, type Plan, planFor } from '../..';

const EXAMPLE = 'EXT 24z × 2.5m × 30R × 5f';

const plan = (designation: string, options = {}) => planFor({ family: 'spline', designation, ...options });
const only = ({ members }: Plan) => Object.values(members)[0]!;
const check = (planned: Plan, key: string) => {
  const { characteristics, offered = [] } = only(planned);
  return [...characteristics, ...offered].find((item) => item.key === key)!;
};

function figures(planned: Plan): Record<string, unknown> {
  const { parameters = [] } = only(planned);
  const rows = Object.fromEntries(
    parameters.map(({ label, value }) => [label.code.split('.').at(-1), value]),
  );
  const ends = (name: string) => {
    const { lower, upper } = check(planned, `${name}Diameter`);
    return { [`${name}Min`]: lower, [`${name}Max`]: upper };
  };
  return {
    ...rows,
    ...ends('tip'),
    ...ends('root'),
    ...ends('form'),
    db: planned.geometry.db,
    total: Number(rows.total) * 1000,
    allowance: Number(rows.allowance) * 1000,
    Fp: Number(check(planned, 'cumulativePitch').upper) * 1000,
    Falpha: Number(check(planned, 'profileTotal').upper) * 1000,
    pin: check(planned, planned.members.hub ? 'sizeBetweenRollers' : 'sizeOverRollers').setup.rollerDiameter,
  };
}

describe('ISO 4156', () => {
  // ISO 4156-1:2005 annex A, table 7 of GB/T 3478.1-2008 and ISO 4156-2:2021, as others quote them.
  it.each([
    [
      'INT 25z × 1m × 30P × 5H',
      {},
      'db 21.6506 rootMax 26.74 formMin 26.20 tipMin 24.09 actualMax 1.626 effectiveMax 1.603 actualMin 1.593 effectiveMin 1.571',
    ],
    [
      'INT 25z × 1m × 30R × 7H',
      { length: 25 },
      'rootMax 27.04 formMin 26.20 tipMin 24.09 actualMax 1.708 effectiveMax 1.660 actualMin 1.620 effectiveMin 1.571',
    ],
    [
      'EXT 25z × 1m × 30P × 4h',
      {},
      'tipMax 26.00 formMax 23.89 rootMin 23.26 effectiveMax 1.571 actualMax 1.555 effectiveMin 1.552 actualMin 1.536',
    ],
    [
      'EXT 25z × 1m × 30P × 5js',
      {},
      'tipMax 26.00 formMax 23.93 rootMin 23.31 effectiveMax 1.599 actualMax 1.576 effectiveMin 1.566 actualMin 1.544',
    ],
    ['INT 10z × 0.25m × 45 × 4H', {}, 'total 19 allowance 10 Fp 11 Falpha 10'],
    ['INT 10z × 0.25m × 45 × 5H', {}, 'total 31 allowance 14 Fp 16 Falpha 17'],
    ['INT 10z × 0.25m × 45 × 6H', {}, 'total 48 allowance 21 Fp 22 Falpha 26'],
    ['INT 10z × 0.25m × 45 × 7H', {}, 'total 77 allowance 32 Fp 32 Falpha 42'],
    ['EXT 10z × 0.5m × 30R × 5h', {}, 'db 4.330 tipMax 5.50 pin 1.06'],
  ])('reproduces the published figures of %s', (designation, options, published) => {
    const found = figures(plan(designation, options));
    for (const [, name = '', value = ''] of published.matchAll(/(\w+) (\S+)/g)) {
      const places = value.split('.')[1]?.length ?? 0;
      const off = Math.abs(Number(found[name]) - Number(value)) * 10 ** places;
      expect([name, off <= 0.5001 ? value : found[name]]).toEqual([name, value]);
    }
  });

  it('plans the independently worked shaft', () => {
    const planned = plan(EXAMPLE);
    expect(figures(planned)).toMatchObject({ actualMin: '3.822', actualMax: '3.867', effectiveMax: '3.897' });
    expect(figures(planned).total).toBeCloseTo(74.8, 1);
    expect(figures(planned).allowance).toBeCloseTo(30.5, 1);
    expect(check(planned, 'sizeOverRollers')).toMatchObject({
      lower: '67.135',
      upper: '67.204',
      basis: 'standard',
      setup: { rollerDiameter: '4.75' },
    });
    expect(figures(planned).edition).toMatchObject({ code: 'iso4156.edition' });
    expect(planned.warnings).toEqual([]);
  });

  // Worked apart from this code, by bisection of the involute.
  it.each([
    ['EXT 24z × 2.5m × 30R × 5f', {}, 'span', '33.310', '33.348'],
    ['EXT 24z × 2.5m × 30R × 5f', { shaftRoller: 5 }, 'sizeOverRollers', '67.833', '67.901'],
    ['INT 25z × 1m × 30P × 5H', {}, 'sizeBetweenRollers', '22.261', '22.324'],
    ['INT 31z × 2m × 37.5 × 6H', { hubRoller: 4 }, 'sizeBetweenRollers', '55.412', '55.508'],
    ['EXT 31z × 2m × 37.5 × 6k', {}, 'sizeOverRollers', '68.954', '69.038'],
    ['EXT 40z × 1m × 45 × 7d', {}, 'sizeOverRollers', '43.872', '43.962'],
    // The tips: IT12, IT11 and IT10 of ISO 286.
    ['EXT 24z × 2.5m × 30R × 5f', {}, 'tipDiameter', '62.148', '62.448'],
    ['INT 25z × 1m × 30P × 5H', {}, 'tipDiameter', '24.091', '24.221'],
    ['EXT 20z × 0.75m × 45 × 5h', {}, 'tipDiameter', '15.530', '15.600'],
    ['EXT 70z × 8m × 30P × 6e', {}, 'sizeOverRollers', '582.466', '582.640'],
  ])('gives the limits of %s with %j', (designation, options, key, lower, upper) => {
    expect(check(plan(designation, options), key)).toMatchObject({ lower, upper, basis: 'standard' });
  });

  it('judges a piece with no limit of runout, which it only offers', () => {
    const planned = plan(EXAMPLE);
    const { characteristics } = only(planned);
    expect(characteristics.filter((item) => !canJudge(item) || item.key === 'runout')).toEqual([]);
    expect(check(planned, 'runout')).toMatchObject({ basis: 'missing', upper: null });
    const verdict = (last: string) =>
      judgePiece(characteristics, { sizeOverRollers: ['67.135', '67.204', last] }).verdict;
    expect(['67.17', '67.134', '67.205'].map(verdict)).toEqual(['pass', 'fail', 'fail']);
  });

  it.each([
    ['EXT 24z × 2.5m × 30R × 5k', ['tipDiameter']],
    ['EXT 24z × 0.8m × 30R × 5h', ['tipDiameter']],
    ['EXT 12z × 0.25m × 45 × 5f', ['sizeOverRollers', 'span', 'tipDiameter', 'rootDiameter']],
    ['EXT 12z × 0.25m × 45 × 5h', []],
    ['EXT 13z × 0.25m × 45 × 5f', []],
  ])('only suggests what one source says of %s', (designation, keys) => {
    const { characteristics } = only(plan(designation));
    const planned = characteristics.map(({ key }) => key);
    expect(characteristics.filter((item) => !canJudge(item)).map(({ key }) => key)).toEqual(
      keys.filter((key) => key !== 'span' || planned.includes(key)),
    );
  });

  it('refuses a length whose lead error would take the whole tolerance', () => {
    expect(() => plan('EXT 10z × 0.5m × 30R × 4h', { length: 2000 })).toThrow('iso4156.tooLong');
  });

  it.each(['EXT 24z × 2.6m × 30R × 5f', 'EXT 24z × 3m × 45 × 5f'])(
    'warns of the module in %s',
    (designation) => {
      expect(plan(designation).warnings.map(({ code }) => code)).toContain('iso4156.unusualModule');
    },
  );

  it('plans any size, with ordered limits and the designation that reads back', () => {
    const joints = fc.tuple(
      fc.oneof(fc.integer({ min: 6, max: 14 }), fc.integer({ min: 6, max: 100 })),
      fc.constantFrom<number>(0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6, 8, 10),
      fc.constantFrom<string>('30P', '30R', '37.5', '45'),
      fc.integer({ min: 4, max: 7 }),
      fc.integer({ min: 4, max: 7 }),
      fc.constantFrom<string>('d', 'e', 'f', 'h', 'js', 'k'),
    );
    fc.assert(
      fc.property(joints, ([z, m, profile, hub, shaft, letter]) => {
        fc.pre(profile === '45' ? m <= 2.5 : m >= 0.5);
        const designation = `INT/EXT ${z}z × ${m}m × ${profile} × ${hub}H/${shaft}${letter} ISO 4156`;
        const planned = plan(designation);
        expect(planned.designation).toBe(designation);
        const checks = Object.values(planned.members).flatMap(({ characteristics }) => characteristics);
        expect(
          checks.filter(({ lower, upper }) => !(0 < Number(lower) && Number(lower) < Number(upper))),
        ).toEqual([]);
      }),
      { seed: 4156, numRuns: 120, examples: [[[6, 0.25, '45', 4, 7, 'd']]] },
    );
  });
});
