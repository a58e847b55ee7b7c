import {
  type Characteristic,
  Decimal,
  type Limits,
  measured,
  type Message,
  message,
  millimetres,
} from '../core';
import { assertSpanFits, likelySpans, spanContact, spanFits } from './contact';
import { fieldName } from './designation';
import { excessMetal } from './diameter-checks';
import { judgedDeviations, type Measure, measureLimits, rollerMeasure, spanMeasure } from './measures';
import { chooseRoller, flatSetup, rollerWarnings } from './rollers';
import type { Spline, SplineMember } from './specification';

/** GOST 6033-80, 7.4, which serves the other standards too. */
export const NO_GO_POSITIONS = 3;

/** The checks of a member's tooth thickness or space width. */
export interface ThicknessChecks {
  rollers?: Measure;
  characteristics: Characteristic[];
  offered: Characteristic[];
  warnings: Message[];
}

const goGaugeSide = ({ side }: SplineMember): keyof Limits => (side === 'shaft' ? 'upper' : 'lower');

function sizeSource(
  { standard, method, limitMethod }: Spline,
  member: SplineMember,
  measure: Measure,
): Message {
  const field = fieldName(member.flank);
  const conversion =
    limitMethod === 'exact'
      ? message('spline.source.exact')
      : message('spline.source.coefficient', { coefficient: measure.coefficient.toFixed() });
  if (standard.clauses) return standard.clauses.size(method, field, conversion);
  const params = { standard: standard.name, field, conversion };
  if (method === 'rollers') return message('spline.source.actual', params);
  if (standard.besideGoGauge === 'effective') return message('spline.source.effective', params);
  const reference = measureLimits(measure, member.tolerance.size, limitMethod)[goGaugeSide(member)];
  return message('spline.source.farLimit', { ...params, reference: millimetres(reference) });
}

/** M or W with its limits. Either satisfies the group. */
export function thicknessCharacteristic(
  spline: Spline,
  member: SplineMember,
  measure: Measure,
): Characteristic {
  const { lower, upper } = measureLimits(
    measure,
    judgedDeviations(spline, member.tolerance),
    spline.limitMethod,
  );
  const leftToGauge = spline.method !== 'rollers' && spline.standard.besideGoGauge === 'reference';
  return measured({
    key: measure.key,
    nominal: millimetres(measure.nominal),
    lower: millimetres(lower),
    upper: millimetres(upper),
    // A size past the effective limit cannot have taken the gauge, so the inspector is asked whether it is a slip.
    ...(leftToGauge && { [goGaugeSide(member)]: null, plausibleWithin: millimetres(upper.minus(lower)) }),
    positions: NO_GO_POSITIONS,
    group: 'toothThickness',
    ...member.flankBasis,
    source: sizeSource(spline, member, measure),
    setup: { ...measure.setup, ...flatSetup(spline, member, measure.setup) },
    adjustable: Object.keys(measure.setup),
    excessMetal: excessMetal(member),
    possible: { min: '0' },
  });
}

function linearityWarnings(spline: Spline, member: SplineMember, rollers: Measure): Message[] {
  if (spline.limitMethod === 'exact' && spline.standard.limitMethod === 'exact') return [];
  const deviations = judgedDeviations(spline, member.tolerance);
  const linear = measureLimits(rollers, deviations, 'standard');
  const exact = measureLimits(rollers, deviations, 'exact');
  const gap = Decimal.max(linear.lower.minus(exact.lower).abs(), linear.upper.minus(exact.upper).abs());
  if (gap.times(10).lte(linear.upper.minus(linear.lower))) return [];
  return [
    message('spline.methodsDiffer', { side: member.side, gap: millimetres(gap), used: spline.limitMethod }),
  ];
}

const midFlankSpan = (spline: Spline, member: SplineMember): number | undefined =>
  likelySpans(spline, member)
    .slice(0, 1)
    .find((teeth) => spanFits(spline, member, teeth));

/** The span to plan, if the engineer or the standard names one that fits. */
function chooseSpan(spline: Spline, member: SplineMember): { teeth?: number; warnings: Message[] } {
  const { spanTeeth } = spline;
  if (member.span === 'never') return { warnings: [] };
  if (spanTeeth !== undefined) {
    assertSpanFits(spline, member, spanTeeth);
    return {
      teeth: spanTeeth,
      warnings: member.span === 'discouraged' ? [message('spline.spanNotPrinted')] : [],
    };
  }
  if (member.span === 'midFlank') return { teeth: midFlankSpan(spline, member), warnings: [] };
  const teeth = typeof member.span === 'number' ? member.span : undefined;
  if (teeth === undefined || spanFits(spline, member, teeth)) return { teeth, warnings: [] };
  const contact = spanContact(spline.geometry, teeth);
  const warning = spline.geometry.D?.lt(contact)
    ? message('spline.spanDropped', { teeth, contact: contact.toFixed(2) })
    : message('spline.spanOffFlank', { side: member.side, teeth });
  return { warnings: [warning] };
}

export function thicknessChecks(spline: Spline, member: SplineMember): ThicknessChecks {
  if (member.gaugesOnly) return { characteristics: [], offered: [], warnings: [] };
  const { geometry, method } = spline;
  const roller = chooseRoller(spline, member);
  const rollers = rollerMeasure(geometry, member.side, roller);
  const span = chooseSpan(spline, member);
  const bySpan = (teeth: number): Characteristic =>
    thicknessCharacteristic(spline, member, spanMeasure(geometry, teeth));
  const planned = [
    thicknessCharacteristic(spline, member, rollers),
    ...(span.teeth ? [bySpan(span.teeth)] : []),
  ];
  // Where the standard measures no span, a spare one never stands in for the rollers.
  const spareTeeth = span.teeth || member.span === 'never' ? undefined : midFlankSpan(spline, member);
  const spare = (spareTeeth ? [bySpan(spareTeeth)] : []).map(({ group, ...check }) => check);

  if (method !== 'rollers' && method !== 'gauge-and-rollers') {
    const offered = [...planned, ...spare].map((characteristic) => ({ ...characteristic, required: false }));
    return { rollers, characteristics: [], offered, warnings: [] };
  }
  const warnings = [
    ...linearityWarnings(spline, member, rollers),
    ...rollerWarnings(spline, member, roller),
    ...span.warnings,
  ];
  return { rollers, characteristics: planned, offered: spare, warnings };
}
