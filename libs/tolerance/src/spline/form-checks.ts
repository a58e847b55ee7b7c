import { type Characteristic, type Decimal, measured, type Message, message, millimetres } from '../core';
import type { Geometry } from './standard';

type Stated = Pick<Characteristic, 'basis' | 'source'> & Partial<Characteristic>;

export const runoutCheck = ({ spaces }: Geometry, stated: Stated): Characteristic =>
  measured({ key: 'runout', ...stated, possible: { min: '0' }, series: { method: 'runout', count: spaces } });

/** For a standard that sets no runout. */
export const drawingRunout = (geometry: Geometry, source: Message): Characteristic =>
  runoutCheck(geometry, {
    basis: 'missing',
    required: false,
    source,
    lookup: message('spline.lookup.drawingRunout'),
  });

/** A guide value rejects nothing, so it belongs among the `offered`: it judges once the engineer includes it. */
export function guideValue(geometry: Geometry, key: string, upper: Decimal, stated: Stated): Characteristic {
  const fields = { upper: millimetres(upper), required: false, ...stated };
  return key === 'runout'
    ? runoutCheck(geometry, fields)
    : measured({ key, possible: { min: '0' }, ...fields });
}
