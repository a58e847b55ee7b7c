import { BAD, Bench, GOOD } from '../test/bench';
import { plannedChecks, stretchesText } from '.';

function run(checks: string, quantity = 45) {
  const bench = new Bench(quantity, { mode: 'interval', every: 10 });
  for (const check of checks.split(' ').filter(Boolean))
    bench.inspect(check.replace('!', ''), check.endsWith('!') ? BAD : GOOD);
  return bench;
}

it.each([
  ['', 1, '', 0],
  ['1 10', 20, '', 8],
  ['1 20', 10, '', 0],
  ['1!', 2, '', 0],
  ['1 10 20!', 21, '11–19', 8],
  ['20! 10 1', 21, '11–19', 8],
  ['1 10 20! 19', 21, '11–18', 8],
  ['1 10 20! 30', 21, '11–19', 8],
  ['1 10 20! 21 30', 40, '11–19', 16],
  ['1 10 20 15!', 16, '11–14', 8],
  ['1 30!', 31, '2–29', 0],
  ['1 10 20 30 40', 45, '', 35],
  ['1 10 20 30 40 45', null, '', 39],
  ['1 10 X', 20, '', 7],
  ['1 10 X!', null, '2–9, 11–45', 0],
])('after the checks "%s" has %s due, "%s" in doubt and %i accepted', (checks, due, doubted, accepted) => {
  const { coverage, quantities } = run(checks).lot;
  expect([coverage?.due, stretchesText(coverage!.doubtedStretches), quantities.acceptedBySample]).toEqual([
    due,
    doubted,
    accepted,
  ]);
});

it('plans the first piece, every Nth and the last, each once', () => {
  expect([1, 2, 10, 11, 45].map((quantity) => plannedChecks(quantity, 10))).toEqual([1, 2, 2, 3, 6]);
});

it('needs no decision on the lot once every piece in doubt is inspected', () => {
  const bench = run('1 10 20!', 20);
  expect(bench.waiting).toEqual(['20', 'lot']);
  bench.inspectMany(11, 19, GOOD);
  bench.decide('20', 'scrap');
  expect(bench.lot).toMatchObject({ waiting: false, outcome: 'partlyAccepted', shippable: 19 });
});

it('concedes only the pieces in doubt, and asks again when they change', () => {
  const bench = run('1 10 20!');
  bench.decide('lot', 'concession');
  expect(bench.lot.quantities).toMatchObject({ concession: 9, pending: 25 });
  bench.do({ type: 'voidPiece', pieceId: bench.piece('10').id });
  expect(bench.lot).toMatchObject({ waiting: true, shippable: 1, coverage: { doubted: 18 } });
});

it('lets no inspector renumber a check while a doubt is a manager’s matter', () => {
  const bench = run('1 10 20!');
  expect(() =>
    bench.do({ type: 'renumber', pieceId: bench.piece('1').id, serial: '19' }, 'inspector'),
  ).toThrow('manager.decidedLot');
});
