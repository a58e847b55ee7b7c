import { PINION, SHAFT } from './support/fixtures';
import { expectToSay, pagesOf } from './support/pdf-text';
import { plantForTests } from './support/plant';

const plant = plantForTests();
let count = 0;

/** The plan's text from the title of a sketch on. */
async function printedFrom(title: string, part: object, language = 'en') {
  const { revision } = await plant.engineer.post('/parts', { number: `S-${++count}`, name: 'Part', ...part });
  const text = (
    await pagesOf(await plant.engineer.get(`/revisions/${revision.id}/plan.pdf?lang=${language}`))
  ).join(' ');
  expectToSay(text, [title]);
  return text.slice(text.indexOf(title));
}

const WORM = { family: 'worm', type: 'ZI', m: 5, q: 10, z1: 4, z2: 50, x: 0, accuracy: '8-B' };
const GEAR = {
  family: 'cylindrical',
  m: 3,
  z: 41,
  x: 0.3,
  b: 30,
  accuracy: 'ISO 1328-1:2013 6',
  thickness: 'cd25',
};

it.each([
  // M as GOST 6033-80 gives it.
  ['Teeth and rollers', SHAFT, 'M 54.092 … 54.161'],
  ['Section', { spec: 'd-8x36f7x40a11x7f9' }, 'D = 40a11'],
  // 5 · 30 + 2 · 5 · 0.6 · cos 63°26′, with the example's shift of −0.4.
  ['Axial section of the pair, to scale', PINION, 'dae2 = 152.683'],
  // m (q + 2) and m (q + z2) / 2.
  ['The worm, to scale', { spec: WORM, member: 'worm' }, 'da1 = 60'],
  ['The pair, to scale', { spec: WORM, member: 'wheel' }, 'aw = 150'],
  // 3 cos 20° (4.5 π + 0.6 tan 20° + 41 inv 20°)
  [
    'The gear and its measurement, to scale',
    { spec: { ...GEAR, spanTeeth: 5 }, member: 'gear' },
    'W = 42.192',
  ],
])('prints “%s” on the plan', async (title, part, size) => {
  expectToSay(await printedFrom(title, part), [size]);
});

it("sketches each feature with the revision's own limits, in the paper's language", async () => {
  const text = await printedFrom(
    'Зубья и ролики',
    {
      spec: '50×2×9g',
      features: [{ key: 'tail', name: 'Хвостовик', ...SHAFT }],
      characteristics: [{ key: 'sizeOverRollers', lower: '54.100', upper: '54.150', reason: 'The drawing' }],
    },
    'ru',
  );
  expect(text).toMatch(/^Зубья и ролики M 54,100 … 54,150 .*Хвостовик: Зубья и ролики M 54,092 … 54,161/);
});

it('says that a sketch has the finished sizes when operations leave stock', async () => {
  const operations = [{ key: 'cut', stock: [{ perFlank: '0.1' }] }];
  expect(await printedFrom('Teeth and rollers', { ...SHAFT, operations })).toMatch(
    /M 54.092 … 54.161 .* finished sizes/,
  );
});
