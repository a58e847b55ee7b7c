import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { planFor } from '..';
import { dec, fixed, writtenPlaces } from '../core';
import { seatRoller } from '../involute';
import { checkOf } from '../worm/test/examples';
import { gearOf } from './gear';
import { chordOn, constantChord, rollerSize, spanSize } from './sizes';
import { PUBLISHED, publishedCases } from './test/published';

type Inputs = Record<string, number>;
type Results = Record<string, { toString(): string } | null | undefined>;

/** Cases or whole functions that the product does not compute. */
const NOT_BUILT: string[] = [];

const specOf = ({ m, z, x, alpha, beta, da, internal, b = 100 }: Inputs, more: object = {}) => ({
  ...{ family: 'cylindrical', m, z, x, alpha, beta, da, internal, b },
  ...more,
});

/** The printed allowance as the upper limit. */
const thinnedBy = (allowance?: number) =>
  allowance === undefined ? {} : { thicknessUpper: allowance, thicknessLower: allowance - 0.01 };

/** A plan's sizes have three decimals, so finer prints are compared with the size behind them. */
function plannedSize(spec: ReturnType<typeof specOf>, key: string, { allowance }: Inputs) {
  const check = checkOf(planFor({ ...spec, ...thinnedBy(allowance) }), 'gear', key);
  return { setup: check.setup, size: allowance === undefined ? check.nominal : check.upper };
}

const COMPUTED: Record<string, (inputs: Inputs) => Results> = {
  circles: (inputs) =>
    planFor(specOf(inputs, { c: inputs.hf && dec(inputs.hf).minus(1).toFixed(), rhoF: inputs.rho })).geometry,

  span(inputs) {
    const spec = specOf(inputs, { spanTeeth: inputs.k });
    const planned = plannedSize(spec, 'span', inputs);
    const k = Number(planned.setup.spanTeeth);
    const span = spanSize(gearOf(spec), k);
    const W = span.sizeAt(dec(inputs.allowance ?? 0));
    expect(planned.size).toBe(fixed(W, 3));
    return { k, W, contact: span.touchAt(W.toNumber())?.contact };
  },

  size_over_balls(inputs) {
    const measure = (measureWith: string) => {
      // The only internal cases are spline hubs, whose teeth are short.
      const rack = inputs.internal && { ha: 0.45, c: 0.2 };
      const spec = specOf(inputs, { roller: inputs.ball, measureWith, ...rack });
      const size = rollerSize(gearOf(spec), dec(inputs.ball!));
      const M = size.sizeAt(dec(inputs.allowance ?? 0));
      expect(plannedSize(spec, size.key, inputs).size).toBe(fixed(M, 3));
      return { M, ...size.touchAt(M.toNumber()) };
    };
    const { M, contact } = measure('balls');
    return {
      M,
      contact,
      radial: (seatRoller(gearOf(specOf(inputs)), inputs.ball!)!.centre + inputs.ball!) / 2,
      rollers: measure('rollers').M,
    };
  },

  chord(inputs) {
    const [gear, plan] = [gearOf(specOf(inputs)), planFor(specOf(inputs))];
    const chords = { pitchChord: chordOn(gear), constantChord: constantChord(gear) };
    for (const [key, { size, height }] of Object.entries(chords))
      expect(checkOf(plan, 'gear', key)).toMatchObject({
        nominal: fixed(size, 3),
        setup: { chordHeight: fixed(height, 3) },
      });
    const { size, height } = inputs.dy ? chordOn(gear, dec(inputs.dy)) : chords.pitchChord;
    return { s: size, h: height, sc: chords.constantChord.size, hc: chords.constantChord.height };
  },

  pair({ z1, z2, x1, x2, aw, da1, da2, allowance1, allowance2, delta_a, ...common }) {
    const axes = delta_a && { awLower: delta_a, awUpper: -delta_a };
    const mate = { z: z2, x: x2, aw, da: da2, ...thinnedBy(allowance2), ...axes };
    const { geometry } = planFor(specOf(common, { z: z1, x: x1, da: da1, ...thinnedBy(allowance1), mate }));
    return { ...geometry, da1: geometry.da, alphaWt: geometry.alphaTw };
  },
};

const isBuilt = (item: { id: string; function: string }) =>
  !NOT_BUILT.includes(item.id) && !NOT_BUILT.includes(item.function);

describe.each(Object.entries(COMPUTED))('%s', (name, compute) => {
  it.each(publishedCases(name).filter(isBuilt))('$id is as printed', ({ inputs, published }) => {
    const results = compute(inputs);
    const asPrinted = Object.entries(published).map(([key, printed]) => [
      key,
      fixed(dec(String(results[key] ?? NaN)), writtenPlaces(printed)),
    ]);
    expect(Object.fromEntries(asPrinted)).toEqual(published);
  });
});

it('leaves no case that is neither checked, here or beside its code, nor listed as not built', () => {
  const root = join(__dirname, '..');
  const others = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.spec.ts') && join(root, file) !== __filename)
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .filter((source) => source.includes('it.each(publishedCases'));
  const isChecked = (name: string) =>
    name in COMPUTED || others.some((source) => new RegExp(`'${name}'|^ +${name}:`, 'm').test(source));
  const unchecked = PUBLISHED.filter((item) => isBuilt(item) && !isChecked(item.function));
  expect(unchecked.map(({ id }) => id)).toEqual([]);
});
