import { auditMessages } from '@gearcheck/messages/screens/audit';
import { documentMessages } from '@gearcheck/messages/screens/documents';
import { signedPaperMessages } from '@gearcheck/messages/screens/signed-papers';
import { sharedMessages } from '../../../libs/messages/src/shared';
import { renderPdf } from '../src/documents/render-pdf';
import {
  BAD_BUSH,
  BUSH,
  GOOD_BUSH,
  inspect,
  openLot,
  PINION,
  PINION_SUGGESTED,
  releasePart,
} from './support/fixtures';
import { expectToSay, pagesOf as pagesIn } from './support/pdf-text';
import { plantForTests } from './support/plant';

const plant = plantForTests();
let lot;
let bad;

beforeAll(async () => {
  await plant.admin.patch('/settings', { plantName: 'Завод «Проба»' });
  lot = await openLot(
    plant.inspector,
    (await releasePart(plant.engineer, { ...BUSH, name: 'Втулка <b>' })).id,
    { machine: 'Lathe' },
  );
  const gauge = await plant.engineer.post('/gauges', {
    number: 'G-7',
    name: 'Dial',
    calibrationDue: '2099-01-01',
  });
  bad = await inspect(
    plant.inspector,
    lot.id,
    { ...GOOD_BUSH, wobble: ['0.038'] },
    { gauges: { wobble: gauge.id }, piece: 'BAD' },
  );
  await plant.inspector.post(
    `/lots/${lot.id}/imports`,
    `piece,bore,wobble\n${Array.from({ length: 90 }, (_, index) => `N${index},40.010,0.010`).join('\n')}`,
  );
});

const pagesOf = async (path) => pagesIn(await plant.manager.get(path));

it('has a glyph for every letter and symbol that our wording can put on paper', async () => {
  const wording = `${JSON.stringify([sharedMessages, documentMessages, signedPaperMessages, auditMessages])}⌀∅⊥∥↗◎⌖⌭∠⌒✓⌓⌯⌰⏤⏥ⓂαβγδρστΣ≤≥…—−′″×Ø`;
  // The font has no 歯, which shows that a missing glyph is noticed.
  const characters = [...new Set(`${wording.normalize('NFC').replace(/\s/g, '')}歯`)];
  const printed = (await pagesIn(await renderPdf({ content: characters.join(' ') })))
    .join()
    .normalize('NFKC');
  expect(characters.filter((character) => !printed.includes(character.normalize('NFKC')))).toEqual(['歯']);
});

it('prints a plan with its Greek, its Cyrillic and who confirmed each suggested limit', async () => {
  const { id } = await releasePart(plant.engineer, PINION, PINION_SUGGESTED);
  expectToSay((await pagesOf(`/revisions/${id}/plan.pdf?lang=ru`)).join(), [
    'Завод «Проба»',
    'Карта контроля',
    '8,005 … 8,123',
    'δ 26°33′54″',
    'Engineer 1',
  ]);
});

it("prints a piece's protocol with the exact limit, the reading, the gauge and the verdict", async () => {
  expectToSay((await pagesOf(`/pieces/${bad.pieceId}/protocol.pdf`)).join(), [
    'Втулка <b>',
    '≤ 0.035',
    '0.038*',
    '0.003 mm over',
    'G-7 Dial',
    'Fail',
    'Inspector 1',
    'signature',
  ]);
});

it("repeats the headings on every page of a lot's protocol, and drops no piece", async () => {
  const pages = await pagesOf(`/lots/${lot.id}/protocol.pdf`);
  expect(pages.length).toBeGreaterThan(2);
  for (const [index, page] of pages.entries())
    expectToSay(page, [
      'Завод «Проба»',
      `Page ${index + 1} of ${pages.length}`,
      ...(/N\d+ 40/.test(page) ? ['Piece Bore, mm'] : []),
    ]);
  expect(pages.join().match(/N\d+ 40.010 0.010 Good/g)).toHaveLength(90);
});

it('prints the rejection notice and the period report', async () => {
  const [{ id, number }] = (await plant.manager.get('/nonconformances')).items;
  const cause = await plant.manager.post('/causes', { name: 'Износ' });
  await plant.manager.post('/decisions', {
    nonconformanceIds: [id],
    kind: 'concession',
    permit: 'Р-5',
    causeId: cause.id,
  });
  const notice = ['BAD', '0,038', 'Разрешение № Р-5', 'Износ', 'Manager 1'];
  expectToSay((await pagesOf(`/nonconformances/${id}/notice.pdf?lang=ru`)).join(), [
    `Акт о браке № ${number}`,
    ...notice,
  ]);
  expectToSay((await pagesOf(`/lots/${lot.id}/notice.pdf?lang=ru`)).join(), notice);
  expectToSay((await pagesOf('/reports/rejections.pdf?machine=Lathe')).join(), [
    'Machine Lathe',
    'Inspected 91',
    '98.90 %',
    'Wobble: over the limit 1',
    'Износ 1',
  ]);
  expectToSay((await pagesOf('/reports/rejections.pdf?machine=Hobber')).join(), ['Machine Hobber']);
});

describe('what went wrong and was put right', () => {
  let causeId;
  let revisionId;
  beforeAll(async () => {
    causeId = (await plant.manager.post('/causes', { name: 'Setting' })).id;
    revisionId = (await releasePart(plant.engineer)).id;
  });

  const textOf = async (path) => (await pagesOf(path)).join(' ');
  const protocolOf = ({ id }, language = 'en') => textOf(`/lots/${id}/protocol.pdf?lang=${language}`);
  const pieceProtocolOf = ({ pieceId }) => textOf(`/pieces/${pieceId}/protocol.pdf`);
  const newLot = (facts) => openLot(plant.inspector, revisionId, facts);
  const measure = ({ id }, piece, readings, more = {}) =>
    inspect(plant.inspector, id, readings, { piece, ...more });
  const waiting = async ({ id }) =>
    (await plant.manager.get(`/nonconformances?status=open&lotId=${id}`)).items;
  const decide = (items, kind, more = {}) =>
    plant.manager.post('/decisions', {
      nonconformanceIds: items.map(({ id }) => id),
      kind,
      causeId,
      ...more,
    });

  it('accepts forty good pieces, four of them after rework', async () => {
    const forty = await newLot({ quantity: 40, supplier: 'Forge Ltd' });
    const rows = Array.from({ length: 40 }, (_, at) => `S${at},${at < 4 ? '39.990' : '40.010'},0.010`);
    await plant.inspector.post(`/lots/${forty.id}/imports`, `piece,bore,wobble\n${rows.join('\n')}`);
    await decide(await waiting(forty), 'rework');
    for (const piece of ['S0', 'S1', 'S2', 'S3'])
      await measure(forty, piece, { ...GOOD_BUSH, bore: ['40.005'] });
    await plant.manager.post(`/lots/${forty.id}/close`);

    const text = await protocolOf(forty);
    expectToSay(text, [
      'Lot’s outcome: Accepted, 40 of 40, 4 after rework',
      'Good: 40',
      'Supplier Forge Ltd',
    ]);
    expect(text.match(/S\d 40.005 0.010 Good after rework/g)).toHaveLength(4);
    expect(text.match(/39.990, 0.010? mm under Rework/g)).toHaveLength(4);
    expectToSay(await protocolOf(forty, 'ru'), ['Итог по партии: Принята, 40 из 40, 4 после доработки']);
  });

  it('prints the record on which a state rests, and keeps every required column', async () => {
    const whole = await newLot();
    await measure(whole, 'A', GOOD_BUSH);
    await measure(whole, 'A', { bore: ['40.020'] });
    const text = await protocolOf(whole);
    expectToSay(text, ['Piece Bore, mm 40.000 … 40.025 Wobble, mm ≤ 0.035', 'A 40.010 0.010 Good']);
    expect(text).not.toContain('Incomplete');

    const begun = await newLot();
    await measure(begun, 'B', { bore: ['40.020'] });
    expectToSay(await protocolOf(begun), [
      'Piece Bore, mm 40.000 … 40.025 Wobble, mm ≤ 0.035',
      'B 40.020 — Incomplete',
    ]);
  });

  it('keeps readings at their positions', async () => {
    const characteristics = [{ ...BUSH.characteristics[0], positions: 3 }];
    const { id } = await releasePart(plant.engineer, { ...BUSH, characteristics });
    const bored = await openLot(plant.inspector, id);
    const record = await measure(bored, 'A', { bore: ['', '40.002', '40.030'] });
    expectToSay(await protocolOf(bored), ['A —; 40.002; 40.030*']);
    expectToSay(await pieceProtocolOf(record), ['1: — 2: 40.002 3: 40.030*']);
    expectToSay(await textOf(`/lots/${bored.id}/notice.pdf`), ['40.030 (position 3)']);
  });

  it('marks a cleared failure, and dates the correction by its own time', async () => {
    const slipped = await newLot();
    const wrong = await measure(slipped, 'A', BAD_BUSH, { measuredAt: '2020-03-02T10:00:00Z', note: 'Oily' });
    await measure(slipped, 'A', GOOD_BUSH, { corrects: wrong.id, reason: 'Misread' });
    const change = 'Bore, mm, position 1: was 40.030, now 40.010 Inspector 1';
    expectToSay(await protocolOf(slipped), [
      'Good failure cleared',
      change,
      'Misread',
      'Oily',
      'Not reviewed',
    ]);

    const [{ id }] = (await plant.manager.get(`/cleared-failures?lotId=${slipped.id}`)).items;
    await plant.manager.post(`/cleared-failures/${id}/review`, { note: 'Checked' });
    const text = await pieceProtocolOf(wrong);
    expectToSay(text, [change, 'replaced by a correction', 'Measured 2 Mar 2020, 10:00', 'Oily', 'Checked']);
    expect(text).toMatch(/Correction, \d+ \w+ (?!2020)\d{4}/);
    expectToSay(await textOf(`/reports/rejections.pdf?lotId=${slipped.id}&from=2020-03-01&to=2020-03-31`), [
      'Rejected 0',
      'Cleared by a correction 1',
    ]);
  });

  it('never prints a withdrawn or lapsed decision as in force', async () => {
    const doubtful = await newLot();
    const record = await measure(doubtful, 'A', BAD_BUSH, { note: 'Chatter' });
    const [item] = await waiting(doubtful);
    await decide([item], 'scrap');
    await plant.manager.post(`/nonconformances/${item.id}/reopen`, { reason: 'Wrong row' });
    await decide([item], 'concession', { permit: '17' });
    await measure(doubtful, 'A', { ...BAD_BUSH, bore: ['40.260'] }, { corrects: record.id, reason: 'Typo' });

    const notice = await textOf(`/nonconformances/${item.id}/notice.pdf`);
    expectToSay(notice, ['Note: Chatter', 'Corrected by Inspector 1', 'Typo']);
    for (const text of [notice, await protocolOf(doubtful), await pieceProtocolOf(record)]) {
      expectToSay(text, ['40.260', 'Awaiting decision Withdrawn, not in force: Scrap', 'Wrong row']);
      expect(text.match(/(Lapsed, not in force: )?Concession/g)).toEqual([
        'Lapsed, not in force: Concession',
      ]);
    }
  });

  it('tells of a defect, and of one that was taken back', async () => {
    const cracked = await newLot({ quantity: 2 });
    const report = async (piece, description) =>
      plant.inspector.post(`/pieces/${(await measure(cracked, piece, GOOD_BUSH)).pieceId}/defects`, {
        description,
      });
    const crack = await report('A', 'A crack');
    const hair = await report('B', 'A scratch');
    await measure(cracked, 'B', {}, { corrects: hair.id, reason: 'It was a hair' });
    await decide(await waiting(cracked), 'scrap');

    expectToSay(await protocolOf(cracked), [
      'Partly accepted. Pieces accepted: 1 of 2',
      'Defect outside the plan: A crack',
      'B 40.010 0.010 Good',
      'Defect taken back: A scratch',
    ]);
    expectToSay(await textOf(`/lots/${cracked.id}/notice.pdf`), ['A crack', 'Pieces affected 1']);
    expectToSay(await pieceProtocolOf(crack), ['State: Scrapped', 'A crack']);
    const takenBack = await pieceProtocolOf(hair);
    expectToSay(takenBack, ['State: Good', 'the defect is taken back', 'It was a hair']);
    expect(takenBack).not.toContain('Incomplete');
    expectToSay(await textOf(`/reports/rejections.pdf?lotId=${cracked.id}`), [
      'Failed after a pass 1',
      'Scrapped: 1',
    ]);
  });

  it('gives the same count of a scrapped lot in the protocol, the notice and the report', async () => {
    const sampled = await newLot({ quantity: 10, sampling: { mode: 'count', count: 2 } });
    await measure(sampled, 'A', GOOD_BUSH);
    await measure(sampled, 'B', BAD_BUSH);
    await decide(await waiting(sampled), 'scrap');
    expectToSay(await protocolOf(sampled), ['Pieces accepted: 1 of 10', 'Scrapped: 9', 'Not inspected: 8']);
    expectToSay(await textOf(`/lots/${sampled.id}/notice.pdf`), ['Pieces affected 9', 'Not inspected: 8']);
    expectToSay(await textOf(`/reports/rejections.pdf?lotId=${sampled.id}`), [
      'Scrapped: 1',
      `${sampled.number} Scrap 8`,
    ]);
  });

  it('lists amendments, and marks a void piece and a void lot', async () => {
    const mended = await newLot({ quantity: 10 });
    const mistyped = await measure(mended, 'A-71', GOOD_BUSH);
    const stray = await measure(mended, 'X-1', { ...GOOD_BUSH, bore: ['40.019'] });
    await plant.inspector.patch(`/pieces/${mistyped.pieceId}`, { serial: 'A-17', reason: 'Swapped digits' });
    await plant.inspector.post(`/pieces/${stray.pieceId}/void`, { reason: 'Another lot' });
    await plant.manager.patch(`/lots/${mended.id}`, { quantity: 1, reason: 'Counted again' });

    const text = await protocolOf(mended);
    expectToSay(text, [
      'Accepted, 1 of 1',
      'serial number: was A-71, now A-17 Inspector 1',
      'Swapped digits',
      'Void pieces, in no count: 1 X-1',
      'Another lot',
      'quantity: was 10, now 1',
      'Counted again',
    ]);
    expect(text).not.toMatch(/40\.019|VOID/);
    expectToSay(await pieceProtocolOf(stray), ['This piece is void', 'Another lot', 'VOID']);

    await plant.manager.post(`/lots/${mended.id}/void`, { reason: 'Wrong part' });
    for (const paper of [await protocolOf(mended), await pieceProtocolOf(mistyped)]) {
      expectToSay(paper, ['This lot is void', 'Wrong part', 'VOID']);
      expect(paper).not.toMatch(/Accepted|Good/);
    }
  });

  it('loses no word of a decision that is longer than a page', async () => {
    const wordy = await newLot();
    await measure(wordy, 'A', BAD_BUSH);
    const [item] = await waiting(wordy);
    const note = 'word\n'.repeat(150);
    await decide([item], 'scrap', { note });
    expect((await protocolOf(wordy)).match(/word/g)).toHaveLength(150);
  });
});
