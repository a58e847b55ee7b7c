import series from '../../../data/splines/iso4156-pins.csv?raw';
import { dec, type Decimal } from '../../core';
import { once, readDataFile } from '../../gearing/data-file';
import type { Side } from '../designation';
import type { Geometry } from '../standard';

/** The R40 series, ascending. */
export const isoPins = once((): Decimal[] => readDataFile(series).map(({ diameter = '' }) => dec(diameter)));

/** The pin that touches the basic flanks on the pitch circle, rounded up to the series. */
export function standardPin({ alpha, z, db }: Geometry, side: Side): Decimal | undefined {
  const angle = (alpha.toNumber() * Math.PI) / 180;
  const halfSpace = Math.PI / 2 / z;
  const turned = side === 'shaft' ? angle + halfSpace : angle - halfSpace;
  const ideal = db.toNumber() * Math.abs(Math.tan(turned) - Math.tan(angle));
  return isoPins().find((pin) => pin.gte(ideal));
}
