import { readSeriesText } from './series-text';

it('reads dial readings however they are separated', () => {
  expect(readSeriesText('0,010\r\n-0.02; 0ю03\t0,\n\n', false).values).toEqual([
    '0,010',
    '-0.02',
    '0ю03',
    '0',
  ]);
});

it.each([
  '22,5\t4,837\n25\t3,927',
  'Radius, mm;Half thickness\n22,5;4,837\n25;3,927\n',
  'radius,halfThickness\n22.5,4.837\n25,3.927',
])('reads the points %j', (text) => {
  const { at, values } = readSeriesText(text, true);
  expect([...at!, ...values].map((value) => value.replace(',', '.'))).toEqual([
    '22.5',
    '25',
    '4.837',
    '3.927',
  ]);
});

it.each(['22.5 4.837mm', '22.5 NaN'])('does not take the first point %j for a heading', (first) => {
  expect(readSeriesText(`${first}\n25 3.927`, true).at).toEqual(['22.5', '25']);
});

it('names a line that is not a point', () => {
  expect(() => readSeriesText('22,5 4,8\n\n25,3', true)).toThrow(
    expect.objectContaining({ params: { line: 3 } }),
  );
});
