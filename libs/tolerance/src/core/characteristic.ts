import { dec } from './decimal';
import { InputError, type Message, message } from './message';
import type { Characteristic, Limits, Member } from './plan';
import { addIn, subtractIn } from './quantity';

type Essentials = Pick<Characteristic, 'key' | 'basis' | 'source'>;

/** A required length in mm, read once, unless `fields` says otherwise. */
export const measured = ({ key, ...fields }: Essentials & Partial<Characteristic>): Characteristic => ({
  key,
  kind: 'measured',
  unit: 'mm',
  nominal: null,
  lower: null,
  upper: null,
  positions: 1,
  required: true,
  setup: {},
  ...fields,
});

/** A required pass or fail check, made once, unless `fields` says otherwise. */
export const attribute = (fields: Essentials & Partial<Characteristic>): Characteristic =>
  measured({ kind: 'attribute', unit: '', ...fields });

type Named = Pick<Characteristic, 'key' | 'name' | 'feature'>;

/** `tail.runout` is `runout` of the feature `tail`. A key with no point is of the part's first feature, or of none. */
export const ownKey = (key: string): string => key.slice(key.indexOf('.') + 1);
export const featureKey = (key: string): string => key.slice(0, Math.max(0, key.indexOf('.')));

/** Its name under its feature's heading. */
export const ownTitle = ({ key, name }: Named): string | Message =>
  name ?? message(`characteristic.${ownKey(key)}`);

/** Its name among all those of the part. */
export function characteristicTitle(item: Named): string | Message {
  const key = featureKey(item.key);
  return key
    ? message('feature.title', { feature: item.feature?.name ?? key, title: ownTitle(item) })
    : ownTitle(item);
}

/** In the order of the plan. The group with no feature holds the drawing's own sizes, or all of a plain part. */
export function byFeature<T extends Pick<Characteristic, 'feature'>>(
  items: readonly T[],
): { feature: Characteristic['feature']; items: T[] }[] {
  const keys = new Set(items.map(({ feature }) => feature?.key));
  return [...keys].map((key) => {
    const own = items.filter(({ feature }) => feature?.key === key);
    return { feature: own[0]?.feature, items: own };
  });
}

/** The limits that judge a reading: the characteristic's own, narrowed by its guard band. */
export function acceptanceLimits({ lower, upper, guardBand, unit }: Characteristic): Limits {
  if (guardBand === undefined) return { lower, upper };
  return {
    lower: lower === null ? null : addIn(unit, lower, guardBand),
    upper: upper === null ? null : subtractIn(unit, upper, guardBand),
  };
}

/** Refuses limits, restated for another set-up, that the guard band would narrow to nothing. */
export function assertRoomForGuardBand(restated: Characteristic): void {
  const { guardBand } = restated;
  const { lower, upper } = acceptanceLimits(restated);
  if (guardBand && lower !== null && upper !== null && dec(lower).gte(upper))
    throw new InputError('drawing.badGuardBand', { guardBand });
}

/** Every figure that a reading is compared with. */
export function boundsOf(characteristic: Characteristic): string[] {
  const { lower, upper, possible } = characteristic;
  const narrowed = acceptanceLimits(characteristic);
  return [lower, upper, narrowed.lower, narrowed.upper, possible?.min, possible?.max].filter(
    (bound) => typeof bound === 'string',
  );
}

/** A missing limit judges nothing, nor does a suggested one until an engineer has confirmed it. */
export const canJudge = ({ basis, confirmation }: Characteristic): boolean =>
  basis !== 'missing' && (basis !== 'suggested' || confirmation !== undefined);

/** A member's characteristics, with those that it only offers. */
export const checksOf = (member: Member | undefined): Characteristic[] => [
  ...(member?.characteristics ?? []),
  ...(member?.offered ?? []),
];
