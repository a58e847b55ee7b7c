// What a standard says about an involute spline. The plan, rollers, spans, stock and advice all follow from this.
import type {
  Assumption,
  Basis,
  Characteristic,
  Decimal,
  Member,
  Message,
  Parameter,
  PlantTables,
  Setup,
  SpecificationReader,
} from '../core';
import type { FlankAngles } from '../involute';
import type { Centring, FlankField, Side, TextRange } from './designation';

export const METHODS = ['rollers', 'gauge-and-rollers', 'gauges', 'gauges-a', 'gauges-b'] as const;
export type Method = (typeof METHODS)[number];

/** The limits of M and W: by the coefficient K, or from the involute itself. */
export const LIMIT_METHODS = ['standard', 'exact'] as const;
export type LimitMethod = (typeof LIMIT_METHODS)[number];

export const ROOTS = ['flat', 'round'] as const;
export type Root = (typeof ROOTS)[number];

/** What hub and shaft share, mm. `involuteGeometry` makes it. */
export interface Geometry {
  /** The profile angle, in degrees. */
  alpha: Decimal;
  angles: FlankAngles;
  /** The nominal or reference diameter, where the standard has one. */
  D?: Decimal;
  m: Decimal;
  z: number;
  /** The spaces in which a roller can sit: z, or half of it between double teeth. */
  spaces: number;
  /** The pitch and base diameters. */
  d: Decimal;
  db: Decimal;
  /** The profile shift. */
  xm: Decimal;
  /** The shaft's basic tooth thickness, which is also the hub's space width e. */
  s: Decimal;
}

/** One member's nominal diameters, mm. Its flank is an involute from `form` to `tip`. */
export interface Diameters {
  tip: Decimal;
  form: Decimal;
  root: Decimal;
}

/** Deviations from a nominal size, mm. */
export interface Deviations {
  lower: Decimal;
  upper: Decimal;
}

/** What a flank field allows, as deviations from `s`, mm. They need not be rounded. */
export interface FlankTolerance {
  /** From the effective limit, which a GO gauge checks, to the far actual limit. */
  total: Deviations;
  /** The two actual limits. */
  size: Deviations;
  /** Only where they are limits that belong to the field. A guide value has no place here. */
  runout?: Decimal;
  lead?: Decimal;
}

/** A diameter's `nominal`, `lower` and `upper`. It is optional and of the basis `standard` unless it says otherwise. */
export type DiameterLimits = Pick<Characteristic, 'source'> & Partial<Characteristic>;

/** A field that a rejected piece might meet instead of its own. */
export interface OtherField {
  name: string;
  tolerance: FlankTolerance;
  /** Allowed, but not among those that the standard tabulates. */
  special?: boolean;
}

export interface MemberDescription {
  side: Side;
  /** What the drawing of this member alone says. */
  designation: string;
  flank: FlankField;
  /** The ISO 286 field of the centring diameter, where one centres. */
  centring?: { field: string; range?: TextRange };
  root: Root;
  diameters: Diameters;
  /** The tip needs both limits, and the root the one with the most metal. The form diameter is only offered. */
  limits: { tip: DiameterLimits; root: DiameterLimits; form?: DiameterLimits };
  /** The radial height below the tip that need not be involute, mm. */
  chamfer: number;
  tolerance: FlankTolerance;
  /** Where it is not the spline's `flankBasis`. */
  flankBasis?: FlankBasis;
  /** The standard's roller. Without one, the series gives the one that touches nearest to mid-flank. */
  printedRoller?: Decimal;
  /**
   * W as an alternative to M: over the standard's number of teeth, or over those that touch nearest to `midFlank`.
   * A `spare` span is only offered. So is a `discouraged` one, and stating it draws a warning.
   */
  span: number | 'midFlank' | 'spare' | 'discouraged' | 'never';
  /** No roller seats in it, so gauges check it whatever the method. */
  gaugesOnly?: boolean;
  /** Runout, lead, pitch and profile. See `guideValue` and `drawingRunout` in form-checks.ts. */
  formChecks(plant: PlantTables, inspection: Inspection): Pick<Member, 'characteristics' | 'offered'>;
  /** The standard's own rows of the parameter table, after those that every spline has. */
  parameters: Parameter[];
  /** Every flank field of this side and size. Only advice asks. */
  otherFields(): OtherField[];
}

/** How sure the limits that follow from the flank fields are. */
export interface FlankBasis {
  basis: Basis;
  lookup?: Message;
}

export interface Inspection {
  method: Method;
  limitMethod: LimitMethod;
}

export interface SplineDescription {
  /** As the standard writes it. */
  designation: string;
  centring: Centring;
  geometry: Geometry;
  /** The hub, the shaft, or both in this order. */
  members: MemberDescription[];
  flankBasis: FlankBasis;
  /** Equal for hubs and shafts that assemble, whatever their fields. The standard's `key` is put before it. */
  matingSize: string;
  /** Further entries of the plan's `geometry`. */
  figures?: Record<string, string | number>;
  warnings: Message[];
  /** What the standard took for granted; see `assumed`. Those whose field the specification states are dropped. */
  assumptions: Assumption[];
}

export interface Gauge {
  key: 'goGauge' | 'noGoGauge' | 'compositeNoGoGauge';
  kind: 'composite' | 'sector';
}

/** A member's symbols in the parameter table: its form diameter, and its `total` and `size` deviations. */
export type Symbols = Record<Side, { form: string; total?: string; size?: string }>;

/** A standard's own words, where the plain ones that only name it will not do. */
export interface Clauses {
  size(method: Method, field: string, conversion: Message): Message;
  gauge(method: Method, gauge: Gauge, flank: FlankField): { source: Message; setup: Setup };
  /** What to say of a member that is checked by gauges. */
  gaugeWarnings(flank: FlankField): Message[];
}

export interface InvoluteStandard {
  /** With its edition, as sources name it: "DIN 5480-1:2006". */
  name: string;
  /** Opens the stored mating keys, so it never changes, and no two standards share it. */
  key: string;
  /** The specification's fields that `describe` reads, beyond the designation, methods, rollers and span. */
  fields: readonly string[];
  /** The first is the default. */
  methods: readonly Method[];
  limitMethod: LimitMethod;
  /** With a GO gauge, M and W have the `effective` limit on its side, or none and the actual one for `reference`. */
  besideGoGauge: 'effective' | 'reference';
  /** The rollers to choose from, ascending. `SPLINE_ROLLERS` unless given. */
  rollers?(): readonly Decimal[];
  symbols: Symbols;
  clauses?: Clauses;
  /** Throws an InputError for a designation or a field that the standard does not allow. */
  describe(designation: string, reader: SpecificationReader): SplineDescription;
}
