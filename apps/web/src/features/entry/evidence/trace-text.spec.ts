import { decodeTrace, likelyAxis, readTraceTable, traceSeries, unitNamedIn } from './trace-text';

const numbersOf = (text: string) => readTraceTable(text).columns.map(({ values }) => values);
// A 3-4-5 triangle: on a base circle of 60, the diameter 100 has a roll length of 40.
const PROFILE = { evaluationFrom: '10', evaluationTo: '40', baseDiameter: '60' };

it.each([
  '0\t1.5\n0.5\t-2\n1\t0.25',
  'Gear 7\r\nz;25\r\n\r\nx, mm;dev, µm\r\n0;1,5\r\n0,5;−2\r\n1;0,25\r\nFa;3,5\r\n',
  'x,dev\n0,1.5\n0.5,-2\n\n1,2.5E-01',
  '"x","dev"\n"0","1,5"\n"0,5","-2"\n"1","0,25"',
  '  0,0   1,5\n  0,5  -2,0\n  1,0   0,25',
  '1.5;0\n-2;0.5\n0.25;1',
  '0, 1.5\n0.5, -2\n1, +.25',
  'left;-0,5;\nleft;0;1,5\nleft;0,5;-2\nleft;1;0,25',
])('reads %j', (text) => {
  expect(numbersOf(text)).toEqual([
    [0, 0.5, 1],
    [1.5, -2, 0.25],
  ]);
});

it('tells a decimal comma from a comma between whole numbers', () => {
  expect(numbersOf('1,5\n1,7\n0,9')).toEqual([[1.5, 1.7, 0.9]]);
  expect(numbersOf('1,5\n2,7\n3,9')[1]).toEqual([5, 7, 9]);
});

it('names a damaged line, and a text with no points or too many', () => {
  const causeOf = (text: string) => {
    try {
      return readTraceTable(text);
    } catch (error) {
      return error;
    }
  };
  expect(causeOf('x;y\n0;1\n1;2O\n2;3\n3;4')).toMatchObject({ code: 'trace.badLine', params: { line: 3 } });
  expect(causeOf('no trace')).toMatchObject({ code: 'trace.noNumbers' });
  expect(causeOf('1;2\n'.repeat(10_001))).toMatchObject({ code: 'trace.tooMany' });
});

it.each([
  ['0;9O\n1;2\n2;3\n3;4', 1],
  ['x;y\n0;1\n1;2\n2;3\n\n3;12.5.1\nFa;3', 6],
  ['0 1.5\n1 2.5\n2 3.5\n3 1 4.5', 4],
  ['1.5\n2.5\n3.5\n19.5*', 4],
])('refuses a damaged first or last point: %j', (text, line) => {
  expect(() => readTraceTable(text)).toThrow(
    expect.objectContaining({ code: 'trace.badLine', params: expect.objectContaining({ line }) }),
  );
});

it('quotes every other line that it leaves out', () => {
  expect(readTraceTable('x;y\n\nO;19\n1;2\n2;3\n3;4\n4;NaN\n')).toMatchObject({
    above: [
      { line: 1, text: 'x;y' },
      { line: 3, text: 'O;19' },
    ],
    below: [{ line: 7, text: '4;NaN' }],
  });
});

it('takes a unit only from the heading that names it', () => {
  const text = decodeTrace(Buffer.from('\ufeffL;Откл.\nмм;мкм\n0;1\n1;2', 'utf16le'));
  expect(readTraceTable(text).columns.map(({ heading }) => unitNamedIn(heading))).toEqual(['mm', 'µm']);
  expect(unitNamedIn('summary')).toBeUndefined();
});

it('turns diameters into roll lengths, without those inside the base circle', () => {
  const values = [100, 68, 59];
  expect(likelyAxis({ heading: '', values }, PROFILE)).toBe('diameter');
  expect(likelyAxis({ heading: '', values: [9, 70] }, PROFILE)).toBe('roll');
  expect(traceSeries(values, [1.5, -2, 9], { axis: 'diameter', unit: 'µm' }, PROFILE)).toEqual({
    at: ['40', '16'],
    values: ['0.0015', '-0.002'],
  });
  expect(traceSeries([90], [1], { axis: 'angle', unit: 'mm' }, PROFILE).at).toEqual(['47.12389']);
});
