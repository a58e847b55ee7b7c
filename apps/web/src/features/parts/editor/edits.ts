import {
  type Characteristic,
  type CharacteristicChoice,
  exactAngle,
  isAngular,
  ownKey,
} from '@gearcheck/tolerance';

// One characteristic as it is typed, and the way between that and what the server is told.

/** How often and how strictly a characteristic is checked, as typed. An absent field keeps the plan's. */
export interface InspectionEdit {
  positions?: string;
  required?: boolean;
  guardBand?: string;
}

/** What the engineer did to one computed characteristic. */
export interface RowEdit extends InspectionEdit {
  selected?: boolean;
  /** Only a program states one. */
  nominal?: string;
  lower?: string;
  upper?: string;
  reason?: string;
  /** The `fingerprint` of the suggestion that the engineer ticked. */
  confirmed?: string;
}

export const STATEMENTS = ['callout', 'limits', 'deviations', 'attribute'] as const;

/** A characteristic from the drawing, as typed. `lower` and `upper` are limits or deviations, by its statement. */
export interface SizeEdit extends InspectionEdit {
  id: number;
  /** Fixed once saved, since imported files name it. */
  key?: string;
  /** The id of the further feature that it is on. */
  feature?: number;
  name: string;
  statement: (typeof STATEMENTS)[number];
  unit: string;
  nominal: string;
  lower: string;
  upper: string;
  callout: string;
  /** The unit that a program stated beside the call-out. */
  calloutUnit?: string;
  excessMetal?: 'over' | 'under';
}

/** What holds for a characteristic at one operation alone. A call-out stands in place of the limits. */
export interface LocalEdit extends Omit<RowEdit, 'selected' | 'confirmed'> {
  callout?: string;
}

export const blankSize = (id: number): SizeEdit => ({
  id,
  name: '',
  statement: 'callout',
  unit: 'mm',
  nominal: '',
  lower: '',
  upper: '',
  callout: '',
});

/** A tick vouches for these limits from this place, and lapses when either changes. */
export const fingerprint = ({ lower, upper, lookup }: Characteristic): string =>
  JSON.stringify([lower, upper, lookup]);

function inspectionChoice({ positions, required, guardBand }: InspectionEdit): Partial<CharacteristicChoice> {
  return {
    ...(positions?.trim() && { positions: Number(positions) }),
    ...(required !== undefined && { required }),
    ...(guardBand?.trim() && { guardBand }),
  };
}

const sameFigure = (typed: string, computed: string | null): boolean =>
  typed.trim().replace(',', '.') === (computed ?? '');

/** An empty box is no limit, where an empty deviation is zero. */
const limitOf = (typed: string): string | null => typed.trim() || null;

/** Nothing, while the row still says what the plan says. */
export function rowChoice(computed: Characteristic, edit: RowEdit = {}): CharacteristicChoice | undefined {
  const { lower = computed.lower ?? '', upper = computed.upper ?? '', nominal, reason } = edit;
  const changes = {
    ...(nominal && { nominal }),
    ...(!(sameFigure(lower, computed.lower) && sameFigure(upper, computed.upper)) && {
      lower: limitOf(lower),
      upper: limitOf(upper),
    }),
    ...inspectionChoice(edit),
  };
  return Object.keys(changes).length > 0 ? { key: computed.key, ...changes, reason } : undefined;
}

function statedLimits({
  statement,
  unit,
  nominal,
  lower,
  upper,
  callout,
  calloutUnit,
}: SizeEdit): Partial<CharacteristicChoice> {
  switch (statement) {
    case 'attribute':
      return { kind: 'attribute' };
    case 'callout':
      return { callout: callout.trim() || null, unit: calloutUnit };
    case 'deviations':
      return { unit, nominal, lowerDeviation: lower, upperDeviation: upper };
    case 'limits':
      return { unit, nominal, lower: limitOf(lower), upper: limitOf(upper) };
  }
}

/** The spare row at the end of the list, or one that was emptied. */
export const isBlank = (size: SizeEdit): boolean =>
  [size.name, size.callout, size.nominal, size.lower, size.upper].every((typed) => !typed.trim());

export const sizeName = ({ name, callout, statement }: SizeEdit): string =>
  name.trim() || (statement === 'callout' ? callout.trim() : '');

export const sizeChoice = (size: SizeEdit, key: string): CharacteristicChoice => ({
  key,
  name: sizeName(size),
  excessMetal: size.excessMetal,
  ...statedLimits(size),
  ...inspectionChoice(size),
});

export function localChoice(key: string, edit: LocalEdit = {}): CharacteristicChoice | undefined {
  const { callout, nominal, lower, upper, reason } = edit;
  const changes = {
    ...(callout?.trim()
      ? { callout }
      : {
          ...(nominal && { nominal }),
          ...(lower !== undefined && { lower: limitOf(lower) }),
          ...(upper !== undefined && { upper: limitOf(upper) }),
        }),
    ...inspectionChoice(edit),
  };
  return Object.keys(changes).length > 0 ? { key, ...changes, reason } : undefined;
}

const text = (figure: string | number | null | undefined): string => String(figure ?? '');

const inspectionEdit = ({
  positions,
  required,
  guardBand,
}: Partial<CharacteristicChoice> = {}): InspectionEdit => ({
  positions: text(positions),
  required,
  guardBand: text(guardBand),
});

/** A stored limit, as it would be typed. */
export const typedLimit = (value: string | null | undefined, unit: string): string =>
  value && isAngular(unit) ? exactAngle(value) : text(value);

function statementOf(choice: CharacteristicChoice): SizeEdit['statement'] {
  const { kind, callout, field, lowerDeviation, upperDeviation } = choice;
  if (kind === 'attribute') return 'attribute';
  if (callout || field) return 'callout';
  // A deviation of null is no limit, which only the limits' boxes can say.
  const isOneSided = lowerDeviation === null || upperDeviation === null;
  return !isOneSided && text(lowerDeviation) + text(upperDeviation) !== '' ? 'deviations' : 'limits';
}

export function sizeEdit(choice: CharacteristicChoice, id: number, frozen?: Characteristic): SizeEdit {
  const { callout, field, excessMetal } = choice;
  const key = ownKey(choice.key);
  const statement = statementOf(choice);
  const unit = frozen?.unit || 'mm';
  const figure = (side: 'lower' | 'upper'): string => {
    if (statement === 'deviations') return text(choice[`${side}Deviation`]);
    return statement === 'limits' ? typedLimit(frozen?.[side], unit) : '';
  };
  // A program may give "h7" beside a nominal, where the call-out needs "40h7".
  const sizedField =
    field && !/\d\p{L}/u.test(field.replace(/\s/g, '')) ? `${text(choice.nominal)}${field}` : field;
  return {
    ...inspectionEdit(choice),
    id,
    key,
    name: choice.name || key,
    excessMetal,
    statement,
    unit,
    nominal: text(choice.nominal),
    lower: figure('lower'),
    upper: figure('upper'),
    callout: text(callout || sizedField),
    calloutUnit: (callout && choice.unit) || undefined,
  };
}

/** `frozen` is absent when the revision left the characteristic out. */
export function rowEdit(
  choice: CharacteristicChoice | undefined,
  frozen: Characteristic | undefined,
  keepConfirmation: boolean,
): RowEdit {
  const overridden = frozen?.override && frozen.basis === 'drawing';
  return {
    ...inspectionEdit(choice),
    selected: frozen !== undefined,
    reason: choice?.reason,
    ...(overridden && {
      lower: typedLimit(frozen.lower, frozen.unit),
      upper: typedLimit(frozen.upper, frozen.unit),
    }),
    nominal:
      choice?.nominal || choice?.callout || choice?.field
        ? typedLimit(frozen?.nominal, frozen?.unit ?? '')
        : undefined,
    ...(keepConfirmation && frozen?.confirmation && { confirmed: fingerprint(frozen) }),
  };
}

/** Deviations and fields, which only a program states, become the limits that they gave. */
export function localEdit(choice: CharacteristicChoice, frozen: Characteristic): LocalEdit {
  const { callout, field, lowerDeviation, upperDeviation, reason } = choice;
  const isDerived = Boolean(field) || text(lowerDeviation) + text(upperDeviation) !== '';
  const limit = (side: 'lower' | 'upper'): string | undefined =>
    isDerived || choice[side] !== undefined ? typedLimit(frozen[side], frozen.unit) : undefined;
  return {
    ...inspectionEdit(choice),
    reason,
    callout: callout ?? undefined,
    nominal: field || choice.nominal ? typedLimit(frozen.nominal, frozen.unit) : undefined,
    lower: limit('lower'),
    upper: limit('upper'),
  };
}
