import fc from 'fast-check';
import type { Broken } from '../test/invariants';
import { Trial } from '../test/trial';
import type { Rules } from '../test/model-lot';
import { EVENT_TYPES, histories } from '../test/random-histories';
import * as library from '.';

const HISTORIES = Number(process.env.HISTORIES ?? 10_000);
const seed = Number(process.env.HISTORIES_SEED ?? 1);

const invariantsHold = (rules: Rules, reached?: (what: string) => void) =>
  fc.property(histories, (throws) => new Trial(throws, rules, reached).run());

it(`keeps the eight invariants through ${HISTORIES} random histories, which reach everything`, () => {
  const counts = new Map<string, number>();
  const reached = (what: string) => void counts.set(what, (counts.get(what) ?? 0) + 1);
  fc.assert(invariantsHold({ ...library }, reached), { seed, numRuns: HISTORIES });

  const everything = [
    ...EVENT_TYPES.map((type) => `event ${type}`),
    ...library.PIECE_STATES.map((state) => `state ${state}`),
    ...library.RECORD_KINDS.map((kind) => `record ${kind}`),
    ...library.LOT_OUTCOMES.map((outcome) => `outcome ${outcome}`),
    ...[...library.DECISION_KINDS, 'waiting'].map((matter) => `lot ${matter}`),
    ...[
      'lot.closed',
      'lot.full',
      'lot.gone',
      'lot.isVoid',
      'lot.belowPieces',
      'lot.notAddedUp',
      'piece.gone',
      'piece.isVoid',
      'piece.movedOn',
      'inspection.superseded',
      'decision.none',
      'decision.notLast',
      'decision.notOpen',
      'decision.notWaiting',
      'manager.decidedLot',
      'manager.failedPiece',
      'manager.othersLot',
      'manager.othersPiece',
    ].map((code) => `refusal ${code}`),
    'accepted by count',
    'accepted by aql',
    'accepted by zero',
    'accepted by interval',
    ...[...library.DECISION_KINDS, 'undecided'].map((decision) => `doubted ${decision}`),
    'good after rework',
    'cleared failure',
    'lapsed decision',
    'another order of arrival',
  ];
  expect(everything.filter((what) => (counts.get(what) ?? 0) < HISTORIES / 1000)).toEqual([]);
}, 600_000);

const FAULTS: [fault: string, invariant: number, variant: Partial<Rules>][] = [
  [
    'a reworked piece is good without its failed size being measured again',
    1,
    {
      pieceStanding(plan, piece) {
        const standing = library.pieceStanding(plan, piece);
        // Only this leaves a piece in rework incomplete.
        const lacksDemanded =
          standing.state === 'incomplete' && library.lastDecision(piece.decisions)?.kind === 'rework';
        return lacksDemanded ? { ...standing, state: 'good' } : standing;
      },
    },
  ],
  [
    'a concession stretches to cover a later reading',
    2,
    {
      pieceStanding(plan, piece) {
        const seen = library.failuresOf(piece);
        const decisions = piece.decisions.map((item) =>
          item.kind === 'concession' ? { ...item, seen } : item,
        );
        return library.pieceStanding(plan, { ...piece, decisions });
      },
    },
  ],
  [
    'an inspector saves good pieces into a scrapped lot',
    3,
    { newPieceRefusal: (lot, pieceCount) => library.newPieceRefusal({ ...lot, barred: false }, pieceCount) },
  ],
  [
    'the first verdict is that of the first record to arrive',
    4,
    {
      pieceStanding(plan, piece) {
        const standing = library.pieceStanding(plan, piece);
        const arrivedFirst = library.standingRecords(piece).find(({ verdict }) => verdict !== 'incomplete');
        if (!standing.first || arrivedFirst?.verdict !== 'pass') return standing;
        return { ...standing, first: { ...standing.first, verdict: 'pass' } };
      },
    },
  ],
  [
    'failed pieces leave the uninspected rest without a manager',
    6,
    {
      lotMatter: (lot, failures, decisions, coverage) =>
        library.lotMatter(lot, decisions.length ? failures : [], decisions, coverage),
    },
  ],
];

it.each(FAULTS)('catches the fault that %s, by invariant %i', (_, invariant, variant) => {
  const { errorInstance } = fc.check(invariantsHold({ ...library, ...variant }), {
    seed: 1,
    numRuns: 2000,
    endOnFailure: true,
  });
  expect((errorInstance as Broken | null)?.invariant).toBe(invariant);
});
