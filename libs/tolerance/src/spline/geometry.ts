import { dec, type Decimal, memoised, PI } from '../core';
import { flankAngles, type InvoluteTeeth } from '../involute';
import type { Centring, Side } from './designation';
import type { Deviations, Geometry } from './standard';

// The standards have three angles between them.
const anglesOf = memoised((alpha: Decimal) => flankAngles(alpha), String);

type Basic = Pick<Geometry, 'alpha' | 'm' | 'z'> & Partial<Pick<Geometry, 'xm' | 'D'>>;

export function involuteGeometry({ alpha, m, z, xm = dec(0), D }: Basic): Geometry {
  const angles = anglesOf(alpha);
  const d = m.times(z);
  const s = PI.times(m).div(2).plus(xm.times(2).times(angles.tanAlpha));
  return { alpha, angles, D, m, z, spaces: z, d, db: d.times(angles.cosAlpha), xm, s };
}

export const teethOf = ({ angles, m, z, d, db, s }: Geometry, side: Side): InvoluteTeeth => ({
  ...angles,
  m,
  z,
  d,
  db,
  s,
  internal: side === 'hub',
});

export const centresOnRoot = (side: Side, centring: Centring): boolean =>
  centring === (side === 'hub' ? 'major' : 'minor');

/** The circumferential clearance between a hub's space and a shaft's tooth; negative for an interference. */
export const clearanceBetween = (hub: Deviations, shaft: Deviations): Deviations => ({
  lower: hub.lower.minus(shaft.upper),
  upper: hub.upper.minus(shaft.lower),
});
