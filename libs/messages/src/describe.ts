import {
  byFeature,
  type Characteristic,
  characteristicTitle,
  exactAngle,
  isAngular,
  type JudgedReading,
  type Limits,
  message,
  type Plan,
  type Result,
  type Setup,
} from '@gearcheck/tolerance/core';
import { formatDecimal, type Language } from './language';
import { sharedMessages } from './shared';
import { type Catalogue, describerFor, formatPattern, type Translate } from './translate';

export const describe = describerFor(sharedMessages);

/** Typed access to the wording of one screen or document. Parameters may be library messages. */
export function translator<C extends Catalogue>(catalogue: C, language: Language): Translate<C> {
  return (code, params = {}) =>
    formatPattern(catalogue[code]?.[language] ?? code, language, params, describe);
}

export const characteristicName = (
  characteristic: Pick<Characteristic, 'key' | 'name' | 'feature'>,
  language: Language,
): string => describe(characteristicTitle(characteristic), language);

/** In the order of the plan. A part with one feature has one group, with no heading. */
export function featureGroups<T extends Pick<Characteristic, 'feature'>>(
  items: readonly T[],
  language: Language,
): { heading?: string; items: T[] }[] {
  const groups = byFeature(items);
  const others = groups.length > 1 ? describe(message('feature.none'), language) : undefined;
  return groups.map((group) => ({ heading: group.feature?.name ?? others, items: group.items }));
}

/** Our own units are translated; an engineer's, such as HRC, stay as typed. */
export const unitName = (unit: string, language: Language): string =>
  Object.hasOwn(sharedMessages, `unit.${unit}`) ? describe(message(`unit.${unit}`), language) : unit;

/** A set-up keeps the size of its balls as `rollerDiameter`. */
const setupCode = (name: string, { measureWith }: Setup): string =>
  name === 'rollerDiameter' && measureWith === 'balls' ? 'setup.ballDiameter' : `setup.${name}`;

export const describeSetup = (setup: Setup, language: Language): string =>
  Object.entries(setup)
    .map(([name, value]) => describe(message(setupCode(name, setup), { value }), language))
    .join(', ');

/** The accuracy class that a result reached, where its characteristic has classes. */
export function describeClass(
  { classes }: Pick<Characteristic, 'classes'>,
  { classReached }: Pick<Result, 'classReached'>,
  language: Language,
): string | undefined {
  if (classReached === undefined) return undefined;
  const name = classReached ?? classes?.at(-1)?.name ?? '';
  return describe(message(classReached === null ? 'class.beyond' : 'class.reached', { name }), language);
}

/** A figure with every digit kept. An angle comes in degrees, minutes and seconds, and so carries its unit. */
export const formatFigure = (value: string, unit: string, language: Language): string =>
  formatDecimal(isAngular(unit) && /^-?\d+(\.\d+)?$/.test(value) ? exactAngle(value) : value, language);

/** What follows `formatFigure`. */
export const unitSuffix = (unit: string, language: Language): string =>
  isAngular(unit) ? '' : unitName(unit, language);

const withUnit = (figures: string, unit: string, language: Language): string =>
  figures && `${figures} ${unitSuffix(unit, language)}`.trimEnd();

/** "0.036 mm" or "45°20′". */
export const formatQuantity = (value: string, unit: string, language: Language): string =>
  withUnit(formatFigure(value, unit, language), unit, language);

/** A figure, or the pass or fail of a gauge check. */
export const formatReading = (value: string, unit: string, language: Language): string =>
  value === 'pass' || value === 'fail'
    ? describe(message(`verdict.${value}`), language)
    : formatFigure(value, unit, language);

/** "0.004 mm over"; empty for a reading inside its limits. */
export const describeExcess = (
  { direction, excess }: Pick<JudgedReading, 'direction' | 'excess'>,
  unit: string,
  language: Language,
): string =>
  direction && excess
    ? describe(message(`excess.${direction}`, { excess: formatQuantity(excess, unit, language) }), language)
    : '';

/** Empty without a guard band. */
export const describeGuardBand = (
  { guardBand, unit }: Pick<Characteristic, 'guardBand' | 'unit'>,
  language: Language,
): string =>
  guardBand
    ? describe(message('rule.guardBand', { width: formatQuantity(guardBand, unit, language) }), language)
    : '';

/** The limits with their unit: "≤ 0.036 mm". */
export const describeRange = ({ lower, upper }: Limits, unit: string, language: Language): string =>
  withUnit(describeLimits({ lower, upper, unit }, language), unit, language);

/** "54.092 … 54.161", "≤ 0.036" or "≥ 60"; empty without limits. */
export function describeLimits(
  { lower, upper, unit = '' }: Limits & { unit?: string },
  language: Language,
): string {
  const [from, to] = [lower, upper].map((limit) => limit && formatFigure(limit, unit, language));
  if (from && to) return `${from} … ${to}`;
  if (to) return `≤ ${to}`;
  return from ? `≥ ${from}` : '';
}

export type WordedCharacteristic = Characteristic & { label: string; clause: string };

/** Adds the words that an outside program cannot get from codes. */
export const wordCharacteristic = (
  characteristic: Characteristic,
  language: Language,
): WordedCharacteristic => ({
  ...characteristic,
  label: characteristicName(characteristic, language),
  clause: describe(characteristic.source, language),
});

/** A plan as the command line and the API print it. */
export function wordPlan(plan: Plan, language: Language): Plan {
  const word = (list: Characteristic[]): Characteristic[] =>
    list.map((item) => wordCharacteristic(item, language));
  const members = Object.entries(plan.members).map(([name, member]): [string, Plan['members'][string]] => [
    name,
    {
      ...member,
      characteristics: word(member.characteristics),
      offered: member.offered && word(member.offered),
    },
  ]);
  return {
    ...plan,
    members: Object.fromEntries(members),
    warnings: plan.warnings.map((warning) => ({ ...warning, message: describe(warning, language) })),
  };
}
