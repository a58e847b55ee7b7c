import { readdirSync, readFileSync } from 'node:fs';
import { breakingChanges } from './support/breaking-changes';
import { plantForTests } from './support/plant';

const plant = plantForTests();
const snapshots = readdirSync('test/releases').map((release) => [
  release,
  JSON.parse(readFileSync(`test/releases/${release}/openapi.json`, 'utf8')),
]);

it.each(snapshots)('breaks no program written against %s', async (_, snapshot) => {
  expect(breakingChanges(snapshot, await plant.anonymous.get('/openapi.json'))).toEqual([]);
});

const bodyOf = (lots) => lots.post.requestBody.content['application/json'].schema;
const answerOf = (lots) => lots.post.responses[201].content['application/json'].schema;

it.each<[string, (lots: any) => unknown]>([
  ['get /api/v1/lots is gone', (lots) => delete lots.get],
  ['is closed to inspector', (lots) => (lots.post['x-allow'] = ['manager'])],
  ['.body.machine is now required', (lots) => bodyOf(lots).required.push('machine')],
  [
    '.body.sampling.acceptNumber is now required',
    (lots) => {
      const { oneOf, anyOf } = bodyOf(lots).properties.sampling;
      (oneOf ?? anyOf)[1].required.push('acceptNumber');
    },
  ],
  ['.body.quantity no longer takes integer', (lots) => (bodyOf(lots).properties.quantity.type = 'string')],
  [
    '.status no longer takes string closed',
    (lots) => lots.get.parameters.find(({ name }) => name === 'status').schema.enum.pop(),
  ],
  ['.number is gone', (lots) => delete answerOf(lots).properties.number],
  ['.number may be null', (lots) => (answerOf(lots).properties.number.nullable = true)],
])('would notice that %s', (finding, change) => {
  const [[, snapshot]] = snapshots;
  const changed = structuredClone(snapshot);
  change(changed.paths['/api/v1/lots']);
  expect(breakingChanges(snapshot, changed)).toEqual([expect.stringContaining(finding)]);
});
