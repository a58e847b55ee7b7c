import { pagesOf } from '../../test/support/pdf-text';
import { Paper } from './paper';
import { pdfOf } from './render-pdf';

const paper = new Paper('en', { plantName: 'Plant', timeZone: 'UTC' } as any, {} as any);
const numbered = (count) => Array.from({ length: count }, (_, index) => `<${index + 1}>`);
const table = (texts) =>
  paper.register(
    'Readings',
    [
      ['Piece', 60],
      ['Remark', '*'],
    ],
    texts.map((text) => ['', text]),
  );

async function sheetsOf(content) {
  const body = [...content, paper.note('A note.'), paper.concluded(['accepted.'], [paper.head()])];
  return pagesOf((await pdfOf(paper.document('Protocol', body))).content);
}
const marksIn = (sheets) => sheets.join(' ').match(/<\d+>/g);

// From a paper of one sheet to one whose rows reach the second by themselves.
it.each([36, 40, 43, 48])('keeps the last of %d rows with the signatures', async (count) => {
  const sheets = await sheetsOf(table(numbered(count)));
  expect(sheets.at(-1)).toMatch(new RegExp(`Piece Remark .*<${count}> A note. Conclusion`));
  expect(marksIn(sheets)).toEqual(numbered(count));
  expect(sheets.join(' ').match(/Piece Remark/g)).toHaveLength(sheets.length);
});

it('moves a short table whole, with its heading', async () => {
  const sheets = await sheetsOf([...table(numbered(35)), ...table(['gauge'])]);
  expect(sheets[1]).toMatch(/Readings Piece Remark gauge A note. Conclusion/);
});

it('moves the end of a long list of serial numbers', async () => {
  const sheets = await sheetsOf([paper.paragraph(numbered(1050).join(', '))]);
  expect(sheets[1]).toMatch(/<1050> A note. Conclusion/);
  expect(marksIn(sheets)).toEqual(numbered(1050));
});

it('loses nothing of a row that outgrows a sheet', async () => {
  const sheets = await sheetsOf(table(['short', numbered(1500).join(' ')]));
  expect(marksIn(sheets)).toEqual(numbered(1500));
});
