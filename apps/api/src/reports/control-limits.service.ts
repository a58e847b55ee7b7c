import { type ControlLimits, LIMITS, type NewControlLimits } from '@gearcheck/contracts';
import { baselineOf } from '@gearcheck/quality';
import { type Characteristic, characteristicTitle, InputError } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { audit } from '../audit/audit';
import { revisionLabel } from '../parts/present-revision';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { PieceFilters } from '../pieces/piece-filters.service';
import { Database, type Queryable } from '../platform/database/database.service';
import { conflict, notFound } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { type FirstReadings, loadFirstReadings } from './first-readings';
import { type Basis, describeLimits, isSameChart, limitsInForce } from './fixed-limits';
import { chooseVariant, otherOperations, type Point, pointsAt, splitBySetup, toleranceOf } from './series';

interface Baseline {
  planned: Characteristic;
  operation: string;
  variant: string;
  pieces: Point[];
}

/** Changes to one revision's limits take turns, so a chart never has two in force. */
async function takeTurn(client: Queryable, revisionId: string): Promise<void> {
  await client.query(`SELECT pg_advisory_xact_lock(hashtext('control_limits'), hashtext($1))`, [revisionId]);
}

const limitsById = async (client: Queryable, id: string): Promise<ControlLimits> =>
  (await describeLimits(client, { id }))[0] ?? notFound('controlLimits');

async function endLimits(
  client: Queryable,
  actor: Actor,
  id: string,
  kind: 'replaced' | 'withdrawn',
  reason: string,
): Promise<void> {
  await client.query(
    'INSERT INTO control_limit_endings (limits_id, kind, reason, author_id, at) VALUES ($1, $2, $3, $4, clock_timestamp())',
    [id, kind, reason, actor.id],
  );
}

@Injectable()
export class ControlLimitsService {
  constructor(
    private readonly database: Database,
    private readonly filters: PieceFilters,
    private readonly revisions: ReleasedRevisions,
  ) {}

  async history(revisionId: string, key: string): Promise<ControlLimits[]> {
    const revision = await this.revisions.get(revisionId);
    const planned = [revision, ...revision.operations].flatMap(({ characteristics }) => characteristics);
    if (!planned.some((item) => item.key === key)) notFound('characteristic');
    return describeLimits(this.database.pool, { revisionId, key });
  }

  async fix(
    actor: Actor,
    revisionId: string,
    key: string,
    request: NewControlLimits,
  ): Promise<ControlLimits> {
    const { from = null, to = null, position, subgroupSize, machine = null, reason = '' } = request;
    const { planned, operation, variant, pieces } = await this.baseline(revisionId, key, request);
    const lots = request.subgroups === 'lot' ? pieces.map(({ lotId }) => lotId) : undefined;
    const { centre, sigmaWithin, signals } = baselineOf(
      pieces.map(({ value }) => Number(value)),
      subgroupSize,
      lots,
    );
    const series = { key, tolerance: toleranceOf(planned), position, variant, subgroupSize };
    const basis: Basis = {
      from,
      to,
      n: pieces.length,
      signals,
      lotIds: [...new Set(pieces.map(({ lotId }) => lotId))],
    };
    const readings = JSON.stringify(
      pieces.map(({ pieceId, value }, index) => ({ pieceId, value, lotId: lots?.[index] })),
    );
    return this.database.transaction(async (client) => {
      await takeTurn(client, revisionId);
      const former = (await limitsInForce(client, revisionId)).find(
        (limits) => isSameChart(limits, series) && limits.machine === machine,
      );
      if (former && !reason) throw new InputError('baseline.reasonNeeded', {}, { field: 'reason' });
      if (former) await endLimits(client, actor, former.id, 'replaced', reason);
      const id = timeOrderedId();
      await client.query(
        `INSERT INTO control_limits (id, revision_id, key, position, variant, operation, tolerance, subgroup_size, machine,
           centre, sigma_within, first_at, last_at, basis, readings, reason, author_id, fixed_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, clock_timestamp())`,
        [
          id,
          revisionId,
          key,
          position,
          variant,
          operation,
          series.tolerance,
          subgroupSize,
          machine,
          centre,
          sigmaWithin,
          pieces[0]?.measuredAt,
          pieces.at(-1)?.measuredAt,
          basis,
          readings,
          reason,
          actor.id,
        ],
      );
      const action = former ? 'controlLimits.replaced' : 'controlLimits.fixed';
      return this.audited(client, actor, id, action, reason);
    });
  }

  withdraw(actor: Actor, id: string, reason: string): Promise<ControlLimits> {
    return this.database.transaction(async (client) => {
      await takeTurn(client, (await limitsById(client, id)).revisionId);
      if ((await limitsById(client, id)).ended) throw conflict('baseline.ended');
      await endLimits(client, actor, id, 'withdrawn', reason);
      return this.audited(client, actor, id, 'controlLimits.withdrawn', reason);
    });
  }

  private async audited(
    client: Queryable,
    actor: Actor,
    id: string,
    action: string,
    reason: string,
  ): Promise<ControlLimits> {
    const limits = await limitsById(client, id);
    const { revisionId, key, position, subgroupSize, machine, operation, lots, meanChart } = limits;
    const { characteristics } = await this.revisions.at(limits, client);
    const { rows } = await client.query<{ number: string; sequence: number }>(
      'SELECT t.number, r.sequence FROM revisions r JOIN parts t ON t.id = r.part_id WHERE r.id = $1',
      [revisionId],
    );
    const { number, sequence } = rows[0] ?? notFound('releasedRevision');
    await audit(client, actor, action, `${number} ${revisionLabel(sequence)}`, {
      characteristic: characteristicTitle(characteristics.find((item) => item.key === key) ?? { key }),
      position,
      subgroupSize,
      machine: machine || undefined,
      operation: operation || undefined,
      baselineLots: lots.map((lot) => lot.number),
      lowerControl: meanChart.lower,
      upperControl: meanChart.upper,
      reason: reason || undefined,
    });
    return limits;
  }

  /** The chosen pieces of one series, in measuring order. A lot that adds none is a slip, and is refused. */
  private async baseline(revisionId: string, key: string, request: NewControlLimits): Promise<Baseline> {
    const { from, to, machine, position, variant: wanted } = request;
    const lotIds = [...new Set(request.lotIds)];
    if (!from && !to && lotIds.length === 0) throw new InputError('baseline.unchosen');
    const lots = await this.database.prisma.lot.findMany({
      where: { id: { in: lotIds } },
      orderBy: { id: 'asc' },
    });
    if (lots.length < lotIds.length) notFound('lot');
    const operation = request.operation ?? lots.find((lot) => lot.revisionId === revisionId)?.operation ?? '';
    const plan = await this.revisions.at({ revisionId, operation });
    const planned = plan.characteristics.find((item) => item.key === key) ?? notFound('characteristic');
    if (planned.kind === 'attribute') throw new InputError('baseline.attribute');
    const exceptOperations = otherOperations(plan, planned);

    const readings: FirstReadings[] = [];
    for (const lotId of lots.length > 0 ? lots.map(({ id }) => id) : [undefined]) {
      const criteria = await this.filters.criteria({
        from,
        to,
        lotId,
        revisionId,
        machine,
        operation: request.operation,
      });
      const matching = { ...criteria, lots: { ...criteria.lots, exceptOperations } };
      const latest = LIMITS.statisticsPieces + 1;
      const found = await loadFirstReadings(this.database.pool, matching, { key, latest });
      readings.push(...found.readings);
      if (Math.max(found.pieces, readings.length) > LIMITS.statisticsPieces)
        throw new InputError('baseline.tooLong', { most: LIMITS.statisticsPieces });
    }
    readings.sort((a, b) => a.measuredAt.getTime() - b.measuredAt.getTime());

    const chosen = chooseVariant(splitBySetup(planned, readings), wanted);
    const pieces = pointsAt(chosen?.readings ?? [], position);
    const stranger = lots.find(({ id }) => !pieces.some(({ lotId }) => lotId === id));
    if (stranger) throw new InputError('baseline.emptyLot', { lot: stranger.number }, { field: 'lotIds' });
    return { planned, operation, variant: chosen?.variant ?? '', pieces };
  }
}
