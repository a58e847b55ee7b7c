import type { ImportJob, ImportQuery } from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import { Injectable } from '@nestjs/common';
import {
  Database,
  execute,
  type PrismaTransaction,
  type Queryable,
} from '../platform/database/database.service';
import { conflict, notFound } from '../platform/http/problem';
import { problemDocument } from '../platform/http/problem.filter';
import type { Monitor, Progress } from './progress';

const HEARTBEAT_MS = 400;
/** A job that is silent for so long has lost its server. */
const SILENCE = `interval '1 minute'`;
const KEPT_FOR = `interval '1 day'`;

interface JobRequest {
  authorId: string;
  query: ImportQuery;
  language: Language;
  /** Aborted when the caller's connection ends. */
  callerGone: AbortSignal;
}

interface JobRow extends Omit<ImportJob, 'state' | 'answer'> {
  state: ImportJob['state'] | 'committed';
  answer: string | null;
}

const ignore = (): void => undefined;

/** The last step of the transaction that stores an import. It throws if a cancellation came first. */
export async function commitJob(transaction: PrismaTransaction | Queryable, id?: string): Promise<void> {
  if (!id) return;
  const text = `UPDATE import_jobs SET state = 'committed', heard_at = clock_timestamp()
    WHERE id = $1::uuid AND state = 'running'`;
  const changed = await execute(transaction, text, [id]);
  if (!changed) throw conflict('import.cancelled');
}

/**
 * Lets any server process tell how far an import is, and cancel it. The import's transaction and a cancellation
 * both have to change the job's row from "running", so exactly one of them happens.
 */
@Injectable()
export class ImportJobs {
  constructor(private readonly database: Database) {}

  /** A dry run ends with its caller. A real import goes on, so that a lost connection loses no work. */
  async run<T extends object>(
    { authorId, query: { job: id, dryRun }, language, callerGone }: JobRequest,
    work: (monitor: Monitor) => Promise<T>,
  ): Promise<T> {
    const stop = new AbortController();
    const cancel = (): void => stop.abort(conflict('import.cancelled'));
    if (dryRun) callerGone.addEventListener('abort', cancel);
    if (!id) return work({ signal: stop.signal });

    await this.begin(id, authorId);
    const heartbeat = this.heartbeat(id, cancel);
    const end = (state: ImportJob['state'], answer: object): Promise<void> =>
      this.end(id, state, dryRun ? undefined : answer);
    try {
      const answer = await work({ signal: stop.signal, onProgress: heartbeat.onProgress });
      await end('errors' in answer ? 'failed' : 'done', answer);
      return answer;
    } catch (error) {
      await end(stop.signal.aborted ? 'cancelled' : 'failed', problemDocument(error, language));
      throw error;
    } finally {
      heartbeat.stop();
    }
  }

  async get(authorId: string, id: string): Promise<ImportJob> {
    const { pool } = this.database;
    await pool.query(
      `UPDATE import_jobs SET state = CASE state WHEN 'running' THEN 'failed' ELSE 'done' END
       WHERE id = $1 AND state IN ('running', 'committed') AND heard_at < clock_timestamp() - ${SILENCE}`,
      [id],
    );
    const { rows } = await pool.query<JobRow>(
      'SELECT id, state, stage, done, total, answer FROM import_jobs WHERE id = $1 AND author_id = $2',
      [id, authorId],
    );
    const { state, answer, ...job } = rows[0] ?? notFound('import');
    return {
      ...job,
      // Its answer follows in a moment.
      state: state === 'committed' ? 'running' : state,
      answer: answer === null ? undefined : (JSON.parse(answer) as ImportJob['answer']),
    };
  }

  /** Also of a job whose file is still on its way. */
  async cancel(authorId: string, id: string): Promise<ImportJob> {
    await this.database.pool.query(
      `INSERT INTO import_jobs AS job (id, author_id, state) VALUES ($1, $2, 'cancelled')
       ON CONFLICT (id) DO UPDATE SET state = 'cancelled' WHERE job.state = 'running' AND job.author_id = $2`,
      [id, authorId],
    );
    return this.get(authorId, id);
  }

  private async begin(id: string, authorId: string): Promise<void> {
    const { pool } = this.database;
    await pool.query(`DELETE FROM import_jobs WHERE heard_at < clock_timestamp() - ${KEPT_FOR}`);
    const { rowCount } = await pool.query(
      `INSERT INTO import_jobs (id, author_id, state) VALUES ($1, $2, 'running') ON CONFLICT DO NOTHING`,
      [id, authorId],
    );
    if (rowCount) return;
    const job = await this.database.prisma.importJob.findUnique({ where: { id }, select: { state: true } });
    throw conflict(job?.state === 'cancelled' ? 'import.cancelled' : 'import.jobTaken');
  }

  /** Writes the latest progress at a steady pace, and learns of a cancellation in return. */
  private heartbeat(id: string, onCancelled: () => void): Pick<Monitor, 'onProgress'> & { stop: () => void } {
    let latest: Progress = { stage: 'reading', done: 0, total: 0 };
    let isWriting = false;
    const beat = async (): Promise<void> => {
      if (isWriting) return;
      isWriting = true;
      const result = await this.database.pool
        .query(
          `UPDATE import_jobs SET stage = $2, done = $3, total = $4, heard_at = clock_timestamp()
           WHERE id = $1 AND state IN ('running', 'committed')`,
          [id, latest.stage, latest.done, latest.total],
        )
        .catch(ignore);
      isWriting = false;
      if (result?.rowCount === 0) onCancelled();
    };
    const timer = setInterval(() => void beat(), HEARTBEAT_MS);
    return { onProgress: (progress) => (latest = progress), stop: () => clearInterval(timer) };
  }

  /** If this fails, the caller still gets its answer, and the job's silence ends it. */
  private async end(id: string, state: ImportJob['state'], answer?: object): Promise<void> {
    await this.database.pool
      .query(
        `UPDATE import_jobs SET state = $2, answer = $3
         WHERE id = $1 AND (state = 'running' OR (state = 'committed' AND $2 = 'done'))`,
        [id, state, answer && JSON.stringify(answer)],
      )
      .catch(ignore);
  }
}
