import fc from 'fast-check';
import { Trial } from '../test/trial';
import { histories } from '../test/random-histories';
import * as library from '.';

function told(plan, piece) {
  const { open, ...outlook } = library.outlookOf(plan, piece);
  const { state, failures } = library.pieceStanding(plan, piece);
  const inShort = ({ id, readings }) => [
    id,
    readings.map((r) => `${r.key} ${r.position} ${r.value} ${r.verdict}`).sort(),
  ];
  return {
    ...outlook,
    state,
    failures: failures.map((failure) => JSON.stringify(failure)).sort(),
    open: open && inShort(open),
    grounds: library.groundsOf(plan, piece).map(inShort),
    attempts: library.lastAttempt(piece),
  };
}

it('tells the same state, grounds and outlook from a packed history, through random histories', () => {
  const states = new Set();
  const pieceStanding = (plan, piece) => {
    const standing = library.pieceStanding(plan, piece);
    if (standing.state === 'void' || states.has(JSON.stringify(piece))) return standing;
    states.add(standing.state).add(JSON.stringify(piece));
    expect(told(plan, library.unpackHistory(library.packHistory(piece)))).toEqual(told(plan, piece));
    return standing;
  };
  fc.assert(
    fc.property(histories, (throws) => new Trial(throws, { ...library, pieceStanding }).run()),
    { seed: 1, numRuns: 100, endOnFailure: true },
  );
  expect(library.PIECE_STATES.filter((state) => !states.has(state))).toEqual(['void']);
});
