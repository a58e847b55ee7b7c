import { AQLS, type PresentedLot, singleSamplingPlan, switchingAfter, zeroAcceptancePlan } from '.';

/** Accepted, rejected or unfinished. Capitals were inspected by the tightened plan. */
const lots = (text: string) =>
  Array.from(text.replaceAll(' ', ''), (letter): PresentedLot => ({
    verdict: /a/i.test(letter) ? 'pass' : /r/i.test(letter) ? 'fail' : 'pending',
    severity: /[A-Z]/.test(letter) ? 'tightened' : 'normal',
  }));

it.each([
  ['', 'normal'],
  ['r', 'normal'],
  ['rr', 'tightened'],
  ['raaar', 'tightened'],
  ['raaaar', 'normal'],
  ['rauuaar', 'tightened'],
  ['rr AAAA', 'tightened'],
  ['rr AAAAA', 'normal'],
  ['rr aaaaa', 'tightened'],
  ['rr AAAArA', 'tightened'],
  ['rr AAAAA r', 'normal'],
  ['rr RARRAR', 'tightened'],
  ['rr RARRARR', 'discontinued'],
  ['rr RRRRR aaaaa', 'discontinued'],
  ['rr RRRRR R', 'tightened'],
  ['rr RRRRR AAAAA', 'normal'],
])('after the lots "%s" is %s', (text, state) => expect(switchingAfter(lots(text)).state).toBe(state));

it('takes the tightened and the zero-acceptance plans from their tables', () => {
  expect(singleSamplingPlan(500, '1.0', 'tightened')).toEqual({ sampleSize: 80, acceptNumber: 1 });
  expect(singleSamplingPlan(1000, '2.5', 'tightened')).toEqual({ sampleSize: 80, acceptNumber: 3 });
  expect([5, 280, 281, 1200].map((lot) => zeroAcceptancePlan(lot, '1').sampleSize)).toEqual([5, 20, 29, 34]);
});

it('never has a tightened plan that is easier than the normal one', () => {
  for (const lot of [8, 15, 25, 50, 90, 150, 280, 500, 1200, 3200, 10_000, 35_000, 150_000, 500_000, 500_001])
    for (const aql of AQLS) {
      const [normal, tightened] = [singleSamplingPlan(lot, aql), singleSamplingPlan(lot, aql, 'tightened')];
      expect(tightened.sampleSize).toBeGreaterThanOrEqual(normal.sampleSize);
      expect(tightened.acceptNumber / tightened.sampleSize).toBeLessThanOrEqual(
        normal.acceptNumber / normal.sampleSize,
      );
    }
});
