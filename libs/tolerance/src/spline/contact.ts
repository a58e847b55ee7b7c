// Where a roller or an anvil touches the flank. This only admits a set-up and sets no limit, so floats serve.
import { figure, InputError } from '../core';
import * as involute from '../involute';
import { teethOf } from './geometry';
import { spanMeasure } from './measures';
import { metalOf, outward } from './metal';
import type { Spline, SplineMember } from './specification';
import type { Geometry } from './standard';

/** A roller on the root must read this far outside the limits of M, which are rounded, mm. */
const ROOT_MARGIN = 0.002;

const FLAT_CLEARANCE_MODULES = 0.1;

export type RollerFault = 'tooSmall' | 'tooLarge' | 'sunk';

const toleranceEnds = ({ tolerance: { total } }: SplineMember): number[] => [
  total.lower.toNumber(),
  total.upper.toNumber(),
];

export const seatRoller = (
  geometry: Geometry,
  { side }: SplineMember,
  roller: number,
  deviation = 0,
): involute.RollerSeat | undefined => involute.seatRoller(teethOf(geometry, side), roller, deviation);

/** A contact towards the root from the form diameter comes from too small a roller, and one past the edge from too large. */
function contactFault(member: SplineMember, contact: number): RollerFault | undefined {
  if (outward(member) * (contact - member.diameters.form.toNumber()) < 0) return 'tooSmall';
  return outward(member) * (contact - metalOf(member).edge) > 0 ? 'tooLarge' : undefined;
}

/** Why a roller cannot measure every piece within the member's tolerances, even with a flat, if it cannot. */
export function rollerFault(spline: Spline, member: SplineMember, roller: number): RollerFault | undefined {
  const { geometry } = spline;
  const chord = geometry.spaces % 2 === 0 ? 1 : Math.cos(Math.PI / 2 / geometry.spaces);
  const faultAt = (deviation: number): RollerFault | undefined => {
    const seat = seatRoller(geometry, member, roller, deviation);
    if (!seat) return member.side === 'shaft' ? 'tooSmall' : 'tooLarge';
    const size = chord * seat.centre + outward(member) * roller;
    const proud = outward(member) * (size - metalOf(member).tallestTip) > 0;
    return contactFault(member, seat.contact) ?? (proud ? undefined : 'sunk');
  };
  return toleranceEnds(member).map(faultAt).find(Boolean);
}

/** The deviation of the widest space, where a roller sinks deepest. */
const widestSpace = ({ side, tolerance: { total } }: SplineMember): number =>
  (side === 'shaft' ? total.lower : total.upper).toNumber();

/** The shallowest root that the drawing allows would hold the roller off the flanks, or hide too wide a space. */
export function mayRestOnRoot(spline: Spline, member: SplineMember, roller: number): boolean {
  const { geometry } = spline;
  const deviation = widestSpace(member);
  const seat = seatRoller(geometry, member, roller, deviation);
  if (!seat) return true;
  const centres = [seat.centre];
  const nominal = seatRoller(geometry, member, roller)?.centre;
  if (nominal && spline.limitMethod === 'standard') {
    // The limit by K can lie deeper than any good piece puts the roller.
    const sine = Math.sqrt(1 - (geometry.db.toNumber() / nominal) ** 2);
    centres.push(nominal + (deviation * geometry.angles.cosAlpha.toNumber()) / sine);
  }
  const { shallowestRoot } = metalOf(member);
  return centres.some((centre) => outward(member) * (centre - shallowestRoot) < roller + ROOT_MARGIN);
}

/** A roller's size across a flat that clears the root by 0.1 m, or by half the room that its points of contact leave. */
export function flatHeight(spline: Spline, member: SplineMember, roller: number): number {
  const { geometry } = spline;
  const seat = seatRoller(geometry, member, roller, widestSpace(member));
  if (!seat) return roller / 2;
  /** How far from the roller's centre, towards the root, its surface crosses a circle about the axis. */
  const depthAt = (diameter: number): number =>
    (outward(member) * (seat.centre ** 2 + roller ** 2 - diameter ** 2)) / (4 * seat.centre);
  const { shallowestRoot } = metalOf(member);
  // A shaft's root would meet the middle of the flat, and a hub's its corners.
  const room = member.side === 'shaft' ? (seat.centre - shallowestRoot) / 2 : depthAt(shallowestRoot);
  const deepest = Math.min(room, roller / 2);
  const clearance = Math.min(
    FLAT_CLEARANCE_MODULES * geometry.m.toNumber(),
    (deepest - depthAt(seat.contact)) / 2,
  );
  return roller / 2 + deepest - clearance;
}

export const offMidFlank = ({ diameters }: SplineMember, contact: number): number =>
  Math.abs(contact - diameters.form.plus(diameters.tip).toNumber() / 2);

/** The anvils of a span touch where the base tangent of that length ends. */
export function spanContact(geometry: Geometry, count: number, deviation = 0): number {
  const teeth = teethOf(geometry, 'shaft');
  const span = spanMeasure(geometry, count).nominal.toNumber() + deviation * teeth.cosAlpha.toNumber();
  return involute.spanContact(teeth, span);
}

/** The diameter at which the anvils leave the involute of some piece within the tolerances, if they do. */
const strayContact = (spline: Spline, member: SplineMember, teeth: number): number | undefined =>
  toleranceEnds(member)
    .map((deviation) => spanContact(spline.geometry, teeth, deviation))
    .find((contact) => contactFault(member, contact));

export const spanFits = (spline: Spline, member: SplineMember, teeth: number): boolean =>
  strayContact(spline, member, teeth) === undefined;

/** The numbers of teeth whose span could touch the flank, the nearest to mid-flank first. */
export function likelySpans({ geometry }: Spline, member: SplineMember): number[] {
  // A span of z α / 180° + 0.5 teeth touches on the pitch circle, and the flank is less than three teeth from there.
  const middle = Math.round((geometry.z * geometry.alpha.toNumber()) / 180 + 0.5);
  return [-2, -1, 0, 1, 2]
    .map((step) => middle + step)
    .filter((teeth) => teeth >= 2)
    .map((teeth) => ({ teeth, miss: offMidFlank(member, spanContact(geometry, teeth)) }))
    .sort((a, b) => a.miss - b.miss)
    .map(({ teeth }) => teeth);
}

/** Refuses a span that leaves the involute, and names those that would do. */
export function assertSpanFits(spline: Spline, member: SplineMember, teeth: number): void {
  const contact = strayContact(spline, member, teeth);
  if (contact === undefined) return;
  const fitting = likelySpans(spline, member)
    .filter((other) => spanFits(spline, member, other))
    .sort((a, b) => a - b);
  const params = {
    teeth,
    contact: contact.toFixed(2),
    form: figure(member.diameters.form),
    tip: metalOf(member).edge.toFixed(2),
    fitting: fitting.join(', ') || 'none',
  };
  throw new InputError('spline.badSpan', params, { field: 'spanTeeth' });
}
