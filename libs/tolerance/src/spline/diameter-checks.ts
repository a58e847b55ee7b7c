import { type Characteristic, type Decimal, measured, type Message, millimetres } from '../core';
import { fieldDeviations } from '../iso286';
import type { Side } from './designation';
import type { DiameterLimits, MemberDescription } from './standard';

export const excessMetal = ({ side }: MemberDescription): 'over' | 'under' =>
  side === 'shaft' ? 'over' : 'under';

/** The deepest cut puts a root about 0.2 m past its limit. A module more is likelier a slip than a cut. */
const PLAUSIBLE_MODULES = 1.2;

/** A diameter with a field of ISO 286. */
export function inField(nominal: Decimal, field: string, source: Message): DiameterLimits {
  const { lower, upper } = fieldDeviations(nominal, field);
  return {
    nominal: millimetres(nominal),
    lower: millimetres(nominal.plus(lower)),
    upper: millimetres(nominal.plus(upper)),
    source,
  };
}

/** A diameter that need only keep clear of the mating member: a hub's is a minimum, and a shaft's a maximum. */
export const clearOfMate = (
  side: Side,
  diameter: Decimal,
  module: Decimal,
  source: Message,
): DiameterLimits => ({
  nominal: millimetres(diameter),
  [side === 'hub' ? 'lower' : 'upper']: millimetres(diameter),
  plausibleWithin: millimetres(module.times(PLAUSIBLE_MODULES)),
  source,
});

export function diameterChecks(
  member: MemberDescription,
  names: (keyof MemberDescription['limits'])[],
): Characteristic[] {
  return names.flatMap((name) => {
    const limits = member.limits[name];
    if (!limits) return [];
    return measured({
      key: `${name}Diameter`,
      required: false,
      basis: 'standard',
      excessMetal: excessMetal(member),
      possible: { min: '0' },
      ...limits,
    });
  });
}
