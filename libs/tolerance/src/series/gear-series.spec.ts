import fc from 'fast-check';
import { refusal } from '../../test/support';
import { dec, judgePiece, measured } from '../core';
import { publishedCases } from '../cylindrical/test/published';
import { reduceSeries } from '.';

const check = (method, fields = {}, rule = {}) =>
  measured({ key: 'k', basis: 'drawing', source: { code: 'x' }, series: { method, ...rule }, ...fields });
const inMm = (microns: number[]) => microns.map((value) => (value / 1000).toFixed(7));
const microns = (characteristic, raw) => dec(reduceSeries(characteristic, raw).value).times(1000);

const range = (from, to, over) => ({
  evaluationFrom: `${from}`,
  evaluationTo: `${to}`,
  slopeLength: `${over}`,
});
const traced = (xs: number[], deviation: (x: number) => number) => ({
  at: xs.map((x) => x.toFixed(6)),
  values: inMm(xs.map(deviation)),
});
const steps = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
const deviations = (setup, raw) =>
  ['traceTotal', 'traceForm', 'traceSlope'].map((method) =>
    microns(check(method, { setup }), raw).toNumber(),
  );

it.each(publishedCases<any>('pitch'))('reproduces the pitch and runout of $id', ({ inputs, published }) => {
  let position = 3;
  const mean = inputs.readings.reduce((a, b) => a + b) / inputs.readings.length;
  const indexed = { values: inMm(inputs.readings.map((pitch) => (position += pitch - mean))), indexed: true };
  const fields = { lower: '-1', upper: '1', setup: { arcPitches: '7' } };
  const size = (method, raw) => microns(check(method, fields), raw).abs().toFixed(1);
  for (const raw of [{ values: inMm(inputs.readings) }, indexed])
    expect({
      fp: size('singlePitch', raw),
      Fp: size('cumulativePitch', raw),
      fu: size('adjacentPitch', raw),
      Fpk: size('pitchesOverArc', raw),
      Fr: size('runout', { values: inMm(inputs.radial) }),
    }).toEqual(published);
});

it.each(publishedCases<any>('trace'))('reproduces the trace $id', ({ inputs, published }) => {
  const xs = steps(0, inputs.length, inputs.values.length - 1).filter((_, i) => inputs.values[i] !== null);
  const raw = { at: xs.map((x) => x.toFixed(6)), values: inMm(inputs.values.filter((y) => y !== null)) };
  const [total, form, slopeSize] = deviations(range(inputs.start, inputs.end, inputs.slope_over), raw).map(
    (value) => Math.abs(value).toFixed(1),
  );
  expect({ total, form, slopeSize }).toEqual(published);
});

it('takes the variation and the mean of three or more spans', () => {
  const values = ['65.02', '65.00', '65.01', '65.04'];
  expect(reduceSeries(check('variation'), { values }).value).toBe('0.04');
  expect(reduceSeries(check('mean'), { values }).value).toBe('65.0175');
  expect(refusal(() => reduceSeries(check('variation'), { values: ['1', '1'] })).code).toBe('series.tooFew');
  expect(refusal(() => reduceSeries(check('mean'), { values, indexed: true })).code).toBe(
    'series.notIndexed',
  );
});

it('parts a symmetric crown from a tilt, whichever way the probe ran', () => {
  fc.assert(
    fc.property(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 20 }), (tilt, crown) => {
      const flank = (x) => 7 + (tilt * x) / 10 - crown * ((x - 10) / 9) ** 2;
      const forth = deviations(range(1, 19, 20), traced(steps(0, 20, 200), flank));
      expect(forth.slice(1)).toEqual([crown, 2 * tilt]);
      expect(deviations(range(1, 19, 20), traced(steps(20, 0, 200), flank))).toEqual(forth);
    }),
    { seed: 17, numRuns: 20 },
  );
});

it("turns the slope's sign where the tip is at the lesser roll length", () => {
  expect(
    deviations(
      range(19, 1, 20),
      traced(steps(0, 20, 20), (x) => x),
    ),
  ).toEqual([18, 0, -20]);
});

it('notes extra material beyond the range, and does not count it', () => {
  const total = check('traceTotal', { setup: range(1, 19, 20) }, { trace: 'profile' });
  const withStep = (where) =>
    reduceSeries(
      total,
      traced(steps(0, 20, 200), (x) => (where(x) ? 6 : 0)),
    );
  expect(withStep((x) => x > 19.5)).toMatchObject({
    value: '0.0000',
    trace: { notes: [{ code: 'trace.extraMaterial', params: { microns: '6.0' } }] },
  });
  expect(withStep((x) => x < 0.5).trace?.notes).toEqual([]);
});

it('never rounds a trace into tolerance', () => {
  const total = check('traceTotal', { upper: '0.009', setup: range(1, 19, 20) });
  const spike = (height) =>
    reduceSeries(
      total,
      traced(steps(0, 20, 20), (x) => (x === 5 ? height : 0) + 0.1),
    );
  expect([spike(9).value, spike(9.01).value]).toEqual(['0.0090', '0.0091']);
});

it('does not fail a slope at its limit for the rounding of its points', () => {
  const xs = steps(0, 44, 9999);
  const raw = { at: xs.map((x) => x.toFixed(4)), values: xs.map((x) => (x / 4400).toFixed(6)) };
  const slope = check('traceSlope', { lower: '-0.010', upper: '0.010', setup: range(2.2, 41.8, 44) });
  expect(reduceSeries(slope, raw).value).toBe('0.0100');
});

it.each([
  ['trace.short', traced(steps(0, 18, 90), Math.sin)],
  ['trace.short', traced(steps(-10, 10, 90), Math.sin)],
  ['trace.tooFew', traced(steps(0, 20, 5), Math.sin)],
  ['trace.tooFew', { at: [], values: [] }],
  ['trace.gap', traced([...steps(0, 6, 30), ...steps(12, 20, 30)], Math.sin)],
  ['trace.turnsBack', traced([...steps(0, 20, 30), ...steps(0, 20, 30)], Math.sin)],
  ['trace.tooFlat', traced(steps(0, 20, 90), (x) => x / 1000)],
  ['trace.noPositions', { values: ['1', '2'] }],
])('refuses with %s', (code, raw) => {
  expect(refusal(() => deviations(range(1, 19, 20), raw)).code).toBe(code);
});

it('names the finest class that every reading meets', () => {
  const classes = [
    { name: '5', limit: '0.006' },
    { name: '6', limit: '0.0085' },
  ];
  const reached = (...k) =>
    judgePiece([check('mean', { upper: '1', classes })], { k }).results[0]?.classReached;
  expect([reached('0.006'), reached('0.001', '-0.0061'), reached('0.0086'), reached()]).toEqual([
    '5',
    '6',
    null,
    undefined,
  ]);
});
