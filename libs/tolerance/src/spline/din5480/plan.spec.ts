import pinsFile from '../../../data/spline/din5480-pins.csv?raw';
import sizesFile from '../../../data/spline/din5480-sizes.csv?raw';
import { applyChoices, assertReleasable, confirmLimits, judgePiece, planFor } from '../..';
import { readDataFile } from '../../gearing/data-file';

const plan = (designation: string, options = {}) => planFor({ family: 'spline', designation, ...options });

function member(designation: string, options = {}) {
  const whole = plan(designation, options);
  const own = Object.values(whole.members)[0]!;
  const checks = [...own.characteristics, ...(own.offered ?? [])];
  const check = (key: string) => checks.find((item) => item.key === key)!;
  const limits = (key: string) => [check(key).lower, check(key).upper].map((limit) => limit && Number(limit));
  const thickness = ['effective', 'reference', 'actual'].map(
    (name) => own.parameters?.find(({ label }) => label.code === `din5480.parameter.${name}`)?.value,
  );
  return { ...whole, own, check, limits, thickness, keys: own.characteristics.map(({ key }) => key) };
}

describe('published figures of DIN 5480', () => {
  it('N 120×3×38×9H, the standard’s example', () => {
    const hub = member('DIN 5480 N 120×3×38×9H');
    expect(hub.thickness).toEqual(['6.271', '6.305', '6.361']);
    expect(hub.limits('rootDiameter')).toEqual([120, expect.closeTo(120.76, 2)]);
    expect(hub.limits('formDiameter')).toEqual([119.49, null]);
    expect(hub.limits('tipDiameter')).toEqual([114, 114.22]);
    // The print has 109.266, by K = 1.72; the involute gives 109.2645.
    expect(hub.limits('sizeBetweenRollers')).toEqual([109.169, expect.closeTo(109.2645, 2.9)]);
    expect(JSON.stringify(hub.check('sizeBetweenRollers').source)).toContain('DIN 5480-1:2006');
  });

  it('W 120×3×38×8f, the standard’s example', () => {
    const shaft = member('W 120×3×38×8f');
    expect(shaft.thickness).toEqual(['6.243', '6.220', '6.180']);
    expect(shaft.limits('tipDiameter')).toEqual([119.18, 119.4]);
    expect(shaft.limits('formDiameter')).toEqual([null, 113.91]);
    // 11a: 0.6 + 1.73 × (0.140 + 0.180).
    expect(shaft.limits('rootDiameter')).toEqual([112.246, 113.4]);
    expect(member('W 120×3×38×8f', { coldRolled: true }).check('rootDiameter')).toMatchObject({
      lower: '111.120',
      basis: 'suggested',
    });
  });

  it('W 25×1.25×18×8f', () => {
    const shaft = member('W 25×1.25×18×8f', { shaftRoller: '2.75' });
    expect(shaft.geometry).toMatchObject({ xm: '0.5625', da: '24.75', df: '22.25', dl: '22.444' });
    expect(shaft.check('sizeOverRollers').nominal).toBe('28.050');
    expect(shaft.thickness).toEqual(['2.595', '2.580', '2.555']);
  });

  it('W 6×0.8×6×10d', () => {
    const shaft = member('W 6×0.8×6×10d');
    expect(shaft.geometry).toMatchObject({ da: '5.84', df: '4.24', dl: '4.35' });
    expect(Number(shaft.geometry.db)).toBeCloseTo(4.157, 3);
    expect(shaft.thickness).toEqual(['1.409', '1.383', '1.338']);
    expect(['pitchDeviation', 'cumulativePitch', 'profileTotal'].map(shaft.limits)).toEqual([
      [-0.019, 0.019],
      [null, 0.045],
      [null, 0.023],
    ]);
  });
});

describe('the sizes of DIN 5480', () => {
  const nameOf = (line: Record<string, string | undefined>) =>
    `${line.reference_diameter}×${line.module}×${line.teeth}`;
  const pins = new Map(readDataFile(pinsFile).map((line) => [nameOf(line), line]));

  it('all plan, with the printed pins and spans', () => {
    const sizes = readDataFile(sizesFile).map(nameOf);
    const faults: string[] = [];
    let compared = 0;
    for (const size of sizes) {
      const { members, warnings } = plan(`DIN 5480 ${size}×9H 8f`);
      faults.push(
        ...warnings
          .filter(({ code }) => code !== 'spline.rollerNearRoot')
          .map((warning) => `${size} ${warning.code}`),
      );
      const printed = pins.get(size) ?? {};
      for (const [side, key, setup, length] of [
        ['hub', 'sizeBetweenRollers', printed.hub_pin, printed.hub_M],
        ['shaft', 'sizeOverRollers', printed.shaft_pin, printed.shaft_M],
        ['shaft', 'span', printed.span_teeth, printed.W],
      ]) {
        if (!length) continue;
        compared++;
        const check = members[side!]?.characteristics.find((item) => item.key === key);
        // The print often starts from a thickness rounded to 1 µm.
        const agrees = Math.abs(Number(check?.nominal) - Number(length)) < 0.0011;
        if (!agrees || Object.values(check?.setup ?? {})[0] !== setup) faults.push(`${size} ${key}`);
      }
    }
    // This printed span touches at Ø18.72, and h11 lets the tips end at Ø18.71.
    expect(faults).toEqual(['19×0.8×22 spline.spanOffFlank', '19×0.8×22 span']);
    expect([sizes.length, compared]).toEqual([721, 641]);
  });

  it('take their band from the reference diameter, and DIN’s own letters', () => {
    const width = ([effective, , actual]: unknown[]) =>
      Math.round(1000 * (Number(actual) - Number(effective)));
    expect(width(member('N 52×2×24×9H').thickness)).toBe(80);
    // s = 1.5708 + 0.9 tan 30° = 2.0904; GOST's p would be +48.
    expect(member('W 10×1×8×9p').thickness[0]).toBe('2.130');
    expect(member('N 10×1×8×9M').thickness).toEqual(['2.066', '2.084', '2.116']);
  });

  it('warn of an unlisted size and of another edition', () => {
    expect(plan('DIN 5480-1:2025 W 50×5×8×8f').warnings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['spline.nonStandardSize', 'din5480.otherEdition']),
    );
  });
});

describe('inspection to DIN 5480', () => {
  it.each([
    ['NA 50×2×24×H7×9H', [46, 46.16], [50, 50.025], 'rootDiameter'],
    ['WA 50×2×24×h6×9e', [49.984, 50], [44.98, 45.6], 'tipDiameter'],
    ['NI 50×2×24×H7×9H', [46, 46.025], [50, 50.62], 'tipDiameter'],
    ['WI 50×2×24×h6×9e', [49.44, 49.6], [45.984, 46], 'rootDiameter'],
  ])('centres %s', (designation, tip, root, centres) => {
    const { limits, check } = member(designation);
    expect([limits('tipDiameter'), limits('rootDiameter')]).toEqual([tip, root]);
    expect(['tipDiameter', 'rootDiameter'].filter((key) => check(key).required)).toEqual([centres]);
  });

  it('leaves the near actual limit to the GO gauge', () => {
    const hub = member('N 120×3×38×9H', { hubRoller: '5.25', method: 'gauge-and-rollers' });
    const readings = { goGauge: ['pass'], sizeBetweenRollers: ['109.15', '109.2', '109.26'] };
    expect(judgePiece(hub.own.characteristics, readings).verdict).toBe('pass');
  });

  it('rejects by a guide value only once the engineer includes and confirms it', () => {
    const { own, keys } = member('W 50×2×24×8f');
    expect(keys).toEqual(['sizeOverRollers', 'span', 'tipDiameter', 'rootDiameter']);
    expect(() => assertReleasable(own.characteristics)).not.toThrow();
    const included = applyChoices(own, { include: ['runout'] });
    expect(() => judgePiece(included, { runout: ['0.041'] })).toThrow();
    const confirmed = confirmLimits(included, ['runout'], { by: 'engineer', at: '2026-01-01T00:00:00Z' });
    expect(judgePiece(confirmed, { runout: ['0.041'] }).verdict).toBe('fail');
    expect(judgePiece(confirmed, { runout: ['0.040'] }).verdict).not.toBe('fail');
    expect(member('N 50×2×24×9H').check('runout')).toBeUndefined();
    expect(member('W 50×2×24×9g', { length: 80 }).limits('lead')).toEqual([null, 0.015]);
  });

  it('checks a hub for double teeth by gauges, and their shaft across its 19 spaces', () => {
    const { members } = plan('A 120×3×19 (38)×H7 h6×9H 9e', { shaftRoller: '6' });
    const hub = [...members.hub!.characteristics, ...members.hub!.offered!].map(({ key }) => key);
    expect(hub).toEqual(expect.arrayContaining(['goGauge', 'noGoGauge']));
    expect(hub).not.toContain('sizeBetweenRollers');
    const single = Number(member('WA 120×3×38×h6×9e', { shaftRoller: '6' }).check('sizeOverRollers').nominal);
    const across = (single - 6) * Math.cos(Math.PI / 38) + 6;
    expect(Number(members.shaft!.characteristics[0]!.nominal)).toBeCloseTo(across, 2.7);
  });
});
