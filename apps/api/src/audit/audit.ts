import { v7 as timeOrderedId } from 'uuid';
import { execute, type PrismaTransaction, type Queryable } from '../platform/database/database.service';

const INSERT = `INSERT INTO audit_events (id, at, actor_id, action, subject, details)
  VALUES ($1::uuid, clock_timestamp(), $2::uuid, $3, $4, $5::text::jsonb)`;

/**
 * Notes a change in the transaction that makes it. The catalogue words each action as `audit.<action>`.
 * A null actor is the server's own console, or someone who failed to sign in.
 */
export async function audit(
  transaction: PrismaTransaction | Queryable,
  actor: { id: string } | null,
  action: string,
  subject: string,
  details: object = {},
): Promise<void> {
  const values = [timeOrderedId(), actor?.id ?? null, action, subject, JSON.stringify(details)];
  await execute(transaction, INSERT, values);
}

/** The fields that `after` really changes, each with both values. */
export function changedFields<T extends object>(
  before: T,
  after: Partial<T>,
): Record<string, { from: unknown; to: unknown }> {
  return Object.fromEntries(
    Object.entries(after)
      .map(([field, to]: [string, unknown]) => [field, { from: before[field as keyof T], to }] as const)
      .filter(([, { from, to }]) => to !== undefined && JSON.stringify(from) !== JSON.stringify(to)),
  );
}
