import { plantForTests } from './support/plant';

const plant = plantForTests();

it('imports a parts list with a spline of each standard', async () => {
  const designations = ['50x2x9g', 'DIN 5480 W 50x2x24x8f', 'INT 25z x 1m x 30P x 5H', 'd-8x36f7x40a11x7f9'];
  const rows = designations.map((designation, index) => `S-${index};Spline;${designation}`);
  const list = Buffer.from(['Part number;Part name;Specification', ...rows].join('\n'));
  expect(await plant.engineer.post('/parts/imports', list)).toMatchObject({ imported: 4 });
});

it('answers an ambiguous designation with its candidates', async () => {
  const part = { number: 'Q-1', name: 'Hub', spec: '50x2x24x9H' };
  expect((await plant.engineer.send('POST', '/parts', part)).body).toMatchObject({
    status: 422,
    code: 'spline.whichStandard',
    candidates: ['DIN 5480 – N 50×2×24×9H', '50×2×9H ГОСТ 6033-80'],
  });
});
