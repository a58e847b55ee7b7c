import { adviseOn, isImplausible, judgePiece, leaveStock, matingKey, planFor } from '../..';
import { standardSizes } from '../tables/straight';

const JOINT = 'd-8×36H7/f7×40H12/a11×7H9/f9';
const specOf = (designation, options = {}) => ({ family: 'spline', designation, ...options });
const checksOf = (designation, member, options = {}) =>
  planFor(specOf(designation, options)).members[member]!.characteristics;
const limitsOf = (designation, member, options = {}) =>
  Object.fromEntries(
    checksOf(designation, member, options).map(({ key, lower, upper }) => [key, [lower, upper]]),
  );
const warningsOf = (designation) => planFor(designation).warnings.map(({ code }) => code);
const verdictOf = (checks, readings) =>
  judgePiece(
    checks,
    Object.fromEntries(Object.entries(readings).map(([key, value]) => [key, [value as string]])),
  ).verdict;

describe('limits', () => {
  // Worked out from the tables of ISO 286-2.
  it.each([
    [JOINT, 'hub', ['36.000', '36.025'], ['40.000', '40.250'], ['7.000', '7.036']],
    [JOINT, 'shaft', ['35.950', '35.975'], ['39.530', '39.690'], ['6.951', '6.987']],
    ['D-8×36×40H7/h7×7F10/h9', 'hub', ['36.000', '36.160'], ['40.000', '40.025'], ['7.013', '7.071']],
    ['D-8×36×40H7/h7×7F10/h9', 'shaft', ['34.500', null], ['39.975', '40.000'], ['6.964', '7.000']],
    ['b-8×36×40H12/a11×7D9/f8', 'hub', ['36.000', '36.160'], ['40.000', '40.250'], ['7.040', '7.076']],
    ['b-8×36×40H12/a11×7D9/f8', 'shaft', ['34.500', null], ['39.530', '39.690'], ['6.965', '6.987']],
    ['6×23f7×26a11×6d10', 'shaft', ['22.959', '22.980'], ['25.570', '25.700'], ['5.922', '5.970']],
    ['d-10×112g6×125a11×18k7', 'shaft', ['111.966', '111.988'], ['124.290', '124.540'], ['18.001', '18.019']],
    ['d-8×36D9×40H10×7H9', 'hub', ['36.080', '36.142'], ['40.000', '40.100'], ['7.000', '7.036']],
  ])('of %s, %s', (designation, member, minorDiameter, majorDiameter, width) => {
    expect(limitsOf(designation, member)).toMatchObject({ minorDiameter, majorDiameter, width });
    expect(checksOf(designation, member).every(({ basis }) => basis === 'standard')).toBe(true);
  });

  // As RoyMech publishes them for ISO 14.
  it.each([
    ['6×11×14', '3', '0.010'],
    ['6×13×16', '3.5', '0.012'],
    ['8×36×40', '7', '0.015'],
    ['10×112×125', '18', '0.018'],
  ])('of symmetry for %s', (size, b, symmetry) => {
    expect(planFor(`${size} ISO 14`).geometry.b).toBe(b);
    expect(limitsOf(`${size} ISO 14`, 'shaft').symmetry).toEqual([null, symmetry]);
  });

  it('of all 53 sizes, under each centring', () => {
    const count = (name) => standardSizes().filter(({ series }) => series === name).length;
    expect(['light', 'medium', 'heavy'].map(count)).toEqual([15, 20, 18]);
    for (const { z, d, D, b, d1 } of standardSizes()) {
      const symmetry = b.lte(3) ? '0.010' : b.lte(6) ? '0.012' : b.lte(10) ? '0.015' : '0.018';
      const onMinor = `d-${z}×${d}H7/f7×${D}H12/a11×${b}D9/f9`;
      const others = [`D-${z}×${d}×${D}H7/f7×${b}F8/f7`, `b-${z}×${d}×${D}H12/a11×${b}D9/f8`];
      expect([onMinor, ...others].flatMap(warningsOf)).toEqual([]);
      expect(limitsOf(onMinor, 'hub').symmetry).toEqual([null, symmetry]);
      expect(d1.lt(d) && d.minus(d1).lt(D.minus(d))).toBe(true);
      for (const text of others) expect(limitsOf(text, 'shaft').minorDiameter).toEqual([d1.toFixed(3), null]);
    }
  });

  it('give the joint its clearances', () => {
    expect(planFor(JOINT).geometry).toMatchObject({
      minorClearanceMin: '0.025',
      minorClearanceMax: '0.075',
      majorClearanceMin: '0.310',
      clearanceMin: '0.013',
      clearanceMax: '0.085',
    });
  });

  it('are only suggested for a field that the drawing leaves open', () => {
    const bases = (text, member, options = {}) =>
      checksOf(text, member, options)
        .slice(0, 3)
        .map(({ basis }) => basis)
        .join(' ');
    expect(bases('d-8×36H7×40×7H9', 'hub')).toBe('standard suggested standard');
    expect(bases('8×36×40 ISO 14', 'hub')).toBe('standard standard suggested');
    expect(bases('8×36×40 ISO 14', 'shaft')).toBe('suggested standard suggested');
    expect(bases('8×36×40 ISO 14', 'shaft', { fit: 'close' })).toBe('standard standard standard');
    expect(limitsOf('8×36×40 ISO 14', 'shaft', { fit: 'close' }).minorDiameter).toEqual(['35.966', '35.991']);
    expect(limitsOf('8×36×40 ISO 14', 'hub', { hardened: true }).width).toEqual(['7.000', '7.090']);
    expect(bases('D-8×37×41f7×7f8', 'shaft')).toBe('missing standard standard');
    expect(() => planFor(specOf(JOINT, { fit: 'close' }))).toThrow('straight.idleChoice');
  });

  it.each([
    ['F8', '0.030', 'standard'],
    ['F10', '0.050', 'standard'],
    ['H11', null, 'missing'],
  ])('of parallelism for a width of %s under a short gauge', (field, upper, basis) => {
    const check = checksOf(`d-8×36H7×40H12×7${field}`, 'hub', { shortGauge: true }).at(-1);
    expect(check).toMatchObject({ key: 'parallelism', required: true, upper, basis });
  });
});

describe('methods', () => {
  const sizes = { minorDiameter: '35.96', majorDiameter: '39.6', width: '6.97' };

  it('judges both limits by default, with the symmetry or the gauge for position', () => {
    const checks = checksOf(JOINT, 'shaft');
    expect(verdictOf(checks, sizes)).toBe('incomplete');
    expect(verdictOf(checks, { ...sizes, symmetry: '0.015' })).toBe('pass');
    expect(verdictOf(checks, { ...sizes, goGauge: 'pass' })).toBe('pass');
    expect(verdictOf(checks, { ...sizes, goGauge: 'fail', symmetry: '0.01' })).toBe('fail');
    expect(verdictOf(checks, { ...sizes, goGauge: 'pass', width: '6.988' })).toBe('fail');
  });

  it('leaves the limit of most metal to the composite gauge, as appendix 2 does', () => {
    const method = 'gauge-and-rollers';
    const checks = checksOf(JOINT, 'shaft', { method });
    expect(verdictOf(checks, sizes)).toBe('incomplete');
    expect(verdictOf(checks, { ...sizes, goGauge: 'pass', width: '6.988' })).toBe('pass');
    expect(verdictOf(checks, { ...sizes, goGauge: 'pass', width: '6.950' })).toBe('fail');
    expect(limitsOf(JOINT, 'hub', { method }).width).toEqual([null, '7.036']);
  });

  it('asks about a root above d, which only the gauge would refuse', () => {
    const [root] = checksOf('D-8×36×40f7×7f8', 'shaft');
    expect(['35.9', '36.1'].map((reading) => isImplausible(root!, reading))).toEqual([false, true]);
  });

  it('has a NO-GO gauge for each size with a field', () => {
    expect(Object.keys(limitsOf('D-8×36×40f7×7f8', 'shaft', { method: 'gauges' }))).toEqual([
      'goGauge',
      'minorDiameter',
      'majorNoGoGauge',
      'widthNoGoGauge',
    ]);
  });
});

it.each([
  ['d-8×36H7/e8×40H12/a11×7D9/f8', ['straight.unlistedFit']],
  ['D-8×36×40H8/h7×7F10/h9', []],
  ['b-8×36×40H12/a11×7D9/h8', []],
  ['d-8×36k6×40a11×7f9', ['straight.unlistedField']],
  ['D-8×36a11×40f7×7f8', ['straight.fieldOnRoot']],
  ['D-8×36H7×40H11×7F8', ['straight.centringDoubted', 'straight.unlistedField']],
  ['d-8×36f7×40a11×8f9', ['straight.otherWidth']],
  ['d-8×37f7×41a11×7f9', ['straight.nonStandardSize']],
  ['10×16×20 ISO 14', ['straight.outsideIso']],
])('warns about %s', (designation, codes) => {
  expect(warningsOf(designation)).toEqual(codes);
});

it('leaves stock on the sides alone', () => {
  const stocked = (member, stock) =>
    checksOf(JOINT, member).map((check) => leaveStock(specOf(JOINT), member, check, stock));
  const [minor, , width, symmetry, gauge] = stocked('shaft', '0.1');
  expect(width).toMatchObject({ lower: '7.151', upper: '7.187', excessMetal: 'over' });
  expect([minor!.stock, symmetry!.stock, gauge!.setup]).toEqual([
    undefined,
    undefined,
    { stockGauge: '0.1' },
  ]);
  expect(stocked('hub', '0.1')[2]).toMatchObject({ lower: '6.800', upper: '6.836', excessMetal: 'under' });
  expect(() => stocked('hub', '2')).toThrow('stock.tooMuch');
});

describe('advice', () => {
  const piece = (id, designation, member, values) => ({
    id,
    spec: specOf(designation),
    member,
    readings: Object.entries(values).map(([key, value]) => ({ key, values: [value as string], setup: {} })),
  });
  const hub = (id, values = {}) =>
    piece(id, 'd-8×36H7×40H12×7H9', 'hub', {
      minorDiameter: '36.01',
      majorDiameter: '40.1',
      width: '7.03',
      ...values,
    });
  const wide = { minorDiameter: '35.96', majorDiameter: '39.6', width: '6.995' };

  it('pairs members of one size and centring', () => {
    const keys = [JOINT, 'd-8×36H8×40H10×7D9', 'D-8×36×40H7×7F8'].map((text) => matingKey(specOf(text)));
    expect([keys[0] === keys[1], keys[0] === keys[2]]).toEqual([true, false]);
  });

  it('names the fields and the hubs that a shaft with wide splines would suit', () => {
    const { notes, mates, tried } = adviseOn(piece('shaft', JOINT, 'shaft', wide), [
      hub('roomy'),
      hub('tight', { width: '7.005' }),
      hub('askew', { symmetry: '0.03' }),
      piece('involute', '50×2×9H', 'hub', {}),
    ]);
    expect(notes[1]!.params).toEqual({ element: 'b', fields: 'h6, h7, h8, h9, h10, js7' });
    expect(mates.map(({ id }) => id)).toEqual(['roomy']);
    expect(tried).toEqual(expect.arrayContaining(['roomy', 'tight']));
    expect(
      adviseOn(piece('shaft', JOINT, 'shaft', { ...wide, goGauge: 'fail' }), [hub('roomy')]).mates,
    ).toEqual([]);
  });
});
