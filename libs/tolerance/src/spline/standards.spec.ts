// What any standard's description gets from the one involute spline, against pieces that the model draws.
import { closeAnvils, restRoller } from '../../test/spline-model';
import { characteristicOf, limitsOf, refusal, spline } from '../../test/support';
import {
  adjustCharacteristic,
  adviseOn,
  applyChoices,
  judgePiece,
  leaveStock,
  matingKey,
  type MeasuredPiece,
  type Message,
  planFor,
} from '..';

const KEYS = { shaft: 'sizeOverRollers', hub: 'sizeBetweenRollers' };
type Side = keyof typeof KEYS;

const iso = (profile: string, alpha: number, rollers: Record<Side, number>) => ({
  text: `INT/EXT 25z × 2m × ${profile} × 5H/5h`,
  teeth: { m: 2, z: 25, alpha },
  basic: Math.PI,
  rollers,
  looser: '7h',
});
const DIN = {
  text: 'DIN 5480 50×2×24×9H 9h',
  teeth: { m: 2, z: 24, alpha: 30 },
  basic: Math.PI - 0.2 * Math.tan(Math.PI / 6),
  rollers: { shaft: 4.7, hub: 3.7 },
  looser: '11h',
};
const JOINTS = [
  DIN,
  iso('30P', 30, { shaft: 4.2, hub: 3.7 }),
  iso('37.5', 37.5, { shaft: 4.4, hub: 3.9 }),
  iso('45', 45, { shaft: 4.9, hub: 4.3 }),
];

describe.each(JOINTS)('$text', ({ text, teeth, basic, rollers, looser }) => {
  const spec = spline(text);
  const cut = (side: Side, thickness: number) => ({
    ...teeth,
    side,
    thickness,
    root: side === 'hub' ? 99 : 1,
  });
  const reads = (side: Side, thickness: number, roller: number) =>
    restRoller(cut(side, thickness), roller).size;

  /** The thickness at which the model reads a size. */
  function thicknessAt(side: Side, size: string, roller: number) {
    let [low, high] = [basic - 0.3, basic + 0.3];
    while (high - low > 1e-6) {
      const middle = (low + high) / 2;
      if (reads(side, middle, roller) < Number(size)) low = middle;
      else high = middle;
    }
    return low;
  }
  const planned = (side: Side) => characteristicOf(spec, side, KEYS[side]);
  const plannedThickness = (side: Side) =>
    limitsOf(planned(side)).map((limit) =>
      thicknessAt(side, limit!, Number(planned(side).setup.rollerDiameter)),
    );
  const expectNear = (limits: (string | null)[], sizes: number[]) =>
    sizes.forEach((size, index) => expect(Math.abs(Number(limits[index]) - size)).toBeLessThan(0.0015));

  it.each<Side>(['shaft', 'hub'])(
    'keeps the %s’s thickness for another roller, and refuses a wrong one',
    (side) => {
      const bench = (roller: number) =>
        adjustCharacteristic(spec, side, planned(side), { rollerDiameter: String(roller) });
      expectNear(
        limitsOf(bench(rollers[side])),
        plannedThickness(side).map((s) => reads(side, s, rollers[side])),
      );
      expect([1, 12].map((roller) => refusal(() => bench(roller)).params.fault)).toEqual([
        'tooSmall',
        'tooLarge',
      ]);
    },
  );

  it('has a span of the same teeth as M, and refuses one off the flank', () => {
    const span = characteristicOf(spec, 'shaft', 'span');
    const count = Number(span.setup.spanTeeth);
    expectNear(
      limitsOf(span),
      plannedThickness('shaft').map((s) => closeAnvils(cut('shaft', s), count).size),
    );
    expect(() => adjustCharacteristic(spec, 'shaft', span, { spanTeeth: String(count + 3) })).toThrow(
      'spline.badSpan',
    );
  });

  it('moves M by a layer of stock that is normal to the flank', () => {
    const added = 0.1 / Math.cos((teeth.alpha * Math.PI) / 180);
    const check = planned('shaft');
    const sizes = plannedThickness('shaft').map((s) =>
      reads('shaft', s + added, Number(check.setup.rollerDiameter)),
    );
    expectNear(limitsOf(leaveStock(spec, 'shaft', check, '0.05')), sizes);
  });

  it('tells a thin shaft’s thickness, a field that it meets and the hub that it would suit', () => {
    const piece = (id: string, side: Side, thickness: number): MeasuredPiece => {
      const values = [reads(side, thickness, rollers[side]).toFixed(4)];
      return {
        id,
        spec,
        member: side,
        readings: [{ key: KEYS[side], values, setup: { rollerDiameter: String(rollers[side]) } }],
      };
    };
    const thin = plannedThickness('shaft')[0]! - 0.01;
    const [narrow, wide] = plannedThickness('hub');
    const { notes, mates } = adviseOn(piece('thin', 'shaft', thin), [
      piece('narrow', 'hub', narrow!),
      piece('wide', 'hub', wide!),
    ]);
    expectNear([(notes[0]!.params!.size as Message).params!.value as string], [thin]);
    const fields = String(notes[1]!.params!.fields).split(', ');
    expect(fields).toContain(looser);
    expect(fields).not.toContain(text.slice(-2));
    expect(mates.map(({ id }) => id)).toEqual(['narrow']);
  });
});

describe('DIN 5480 with a GO gauge', () => {
  const spec = spline('DIN 5480 N 120×3×38×9H', { method: 'gauge-and-rollers', hubRoller: 5.25 });
  const check = characteristicOf(spec, 'hub', KEYS.hub);

  it('judges the far limit alone, with any roller, and names the other for reference', () => {
    // The standard's example prints (109.169); its exact upper limit is 109.2645.
    expect([check.lower, check.source.params!.reference]).toEqual([null, '109.169']);
    expect(Math.abs(Number(check.upper) - 109.2645)).toBeLessThan(0.0006);
    expect(adjustCharacteristic(spec, 'hub', check, { rollerDiameter: '5.5' }).lower).toBeNull();
    const checks = applyChoices(planFor(spec).members.hub!, {});
    const verdict = (size: string, gauge: string) =>
      judgePiece(checks, { [KEYS.hub]: [size, size, size], goGauge: [gauge] }).verdict;
    expect([verdict('109.15', 'pass'), verdict('109.15', 'fail'), verdict('109.27', 'pass')]).toEqual([
      'pass',
      'fail',
      'fail',
    ]);
  });
});

describe('mating keys', () => {
  it('stay as they are stored for GOST 6033', () => {
    expect(matingKey(spline('50×2×9g'))).toBe('spline 50 2 24 flank');
  });

  it('differ between standards and between angles, so that like sizes are not tried as mates', () => {
    const texts = ['50×2×9H/9h', ...JOINTS.map(({ text }) => text)];
    expect(new Set(texts.map((text) => matingKey(spline(text)))).size).toBe(texts.length);
    const piece = (text: string, member: Side, size: string): MeasuredPiece => ({
      id: text,
      spec: spline(text),
      member,
      readings: [
        { key: KEYS[member], values: [size], setup: { rollerDiameter: member === 'hub' ? '3.5' : '4' } },
      ],
    });
    const hubs = [DIN.text, '50×2×9H', 'd-8×36H7×40H12×7H9'].map((text) => piece(text, 'hub', '42.680'));
    expect(adviseOn(piece('50×2×9g', 'shaft', '54.080'), hubs).tried).toEqual(['50×2×9H']);
  });
});
