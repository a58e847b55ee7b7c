import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { SystemFailure } from '@gearcheck/messages/server';
import { Refusal } from '@gearcheck/standing';
import { InputError, message } from '@gearcheck/tolerance';
import { identifyFile } from '../src/imports/imports.tasks';
import { tasksOf } from '../src/operations/worker';
import { isUnavailable } from '../src/platform/database/failures';
import { conflict, Problem } from '../src/platform/http/problem';
import { problemDocument } from '../src/platform/http/problem.filter';
import { inProcess, inThreads } from '../src/platform/workers/runners';
import { type LaneName, LANES, task } from '../src/platform/workers/task';
import { Workers } from '../src/platform/workers/workers';
import { openLot, releasePart } from './support/fixtures';
import { plantForTests } from './support/plant';

const lanes = (limits: object) => ({ ...LANES, documents: { ...LANES.documents, ...limits } });
const local = (limits = {}) => new Workers(inProcess(null), lanes(limits));
const failureOf = (work: Promise<unknown>) => work.then(() => undefined).catch((error) => error);

it('gives the worker every task, each under a name of its own', async () => {
  const source = join(__dirname, '../src');
  const files = (readdirSync(source, { recursive: true }) as string[]).filter((file) =>
    file.endsWith('.tasks.ts'),
  );
  const declared = (await Promise.all(files.map((file) => import(join(source, file))))).flatMap(
    Object.values,
  );
  expect(declared).toContain(identifyFile);
  for (const lane of Object.keys(LANES) as LaneName[])
    expect(new Set(await tasksOf(lane))).toEqual(new Set(declared.filter((one) => one.lane === lane)));
  expect(new Set(declared.map(({ name }) => name)).size).toBe(declared.length);
});

describe('an error', () => {
  const across = (error: unknown) =>
    failureOf(
      local().run(
        task('fail', 'documents', () => Promise.reject(error)),
        null,
      ),
    );

  it.each([
    new InputError('file.tooMany', { what: 'rows', max: 5 }, { field: 'bore' }),
    new Refusal('import.isVoid', {}, true),
    new SystemFailure('backup.noRoom', { folder: '/backups' }),
    new Problem(404, 'notFound', { what: message('thing.lot') }, 'lotId'),
  ])('crosses whole: $name', async (error) => {
    const copy = await across(error);
    expect(copy).not.toBe(error);
    expect(copy).toBeInstanceOf(error.constructor);
    expect(copy.stack).toBe(error.stack);
    expect(problemDocument(copy, 'ru')).toEqual(problemDocument(error, 'ru'));
  });

  it("keeps a driver's code, beside what cannot be copied", async () => {
    const cause = Object.assign(new Error('shutting down'), { code: '57P01', retry: () => 1, owner: null });
    cause.owner = new Error('query failed', { cause });
    expect(isUnavailable(await across(cause.owner))).toBe(true);
  });
});

it('serves its queue in order, refuses beyond it, and lets a waiter leave', async () => {
  const workers = local({ threads: 1, queue: 2 });
  const started = [];
  const hold = task('hold', 'documents', async (name: string, { signal }) => {
    started.push(name);
    if (name === 'first') await once(signal, 'abort');
    signal.throwIfAborted();
  });
  const [running, waiting] = [new AbortController(), new AbortController()];
  const first = failureOf(workers.run(hold, 'first', running));
  const leaver = failureOf(workers.run(hold, 'leaver', waiting));
  const second = workers.run(hold, 'second');
  await expect(workers.run(hold, 'refused')).rejects.toMatchObject({ status: 503, code: 'server.busy' });
  expect(
    await workers.run(
      task('other', 'imports', () => 'free'),
      null,
    ),
  ).toBe('free');
  waiting.abort(conflict('import.cancelled'));
  const third = workers.run(hold, 'third');
  running.abort(conflict('import.cancelled'));
  await Promise.all([second, third]);
  expect([(await first).code, (await leaver).code]).toEqual(['import.cancelled', 'import.cancelled']);
  expect(started).toEqual(['first', 'second', 'third']);
});

describe('threads', () => {
  const obey = task<string, number, string>('obey', 'documents', () => 0);
  const UNRULY = join(__dirname, 'support/unruly-worker.mjs');
  let workers: Workers;
  const start = (changes = {}, file = UNRULY) => {
    const limits = lanes({ threads: 1, ...changes });
    return (workers = new Workers(inThreads(file, '', limits), limits));
  };
  afterEach(() => workers.onApplicationShutdown());

  it.each(['exit', 'crash'])('are kept, and replaced after an %s', async (death) => {
    const thread = await start().run(obey, 'answer');
    expect(await workers.run(obey, 'answer')).toBe(thread);
    const [lost, next] = await Promise.all([
      failureOf(workers.run(obey, death)),
      workers.run(obey, 'answer'),
    ]);
    expect(lost).toMatchObject({ status: 500, code: 'server.workerLost' });
    expect(next).toBeGreaterThan(thread);
  });

  it('are ended when stuck', async () => {
    const limits = lanes({ threads: 1, silenceMs: 500 });
    workers = new Workers(inThreads(UNRULY, ''), limits);
    await expect(workers.run(obey, 'spin')).rejects.toMatchObject({ code: 'server.workerLost' });
    limits.documents.silenceMs = 60_000;
    expect(await workers.run(obey, 'answer')).toBeGreaterThan(0);
  });

  it('are ended when they ignore a cancellation', async () => {
    const stop = new AbortController();
    const onProgress = () => stop.abort(conflict('import.cancelled'));
    await expect(start().run(obey, 'spin', { signal: stop.signal, onProgress })).rejects.toMatchObject({
      code: 'import.cancelled',
    });
    expect(await workers.run(obey, 'answer')).toBeGreaterThan(0);
  });

  it('end when idle', async () => {
    const thread = await start({ idleMs: 20 }).run(obey, 'answer');
    await pause(200);
    expect(await workers.run(obey, 'answer')).toBeGreaterThan(thread);
  });

  it('fail a task when their file is missing', async () => {
    await expect(start({}, `${UNRULY}.gone`).run(obey, 'answer')).rejects.toMatchObject({
      code: 'server.workerLost',
    });
  });

  it('stop at once, and refuse what was running or waiting', async () => {
    const running = start().run(obey, 'spin', { onProgress: () => void workers.onApplicationShutdown() });
    const failures = await Promise.all([running, workers.run(obey, 'answer')].map(failureOf));
    expect(failures.map(({ status }) => status)).toEqual([503, 503]);
  });
});

describe('a full queue', () => {
  const plant = plantForTests();

  it('answers 503 with Retry-After, and an inbox file is placed when it is sent again', async () => {
    const lot = await openLot(plant.inspector, (await releasePart(plant.engineer)).id);
    const file = `lot;piece;bore;wobble\n${lot.number};A1;40.010;0.01`;
    const release = new AbortController();
    const hold = task('hold', 'imports', () =>
      release.signal.aborted ? null : once(release.signal, 'abort').then(() => null),
    );
    const held = Array.from({ length: LANES.imports.threads + LANES.imports.queue }, () =>
      plant.app.get(Workers).run(hold, null),
    );
    for (const path of [`/lots/${lot.id}/imports`, '/inbox?name=a.csv']) {
      const response = await fetch(`${plant.url}/api/v1${path}`, {
        method: 'POST',
        body: file,
        headers: plant.inspector.headers,
      });
      expect([response.status, response.headers.get('retry-after')]).toEqual([503, '10']);
      expect(await response.json()).toMatchObject({ code: 'server.busy' });
    }
    release.abort();
    await Promise.all(held);
    expect(await plant.inspector.post('/inbox?name=a.csv', file)).toMatchObject({
      status: 'placed',
      imported: 1,
    });
  });
});
