import type { Decimal } from '../../core';
import type { Side } from '../designation';
import { SIZE_ROWS } from '../tables/gost6033-sizes';
import { sizeName } from './designation';

export interface StandardSize {
  diameter: number;
  module: number;
  teeth: number;
  rollers: Record<Side, number>;
  spanTeeth?: number;
}

export const STANDARD_SIZES: readonly StandardSize[] = SIZE_ROWS.flatMap(([module, rows]) =>
  rows.map(([diameter, teeth, hub, shaft, spanTeeth]) => ({
    diameter,
    module,
    teeth,
    rollers: { hub, shaft },
    spanTeeth,
  })),
);

export function standardSize(diameter: Decimal, module: Decimal): StandardSize | undefined {
  const D = diameter.toNumber();
  const m = module.toNumber();
  return STANDARD_SIZES.find((size) => size.diameter === D && size.module === m);
}

const NEAREST_COUNT = 3;

/** The standard sizes that a slip in the diameter or the module most likely stands for. */
export function nearestSizes(diameter: Decimal, module: Decimal): string[] {
  const D = diameter.toNumber();
  const m = module.toNumber();
  const distance = (size: StandardSize): number =>
    Math.abs(Math.log(size.diameter / D)) + Math.abs(Math.log(size.module / m));
  return STANDARD_SIZES.toSorted((a, b) => distance(a) - distance(b))
    .slice(0, NEAREST_COUNT)
    .map((size) => sizeName(size.diameter, size.module));
}
