import { gearcheck } from './support/server';

const BEVEL = '{"family":"bevel","z1":15,"z2":30,"me":5,"accuracy":"8-7-6-B"}';
const WORM = '{"family":"worm","type":"ZI","m":5,"q":10,"z1":4,"z2":55,"aw":160,"accuracy":"8-B"}';
const thrice = (reading) => [reading, reading, reading];

it('prints a plan as a table, in either language', async () => {
  expect((await gearcheck(['plan', '50x2x9g'])).stdout).toMatch(/Size over rollers M[^]*54\.092 … 54\.161/);
  expect((await gearcheck(['--lang', 'ru', 'plan', BEVEL])).stdout).toMatch(
    /Постоянная хорда[^]*8,005 … 8,123/,
  );
});

it('answers each line of its input with a line of JSON', async () => {
  const { status, stdout } = await gearcheck(['plan', '-', '--json'], {
    input: ['50×2×9g', 'nonsense', BEVEL, WORM].join('\n'),
  });
  expect([
    status,
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ]).toMatchObject([
    2,
    [
      { designation: '50×2×9g ГОСТ 6033-80', geometry: { z: 24, d: '48' } },
      { error: { code: expect.any(String), message: expect.any(String) } },
      { geometry: { b: '25', x1: '0.4' } },
      { geometry: { x: '-0.5' }, profile: expect.any(Array) },
    ],
  ]);
});

it.each([
  [0, ['50x2x9g', ...thrice('sizeOverRollers=54,120'), 'runout=0']],
  [1, ['50x2x9g', 'sizeOverRollers=54.091']],
  // 36f7 is 35.950 to 35.975.
  [1, ['d-8x36f7x40a11x7f9', 'minorDiameter=35.976']],
  [2, ['50x2x9g', 'sizeOverRollers=54.15abc']],
  [2, ['50x2x9H/9g', 'runout=0']],
  [3, ['50x2x9g', ...thrice('sizeOverRollers=54.120')]],
  [2, [BEVEL, '--member', 'pinion', 'pitchDeviation=0.01']],
  [1, [BEVEL, '--member', 'pinion', 'runout=0.06']],
  [1, [BEVEL, '--member', 'pinion', '--confirm', 'runout=0.06']],
  [
    0,
    [BEVEL, '--member', 'pinion', '--confirm', 'constantChord=8.1', 'runout=0.05', 'pitchDeviation=-0.018'],
  ],
  [2, [WORM, '--member', 'worm', '--confirm', 'tipDiameter=60']],
])('checks a piece and ends with %d: %j', async (expected, args) => {
  const { status, stdout } = await gearcheck(['check', ...args, '--json']);
  expect([status, JSON.parse(stdout).verdict]).toEqual([
    expected,
    ['pass', 'fail', undefined, 'incomplete'][expected],
  ]);
});

it('names every command in its help', async () => {
  const { status, stdout } = await gearcheck(['--help']);
  expect([
    status,
    ['plan', 'check', 'serve', 'demo', 'backup', 'restore', 'verify', 'reset-password'].filter(
      (name) => !stdout.includes(`  ${name} `),
    ),
  ]).toEqual([0, []]);
});

it('shows what the plan assumed and warns of, also when it checks a piece', async () => {
  const spec = JSON.stringify({ family: 'bevel', z1: 20, z2: 40, me: 4, accuracy: '5-D' });
  const args = ['check', spec, '--member', 'wheel'];
  expect((await gearcheck(args)).stdout).toMatch(/Assumed[^]*0\.34 \(x1\)[^]*Warning: [^]*Verdict/);
  const { warnings, assumptions } = JSON.parse((await gearcheck([...args, '--json'])).stdout);
  expect(warnings[0]).toMatchObject({ code: expect.any(String), message: expect.any(String) });
  expect(assumptions).toContainEqual(expect.objectContaining({ field: 'x1', value: '0.34' }));
});
