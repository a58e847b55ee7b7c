import { type Decimal, figure, message, millimetres } from '../../core';
import { pointingAt, type Side } from '../designation';
import { inField } from '../diameter-checks';
import { centresOnRoot } from '../geometry';
import type { DiameterLimits, Diameters, MemberDescription } from '../standard';
import { flankDeviations, formClearance } from '../tables/din5480';
import type { DinDesignation, DinMember } from './designation';

/** The fields of the diameters that do not centre. A root has one only where another diameter does. */
const TIP_FIELDS: Record<Side, string> = { hub: 'H11', shaft: 'h11' };
const ROOT_FIELDS: Record<Side, string> = { hub: 'H14', shaft: 'h14' };

/** The loosest fields, whose depth of cut sets the root's tolerance whatever the drawing's own field. */
const ROOT_FLANKS = { hub: { grade: 9, letter: 'H' }, shaft: { grade: 11, letter: 'a' } };

const toMicron = (length: Decimal): string => millimetres(length.toDecimalPlaces(3));

const ofField = (nominal: Decimal, field: string): DiameterLimits =>
  inField(nominal, field, message('din5480.source.field', { size: figure(nominal), field }));

function flankCentredRoot(
  din: DinDesignation,
  side: Side,
  root: Decimal,
  coldRolled: boolean,
): DiameterLimits {
  const { lower, upper } = flankDeviations(din, ROOT_FLANKS[side]).total;
  const depth = (side === 'hub' ? upper : lower.abs()).times(1.73).plus(din.module.times(0.2));
  const nominal = millimetres(root);
  const source = message('din5480.source.root', { side });
  if (side === 'hub') return { nominal, lower: nominal, upper: toMicron(root.plus(depth)), source };
  if (!coldRolled) return { nominal, lower: toMicron(root.minus(depth)), upper: nominal, source };
  return {
    nominal,
    lower: toMicron(root.minus(din.module.times(0.76))),
    upper: nominal,
    basis: 'suggested',
    source: message('din5480.source.rolledRoot'),
    lookup: message('din5480.lookup.rolledRoot'),
  };
}

function formLimits(din: DinDesignation, side: Side, form: Decimal): DiameterLimits {
  const { value, listed } = formClearance(din);
  return {
    nominal: millimetres(form),
    [side === 'hub' ? 'lower' : 'upper']: millimetres(form),
    plausibleWithin: millimetres(din.module),
    source: message('din5480.source.form', { clearance: figure(value) }),
    ...(!listed && { basis: 'suggested', lookup: message('din5480.lookup.form') }),
  };
}

function nominalDiameters(din: DinDesignation, side: Side): Diameters {
  const less = (modules: number): Decimal => din.diameter.minus(din.module.times(modules));
  const hubTip = less(2);
  const shaftTip = less(din.centring === 'major' ? 0 : 0.2);
  const clearance = formClearance(din).value.times(2);
  if (side === 'hub') return { tip: hubTip, form: shaftTip.plus(clearance), root: din.diameter };
  return { tip: shaftTip, form: hubTip.minus(clearance), root: less(din.centring === 'minor' ? 2 : 2.2) };
}

export function dinDiameters(
  din: DinDesignation,
  { side, centring: fit }: DinMember,
  coldRolled: boolean,
): Pick<MemberDescription, 'diameters' | 'limits' | 'chamfer'> {
  const { tip, form, root } = nominalDiameters(din, side);
  const looseTip = ofField(tip, TIP_FIELDS[side]);
  if (!fit) {
    const bottom = flankCentredRoot(din, side, root, coldRolled);
    const limits = { tip: looseTip, root: bottom, form: formLimits(din, side, form) };
    return { diameters: { tip, form, root }, limits, chamfer: 0 };
  }
  const centres = (nominal: Decimal): DiameterLimits => ({
    ...pointingAt(fit.range, () => ofField(nominal, fit.field)),
    required: true,
  });
  // The formula would put the form diameter beyond a root that centres, so there the flank ends at the root.
  if (centresOnRoot(side, din.centring))
    return {
      diameters: { tip, form: root, root },
      limits: { tip: looseTip, root: centres(root) },
      chamfer: 0,
    };
  return {
    diameters: { tip, form, root },
    limits: { tip: centres(tip), root: ofField(root, ROOT_FIELDS[side]), form: formLimits(din, side, form) },
    // A tip that centres must clear its mate's fillets, so no roller may count on its last 0.1 m.
    chamfer: din.module.times(0.1).toNumber(),
  };
}
