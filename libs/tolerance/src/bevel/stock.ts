import {
  assertPlausibleStock,
  type Characteristic,
  cosineOf,
  dec,
  InputError,
  radians,
  withSizesMoved,
} from '../core';
import { chordOverStock } from '../involute';
import type { BevelPair } from './pair';
import type { Side } from './requirements';

/** The pitch radius of the spur gear whose tooth is the normal section in which the chords are measured. */
function virtualRadius(pair: BevelPair, side: Side): number {
  const { d, delta, z } = pair[side];
  const spiralCosine = pair.mn.times(z).div(d);
  const atSection = d.times(pair.section.coneDistance).div(pair.R);
  return atSection.div(cosineOf(delta).times(spiralCosine.pow(2)).times(2)).toNumber();
}

export function chordWithStock(
  pair: BevelPair,
  side: Side,
  check: Characteristic,
  stock: string,
): Characteristic | undefined {
  const chord = pair[side].chords.find(({ key }) => key === check.key);
  if (!chord) return undefined;
  assertPlausibleStock(stock, pair.mn);
  const radius = virtualRadius(pair, side);
  const alpha = radians(pair.alpha).toNumber();
  const base = radius * Math.cos(alpha);
  const half = Number(chord.size ?? check.nominal ?? check.upper ?? check.lower) / 2;
  const jaws =
    chord.key === 'constantChord'
      ? radius + half * Math.tan(alpha)
      : Math.sqrt(Number(chord.contactRadius ?? radius) ** 2 - half ** 2);
  return withSizesMoved(check, (size) => {
    const grown = chordOverStock({ base, jaws, internal: false }, size.toNumber(), Number(stock));
    if (grown === undefined) throw new InputError('stock.limitOffFlank', { limit: size.toFixed() });
    return dec(grown);
  });
}
