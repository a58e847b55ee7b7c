import type { PieceRecord, PieceState } from '@gearcheck/standing';
import type { Characteristic, Limits, Operation, Verdict } from '@gearcheck/tolerance';
import { revisionLabel } from '../parts/present-revision';
import type { PieceCriteria } from '../pieces/piece-filters.service';
import { fetchInBatches } from '../platform/database/cursor';
import type { Queryable } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';

/** Small batches die young, which keeps the heap the same size however long an export runs. */
const BATCH_RECORDS = 100;

export interface ExportedRevision {
  id: string;
  label: string;
  partNumber: string;
  partName: string;
  characteristics: Characteristic[];
  operations: Operation[];
}

export interface ExportedReading extends Limits {
  key: string;
  position: number;
  value: string;
  verdict: 'pass' | 'fail';
  /** Seconds since 1970. */
  time: number;
  inspector: string;
  gauge: string | null;
}

export interface ExportedRecord {
  lot: string;
  machine: string;
  operator: string;
  operation: string;
  piece: string;
  state: PieceState;
  attempt: number;
  verdict: Verdict;
  measuredAt: Date;
  inspector: string;
  adjustments: PieceRecord['adjustments'];
  readings: ExportedReading[];
}

/** The readings of one characteristic that were judged by the same limits. */
export interface LimitsInUse extends Limits {
  key: string;
  /** Null unless another set-up moved it. */
  nominal: string | null;
  positions: number;
  adjusted: boolean;
}

interface Scope {
  revisionId: string;
  name: string;
  /** Of a lot. */
  operation?: string;
}

/** A record that was continued or corrected is repeated whole in the one that stands. */
const RECORDS =
  'pieces_matching($1) p JOIN lots l ON l.id = p.lot_id JOIN inspections i ON i.piece_id = p.id AND i.id = ANY (p.standing_ids)';

/** The records of the pieces that a filter selects. `client` is in a transaction, whose snapshot all queries share. */
export class Selection {
  /** How many records have been handed out. */
  delivered = 0;

  constructor(
    private readonly client: Queryable,
    private readonly criteria: PieceCriteria,
  ) {}

  async countByRevision(): Promise<Map<string, number>> {
    const { rows } = await this.client.query<{ id: string; count: number }>(
      `SELECT l.revision_id AS id, count(*)::int FROM ${RECORDS} GROUP BY 1`,
      [this.criteria],
    );
    return new Map(rows.map(({ id, count }) => [id, count]));
  }

  /** The one revision that the filter keeps to, if it names a lot or a revision, and what to call the file. */
  async scope(): Promise<Scope | undefined> {
    const { lotId, lots: { revisionId } = {} } = this.criteria;
    if (lotId === undefined && revisionId === undefined) return undefined;
    const { rows } = await this.client.query<Scope>(
      lotId
        ? 'SELECT revision_id AS "revisionId", number AS name, operation FROM lots WHERE id = $1'
        : `SELECT r.id AS "revisionId", t.number AS name FROM revisions r JOIN parts t ON t.id = r.part_id WHERE r.id = $1`,
      [lotId ?? revisionId],
    );
    return rows[0] ?? notFound(lotId ? 'lot' : 'revision');
  }

  async revisions(ids: string[]): Promise<ExportedRevision[]> {
    const { rows } = await this.client.query<Omit<ExportedRevision, 'label'> & { sequence: number }>(
      `SELECT r.id, r.sequence, r.characteristics, r.operations, t.number AS "partNumber", t.name AS "partName"
       FROM revisions r JOIN parts t ON t.id = r.part_id WHERE r.id = ANY ($1::uuid[]) ORDER BY t.sort_key, r.sequence`,
      [ids],
    );
    return rows.map(({ sequence, ...revision }) => ({ ...revision, label: revisionLabel(sequence) }));
  }

  async limitsInUse(revisionId: string): Promise<LimitsInUse[]> {
    const { rows } = await this.client.query<LimitsInUse>(
      `SELECT r.key, r.lower::text, r.upper::text, min(i.adjustments -> r.key ->> 'nominal') AS nominal,
         max(r.position) AS positions, bool_or(i.adjustments -> r.key IS NOT NULL) AS adjusted
       FROM ${RECORDS} JOIN readings r ON r.inspection_id = i.id WHERE l.revision_id = $2
       GROUP BY 1, 2, 3 ORDER BY r.key COLLATE "C", r.lower::text COLLATE "C", r.upper::text COLLATE "C"`,
      [this.criteria, revisionId],
    );
    return rows;
  }

  /** Lot by lot, in the order of the pieces. */
  async *records(revisionId: string): AsyncGenerator<ExportedRecord[]> {
    const batches = fetchInBatches<ExportedRecord>(
      this.client,
      BATCH_RECORDS,
      `SELECT l.number AS lot, l.machine, l.operator, l.operation, p.serial AS piece, p.state, i.attempt, i.verdict, i.adjustments,
         i.measured_at AS "measuredAt", (SELECT name FROM users WHERE id = i.author_id) AS inspector,
         (SELECT coalesce(json_agg(reading ORDER BY position), '[]') FROM (
           SELECT r.key, r.position, coalesce(r.value::text, r.verdict) AS value, r.lower::text, r.upper::text, r.verdict,
             date_part('epoch', r.measured_at) AS time, (SELECT name FROM users WHERE id = r.author_id) AS inspector,
             (SELECT number FROM gauges WHERE id = r.gauge_id) AS gauge
           FROM readings r WHERE r.inspection_id = i.id) reading) AS readings
       FROM ${RECORDS} WHERE l.revision_id = $2 ORDER BY l.created_at, l.id, p.ordinal, i.attempt`,
      [this.criteria, revisionId],
    );
    for await (const records of batches) {
      this.delivered += records.length;
      yield records;
    }
  }
}
