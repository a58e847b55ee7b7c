import { attempt, type Plan, type SpecificationObject } from '@gearcheck/tolerance/core';
import { threadOutline } from '@gearcheck/tolerance/worm';
import type { Point } from '../drafting';
import { steps } from '../polar';

export type Profile = NonNullable<Plan['profile']>;

const SIZES = ['z1', 'z2', 'aw', 'p1', 'd1', 'da1', 'df1', 'b1', 'd2', 'da2', 'dae2', 'b2', 'rk'] as const;
type Sizes = Record<(typeof SIZES)[number], number>;

/** What a sketch needs, in mm. The flank runs from the root to the tip. */
export interface WormShape {
  sizes: Sizes;
  flank: { radius: number; half: number }[];
}

const sizesOf = ({ geometry }: Plan): Sizes =>
  Object.fromEntries(SIZES.map((key) => [key, Number(geometry[key])])) as Sizes;

export const flankOf = (profile: Profile): WormShape['flank'] =>
  profile.map(({ radius, halfThickness }) => ({ radius: Number(radius), half: Number(halfThickness) }));

/** A ground flank is dear to compute, and both the sketch and the profile's plot draw it. */
const shapes = new WeakMap<Plan['geometry'], WormShape | undefined>();

export function wormShapeOf(spec: SpecificationObject, plan: Plan): WormShape | undefined {
  if (!shapes.has(plan.geometry)) {
    const outline = attempt(() => threadOutline(spec)).value;
    shapes.set(plan.geometry, outline && { sizes: sizesOf(plan), flank: flankOf(outline) });
  }
  return shapes.get(plan.geometry);
}

/** One thread, from the root on its left to the root on its right. */
export function threadSection({ sizes, flank }: WormShape): Point[] {
  const foot = { half: flank[0]?.half ?? 0, radius: sizes.df1 / 2 };
  const side = [foot, ...flank].map(({ half, radius }): Point => [Math.min(half, sizes.p1 / 2), radius]);
  return [...side.map(([x, y]): Point => [-x, y]), ...side.toReversed()];
}

/** Cuts a line that runs from left to right at both ends. */
function trimmed(line: Point[], reach: number): Point[] {
  const heightAt = (end: number): Point => {
    const next = line.findIndex(([x]) => x > end);
    const [[x0, y0] = [0, 0], [x1, y1] = [1, 0]] = line.slice(next - 1);
    return [end, y0 + ((y1 - y0) * (end - x0)) / (x1 - x0)];
  };
  return [heightAt(-reach), ...line.filter(([x]) => Math.abs(x) < reach), heightAt(reach)];
}

/** The axial section of the threaded length, about its centre, with a space in the middle of its upper side. */
export function wormOutline(shape: WormShape): Point[] {
  const { p1, b1, z1 } = shape.sizes;
  const count = Math.ceil(b1 / p1 / 2) + 1;
  const thread = threadSection(shape);
  const side = (offset: number): Point[] =>
    trimmed(
      Array.from({ length: 2 * count + 1 }, (_, index) =>
        thread.map(([x, y]): Point => [x + (index - count + offset) * p1, y]),
      ).flat(),
      b1 / 2,
    );
  // Half a turn on, the thread has advanced by half its lead.
  return [...side(0.5), ...side(z1 % 2 ? 0 : 0.5).map(([x, y]): Point => [-x, -y])];
}

const wheelRootRadius = ({ aw, da1, rk, df1 }: Sizes): number => aw - da1 / 2 - (rk - df1 / 2);

const TOOTH_STEPS = 6;

/** The wheel's midplane, about its centre, with a tooth pointing down: what the thread leaves as it rolls past. */
export function wheelOutline({ sizes, flank }: WormShape): Point[] {
  const { aw, p1, d2, da1, da2, z2 } = sizes;
  const halfAngle = (radius: number): number => {
    const passes = flank.flatMap(({ radius: height, half }) => {
      const depth = aw - height;
      const reach = Math.sqrt(radius ** 2 - depth ** 2);
      return [reach, -reach].map((x) => Math.atan2(x, depth) - (x - (p1 / 2 - half)) / (d2 / 2));
    });
    return Math.max(0, Math.min(Math.PI / z2, ...passes.filter(Number.isFinite)));
  };
  const lowest = aw - da1 / 2 + 1e-6;
  const side = steps(lowest, da2 / 2, TOOTH_STEPS).map((radius) => ({ radius, angle: halfAngle(radius) }));
  side.unshift({ radius: wheelRootRadius(sizes), angle: halfAngle(lowest) });
  const tooth = [...side.map(({ radius, angle }) => ({ radius, angle: -angle })), ...side.toReversed()];
  return Array.from({ length: z2 }, (_, index) =>
    tooth.map(({ radius, angle }): Point => {
      const turn = angle + (2 * Math.PI * index) / z2;
      return [radius * Math.sin(turn), -radius * Math.cos(turn)];
    }),
  ).flat();
}

const THROAT_STEPS = 16;

/** The section through the wheel's axis, about its centre, out to the teeth's tips or only to their roots. */
export function rimOutline(sizes: Sizes, upTo: 'tip' | 'root'): Point[] {
  const { aw, b2, dae2, rk } = sizes;
  const throat = upTo === 'tip' ? rk : aw - wheelRootRadius(sizes);
  const edge = steps(-b2 / 2, b2 / 2, THROAT_STEPS).map((x): Point => [
    x,
    Math.min(dae2 / 2, aw - Math.sqrt(Math.max(0, throat ** 2 - x ** 2))),
  ]);
  return [...edge, ...edge.map(([x, y]): Point => [-x, -y])];
}
