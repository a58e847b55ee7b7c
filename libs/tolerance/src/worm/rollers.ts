import {
  dec,
  type Decimal,
  figure,
  type Message,
  message,
  sineOf,
  STANDARD_ROLLERS,
  tangentOf,
} from '../core';
import { type RollerSeat, seatRoller } from './flank/roller-seat';
import type { LimitMethod, ThicknessDeviations } from './specification';
import { roughFlank, type Worm } from './worm';

/** M for a roller, on a thread whose chord is `chordDeviation` off its nominal. */
export type SizeOverRollers = (roller: Decimal, chordDeviation?: Decimal) => Decimal;

/** GOST 19650-97, table 3, item 5. */
export const leastRoller = ({ spec }: Worm): Decimal => spec.m.times('1.67');

export function standardRoller(worm: Worm): Decimal | undefined {
  const least = leastRoller(worm);
  return STANDARD_ROLLERS.find((roller) => roller.gte(least));
}

/** GOST 19650-97, table 3, item 6: the roller in a straight groove with the normal section of the space. */
export function standardSize({ spec, geometry }: Worm): SizeOverRollers {
  const { d1, p1, sa1, alphaN } = geometry;
  const sin = sineOf(alphaN);
  const tan = tangentOf(alphaN);
  const axialThickness = spec.s.times(spec.m);
  const normalSpace = p1.minus(axialThickness).times(sa1).div(axialThickness);
  return (roller, chordDeviation = dec(0)) =>
    d1.minus(normalSpace.minus(chordDeviation).div(tan)).plus(roller.div(sin)).plus(roller);
}

const seat = (worm: Worm, roller: Decimal, chordDeviation?: Decimal): RollerSeat =>
  seatRoller(worm.thread, roughFlank(worm), roller.toNumber(), chordDeviation?.toNumber());

/** From the roller's contact with the flank. NaN for a roller that misses it. */
export const exactSize =
  (worm: Worm): SizeOverRollers =>
  (roller, chordDeviation) =>
    dec(seat(worm, roller, chordDeviation).sizeOverRollers);

export const sizeBy = (method: LimitMethod, worm: Worm): SizeOverRollers =>
  method === 'exact' ? exactSize(worm) : standardSize(worm);

/** Why a roller cannot measure the thread, at its nominal thickness or at any of `chordDeviations`. */
export function rollerFault(
  worm: Worm,
  roller: Decimal,
  chordDeviations: Decimal[],
  nominal = dec(0),
): Message | undefined {
  const fault = [nominal, ...chordDeviations]
    .map((deviation) => seat(worm, roller, deviation).fault)
    .find(Boolean);
  return fault && message(`worm.roller.${fault}`, { roller: figure(roller) });
}

/**
 * The standard's roller if it serves, else the next larger that does, else the next smaller. It must still seat
 * a tenth of the tolerance beyond each limit, or a bad thread would read as if it were on the limit.
 */
export function servingRoller(worm: Worm, deviations?: ThicknessDeviations): Decimal | undefined {
  const least = leastRoller(worm);
  const beyond = ({ upper, lower }: ThicknessDeviations): Decimal[] => {
    const step = upper.minus(lower).div(10);
    return [upper.plus(step), lower.minus(step)];
  };
  const reach = deviations ? beyond(deviations) : [];
  const smallest = least.div(2);
  const largest = least.times(2);
  const near = STANDARD_ROLLERS.filter((roller) => roller.gte(smallest) && roller.lte(largest));
  const larger = near.filter((roller) => roller.gte(least));
  const smaller = near.filter((roller) => roller.lt(least)).reverse();
  return [...larger, ...smaller].find((roller) => !rollerFault(worm, roller, reach));
}
