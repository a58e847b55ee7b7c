import type { Message } from './message';

export const BASES = ['standard', 'plant', 'drawing', 'suggested', 'missing'] as const;
export type Basis = (typeof BASES)[number];

export const SERIES_METHODS = [
  'runout',
  'singlePitch',
  'cumulativePitch',
  'pitchesOverArc',
  'pitchDifference',
  'ratio',
  'profile',
  'adjacentPitch',
  'variation',
  'mean',
  'traceTotal',
  'traceForm',
  'traceSlope',
] as const;
export type SeriesMethod = (typeof SERIES_METHODS)[number];

/** One round of pitch readings gives all of these. */
export const PITCH_METHODS: readonly SeriesMethod[] = [
  'singlePitch',
  'cumulativePitch',
  'pitchesOverArc',
  'pitchDifference',
  'adjacentPitch',
];

export const TRACES = ['profile', 'helix'] as const;

export interface SeriesRule {
  method: SeriesMethod;
  /** How many values it takes. Without it, `variation` and `mean` take three or more. */
  count?: number;
  /** For the trace methods, whose set-up is a `TraceSetup`. A feature's checks of one trace are filled together. */
  trace?: (typeof TRACES)[number];
}

/** In mm along the trace: roll length for a profile, and distance from a face for a helix. */
export type TraceSetup = {
  /** The slope is positive when the trace rises from here to `evaluationTo`: on a profile, from root to tip. */
  evaluationFrom: string;
  evaluationTo: string;
  /** The slope deviation is the mean line's rise over this length. */
  slopeLength: string;
  /** Lets a profile be given against diameters. */
  baseDiameter?: string;
};

/** An accuracy class, and the largest size of a reading that meets it, in the characteristic's unit. */
export interface ClassLimit {
  name: string;
  limit: string;
}

/** How the instrument is set: rollerDiameter, spanTeeth, chordHeight and the like. Values are decimal strings. */
export type Setup = Record<string, string>;

export interface Limits {
  lower: string | null;
  upper: string | null;
}

/** One thing to check on a piece. Everything past the plan sees only these. */
export interface Characteristic extends Limits {
  key: string;
  /** The engineer's own words. A computed characteristic has none: the catalogue names it by its key. */
  name?: string;
  /** On a part with several toothed features, the one that it belongs to. The first has an empty key. */
  feature?: { key: string; name: string };
  /** An attribute reads "pass" or "fail" and has no limits. */
  kind: 'measured' | 'attribute';
  /** "mm", "in", "deg", "%" or the engineer's own; empty for an attribute. */
  unit: string;
  nominal: string | null;
  positions: number;
  required: boolean;
  /** Alternatives share a group, and one of them satisfies it. */
  group?: string;
  basis: Basis;
  /** The clause behind the limits. */
  source: Message;
  /** For a suggested or missing limit: the table and band to look it up in. */
  lookup?: Message;
  setup: Setup;
  /** The set-up values that an inspector may change at the bench, with `adjustCharacteristic`. */
  adjustable?: string[];
  /** The side of the tolerance where the piece has too much metal, and so can be reworked. */
  excessMetal?: 'over' | 'under';
  /** What the quantity can be at all. A reading outside is an input error, not a rejected part. */
  possible?: { min?: string; max?: string };
  /** How far from its only limit a reading may lie before the inspector is asked whether it is a slip. */
  plausibleWithin?: string;
  /** The reading can be computed from raw values. */
  series?: SeriesRule;
  /** The standard's classes of this indicator, finest first. They judge nothing. Suggested limits have no place here. */
  classes?: ClassLimit[];
  /** A piece passes only inside the limits narrowed by this much (ILAC-G8). */
  guardBand?: string;
  /** At an operation, the metal left on each flank, in mm, by which the limits have moved. */
  stock?: string;
  /** What the plan said before the engineer changed it. */
  override?: Limits & { basis: Basis; reason: string };
  /** Who vouched for a suggested limit, and when (ISO 8601). */
  confirmation?: { by: string; at: string };
}

/** A row of a drawing's parameter table. */
export interface Parameter {
  label: Message;
  symbol?: string;
  /** A decimal string, or a message for anything worded. */
  value: string | Message;
  unit?: string;
}

/** A value that the specification left out and the plan took for granted. */
export interface Assumption extends Parameter {
  /** The field of the specification that would state it. */
  field: string;
}

export interface Member {
  /** What the drawing of this member alone says. */
  designation?: string;
  characteristics: Characteristic[];
  /** Further indicators that the engineer may include. */
  offered?: Characteristic[];
  parameters?: Parameter[];
}

export interface Plan {
  family: string;
  designation: string;
  /** Decimal strings; counts are integers. */
  geometry: Record<string, string | number>;
  members: Record<string, Member>;
  warnings: Message[];
  /** Absent when nothing was assumed, and from the plans that release 0.1.0 stored. */
  assumptions?: Assumption[];
  /** The nominal axial profile, where the family has one. */
  profile?: { radius: string; halfThickness: string }[];
}

export interface SpecificationObject {
  family: string;
  [field: string]: unknown;
}

/** What the drawing says. A bare string is a spline designation. */
export type Specification = string | SpecificationObject;

/** The raw values behind a computed reading. `at` gives each value's abscissa where the method needs one. */
export interface RawSeries {
  values: string[];
  at?: string[];
  /** Pitch values are each flank's position less its nominal, from an index head, and not a comparator's pitches. */
  indexed?: boolean;
}

export interface DerivedReading {
  value: string;
  /** The curve to draw: `y` against `x`, with the nominal `y` where there is one. */
  plot: { x: string; y: string; nominal?: string }[];
  /** The mean line from `evaluationFrom` to `evaluationTo`, and what the value leaves out. */
  trace?: { meanLine: { x: string; y: string }[]; notes: Message[] };
}
