import { type Decimal, fixed, type Message, message } from '../../core';
import { rounded } from '../../gearing/parameter-rows';
import { halfToothAngle, towardsTip } from '../../involute';
import type { Gear } from '../geometry';
import type { Mesh } from './mesh';

/** The least transverse ratios that design practice advises. They only warn. */
const ADVISED_RATIO = { spur: '1.2', helical: '1.0' };
/** In modules. */
const LEAST_CLEARANCE = 0.05;

/** The radial gap between the root of `gear` and the tip of `other`. */
const clearance = (gear: Gear, other: Gear, aw: Decimal): Decimal =>
  aw.times(towardsTip(gear) * towardsTip(other)).minus(
    gear.df
      .times(towardsTip(gear))
      .plus(other.da.times(towardsTip(other)))
      .div(2),
  );

/** Whether a pinion's tooth, on leaving the ring's space, reaches the crossing of the tip circles after the ring's tooth. */
function tipsCollide(pinion: Gear, ring: Gear, aw: number): boolean {
  const r1 = pinion.da.toNumber() / 2;
  const r2 = ring.da.toNumber() / 2;
  if (r1 >= r2 + aw) return true;
  const onPinion = Math.acos((r2 ** 2 - r1 ** 2 - aw ** 2) / (2 * aw * r1));
  const onRing = Math.acos((r2 ** 2 - r1 ** 2 + aw ** 2) / (2 * aw * r2));
  const spaceMiddle = ((onPinion - halfToothAngle(pinion, 2 * r1)) * pinion.z) / ring.z;
  return spaceMiddle + Math.PI / ring.z - halfToothAngle(ring, 2 * r2) < onRing;
}

function contactWarnings({ usableAlpha, epsBeta }: Mesh): Message[] {
  const total = usableAlpha.plus(epsBeta);
  const advised = ADVISED_RATIO[epsBeta.isZero() ? 'spur' : 'helical'];
  if (total.lt(1)) return [message('cylindrical.pair.contactBreaks', { ratio: fixed(total, 3) })];
  return usableAlpha.lt(advised)
    ? [message('cylindrical.pair.lowContact', { ratio: fixed(usableAlpha, 3), advised })]
    : [];
}

export function meshWarnings(gear: Gear, mesh: Mesh): Message[] {
  const { mate, aw, flanks } = mesh;
  const sides = [
    { root: 'gear', one: gear, other: mate, flank: flanks[0] },
    { root: 'mate', one: mate, other: gear, flank: flanks[1] },
  ];
  const warnings = contactWarnings(mesh);
  for (const { root, one, other, flank } of sides) {
    const gap = clearance(one, other, aw);
    // An undercut has already cleared the way for the tip.
    if (flank.overrun.gt(gear.m.div(1000)) && !one.undercut)
      warnings.push(message('cylindrical.pair.interference', { root, start: rounded(one.dFf) }));
    if (gap.lt(gear.m.times(LEAST_CLEARANCE)))
      warnings.push(message('cylindrical.pair.clearance', { root, gap: rounded(gap) }));
    if (one.internal && tipsCollide(other, one, aw.toNumber()))
      warnings.push(message('cylindrical.pair.tipsCollide'));
  }
  return warnings;
}
