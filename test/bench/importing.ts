import { Client as Connection } from 'pg';
import { type Plant, plantWithHistory } from './plant';
import { fileOf, importInto, newLots } from './saving';
import { noteRatio, timeOf } from './timing';

const SMALL = 5000;
const LARGE = 50_000;

const PIECES = 'SELECT id FROM pieces WHERE lot_id = $1';
const INSPECTIONS = `SELECT id FROM inspections WHERE piece_id IN (${PIECES})`;

/** What an import stores in the lot $1, in the order of storing, and the columns that hold the ids it made. */
const STORED = [
  { table: 'imports', rows: 'lot_id = $1', ids: ['id'] },
  {
    table: 'pieces',
    rows: 'lot_id = $1 ORDER BY ordinal',
    ids: ['id', 'latest_inspection_id', 'first_inspection_id'],
  },
  {
    table: 'inspections',
    rows: `piece_id IN (${PIECES}) ORDER BY piece_id`,
    ids: ['id', 'piece_id', 'import_id'],
  },
  { table: 'readings', rows: `inspection_id IN (${INSPECTIONS}) ORDER BY ctid`, ids: ['inspection_id'] },
  { table: 'nonconformances', rows: 'lot_id = $1', ids: ['id', 'piece_id', 'inspection_id'] },
];

/** Another id for each id. Time-ordered ids keep their order, and scattered ones stay scattered. */
const twin = (id: string) =>
  `overlay(${id}::text PLACING translate(left(${id}::text, 1), '0123456789abcdef', '89abcdef01234567') FROM 1)::uuid`;

/**
 * The time to store the rows of one lot's import again in another lot. They wait ready in temporary tables, so it is
 * the database's own work alone: the tables, their indexes, constraints and triggers, and one commit.
 */
async function bareInsert(plant: Plant, fromLot: string) {
  const [toLot] = await newLots(plant, 1);
  const connection = new Connection(plant.databaseUrl);
  await connection.connect();
  await connection.query(`SET temp_buffers = '256MB'`);
  const inserts: string[] = [];
  for (const { table, rows, ids } of STORED) {
    const { rows: columns } = await connection.query<{ name: string }>(
      `SELECT column_name AS name FROM information_schema.columns
       WHERE table_name = $1 AND is_generated = 'NEVER' AND pg_get_serial_sequence($1, column_name) IS NULL`,
      [table],
    );
    const names = columns.map(({ name }) => name);
    const values = names.map((name) => {
      if (name === 'lot_id') return `'${toLot}'::uuid AS lot_id`;
      return ids.includes(name) ? `${twin(name)} AS ${name}` : name;
    });
    await connection.query(
      `CREATE TEMP TABLE ready_${table} AS SELECT ${values.join()} FROM ${table} WHERE ${rows}`,
      [fromLot],
    );
    inserts.push(`${table}_added AS (INSERT INTO ${table} (${names.join()}) TABLE ready_${table})`);
  }
  // One statement, because pieces and inspections refer to each other.
  const time = await timeOf(() => connection.query(`WITH ${inserts.join()} SELECT`));
  await connection.end();
  return time;
}

async function timedImport(plant: Plant, rows: number) {
  const [lotId] = await newLots(plant, 1);
  const file = fileOf(rows);
  return { lotId, time: await timeOf(() => importInto(plant, lotId, file, rows)) };
}

export async function benchImport() {
  const plant = await plantWithHistory(0);
  const importSmall = async () => (await timedImport(plant, SMALL)).time;
  // It starts the server's thread and warms it up.
  await importSmall();
  const before = await importSmall();
  const { lotId, time } = await timedImport(plant, LARGE);
  noteRatio('importRatio', time, await bareInsert(plant, lotId), 'ms');
  noteRatio('importGrowth', time, (before + (await importSmall())) / 2, 'ms');
  await plant.server.stop();
}
