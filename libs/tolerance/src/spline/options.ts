// What a specification may state beside its designation, which depends on the standard.
import type { SpecificationObject } from '../core';
import { unlessRefused } from './ambiguous';
import { involuteStandard } from './read-spline';
import { COMMON_FIELDS } from './specification';
import type { LimitMethod, Method } from './standard';
import { isSizeAlone, STRAIGHT_METHODS } from './straight';
import { parseDesignation as parseStraight } from './straight/parse-designation';
import { type SplineNotation, whichStandard } from './which-standard';

export interface SplineOptions {
  /** Absent while the text tells none. The options are then GOST 6033's. */
  standard?: SplineNotation;
  fields: readonly string[];
  methods: readonly Method[];
  /** The default. */
  limitMethod?: LimitMethod;
}

/** Other designations than GOST 6033's settle these themselves. */
const SETTLED = ['teeth', 'root'];

export function splineOptions(designation: string): SplineOptions {
  const standard = unlessRefused(() => whichStandard(designation));
  if (standard === 'straight') {
    const read = unlessRefused(() => parseStraight(designation));
    const isoChoices = read && isSizeAlone(read) ? ['fit', 'hardened'] : [];
    return {
      standard,
      fields: ['designation', 'method', 'shortGauge', ...isoChoices],
      methods: STRAIGHT_METHODS,
    };
  }
  const { fields, methods, limitMethod } = involuteStandard(standard);
  const own =
    !standard || standard === 'gost6033' ? fields : fields.filter((field) => !SETTLED.includes(field));
  return { standard, fields: [...COMMON_FIELDS, ...own], methods, limitMethod };
}

/** Parts a specification into what its designation takes and the rest. */
export function sortOptions({ family, ...stated }: SpecificationObject): {
  taken: SpecificationObject;
  others: Record<string, unknown>;
} {
  const { fields, methods } = splineOptions(typeof stated.designation === 'string' ? stated.designation : '');
  const takes = ([field, value]: [string, unknown]): boolean =>
    fields.includes(field) && (field !== 'method' || methods.some((method) => method === value));
  const entries = Object.entries(stated);
  return {
    taken: { family, ...Object.fromEntries(entries.filter(takes)) },
    others: Object.fromEntries(entries.filter((entry) => !takes(entry))),
  };
}
