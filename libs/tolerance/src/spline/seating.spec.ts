import dinSizes from '../../data/spline/din5480-sizes.csv?raw';
import { closeAnvils, restRoller } from '../../test/spline-model';
import { characteristicOf, limitsOf, refusal, spline, warningsOf } from '../../test/support';
import {
  adjustCharacteristic,
  applyChoices,
  type Characteristic,
  defineRevision,
  judgePiece,
  planFor,
  type Setup,
  type SpecificationObject,
} from '..';
import { readDataFile } from '../gearing/data-file';
import { splineFamily } from '.';
import { GOST_6033 } from './gost6033';
import { planSpline } from './plan';
import { readSpline } from './read-spline';
import { memberOf, type Spline } from './specification';
import { STANDARD_SIZES } from './tables/gost6033-sizes';

const FLANKS = ['9H/9g', '11H/11a', '7H/9r', '9H/9h', '11H/10d'];
const CENTRING_FITS = ['H7/g6', 'H8/n6', 'H7/h6'];
const OPTIONS = [
  {},
  { limitMethod: 'exact' },
  { method: 'gauge-and-rollers' },
  { limitMethod: 'exact', tipField: 'h12' },
];

/** What goes wrong when the worst pieces that a member's own limits allow are measured as planned. */
function faultsOf(read: Spline, side: string, checks: Characteristic[], coarseK: boolean) {
  const { D, z } = read.geometry;
  const [m, alpha] = [+read.geometry.m, +read.geometry.alpha];
  const { tolerance, diameters } = memberOf(read, side);
  const nominal = (Math.PI * m) / 2 + (D ? (+D - m * z - 1.1 * m) * Math.tan(Math.PI / 6) : 0);
  const out = side === 'shaft' ? 1 : -1;
  const limit = (key: string, metal: number) =>
    Number(checks.find((check) => check.key === key)![metal * out > 0 ? 'upper' : 'lower']);
  const edge = limit('tipDiameter', -1) + (side === 'hub' && read.standard === GOST_6033 ? 2 * 0.15 * m : 0);

  return checks.flatMap(({ key, setup: { rollerDiameter, rollerFlat, spanTeeth }, ...check }) => {
    if (!rollerDiameter && !spanTeeth) return [];
    const measure = (deviation: number) => {
      const piece = { m, z, alpha, side, thickness: nominal + deviation, root: limit('rootDiameter', 1) };
      return spanTeeth
        ? closeAnvils(piece, +spanTeeth)
        : restRoller(piece, +rollerDiameter!, +(rollerFlat ?? rollerDiameter!));
    };
    const touches = [tolerance.total.lower, tolerance.total.upper].every((end) => {
      const { seated, contact } = measure(+end);
      return seated && out * (edge - contact) > 0 && out * (contact - +diameters.form) > 0;
    });
    // Exact limits are only rounded. Those by K may be a tenth of the tolerance off, or more where the plan warns.
    const judged = read.method === 'rollers' ? tolerance.size : tolerance.total;
    const reads = (deviation: number) => measure(deviation).size;
    // A side that is left to the GO gauge has no limit to test.
    const [lower, upper] = [
      Number(check.lower ?? reads(+judged.lower)),
      Number(check.upper ?? reads(+judged.upper)),
    ];
    const byK = rollerDiameter && read.limitMethod === 'standard';
    const slack = 0.0011 + (byK ? (upper - lower) * (coarseK ? 0.3 : 0.1) : 0);
    const results = {
      touches,
      passes:
        Math.abs(reads(+judged.lower) - lower) <= slack && Math.abs(reads(+judged.upper) - upper) <= slack,
      rejects: reads(+judged.lower - 2 * slack) < lower && reads(+judged.upper + 2 * slack) > upper,
    };
    return Object.entries(results).flatMap(([name, holds]) =>
      holds ? [] : `${read.designation} ${side} ${key} ${name}`,
    );
  });
}

function faultsOfPlan(spec: SpecificationObject) {
  const read = readSpline(spec);
  const { members, warnings } = planSpline(read, {});
  const coarseK = warnings.some(({ code }) => code === 'spline.methodsDiffer');
  return Object.entries(members).flatMap(([side, { characteristics, offered }]) =>
    faultsOf(read, side, [...characteristics, ...offered!], coarseK),
  );
}

const inTurn = <T>(list: T[], index: number) => list[index % list.length]!;
const BY_GAUGE = [{}, { method: 'gauge-and-rollers' }];

describe('a modelled piece with the shallowest root and the shortest teeth', () => {
  it.each(['D×m', 'D×fit×m', 'iD×m×fit'])(
    'of every size %s is touched on its flanks and judged truly',
    (layout) => {
      const faults = STANDARD_SIZES.flatMap(({ diameter, module }, index) => {
        const pick = <T>(list: T[]) => list[index % list.length]!;
        const size = layout
          .replace('D', `${diameter}`)
          .replace('m', `${module}`)
          .replace('fit', pick(CENTRING_FITS));
        return faultsOfPlan(spline(`${size}×${pick(FLANKS)}`, pick<object>(OPTIONS)));
      });
      expect(faults).toEqual([]);
    },
  );

  it('of every fourth size of DIN 5480, under each centring in turn, is too', () => {
    const sizes = readDataFile(dinSizes).filter((_, index) => index % 4 === 0);
    const faults = sizes.flatMap(({ reference_diameter: diameter, module, teeth }, index) => {
      const size = `${diameter}×${module}×${teeth}`;
      const flanks = inTurn(['9H 8f', '11H 11a', '7H 7n', '9G 9e', '6K 6h'], index);
      const text = inTurn([`${size}×${flanks}`, `A ${size}×H7 h6×9H 9e`, `I ${size}×H7 h6×9H 9e`], index);
      return faultsOfPlan(spline(`DIN 5480 ${text}`, inTurn(BY_GAUGE, index)));
    });
    expect(faults).toEqual([]);
  });

  it.each<[string, number[]]>([
    ['30P', [0.5, 0.75, 1, 1.5, 2.5, 5, 10]],
    ['30R', [0.5, 0.75, 1, 1.5, 2.5, 5, 10]],
    ['37.5', [0.5, 0.75, 1, 1.5, 2.5, 5, 10]],
    ['45', [0.25, 0.5, 0.75, 1, 1.25, 2, 2.5]],
  ])('of ISO 4156 with the profile %s is too', (profile, modules) => {
    const sizes = modules.flatMap((m) => [10, 11, 14, 19, 24, 37, 60, 99].map((z) => `${z}z × ${m}m`));
    const faults = sizes.flatMap((size, index) => {
      const fit = inTurn(['5H/5h', '7H/7d', '4H/4k', '6H/6js', '6H/5f'], index);
      return faultsOfPlan(spline(`INT/EXT ${size} × ${profile} × ${fit}`, inTurn([{}, ...BY_GAUGE], index)));
    });
    expect(faults).toEqual([]);
  });

  it('holds the printed 6 mm rollers of i78×3×g6×9h on its root', () => {
    const piece = { m: 3, z: 24, side: 'shaft', thickness: 6.27 - 0.08, root: 71.99 };
    expect(restRoller(piece, 6)).toMatchObject({ seated: false, size: expect.closeTo(83.99, 6) });
  });
});

const [OVER, BETWEEN] = ['sizeOverRollers', 'sizeBetweenRollers'];
const MINOR = spline('i78×3×g6×9h');
const SMALL_HUB = spline('25×0,6×9H');
const WITH_FLAT = { rollerDiameter: '1', rollerFlat: expect.stringMatching(/^0\.9\d$/) };

describe('a roller that would rest on the root', () => {
  it('gives way to the nearest one that clears', () => {
    const check = characteristicOf(MINOR, 'shaft', OVER);
    expect([check.setup, ...limitsOf(check)]).toEqual([{ rollerDiameter: '6.5' }, '85.121', '85.192']);
  });

  it.each(['25×0,6×9H', '7×H7×0,6×9H'])(
    'gets a flat under flank centring, or where none clears: %s',
    (text) => {
      expect(characteristicOf(spline(text), 'hub', BETWEEN)).toMatchObject({
        setup: WITH_FLAT,
        adjustable: ['rollerDiameter'],
      });
      expect(warningsOf(spline(text))).toContain('spline.rollerNearRoot');
    },
  );

  it('gets a flat when the engineer names it', () => {
    expect(characteristicOf({ ...MINOR, shaftRoller: 6 }, 'shaft', OVER).setup).toHaveProperty('rollerFlat');
  });

  it('is checked again at the bench', () => {
    const bench = (spec: SpecificationObject, member: string, key: string, rollerDiameter: string) =>
      adjustCharacteristic(spec, member, characteristicOf(spec, member, key), { rollerDiameter }).setup;
    expect(refusal(() => bench(MINOR, 'shaft', OVER, '6')).params.fault).toBe('root');
    expect(bench(SMALL_HUB, 'hub', BETWEEN, '1.1')).toEqual({ rollerDiameter: '1.1' });
    expect(bench({ ...SMALL_HUB, hubRoller: 1.1 }, 'hub', BETWEEN, '1')).toEqual(WITH_FLAT);
  });
});

describe('a span', () => {
  it('is neither offered nor admitted on a chamfer', () => {
    expect(planFor('62×5×9H').members.hub!.offered!.map(({ key }) => key)).not.toContain('span');
    expect(refusal(() => planFor(spline('62×5×9H', { spanTeeth: 2 }))).code).toBe('spline.badSpan');
    expect(planFor('22×2×9H/9g').warnings).toMatchObject([
      { code: 'spline.spanOffFlank', params: { side: 'hub' } },
    ]);
  });

  it('that the standard does not print stands in for rollers only when the engineer names it', () => {
    const verdict = (spec: SpecificationObject) => {
      const checks = applyChoices(planFor(spec).members.shaft!, { include: ['span'] });
      return judgePiece(checks, { span: ['21.12', '21.12', '21.12'], runout: ['0.01'] }).verdict;
    };
    const named = spline('50×2×9g', { spanTeeth: 4 });
    expect([verdict(spline('50×2×9g')), verdict(named)]).toEqual(['incomplete', 'pass']);
    expect(warningsOf(named)).toEqual(['spline.spanNotPrinted']);
  });
});

describe('the review of a set-up that an earlier release froze', () => {
  it.each<[string, string, Setup, string | undefined]>([
    ['i78×3×g6×9h', 'shaft', { rollerDiameter: '6' }, 'spline.rollerNearRoot'],
    ['25×0.6×9H', 'hub', { rollerDiameter: '1' }, 'spline.rollerNearRoot'],
    ['25×0.6×9H', 'hub', { rollerDiameter: '1', rollerFlat: '0.93' }, undefined],
    ['62×5×9H', 'hub', { spanTeeth: '2' }, 'spline.spanOffFlank'],
    ['62×5×9H', 'hub', { rollerDiameter: '9' }, undefined],
    ['50×2×9g', 'shaft', { rollerDiameter: '4' }, undefined],
    ['i78×3×g6×9h', 'shaft', { spanTeeth: '5' }, undefined],
    ['50×2×9g', 'shaft', {}, undefined],
  ])('%s, %s, %j: %s', (text, member, setup, code) => {
    const frozen = { ...characteristicOf(spline(text), member, 'runout'), setup };
    expect(splineFamily.review!(spline(text), member, frozen)?.code).toBe(code);
  });
});

describe('the assumptions of a plan', () => {
  const fields = (text: string, options = {}) =>
    planFor(spline(text, options)).assumptions?.map(({ field }) => field);

  it('name each value that it uses and the specification leaves out', () => {
    expect(fields('50×2×9H')).toEqual(['teeth', 'root', 'method', 'limitMethod', 'hubRoller']);
    expect(fields('i78×3×g6', { method: 'gauges', teeth: '' })).toEqual([
      'designation',
      'rootDiameter',
      'teeth',
      'tipField',
      'shortGauge',
    ]);
    expect(planFor(MINOR).assumptions).toContainEqual(
      expect.objectContaining({ field: 'shaftRoller', value: '6.5' }),
    );
  });

  it('leave the other member’s out of a part that is one member of a joint', () => {
    const own = (member: string) =>
      defineRevision({ spec: '50×2×9H/9g', member }).plan.assumptions!.map(({ field }) => field);
    expect(own('shaft')).toEqual(fields('50×2×9g'));
    expect(own('hub')).toEqual(['teeth', 'root', 'method', 'limitMethod', 'hubRoller']);
    expect(own('shaft')).not.toContain('hubRoller');
  });

  it('are absent when it states them all', () => {
    const stated = { teeth: 24, root: 'flat', method: 'rollers', limitMethod: 'exact', hubRoller: 3.5 };
    expect(fields('50×2×9H', stated)).toBeUndefined();
  });
});
