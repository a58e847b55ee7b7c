import { strFromU8, unzipSync } from 'fflate';
import readXlsx from 'read-excel-file/node';
import { png } from './support/drawings';
import { BAD_BUSH, BUSH, GOOD_BUSH, inspect, openLot, releasePart } from './support/fixtures';
import { expectToSay, pagesOf } from './support/pdf-text';
import { plantForTests } from './support/plant';

const plant = plantForTests();
let causeId, bush;

beforeAll(async () => {
  causeId = (await plant.manager.post('/causes', { name: 'Wear' })).id;
  bush = await releasePart(plant.engineer);
});

const newLot = (facts, revision = bush) => openLot(plant.inspector, revision.id, facts);
const measure = (lot, piece, readings = GOOD_BUSH, more = {}) =>
  inspect(plant.inspector, lot.id, readings, { piece, ...more });
const textOf = async (path) => (await pagesOf(await plant.manager.get(path))).join(' ');
const papersOf = async ({ id }) => (await plant.inspector.get(`/papers?lotId=${id}`)).items;
const certify = ({ id }) => plant.manager.post(`/lots/${id}/certificate`);
const refusal = ({ id }) => plant.manager.refusal('POST', `/lots/${id}/certificate`);
const certificateOf = async (lot) => textOf(`/papers/${(await certify(lot)).id}/file`);
async function decide(lot, kind, more = {}) {
  const { items } = await plant.manager.get(`/nonconformances?status=open&lotId=${lot.id}`);
  await plant.manager.post('/decisions', {
    nonconformanceIds: items.map(({ id }) => id),
    kind,
    causeId,
    ...more,
  });
}

describe('the register', () => {
  it('keeps a paper as issued, and gives a new number only to new facts', async () => {
    const lot = await newLot({ quantity: 2 });
    const { pieceId } = await measure(lot, 'A');
    const first = await plant.inspector.get(`/lots/${lot.id}/protocol.pdf`);
    await plant.inspector.get(`/pieces/${pieceId}/protocol.pdf`);
    expect(first.equals(await plant.manager.get(`/lots/${lot.id}/protocol.pdf`))).toBe(true);
    expect(await papersOf(lot)).toMatchObject([{ changed: false }, { changed: false }]);

    await measure(lot, 'B');
    expectToSay(await textOf(`/lots/${lot.id}/protocol.pdf`), ['Conclusion: the lot of 2 conforms']);
    const papers = await papersOf(lot);
    expect(papers.map(({ kind, changed }) => [kind, changed])).toEqual([
      ['lotProtocol', false],
      ['pieceProtocol', false],
      ['lotProtocol', true],
    ]);
    const { id, number } = papers[2];
    expect(first.equals(await plant.engineer.get(`/papers/${id}/file`))).toBe(true);
    expectToSay((await pagesOf(first)).join(), [`Reg. no. ${number}`, 'Conclusion: none yet']);
    expect((await plant.inspector.get(`/papers?q=${number}`)).items).toMatchObject([{ id }]);
    for (const table of ['papers', 'paper_files'])
      await expect(plant.sql(`DELETE FROM ${table}`)).rejects.toThrow();
  });

  it('numbers papers printed at once without a gap or a twin', async () => {
    const lot = await newLot();
    const ids = [];
    for (const serial of 'ABC') ids.push((await measure(lot, serial)).pieceId);
    await Promise.all([...ids, ...ids].map((id) => plant.inspector.get(`/pieces/${id}/protocol.pdf`)));
    const counts = (await papersOf(lot)).map(({ number }) => Number(number.slice(5)));
    expect(counts.map((count) => count - counts[2])).toEqual([2, 1, 0]);
  });

  it('prints the letterhead, which is no fact of a lot', async () => {
    const lot = await newLot();
    await measure(lot, 'A', BAD_BUSH);
    await textOf(`/lots/${lot.id}/notice.pdf`);
    expect(await plant.admin.refusal('PUT', '/letterhead/logo', 'text')).toBe('415 logo.pictureExpected');
    await plant.admin.put('/letterhead/logo', png(40, 20));
    await plant.admin.patch('/letterhead', {
      shop: 'Механический',
      approverName: 'Орлов',
      headName: 'Белова',
    });
    expectToSay(await textOf(`/lots/${lot.id}/notice.pdf?lang=ru`), [
      'УТВЕРЖДАЮ',
      'Орлов',
      'Цех Механический',
      'Белова',
      'Рег. №',
    ]);
    expect(String(await plant.manager.get(`/lots/${lot.id}/notice.pdf`))).toContain('/Subtype /Image');
    expect((await papersOf(lot)).map(({ changed }) => changed)).toEqual([false, false, false]);
  });
});

it('names the calibration that covered the day of measuring, and says when it is voided', async () => {
  const gauge = await plant.engineer.post('/gauges', {
    number: 'G-1',
    name: 'Dial',
    calibratedOn: '2020-01-10',
    calibrationDue: '2021-01-10',
  });
  await plant.engineer.post(`/gauges/${gauge.id}/calibrations`, {
    calibratedOn: '2022-05-05',
    due: '2099-05-05',
  });
  const lot = await newLot({ quantity: 1 });
  await measure(lot, 'A', GOOD_BUSH, { gauges: { bore: gauge.id }, measuredAt: '2020-03-02T10:00:00Z' });
  expectToSay(await certificateOf(lot), ['G-1 Dial 2 Mar 2020 10 Jan 2020 10 Jan 2021']);
  await plant.engineer.post(`/calibrations/${gauge.calibrations[0].id}/void`, { reason: 'Another gauge' });
  expect(await papersOf(lot)).toMatchObject([{ changed: true }]);
  expectToSay(await certificateOf(lot), ['no calibration in force: G-1']);
});

describe('a certificate', () => {
  it('is refused for a pending, a rejected and a void lot', async () => {
    const [lot, voided] = [await newLot({ quantity: 1 }), await newLot({ quantity: 1 })];
    await measure(lot, 'A', BAD_BUSH);
    expect(await refusal(lot)).toBe('409 certificate.notAccepted');
    await decide(lot, 'scrap');
    expect(await refusal(lot)).toBe('409 certificate.notAccepted');
    await measure(voided, 'A');
    await certify(voided);
    await plant.manager.post(`/lots/${voided.id}/void`, { reason: 'Wrong part' });
    expect(await refusal(voided)).toBe('409 certificate.notAccepted');
    expect(await papersOf(voided)).toMatchObject([{ changed: true }]);
  });

  it('tells good, conceded and scrapped pieces apart, and outlasts closing', async () => {
    const lot = await newLot({ quantity: 3 });
    await measure(lot, 'GOOD');
    await measure(lot, 'LOST', { ...GOOD_BUSH, bore: ['40.090'] });
    await decide(lot, 'scrap');
    await measure(lot, 'OVER', BAD_BUSH);
    await decide(lot, 'concession', { permit: 'P-9' });
    expectToSay(await certificateOf(lot), [
      '1 of 3 pieces conforms',
      '40.010 … 40.030 2 Out of tolerance: 1',
      'concession: 1 OVER',
      'Permit P-9',
      'does not cover: 1 LOST',
      'not to be shipped: 1',
    ]);
    await plant.manager.post(`/lots/${lot.id}/close`);
    await certify(lot);
    expect(await papersOf(lot)).toMatchObject([{ changed: false }]);
  });

  it('says how many pieces nobody measured', async () => {
    const lot = await newLot({ quantity: 10, sampling: { mode: 'count', count: 1 } });
    await measure(lot, 'A');
    expectToSay(await certificateOf(lot), ['Measured: 1; accepted on the sample without being measured: 9']);
  });

  it('does not say that unmeasured pieces deviate or failed, and signs below the concessions', async () => {
    const lot = await newLot({ quantity: 10, sampling: { mode: 'count', count: 2 } });
    await measure(lot, 'A');
    await measure(lot, 'B', BAD_BUSH);
    await decide(lot, 'concession', { permit: 'P-7' });
    const text = await certificateOf(lot);
    expectToSay(text, ['with deviations: 1.', 'without being measured, after the sample failed: 8.']);
    expect(text).toMatch(/concession: 1 B.*Permit P-7.*Conclusion:.*signature/);
    expectToSay(await textOf(`/lots/${lot.id}/notice.pdf`), [
      'Conclusion: 1 piece of',
      'also covers the pieces not inspected: 8.',
    ]);
  });

  it('keeps to its operation, and heeds what happened at earlier ones', async () => {
    const operations = [
      { key: 'turn', name: 'Turning', characteristics: [{ key: 'bore', lower: '39.5', upper: '39.6' }] },
      { key: 'grind', name: 'Grinding' },
    ];
    const revision = await releasePart(plant.engineer, { ...BUSH, operations });
    expectToSay(await textOf(`/revisions/${revision.id}/plan.pdf`), [
      'Operation turn — Turning',
      '39.5',
      'Gauge',
    ]);
    const turned = await newLot({ quantity: 2, operation: 'turn' }, revision);
    const { pieceId } = await measure(turned, 'A', { ...GOOD_BUSH, bore: ['39.55'] });
    await measure(turned, 'B', { ...GOOD_BUSH, bore: ['39.61'] });
    await decide(turned, 'concession', { permit: '1' });
    expectToSay(await certificateOf(turned), ['intermediate operation “Turning”']);
    const ground = await plant.inspector.post(`/lots/${turned.id}/pass-on`);
    for (const serial of 'AB') await measure(ground, serial);
    expectToSay(await certificateOf(ground), ['concession at an earlier operation: No. B']);

    await plant.inspector.post(`/pieces/${pieceId}/defects`, { description: 'A crack' });
    expect(await refusal(ground)).toBe('409 certificate.barred');
    await decide(turned, 'scrap');
    expect(await refusal(ground)).toBe('409 certificate.barred');
    expect(await papersOf(ground)).toMatchObject([{ changed: true }]);
    expectToSay(await textOf(`/lots/${ground.id}/protocol.pdf`), [
      'conformity is not confirmed',
      'Scrapped or returned at an earlier operation: No. A',
    ]);
  });
});

it.each(['en', 'ru'])(
  'exports XLSX with limits and marks that imports as the same records, in %s',
  async (lang) => {
    const [source, copy] = [await newLot(), await newLot()];
    await measure(source, 'A1', GOOD_BUSH, { measuredAt: '2026-03-02T10:00:00Z' });
    await measure(source, 'A2', BAD_BUSH, { measuredAt: '2026-03-02T11:00:00Z' });
    const path = `/exports/readings?lotId=${source.id}&format=xlsx&limits=true&lang=${lang}`;
    const { body, headers } = await plant.manager.send('GET', path);
    const [{ data }] = await readXlsx(body);
    expect(data.slice(2).map((row) => row[9])).toEqual([40, 40.025, 40.01, 40.03]);

    const part = (name) => strFromU8(unzipSync(body)[`xl/${name}.xml`]);
    const styles = part('styles').split('<cellXfs')[1].split('<xf ').slice(1);
    const cells = [...part('worksheets/sheet1').matchAll(/<c r="(\w+)" s="(\d+)"/g)];
    expect(
      cells.filter(([, , style]) => !styles[Number(style)].includes('fillId="0"')).map(([, at]) => at),
    ).toEqual(['I6', 'J6']);

    expect(await plant.inspector.post(`/lots/${copy.id}/imports`, body)).toMatchObject({
      passed: 1,
      failed: 1,
    });
    const recordsOf = async ({ id }) =>
      (await plant.manager.get(`/lots/${id}/pieces`)).items.map(({ serial, latest }) => [
        serial,
        latest.measuredAt,
        latest.results.map(({ values }) => values),
      ]);
    expect(await recordsOf(copy)).toEqual(await recordsOf(source));
    const other = await plant.manager.send('GET', `${path}&rows=readings`);
    expect(other.headers.get('content-disposition')).not.toBe(headers.get('content-disposition'));
  },
);
