import type { SpecificationObject } from '../core';
import { GOST_6033 } from './gost6033';
import { readInvolute, type Spline } from './specification';

/** An involute spline, by the standard that its designation is written to. */
export const readSpline = (spec: SpecificationObject): Spline => readInvolute(spec, GOST_6033);
