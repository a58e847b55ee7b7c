import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { restoreBackup } from '../apps/api/src/operations/backup/restore-backup';
import { writeBackup } from '../apps/api/src/operations/backup/write-backup';
import { shippedMigrations } from '../apps/api/src/operations/migrations';
import { withDatabase } from '../apps/api/src/operations/store';
import { upgrade } from '../apps/api/src/operations/upgrade';
import { signIn } from '../apps/api/test/support/client';
import { freshDatabase, sqlOn } from '../apps/api/test/support/fresh-database';
import { ADMIN_PASSWORD, gearcheck, removeScratch, scratchFolder, startServer } from './support/server';

const RELEASES = 'test/releases';
const OLDEST = join(RELEASES, '0.1.0', 'plant.backup');
const later = (sql: string) => [...shippedMigrations(), { name: '9999_later', checksum: '0', sql }];
const ADD_COLUMN = later(`ALTER TABLE lots ADD COLUMN shelf text NOT NULL DEFAULT 'A'`);

afterAll(removeScratch);

async function restored(path = OLDEST, shipped = shippedMigrations()) {
  const url = await freshDatabase();
  await withDatabase(url, (database) => restoreBackup(database, path, shipped));
  return url;
}

it.each(readdirSync(RELEASES))('opens the backup of release %s whole', async (release) => {
  const env = { DATABASE_URL: await freshDatabase() };
  expect(await gearcheck(['restore', join(RELEASES, release, 'plant.backup')], { env })).toMatchObject({
    status: 0,
  });
  expect(await gearcheck(['verify'], { env })).toMatchObject({ status: 0 });
  const server = await startServer({ env });
  try {
    const admin = await signIn(server.url, 'admin', ADMIN_PASSWORD);
    const answers = JSON.parse(readFileSync(join(RELEASES, release, 'answers.json'), 'utf8'));
    for (const [path, answer] of Object.entries(answers))
      expect({ [path]: await admin.get(path) }).toMatchObject({ [path]: answer });
    // Today's code sketches what that release stored.
    const revisions = Object.keys(answers).filter((path) => /^\/revisions\/[^/]+$/.test(path));
    expect(revisions).not.toEqual([]);
    for (const path of revisions) expect(String(await admin.get(`${path}/plan.pdf`))).toMatch(/^%PDF/);
  } finally {
    await server.stop();
  }
});

it('backs up before migrating, and that backup opens in the release before', async () => {
  const url = await restored();
  const backup = await withDatabase(url, (database) => upgrade(database, scratchFolder(), ADD_COLUMN));
  expect(await sqlOn(url, 'SELECT DISTINCT shelf FROM lots')).toEqual([{ shelf: 'A' }]);
  const readings = 'SELECT * FROM readings ORDER BY inspection_id, key, position';
  expect(await sqlOn(await restored(backup), readings)).toEqual(await sqlOn(url, readings));
});

it('migrates an older backup as it restores it', async () => {
  expect(await sqlOn(await restored(OLDEST, ADD_COLUMN), 'SELECT DISTINCT shelf FROM lots')).toEqual([
    { shelf: 'A' },
  ]);
});

it('leaves the database as it was when a migration fails', async () => {
  const url = await restored();
  const failing = later('ALTER TABLE lots ADD COLUMN shelf text; SELECT 1/0');
  await expect(withDatabase(url, (database) => upgrade(database, scratchFolder(), failing))).rejects.toThrow(
    'division by zero',
  );
  await expect(sqlOn(url, 'SELECT shelf FROM lots')).rejects.toThrow('does not exist');
});

it('refuses a database or a backup from a newer release', async () => {
  const url = await restored(OLDEST, ADD_COLUMN);
  await expect(startServer({ env: { DATABASE_URL: url } })).rejects.toThrow(/newer/);
  const backup = join(scratchFolder(), 'newer.backup');
  await writeBackup(url, backup);
  await expect(restored(backup)).rejects.toMatchObject({ code: 'database.newer' });
});
