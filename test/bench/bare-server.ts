// The yardstick for saving: the same rows in one prepared statement, with no sign-in, validation, verdict or lock.
import Fastify from 'fastify';
import { Pool } from 'pg';
import { v7 as newId } from 'uuid';

const SAVE = `
  WITH piece AS (
    INSERT INTO pieces (id, lot_id, serial, serial_key, ordinal, state, evidence, standing_ids, latest_inspection_id,
      latest_at, first_inspection_id, first_verdict, first_at, first_inspector_id)
    VALUES ($1, $2, $3::int, $3::int, $3::int, 'good', 'pass', ARRAY[$4::uuid], $4, now(), $4, 'pass', now(), $5)
  ), inspection AS (
    INSERT INTO inspections (id, piece_id, sequence, attempt, kind, verdict, failures, author_id, measured_at,
      recorded_at, request_hash)
    VALUES ($4, $1, 1, 1, 'initial', 'pass', '{}', $5, now(), now(), repeat('0', 43))
  )
  INSERT INTO readings (inspection_id, key, position, value, lower, upper, verdict, author_id, measured_at)
  SELECT $4, key, 1, value, 40.000, 40.025, 'pass', $5, now() FROM unnest($6::text[], $7::numeric[]) AS r (key, value)`;

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 20 });
const author = (await pool.query('SELECT id FROM users LIMIT 1')).rows[0].id;
const server = Fastify();
let ordinal = 0;

server.put<{ Params: { id: string }; Body: { lotId: string; readings: Record<string, string[]> } }>(
  '/api/v1/inspections/:id',
  async ({ params: { id }, body: { lotId, readings } }, reply) => {
    await pool.query({
      name: 'save',
      text: SAVE,
      values: [newId(), lotId, ++ordinal, id, author, Object.keys(readings), Object.values(readings).flat()],
    });
    return reply.status(201).send({ id });
  },
);

console.log(`running at ${await server.listen({ port: 0, host: '127.0.0.1' })} `);
