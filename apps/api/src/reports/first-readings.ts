import type { Adjustment } from '@gearcheck/standing';
import type { PieceCriteria } from '../pieces/piece-filters.service';
import type { Queryable } from '../platform/database/database.service';

/** One characteristic of one piece, as it came off the machine: its first presentation, as corrected. */
export interface FirstReadings {
  key: string;
  pieceId: string;
  serial: string;
  lotId: string;
  lot: string;
  operation: string;
  machine: string;
  operator: string;
  measuredAt: Date;
  /** By position. A blank, and a pass or fail check, are null. */
  values: (string | null)[];
  failed: boolean;
  adjustment: Adjustment | null;
}

export interface LatestReadings {
  /** In measuring order. */
  readings: FirstReadings[];
  /** How many pieces were looked at to find them, with or without such a reading. */
  pieces: number;
}

/** Of the `latest` pieces that match. */
export async function loadFirstReadings(
  client: Queryable,
  criteria: PieceCriteria,
  { latest, key }: { latest: number; key?: string },
): Promise<LatestReadings> {
  const { rows } = await client.query<FirstReadings & { positions: number[]; pieces: number }>(
    `SELECT r.*, p.id AS "pieceId", p.serial, p.lot_id AS "lotId", l.number AS lot, l.operation, l.machine, l.operator,
       p.pieces, (SELECT adjustments -> r.key FROM inspections WHERE id = p.record_id) AS adjustment
     FROM (SELECT *, count(*) OVER ()::int AS pieces FROM (
             SELECT id, lot_id, serial, ordinal, coalesce(first_inspection_id, latest_inspection_id) AS record_id
             FROM pieces_matching($1) ORDER BY coalesce(first_at, latest_at) DESC, ordinal DESC LIMIT $2) latest) p
       JOIN lots l ON l.id = p.lot_id,
       LATERAL (SELECT key, min(measured_at) AS "measuredAt", array_agg(value::text ORDER BY position) AS values,
                  array_agg(position ORDER BY position) AS positions, bool_or(verdict = 'fail') AS failed
                FROM readings WHERE inspection_id = p.record_id AND ($3::text IS NULL OR key = $3) GROUP BY key) r
     ORDER BY r."measuredAt", p.lot_id, p.ordinal`,
    [criteria, latest, key],
  );
  const readings = rows.map(({ positions, values, pieces, ...row }) => ({
    ...row,
    values: Array.from(
      { length: Math.max(...positions) },
      (_, at) => values[positions.indexOf(at + 1)] ?? null,
    ),
  }));
  return { readings, pieces: rows[0]?.pieces ?? 0 };
}
