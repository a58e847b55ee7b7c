import type { ControlLimits } from '@gearcheck/contracts';
import { controlLines, type GivenProcess } from '@gearcheck/quality';
import type { Characteristic } from '@gearcheck/tolerance';
import type { Queryable } from '../platform/database/database.service';
import { decimal, decimals } from './process-summary';
import { toleranceOf } from './series';

/** What fixed limits belong to, within one revision. */
export interface LimitsSeries {
  key: string;
  tolerance: string;
  position: number;
  variant: string;
  subgroupSize: number;
  machine: string | null;
}

export type FixedLimits = LimitsSeries & GivenProcess & { id: string; lastAt: Date };

export type Basis = Pick<ControlLimits, 'from' | 'to' | 'n' | 'signals'> & { lotIds: string[] };

export interface BaselineReading {
  pieceId: string;
  value: string;
  /** Kept when subgroups followed lots. */
  lotId?: string;
}

export const isSameChart = (a: Omit<LimitsSeries, 'machine'>, b: Omit<LimitsSeries, 'machine'>): boolean =>
  (['key', 'tolerance', 'position', 'variant', 'subgroupSize'] as const).every(
    (field) => a[field] === b[field],
  );

export async function limitsInForce(client: Queryable, revisionId: string): Promise<FixedLimits[]> {
  const { rows } = await client.query<FixedLimits>(
    `SELECT id, key, tolerance, position, variant, subgroup_size AS "subgroupSize", machine, centre::float8,
       sigma_within::float8 AS "sigmaWithin", last_at AS "lastAt"
     FROM control_limits c WHERE revision_id = $1 AND NOT EXISTS (SELECT FROM control_limit_endings WHERE limits_id = c.id)
     ORDER BY subgroup_size, position, id`,
    [revisionId],
  );
  return rows;
}

/** A machine's own limits come before those for every machine. */
export function limitsOfMachine(all: FixedLimits[], machine: string | undefined): FixedLimits[] {
  const own = all.filter((limits) => limits.machine === machine);
  return [
    ...own,
    ...all.filter((limits) => limits.machine === null && !own.some((other) => isSameChart(other, limits))),
  ];
}

type Row = Pick<
  ControlLimits,
  | 'id'
  | 'revisionId'
  | 'key'
  | 'position'
  | 'variant'
  | 'operation'
  | 'subgroupSize'
  | 'machine'
  | 'lots'
  | 'changed'
  | 'reason'
  | 'fixedBy'
  | 'ended'
> &
  GivenProcess &
  Record<'firstAt' | 'lastAt' | 'fixedAt', Date> & { basis: Basis };

const DESCRIBED = `
  SELECT c.id, revision_id AS "revisionId", key, position, variant, operation, subgroup_size AS "subgroupSize", machine,
    centre::float8, sigma_within::float8 AS "sigmaWithin", first_at AS "firstAt", last_at AS "lastAt", basis, reason,
    fixed_at AS "fixedAt", json_build_object('id', u.id, 'name', u.name) AS "fixedBy",
    (SELECT json_agg(json_build_object('id', l.id, 'number', l.number) ORDER BY l.created_at, l.id)
     FROM lots l WHERE l.id = ANY (ARRAY(SELECT jsonb_array_elements_text(basis -> 'lotIds')::uuid))) AS lots,
    (SELECT count(*)::int FROM jsonb_to_recordset(c.readings) was ("pieceId" uuid, value numeric)
     WHERE was.value IS DISTINCT FROM (
       SELECT r.value FROM pieces p JOIN readings r ON r.inspection_id = coalesce(p.first_inspection_id, p.latest_inspection_id)
       WHERE p.id = was."pieceId" AND p.state <> 'void' AND r.key = c.key AND r.position = c.position)) AS changed,
    (SELECT json_build_object('kind', kind, 'reason', e.reason, 'at', e.at, 'by', json_build_object('id', a.id, 'name', a.name))
     FROM control_limit_endings e JOIN users a ON a.id = e.author_id WHERE limits_id = c.id) AS ended
  FROM control_limits c JOIN users u ON u.id = c.author_id
  WHERE c.id = $1 OR revision_id = $2 AND key = $3 ORDER BY fixed_at DESC, c.id DESC`;

/** With who fixed and ended them, and how their baseline has changed since. */
export async function describeLimits(
  client: Queryable,
  { id, revisionId, key }: { id?: string; revisionId?: string; key?: string },
): Promise<ControlLimits[]> {
  const { rows } = await client.query<Row>(DESCRIBED, [id, revisionId, key]);
  return rows.map(({ centre, sigmaWithin, basis: { from, to, n, signals }, ended, ...row }) => {
    const { meanChart, rangeChart } = controlLines({ centre, sigmaWithin }, row.subgroupSize);
    return {
      ...row,
      from,
      to,
      n,
      signals,
      firstAt: row.firstAt.toISOString(),
      lastAt: row.lastAt.toISOString(),
      fixedAt: row.fixedAt.toISOString(),
      sigmaWithin: decimal(sigmaWithin),
      meanChart: decimals(meanChart),
      rangeChart: decimals(rangeChart),
      ended: ended && { ...ended, at: new Date(ended.at).toISOString() },
    };
  });
}

/** The fixed limits of the chart that a statistics query shows, if it has any. */
export async function limitsOfChart(
  client: Queryable,
  revisionId: string,
  planned: Characteristic,
  chart: Pick<LimitsSeries, 'position' | 'variant' | 'subgroupSize'> & { machine?: string; lotId?: string },
): Promise<{ given?: GivenProcess; baseline: ControlLimits | null }> {
  const series = { ...chart, key: planned.key, tolerance: toleranceOf(planned) };
  const candidates = (await limitsInForce(client, revisionId)).filter((limits) =>
    isSameChart(limits, series),
  );
  if (candidates.length === 0) return { baseline: null };
  const { rows } = await client.query<{ machine: string }>('SELECT machine FROM lots WHERE id = $1', [
    chart.lotId,
  ]);
  const [given] = limitsOfMachine(candidates, chart.machine ?? rows[0]?.machine);
  const [baseline = null] = given ? await describeLimits(client, { id: given.id }) : [];
  return { given, baseline };
}
