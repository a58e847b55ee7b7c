import { measured, message } from '@gearcheck/tolerance/core';
import fc from 'fast-check';
import { entryRow } from '../../../shared/readings/entry-row';
import { firstVerdict } from './first-verdict';
import { foresee, submissionOf } from './submission';

const characteristic = (key, fields) =>
  measured({
    key,
    basis: 'drawing',
    source: message('source.drawing'),
    lower: '40.000',
    upper: '40.025',
    ...fields,
  });
const PLAN = [
  characteristic('bore', { positions: 2, guardBand: '0.002' }),
  characteristic('m', { group: 'thickness' }),
  characteristic('w', { group: 'thickness' }),
  characteristic('tip', { required: false }),
];
const GOOD = { bore: ['40.01', '40,023'], w: ['40.025'] };

const rowsOf = (texts, bench = {}, kept: string[] = []) =>
  PLAN.map((item) => entryRow(item, bench[item.key], { texts: texts[item.key] ?? [], kept }));

it.each([
  ['nothing', {}, 'incomplete'],
  ['one of two alternatives', GOOD, 'pass'],
  ['a blank position', { ...GOOD, bore: [null, '40.01'] }, 'incomplete'],
  ['a text that is no number', { ...GOOD, w: ['40.'] }, 'incomplete'],
  ['a slip that nobody has kept', { ...GOOD, w: ['400.1'] }, 'incomplete'],
  ['a reading in the guard band', { bore: ['40.024'] }, 'fail'],
  ['an optional size that is out', { ...GOOD, tip: ['40.0251'] }, 'fail'],
])('judges a new piece with %s', (_, texts, verdict) => {
  expect(firstVerdict(PLAN, rowsOf(texts))).toBe(verdict);
});

it("agrees with the server's rules on whatever is typed", () => {
  const text = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom('40.01', '40,020') },
    { weight: 3, arbitrary: fc.constantFrom(null, '', ' ', '40.', '400.1', '40.001', '39.999', '40.03') },
  );
  const texts = fc.record(
    Object.fromEntries(
      PLAN.map(({ key, positions }) => [
        key,
        fc.array(text, { minLength: positions, maxLength: positions + 1 }),
      ]),
    ),
  );
  // A set-up that the bench kept from another operation, where the size was optional.
  const other = {
    ...PLAN[0],
    lower: '40.005',
    upper: '40.035',
    required: false,
    setup: { rollerDiameter: '4.5' },
  };
  const bench = fc.constantFrom({}, { bore: { adjusted: { setup: other.setup, characteristic: other } } });
  const seen = new Set();
  const property = fc.property(texts, bench, fc.subarray(['400.1']), (typed, settings, kept) => {
    const rows = rowsOf(typed, settings, kept);
    const { verdict } = foresee(PLAN, submissionOf(rows, { lotId: 'lot' }), '2026-03-02T10:00:00.000Z');
    seen.add(verdict);
    expect(firstVerdict(PLAN, rows)).toBe(verdict);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(seen.size).toBe(3);
});
