import type { SpecificationObject } from '../core';
import { DIN_5480 } from './din5480';
import { GOST_6033 } from './gost6033';
import { ISO_4156 } from './iso4156';
import { readInvolute, type Spline } from './specification';
import type { InvoluteStandard } from './standard';
import { type SplineNotation, whichStandard } from './which-standard';

const STANDARDS: Partial<Record<SplineNotation, InvoluteStandard>> = { din5480: DIN_5480, iso4156: ISO_4156 };

/** What has no standard's name or form is left to GOST 6033, whose errors are then the most help. */
export const involuteStandard = (notation: SplineNotation = 'gost6033'): InvoluteStandard =>
  STANDARDS[notation] ?? GOST_6033;

/** An involute spline, by the standard that its designation is written to. */
export function readSpline(spec: SpecificationObject): Spline {
  const notation = typeof spec.designation === 'string' ? whichStandard(spec.designation) : undefined;
  return readInvolute(spec, involuteStandard(notation));
}
