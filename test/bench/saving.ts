import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { v7 as newId } from 'uuid';
import { openLot } from '../../apps/api/test/support/fixtures';
import { KEYS, LAST_YEAR, type Plant, plantWithHistory, serverOn } from './plant';
import { noteRatio, percentile } from './timing';

const CLIENTS = 16;
/** V8 takes some 4,000 saves to optimise the server's code. */
const WARM_UP_SECONDS = 6;
export const READINGS = Object.fromEntries(KEYS.map((key) => [key, ['40.012']]));

export const newLots = async ({ admin, revisionId }: Plant, count: number): Promise<string[]> =>
  Promise.all(
    Array.from({ length: count }, async () => (await openLot(admin, revisionId, { quantity: 1_000_000 })).id),
  );

/** The time of each save, in ms. The clients share out the lots. */
function saveFor(seconds: number, url: string, { admin }: Plant, lots: string[]): Promise<number[]> {
  const times: number[] = [];
  let connected = 0;
  return new Promise((resolve, reject) => {
    const setupClient = (client: autocannon.Client) => {
      const body = JSON.stringify({ lotId: lots[connected++ % lots.length], readings: READINGS });
      const headers = { ...admin.headers, 'content-type': 'application/json' };
      client.setRequests([
        {
          method: 'PUT',
          headers,
          body,
          setupRequest: (request) => ({ ...request, path: `/api/v1/inspections/${newId()}` }),
        },
      ]);
      client.on('response', (status, _bytes, time) =>
        status === 201 ? times.push(time) : reject(new Error(`A save answered ${status}`)),
      );
    };
    autocannon({ url, connections: CLIENTS, duration: seconds, setupClient }, (error) =>
      error ? reject(error) : resolve(times),
    );
  });
}

async function writeRatio(name: string, plant: Plant, bareUrl: string, lotCount: number, seconds: number) {
  const sides = [
    { url: plant.server.url, lots: await newLots(plant, lotCount), saved: 0 },
    { url: bareUrl, lots: await newLots(plant, lotCount), saved: 0 },
  ];
  const rounds = 3;
  for (const side of sides) await saveFor(WARM_UP_SECONDS, side.url, plant, side.lots);
  for (let round = 0; round < rounds; round++) {
    for (const side of sides) {
      const { length } = await saveFor(seconds, side.url, plant, side.lots);
      side.saved += length / (rounds * seconds);
    }
  }
  noteRatio(name, sides[0].saved, sides[1].saved, 'a second');
}

export async function benchWrites(quick: boolean) {
  const plant = await plantWithHistory(0);
  const bare = await serverOn(plant.databaseUrl, {
    bin: fileURLToPath(new URL('bare-server.mjs', import.meta.url)),
  });
  await writeRatio('writeRatio', plant, bare.url, CLIENTS, quick ? 2 : 5);
  if (!quick) await writeRatio('writeRatioOneLot', plant, bare.url, 1, 3);
  await Promise.all([bare.stop(), plant.server.stop()]);
}

export async function benchSavingUnderReport(plant: Plant) {
  const lots = await newLots(plant, CLIENTS);
  const save = () => saveFor(4, plant.server.url, plant, lots);
  const [alone, beside]: number[][] = [[], []];
  await save();
  for (let round = 0; round < 3; round++) {
    alone.push(...(await save()));
    let saving = true;
    const reports = (async () => {
      while (saving) await plant.admin.get(`/reports/rejections?${new URLSearchParams(LAST_YEAR)}`);
    })();
    beside.push(...(await save().finally(() => (saving = false))));
    await reports;
  }
  noteRatio('savingUnderReport', percentile(beside, 0.95), percentile(alone, 0.95), 'ms, 95th percentile');
}

export function fileOf(rows: number) {
  const line = (row: number) =>
    `N${row},${KEYS.map((_, column) => (row % 33 === 0 && column === 0 ? '40.030' : `40.01${(row + column) % 10}`)).join()}`;
  return [`piece,${KEYS.join()}`, ...Array.from({ length: rows }, (_, row) => line(row))].join('\n');
}

export async function importInto({ admin }: Plant, lotId: string, file: string, rows: number) {
  const { imported } = await admin.post(`/lots/${lotId}/imports`, file);
  if (imported !== rows) throw new Error(`Imported ${imported} of ${rows} rows`);
}
