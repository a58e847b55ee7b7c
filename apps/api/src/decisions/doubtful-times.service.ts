import type { DoubtfulTimes, Page, PageQuery, TimesResolution } from '@gearcheck/contracts';
import { byPosition, readingsOf } from '@gearcheck/standing';
import { InputError } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { v7 as newId } from 'uuid';
import { audit } from '../audit/audit';
import { isDoubtfulTime } from '../inspections/doubtful-time';
import { recordAll } from '../inspections/recorder';
import { Ledger } from '../ledger/ledger.service';
import { loadRecords } from '../ledger/load-pieces';
import type { LockedLot } from '../ledger/locked-lot';
import { evenIfClosed } from '../lots/reopen-lot';
import { Database } from '../platform/database/database.service';
import { iso } from '../platform/database/sql';
import { pageWindow, toPage } from '../platform/http/paging';
import { conflict } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';

/** Each record that brought a doubtful time, with the last one of its attempt, if that still has the time. */
const DOUBTFUL = `
  SELECT i.id, last.id AS standing_id, i.measured_at, i.recorded_at, p.id AS piece_id, p.lot_id, p.serial, p.ordinal
  FROM inspections i JOIN pieces p ON p.id = i.piece_id,
    LATERAL (SELECT id FROM inspections s WHERE s.piece_id = i.piece_id AND s.attempt = i.attempt
      AND NOT EXISTS (SELECT FROM voided_records WHERE inspection_id = s.id) ORDER BY sequence DESC LIMIT 1) last
  WHERE is_doubtful_time(i.measured_at, i.recorded_at) AND p.state <> 'void'
    AND NOT EXISTS (SELECT FROM confirmed_times JOIN inspections c ON c.id = inspection_id
      WHERE c.piece_id = i.piece_id AND c.measured_at = i.measured_at)
    AND EXISTS (SELECT FROM readings WHERE inspection_id = last.id AND measured_at = i.measured_at)`;

const BY_LOT = `
  SELECT json_build_object('id', l.id, 'number', l.number) AS lot,
    json_build_object('id', t.id, 'number', t.number, 'name', t.name) AS part, count(*)::int AS pieces,
    (array_agg(d.serial ORDER BY d.ordinal))[1:10] AS serials,
    ${iso('min(d.measured_at)')} AS "measuredAt", ${iso('min(d.recorded_at)')} AS "recordedAt"
  FROM (SELECT DISTINCT ON (piece_id) * FROM (${DOUBTFUL}) records ORDER BY piece_id, measured_at) d
    JOIN lots l ON l.id = d.lot_id JOIN revisions r ON r.id = l.revision_id JOIN parts t ON t.id = r.part_id
  WHERE NOT l.voided GROUP BY l.id, t.id ORDER BY min(d.recorded_at), l.id LIMIT $1 OFFSET $2`;

interface Doubtful {
  id: string;
  standingId: string;
  recordedAt: Date;
}

/** The same readings at another time, as ordinary corrections. */
async function redate(
  actor: Actor,
  lot: LockedLot,
  found: Doubtful[],
  { measuredAt, reason }: TimesResolution,
): Promise<void> {
  if (measuredAt && (await isDoubtfulTime(lot.client, measuredAt, new Date().toISOString())))
    throw new InputError('times.stillDoubtful', {}, { field: 'measuredAt' });
  const arrivals = new Map(found.map(({ standingId, recordedAt }) => [standingId, recordedAt.toISOString()]));
  const corrections = (await loadRecords(lot.client, [...arrivals.keys()])).map(({ record }) => ({
    id: newId(),
    authorId: actor.id,
    corrects: record.id,
    reason,
    measuredAt: measuredAt ?? arrivals.get(record.id),
    readings: Object.fromEntries(
      record.readings.map(({ key }) => [key, byPosition(readingsOf(record, key))]),
    ),
  }));
  await evenIfClosed(actor, lot, () => recordAll(lot, corrections));
}

/** Records dated by a clock that seems to have been reset. They are kept, but no report of today counts them. */
@Injectable()
export class DoubtfulTimesService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
  ) {}

  async list(query: PageQuery): Promise<Page<DoubtfulTimes>> {
    const { skip, take } = pageWindow(query);
    return toPage((await this.database.pool.query<DoubtfulTimes>(BY_LOT, [take, skip])).rows, query);
  }

  async resolve(actor: Actor, lotId: string, request: TimesResolution): Promise<void> {
    await this.ledger.change(lotId, async (lot) => {
      const { rows } = await lot.client.query<Doubtful>(
        `SELECT id, standing_id AS "standingId", recorded_at AS "recordedAt" FROM (${DOUBTFUL}) d
         WHERE lot_id = $1 ORDER BY recorded_at DESC`,
        [lotId],
      );
      if (rows.length === 0) throw conflict('times.noneDoubtful');
      if (request.resolution === 'corrected') await redate(actor, lot, rows, request);
      else
        await lot.client.query('INSERT INTO confirmed_times SELECT unnest($1::uuid[])', [
          rows.map(({ id }) => id),
        ]);
      await audit(lot.client, actor, `times.${request.resolution}`, lot.number, { reason: request.reason });
    });
  }
}
