import { atTheBench, storedRecords } from '../support/entry';
import { expectAccessible, journeyForTests } from '../support/journey';

const journey = journeyForTests();
const HELIX = ['helixTotal', 'helixForm', 'helixSlope'];
const GEAR = {
  spec: { family: 'cylindrical', m: 6, z: 25, b: 44, accuracy: 'ISO 1328-1:2013 6', thickness: 'cd25' },
  member: 'gear',
  include: HELIX,
};

/** A straight flank that rises by 10 µm over the face, with decimal commas. */
const tiltedOver = (length: number, points: number) =>
  Array.from({ length: points }, (_, index) => (length * index) / (points - 1))
    .map((x) => `${x.toFixed(4)};${((10 * x) / 44).toFixed(3)}`.replaceAll('.', ','))
    .join('\r\n');
const doubled = (figure: string) => (2 * Number(figure.replace(',', '.'))).toFixed(3).replace('.', ',');

it('fills in total, form and slope from one trace, and charts it on the record', async () => {
  const { page, lot } = await atTheBench(journey, { part: GEAR });
  await page
    .locator('[data-characteristic=helixTotal]')
    .getByRole('button', { name: /open a trace/ })
    .click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Points of the trace').fill(tiltedOver(30, 50));
  await dialog.getByRole('radio', { name: 'µm' }).check();
  await dialog.getByText(/does not cover the evaluation range, 2.2 to 41.8 mm/).waitFor();
  await dialog.getByLabel('Points of the trace').fill(tiltedOver(44, 50).replace(/\d+,\d+$/gm, doubled));
  await dialog.getByRole('radio', { name: 'µm' }).check();
  await dialog.getByText(/0\.0200 mm \(limits .*\), 0\.010* mm over/).waitFor();
  const buffer = Buffer.from(`Tooth 1\r\nb, mm;Deviation, µm\r\n${tiltedOver(44, 2500)}`);
  await dialog.locator('[type=file]').setInputFiles({ name: 'helix.csv', mimeType: 'text/csv', buffer });
  await dialog.getByRole('img', { name: /across the face/ }).waitFor();
  await dialog.getByText('Line 1: “Tooth 1”').waitFor();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Use this' }).click();
  await page.locator('[data-save]').click();
  const [record] = await storedRecords(journey, lot.id, 1);
  const results = HELIX.map((key) => record.results.find((result) => result.key === key));
  // By ISO 1328-1:2013, classes 4 and 5 allow Fβ 7.5 and 10 µm, and classes 5 and 6 allow fHβ 7 and 10 µm.
  expect(results).toMatchObject([
    { values: ['0.0090'], classReached: '5' },
    { values: ['0.0000'], classReached: '1' },
    { values: ['0.0100'], classReached: '6', verdict: 'pass' },
  ]);
  await page.goto(`/pieces/${record.pieceId}`);
  await page.getByRole('img', { name: /across the face/ }).waitFor();
  await page.getByText('reaches class 6').waitFor();
});
