import { findZero } from '../gearing/solve';
import { towardsTip } from './teeth';

/** A caliper on a tooth of a spur gear, real or virtual: its base radius, and the chord's distance from its axis. */
export interface Caliper {
  base: number;
  jaws: number;
  internal: boolean;
}

/**
 * The caliper keeps its height, and its jaws meet the same involute, turned by the stock. Undefined if they do not.
 * The search runs in binary floats, far below the rounding of the limits.
 */
export function chordOverStock(caliper: Caliper, finished: number, stock: number): number | undefined {
  const { base, jaws } = caliper;
  /** Along the base circle, from the middle of the tooth to the start of the flank that has this chord. */
  const flankStart = (size: number): number => {
    const pressure = Math.acos(base / Math.hypot(size / 2, jaws));
    return base * (Math.atan2(size / 2, jaws) + towardsTip(caliper) * (Math.tan(pressure) - pressure));
  };
  const wanted = flankStart(finished) + stock;
  const grown = findZero((trial) => flankStart(trial) - wanted, finished, finished + 6 * stock);
  return Number.isNaN(grown + wanted) ? undefined : grown;
}
