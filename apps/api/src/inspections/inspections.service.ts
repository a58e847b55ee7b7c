import type { Inspection, InspectionRequest, Person } from '@gearcheck/contracts';
import { assertOpen, Refusal } from '@gearcheck/standing';
import { assembledFrom } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { Ledger } from '../ledger/ledger.service';
import { loadRecords } from '../ledger/load-pieces';
import type { PlacedRecord, StoredRecord } from '../ledger/stored';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { Database } from '../platform/database/database.service';
import { isUnavailable } from '../platform/database/failures';
import { conflict, notFound } from '../platform/http/problem';
import { serialsOf } from './name-members';
import { loadDirectory, presentInspection } from './present-inspection';
import { recordAll, recordUsual } from './recorder';
import { namesMembers, requestHash, type Submission } from './submission';

/** Release 0.1.0 dropped a request's note before it took the hash. */
const isSameRequest = (stored: StoredRecord, lotId: string, submission: Submission): boolean =>
  stored.requestHash === requestHash(lotId, submission) ||
  (stored.note === null && stored.requestHash === requestHash(lotId, { ...submission, note: undefined }));

@Injectable()
export class InspectionsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly revisions: ReleasedRevisions,
  ) {}

  async save(
    author: Person,
    id: string,
    { lotId, ...request }: InspectionRequest,
  ): Promise<{ created: boolean; inspection: Inspection }> {
    const submission = Object.assign(request, { id, authorId: author.id });
    let created = true;
    const placed = await this.store(lotId, submission).catch((error: unknown) => {
      created = false;
      return this.recover(lotId, submission, error);
    });
    const [inspection] = await this.present(placed, author, namesMembers(submission));
    return { created, inspection: inspection ?? notFound('inspection') };
  }

  async read(id: string): Promise<Inspection> {
    const [inspection] = await this.readMany([id]);
    return inspection ?? notFound('inspection');
  }

  async readMany(ids: string[]): Promise<Inspection[]> {
    return this.present(await loadRecords(this.database.pool, ids));
  }

  /** `mayNameMembers` is false for the usual save, which is spared that query. */
  async present(placed: PlacedRecord[], known?: Person, mayNameMembers = true): Promise<Inspection[]> {
    const directory = await loadDirectory(this.database.pool, placed, known);
    const inspections: Inspection[] = [];
    const assemblies: StoredRecord[] = [];
    for (const item of placed) {
      const { characteristics } = await this.revisions.at(item);
      inspections.push(presentInspection(item, characteristics, directory));
      if (mayNameMembers && assembledFrom(await this.revisions.get(item.revisionId)).length > 0)
        assemblies.push(item.record);
    }
    const serials = await serialsOf(this.database.pool, assemblies);
    return inspections.map((item) =>
      serials.has(item.id) ? { ...item, members: serials.get(item.id) } : item,
    );
  }

  private async store(lotId: string, submission: Submission): Promise<PlacedRecord[]> {
    const revision = await this.revisions.lastKnownOfLot(lotId);
    const usual = await recordUsual(this.ledger, this.database.pool, lotId, revision, submission);
    if (usual) return [usual];
    return this.ledger.change(lotId, (lot) => {
      this.revisions.remember(lotId, lot.revision);
      assertOpen(lot);
      return recordAll(lot, [submission]);
    });
  }

  /** A repeated request always fails to insert, so only a failure pays for looking its id up. */
  private async recover(lotId: string, submission: Submission, error: unknown): Promise<PlacedRecord[]> {
    if (isUnavailable(error)) throw error;
    const [existing] = await loadRecords(this.database.pool, [submission.id]);
    if (existing && isSameRequest(existing.record, lotId, submission)) return [existing];
    if (existing) throw conflict('inspection.idTaken');
    if (!(error instanceof Refusal && error.code === 'lot.closed')) throw error;
    await this.holdForManager(lotId, submission);
    throw conflict('lot.closedRecordHeld', error.params);
  }

  private async holdForManager(lotId: string, { id, authorId, ...request }: Submission): Promise<void> {
    const { rowCount } = await this.database.pool.query(
      `INSERT INTO late_records AS held (id, lot_id, request, author_id) VALUES ($1, $2, $3, $4)
       ON CONFLICT (id) DO UPDATE SET id = held.id WHERE held.request IN (excluded.request, excluded.request - 'note')`,
      [id, lotId, JSON.stringify({ ...request, lotId }), authorId],
    );
    if (rowCount === 0) throw conflict('inspection.idTaken');
  }
}
