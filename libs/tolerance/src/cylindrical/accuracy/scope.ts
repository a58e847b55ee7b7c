import { dec, type Decimal, InputError, message } from '../../core';
import { rounded } from '../../gearing/parameter-rows';
import type { Gear } from '../geometry';
import { type ClassStandard, type GearAccuracy, parseAccuracy } from './designation';

type Size = 'z' | 'm' | 'd' | 'b' | 'β';

const RANGES: Record<ClassStandard | 'gost', Partial<Record<Size, [min: number, max: number]>>> = {
  'ISO 1328-1:2013': { z: [5, 1000], m: [0.5, 70], d: [5, 15000], b: [4, 1200], β: [0, 45] },
  'ISO 1328-1:1995': { m: [0.5, 70], d: [5, 10000], b: [4, 1000] },
  'ISO 1328-2:1997': { m: [0.2, 70], d: [5, 10000] },
  'ISO 1328-2:2020': { d: [0, 600] },
  'DIN 3962': {},
  gost: { m: [1, 55], d: [0, 6300], b: [0, 1250] },
};

function assertCovered({ z, m, d, b, spec }: Gear, name: keyof typeof RANGES): void {
  const sizes: Record<Size, Decimal> = { z: dec(z), m, d, b, β: spec.beta };
  for (const [symbol, value] of Object.entries(sizes)) {
    const [min, max] = RANGES[name][symbol as Size] ?? [0, Infinity];
    if (value.gte(min) && value.lte(max)) continue;
    const standard = name === 'gost' ? message('cylindrical.gost1643') : name;
    throw new InputError(
      'cylindrical.accuracy.outOfRange',
      { standard, symbol, min: String(min), max: String(max), value: rounded(value) },
      { field: 'accuracy' },
    );
  }
}

/** The drawing's accuracy, if it has one. Refuses a standard that does not cover the gear. */
export function accuracyOf(gear: Gear): GearAccuracy | undefined {
  const typed = gear.spec.reader.text('accuracy')?.trim();
  if (!typed) return undefined;
  const accuracy = parseAccuracy(typed);
  if (accuracy.gost) assertCovered(gear, 'gost');
  for (const item of [accuracy.flank, accuracy.radial]) if (item) assertCovered(gear, item.standard);
  return accuracy;
}
