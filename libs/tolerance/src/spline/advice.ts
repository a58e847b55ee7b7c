import { type Advice, type Decimal, fixed, type MeasuredPiece, type Message, message } from '../core';
import { fieldName } from './designation';
import { clearanceBetween } from './geometry';
import { type MeasuredSpline, measuredSpline } from './measured-spline';
import { judgedDeviations, measureLimits } from './measures';
import { describeRange, deviationRange, jointClearance } from './parameters';
import type { Spline, SplineMember } from './specification';
import type { Deviations, FlankTolerance } from './standard';

/** Hubs and shafts assemble when they share their standard, size, teeth and centring, whatever their fields. */
export const splineMatingKey = ({ standard, matingSize }: Spline): string => `${standard.key} ${matingSize}`;

function thicknessNote({ spline, member }: MeasuredSpline, actual: Deviations): Message {
  const size = (deviation: Decimal): string => fixed(spline.geometry.s.plus(deviation), 3);
  return message('spline.advice.thickness', {
    side: member.side,
    size: describeRange(size(actual.lower), size(actual.upper)),
    deviation: deviationRange(actual),
    field: fieldName(member.flank),
    allowed: deviationRange(judgedDeviations(spline, member.tolerance)),
  });
}

/** More than rounding a size and its deviation can add up to, mm. */
const ROUNDING = 0.003;

/** Whether the readings would pass, had the drawing named a field with this tolerance. */
function meets({ spline, sizes, actual, runout, lead }: MeasuredSpline, tolerance: FlankTolerance): boolean {
  if (runout?.gt(tolerance.runout ?? Infinity) || lead?.gt(tolerance.lead ?? Infinity)) return false;
  const deviations = judgedDeviations(spline, tolerance);
  // Exact limits are dear, and most fields are nowhere near.
  const farOff =
    actual &&
    (deviations.lower.minus(actual.lower).gt(ROUNDING) || actual.upper.minus(deviations.upper).gt(ROUNDING));
  if (farOff && spline.limitMethod === 'exact') return false;
  return sizes.every(({ measure, least, greatest }) => {
    try {
      const { lower, upper } = measureLimits(measure, deviations, spline.limitMethod);
      return least.gte(lower) && greatest.lte(upper);
    } catch (error) {
      // This roller would not rest on the flanks of so different a field.
      if (error instanceof RangeError) return false;
      throw error;
    }
  });
}

function fieldNotes(piece: MeasuredSpline): Message[] {
  const met = piece.member.otherFields().filter(({ tolerance }) => meets(piece, tolerance));
  if (met.length === 0) return [message('spline.advice.noField')];
  const note = (code: string, special: boolean): Message[] => {
    const names = met.filter((field) => Boolean(field.special) === special).map(({ name }) => name);
    return names.length > 0 ? [message(code, { fields: names.join(', ') })] : [];
  };
  return [...note('spline.advice.fields', false), ...note('spline.advice.specialFields', true)];
}

/** What the standard sets aside for the errors of pitch and profile, which M and W do not see. */
const formAllowance = ({ tolerance: { total, size } }: SplineMember): Decimal =>
  total.upper.minus(total.lower).minus(size.upper.minus(size.lower));

/** How two pieces would fit; undefined unless every pair of their measured places is inside the clearance. */
function pairingNote(piece: MeasuredSpline, mate: MeasuredSpline): Message | undefined {
  const [hub, shaft] = piece.member.side === 'hub' ? [piece, mate] : [mate, piece];
  if (!hub.actual || !shaft.actual || mate.failedGoGauge) return undefined;
  const allowed =
    jointClearance(piece.spline) ??
    clearanceBetween(hub.member.tolerance.total, shaft.member.tolerance.total);
  const actual = clearanceBetween(hub.actual, shaft.actual);
  if (actual.lower.lt(allowed.lower) || actual.upper.gt(allowed.upper)) return undefined;

  const tightest = actual.lower.minus(formAllowance(hub.member)).minus(formAllowance(shaft.member));
  const code = tightest.lt(allowed.lower) ? 'spline.advice.tightMate' : 'spline.advice.mate';
  return message(code, { clearance: deviationRange(actual), allowed: deviationRange(allowed) });
}

/** What a rejected spline is still good for. */
export function adviseOnSpline(subject: MeasuredPiece, candidates: MeasuredPiece[]): Advice {
  const piece = measuredSpline(subject);
  if (!piece.actual) {
    const code = piece.sizes.length > 0 ? 'spline.advice.implausible' : 'spline.advice.notMeasured';
    return { notes: [message(code)], mates: [] };
  }
  const notes = [thicknessNote(piece, piece.actual), ...fieldNotes(piece)];
  if (piece.failedGoGauge) notes.push(message('spline.advice.failedGoGauge'));
  if (piece.member.centring) notes.push(message('spline.advice.flanksOnly'));
  const tried = candidates
    .map((candidate) => ({ id: candidate.id, mate: measuredSpline(candidate) }))
    .filter(({ mate }) => mate.actual);
  const mates = tried.flatMap(({ id, mate }) => {
    const note = pairingNote(piece, mate);
    return note ? [{ id, note }] : [];
  });
  return { notes, mates, tried: tried.map(({ id }) => id) };
}
