import { failuresOf } from '@gearcheck/standing';
import { measured, message } from '@gearcheck/tolerance/core';
import { entryRow } from '../../../shared/readings/entry-row';
import { addressing } from './addressing';
import { lotPieces } from './lot-pieces';
import { queuedTyping } from './queued-typing';
import { checksAllOf, foresee, submissionOf } from './submission';
import { wantedKeys } from './wanted';

const characteristic = (key, fields) =>
  measured({ key, basis: 'drawing', source: message('source.drawing'), ...fields });
const BORE = characteristic('bore', { lower: '40.000', upper: '40.025', positions: 3, guardBand: '0.002' });
const TIP = characteristic('tip', { lower: '49.4', upper: '49.6', required: false });
const PLAN = [BORE, TIP];
const GOOD = { bore: ['40.01', '40.011', '40.012'] };
const NOW = '2026-03-02T10:00:00.000Z';

const rowsOf = (texts, open?, bench = {}) =>
  PLAN.map((item) => entryRow(item, bench[item.key], { texts: texts[item.key] ?? [] }, open));

function queued(id, serial, texts, known?, bench?): any {
  const open = known?.unfinished ? known.open : undefined;
  const particulars = { lotId: 'lot', measuredAt: NOW, ...addressing(serial, known, open) };
  return { id, ...submissionOf(rowsOf(texts, open, bench), particulars, known?.history) };
}
const knownFrom = (...waiting) => lotPieces(PLAN, undefined, [], waiting);
const after = (history, texts) =>
  foresee(PLAN, submissionOf(rowsOf(texts), { lotId: 'lot', piece: 'A-1' }, history), NOW);

it('finishes a queued piece at the position that it lacks, with no server', () => {
  const first = queued('r1', 'A-1', { bore: [null, '40,002', '40.003'] });
  expect(first.request.readings).toEqual({ bore: ['', '40.002', '40.003'] });
  const [known] = knownFrom(first);
  expect(rowsOf({}, known.open)[0].earlier).toEqual(['', '40.002', '40.003']);

  const second = queued('r2', 'а-1', { bore: ['40.003'] }, known);
  expect(second.request).toMatchObject({
    piece: 'A-1',
    continues: 'r1',
    readings: { bore: ['40.003', '', ''] },
  });
  expect(knownFrom(first, second).map(({ state }) => state)).toEqual(['good']);
  expect(knownFrom({ ...first, refusal: { code: 'lot.full' } }, second)).toEqual([]);
});

it('keeps the limits of another set-up, and narrows them by the guard band once', () => {
  const other = { ...BORE, lower: '41.000', upper: '41.025', setup: { rollerDiameter: '4.5' } };
  const bench = { bore: { adjusted: { setup: other.setup, characteristic: other } } };
  const [known] = knownFrom(queued('r1', 'A-1', { bore: ['41.002'] }, undefined, bench));
  const verdictOf = (last) =>
    foresee(PLAN, queued('r2', 'A-1', { bore: [null, '41.01', last] }, known), NOW).verdict;
  expect([verdictOf('41.023'), verdictOf('41.024')]).toEqual(['pass', 'fail']);
});

it('shows no pass for a failed piece until it is reworked and the failed size is measured', () => {
  const { history } = after(undefined, { ...GOOD, tip: ['49.9'] });
  expect(after(history, GOOD)).toMatchObject({ record: { verdict: 'pass' }, verdict: 'fail' });

  const rework = { nonconformanceId: 'n', kind: 'rework', seen: failuresOf(history), extent: 1 };
  const reworked = { ...history, decisions: [rework] };
  expect([after(reworked, GOOD).verdict, after(reworked, { ...GOOD, tip: ['49.5'] }).verdict]).toEqual([
    'incomplete',
    'pass',
  ]);
  expect([wantedKeys(rowsOf(GOOD)), wantedKeys(rowsOf(GOOD), ['tip'])]).toEqual([[], ['tip']]);
});

it('puts a continuation queued by release 0.1.0 after the readings that it continued', () => {
  const released: any = {
    request: { lotId: 'lot', piece: 'A-1', continues: 'r1', readings: { bore: ['40.012'] } },
    readings: { bore: { values: ['40.01', '40.012'], terms: BORE } },
  };
  expect(queuedTyping(BORE, released, String).typing?.texts).toEqual([null, '40.012']);
});

it('does not fit a request to a plan that lacks the characteristic of one of its series', () => {
  const request = { lotId: '', readings: { bore: ['20.01'] }, series: { runout: { values: ['0', '0.01'] } } };
  expect(checksAllOf([{ key: 'bore' }], request)).toBe(false);
  expect(checksAllOf([{ key: 'bore' }, { key: 'runout' }], request)).toBe(true);
});
