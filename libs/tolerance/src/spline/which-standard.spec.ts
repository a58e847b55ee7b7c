import { refusal, spline } from '../../test/support';
import { planFor } from '..';
import { sortOptions, splineOptions } from './options';
import { whichStandard } from './which-standard';

describe('the standard of a designation', () => {
  it.each(
    Object.entries({
      gost6033: ['50×2×9g', 'I 50x2xg6', 'Internal spline 50×2×9H', '50z6×2×9h', '50×2×9z ГОСТ 6033-80'],
      din5480: [
        ...['DIN 5480 - W 50x2x24x8f', 'N50х2х24х9Н', 'w 50 2 24 8f', 'DIN 5480 50×2×24×9H 8f'],
        ...['A 50×2×24×H7 h6×9H 9e', 'I 50×2×24×H7 h6×9H 9e', 'N 50×2×30×24×9H', '50x2x30x24x9H'],
        // GOST 6033 has no such field or module.
        ...['50×2×24×9F', '50x2x24x9F', '50×2×24×12f', '50×1,75×27×9H'],
      ],
      iso4156: ['EXT 24z × 2.5m × 30R × 5f', '24z 2,5m 30R 5f', 'z24 m2.5 30R 5f', '24×2.5×45×5f ISO 4156'],
      straight: [
        'd-8×36f7×40a11×7f9',
        'D8x36x40h7x7h9',
        'в-8×36×40a11×7f8',
        '6×23f7×26a11×6d10',
        '8×36×40 ISO 14',
      ],
    }).flatMap(([standard, texts]) => texts.map((text) => [text, standard])),
  )('of %s is %s', (text, standard) => {
    expect(whichStandard(text)).toBe(standard);
  });

  it.each([
    ['', 'spec.missingField'],
    ['50×2', 'spline.missingPart'],
    ['D50×2×9g', 'spline.badDiameter'],
    ['50×2×9H/9z', 'spline.badShaftField'],
    ['50×2×9 H/9z', 'spline.badShaftField'],
    ['50×2×9g×24', 'spline.extraPart'],
    ['Эв. 50×2×24', 'spline.superseded'],
    ['Эв. 50×2×24×S3a', 'spline.superseded'],
    ['50×2×9g DIN 5482', 'spline.otherStandard'],
  ])('leaves “%s” to GOST 6033', (text, code) => {
    expect(refusal(() => planFor(text)).code).toBe(code);
  });

  it.each([
    ['50×2×24×9H', ['DIN 5480 – N 50×2×24×9H', '50×2×9H ГОСТ 6033-80']],
    [' Вал 50х2х24х8f ', ['DIN 5480 – W 50×2×24×8f', '50×2×8f ГОСТ 6033-80']],
    ['50 2 24 9H/8f', ['DIN 5480 – 50×2×24×9H 8f', '50×2×9H/8f ГОСТ 6033-80']],
    // GOST's 50×5 has 8 teeth.
    ['50×5×9×9H', ['DIN 5480 – N 50×5×9×9H']],
    ['47×1×45×7H', ['DIN 5480 – N 47×1×45×7H', 'INT 47z × 1m × 45 × 7H ISO 4156']],
    ['24×2,5×45×5f', ['EXT 24z × 2.5m × 45 × 5f ISO 4156']],
    ['8×36×40', ['8×36×40 ISO 14', 'd-8×36×40×7 ГОСТ 1139-80']],
    // ISO 14 has no heavy series.
    ['10×36×45', ['d-10×36×45×5 ГОСТ 1139-80']],
  ])('asks about %s', (text, candidates) => {
    expect(refusal(() => planFor(text)).location.candidates).toEqual(candidates);
    for (const candidate of candidates) expect(whichStandard(candidate)).toBeDefined();
  });

  it.each([
    ['[DIN 5480] 50×2×9H', 'gost6033'],
    ['50×2×9g [ГОСТ 1139-80]', 'gost6033'],
    ['50×2×24×9H [ГОСТ 6033-80]', 'din5480'],
    ['W 50×2×24×8f [ISO 4156]', 'din5480'],
    ['d-8×36f7×40a11×7f9 [ГОСТ 6033-80]', 'straight'],
    ['EXT 24z × 2.5m × 30R × 5f [DIN 5480-1:2006]', 'iso4156'],
  ])('refuses %s, which is written as %s', (marked, written) => {
    expect(refusal(() => planFor(marked.replace(/[[\]]/g, '')))).toMatchObject({
      code: 'spline.otherStandard',
      params: { written: { code: `spline.standard.${written}` } },
      location: { start: marked.indexOf('['), end: marked.indexOf(']') - 1 },
    });
  });
});

describe('the options of a standard', () => {
  const ALL = {
    ...{
      method: 'gauges-a',
      teeth: 24,
      root: 'round',
      tipField: 'h12',
      shortGauge: true,
      limitMethod: 'exact',
    },
    ...{ length: 30, coldRolled: true, fit: 'close', hardened: true },
  };

  it.each([
    ['50×2×9g', 'length coldRolled fit hardened'],
    ['W 50×2×24×8f', 'method teeth root tipField shortGauge fit hardened'],
    ['EXT 24z × 2.5m × 30R × 5f', 'method teeth root tipField shortGauge coldRolled fit hardened'],
    ['d-8×36f7×40a11×7f9', 'method teeth root tipField limitMethod length coldRolled fit hardened'],
    ['8×36×40 ISO 14', 'method teeth root tipField limitMethod length coldRolled'],
  ])('of %s make a plan, and leave out: %s', (designation, left) => {
    const { taken, others } = sortOptions(spline(designation, ALL));
    expect(Object.keys(others).join(' ')).toBe(left);
    expect({ ...taken, ...others }).toEqual(spline(designation, ALL));
    expect(planFor(taken).members.shaft).toBeDefined();
  });

  it('name no standard while it is in doubt', () => {
    expect(['', '50×2', '50×2×24×9H'].map((text) => splineOptions(text).standard)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});
