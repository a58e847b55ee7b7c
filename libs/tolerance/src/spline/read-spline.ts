import type { SpecificationObject } from '../core';
import { DIN_5480 } from './din5480';
import { GOST_6033 } from './gost6033';
import { ISO_4156 } from './iso4156';
import { readInvolute, type Spline } from './specification';
import type { InvoluteStandard } from './standard';
import { type SplineNotation, whichStandard } from './which-standard';

const STANDARDS: Partial<Record<SplineNotation, InvoluteStandard>> = { din5480: DIN_5480, iso4156: ISO_4156 };

/** An involute spline, by the standard that its designation is written to. */
export function readSpline(spec: SpecificationObject): Spline {
  const named = typeof spec.designation === 'string' ? STANDARDS[whichStandard(spec.designation)] : undefined;
  return readInvolute(spec, named ?? GOST_6033);
}
