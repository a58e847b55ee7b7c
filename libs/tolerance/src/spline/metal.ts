import type { Limits } from '../core';
import type { SplineMember } from './specification';

/** The diameters that a roller or an anvil must reckon with on the worst piece within the tolerances, mm. */
export interface Metal {
  /** Where the involute ends on the shortest tooth: at its chamfer, or at its tip. */
  edge: number;
  tallestTip: number;
  shallowestRoot: number;
}

/** +1 for a shaft, whose tips lie outside its roots, and −1 for a hub. */
export const outward = ({ side }: SplineMember): number => (side === 'shaft' ? 1 : -1);

export function metalOf(member: SplineMember): Metal {
  const most: keyof Limits = member.side === 'shaft' ? 'upper' : 'lower';
  const least: keyof Limits = member.side === 'shaft' ? 'lower' : 'upper';
  const limit = (name: 'tip' | 'root', end: keyof Limits): number =>
    Number(member.limits[name][end] ?? member.diameters[name]);
  return {
    edge: limit('tip', least) - 2 * outward(member) * member.chamfer,
    tallestTip: limit('tip', most),
    shallowestRoot: limit('root', most),
  };
}
