import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { MIGRATION_LOCK } from '../src/operations/migrations';
import { createApp } from '../src/app/create-app';
import { withDatabase } from '../src/operations/store';
import { upgrade } from '../src/operations/upgrade';
import { BAD_BUSH, BUSH, GOOD_BUSH, inspect, openLot, PASSWORD, releasePart } from './support/fixtures';
import { freshDatabase, sqlOn } from './support/fresh-database';
import { plantForTests } from './support/plant';

const bareLocale = (encoding: string) =>
  `TEMPLATE template0 LOCALE_PROVIDER libc LOCALE 'C' ENCODING '${encoding}'`;

const withOptions = (url: string, options: string) => `${url}?options=${encodeURIComponent(options)}`;

const plant = plantForTests('UTC', async () => {
  const url = await freshDatabase(bareLocale('UTF8'));
  await sqlOn(
    url,
    `CREATE SCHEMA qc; ALTER DATABASE ${new URL(url).pathname.slice(1)} SET DateStyle = 'German, DMY'`,
  );
  return withOptions(
    url,
    '-c search_path=qc -c TimeZone=Asia/Tokyo -c IntervalStyle=sql_standard -c synchronous_commit=off',
  );
});

describe('a database with the C locale and settings of its own', () => {
  const IN_ORDER = [
    '1',
    '2',
    '10',
    'Shaft',
    'Абразив',
    'биение',
    'Вал 9',
    'вал 10',
    'Ёрш',
    'Есаул',
    'Иск',
    'Йод',
    'Яма',
  ];
  const shuffled = [7, 12, 2, 9, 4, 0, 11, 6, 3, 8, 1, 10, 5].map((index) => IN_ORDER[index]);
  const found = async (path: string, q: string) =>
    (await plant.admin.get(`${path}?q=${encodeURIComponent(q)}`)).items;

  it('keeps times, the schema that the URL names, and durable commits', async () => {
    const lot = await openLot(plant.inspector, (await releasePart(plant.engineer)).id);
    const measuredAt = '2026-03-04T05:06:07.000Z';
    const { id } = await inspect(plant.inspector, lot.id, GOOD_BUSH, { measuredAt });
    expect((await plant.admin.get(`/inspections/${id}`)).measuredAt).toBe(measuredAt);
    expect(Math.abs(Date.parse(lot.createdAt) - Date.now())).toBeLessThan(600_000);
    expect(await plant.sql(`SELECT current_setting('synchronous_commit') AS commit FROM qc.lots`)).toEqual([
      { commit: 'on' },
    ]);
  });

  it('sorts names as a dictionary does, and numbers by value, also after a renaming', async () => {
    for (const name of shuffled) {
      await plant.engineer.post('/parts', { ...BUSH, number: name, name: 'Шестерня' });
      await plant.admin.post('/causes', { name });
    }
    const parts = await found('/parts', 'шЕСТЕРНЯ');
    expect(parts.map(({ number }) => number)).toEqual(IN_ORDER);
    const causes = await plant.admin.get('/causes');
    expect(causes.map(({ name }) => name).filter((name) => IN_ORDER.includes(name))).toEqual(IN_ORDER);

    await plant.engineer.patch(`/parts/${parts[0].id}`, { number: 'Ящик' });
    expect((await found('/parts', 'шестерня')).at(-1).number).toBe('Ящик');
  });

  it('finds Cyrillic in either case, and orders equal shares of a report by name', async () => {
    const revision = await releasePart(plant.engineer, { ...BUSH, name: 'Втулка' });
    for (const machine of ['Станок 10', 'станок 2'])
      await inspect(plant.inspector, (await openLot(plant.inspector, revision.id, { machine })).id, BAD_BUSH);
    await plant.admin.post('/users', { login: 'e', name: 'Ёлкин', roles: ['inspector'], password: PASSWORD });

    expect(await found('/lots', 'СТАНОК')).toHaveLength(2);
    expect(await found('/nonconformances', 'втулка')).toHaveLength(2);
    expect(await found('/users', 'ёлк')).toHaveLength(1);
    expect(await found('/audit', 'ЯМА')).toHaveLength(2);
    const { breakdowns } = await plant.admin.get(`/reports/rejections?revisionId=${revision.id}`);
    expect(breakdowns.machine.map(({ label }) => label)).toEqual(['станок 2', 'Станок 10']);
  });
});

describe('a start', () => {
  const refusal = (url: string, migrations?) =>
    withDatabase(url, (database) => upgrade(database, '', migrations)).then(
      () => 'started',
      (error) => error.code,
    );
  const changed = (url: string, parts: Partial<URL>) => Object.assign(new URL(url), parts).href;

  it.each(['SQL_ASCII', 'WIN1251'])('refuses the encoding %s', async (encoding) => {
    expect(await refusal(await freshDatabase(bareLocale(encoding)))).toBe('database.encoding');
  });

  it('that waited for another sees the tables which that one made', async () => {
    const url = await freshDatabase();
    // After a large one, PostgreSQL usually tells the waiting connection to refresh its caches.
    const small = [{ name: '1_small', sql: 'CREATE TABLE small ()', checksum: '' }];
    const waiters = async () =>
      (
        await sqlOn(
          url,
          `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`,
        )
      ).length;
    const starts = await withDatabase(url, (database) =>
      database.transaction(async (client) => {
        await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
        const both = [refusal(url, small), refusal(url, small)];
        while ((await waiters()) < 2) await sleep(20);
        return both;
      }),
    );
    expect(await Promise.all(starts)).toEqual(['started', 'started']);
  });

  it('names what is wrong with the URL, the role or the schema', async () => {
    const url = await freshDatabase();
    const username = `guest_${randomUUID().slice(0, 8)}`;
    await sqlOn(url, `CREATE ROLE ${username} LOGIN PASSWORD 'guest'`);
    const asGuest = changed(url, { username, password: 'guest' });

    expect(await refusal(changed(url, { password: 'wrong' }))).toBe('database.wrongPassword');
    expect(await refusal(changed(url, { pathname: 'absent' }))).toBe('database.absent');
    expect(await refusal(withOptions(url, '-c default_transaction_read_only=on'))).toBe('database.readOnly');
    expect(await refusal(withOptions(url, '-c search_path=absent'))).toBe('database.noSchema');
    expect(await refusal(asGuest)).toBe('database.notOwner');
    await sqlOn(url, 'CREATE TABLE users ()');
    expect(await refusal(url)).toBe('database.nameTaken');

    await sqlOn(url, 'DROP TABLE users');
    expect(await refusal(url)).toBe('started');
    await sqlOn(url, `GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${username}`);
    expect(await refusal(asGuest)).toBe('database.notOwner');
    await sqlOn(url, `GRANT ALL ON ALL TABLES IN SCHEMA public TO ${username}`);
    expect(await refusal(asGuest)).toBe('started');
  });
});

it('lets a trusted proxy, and nobody else, leave the port out of Host', async () => {
  const app = await createApp({ databaseUrl: plant.databaseUrl, trustProxy: 'loopback', logLevel: 'silent' });
  const signIn = async (headers: object, remoteAddress = '127.0.0.1') => {
    const { statusCode } = await app.inject({
      method: 'POST',
      url: '/api/v1/sessions',
      remoteAddress,
      headers: { host: 'qc.test', origin: 'https://qc.test:8443', ...headers },
      payload: { login: 'admin', password: PASSWORD },
    });
    return statusCode;
  };
  try {
    expect(await signIn({})).toBe(201);
    expect(await signIn({ 'sec-fetch-site': 'same-origin' })).toBe(201);
    expect(await signIn({ 'x-forwarded-port': '8443' })).toBe(201);
    expect(await signIn({}, '192.0.2.1')).toBe(403);
    expect(await signIn({ 'sec-fetch-site': 'same-site' })).toBe(403);
    expect(await signIn({ 'x-forwarded-port': '443' })).toBe(403);
    expect(await signIn({ host: 'qc.test:9000' })).toBe(403);
    expect(await signIn({ origin: 'https://other.test:8443' })).toBe(403);
    expect(await signIn({ origin: 'null' })).toBe(403);
  } finally {
    await app.close();
  }
});
