import { labelledPoints, latest, piecesIn, pointsIn, revealing, zoomed } from './zoom';

it('opens on the latest items, or on all of a few', () => {
  expect(latest(100, 1574)).toEqual({ first: 1474, last: 1573 });
  expect(latest(100, 3)).toEqual({ first: 0, last: 2 });
});

it('zooms about the middle, keeps the latest in view, and stops at the ends', () => {
  expect(zoomed({ first: 40, last: 59 }, 0.5, 100)).toEqual({ first: 45, last: 54 });
  expect(zoomed({ first: 80, last: 99 }, 0.5, 100)).toEqual({ first: 90, last: 99 });
  expect(zoomed({ first: 2, last: 21 }, 2, 100)).toEqual({ first: 0, last: 39 });
  expect(zoomed({ first: 2, last: 81 }, 2, 100)).toEqual({ first: 0, last: 99 });
  expect(zoomed({ first: 10, last: 14 }, 0.5, 100)).toEqual({ first: 10, last: 14 });
});

it('follows the cursor out of the view', () => {
  const view = { first: 40, last: 59 };
  expect([0, 50, 60].map((index) => revealing(view, index, 100).first)).toEqual([0, 40, 41]);
});

it('shows the same points again after a round through their pieces', () => {
  const ends = [4, 9, 17, 22];
  for (let first = 0; first < ends.length; first++)
    for (let last = first; last < ends.length; last++)
      expect(pointsIn(piecesIn({ first, last }, ends, 25), ends)).toEqual({ first, last });
  expect(pointsIn({ first: 11, last: 15 }, ends)).toEqual({ first: 2, last: 2 });
  expect(pointsIn({ first: 23, last: 24 }, ends)).toEqual({ first: 3, last: 3 });
});

it('names each lot at its middle, a long one more often, and leaves out what has no room', () => {
  expect(labelledPoints({ first: 0, last: 11 }, [...'aaabbbbbbccc'], 4)).toEqual([1, 4, 7, 10]);
  expect(labelledPoints({ first: 2, last: 7 }, [...'abcdefgh'], 2)).toEqual([4, 7]);
  expect(labelledPoints({ first: 0, last: 0 }, ['a'], 7)).toEqual([0]);
});
