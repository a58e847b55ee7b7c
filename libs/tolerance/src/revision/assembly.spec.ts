import { placesIn } from './assembly';

const WORM = { family: 'worm', type: 'ZI', m: 5, q: 10, z1: 2, x: 0 };

it.each([
  [{ z2: 40 }, { z2: '40' }, ['wheel']],
  [{ ratio: 20 }, { ratio: 20 }, ['wheel']],
  [{ ratio: '20,5' }, { z2: 41 }, ['wheel']],
  [{ ratio: 20 }, { ratio: 25 }, []],
  [{ z2: 40 }, { z2: 40, z1: 4 }, []],
])('in a worm pair with %j, places a wheel with %j as %j', (pair, wheel, places) =>
  expect(
    placesIn(
      { spec: { ...WORM, ...pair }, member: 'pair' },
      { spec: { ...WORM, ...wheel }, member: 'wheel' },
    ),
  ).toEqual(places),
);
