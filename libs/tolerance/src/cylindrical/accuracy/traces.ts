import { Decimal, InputError, type TraceSetup } from '../../core';
import { rounded } from '../../gearing/parameter-rows';
import type { Gear } from '../geometry';
import type { GearAccuracy } from './designation';

const rollLength = ({ db }: Gear, diameter: Decimal): Decimal =>
  Decimal.max(0, diameter.times(diameter).minus(db.times(db)))
    .sqrt()
    .div(2);

/** A diameter of the drawing, which must lie on the tooth between two others. */
function diameterBetween(gear: Gear, field: string, ends: [Decimal, Decimal]): Decimal | undefined {
  const value = gear.spec.reader.decimal(field, { over: 0, max: 20_000 });
  const least = Decimal.max(gear.db, Decimal.min(...ends));
  const most = Decimal.max(...ends);
  const min = rounded(least);
  const max = rounded(most);
  if (value && (value.lt(min) || value.gt(max)))
    throw new InputError('spec.outOfRange', { field, min, max }, { field });
  return value;
}

/**
 * 95 % of the roll length from the profile control diameter dCf to the tip form diameter dFa, with the slope extended
 * to the tip. The edition of 1995 takes 92 %, and extends nothing.
 */
export function profileSetup(gear: Gear, accuracy: GearAccuracy | undefined): TraceSetup {
  const middle = gear.dFf.plus(gear.da).div(2);
  const control = diameterBetween(gear, 'dCf', [gear.df, middle]) ?? gear.activeStart ?? gear.dFf;
  const tipForm = diameterBetween(gear, 'dFa', [middle, gear.da]) ?? gear.da;
  const of1995 = accuracy?.flank?.standard === 'ISO 1328-1:1995';
  const from = rollLength(gear, control);
  const to = rollLength(gear, tipForm)
    .minus(from)
    .times(of1995 ? '0.92' : '0.95')
    .plus(from);
  return {
    evaluationFrom: rounded(from),
    evaluationTo: rounded(to),
    slopeLength: rounded((of1995 ? to : rollLength(gear, gear.da)).minus(from).abs()),
    baseDiameter: gear.db.toDecimalPlaces(4).toFixed(),
  };
}

/** Each end loses the smaller of 5 % of the face width and one module. The slope is over the whole width. */
export function helixSetup({ b, m }: Gear): TraceSetup {
  const end = Decimal.min(b.times('0.05'), m);
  return { evaluationFrom: rounded(end), evaluationTo: rounded(b.minus(end)), slopeLength: rounded(b) };
}
