import { openLot, releasePart } from './support/fixtures';
import { expectToSay, pagesOf } from './support/pdf-text';
import { plantForTests } from './support/plant';

const plant = plantForTests();
const SIZES = [10, 11, 12, 10, 12, 14, 8, 9, 10, 14, 10, 12];
const RUNOUT = [12, 7, 15, 9, 21, 4, 11, 17, 8, 13, 26, 10, 6, 14, 19, 9, 12, 31, 5, 16];
let path;
let lots;

// The second machine is set 10 higher than the first.
beforeAll(async () => {
  const revision = await releasePart(plant.engineer, {
    spec: { family: 'drawing' },
    characteristics: [
      { key: 'flat', name: 'Flat', lower: '1', upper: '3' },
      { key: 'runout', name: 'Runout', upper: '50', required: false },
      { key: 'size', name: 'Size', lower: '5', upper: '20' },
    ],
  });
  path = `/revisions/${revision.id}`;
  lots = [];
  for (const [at, machine] of ['Old', 'New'].entries()) {
    const lot = await openLot(plant.inspector, revision.id, { machine, operator: 'Operator 1' });
    const rows = SIZES.map((size, row) => `${row + 1},2,${RUNOUT[12 * at + row] ?? ''},${size + 10 * at}`);
    await plant.inspector.post(`/lots/${lot.id}/imports`, ['piece,flat,runout,size', ...rows].join('\n'));
    lots.push(lot);
  }
});

const read = (key, options = '') => plant.manager.get(`${path}/characteristics/${key}/statistics?${options}`);
const rounded = ({ lower, upper }) => [lower, upper].map((end) => Number(end).toFixed(3));

it('gives the intervals that SciPy gives, and says where each value came from', async () => {
  const { cpInterval, cpkInterval, values, assessment } = await read('size', 'subgroupSize=3&machine=Old');
  expect([...rounded(cpInterval), ...rounded(cpkInterval)]).toEqual(['0.831', '1.992', '0.621', '1.637']);
  expect(assessment).toMatchObject({ method: 'normal', rating: 'marginal' });
  expect(values[0]).toMatchObject({ serial: '1', lotId: lots[0].id, machine: 'Old', operator: 'Operator 1' });
});

it('rates runout by percentiles, and leaves `ppk` to sigma', async () => {
  const { assessment, ppk, mean, sigmaOverall, cpInterval } = await read('runout');
  expect(assessment).toMatchObject({ method: 'percentile', distribution: 'weibull', rating: 'capable' });
  expect(Number(assessment.ppk)).toBeCloseTo(1.5207, 3);
  expect(Number(ppk)).toBeCloseTo((50 - mean) / (3 * sigmaOverall), 6);
  expect(cpInterval).toBeNull();
});

it('splits by machine, and keeps subgroups within lots', async () => {
  const { groups, rangeChart } = await read('size', 'splitBy=machine&subgroupSize=5&subgroups=lot');
  expect(groups).toMatchObject([
    { label: 'New', n: 12, mean: '21', assessment: { rating: 'incapable' } },
    { label: 'Old', n: 12, mean: '11', assessment: { rating: 'marginal' } },
  ]);
  expect(rangeChart.points.map(({ value }) => value)).toEqual(['2', '6', '2', '6']);
});

it('ranks the characteristics, with no verdict on constant readings', async () => {
  expect(await plant.engineer.get(`${path}/capability`)).toMatchObject({
    pieces: 24,
    characteristics: [
      { key: 'size', outside: 6, assessment: { rating: 'incapable' } },
      { key: 'runout', n: 20, assessment: { rating: 'capable' } },
      { key: 'flat', sufficiency: 'noSpread', assessment: null },
    ],
  });
});

it('prints the report and the ranking, also with nothing to judge', async () => {
  const textOf = async (rest) => (await pagesOf(await plant.manager.get(`${path}/${rest}`))).join();
  const report = (key, options) => textOf(`characteristics/${key}/statistics.pdf?${options}`);
  expectToSay(await report('runout', 'splitBy=machine'), [
    'Capable: Ppk 1.52',
    'Weibull',
    'USL 50',
    'By machine',
  ]);
  expectToSay(await report('size', 'machine=Old&subgroupSize=3&lang=ru'), [
    'На пределе: Ppk 1,08',
    'Станок Old',
    '1,41 (0,83 … 1,99)',
  ]);
  expectToSay(await report('flat', ''), ['No verdict', 'do not vary']);
  expectToSay(await report('size', 'machine=None'), ['No verdict', 'Pieces measured: 0']);
  expectToSay(await textOf('capability.pdf'), [
    'Not capable',
    'percentile method',
    'the readings do not vary',
  ]);
});
