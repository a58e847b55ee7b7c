import { SystemFailure } from '@gearcheck/messages/server';
import { DatabaseError } from 'pg';
import type { Queryable } from '../platform/database/database.service';

const OLDEST_VERSION = 13;

interface Facts {
  version: number;
  encoding: string;
  readOnly: boolean;
  /** Null before the first migration. */
  mayWrite: boolean | null;
}

/** Refuses a database that cannot keep our records. A backup asks nothing of this, since it is the way out of one. */
export async function assertFit(client: Queryable): Promise<void> {
  const { rows } = await client.query<Facts>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding,
       current_setting('transaction_read_only')::boolean AS "readOnly",
       (SELECT bool_and(has_table_privilege(to_regclass(name), privilege))
        FROM unnest(ARRAY['lots', 'pieces', 'sessions']) name, unnest(ARRAY['SELECT', 'INSERT', 'UPDATE']) privilege
        WHERE to_regclass('_prisma_migrations') IS NOT NULL) AS "mayWrite"`,
  );
  for (const { version, encoding, readOnly, mayWrite } of rows) {
    if (version < OLDEST_VERSION)
      throw new SystemFailure('database.tooOld', {
        version: String(version),
        oldest: String(OLDEST_VERSION),
      });
    if (encoding !== 'UTF8') throw new SystemFailure('database.encoding', { encoding });
    if (readOnly) throw new SystemFailure('database.readOnly');
    if (mayWrite === false) throw new SystemFailure('database.notOwner', { cause: 'INSERT, UPDATE' });
  }
}

/** By SQLSTATE. GC001 is raised by the migration that picks a collation. */
const REMEDIES: Record<string, string> = {
  '25006': 'database.readOnly',
  '28P01': 'database.wrongPassword',
  '3D000': 'database.absent',
  '3F000': 'database.noSchema',
  '42501': 'database.notOwner',
  '42P07': 'database.nameTaken',
  GC001: 'database.noUnicode',
};

/** The refusal with its remedy, for an error that the database's administrator can mend. */
export function remedyFor(error: unknown): SystemFailure | undefined {
  if (!(error instanceof DatabaseError)) return undefined;
  const code = REMEDIES[error.code ?? ''];
  return code === undefined ? undefined : new SystemFailure(code, { cause: error.message });
}
