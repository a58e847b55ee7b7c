import { readCrossed } from './pasted-crossed';
import { readList } from './pasted-list';
import { looksLikeSlip, planSteps, suspectsIn } from './study-run';

const tabbed = (...lines) => lines.join('\n').replaceAll('|', '\t');

describe('a pasted crossed study', () => {
  const CELLS = { '1 A': '5.01 5.02', '1 B': '5.03 5.04', '2 A': '6.01 6.02', '2 B': '6.03 6.04' };
  const ROWS = Object.entries(CELLS).flatMap(([cell, values]) =>
    values.split(' ').map((value, trial) => [...cell.split(' '), trial + 1, value]),
  );
  const long = (write) => ROWS.map(write).join('\r\n');
  const comma = (value) => value.replace('.', ',');
  const WIDE = ['1|5,01|5,02|5,03|5,04', '2|6,01|6,02|6,03|6,04'];

  it.each([
    ['long', `part,operator,trial,value\n${long((row) => row.join())}\n`],
    ['long', long((row) => row.join())],
    ['long', long(([p, o, , v]) => `${p} ${o} ${comma(v)}`)],
    ['long', `Part,Operator,Value\n${long(([p, o, , v]) => `${p},${o},"${comma(v)}"`)}`],
    ['long', `Контролёр;№ детали;Значение, мм\n${long(([p, o, , v]) => `${o};${p};${comma(v)}`)}`],
    ['long', `Study of M-1\nRun;Part no.;Appraiser;Bore\n${long(([p, o, , v], n) => `${n};${p};${o};${v}`)}`],
    [
      'trialsAcross',
      tabbed(
        'Part|Operator|Trial 1|Trial 2|Range',
        '1|A|5.01|5.02|0.01',
        '|B|5.03|5.04|0.01',
        '2|a|6.01|6.02|0.01',
        '|B|6.03|6.04|0.01',
      ),
    ],
    ['operatorsAcross', tabbed('Деталь|A1|A2|B1|B2', ...WIDE)],
    ['operatorsAcross', tabbed('Part|A|A|B|B', ...WIDE, 'Mean|5,51|5,52|5,53|5,54')],
    ['operatorsAcross', tabbed('Part|A||B|', '|1|2|1|2', ...WIDE)],
    ['operatorsAcross', tabbed('Part|A||B|', ...WIDE)],
    ['operatorsAcross', tabbed('|A||B|', 'Part|Trial 1|Trial 2|Trial 1|Trial 2', ...WIDE)],
    ['operatorsAcross', tabbed('Operator|A||B|', 'Part|1|2|1|2', ...WIDE)],
    [
      'operatorsAcross',
      tabbed('Part|Trial|A|B', '1|1|5.01|5.03', '1|2|5.02|5.04', '2|1|6.01|6.03', '2|2|6.02|6.04'),
    ],
    [
      'partsAcross',
      tabbed(
        'Operator|Trial|1|2|Average',
        'A|1|5.01|6.01|5.51',
        '|2|5.02|6.02|5.52',
        '|Range|0.01|0.01',
        'B|1|5.03|6.03|5.53',
        '|2|5.04|6.04|5.54',
      ),
    ],
  ])('reads the layout %s of %j', (layout, text) => {
    const table: any = readCrossed(text, 'mm');
    expect(table).toMatchObject({ layout });
    const cells = {};
    for (const { part, operator, value } of table.readings)
      cells[`${part} ${operator}`] = `${cells[`${part} ${operator}`] ?? ''} ${value}`.trim();
    expect(cells).toEqual(CELLS);
  });

  it('keeps numbered operators apart', () => {
    const table: any = readCrossed(tabbed('Part|Operator 1|Operator 2', '1|5.0|5.1'), 'mm');
    expect(table.readings.map(({ operator }) => operator)).toEqual(['Operator 1', 'Operator 2']);
  });

  it.each([
    [tabbed(...WIDE), { code: 'noHeadings' }],
    [tabbed('Part|1|2|1|2', ...WIDE), { code: 'noOperators' }],
    ['part,operator,value\n1,A,5,01', { code: 'tooWide', line: 2 }],
    ['part;operator;value\n\n1;A;5.O1', { code: 'notNumber', line: 3 }],
    ['part;operator;value\n1;;5.01\n1;A;5.02', { code: 'unnamed', line: 2 }],
    ['part;operator;bore;length\n1;A;5;70', { code: 'whichColumn' }],
    ['part;operator;value', { code: 'noReadings' }],
  ])('refuses %j', (text, fault) => expect(readCrossed(text, 'mm')).toMatchObject({ fault }));
});

it.each([
  '5,01\n5,02\n5,03\n5,04',
  'Value, mm\n5,01\n5,02\n5,03\n5,04\n',
  '5.01,5.02,5.03,5.04',
  '5,01, 5,02, 5,03, 5,04',
  '5,01 mm 5,02 mm\n5,03 5,04',
  tabbed('1|5,01', '2|5,02', '3|5,03', '4|5,04', 'Mean|5,025'),
  tabbed('Измерение|Диаметр', '1|5,01', '2|5,02', '3|5,03', '4|5,04'),
  tabbed('1|2|3|4', '5.01|5.02|5.03|5.04'),
  'no,value\n1,5.01\n2,5.02\n3,5.03\n4,5.04',
])('reads the type 1 list %j', (text) => {
  expect((readList(text, 'mm') as any).readings.map(({ value }) => value)).toEqual([
    '5.01',
    '5.02',
    '5.03',
    '5.04',
  ]);
});

it('does not take a damaged first reading for a heading', () => {
  expect(readList('S.01\n5.02\n5.03', 'mm').fault).toMatchObject({ code: 'notNumber', line: 1 });
});

it('plans every measurement once, in changing orders, and never one part twice running', () => {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const orders = new Set();
  for (let count = 2; count <= 25; count += 1) {
    const parts = Array.from({ length: count }, (_, index) => String(index + 1));
    const steps = planSteps({ parts, operators: ['A', 'B', 'C'], trials: 3 }, random);
    expect([steps.length, new Set(steps.map((step) => JSON.stringify(step))).size]).toEqual([
      count * 9,
      count * 9,
    ]);
    expect(steps.filter(({ part }, index) => part === steps[index - 1]?.part)).toEqual([]);
    if (count === 10)
      for (let round = 0; round < 9; round += 1)
        orders.add(
          steps
            .slice(round * 10, round * 10 + 10)
            .map(({ part }) => part)
            .join(),
        );
  }
  expect(orders.size).toBe(9);
});

describe('a slip', () => {
  const of = (part, value) => ({ part, operator: 'A', value });
  const scale = { tolerance: '0.069' };
  const earlier = [of('1', '54.120'), of('2', '54.150')];

  it.each([
    ['3', '5.4130', true],
    ['3', '54.230', false],
    ['1', '54.220', true],
    ['1', '54.135', false],
  ])('on part %s at %s is queried: %s', (part, value, queried) =>
    expect(looksLikeSlip(of(part, value), earlier, scale)).toBe(queried),
  );

  it('is told by the master from the first reading', () =>
    expect(looksLikeSlip(of('', '5.4'), [], { ...scale, reference: '54' })).toBe(true));

  it('in the first reading is found afterwards', () =>
    expect(suspectsIn([of('1', '541.20'), ...earlier, of('1', '54.121'), of('2', '54.151')], scale)).toEqual([
      0,
    ]));
});
