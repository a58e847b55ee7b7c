import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { openStore } from '../../apps/api/src/operations/store';
import { sqlOn } from '../../apps/api/test/support/fresh-database';
import { removeScratch, scratchFolder } from '../support/server';
import { benchBeside } from './beside';
import { benchImport } from './importing';
import { plantWithHistory, running } from './plant';
import { benchExport, benchGrowth, benchYearReport } from './reading';
import { benchRestore } from './restoring';
import { benchSavingUnderReport, benchWrites } from './saving';
import { figures } from './timing';

const { values, positionals } = parseArgs({
  options: {
    quick: { type: 'boolean', default: false },
    json: { type: 'boolean' },
    history: { type: 'string' },
    shell: { type: 'boolean', default: false },
  },
  allowPositionals: true,
});
const { quick, json } = values;
const wanted = (group: string) =>
  positionals.length > 0 ? positionals.includes(group) : !quick || group === 'writes' || group === 'history';

const perYear = quick ? 3000 : 100_000;
const history = Number(values.history ?? 10 * perYear);
// The largest export reads fifteen months.
if (!Number.isInteger(history / perYear) || history < 2 * perYear)
  throw new Error(
    `--history takes whole years of ${perYear} inspections, at least two, such as ${100 * perYear}`,
  );

async function benchHistory() {
  console.log(`Histories of ${perYear} and ${history} inspections`);
  const [young, old] = [await plantWithHistory(perYear), await plantWithHistory(history, perYear)];
  await benchGrowth(young, old, quick);
  await young.server.stop();
  if (quick) return;
  await benchYearReport(old);
  await benchExport(old);
  await benchSavingUnderReport(old);
}

const store = await openStore({ dataDir: scratchFolder(), create: true });
try {
  process.env.TEST_POSTGRES_URL = store.url;
  const [settings] = await sqlOn(
    store.url,
    `SELECT current_setting('server_version') AS version, current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS commit`,
  );
  if (settings.fsync !== 'on' || settings.commit !== 'on')
    throw new Error('The benchmarks need fsync and synchronous_commit on');
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}, PostgreSQL ${settings.version}, fsync on`,
  );
  if (wanted('writes')) await benchWrites(quick);
  if (wanted('history')) await benchHistory();
  if (wanted('import')) await benchImport();
  if (wanted('beside')) await benchBeside();
  if (wanted('restore')) await benchRestore();
  if (wanted('screens')) await (await import('./screens')).benchScreens(!values.shell);
  if (wanted('sheet')) await (await import('./sheet')).benchSheet();
} finally {
  await Promise.all(running.map((server) => server.stop()));
  await store.close();
  removeScratch();
}
if (json) console.log(JSON.stringify(figures));
