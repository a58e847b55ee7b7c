import type { Family } from '../../core';
import { memberOf } from '../specification';
import { adviseOnStraightSpline, straightMatingKey } from './advice';
import { planStraightSpline } from './plan';
import { readStraightSpline } from './specification';
import { withStock } from './stock';

export { ELEMENTS, isSizeAlone } from './designation';
export {
  readStraightSpline,
  STRAIGHT_METHODS,
  straightClearance,
  type StraightMember,
  type StraightSpline,
} from './specification';
export { ISO_FITS } from '../tables/straight';

/** Straight-sided splines, to GOST 1139-80 and ISO 14. */
export const straightSplines: Family = {
  name: 'spline',
  plan: (spec) => planStraightSpline(readStraightSpline(spec)),
  leaveStock(spec, member, check, stock) {
    const spline = readStraightSpline(spec);
    return withStock(spline, memberOf(spline, member), check, stock);
  },
  matingKey: (spec) => straightMatingKey(readStraightSpline(spec)),
  advise: adviseOnStraightSpline,
};
