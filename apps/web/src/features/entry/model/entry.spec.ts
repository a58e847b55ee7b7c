import { planFor, isImplausible } from '@gearcheck/tolerance';
import { measured, message } from '@gearcheck/tolerance/core';
import fc from 'fast-check';
import { entryRow, rowValues } from '../../../shared/readings/entry-row';
import { toReading } from '../../../shared/readings/typed-reading';
import { gaugeDoubts } from './gauge-fit';
import { parseGaugeLine } from './gauge-line';

const characteristic = (key, fields) =>
  measured({ key, basis: 'standard', source: message('source.drawing'), ...fields });
const M = characteristic('m', {
  nominal: '54.218',
  lower: '54.092',
  upper: '54.161',
  positions: 2,
  group: 'thickness',
});
const RUNOUT = characteristic('runout', { upper: '0.036', possible: { min: '0' } });
const ROOT = characteristic('root', { upper: '45.6' });
const SPLINE_ROOT = planFor('50×2×9g').members.shaft!.characteristics.find(
  ({ key }) => key === 'rootDiameter',
)!;

describe('entry modes', () => {
  it.each([
    [M, '54,120', 'value', '54.120'],
    [RUNOUT, '25', 'microns', '0.025'],
    [RUNOUT, '0,5', 'microns', '0.0005'],
    [M, '-0,098', 'deviation', '54.120'],
    [M, '−126', 'deviationMicrons', '54.092'],
  ] as const)('reads %#', (item, typed, mode, reading) => {
    expect(toReading(item, typed, mode)).toBe(reading);
  });

  it('loses no micron', () => {
    const property = fc.property(fc.integer({ min: -54_218, max: 999_999 }), (microns) => {
      const reading = toReading(M, String(microns), 'deviationMicrons');
      expect(Number(reading.replace('.', ''))).toBe(54_218 + microns);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('an implausible reading', () => {
  it.each([
    [M, '5.412', true],
    [M, '2.1307', true],
    [M, '54120', true],
    [M, '54.3', false],
    [RUNOUT, '25', true],
    [RUNOUT, '0.08', false],
    [RUNOUT, '0', false],
    [ROOT, '4.52', true],
    [ROOT, '45.2', false],
    [SPLINE_ROOT, '44.48', false],
    [SPLINE_ROOT, '40', true],
  ])('is told from a bad one: %#', (item, reading, expected) => {
    expect(isImplausible(item, reading)).toBe(expected);
  });

  it('counts only once it is kept', () => {
    const counted = (kept) => rowValues(entryRow(RUNOUT, {}, { texts: ['25'], kept }));
    expect([counted([]), counted(['25'])]).toEqual([[''], ['25']]);
  });
});

it.each([
  ['01A+0054.150', '54.150'],
  ['02A-00000.012', '-0.012'],
  ['+ 54.150 mm', '54.150 mm'],
  ['911', undefined],
  ['+2.13070 in', '2.13070 in'],
  ['01A+00#4.150', undefined],
])('reads the serial line %s', (line, value) => {
  expect(parseGaugeLine(line)).toBe(value);
});

it.each([
  [{ resolution: '0.001', uncertainty: '0.004', rangeFrom: '50', rangeTo: '75' }, M, []],
  [{ resolution: '0.01' }, M, ['coarse']],
  [{ resolution: '2', uncertainty: '13', unit: 'µm' }, RUNOUT, ['uncertain']],
  [{ rangeFrom: '25', rangeTo: '50' }, M, ['outOfRange']],
  // Six times 10 µm is more than 30% of any tolerance under 0.2 mm.
  [{ studies: [{ kind: 'crossed', unit: 'µm', spread: '10' }] }, M, ['failedStudy']],
  [{ studies: [{ kind: 'crossed', unit: 'µm', spread: '1' }] }, M, []],
])('doubts the gauge %j', (figures, item, doubts) => {
  const gauge: any = {
    unit: 'mm',
    resolution: null,
    uncertainty: null,
    rangeFrom: null,
    rangeTo: null,
    ...figures,
  };
  expect(gaugeDoubts(gauge, item, false)).toEqual(doubts);
});
