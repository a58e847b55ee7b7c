import { meantAmong } from './assembly';

const row = (id, operation, { lot = {}, ...more }: any = {}) => ({
  id,
  serial: 'P-1',
  state: 'good',
  partId: 'pinion',
  hasRoute: true,
  lot: {
    routeId: id,
    revisionId: 'A',
    number: id,
    numberKey: id,
    supplier: '',
    operation,
    quantity: 50,
    ...lot,
  },
  ...more,
});
const seventh = (id, operation, lot = {}) => row(id, operation, { serial: '7', lot });
const unrouted = { hasRoute: false };
const twoBatches = [row('c', 'cut'), row('b', 'grind', { lot: { routeId: 'a' } }), row('a', 'cut')];

it.each([
  ['one piece along its route', [row('b', 'grind'), row('a', 'cut')], null, ['b', 'a']],
  ['a chosen piece that has moved on', [row('b', 'grind'), row('a', 'cut')], 'a', ['b', 'a']],
  ['two at one step', [row('b', 'cut'), row('a', 'cut')], null, []],
  ['two with no route', [row('b', 'grind', unrouted), row('a', 'cut', unrouted)], null, []],
  ['two parts', [row('b', 'grind', { partId: 'other' }), row('a', 'cut')], null, []],
  ['a void namesake', [row('b', 'cut', { state: 'void' }), row('a', 'cut')], null, ['a']],
  ['a chosen piece that is void', [row('b', 'cut', { state: 'void' }), row('a', 'cut')], 'b', ['b']],
  ["two lots' own numbers", [seventh('b', 'grind'), seventh('a', 'cut')], null, []],
  [
    'a number in a lot passed on under another',
    [seventh('b', 'grind', { routeId: 'a' }), seventh('a', 'cut')],
    null,
    ['b', 'a'],
  ],
  [
    'a number beyond the later quantity',
    [seventh('b', 'grind', { routeId: 'a', quantity: 6 }), seventh('a', 'cut')],
    null,
    ['b', 'a'],
  ],
  [
    "two suppliers' lots of one number",
    [
      seventh('b', 'grind', { numberKey: '12', supplier: 'North' }),
      seventh('a', 'cut', { numberKey: '12', supplier: 'South' }),
    ],
    null,
    [],
  ],
  ['the choice of the batch that has moved on', twoBatches, 'a', ['b', 'a']],
  ['the choice of the batch that has not', twoBatches, 'c', ['c']],
])('tells what is meant by %s', (_, rows, chosen, meant) => {
  expect(meantAmong(rows, chosen).map(({ id }) => id)).toEqual(meant);
});
