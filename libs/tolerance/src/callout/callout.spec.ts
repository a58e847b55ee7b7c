import fc from 'fast-check';
import { damagedTexts, outcome, refusal } from '../../test/support';
import { applyChoices, dec, InputError, parseCallout } from '..';

const READ: [string, string, string | null, string | null, string | null][] = [
  ['Ø40H7(+0,025)', 'mm', '40', '40.000', '40.025'],
  ['ф40 Н7 ( +0,025 / 0 )', 'mm', '40', '40.000', '40.025'],
  ['⌀25f7 −0,020/−0,041', 'mm', '25', '24.959', '24.980'],
  ['40js7(±0,012)', 'mm', '40', '39.988', '40.012'],
  ['40m6 mm', 'mm', '40', '40.009', '40.025'],
  ['4 отв. Ø10H12', 'mm', '10', '10.000', '10.150'],
  ['40 +0,025', 'mm', '40', '40.000', '40.025'],
  ['40-0,1', 'mm', '40', '39.9', '40.0'],
  ['40 0/-0.1', 'mm', '40', '39.9', '40'],
  ['40 +0,1 -0,2', 'mm', '40', '39.8', '40.1'],
  ['40±0,1', 'mm', '40', '39.9', '40.1'],
  ['40 +/- 0.1 мм', 'mm', '40', '39.9', '40.1'],
  ['25 −0,020/−0,041', 'mm', '25', '24.959', '24.980'],
  ['25.02/24.98', 'mm', null, '24.98', '25.02'],
  ['R5 max', 'mm', null, null, '5'],
  ['не менее 12', 'mm', null, '12', null],
  ['2±0,2×45°', 'mm', '2', '1.8', '2.2'],
  ['↗ 0,05 А', 'mm', null, null, '0.05'],
  ['h 0,8...1,2', 'mm', null, '0.8', '1.2'],
  ['Ra 1,6', 'µm', null, null, '1.6'],
  ['Rz 10…20 мкм', 'µm', null, '10', '20'],
  ['20 мкм ±5 мкм', 'µm', '20', '15', '25'],
  ['≥60%', '%', null, '60', null],
  ['45…50 HRC', 'HRC', null, '45', '50'],
  ['HRC 45-50', 'HRC', null, '45', '50'],
  ['241..285 НВ', 'HB', null, '241', '285'],
  ['600 min HV10', 'HV10', null, '600', null],
  ['45°±15′', 'deg', '45', '44.75', '45.25'],
  ["82°30' +30'", 'deg', '82.5', '82.5', '83.0'],
  ['45±0,5°', 'deg', '45', '44.5', '45.5'],
  ['45deg +-36"', 'deg', '45', '44.99', '45.01'],
  ['44°…46°30′', 'deg', null, '44', '46.5'],
  ['1.000 +.000/−.010 in', 'in', '1.000', '0.990', '1.000'],
  ['.500"±.005"', 'in', '0.500', '0.495', '0.505'],
  ['40±IT14/2', 'mm', '40', '39.69', '40.31'],
  ['40 ISO 2768-m', 'mm', '40', '39.7', '40.3'],
  ['Ø30 (DIN ISO 2768-mK)', 'mm', '30', '29.8', '30.2'],
  ['30,1 по ГОСТ 30893.1-2002 - с', 'mm', '30.1', '29.3', '30.9'],
  ['0,5 ISO 2768-1 f', 'mm', '0.5', '0.45', '0.55'],
  ['4000 ISO 2768-v', 'mm', '4000', '3992', '4008'],
  ['R5 кромка ГОСТ 30893.1-m', 'mm', '5', '4.5', '5.5'],
  ['2x45° ISO 2768-c', 'mm', '2', '1.6', '2.4'],
  ['45° ISO 2768-m, L=50', 'deg', '45', '44.5', '45.5'],
  ['90° L 121 mm ISO 2768-c', 'deg', '90', '89.75', '90.25'],
];

describe('a call-out', () => {
  it.each(READ)('%s is in %s, %s from %s to %s', (typed, unit, nominal, lower, upper) => {
    expect(parseCallout(typed)).toMatchObject({ unit, nominal, lower, upper });
  });

  it.each([
    ['40H7(+0,030)', 'callout.contradicts'],
    ['40H7(±0,0125)', 'callout.contradicts'],
    ['40', 'callout.noTolerance'],
    ['40H7/g6', 'callout.fit'],
    ['M10×1,5-6g', 'callout.thread'],
    ['45-50', 'callout.dash'],
    ['25.02-24.98', 'callout.dash'],
    ['3/4 in', 'callout.slash'],
    ['45°±15', 'callout.angleMark'],
    ['45±15′', 'callout.angleMark'],
    ['40 ±20 мкм', 'callout.mixedUnits'],
    ['40 мм +20/-10 мкм', 'callout.mixedUnits'],
    ['1.000 +.000/-.010', 'callout.inchesOrMm'],
    ['40 +0,1/+0,1', 'drawing.equalDeviations'],
    ['40±0', 'drawing.equalDeviations'],
    ['25 -0,020/0,041', 'callout.malformed'],
    ['H7(+0,025)', 'callout.malformed'],
    ['Ra 1,6-0,4', 'callout.dash'],
    ['40 0,1', 'callout.malformed'],
    ['40±0,1 foo', 'callout.malformed'],
    ['2×45°±0,2', 'callout.malformed'],
    ['1.5H7 in', 'drawing.fieldNotInMm'],
    ['40±t2/2', 'callout.numberedClass'],
    ['40 +-t3/2 ГОСТ 25670-83', 'callout.numberedClass'],
    ['40 ISO 2768', 'callout.needsClass'],
    ['40 ISO 2768-1', 'callout.needsClass'],
    ['40±0,1 ISO 2768-m', 'callout.generalNeedsSize'],
    ['2 in ISO 2768-m', 'callout.generalNeedsSize'],
    ['45° ISO 2768-m', 'callout.needsSide'],
    ['R50 ISO 2768-m', 'callout.whichRadius'],
    ['0,4 ISO 2768-m', 'callout.noGeneralValue'],
    ['3 ISO 2768-v', 'callout.noGeneralValue'],
    ['2001 ISO 2768-f', 'callout.noGeneralValue'],
  ])('%s is refused as %s', (typed, code) => expect(refusal(() => parseCallout(typed)).code).toBe(code));

  it('counts holes as positions, and knows a hole from a shaft', () => {
    expect(parseCallout('4×Ø10H7')).toMatchObject({ positions: 4, excessMetal: 'under' });
  });

  it('gives the same limits however its deviations are written', () => {
    const microns = fc.integer({ min: -900, max: 900 });
    const style = fc.record({
      sign: fc.constantFrom('', 'Ø', '⌀ ', 'R'),
      mark: fc.constantFrom('.', ','),
      minus: fc.constantFrom('-', '−', '–'),
      between: fc.constantFrom('/', ' ', ' / ', '; '),
      brackets: fc.boolean(),
      unit: fc.constantFrom('', ' mm', 'мм'),
    });
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 999 }), microns, microns, style, (size, a, b, look) => {
        fc.pre(a !== b);
        const written = (value) =>
          value === 0
            ? '0'
            : (value > 0 ? '+' : look.minus) + (Math.abs(value) / 1000).toFixed(3).replace('.', look.mark);
        const pair = written(a) + look.between + written(b);
        const { lower, upper } = parseCallout(
          `${look.sign}${size} ${look.brackets ? `(${pair})` : pair}${look.unit}`,
        );
        expect([lower, upper].map((limit) => Math.round(Number(limit) * 1000) - size * 1000)).toEqual([
          Math.min(a, b),
          Math.max(a, b),
        ]);
      }),
      { seed: 2768, numRuns: 500 },
    );
  });

  it('is refused or has ordered limits, however it is damaged', () => {
    const fragments = [...'0159,.+-±/()°′"… ×RHhØ', 'in', 'max', ' ISO 2768-m', 'мкм'];
    let accepted = 0;
    for (const callout of damagedTexts(
      READ.map(([typed]) => typed),
      fragments,
      10_000,
      286,
    )) {
      const result = outcome(() =>
        applyChoices({ characteristics: [] }, { characteristics: [{ key: 'a', callout }] }),
      );
      if (result instanceof InputError) continue;
      accepted += 1;
      const limits = [result[0]!.lower, result[0]!.upper].filter((limit) => limit !== null);
      if (!limits.every((limit) => /^-?\d+(\.\d+)?$/.test(limit)) || dec(limits[0]!).gt(limits.at(-1)!))
        throw new Error(`“${callout}” gave ${limits.join(' to ')}`);
    }
    expect(accepted).toBeGreaterThan(300);
  });
});
