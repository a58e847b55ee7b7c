import {
  type Characteristic,
  dec,
  type Decimal,
  fixed,
  InputError,
  measured,
  type Message,
  message,
} from '../core';
import { rounded } from '../gearing/parameter-rows';
import { type Contact, contactWithin, endsOf } from './contact';
import type { Gear } from './geometry';
import {
  assertContact,
  chordFault,
  rollerContact,
  rollerError,
  takesSpan,
  usableRollers,
  usableSpans,
  usualSpan,
} from './setups';
import { chordSize, isChord, rollerSize, spanSize, type ThicknessLimits, type ThicknessSize } from './sizes';

/** Round the gear, as for a spline. */
const POSITIONS = 3;

export interface ThicknessChecks {
  characteristics: Characteristic[];
  offered: Characteristic[];
  warnings: Message[];
}

/** A size with its limits. Any one of them satisfies the group. */
export function thicknessCheck(gear: Gear, size: ThicknessSize, limitsOf: ThicknessLimits): Characteristic {
  const { key, setup } = size;
  const instrument = setup.spanTeeth ? 'spanTeeth' : 'rollerDiameter';
  return measured({
    key,
    nominal: fixed(size.nominal, 3),
    positions: POSITIONS,
    ...(key === 'meanSpan' && { positions: 1, series: { method: 'mean' } }),
    group: 'toothThickness',
    setup: isChord(key) ? { ...setup, tipDiameter: rounded(gear.da) } : setup,
    adjustable: [isChord(key) ? 'tipDiameter' : instrument],
    excessMetal: size.slope.isPositive() ? 'over' : 'under',
    possible: { min: '0' },
    ...limitsOf(size),
  });
}

/** M with a roller that a person named. One that seats nowhere has no M to check, so it is refused beforehand. */
export function namedRollerSize(gear: Gear, roller: Decimal, deviations: number[]): ThicknessSize {
  const { fault } = rollerContact(gear, roller.toNumber(), deviations);
  if (fault) throw rollerError(gear, roller, fault, deviations);
  return rollerSize(gear, roller);
}

interface Planned extends Contact {
  size: ThicknessSize;
  check: Characteristic;
}

/** The gear, its limits, and the deviations of its extreme good pieces, by which set-ups are first sifted. */
interface Planning {
  gear: Gear;
  deviations: number[];
  plan: (size: ThicknessSize) => Planned;
}

function firstFitting<T>(candidates: Iterable<T>, plan: (candidate: T) => Planned): Planned | undefined {
  for (const candidate of candidates) {
    const planned = plan(candidate);
    if (!planned.fault) return planned;
  }
  return undefined;
}

function asDrawn({ gear, deviations, plan }: Planning, size: ThicknessSize): Planned {
  const planned = plan(size);
  assertContact(gear, size, planned, deviations);
  return planned;
}

function planSpan(planning: Planning): Planned | undefined {
  const { gear, deviations, plan } = planning;
  const { spanTeeth } = gear.spec;
  if (spanTeeth !== undefined) return asDrawn(planning, spanSize(gear, spanTeeth));
  return firstFitting(usableSpans(gear, deviations), (teeth) => plan(spanSize(gear, teeth)));
}

function planRollers(planning: Planning): Planned | undefined {
  const { gear, deviations, plan } = planning;
  const { roller } = gear.spec;
  if (roller) return asDrawn(planning, namedRollerSize(gear, roller, deviations));
  return firstFitting(usableRollers(gear, deviations), (diameter) => plan(rollerSize(gear, dec(diameter))));
}

function assertMethodsApply(gear: Gear): void {
  const { spanTeeth, measureWith } = gear.spec;
  const field = spanTeeth ? 'spanTeeth' : measureWith === 'rollers' && 'measureWith';
  if (field && !takesSpan(gear)) throw new InputError('cylindrical.ballsOnly', { field }, { field });
}

function noSpanWarnings({ gear, plan }: Planning): Message[] {
  if (!takesSpan(gear)) return [];
  const teeth = usualSpan(gear);
  return [message('cylindrical.noSpan', { teeth, fault: plan(spanSize(gear, teeth)).fault ?? 'pastTip' })];
}

function contactWarnings({ size, fault, doubt }: Planned): Message[] {
  if (fault) return [chordFault(size, fault)];
  return doubt
    ? [message('cylindrical.contactDoubt', { size: message(`characteristic.${size.key}`), doubt })]
    : [];
}

export function thicknessChecks(gear: Gear, limitsOf: ThicknessLimits): ThicknessChecks {
  assertMethodsApply(gear);
  const plan = (size: ThicknessSize): Planned => {
    const check = thicknessCheck(gear, size, limitsOf);
    return { size, check, ...contactWithin(gear, size, check) };
  };
  const constant = plan(chordSize(gear, 'constantChord'));
  const pitch = plan(chordSize(gear, 'pitchChord'));
  const deviations = endsOf(constant.size, constant.check).map(
    (end) => end - constant.size.nominal.toNumber(),
  );
  const planning = { gear, deviations, plan };
  const span = planSpan(planning);
  const rollers = planRollers(planning);
  const meanSpan = span && plan({ ...span.size, key: 'meanSpan' });

  const planned = [span, rollers, constant].flatMap((item) => item ?? []);
  const checks = (items: (Planned | undefined)[]): Characteristic[] =>
    items.flatMap((item) => (item && !item.fault ? item.check : []));
  const characteristics = checks(planned);
  const offered = checks([meanSpan, pitch]);
  return {
    characteristics,
    offered,
    warnings: [
      ...(span ? [] : noSpanWarnings(planning)),
      ...(rollers ? [] : [message('cylindrical.noRoller')]),
      ...planned.flatMap(contactWarnings),
      ...(characteristics.length > 0 ? [] : [message('cylindrical.thicknessUnchecked')]),
    ],
  };
}
