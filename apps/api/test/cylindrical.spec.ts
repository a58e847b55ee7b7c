import { goodReadings, inspect, openLot } from './support/fixtures';
import { plantForTests } from './support/plant';

const plant = plantForTests();

it('imports the template’s helical gear, and judges its pieces', async () => {
  const { engineer, inspector } = plant;
  const template = await engineer.get('/parts/imports/template?format=csv&lang=ru');
  expect(await engineer.post('/parts/imports', template)).toMatchObject({ imported: 2 });
  const [part] = (await engineer.get('/parts?q=A-102')).items;
  const revision = await engineer.post(`/revisions/${part.revisions[0].id}/release`, { confirm: [] });
  // ISO 1328-1:2013, class 7, d 124.233: 2 × 0.9 × (0.002 d + 0.55 √d + 0.7 m + 12) = 36.9 µm.
  expect(revision.characteristics).toContainEqual(
    expect.objectContaining({ key: 'runout', upper: '0.037', basis: 'standard' }),
  );
  const lot = await openLot(inspector, revision.id);
  const good = goodReadings(revision.characteristics);
  expect([
    await inspect(inspector, lot.id, good),
    await inspect(inspector, lot.id, { ...good, runout: ['0.038'] }),
  ]).toMatchObject([{ verdict: 'pass' }, { verdict: 'fail' }]);
});
