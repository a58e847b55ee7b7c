// Which roller measures a member, and whether it needs a flat to clear the root.
import { type Decimal, InputError, type Message, message, type Setup, SPLINE_ROLLERS } from '../core';
import { flatHeight, mayRestOnRoot, offMidFlank, rollerFault, seatRoller } from './contact';
import type { Spline, SplineMember } from './specification';

/** The rollers of the standard's series that touch the involute, ascending. */
const fittingRollers = (spline: Spline, member: SplineMember): Decimal[] =>
  (spline.standard.rollers?.() ?? SPLINE_ROLLERS).filter(
    (roller) => !rollerFault(spline, member, roller.toNumber()),
  );

const clearingRollers = (spline: Spline, member: SplineMember): Decimal[] =>
  fittingRollers(spline, member).filter((roller) => !mayRestOnRoot(spline, member, roller.toNumber()));

/** Refuses a roller, and names those that would do. */
function rollerError(spline: Spline, member: SplineMember, roller: Decimal, fault: string): InputError {
  const clearing = clearingRollers(spline, member);
  const fitting = clearing.length > 0 ? clearing : fittingRollers(spline, member);
  const least = fitting[0];
  const greatest = fitting.at(-1);
  const advice =
    least && greatest
      ? message('spline.rollersThatFit', { least: least.toFixed(), greatest: greatest.toFixed() })
      : message('spline.noRollerFits');
  const params = { roller: roller.toFixed(), fault, advice };
  return new InputError('spline.badRoller', params, { field: `${member.side}Roller` });
}

/** The standard's roller if it serves, else the nearest that does. Another size takes the nearest to mid-flank. */
function usualRoller(spline: Spline, member: SplineMember): Decimal | undefined {
  const printed = member.printedRoller;
  if (printed && !rollerFault(spline, member, printed.toNumber())) {
    // Under flank centring a root is usually cut deeper than its limit, and plants own the printed rollers.
    if (spline.centring === 'flank') return printed;
    if (!mayRestOnRoot(spline, member, printed.toNumber())) return printed;
  }
  const miss = (roller: Decimal): number =>
    printed
      ? roller.minus(printed).abs().toNumber()
      : offMidFlank(member, seatRoller(spline.geometry, member, roller.toNumber())?.contact ?? Infinity);
  const best = (rollers: Decimal[]): Decimal | undefined => rollers.sort((a, b) => miss(a) - miss(b))[0];
  return best(clearingRollers(spline, member)) ?? best(fittingRollers(spline, member)) ?? printed;
}

function assertOnFlanks(spline: Spline, member: SplineMember, roller: Decimal): void {
  const fault = roller.lte(0) ? 'tooSmall' : rollerFault(spline, member, roller.toNumber());
  if (fault && !usualRoller(spline, member)?.eq(roller)) throw rollerError(spline, member, roller, fault);
}

/** The engineer's roller, else the usual one. */
export function chooseRoller(spline: Spline, member: SplineMember): Decimal {
  if (member.roller) assertOnFlanks(spline, member, member.roller);
  const roller = member.roller ?? usualRoller(spline, member);
  if (roller) return roller;
  throw new InputError('spline.needsRoller', { side: member.side }, { field: `${member.side}Roller` });
}

/** Stricter than a plan: an inspector may take a roller that needs a flat only where a plan would take one. */
export function assertBenchRoller(spline: Spline, member: SplineMember, roller: Decimal): void {
  assertOnFlanks(spline, member, roller);
  if (!mayRestOnRoot(spline, member, roller.toNumber()) || usualRoller(spline, member)?.eq(roller)) return;
  if (clearingRollers(spline, member).length > 0) throw rollerError(spline, member, roller, 'root');
}

/** What a set-up must add for its rollers to clear the root. */
export function flatSetup(spline: Spline, member: SplineMember, { rollerDiameter }: Setup): Setup {
  if (!rollerDiameter || !mayRestOnRoot(spline, member, Number(rollerDiameter))) return {};
  return { rollerFlat: flatHeight(spline, member, Number(rollerDiameter)).toFixed(2) };
}

export function rollerWarnings(spline: Spline, member: SplineMember, roller: Decimal): Message[] {
  const params = { side: member.side, roller: roller.toFixed() };
  const printed = member.printedRoller;
  const warnings: Message[] = [];
  if (printed && !member.roller && !roller.eq(printed)) {
    const fault = rollerFault(spline, member, printed.toNumber()) ?? 'root';
    warnings.push(message('spline.rollerReplaced', { ...params, printed: printed.toFixed(), fault }));
  }
  if (rollerFault(spline, member, roller.toNumber())) warnings.push(message('spline.rollerUnsure', params));
  if (mayRestOnRoot(spline, member, roller.toNumber()))
    warnings.push(message('spline.rollerNearRoot', params));
  return warnings;
}
