import { randomUUID } from 'node:crypto';
import { BUSH, openLot, releasePart } from './support/fixtures';
import { plantForTests } from './support/plant';

const plant = plantForTests();

it('refuses a write from another site, and takes one from its own pages', async () => {
  const write = (headers) => plant.admin.with(headers).send('PATCH', '/settings', {});
  const statuses = [];
  for (const origin of ['http://elsewhere.test', 'null', 'http://127.0.0.1:1', plant.url])
    statuses.push((await write({ origin })).status);
  expect(statuses).toEqual([403, 403, 403, 200]);
  expect((await write({ 'sec-fetch-site': 'cross-site' })).body.code).toBe('access.crossSite');
});

it('sends a content security policy, and keeps answers out of caches', async () => {
  const { headers } = await plant.anonymous.send('GET', '/health');
  expect(headers.get('content-security-policy')).toContain("script-src 'self';");
  expect([headers.get('x-content-type-options'), headers.get('cache-control')]).toEqual([
    'nosniff',
    'no-store',
  ]);
});

it('answers whatever is malformed with a problem document', async () => {
  const json = plant.admin.with({ 'content-type': 'application/json' });
  expect([
    await json.refusal('POST', '/parts', '{"number":'),
    await json.refusal('POST', '/parts', '{"__proto__":{"a":1}}'),
    await json.refusal('POST', '/parts', '[]'),
    await plant.admin.refusal('POST', '/parts', 'number=1'),
    await plant.admin.refusal('GET', '/parts/not-an-id'),
    await plant.admin.refusal('GET', `/parts/${randomUUID()}`),
    await plant.admin.refusal('GET', '/nothing'),
    await plant.admin.refusal('GET', '/parts/%zz'),
    await plant.admin.refusal('POST', '/parts', { ...BUSH, number: 'a\0b', name: 'a' }),
  ]).toEqual([
    '400 request.malformed',
    '400 request.malformed',
    '400 request.notAnObject',
    '400 request.notAnObject',
    '400 request.wrongFormat',
    '404 notFound',
    '404 request.noRoute',
    '400 request.malformed',
    '400 request.controlCharacter',
  ]);
});

it('refuses what passes a documented limit, and names it', async () => {
  const { id: lotId } = await openLot(plant.inspector, (await releasePart(plant.engineer)).id);
  const inspection = (bore) =>
    plant.admin.send('PUT', `/inspections/${randomUUID()}`, { lotId, readings: { bore } });
  const answers = [
    await plant.admin.send('POST', '/parts', { padding: 'x'.repeat(2 ** 20) }),
    await inspection(['4'.repeat(2 ** 22)]),
    await plant.admin.send('POST', '/parts', { ...BUSH, number: '1', name: 'x'.repeat(201) }),
    await inspection(['40.0000000001']),
    await inspection(Array(101).fill('40')),
    await plant.admin.send('GET', '/parts?pageSize=201'),
    await plant.admin.send('GET', '/pieces?from=1900-01-01&to=2026-01-01'),
  ];
  expect(answers.map(({ status, body }) => [status, body.detail])).toEqual([
    [413, expect.stringContaining('1 MB')],
    [413, expect.stringContaining('4 MB')],
    [400, expect.stringContaining('200')],
    [422, expect.stringContaining('9')],
    [400, expect.stringContaining('100')],
    [400, expect.stringContaining('200')],
    [422, expect.stringContaining('36600')],
  ]);
});
