import { judgePiece, type Result } from '@gearcheck/tolerance/core';
import type { InspectionPlan, PieceRecord, TakenReading } from './history';
import { asAdjusted, byPosition } from './records';

const failuresOfResult = ({ key, readings }: Result): string[] =>
  readings
    .filter(({ verdict }) => verdict === 'fail')
    .map(({ direction = 'attribute' }) => `${key}:${direction}`);

/** The part of a record that follows from its readings, which come by key and in the order of their positions. */
export function judged(
  plan: InspectionPlan,
  taken: ReadonlyMap<string, TakenReading[]>,
  setUps: PieceRecord['adjustments'],
  demanded: string[],
): Pick<PieceRecord, 'verdict' | 'failures' | 'adjustments' | 'readings'> {
  const used = Object.entries(setUps ?? {}).filter(([key]) => taken.get(key)?.length);
  const adjustments = used.length > 0 ? Object.fromEntries(used) : null;
  const values = Object.fromEntries([...taken].map(([key, readings]) => [key, byPosition(readings)]));
  const { verdict, results } = judgePiece(asAdjusted(plan, adjustments), values, demanded);
  return {
    verdict,
    failures: [...new Set(results.flatMap(failuresOfResult))],
    adjustments,
    readings: results.flatMap(({ key, lower, upper, readings }) =>
      (taken.get(key) ?? []).map((reading, index) =>
        Object.assign({}, reading, {
          key,
          lower,
          upper,
          verdict: readings[index]?.verdict ?? 'fail',
        }),
      ),
    ),
  };
}
