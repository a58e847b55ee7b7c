import { dec, Decimal, message, micronsToMm, millimetres } from '../../core';
import { standardTolerance } from '../../iso286';
import type { DiameterLimits, FlankBasis, Geometry, MemberDescription } from '../standard';
import type { Profile } from '../tables/iso4156-profiles';
import { classTolerances } from '../tables/iso4156-tolerances';
import type { IsoMember } from './designation';

/** The hub's tip clears the form diameter of a shaft with no deviation by twice cF = 0.1 m. */
const FORM_CLEARANCE_MODULES = 0.2;
const COARSEST_CLASS = 7;

/** The grade of the tips' tolerance. The standard has no module between its ranges, so there the coarser is a guess. */
function tipGrade(m: Decimal): { grade: number; listed: boolean } {
  if (m.lte(0.75)) return { grade: 10, listed: true };
  return m.lte(1.75) ? { grade: 11, listed: m.gte(1) } : { grade: 12, listed: m.gte(2) };
}

/** DFe: where the rack's straight flank ends on the shaft. */
function shaftForm({ m, d, db, angles }: Geometry, { formHeight }: Profile, es: Decimal): Decimal {
  const sine = angles.tanAlpha.times(angles.cosAlpha);
  const depth = m.times(2 * formHeight).minus(es.div(angles.tanAlpha));
  const roll = Decimal.max(0, d.times(sine).minus(depth.div(sine)));
  return db.times(db).plus(roll.times(roll)).sqrt();
}

/** `es` is the shaft's deviation, and 0 for a hub. A doubt about it holds for every diameter. */
export function isoDiameters(
  geometry: Geometry,
  profile: Profile,
  { side, flank }: IsoMember,
  es: Decimal,
  doubt?: FlankBasis,
): Pick<MemberDescription, 'diameters' | 'limits'> {
  const { m, z, d, angles } = geometry;
  const isHub = side === 'hub';
  const plusModules = (count: number): Decimal => d.plus(m.times(count));
  const shift = es.div(angles.tanAlpha);
  // A rack that makes the tooth thicker than basic (js, k) does not make it taller.
  const tip = (
    isHub
      ? shaftForm(geometry, profile, dec(0)).plus(m.times(FORM_CLEARANCE_MODULES))
      : plusModules(profile.shaftTip).plus(Decimal.min(shift, 0))
  ).toDecimalPlaces(3);
  const form = (isHub ? plusModules(profile.hubForm) : shaftForm(geometry, profile, es)).toDecimalPlaces(3);
  const root = isHub ? plusModules(profile.hubRoot) : plusModules(-profile.hubRoot).plus(shift);

  const rounded = (value: Decimal): string => millimetres(value.toDecimalPlaces(3));
  /** Every tolerance runs from the size with the most metal. */
  const limits = (size: Decimal, tolerance?: Decimal): Omit<DiameterLimits, 'source'> => ({
    ...doubt,
    nominal: rounded(size),
    [isHub ? 'lower' : 'upper']: rounded(size),
    ...(tolerance &&
      (isHub ? { upper: rounded(size.plus(tolerance)) } : { lower: rounded(size.minus(tolerance)) })),
  });
  const { grade, listed } = tipGrade(m);
  const tipDoubt = flank.letter === 'k' ? 'tipUnderK' : !listed && 'tipGrade';
  return {
    diameters: { tip, form, root: root.toDecimalPlaces(3) },
    limits: {
      tip: {
        ...limits(tip, micronsToMm(standardTolerance(tip, grade))),
        source: message('iso4156.source.tip', { profile: profile.name, grade }),
        ...(tipDoubt && { basis: 'suggested', lookup: message(`iso4156.lookup.${tipDoubt}`) }),
      },
      root: {
        ...limits(root, classTolerances(m, z, COARSEST_CLASS).total.div(angles.tanAlpha)),
        source: message('iso4156.source.root', { profile: profile.name }),
      },
      form: {
        ...limits(form),
        plausibleWithin: millimetres(m),
        source: message('iso4156.source.form', { profile: profile.name }),
      },
    },
  };
}
