import {
  dec,
  type Decimal,
  InputError,
  missingField,
  PI,
  type SpecificationObject,
  SpecificationReader,
} from '../core';
import type { Accuracy } from '../gearing/accuracy';
import { parseWormAccuracy } from './accuracy';

export const WORM_TYPES = ['ZA', 'ZI', 'ZN1', 'ZN2', 'ZK1', 'ZT1', 'ZT2'] as const;
export type WormType = (typeof WORM_TYPES)[number];

export const isConcave = (type: string): boolean => type === 'ZT1' || type === 'ZT2';

/** The flank of these types changes with the diameter of the wheel that grinds it. */
export const dependsOnTool = (type: string): boolean => type === 'ZK1' || type === 'ZT1';

/** The fields that only some types use. */
export const TYPE_FIELDS: Record<string, (type: string) => boolean> = {
  rho: isConcave,
  toolDiameter: dependsOnTool,
  limitMethod: (type) => !isConcave(type),
};

/** Sizes that follow from the others. A drawing prints them too, so they can catch a slip in copying it. */
export const REFERENCE_SIZES = ['d1', 'da1', 'pz1', 'd2', 'da2'] as const;

export type LimitMethod = 'standard' | 'exact';

const FIELDS = [
  ...['type', 'm', 'q', 'z1', 'z2', 'ratio', 'aw', 'x', 'accuracy', 'hand', 'b2'],
  ...['alpha', 's', 'ha', 'h', 'rhoF', 'thicknessUpper', 'thicknessLower', 'profileRadii'],
  ...['roller', 'gamma', ...REFERENCE_SIZES],
  ...Object.keys(TYPE_FIELDS),
];

export const WHEEL_TEETH = { min: 10, max: 1000 };
export const MAX_SHIFT = 5;
const LENGTH = { over: 0, max: 20_000 };

/** The drawing's signed deviations of the chordal thickness, to 1 µm. */
export interface ThicknessDeviations {
  upper: Decimal;
  lower: Decimal;
}

/** A worm pair as its drawing gives it. The symbols are those of GOST 19650-97, table 1. */
export interface WormSpecification {
  type: WormType;
  hand: 'right' | 'left';
  m: Decimal;
  q: Decimal;
  z1: number;
  z2?: number;
  ratio?: Decimal;
  aw?: Decimal;
  x?: Decimal;
  b2?: Decimal;
  /** In degrees: axial for ZA, normal for the others. */
  alpha: Decimal;
  /** The basic worm's coefficients s*, ha*, h* and ρf*. */
  s: Decimal;
  ha: Decimal;
  h?: Decimal;
  rhoF: Decimal;
  rho?: Decimal;
  toolDiameter?: Decimal;
  roller?: Decimal;
  limitMethod: LimitMethod;
  thickness?: ThicknessDeviations;
  profileRadii?: Decimal[];
  accuracy?: Accuracy;
  /** Used only to check the other fields. The lead angle is in degrees. */
  reference: Partial<Record<(typeof REFERENCE_SIZES)[number] | 'gamma', Decimal>>;
  /** The fields that were given. */
  stated: string[];
  /** Fields that were given but mean nothing for this type. */
  unused: string[];
}

export type StatedTeeth = Pick<WormSpecification, 'z1' | 'z2' | 'ratio'>;

export const readTeeth = (reader: SpecificationReader): StatedTeeth => ({
  z1: reader.integer('z1', { min: 1, max: 12 }) ?? missingField('z1'),
  z2: reader.integer('z2', WHEEL_TEETH),
  ratio: reader.decimal('ratio', { min: 1, max: WHEEL_TEETH.max }),
});

function readThickness(reader: SpecificationReader): ThicknessDeviations | undefined {
  const [upper, lower] = ['thicknessUpper', 'thicknessLower'].map((field) =>
    reader.decimal(field, { min: -1000, max: 1000 })?.toDecimalPlaces(3),
  );
  if (!upper && !lower) return undefined;
  if (!upper || !lower) {
    throw new InputError(
      'worm.needsBothDeviations',
      {},
      { field: upper ? 'thicknessLower' : 'thicknessUpper' },
    );
  }
  if (lower.gte(upper)) {
    const params = { lower: lower.toFixed(), upper: upper.toFixed() };
    throw new InputError('worm.deviationsReversed', params, { field: 'thicknessLower' });
  }
  return { upper, lower };
}

const LOOK_ALIKES: Record<string, string> = { А: 'A', І: 'I', К: 'K', Т: 'T' };

/** The type in Latin capitals. Drawings mix in Cyrillic letters of the same shape, and spaces. */
export const wormTypeText = (typed: string): string =>
  typed
    .replace(/\s/g, '')
    .toUpperCase()
    .replace(/\p{L}/gu, (letter) => LOOK_ALIKES[letter] ?? letter);

export function readSpecification(spec: SpecificationObject): WormSpecification {
  const reader = new SpecificationReader(
    typeof spec.type === 'string' ? { ...spec, type: wormTypeText(spec.type) } : spec,
    FIELDS,
  );
  const type = reader.choice('type', WORM_TYPES) ?? missingField('type');
  const concave = isConcave(type);
  const accuracy = reader.text('accuracy')?.trim();
  const typeFields = {
    rho: reader.decimal('rho', LENGTH),
    toolDiameter: reader.decimal('toolDiameter', LENGTH),
    limitMethod: reader.choice('limitMethod', ['standard', 'exact'] as const),
  };
  return {
    type,
    hand: reader.choice('hand', ['right', 'left'] as const) ?? 'right',
    m: reader.decimal('m', { min: 0.05, max: 100 }) ?? missingField('m'),
    q: reader.decimal('q', { min: 3, max: 100 }) ?? missingField('q'),
    ...readTeeth(reader),
    aw: reader.decimal('aw', LENGTH),
    x: reader.decimal('x', { min: -MAX_SHIFT, max: MAX_SHIFT }),
    b2: reader.decimal('b2', LENGTH),
    alpha: reader.angle('alpha', { min: 5, max: 40 }) ?? (concave ? missingField('alpha') : dec(20)),
    s: reader.decimal('s', { min: 0.5, max: 2.6 }) ?? (concave ? missingField('s') : PI.div(2)),
    ha: reader.decimal('ha', { min: 0.3, max: 2 }) ?? dec(1),
    h: reader.decimal('h', { min: 0.6, max: 5 }),
    rhoF: reader.decimal('rhoF', { min: 0, max: 1 }) ?? dec('0.3'),
    ...typeFields,
    roller: reader.decimal('roller', LENGTH),
    limitMethod: concave ? 'exact' : (typeFields.limitMethod ?? 'exact'),
    thickness: readThickness(reader),
    profileRadii: reader.decimals('profileRadii', LENGTH),
    accuracy: accuracy ? parseWormAccuracy(accuracy) : undefined,
    reference: {
      ...Object.fromEntries(REFERENCE_SIZES.map((field) => [field, reader.decimal(field, LENGTH)])),
      gamma: reader.angle('gamma', { over: 0, max: 90 }),
    },
    stated: FIELDS.filter((field) => (spec[field] ?? '') !== ''),
    unused: Object.entries(typeFields)
      .filter(([field, value]) => value !== undefined && !TYPE_FIELDS[field]?.(type))
      .map(([field]) => field),
  };
}
