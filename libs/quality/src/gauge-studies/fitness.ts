// The entry screen imports this file alone, as `@gearcheck/quality/gauge-fitness`. Keep the distributions out of it.
import {
  type Characteristic,
  convert,
  dec,
  Decimal,
  type DecimalInput,
  fixed,
  MAX_DECIMALS,
} from '@gearcheck/tolerance/core';

export type StudyVerdict = 'acceptable' | 'conditional' | 'unacceptable';

/** What a study found, whatever the tolerance. */
export interface StudyFinding {
  kind: 'crossed' | 'type1';
  unit: string;
  /** One standard deviation. */
  spread: string;
  bias?: string | null;
  tolerancePercent?: number | null;
  sigmas?: number | null;
}

export type StudyJudgement =
  | { kind: 'crossed'; verdict: StudyVerdict; toleranceShare: string }
  | { kind: 'type1'; verdict: StudyVerdict; cg: string; cgk: string };

export type Toleranced = Pick<Characteristic, 'lower' | 'upper' | 'unit'> &
  Partial<Pick<Characteristic, 'nominal' | 'possible'>>;

export const STUDY_SIGMAS = 6;
export const CG_TOLERANCE_PERCENT = 20;
export const LEAST_CG = '1.33';
export const GRR_PERCENT = { conditional: 10, unacceptable: 30 };
/** About 95% of a normal error. */
const COVERAGE_FACTOR = 2;

// Verdicts go by the figures as they are printed, so that no paper contradicts itself.

export function judgeGrr(sigma: DecimalInput, tolerance: DecimalInput): StudyJudgement & { kind: 'crossed' } {
  const toleranceShare = fixed(
    dec(sigma)
      .times(100 * STUDY_SIGMAS)
      .div(tolerance),
    2,
  );
  const share = Number(toleranceShare);
  const passing = share < GRR_PERCENT.conditional ? 'acceptable' : 'conditional';
  return {
    kind: 'crossed',
    toleranceShare,
    verdict: share > GRR_PERCENT.unacceptable ? 'unacceptable' : passing,
  };
}

export function judgeType1(
  study: Omit<StudyFinding, 'kind' | 'unit'>,
  tolerance: DecimalInput,
): StudyJudgement & { kind: 'type1' } {
  const allowed = dec(tolerance)
    .times(study.tolerancePercent ?? CG_TOLERANCE_PERCENT)
    .div(100);
  const spread = dec(study.spread).times(study.sigmas ?? STUDY_SIGMAS);
  const cgk = fixed(
    allowed
      .minus(
        dec(study.bias ?? 0)
          .abs()
          .times(2),
      )
      .div(spread),
    3,
  );
  const verdict = dec(cgk).gte(LEAST_CG) ? 'acceptable' : 'unacceptable';
  return { kind: 'type1', cg: fixed(allowed.div(spread), 3), cgk, verdict };
}

/** The tolerance is in the study's unit. */
export const judgeStudy = (study: StudyFinding, tolerance: DecimalInput): StudyJudgement =>
  study.kind === 'crossed' ? judgeGrr(study.spread, tolerance) : judgeType1(study, tolerance);

/** Of studies listed newest first, the latest of each kind that was not voided. */
export function standingStudies<T extends { kind: string; voided?: unknown }>(studies: readonly T[]): T[] {
  const standing = studies.filter(({ voided }) => !voided);
  return standing.filter((study) => standing.find(({ kind }) => kind === study.kind) === study);
}

/**
 * A single limit is measured from the quantity's natural bound, as runout is from zero. Around a nominal size it is
 * half of the tolerance. With neither, there is no width.
 */
export function toleranceWidth({ lower, upper, nominal, possible }: Toleranced): Decimal | undefined {
  const positive = (width: Decimal): Decimal | undefined => (width.gt(0) ? width : undefined);
  if (upper !== null && lower !== null) return positive(dec(upper).minus(lower));
  if (upper !== null) {
    if (nominal && !dec(nominal).isZero()) return positive(dec(upper).minus(nominal).times(2));
    return positive(dec(upper).minus(possible?.min ?? 0));
  }
  if (lower === null) return undefined;
  if (possible?.max !== undefined) return positive(dec(possible.max).minus(lower));
  return nominal ? positive(dec(nominal).minus(lower).times(2)) : undefined;
}

/** The standing studies that the gauge would have failed at this tolerance. One in an unrelated unit says nothing. */
export function failedStudies<T extends StudyFinding>(
  studies: readonly T[] | undefined,
  characteristic: Toleranced,
): (StudyJudgement & { study: T })[] {
  const width = toleranceWidth(characteristic)?.toFixed();
  return standingStudies(studies ?? []).flatMap((study) => {
    const tolerance = width === undefined ? undefined : convert(width, characteristic.unit, study.unit);
    const judgement = tolerance && judgeStudy(study, tolerance);
    return judgement?.verdict === 'unacceptable' ? [{ ...judgement, study }] : [];
  });
}

export interface GuardBandOffer<T> {
  /** In the characteristic's unit. */
  guardBand: string;
  studies: T[];
  /** No reading could pass, so it takes a better gauge. */
  leavesNothing: boolean;
}

/** Twice the larger spread of the standing studies, plus the bias, rounded up to two digits. */
export function guardBandFrom<T extends StudyFinding>(
  all: readonly T[] | undefined,
  { lower, upper, unit, possible }: Toleranced,
): GuardBandOffer<T> | undefined {
  const studies = standingStudies(all ?? []).filter((study) => convert('1', study.unit, unit));
  if (studies.length === 0 || (lower === null && upper === null)) return undefined;
  const largest = (field: 'spread' | 'bias'): Decimal =>
    Decimal.max(...studies.map((study) => convert(study[field] ?? '0', study.unit, unit)?.abs() ?? 0));
  const band = largest('spread')
    .times(COVERAGE_FACTOR)
    .plus(largest('bias'))
    .toSignificantDigits(2, Decimal.ROUND_UP)
    .toDecimalPlaces(MAX_DECIMALS, Decimal.ROUND_UP);
  const least = lower === null ? dec(possible?.min ?? -Infinity) : band.plus(lower);
  const most = upper === null ? dec(possible?.max ?? Infinity) : dec(upper).minus(band);
  return { guardBand: band.toFixed(), studies, leavesNothing: least.gte(most) };
}
