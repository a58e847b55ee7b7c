import { type Coverage, coverageOf, type LotStanding, lotStanding, type PieceRun } from '@gearcheck/standing';
import type { Queryable } from '../platform/database/database.service';
import type { LockedLot, LotRow } from './locked-lot';

const ALIKE = 'state, evidence, reworked, cleared, "failedAtFirst", serial';

/** By lot, its pieces in the order of arrival, with neighbours that stand alike counted together. */
export async function loadRuns(client: Queryable, lotIds: string[]): Promise<Map<string, PieceRun[]>> {
  // A piece's place in the lot, less its place among those that stand alike, is the same throughout a run.
  const { rows } = await client.query<PieceRun & { lotId: string }>(
    `SELECT lot_id AS "lotId", ${ALIKE}, count(*)::int FROM (
       SELECT *, row_number() OVER (PARTITION BY lot_id ORDER BY ordinal)
         - row_number() OVER (PARTITION BY lot_id, ${ALIKE} ORDER BY ordinal) AS run
       FROM (SELECT lot_id, ordinal, state COLLATE "C", evidence COLLATE "C", reworked, cleared_by <> '{}' AS cleared,
           first_verdict IS NOT DISTINCT FROM 'fail' AS "failedAtFirst",
           CASE WHEN lot_id IN (SELECT id FROM lots WHERE id = ANY ($1::uuid[]) AND sampling = 'interval')
             THEN serial END COLLATE "C" AS serial
         FROM pieces WHERE lot_id = ANY ($1::uuid[])) p
     ) p GROUP BY lot_id, ${ALIKE}, run ORDER BY min(ordinal)`,
    [lotIds],
  );
  const runs = new Map(lotIds.map((id): [string, PieceRun[]] => [id, []]));
  for (const { lotId, ...run } of rows) runs.get(lotId)?.push(run);
  return runs;
}

export async function standingOf(lot: LockedLot): Promise<LotStanding> {
  return lotStanding(lot, (await loadRuns(lot.client, [lot.id])).get(lot.id) ?? []);
}

export async function loadCoverage(client: Queryable, lot: LotRow): Promise<Coverage | null> {
  return lot.every ? coverageOf(lot, (await loadRuns(client, [lot.id])).get(lot.id) ?? []) : null;
}
