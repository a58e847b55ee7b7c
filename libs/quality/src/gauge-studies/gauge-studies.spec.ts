import fc from 'fast-check';
import { crossedStudy, failedStudies, guardBandFrom, judgeGrr, toleranceWidth, type1Study } from '.';
import example from './aiag-example.json';

/** A line for each part, with each operator's trials side by side. */
const table = (lines: string[], trials: number) =>
  lines.flatMap((line, part) =>
    line
      .split(' ')
      .map((value, at) => ({ part: `${part + 1}`, operator: 'ABCD'[Math.floor(at / trials)]!, value })),
  );
const AIAG = table(example.parts, 3);
const by = (rows, field) => Object.fromEntries(rows.map((row) => [row.source, row[field]]));
const to = (places, figures) => Object.values(figures).map((figure) => Number(figure).toFixed(places));
const codes = ({ remarks }) => remarks.map(({ code }) => code);
const refusal = (code, params = {}) =>
  expect.objectContaining({ code, params: expect.objectContaining(params) });

describe("AIAG's example", () => {
  const study = crossedStudy(AIAG, '8');

  it("gives Minitab's analysis of variance", () => {
    const { table, components, pooled } = study.anova;
    expect(to(4, by(table, 'sumOfSquares'))).toEqual(['88.3619', '3.1673', '0.3590', '2.7589', '94.6471']);
    expect(by(table, 'f')).toMatchObject({ parts: '492.291', operator: '79.406', interaction: '0.434' });
    expect([by(table, 'p').interaction, pooled]).toEqual(['0.974', true]);
    expect(to(5, by(components, 'variance')).slice(0, 3)).toEqual(['0.09143', '0.03997', '0.05146']);
    expect(to(2, by(components, 'contribution'))).toEqual(['7.76', '3.39', '4.37', '92.24', '100.00']);
    expect(to(2, by(components, 'studyVariation'))).toEqual(['27.86', '18.42', '20.90', '96.04', '100.00']);
  });

  it("gives the manual's figures by ANOVA", () => {
    const sigmas = by(study.anova.components, 'sigma');
    expect(sigmas).toMatchObject({
      repeatability: '0.199933',
      reproducibility: '0.226838',
      parts: '1.04233',
    });
    // 600 √0.09143 / 8
    expect(study.anova).toMatchObject({ studyVariation: '27.86', toleranceShare: '22.68', ndc: 4 });
    expect(study.anova.verdict).toBe('conditional');
  });

  it("gives the manual's figures by average and range, and flags operator B's part 4", () => {
    expect(study.range).toMatchObject({ studyVariation: '26.68', ndc: 5 });
    const { components } = study.range!;
    expect(by(components, 'studyVariation')).toMatchObject({ reproducibility: '20.04', parts: '96.38' });
    // The form rounds its ranges before it multiplies them.
    const printed = [0.30575, 0.20188, 0.22963, 1.10456, 1.1461];
    expect(components.map(({ sigma }) => Number(sigma))).toEqual(printed.map((x) => expect.closeTo(x, 4)));
    expect(study.rangeChart).toMatchObject({ centre: '0.3417', lower: '0.0000' });
    expect(study.remarks[0]).toEqual({
      code: 'study.wideRange',
      params: { part: '4', operator: 'B', count: 1 },
    });
  });
});

describe('a crossed study', () => {
  it('keeps a significant interaction, which ranges do not see', () => {
    // Cell means 1, 11 and 11, 1: MS_I = 200 and MS_E = 2, so the interaction's variance is 99.
    const study = crossedStudy(table(['0 2 10 12', '10 12 0 2'], 2), '200');
    expect(by(study.anova.components, 'variance')).toMatchObject({
      grr: '101',
      interaction: '99',
      parts: '0',
    });
    expect(study.anova).toMatchObject({
      pooled: false,
      ndc: 1,
      toleranceShare: '30.15',
      verdict: 'unacceptable',
    });
    expect(study.range?.verdict).toBe('acceptable');
    expect(codes(study)).toEqual(
      expect.arrayContaining(['study.interaction', 'study.methodsDiffer', 'study.small']),
    );
  });

  it('copes with repeats that never differ', () => {
    const offset = crossedStudy(table(['0.1 0.1 0.3 0.3', '0.7 0.7 0.9 0.9'], 2), '1');
    expect(by(offset.anova.components, 'variance')).toMatchObject({ repeatability: '0', grr: '0.02' });
    expect(codes(offset)).toContain('study.sameRepeats');
    const crossing = crossedStudy(table(['0.1 0.1 0.3 0.3', '0.9 0.9 0.7 0.7'], 2), '1');
    expect([crossing.range, codes(crossing).at(-1)]).toEqual([null, 'study.rangesBlind']);
  });

  it('goes beyond the printed constants as far as d2 does', () => {
    const lines = (count) =>
      Array.from({ length: count }, (_, n) => `${n} ${n} ${n} ${n + 1} `.repeat(2).trim());
    const sigmas = by(crossedStudy(table(lines(15), 4), '50').range!.components, 'sigma');
    // Duncan's d2* for one range of 15 is 3.55.
    expect([1 / sigmas.repeatability, 14 / sigmas.parts]).toEqual([
      expect.closeTo(2.059),
      expect.closeTo(3.55),
    ]);
    const large = crossedStudy(table(lines(26), 4), '50');
    expect([large.range, codes(large).at(-1)]).toEqual([null, 'study.beyondRanges']);
  });

  it.each([
    [[], refusal('study.fewParts')],
    [AIAG.filter(({ part }) => part === '1'), refusal('study.fewParts')],
    [AIAG.filter(({ operator }) => operator === 'B'), refusal('study.oneOperator', { operator: 'B' })],
    [AIAG.slice(1), refusal('study.unbalanced', { part: '1', operator: 'A', count: 2, trials: 3 })],
    [[...AIAG, AIAG[89]!], refusal('study.unbalanced', { part: '10', operator: 'C', count: 4 })],
    [AIAG.slice(0, -3), refusal('study.notMeasured', { part: '10', operator: 'C' })],
    [table(['1 2', '3 5'], 1), refusal('study.oneTrial')],
    [table(['1.1 1.10 1.1 1.1', '1.1 1.1 1.1 1.1'], 2), refusal('study.constant')],
    [table(['1.1 1.1 1.1 1.1', '1.3 1.3 1.3 1.3'], 2), refusal('study.noError')],
  ])('refuses what can give no verdict (%#)', (readings, error) => {
    expect(() => crossedStudy(readings, '1')).toThrow(error);
  });

  it('adds up, and does not depend on order, origin or unit', () => {
    const studies = fc
      .tuple(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 4 }))
      .chain(([parts, operators, trials]) => {
        const line = fc.array(fc.nat(999), { minLength: operators * trials, maxLength: operators * trials });
        const lines = fc.array(line, { minLength: parts, maxLength: parts });
        return lines
          .filter(([first]) => first![0] !== first![1])
          .map((all) =>
            table(
              all.map((l) => l.join(' ')),
              trials,
            ),
          );
      });
    const figures = ({ anova, range }) =>
      [anova, range].flatMap((m) => [+m.studyVariation, +m.toleranceShare]);
    fc.assert(
      fc.property(studies, (microns) => {
        const study = crossedStudy(microns, '5000');
        const { total, ...terms } = by(study.anova.table, 'sumOfSquares');
        expect(Object.values(terms).reduce<number>((sum, x) => sum + Number(x), 0) / total).toBeCloseTo(1, 4);
        const moved = microns
          .map((r) => ({ ...r, value: `987654321.${r.value.padStart(3, '0')}` }))
          .reverse();
        expect(figures(crossedStudy(moved, '5'))).toEqual(figures(study).map((x) => expect.closeTo(x, 1)));
      }),
      { seed: 19, numRuns: 60 },
    );
  });

  it('counts both 10% and 30% as conditional', () => {
    const verdicts = ['9.99', '10', '30', '30.01'].map((sigma) => judgeGrr(sigma, 600).verdict);
    expect(verdicts).toEqual(['acceptable', 'conditional', 'conditional', 'unacceptable']);
  });
});

describe('a type 1 study', () => {
  // The mean is 20.001, and s = √(2 × 0.003² / 18) = 0.001.
  const values = ['19.998', '20.004', ...Array(17).fill('20.001')];

  it('gives Cg, Cgk and the test of the bias', () => {
    const study = type1Study({ reference: '20.002', values }, '0.06');
    expect(study).toMatchObject({ spread: '0.001', bias: '-0.001', cg: '2.000', cgk: '1.667', t: '-4.359' });
    expect(study.runChart).toEqual({ centre: '20.002', lower: '19.996', upper: '20.008' });
    expect(codes(study)).toEqual(['study.biased', 'study.small']);
    // Student's t for 18 degrees of freedom is 2.101 at 5%, and 2.101 s / √19 = 0.000482.
    expect(to(6, study.biasInterval)).toEqual(['-0.001482', '-0.000518']);
    expect(type1Study({ reference: '20.000518', values }, '0.06')).toMatchObject({ t: '2.101', p: '0.050' });
    expect(type1Study({ reference: '20.001', values }, '0.06')).toMatchObject({ bias: '0', p: '1.000' });
  });

  it("takes a plant's own share and spread", () => {
    const study = type1Study({ reference: '20', values }, '0.06', { tolerancePercent: 15, sigmas: 4 });
    expect(study).toMatchObject({ cg: '2.250', cgk: '1.750' });
  });

  it('refuses few or equal readings', () => {
    expect(() => type1Study({ reference: '20', values: values.slice(0, 9) }, '1')).toThrow(
      'study.fewReadings',
    );
    expect(() => type1Study({ reference: '20', values: values.slice(2) }, '1')).toThrow('study.constant');
  });
});

describe('a gauge at the bench', () => {
  const crossed = { kind: 'crossed', unit: 'µm', spread: '2' } as const;
  const type1 = { kind: 'type1', unit: 'mm', spread: '0.001', bias: '-0.00201' } as const;
  const size = (upper, lower: string | null = '54') => ({ lower, upper, unit: 'mm' });

  it('fails only for a tolerance that is too tight, in any unit of length', () => {
    expect(failedStudies([crossed], size('54.040'))).toEqual([]);
    expect(failedStudies([crossed], size('54.030'))).toMatchObject([
      { toleranceShare: '40.00', study: crossed },
    ]);
    expect(failedStudies([crossed], size('0.030', null))).toHaveLength(1);
    expect(failedStudies([crossed], { lower: '2', upper: '2.001', unit: 'in' })).toHaveLength(1);
    expect(failedStudies([crossed], { ...size('54.001'), unit: 'deg' })).toEqual([]);
    expect(failedStudies([crossed, type1], size('54.050'))).toMatchObject([{ cg: '1.667', cgk: '0.997' }]);
  });

  it('goes by the latest study of each kind that stands', () => {
    const better = { ...crossed, spread: '0.5' };
    expect(failedStudies([better, crossed], size('54.030'))).toEqual([]);
    expect(failedStudies([{ ...better, voided: {} }, crossed], size('54.030'))).toHaveLength(1);
  });

  it('finds a width for a single limit only where there is one', () => {
    const widths = [
      { ...size('54.02', null), nominal: '54' },
      { ...size(null, '53.97'), nominal: '54' },
      { ...size(null, '60'), possible: { max: '100' } },
      size(null),
      size('54'),
      size(null, null),
    ].map((limits) => toleranceWidth(limits)?.toFixed());
    expect(widths).toEqual(['0.04', '0.06', '40', undefined, undefined, undefined]);
  });

  it('offers a guard band, and says when nothing could pass it', () => {
    expect(guardBandFrom([crossed], size(null))).toMatchObject({ guardBand: '0.004', leavesNothing: false });
    expect(guardBandFrom([crossed, type1], size('54.069'))?.guardBand).toBe('0.0061');
    expect(guardBandFrom([crossed], size('54.008'))?.leavesNothing).toBe(true);
    expect(guardBandFrom([crossed], { ...size('0.004', null), possible: { min: '0' } })?.leavesNothing).toBe(
      true,
    );
    expect(guardBandFrom([crossed], { ...size('60'), unit: 'HRC' })).toBeUndefined();
  });
});
