import type { Characteristic, Member } from '@gearcheck/tolerance';

/** A member's characteristics, with those that it only offers. */
export const checksOf = (member: Member | undefined): Characteristic[] => [
  ...(member?.characteristics ?? []),
  ...(member?.offered ?? []),
];
