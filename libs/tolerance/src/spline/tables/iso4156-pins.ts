import series from '../../../data/spline/iso4156-pins.csv?raw';
import { dec, type Decimal } from '../../core';
import { once, readDataFile } from '../../gearing/data-file';
import type { Side } from '../designation';
import type { Geometry } from '../standard';

/** The R40 series, ascending. */
const listedPins = once((): Decimal[] => readDataFile(series).map(({ diameter = '' }) => dec(diameter)));

/** A hub of module 0.25 with under ten teeth has no room for the least listed pin, so the series goes on below it. */
const SMALLER_PINS = ['0.4', '0.425', '0.45', '0.475', '0.5', '0.53'];

export const isoPins = once((): Decimal[] => [...SMALLER_PINS.map(dec), ...listedPins()]);

/** The pin that touches the basic flanks on the pitch circle, rounded up to the series. */
export function standardPin({ alpha, z, db }: Geometry, side: Side): Decimal | undefined {
  const angle = (alpha.toNumber() * Math.PI) / 180;
  const halfSpace = Math.PI / 2 / z;
  const turned = side === 'shaft' ? angle + halfSpace : angle - halfSpace;
  const ideal = db.toNumber() * Math.abs(Math.tan(turned) - Math.tan(angle));
  return listedPins().find((pin) => pin.gte(ideal));
}
