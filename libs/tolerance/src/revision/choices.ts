import {
  acceptanceLimits,
  assertKnownKeys,
  attribute,
  type Characteristic,
  characteristicTitle,
  checksOf,
  dec,
  excerpt,
  featureKey,
  InputError,
  type Limits,
  MAX_POSITIONS,
  measured,
  type Member,
  message,
  ownKey,
  type Plan,
  within,
} from '../core';
import { type DrawingLimits, readFigure, resolveLimits } from './drawing-limits';

/** A characteristic from the drawing, or a change to the computed one with the same key. */
export interface CharacteristicChoice extends DrawingLimits {
  key: string;
  name?: string;
  kind?: 'measured' | 'attribute';
  unit?: string | null;
  positions?: number;
  required?: boolean;
  guardBand?: string | number | null;
  excessMetal?: 'over' | 'under';
  reason?: string;
}

/** What an engineer decides on top of a plan. */
export interface Choices {
  characteristics?: CharacteristicChoice[];
  /** Keys of the plan's characteristics to leave out. */
  omit?: string[];
  /** Keys of the plan's offered indicators to take in. */
  include?: string[];
}

// A key heads a column in imported files, where "piece" has its own meaning.
export const KEY = /^(?!piece$)\p{L}[\p{L}\p{N}_-]{0,39}$/iu;

/** The member's name may be left out when the plan has only one. */
export function chooseMember(plan: Plan, name?: string): { name: string; member: Member } {
  const members = Object.entries(plan.members);
  const known = Object.keys(plan.members).join(', ');
  if (name === undefined && members.length > 1)
    throw new InputError('member.needed', { known }, { field: 'member' });
  const found = members.find(([candidate]) => name === undefined || candidate === name);
  if (!found)
    throw new InputError('member.unknown', { member: excerpt(name ?? ''), known }, { field: 'member' });
  return { name: found[0], member: found[1] };
}

function assertUsable(characteristic: Characteristic): Characteristic {
  const { kind, basis, positions, lower, upper, guardBand } = characteristic;
  if (!Number.isInteger(positions) || positions < 1 || positions > MAX_POSITIONS) {
    throw new InputError('drawing.badPositions', { max: MAX_POSITIONS });
  }
  const hasLimit = lower !== null || upper !== null;
  if (kind === 'attribute' && (hasLimit || guardBand)) throw new InputError('drawing.attributeWithLimits');
  if (kind === 'measured' && !hasLimit && basis !== 'missing') throw new InputError('drawing.noLimits');
  if (lower !== null && upper !== null && dec(lower).gt(upper)) {
    throw new InputError('drawing.limitsReversed', { lower, upper });
  }
  if (guardBand !== undefined && (dec(guardBand).isNegative() || leavesNothing(characteristic))) {
    throw new InputError('drawing.badGuardBand', { guardBand });
  }
  return characteristic;
}

function leavesNothing(characteristic: Characteristic): boolean {
  const { lower, upper } = acceptanceLimits(characteristic);
  const least = lower ?? characteristic.possible?.min;
  return least !== undefined && upper !== null && dec(least).gte(upper);
}

function inspectionOptions(
  { positions, required, guardBand }: CharacteristicChoice,
  unit: string,
): Partial<Characteristic> {
  const band = readFigure(guardBand, unit);
  return {
    ...(positions !== undefined && { positions }),
    ...(required !== undefined && { required }),
    ...(band && !dec(band).isZero() && { guardBand: band }),
  };
}

function fromDrawing(choice: CharacteristicChoice, features: readonly string[]): Characteristic {
  const { key, name, kind, unit, excessMetal } = choice;
  if (!KEY.test(features.includes(featureKey(key)) ? ownKey(key) : key))
    throw new InputError('drawing.badKey');
  if (choice.field && (unit ?? 'mm') !== 'mm') throw new InputError('drawing.fieldNotInMm');
  const limits = resolveLimits(choice, unit ?? '');
  return (kind === 'attribute' ? attribute : measured)({
    key,
    name: name?.trim() || ownKey(key),
    basis: 'drawing',
    source: message('source.drawing'),
    ...(kind !== 'attribute' && { unit: unit ?? 'mm' }),
    ...limits,
    ...(excessMetal && { excessMetal }),
    ...inspectionOptions(choice, limits.unit ?? unit ?? 'mm'),
  });
}

/** Filling in a limit that we lack, or asking for more checks, needs no reason; anything else does. */
function overridden(computed: Characteristic, choice: CharacteristicChoice): Characteristic {
  if ((choice.unit || computed.unit) !== computed.unit || (choice.kind ?? computed.kind) !== computed.kind) {
    throw new InputError('override.otherUnit', { unit: computed.unit });
  }
  if (choice.field && computed.unit !== 'mm') throw new InputError('drawing.fieldNotInMm');
  const { nominal, lower, upper } = resolveLimits(choice, computed.unit, computed);
  const changed: Characteristic = {
    ...computed,
    nominal: nominal ?? computed.nominal,
    ...inspectionOptions(choice, computed.unit),
  };
  const setsLimits = lower !== undefined || upper !== undefined;
  const verified = computed.basis !== 'missing' && computed.basis !== 'suggested';
  const relaxes = changed.positions < computed.positions || (computed.required && !changed.required);
  if (!setsLimits && !relaxes) return changed;

  const reason = choice.reason?.trim() ?? '';
  // A second-hand value still names the place to check it, and yields to the drawing with no reason.
  const secondHand = computed.basis === 'standard' && computed.lookup !== undefined;
  if (!reason && ((verified && !secondHand) || relaxes)) throw new InputError('override.needsReason');
  const override = { lower: computed.lower, upper: computed.upper, basis: computed.basis, reason };
  if (!setsLimits) return { ...changed, override };

  const kept = (side: keyof Limits): string | null => {
    // A suggestion must not become "from the drawing" because the limit beside it was typed.
    if (!verified && computed[side] !== null) throw new InputError('override.needsBothLimits');
    return computed[side];
  };
  const { lookup, ...rest } = changed;
  return {
    ...rest,
    lower: lower === undefined ? kept('lower') : lower,
    upper: upper === undefined ? kept('upper') : upper,
    basis: 'drawing',
    source: message('source.drawing'),
    override,
  };
}

export const applyOverride = (planned: Characteristic, choice: CharacteristicChoice): Characteristic =>
  within(characteristicTitle(planned), planned.key, () => assertUsable(overridden(planned, choice)));

/** The characteristics of a revision: the member's own, as the engineer chose and changed them, then the drawing's. */
export function applyChoices(
  member: Member,
  choices: Choices,
  features: readonly string[] = [],
): Characteristic[] {
  const { characteristics: stated = [], omit = [], include = [] } = choices;
  const computed = checksOf(member);
  assertKnownKeys(computed, [...omit, ...include]);

  const byKey = new Map<string, CharacteristicChoice>();
  for (const choice of stated) {
    const key = excerpt(choice.key);
    if (byKey.has(choice.key)) throw new InputError('characteristic.repeated', { key }, { field: key });
    byKey.set(choice.key, choice);
  }
  const selected = computed
    .filter(
      ({ key }, index) => index < member.characteristics.length || include.includes(key) || byKey.has(key),
    )
    .filter(({ key }) => !omit.includes(key))
    .map((planned) => {
      const choice = byKey.get(planned.key);
      return choice ? applyOverride(planned, choice) : planned;
    });
  const extra = stated
    .filter((choice) => !computed.some(({ key }) => key === choice.key))
    .map((choice) =>
      within(excerpt(choice.name || choice.key), choice.key, () =>
        assertUsable(fromDrawing(choice, features)),
      ),
    );
  return [...selected, ...extra];
}
