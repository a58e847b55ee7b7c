// Which spans and balls can measure a gear. `deviations` are those of the thickness of its extreme good pieces.
import {
  dec,
  type Decimal,
  InputError,
  message,
  type Message,
  SPLINE_ROLLERS,
  THREAD_ROLLERS,
} from '../core';
import { spanOver, towardsTip } from '../involute';
import { type Contact, type ContactFault, contactOf } from './contact';
import type { Gear } from './geometry';
import { rollerTouch, spanTouch, type ThicknessSize } from './sizes';

/** In the order given, but those that raise no doubt first. A tight face is no reason to leave the usual set-up. */
function* usable<T>(candidates: T[], contactFor: (candidate: T) => Contact): Generator<T> {
  const doubtful: T[] = [];
  for (const candidate of candidates) {
    const { fault, doubt } = contactFor(candidate);
    if (fault) continue;
    if (doubt && doubt !== 'tightFace') doubtful.push(candidate);
    else yield candidate;
  }
  yield* doubtful;
}

/** The anvils would have to lie in the spaces at an angle that the teeth do not allow. */
export const takesSpan = ({ internal, spec }: Gear): boolean => !internal || spec.beta.isZero();

/** The count, not yet whole, whose span touches on d + 2xm. */
function idealSpan({ m, z, x, d, db, tanAlpha, cosBetaB, invAlphaT }: Gear): number {
  const tanAlphaX = Math.sqrt(Math.max(0, d.plus(x.times(m).times(2)).div(db).toNumber() ** 2 - 1));
  const angle = tanAlphaX / cosBetaB.toNumber() ** 2 - (2 * x.times(tanAlpha).toNumber()) / z;
  return (z / Math.PI) * (angle - invAlphaT.toNumber()) + 0.5;
}

export const usualSpan = (gear: Gear): number => Math.max(2, Math.round(idealSpan(gear)));

/** No flank is longer than this many base pitches of span either way. */
const SPAN_REACH = 12;

export function usableSpans(gear: Gear, deviations: number[]): Generator<number> {
  const ideal = idealSpan(gear);
  const usual = usualSpan(gear);
  const counts = Array.from({ length: 2 * SPAN_REACH + 1 }, (_, step) => usual - SPAN_REACH + step)
    .filter((teeth) => teeth >= 2 && teeth < gear.z && takesSpan(gear))
    .sort((first, second) => Math.abs(first - ideal) - Math.abs(second - ideal));
  return usable(counts, (teeth) => {
    const span = spanOver(gear, teeth);
    const sizes = deviations.map((deviation) => span.sizeAt(dec(towardsTip(gear) * deviation)).toNumber());
    return contactOf(
      gear,
      sizes.map((size) => spanTouch(gear, size)),
    );
  });
}

/** In modules. */
const USUAL_ROLLER = { external: 1.7, internal: 1.65 };
const ROLLER_RANGE = { least: 1, most: 3.5, step: 0.02 };
const NEAR_USUAL = 0.2;
const STANDARD_SERIES = [SPLINE_ROLLERS, THREAD_ROLLERS].map((series) => series.map(Number));

/** Standard sizes near the usual one, the round ones first; then any standard size; then one to be made. */
function rollerCandidates(gear: Gear): number[] {
  const m = gear.m.toNumber();
  const { least, most, step } = ROLLER_RANGE;
  const miss = (roller: number): number =>
    Math.abs(roller / m - USUAL_ROLLER[gear.internal ? 'internal' : 'external']);
  const byMiss = (rollers: number[]): number[] =>
    rollers.filter((roller) => roller >= least * m && roller <= most * m).sort((a, b) => miss(a) - miss(b));
  const standard = STANDARD_SERIES.flatMap(byMiss);
  const made = Array.from({ length: (most - least) / step }, (_, index) =>
    Number((m * (least + index * step)).toPrecision(3)),
  );
  return [
    ...new Set([
      ...standard.filter((roller) => miss(roller) <= NEAR_USUAL),
      ...byMiss(standard),
      ...byMiss(made),
    ]),
  ];
}

export const rollerContact = (gear: Gear, roller: number, deviations: number[]): Contact =>
  contactOf(
    gear,
    deviations.map((deviation) => rollerTouch(gear, roller, deviation)),
  );

/** The nominal M is stated too, so the roller must seat on nominal teeth as well. */
export const usableRollers = (gear: Gear, deviations: number[]): Generator<number> =>
  usable(rollerCandidates(gear), (roller) =>
    rollerTouch(gear, roller, 0) ? rollerContact(gear, roller, deviations) : { fault: 'pastTip' },
  );

export function rollerError(
  gear: Gear,
  roller: Decimal,
  fault: ContactFault,
  deviations: number[],
): InputError {
  const [fitting] = usableRollers(gear, deviations);
  const params = {
    roller: roller.toFixed(),
    fault,
    fitting: fitting === undefined ? 'none' : String(fitting),
  };
  return new InputError('cylindrical.badRoller', params, { field: 'roller' });
}

function spanError(gear: Gear, teeth: number, fault: ContactFault, deviations: number[]): InputError {
  const fitting = [...usableSpans(gear, deviations)].sort((a, b) => a - b).join(', ') || 'none';
  return new InputError('cylindrical.badSpan', { teeth, fault, fitting }, { field: 'spanTeeth' });
}

export const chordFault = ({ key }: ThicknessSize, fault: ContactFault): Message =>
  message('cylindrical.badChord', { size: message(`characteristic.${key}`), fault });

/** Refuses a size that cannot be measured, and names a set-up that would do. */
export function assertContact(
  gear: Gear,
  size: ThicknessSize,
  { fault }: Contact,
  deviations: number[],
): void {
  if (!fault) return;
  const { rollerDiameter, spanTeeth } = size.setup;
  if (rollerDiameter) throw rollerError(gear, dec(rollerDiameter), fault, deviations);
  if (spanTeeth) throw spanError(gear, Number(spanTeeth), fault, deviations);
  const { code, params } = chordFault(size, fault);
  throw new InputError(code, params);
}
