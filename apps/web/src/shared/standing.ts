// The API's answers in the shapes of `libs/standing`, which a screen asks instead of deciding a rule.
import type { Inspection, Lot, LotPiece, Piece } from '@gearcheck/contracts';
import {
  type Adjustment,
  type Author,
  type LotMatter,
  type LotRules,
  type PieceHistory,
  type PieceRecord,
  Refusal,
} from '@gearcheck/standing';
import { addExactly, type Characteristic, subtractExactly } from '@gearcheck/tolerance/core';
import { useSession } from './session';

export const rulesOf = (lot: Lot): LotRules & LotMatter & { authorId: string } => ({
  number: lot.number,
  quantity: lot.quantity,
  sampling: lot.sampling.mode,
  sampleSize: lot.sampling.sampleSize,
  acceptNumber: lot.sampling.acceptNumber,
  every: lot.sampling.every,
  closed: Boolean(lot.closedAt),
  voided: Boolean(lot.voided),
  decision: lot.decision,
  waiting: lot.waiting,
  barred: lot.barred,
  authorId: lot.author.id,
});

/** The limits that judged a reading are already narrowed by the guard band. An adjustment's are not. */
export function adjustmentFrom(
  { guardBand }: Pick<Characteristic, 'guardBand'>,
  { nominal, lower, upper, setup }: Adjustment,
): Adjustment {
  if (guardBand === undefined) return { nominal, lower, upper, setup };
  return {
    nominal,
    lower: lower && subtractExactly(lower, guardBand),
    upper: upper && addExactly(upper, guardBand),
    setup,
  };
}

export function recordOf(inspection: Inspection): PieceRecord {
  const { id, sequence, attempt, kind, reason, note, verdict, demanded, measuredAt, results } = inspection;
  const measured = results.filter(({ readings }) => readings.length > 0);
  const failures = measured.flatMap(({ key, readings }) =>
    readings.flatMap(({ verdict, direction = 'attribute' }) =>
      verdict === 'fail' ? `${key}:${direction}` : [],
    ),
  );
  return {
    id,
    sequence,
    attempt,
    kind,
    supersedesId: inspection.supersedes,
    reason,
    note,
    verdict,
    failures: [...new Set(failures)],
    demanded,
    adjustments: Object.fromEntries(measured.map((result) => [result.key, adjustmentFrom(result, result)])),
    authorId: inspection.author.id,
    measuredAt,
    readings: measured.flatMap(({ key, lower, upper, readings }) =>
      readings.map((reading) => ({
        key,
        lower,
        upper,
        position: reading.position,
        value: reading.value,
        verdict: reading.verdict,
        authorId: reading.author.id,
        measuredAt: reading.measuredAt,
        gaugeId: reading.gauge?.id ?? null,
        series: reading.series ?? null,
      })),
    ),
  };
}

export function historyOf(piece: Piece | LotPiece): PieceHistory {
  const inspections = 'inspections' in piece ? piece.inspections : [...piece.others, piece.latest];
  return {
    id: piece.id,
    serial: piece.serial,
    records: inspections.map(recordOf).sort((a, b) => a.sequence - b.sequence),
    decisions: piece.decisions,
    voidedRecordIds: piece.voidedRecordIds,
    voided: piece.state === 'void',
  };
}

export function useAuthor(): Author {
  const { user, may } = useSession();
  return { id: user.id, isManager: may('manager') };
}

/** What one of the library's `assertMay…` has against an action, if anything. */
export function refusalOf(ask: () => void): Refusal | undefined {
  try {
    ask();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
