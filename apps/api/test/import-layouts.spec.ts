import { identify } from '../src/imports/identify';
import { readFile, SHAFT_PLAN, sheetOf } from './support/sheets';

const HEAD = 'piece|M1|M2|M3|Fr';
const BODY = 'A-1|54.12|54.118|54.125|0.02\nA-2|54.13|54.131|54.129|0.015\nA-3|54.1|54.105|54.11|0.03';
const PIECES = [
  { piece: 'A-1', readings: { sizeOverRollers: ['54.12', '54.118', '54.125'], runout: ['0.02'] } },
  { piece: 'A-2', readings: { sizeOverRollers: ['54.13', '54.131', '54.129'], runout: ['0.015'] } },
  { piece: 'A-3', readings: { sizeOverRollers: ['54.1', '54.105', '54.11'], runout: ['0.03'] } },
];
const IN_MICRONS = BODY.replace('0.02', '20').replace('0.015', '15').replace('0.03', '30');
const UNNAMED = `M1|M2|M3|Fr\n${BODY.replace(/A-\d\|/g, '')}`;
const PROTOCOL =
  'M 1|54.12|54.13|54.1\nM 2|54.118|54.131|54.105\nM 3|54.125|54.129|54.11\nFr|0.02|0.015|0.03';
const withColumn = (rows: string, cells: string[]) =>
  rows
    .split('\n')
    .map((row, at) => row.replace('|', `|${cells[at] ?? cells.at(-1)}|`))
    .join('\n');
const long = (line: (piece: string, name: string, value: string, at: number) => string) =>
  PIECES.flatMap(({ piece, readings }) =>
    Object.entries(readings).flatMap(([key, values]) =>
      values.map((value, at) => line(piece, key, value, at)),
    ),
  ).join('\n');
const byValue = (requests: object[]) =>
  JSON.parse(JSON.stringify(requests).replace(/(\.\d*[1-9])0+"/g, '$1"'));
const noticed = ({ notices }) => notices.map(({ code }) => code);

describe('the same three pieces', () => {
  it.each([
    [
      'rows of limits',
      `${HEAD}\nНоминал|54.218|54.218|54.218|0\nВерхний предел|54.161|54.161|54.161|0.036\nНижний предел|54.092|54.092|54.092|0\n${BODY}`,
    ],
    ['limits with a foreign label', `${HEAD}\nHöchstmaß|54.161|54.161|54.161|0.036\n${BODY}`],
    ['limits with a short label', `${HEAD}\nOG|54.161|54.161|54.161|0.036\n${BODY}`],
    [
      'a row for each reading and a total',
      `Serial|Feature|Actual\n${long((piece, name, value) => `${piece}|${name}|${value}`)}\nTotal||487.1`,
    ],
    ['limits with no label', `${HEAD}\n|54.161|54.161|54.161|0.036\n|54.092|54.092|54.092\n${BODY}`],
    ['tolerances as text', `${HEAD}\nДопуск|54.092…54.161|<|<|≤0.036\n${BODY}`],
    [
      'totals',
      `${HEAD}\n${BODY}\n\nМинимум|54.1|54.105|54.11|0.015\nСреднее значение|54.117|54.118|54.121|0.022\nРазмах|0.03|0.026|0.019|0.015`,
    ],
    [
      'totals with a foreign label',
      `${HEAD}\n${BODY}\nMittelwert|54.117|54.118|54.121|0.022\nSpannweite|0.03|0.026|0.019|0.015`,
    ],
    ['totals with no label', `${HEAD}\n${BODY}\n|54.117|54.118|54.121|0.022`],
    ['column numbers', `${HEAD}\n1|2|3|4|5\n${BODY}`],
    ['headings on each page', `${HEAD}\n${BODY.replace('A-3', `${HEAD}\n1|2|3|4|5\nA-3`)}`],
    ['signatures', `${HEAD}\n${BODY}\n\nКонтролёр|Иванов И.И.||02.03.2026\nМастер ОТК: ______\n|(подпись)`],
    ['a hidden row', `${HEAD}\n${BODY}\n~A-4|54.3|54.3|54.3|0.5`],
    ['numbered rows with no readings', `${HEAD}\n${BODY}\nA-4\nA-5|—|—|-|н/д`],
    ['M merged over 1, 2, 3', `Заводской №|Размер по роликам M|<|<|Fr\n^|1|2|3|^\n${BODY}`],
    ['the same without merges', `piece|M|||Fr\n|1|2|3\n${BODY}`],
    ['M over sections', `piece|M, мм|<|<|Fr\n^|сеч. 1|сеч. 2|сеч. 3|^\n${BODY}`],
    ['M merged over nothing', `piece|M|<|<|Fr\n${BODY}`],
    ['a group heading', `Заводской №|Результаты измерений, мм|<|<|<\n^|M1|M2|M3|Fr\n${BODY}`],
    ['the same without merges', `Заводской №|Результаты измерений, мм\n|M1|M2|M3|Fr\n${BODY}`],
    ['microns in the upper row', `piece|Размер, мм|<|<|Отклонение, мкм\n^|M1|M2|M3|Fr\n${IN_MICRONS}`],
    ['a row of units', `${HEAD}\nUnit|mm|mm|mm|µm\n${IN_MICRONS}`],
    ['a unit said twice', `piece|M1|M2|M3|Fr (µm)\n|[mm]|[mm]|[mm]|[µm]\n${IN_MICRONS}`],
    ['a row number beside the serial', `№|Сер. №|M1|M2|M3|Fr\n${BODY.replace(/A-(\d)/g, '$1|A-$1')}`],
    [
      'a merged serial',
      'piece|M|Fr\nA-1|54.12|0.02\n^|54.118|^\n^|54.125|^\nA-2|54.13|0.015\n^|54.131\n^|54.129\nA-3|54.1\n^|54.105\n^|54.11|0.03',
    ],
    ['a protocol', `Параметр|A-1|A-2|A-3\n${PROTOCOL}`],
    ['a protocol with a blank corner', `|A-1|A-2|A-3\n${PROTOCOL}`],
    [
      'a protocol with limits and signatures',
      `Протокол № 5\nПартия|L-7\nПараметр|Номинал|Верх. откл.|A-1|A-2|A-3\n${withColumn(PROTOCOL, ['54.218|-0.057', '54.218|-0.057', '54.218|-0.057', '0|0.036'])}\nКонтролёр|Иванов`,
    ],
    [
      'a protocol with two rows of headings',
      `Параметр|Допуск|Фактическое значение|<|<\n^|^|A-1|A-2|A-3\n1|2|3|4|5\n${withColumn(PROTOCOL, ['по черт.'])}`,
    ],
    [
      'a protocol with numbered rows',
      `№|Параметр|A-1|A-2|A-3\n${PROTOCOL.split('\n')
        .map((row, at) => `${at + 1}|${row}`)
        .join('\n')}`,
    ],
    [
      'a protocol with positions and units',
      'Параметр|Сечение|Ед. изм.|A-1|A-2|A-3\nM|1|мм|54.12|54.13|54.1\n^|2|мм|54.118|54.131|54.105\n^|3|мм|54.125|54.129|54.11\nFr||мкм|20|15|30',
    ],
    ['a protocol with units under its pieces', `Параметр|A-1|A-2|A-3\n|мм|мм|мм\n${PROTOCOL}`],
    [
      'the same with a nominal',
      `Параметр|Номинал|A-1|A-2|A-3\n^|мм|мм|мм|мм\n${withColumn(PROTOCOL, ['54.218', '54.218', '54.218', '0'])}`,
    ],
    [
      'the same with a row’s own unit',
      `Параметр|A-1|A-2|A-3\nЕд. изм.|мм|<|<\n${PROTOCOL.replace(/Fr.*/, 'Fr, мкм|20|15|30')}`,
    ],
    ['a last row of the same units', `${HEAD}\n${BODY}\n|mm|mm|mm|mm`],
    [
      'a protocol with merged serials',
      'Параметр|A-1|<|<|A-2|<|<|A-3|<|<\n^|1|2|3|1|2|3|1|2|3\nM|54.12|54.118|54.125|54.13|54.131|54.129|54.1|54.105|54.11\nFr|0.02|<|<|0.015|<|<|0.03|<|<',
    ],
    [
      'a row for each reading',
      `Serial|Characteristic|Nominal|Actual|Deviation\n${long((piece, name, value) => `${piece}|${name}||${value}|0.1`)}`,
    ],
    [
      'the same with the reading last',
      `Serial|Feature|Actual\n${long((piece, name, value) => `${piece}|${name}|${value}`)}`,
    ],
    [
      'the same sorted by characteristic',
      `Параметр|Позиция|Заводской №|Результат\n${long(
        (piece, name, value, at) => `${name}|${at + 1}|${piece}|${value}`,
      )
        .split('\n')
        .sort()
        .join('\n')}`,
    ],
    [
      'Calypso’s table',
      `planid|partnb|id|type|actual|exceed\n${long((piece, name, value) => `SHAFT-50|${piece}|${name}|D1|${value}`)}\nEND`,
    ],
  ])('come from %s', (_, text) => {
    const { errors, requests, notices } = readFile(text);
    expect(errors).toEqual([]);
    expect(byValue(requests)).toEqual(PIECES);
    expect(notices.filter(({ code }) => code !== 'import.lineLeftOut')).toEqual([]);
  });
});

describe('microns that no heading of their own names', () => {
  it.each([
    ['under the pieces', 'Параметр|1|2\n|мкм|мкм\nFr|20|15'],
    ['merged under the pieces', 'Параметр|1|2\n^|мкм|<\nFr|20|15'],
    ['in a labelled row', 'Parameter|1|2\nUnit|µm|µm\nFr|20|15'],
    ['over the pieces', 'Параметр|Значение, мкм|<\n^|1|2\nFr|20|15'],
    ['below the readings', 'Параметр|1|2\nFr|20|15\nЕд. изм.|мкм|мкм'],
    ['in a second row of units', 'Параметр|1|2\n|мм|мм\nM|54.12|54.12\n|мкм|мкм\nFr|20|15'],
    ['in a section’s name', 'Параметр|1|2\nОтклонения, мкм\nFr|20|15\nРазмеры\nM|54.12|54.12'],
    ['after the last column', 'Параметр|1|2\nFr|20|15|мкм'],
    ['after the last row', 'piece|M|Fr\n1|54.12|20\n2|54.12|15\n|mm|µm'],
  ])('are asked about, and then converted: %s', (_, text) => {
    expect(readFile(text).codes).toEqual(['?import.groupUnit']);
    const { codes, requests } = readFile(text, { accept: 'import.groupUnit' });
    expect(codes).toEqual([]);
    expect(requests.map(({ piece, readings }) => `${piece} ${readings.runout}`)).toEqual([
      '1 0.020',
      '2 0.015',
    ]);
    for (const { readings } of requests) expect(readings.sizeOverRollers?.[0] ?? '54.12').toBe('54.12');
  });

  it('are not taken for a number that is malformed', () => {
    expect(readFile('M|Fr\n54.12|20\nmm|µm').codes).toEqual(['?import.groupUnit']);
  });
});

describe('what is not a piece', () => {
  it('is reported with its place and reason', () => {
    const { leftOut, layout } = readFile(
      `Protocol\n${HEAD}|Remark\nA-1|54.12|54.12|54.12|—|worn\nA-2\nA-3\nMean|54.12`,
    );
    expect(leftOut.map(({ where, reason }) => `${where}: ${reason}`)).toEqual([
      'Row 1: a title above the table',
      'Row 4 – Row 5: no readings',
      'Row 6: a total or a statistic of other pieces',
      'Row 3, column E “Fr”: marked as not measured',
      'Column F “Remark”: the heading matches nothing in the plan',
    ]);
    expect(layout.lines.map(({ role }) => role).join()).toBe('skip,heading,data,skip,skip,skip');
  });

  it('is known by a formula over its column, but not by one over its row', () => {
    const counted = (formula: string) => readFile(sheetOf(UNNAMED, { A4: { formula } })).requests.length;
    expect([counted('AVERAGE(A$2:A3)'), counted('AVERAGE(B4:C4)')]).toEqual([2, 3]);
  });

  it('is what a person says', () => {
    const { requests, errors } = readFile(`${HEAD}\n${BODY}\nMax|54.12`, { lines: '2:skip,5:data' });
    expect([errors, requests.map(({ piece }) => piece)]).toEqual([[], ['A-2', 'A-3', 'Max']]);
  });
});

describe('a file that could be misread', () => {
  it.each([
    ['?import.likeTotal', `${UNNAMED}\n54.117|54.118|54.121|0.022`],
    ['?import.likeTotal', 'Fr\n0.02\n0.015\n0.03\n0.0216667'],
    ['?import.likeLimits', UNNAMED.replace('\n', '\n54.161|54.161|54.161|0.036\n')],
    ['?import.pieceOrNote', `${HEAD}\nЭталон|54.15|54.15|54.15|0\n${BODY}`],
    ['?import.pieceOrNote', 'Параметр|Sollwert|A-1\nFr|0.001|0.02'],
    ['?import.whichPiece', `Маркировка|M1|M2|M3|Fr\n${BODY}`],
    [
      '?import.whichPiece',
      `Teil|Feature|Actual\n${long((piece, name, value) => `${piece}|${name}|${value}`)}`,
    ],
    ['?import.groupUnit', 'piece|Отклонения, мкм\n|Fr|M\nA-1|20|54.12'],
    ['?import.rejectedInFile', `${HEAD}|Заключение\nA-1|54.12|54.12|54.12|0.02|Брак`],
    ['?import.rejectedInFile', `${HEAD}\n${BODY}\nЗаключение: партия забракована`],
    ['?import.rejectedInFile', `Параметр|A-1|A-2|A-3\n${PROTOCOL}\nЗаключение|годен|не годен|годен`],
    ['?import.mixedRows', 'Lot|piece|Fr\nL-7|A-1|0.02\nL-8|A-2|0.02'],
    ['?import.onePieceOrMany', 'Feature|Actual\nFr|0.02\nFr|0.03'],
    ['?import.otherSetup', 'piece|Key|Reading|Set-up\nA-1|sizeOverRollers|55.5|Rollers 4.5 mm'],
    ['import.secondTable', `${HEAD}\n${BODY}\n\npiece|Fr|M1|M2|M3\nA-4|0.02|54.12|54.12|54.12`],
    ['import.secondTable', `piece|Fr\nA-4|0.02\n\n${HEAD}\n${BODY}`],
    ['import.secondTable', `${HEAD}\n${BODY}\n||||µm\nA-4||||20`],
    ['import.secondTable', `Параметр|A-1|A-2|A-3\n${PROTOCOL}\n\nПараметр|A-4|A-5|A-6\n${PROTOCOL}`],
    ['import.severalSerials', 'S/N: 1\nFeature|Actual\nFr|0.02\nS/N: 2\nFr|0.03'],
    ['import.otherUnit', `${HEAD}\n|mm|mm|mm|div\n${BODY}`],
    ['?import.mixedRows', 'Партия: L-7\npiece|Fr\nA-1|0.02\nПартия: L-8\nA-2|0.02'],
    ['import.leftOfNames', 'A-1|Параметр|A-2\n0.02|Fr|0.03'],
    ['import.serialExponent', 'piece|Fr\n2,02603E+11|0.02'],
    ['import.twoUnits', 'piece|Fr (mm)\n|µm\nA-1|20'],
    ['import.twoUnits', 'Параметр|A-1|A-2\n|мм|мкм\nFr|0.02|20'],
    ['import.noPiece', `${HEAD}\n${BODY}\n|54.15|54.15|54.15|0.01`],
    ['number.malformed', `${HEAD}\n${BODY}\nA-4||||worn`],
    ['import.unknownName', 'Serial|Feature|Actual\nA-1|Circle 1|0.02'],
    ['import.unknownColumn', 'piece|Fr|Result\nA-1|0.02|0.5'],
    ['import.unknownColumn', `Параметр|A-1|A-2|A-3\nFlatness|0.1|0.1|0.1\n${PROTOCOL}`],
    ['import.unknownColumn', 'piece|M|<\n^|1|corrected\nA-1|54.12|54.13'],
  ])('is refused with %s: %j', (code, text) => {
    expect(readFile(text).codes).toEqual([code]);
    if (code.startsWith('?')) expect(readFile(text, { accept: code.slice(1) }).codes).toEqual([]);
  });

  it('is asked about d beside D, and L1 beside L', () => {
    const plan = ['D', 'L'].map((key) => ({
      ...SHAFT_PLAN[0],
      key,
      name: key,
      positions: 1,
      adjustable: [],
    }));
    const { errors } = readFile('piece|d|D|L|L1\nA|25|40|100|30', {}, plan);
    expect(errors.map(({ column, code }) => `${column} ${code}`)).toEqual([
      'd import.likeAnother',
      'L1 import.likeAnother',
    ]);
  });

  it('is asked about a number and a name that disagree, unless the limits are ours', () => {
    const codes = (limits: object) => {
      const sheet = sheetOf('piece|x\nA-1|54.12', {}, { declared: { 1: limits } });
      sheet.rows[0].cells[1] = 'M1 | Flatness of the face (mm)';
      return readFile(sheet).codes;
    };
    expect([codes({}), codes({ lower: '54.092', upper: '54.161' })]).toEqual([['?import.doubtfulName'], []]);
  });

  it('names a protocol’s cell as the sheet does', () => {
    const { errors } = readFile(`Параметр|A-1|A-2|A-3\n${PROTOCOL.replace('54.131', '54.13l')}`);
    expect(errors).toMatchObject([{ row: 3, column: 'C' }]);
  });

  it('takes the meaning of a machine’s names, and keeps its signature', () => {
    const file = (piece: string) => `Serial: ${piece}\nFeature|Actual\nCircle 1|0.02\nPlane|7.5`;
    const named = readFile(file('A-1'), { names: '{"Circle 1":"runout","Plane":"@skip"}' });
    expect([named.errors, named.requests]).toEqual([[], [{ piece: 'A-1', readings: { runout: ['0.02'] } }]]);
    expect(named.layout.signature).toBe(readFile(file('B-2')).layout.signature);
    expect(named.layout.signature).not.toBe(readFile(`${HEAD}\n${BODY}`).layout.signature);
  });
});

describe('an ordinary file', () => {
  it.each([
    ['serials that are symbols', 'piece|Fr\nM1|0.02\nM2|0.03', ['M1', 'M2']],
    ['serials that are words', 'piece|Fr\nleft|0.02\nright|0.03\nspare|0.025', ['left', 'right', 'spare']],
    ['piece 1 with readings of 2 and 3', 'piece|Fr (µm)|lead (µm)\n1|2|3\n2|4|4', ['1', '2']],
    ['a piece at its limits', `${HEAD}\n1|54.161|54.161|54.161|0.036\n2|54.12`, ['1', '2']],
    ['a piece at the mean', 'Fr\n0.01\n0.03\n0.02', [undefined, undefined, undefined]],
    ['an empty line after each', 'Fr\n\n0.01\n\n0.03\n\n0.02', [undefined, undefined, undefined]],
    ['an operator called Max', 'Operator|Fr\nMax|0.01\nMax|0.03', [undefined, undefined]],
    ['a title with a size', 'Runout up to 36 µm\npiece|Fr\nA|0.02', ['A']],
    ['a rejection with a cause', 'piece|Fr|Verdict\nA|0.05|Fail', ['A']],
    [
      'a repeated inspection',
      'Serial|Feature|Actual\nA|Fr|0.05\nA|lead|0.01\nA|Fr|0.02\nA|lead|0.01',
      ['A', 'A'],
    ],
  ])('goes through with %s', (_, text, pieces) => {
    const { errors, requests } = readFile(text);
    expect([errors, requests.map(({ piece }) => piece)]).toEqual([[], pieces]);
  });

  it('has a merged date for each row, and dates under other headings', () => {
    const times = (source) => readFile(source).requests.map(({ measuredAt }) => measuredAt);
    const day = '2026-03-02T00:00:00.000Z';
    expect(times('Дата контроля|piece|Fr\n2026-03-02|A|0.02\n^|B|0.02')).toEqual([day, day]);
    expect(times(sheetOf('time|Fr\n44621|0.02', {}, { dates1904: true }))).toEqual([day]);
    expect(noticed(readFile('Изготовлено|Fr\n02.03.2026|0.02'))).toEqual(['import.maybeTime']);
  });

  it('is read as its cells show', () => {
    const read = (facts) => readFile(sheetOf('piece|Fr (mm)\n044|20', facts));
    const { requests } = read({ A2: { shown: 'В-044' }, B2: { suffix: 'мкм' } });
    expect(byValue(requests)).toEqual([{ piece: 'В-044', readings: { runout: ['0.02'] } }]);
    expect(read({ B2: { suffix: 'дел.' } }).codes).toEqual(['?import.unknownSuffix']);
    expect(read({ B2: { uncalculated: true } }).codes).toEqual(['import.uncalculated']);
  });

  it('may have lost its Greek letters', () => {
    expect(readFile('Погрешность направления зуба F? (мм)\n0,01').requests).toEqual([
      { readings: { lead: ['0.01'] } },
    ]);
  });
});

describe('what a file says of itself', () => {
  it.each([
    `${HEAD}\nMax|54.17|54.17|54.17|0.036\n${BODY}`,
    `USL|54.17|54.17|54.17|0.036\n${HEAD}\n${BODY}`,
    'Serial|Feature|Nominal|Upper tol|Lower tol|Actual\nA|M|54.218|-0.048|-0.126|54.12\nB|M|54.218|-0.048|-0.126|54.12',
    'Параметр|Номинал|Верх. откл.|Нижн. откл.|A-1\nM|54.218|-0.048|0.126|54.12',
  ])('is compared with our limits: %j', (text) => {
    expect(readFile(text).notices.filter(({ code }) => code === 'import.otherLimit')).toMatchObject([
      { detail: expect.stringMatching(/upper limit.* 54\.17 in the file and 54\.161 in the plan/) },
    ]);
  });

  it('is compared with our part, lot and verdict', () => {
    const other = ['import.otherPart', 'import.otherLot'];
    expect(noticed(readFile('Part number|Lot|piece|Fr\nHUB|L-9|A|0.02'))).toEqual(other);
    expect(noticed(readFile('Чертёж: HUB\nПартия № 9\npiece|Fr\nA|0.02'))).toEqual(other);
    expect(noticed(readFile(sheetOf('Fr\n0.02', {}, { about: { partNumber: 'HUB', lot: '9' } })))).toEqual(
      other,
    );
    expect(noticed(readFile('Lot|piece|Fr|Verdict\nl-7|A|0.05|pass'))).toEqual(['import.passedInFile']);
  });

  it.each([
    'Part number|Lot|piece|Fr\nP-1|L-7|A|0.02\nP-1|L-7|B|0.03',
    'Part number: P-1, Lot: L-7\npiece|Fr\nA|0.02',
    'Чертёж|P-1||Партия|L-7\npiece|Fr\nA|0.02',
    'Чертёж|P-1\nПартия|L-7|L-7\nM|54.12|54.13\nFr|0.02|0.03',
  ])('tells its lot and part: %j', (text) => {
    expect(identify(sheetOf(text))).toEqual({ lots: ['L-7'], parts: ['P-1'] });
  });
});
