import {
  dec,
  type Decimal,
  InputError,
  missingField,
  type SpecificationObject,
  SpecificationReader,
} from '../core';

export const MEASURING_BODIES = ['balls', 'rollers'] as const;
export type MeasuringBody = (typeof MEASURING_BODIES)[number];

/** Whose sign an internal gear's x has: a positive x widens the space in GOST 19274, and narrows it in ISO 21771. */
export const SHIFT_SIGNS = ['gost19274', 'iso21771'] as const;

const FIELDS = [
  ...['m', 'z', 'b', 'beta', 'hand', 'x', 'internal', 'shiftSign', 'da'],
  ...['alpha', 'ha', 'c', 'rhoF'],
  ...['spanTeeth', 'roller', 'measureWith'],
  ...['accuracy', 'thickness', 'thicknessUpper', 'thicknessLower'],
  ...['drawnSize', 'drawnNominal', 'drawnUpper', 'drawnLower', 'dCf', 'dFa'],
  'mate',
];
const MATE_THICKNESS = ['thickness', 'thicknessUpper', 'thicknessLower'];
const MATE_FIELDS = ['z', 'x', 'aw', 'awUpper', 'awLower', 'internal', 'da', 'b', ...MATE_THICKNESS];

const TEETH = { min: 5, max: 2000 };
export const SHIFT = { min: -5, max: 5 };
const LENGTH = { min: 0.01, max: 20_000 };

/** The other gear of the pair. Its fields are named `mate.z` and so on in errors. */
export interface MateSpecification {
  z: number;
  x?: Decimal;
  /** −1 where the drawing writes that shift with the other sign. */
  shiftSign: number;
  aw?: Decimal;
  internal: boolean;
  da?: Decimal;
  b?: Decimal;
  awDeviations?: { lower: Decimal; upper: Decimal };
  /** Its fields of thickness as given, which are read as the gear's own are. */
  thickness: Record<string, unknown>;
}

/** A spur or helical gear as its drawing gives it. The module, α and x are those of the normal section. */
export interface GearSpecification {
  m: Decimal;
  z: number;
  b: Decimal;
  /** In degrees. */
  alpha: Decimal;
  beta: Decimal;
  hand?: 'right' | 'left';
  /** With the sign of GOST 19274, whichever the drawing has. */
  x: Decimal;
  /** As the drawing prints it. */
  drawnShift: Decimal;
  internal: boolean;
  da?: Decimal;
  /** The basic rack's coefficients ha*, c* and ρf*. */
  ha: Decimal;
  c: Decimal;
  rhoF: Decimal;
  spanTeeth?: number;
  roller?: Decimal;
  measureWith: MeasuringBody;
  mate?: MateSpecification;
  /** For the fields of accuracy and thickness, which have their own readers, and to ask what was given. */
  reader: SpecificationReader;
}

function readTeeth(reader: SpecificationReader, field: string, given: unknown): number {
  // ISO 21771 writes an internal gear so, and then its x has the other sign too.
  if (/^\s*[-−–]\s*[1-9]/.test(typeof given === 'string' || typeof given === 'number' ? `${given}` : ''))
    throw new InputError('cylindrical.negativeTeeth', { field }, { field });
  return reader.integer(field, TEETH) ?? missingField(field);
}

function readAxesDeviations(reader: SpecificationReader): MateSpecification['awDeviations'] {
  if (!reader.has('mate.awUpper') && !reader.has('mate.awLower')) return undefined;
  const read = (field: string): Decimal => reader.decimal(field, { min: -2, max: 2 }) ?? missingField(field);
  const upper = read('mate.awUpper');
  const lower = read('mate.awLower');
  if (upper.lte(lower)) throw new InputError('cylindrical.mate.axesOrder', {}, { field: 'mate.awUpper' });
  return { lower, upper };
}

function readMate(mate: unknown, ringSign: number): MateSpecification {
  if (typeof mate !== 'object' || mate === null || Array.isArray(mate))
    throw new InputError('cylindrical.mateNotAnObject', {}, { field: 'mate' });
  const fields = Object.fromEntries(Object.entries(mate).map(([name, value]) => [`mate.${name}`, value]));
  const reader = new SpecificationReader(
    { family: 'cylindrical', ...fields },
    MATE_FIELDS.map((name) => `mate.${name}`),
  );
  const internal = reader.flag('mate.internal') ?? false;
  const shiftSign = internal ? ringSign : 1;
  return {
    z: readTeeth(reader, 'mate.z', fields['mate.z']),
    x: reader.decimal('mate.x', SHIFT)?.times(shiftSign),
    shiftSign,
    aw: reader.decimal('mate.aw', LENGTH),
    internal,
    da: reader.decimal('mate.da', LENGTH),
    b: reader.decimal('mate.b', LENGTH),
    awDeviations: readAxesDeviations(reader),
    thickness: Object.fromEntries(
      Object.entries(mate).filter(([name]) => MATE_THICKNESS.includes(name) && reader.has(`mate.${name}`)),
    ),
  };
}

export function readSpecification(spec: SpecificationObject): GearSpecification {
  const reader = new SpecificationReader(spec, FIELDS);
  const internal = reader.flag('internal') ?? false;
  const ringSign = reader.choice('shiftSign', SHIFT_SIGNS) === 'iso21771' ? -1 : 1;
  const drawnShift = reader.decimal('x', SHIFT) ?? dec(0);
  return {
    m: reader.decimal('m', { min: 0.05, max: 100 }) ?? missingField('m'),
    z: readTeeth(reader, 'z', spec.z),
    b: reader.decimal('b', LENGTH) ?? missingField('b'),
    alpha: reader.angle('alpha', { min: 10, max: 45 }) ?? dec(20),
    beta: reader.angle('beta', { min: 0, max: 60 }) ?? dec(0),
    hand: reader.choice('hand', ['right', 'left'] as const),
    x: drawnShift.times(internal ? ringSign : 1),
    drawnShift,
    internal,
    da: reader.decimal('da', LENGTH),
    ha: reader.decimal('ha', { min: 0.3, max: 2 }) ?? dec(1),
    c: reader.decimal('c', { min: 0, max: 1 }) ?? dec('0.25'),
    rhoF: reader.decimal('rhoF', { min: 0, max: 1 }) ?? dec('0.38'),
    spanTeeth: reader.integer('spanTeeth', { min: 1, max: TEETH.max }),
    roller: reader.decimal('roller', { min: 0.01, max: 500 }),
    measureWith: reader.choice('measureWith', MEASURING_BODIES) ?? 'balls',
    mate: reader.has('mate') ? readMate(spec.mate, ringSign) : undefined,
    reader,
  };
}
