import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  applyChoices,
  confirmLimits,
  dec,
  lookUp,
  planFor,
  standardTolerance,
  tableDefinitions,
  type TableRow,
} from '..';
import { readDataFile } from './data-file';

const DATA = join(__dirname, '../../data');
const fileText = (name) => readFileSync(join(DATA, name), 'utf8');
const tableOf = (key) => tableDefinitions().find((table) => table.key === key)!;
const GEAR_TABLES = tableDefinitions().filter(({ key }) => /^(bevel|worm)\./.test(key));

/** "value basis source" at a point, whose figures are in the order of the table's choices and bands. */
function found(key: string, at: string, rows?: TableRow[]) {
  const table = tableOf(key);
  const figures = at.split(' ');
  const choices = Object.fromEntries(Object.keys(table.choices).map((axis) => [axis, figures.shift()!]));
  const bands = Object.fromEntries(table.bands.map((axis) => [axis, dec(figures.shift()!)]));
  const { value, basis, source } = lookUp(table, rows ? { [key]: { version: 1, rows } } : {}, {
    choices,
    bands,
  });
  return [value?.toFixed(), basis, source?.code.split('.').at(-1)].filter(Boolean).join(' ');
}

describe('a data file', () => {
  it('spreads a merged heading, and drops empty and doubted cells', () => {
    expect(readDataFile('fit,grade4_6,grade7,grade8,doubted\r\nH,0,74,,grade7\n')).toEqual([
      { fit: 'H', grade4: '0', grade5: '0', grade6: '0', doubted: 'grade7' },
    ]);
  });

  const WORDED = /^(note|fit|indicator|table|series|centring|size|member|fields|hub|shaft|preferred)$/;
  const names = readdirSync(DATA, { recursive: true }).filter((name) => String(name).endsWith('.csv'));
  it.each(names)('%s is a grid of numbers, and doubts only cells that it has', (name) => {
    const [headings, ...lines] = fileText(name)
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    // Only the splines' deviations carry a sign.
    const figure = /^spline.*deviations/.test(String(name)) ? /^(-?\d+(\.\d+)?)?$/ : /^(\d+(\.\d+)?)?$/;
    for (const cells of lines) {
      expect(cells).toHaveLength(headings!.length);
      const { doubted, ...figures } = Object.fromEntries(
        headings!
          .map((heading, column) => [heading, cells[column]!])
          .filter(([heading]) => !WORDED.test(heading!)),
      );
      expect(Object.values(figures).filter((cell) => !figure.test(cell))).toEqual([]);
      expect(doubted ? doubted.split(' ').filter((column) => !figures[column]) : []).toEqual([]);
    }
  });
});

it('verifies the 339 bevel cells on which two sources agree, and nothing else', () => {
  // K1 has one printed column for grades 4 to 6.
  const printed = ({ key, suggestions }) =>
    suggestions().filter(
      ({ verified, choices }) =>
        verified && !(key === 'bevel.chordFactor' && ['5', '6'].includes(choices.grade)),
    );
  const verified = GEAR_TABLES.filter((table) => printed(table).length > 0);
  expect(verified.map(({ key }) => key)).toEqual(
    ['runout', 'chordDeviation', 'chordFactor', 'chordTolerance'].map((name) => `bevel.${name}`),
  );
  expect(verified.flatMap(printed)).toHaveLength(339);
});

it('names a source for every value', () => {
  const rows = GEAR_TABLES.flatMap(({ suggestions }) => suggestions());
  expect(rows.filter(({ value, source }) => value !== null && !source)).toEqual([]);
});

it.each([
  ['bevel.chordFactor', 'B 7', '3.8 standard agreed'],
  ['bevel.chordFactor', 'A 9', '6.6 standard agreed'],
  ['bevel.chordFactor', 'B 5', '3.4 standard agreed'],
  ['bevel.chordFactor', 'D 9', 'missing'],
  ['bevel.chordTolerance', 'd 630', '500 standard agreed'],
  ['bevel.runout', '6 100 2', '25 suggested calculator'],
  // 1.75 × 2.25 + 1.4 × 1.75 × √1200 + 21 = 110, and 4 × 2.25 + √1200 + 50 = 93.6, which is 95 in R40.
  ['bevel.runout', '8 900 2', '95 suggested formula'],
  ['bevel.toothFrequency', '7 4 30', '19 suggested gbOverlap'],
  ['worm.axialPitch', '8 5', '24 suggested handbook'],
  ['worm.axialPitch', '11 5', '53 suggested gb'],
  ['worm.cumulativeAxialPitch', '9 5', '48 suggested gb'],
  ['worm.thicknessTolerance', '8 5', '71 suggested gb'],
  ['worm.thicknessCompensation', '8 5 160', '80 suggested gb'],
  ['worm.wheelThickness', '8 5 275', '140 suggested gb'],
  ['worm.centreDistance', '8 160', '50 suggested gb'],
  ['worm.patchLength', '8', '50 suggested gb'],
  ['worm.patchHeight', '8', '55 suggested gb'],
  // The edges of bands.
  ['bevel.runout', '8 125 3.5', '45 standard agreed'],
  ['bevel.runout', '8 125.001 3.5', '63 standard agreed'],
  ['bevel.runout', '8 125 3.501', '50 standard agreed'],
  ['bevel.runout', '8 20 1', '45 standard agreed'],
  ['bevel.chordDeviation', '1000 8 45', '90 standard agreed'],
  ['bevel.chordDeviation', '1000 8 45.01', '85 standard agreed'],
  ['bevel.chordDeviation', '1000.1 8 45', '90 suggested gb'],
  ['bevel.chordDeviation', '1600.1 8 45', 'missing'],
  ['bevel.cyclicError', '7 100 4 1', 'missing'],
  ['bevel.cyclicError', '7 100 4 2', '17 suggested gb'],
  ['worm.axialPitch', '8 1', '19 suggested handbook'],
  ['worm.axialPitch', '8 0.9', 'missing'],
  ['worm.axialPitch', '8 25.1', 'missing'],
  // Half the pitch circle is 315 mm at a diameter of 200.5352.
  ['worm.wheelCumulativePitch', '8 200.535', '90 suggested gb'],
  ['worm.wheelCumulativePitch', '8 200.536', '125 suggested gb'],
  // Doubted in one source, where the other has the cell.
  ['bevel.runout', '11 900 5', '200 suggested gb'],
  ['bevel.chordDeviation', '300 20 60', '40 suggested gb'],
  ['bevel.chordTolerance', 'd 36', '55 suggested gb'],
  // Doubted in the only source.
  ['bevel.axialShift', '7 40 60 2', 'missing'],
  ['bevel.cyclicError', '6 500 4 6', 'missing'],
  ['bevel.shaftAngle', 'D 2000 10', 'missing'],
])('%s at %s is %s', (key, at, expected) => expect(found(key, at)).toBe(expected));

it('has worm backlashes that equal the standard tolerances of the centre distance', () => {
  for (const { choices, bands, value } of tableOf('worm.backlash').suggestions()) {
    const grade = 'EDCBA'.indexOf(choices.mating!) + 7;
    const distance = dec(bands.wormCentreDistance!.upTo!);
    expect(value).toBe(grade < 7 ? '0' : standardTolerance(distance, grade).toFixed());
  }
});

/** The places where a value is below the one before it on an axis. Each source keeps its own series. */
function falls(key: string, axis: string) {
  const last = new Map();
  return tableOf(key)
    .suggestions()
    .flatMap(({ choices, bands, value, source }) => {
      if (value === null) return [];
      const series = /formula|handbook/.exec(source!.code)?.[0];
      const others = JSON.stringify([series, { ...choices, ...bands, [axis]: null }]);
      const before = last.get(others) ?? 0;
      last.set(others, Number(value));
      return Number(value) < before ? `${key} ${JSON.stringify({ ...choices, ...bands })}` : [];
    });
}

it('has no tolerance that tightens as the grade coarsens', () => {
  const graded = GEAR_TABLES.filter(({ unit, choices }) => unit !== '%' && choices.grade);
  expect(graded.flatMap(({ key }) => falls(key, 'grade'))).toEqual([]);
});

it('has no tolerance that tightens as the gear grows', () => {
  const SIZES = /Diameter|Distance|Module|Width|arcLength|runoutTolerance/;
  // A larger module allows less axial shift.
  const growing = ({ key, bands }) =>
    bands.filter((axis) => SIZES.test(axis) && !(key === 'bevel.axialShift' && axis === 'meanModule'));
  const fallen = GEAR_TABLES.flatMap((table) => growing(table).flatMap((axis) => falls(table.key, axis)));
  // The source itself has these two, as the data's README says.
  expect(fallen).toEqual(Array(2).fill(expect.stringMatching(/^bevel.cyclicError .*"6".*"1600"/)));
});

describe('a template of release 0.1.0, uploaded with few ticks', () => {
  const runout = (grade, value, checked = false): TableRow[] => [
    {
      choices: { grade },
      bands: { meanDiameter: { over: null, upTo: '125' }, meanModule: { over: '3.5', upTo: '6.3' } },
      value,
      checked,
    },
  ];

  it('does not hide a verified cell that it repeats', () =>
    expect(found('bevel.runout', '8 60 4', runout('8', '50'))).toBe('50 standard agreed'));

  // Its formula gave 0.4 × 4.9 + 1.4 × 0.4 × √62.5 + 4.8 = 11.2.
  it('does not hide the cell that replaced its suggestion', () =>
    expect(found('bevel.runout', '4 60 4', runout('4', '11.2'))).toBe('11 suggested calculator'));

  it('keeps what the plant ticked or typed', () => {
    expect(found('bevel.runout', '4 60 4', runout('4', '11.2', true))).toBe('11.2 plant');
    expect(found('bevel.runout', '8 60 4', runout('8', '48'))).toBe('48 suggested unticked');
  });

  it('gives way although its bands were others', () => {
    const bands = { wormCentreDistance: { over: '10', upTo: '18' } };
    const rows = [{ choices: { mating: 'B' }, bands, value: '70', checked: false }];
    expect(found('worm.backlash', 'B 16', rows)).toBe('84 suggested gb');
  });
});

describe('a plan', () => {
  const pinion = (accuracy) =>
    planFor({ family: 'bevel', z1: 15, z2: 30, me: 5, accuracy }).members.pinion!.characteristics;

  it('says that a chord from agreeing cells is second-hand', () =>
    expect(pinion('8-B')[0]).toMatchObject({ basis: 'standard', source: { code: 'bevel.source.agreed' } }));

  it('names only the unsure source of a chord that has one', () => {
    // Fr of grade 6 is the calculator's alone; at grade 7, Fr 40 falls on a cell of Tsc that the sources dispute.
    expect([pinion('6-B')[0], pinion('7-D')[0]]).toMatchObject([
      { basis: 'suggested', source: { code: 'bevel.source.calculator' } },
      { basis: 'suggested', source: { code: 'bevel.source.gb' } },
    ]);
  });

  it('takes a confirmation, or a drawing’s limit with no reason, as when the runout was a suggestion', () => {
    const characteristics = pinion('8-B');
    expect(confirmLimits(characteristics, ['runout'], { by: 'Engineer 1', at: '' })).toEqual(characteristics);
    const chosen = applyChoices(
      { characteristics, parameters: [] },
      { characteristics: [{ key: 'runout', upper: '0.045' }] },
    );
    expect(chosen[1]).toMatchObject({ basis: 'drawing', upper: '0.045', override: { basis: 'standard' } });
  });

  const missingIn = (spec) =>
    Object.values(planFor(spec).members).flatMap(({ characteristics }) =>
      characteristics.flatMap(({ key, basis }) => (basis === 'missing' ? key : [])),
    );

  it.each(['4-H', '5-E', '6-D', '7-C', '8-B', '9-C', '10-B', '11-A', '12-A'])(
    'of a bevel pair of accuracy %s misses no limit',
    (accuracy) => {
      for (const me of [1.5, 5, 11, 18])
        expect(missingIn({ family: 'bevel', z1: 18, z2: 45, me, accuracy })).toEqual([]);
    },
  );

  it('takes nothing from the worm’s tables for a module under 1', () => {
    const runoutAt = (m) =>
      planFor({
        family: 'worm',
        type: 'ZA',
        m,
        q: 16,
        z1: 1,
        z2: 40,
        x: 0,
        accuracy: '8-B',
      }).members.worm!.characteristics.find(({ key }) => key === 'runout')!.upper;
    expect([runoutAt(1), runoutAt(0.8)]).toEqual(['0.021', null]);
  });
});
