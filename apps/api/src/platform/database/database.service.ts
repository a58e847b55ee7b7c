import { PrismaPg } from '@prisma/adapter-pg';
import { type ClientConfig, Pool, type PoolClient } from 'pg';
import { Connection } from './connection';
import { type Prisma, PrismaClient } from './generated/client';
import { LIFT_LIMITS, prepareSession, REQUEST_LIMITS, type TimeLimits } from './session';
import { Watchdog } from './watchdog';

export type Queryable = Pick<PoolClient, 'query'>;
export type PrismaTransaction = Prisma.TransactionClient;

const POOL_SIZE = 20;
const WAIT_FOR_CONNECTION_MS = 8000;
const SHUTDOWN_GRACE_MS = 2000;
const PRISMA_TRANSACTION = { maxWait: WAIT_FOR_CONNECTION_MS, timeout: 120_000 };

const ignore = (): void => undefined;

/** Prisma names a schema in every statement, and it must be the one in which our own SQL finds the tables. */
const adapterFor = (pool: Pool): PrismaPg =>
  new (class extends PrismaPg {
    override async connect(): ReturnType<PrismaPg['connect']> {
      const { rows } = await pool.query<{ schema: string }>('SELECT current_schema() AS schema');
      return new PrismaPg(pool, rows[0]).connect();
    }
  })(pool);

/** One pool, reached through Prisma for ordinary work and through pg where the SQL matters. */
export class Database {
  readonly url: string;
  readonly pool: Pool;
  readonly prisma: PrismaClient;
  private readonly watchdog: Watchdog;

  constructor(connectionString: string, limits: TimeLimits = REQUEST_LIMITS) {
    const watchdog = (this.watchdog = new Watchdog(connectionString, limits.silence));
    this.url = connectionString;
    this.pool = new Pool({
      connectionString,
      max: POOL_SIZE,
      connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      Client: class extends Connection {
        constructor(config?: ClientConfig) {
          super(config);
          watchdog.watch(this);
        }
      },
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its types say
      onConnect: (client) => prepareSession(client, limits),
    });
    // The pool repeats the errors of its idle connections.
    this.pool.on('error', ignore);
    this.prisma = new PrismaClient({
      adapter: adapterFor(this.pool),
      transactionOptions: PRISMA_TRANSACTION,
    });
  }

  async transaction<T>(work: (client: PoolClient) => Promise<T>): Promise<T> {
    const client = await this.pool.connect();
    let broken = false;
    try {
      await client.query('BEGIN');
      const result = await work(client);
      await client.query('COMMIT');
      return result;
    } catch (error) {
      await client.query('ROLLBACK').catch(() => (broken = true));
      throw error;
    } finally {
      client.release(broken);
    }
  }

  /** Reads that must agree with each other, however long they take. */
  snapshot<T>(work: (client: PoolClient) => Promise<T>): Promise<T> {
    return this.transaction(async (client) => {
      // Unless told otherwise, PostgreSQL plans a cursor for its first rows.
      await client.query(
        `SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY; SET LOCAL cursor_tuple_fraction = 1; ${LIFT_LIMITS}`,
      );
      return work(client);
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.prisma.$disconnect();
    // The pool's own promise waits for every borrower, and for a frozen server.
    this.pool.end().catch(ignore);
    await this.watchdog.stop(SHUTDOWN_GRACE_MS);
  }
}

/** Runs a statement in Prisma's transaction or in pg's, and gives the number of rows that it changed. */
export async function execute(
  transaction: PrismaTransaction | Queryable,
  text: string,
  values: unknown[],
): Promise<number> {
  if ('query' in transaction) return (await transaction.query(text, values)).rowCount ?? 0;
  return transaction.$executeRawUnsafe(text, ...values);
}

/** For JSON columns: Prisma's input type cannot see that our interfaces are plain data. */
export const asJson = (value: object): Prisma.InputJsonValue => value;

export const PERSON = { select: { id: true, name: true } } as const;
