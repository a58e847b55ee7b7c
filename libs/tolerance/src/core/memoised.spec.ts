import { memoised } from './memoised';

it('computes once for a key, and keeps a bounded number of results', () => {
  const square = jest.fn((value: number) => value * value);
  const kept = memoised(square, Number);
  expect([kept(0), kept(3), kept(0), kept(3)]).toEqual([0, 9, 0, 9]);
  expect(square).toHaveBeenCalledTimes(2);

  for (let value = 10; value < 2000; value++) kept(value);
  square.mockClear();
  expect(kept(3)).toBe(9);
  expect(square).toHaveBeenCalledTimes(1);
});
