import type { InspectionPlan } from '@gearcheck/standing';
import { missingKeys, pieceVerdict, type Verdict } from '@gearcheck/tolerance/core';
import type { EntryRow } from '../../../shared/readings/entry-row';

/** What `foresee` gives for a piece with no record yet, from readings that their fields have judged already. */
export function firstVerdict(plan: InspectionPlan, rows: EntryRow[]): Verdict {
  const byKey = new Map(rows.map((row) => [row.characteristic.key, row.fields]));
  const missing = missingKeys(plan, (key, position) => byKey.get(key)?.[position - 1]?.judged !== undefined);
  return pieceVerdict(
    rows.flatMap(({ fields }) => fields.flatMap(({ judged }) => judged ?? [])),
    missing,
  );
}
