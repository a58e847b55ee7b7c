import { earlierWriteOff, type Refusal, type Sighting, stagesBefore } from '@gearcheck/standing';
import type { Queryable } from '../platform/database/database.service';
import type { LockedLot } from './locked-lot';

export interface StoredSighting extends Sighting {
  pieceId: string;
  serialKey: string;
  latestAt: Date;
  lot: Sighting['lot'] & { id: string; machine: string };
}

/** Joins the pieces `p` to their lots `l`, keeping at least those that `samePiece` would keep for that lot. */
const nearLot = (lotId: string): string => `
  JOIN lots l ON l.id = p.lot_id JOIN lots here ON here.id = ${lotId}
    AND (l.number_key = here.number_key OR coalesce(l.route_id, l.id) = coalesce(here.route_id, here.id)
      OR CASE WHEN p.serial_key ~ '^[1-9][0-9]*$' THEN p.serial_key::numeric > l.quantity ELSE true END)
    AND (SELECT part_id FROM revisions WHERE id = l.revision_id)
      = (SELECT part_id FROM revisions WHERE id = here.revision_id)`;

/** The pieces `p` that may have been written off, at one of `operations`, on their way to that lot. */
export const suspects = (lotId: string, operations: string): string =>
  `pieces p ${nearLot(lotId)} WHERE p.state IN ('scrap', 'return') AND l.operation = ANY (${operations}::text[])`;

export async function loadSightings(
  client: Queryable,
  lotId: string,
  keys: string[],
): Promise<StoredSighting[]> {
  const { rows } = await client.query<StoredSighting>(
    `SELECT p.id AS "pieceId", p.serial, p.serial_key AS "serialKey", p.state, p.latest_at AS "latestAt",
       json_build_object('id', l.id, 'number', l.number, 'numberKey', l.number_key, 'revisionId', l.revision_id,
         'routeId', coalesce(l.route_id, l.id), 'supplier', l.supplier, 'operation', l.operation,
         'machine', l.machine, 'quantity', l.quantity) AS lot
     FROM pieces p ${nearLot('$1')} WHERE p.serial_key = ANY ($2) AND p.state <> 'void' ORDER BY p.latest_at, p.id`,
    [lotId, keys],
  );
  return rows;
}

/** By serial key, why the lot may not take a piece. With no `keys`, of every such piece. */
export async function writtenOffEarlier(lot: LockedLot, keys?: string[]): Promise<Map<string, Refusal>> {
  const { client, id, operation, revision } = lot;
  const refusals = new Map<string, Refusal>();
  const earlier = stagesBefore(revision.operations, operation);
  if (earlier.length === 0 || keys?.length === 0) return refusals;
  const { rows } = await client.query<{ key: string }>(
    `SELECT DISTINCT p.serial_key AS key FROM ${suspects('$1', '$2')} AND ($3::text[] IS NULL OR p.serial_key = ANY ($3))`,
    [id, earlier, keys],
  );
  if (rows.length === 0) return refusals;
  const byKey = new Map(rows.map(({ key }): [string, StoredSighting[]] => [key, []]));
  for (const seen of await loadSightings(client, id, [...byKey.keys()]))
    byKey.get(seen.serialKey)?.push(seen);
  for (const [key, sightings] of byKey) {
    const refusal = earlierWriteOff(revision.operations, lot, sightings);
    if (refusal) refusals.set(key, refusal);
  }
  return refusals;
}

/** The pieces that this lot would ship, although an earlier operation has written them off since it took them. */
export async function strayPieces(lot: LockedLot): Promise<{ id: string; serial: string }[]> {
  const keys = [...(await writtenOffEarlier(lot)).keys()];
  if (keys.length === 0) return [];
  const { rows } = await lot.client.query<{ id: string; serial: string }>(
    `SELECT id, serial FROM pieces WHERE lot_id = $1 AND serial_key = ANY ($2)
       AND state NOT IN ('void', 'scrap', 'return') ORDER BY ordinal`,
    [lot.id, keys],
  );
  return rows;
}
