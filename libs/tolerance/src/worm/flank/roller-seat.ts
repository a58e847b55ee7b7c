import { findZero } from '../../gearing/solve';
import type { Flank, Thread } from './thread';

/** How a roller that is free to follow the space lies in it. */
export interface RollerSeat {
  sizeOverRollers: number;
  /** Why it cannot be measured over. With "offFlank" the size is NaN. */
  fault?: 'offFlank' | 'onRoot' | 'belowTip';
}

/**
 * The roller's axis crosses the middle of the space at the one point that lies half a diameter from the flank,
 * along the flank's normal. `chordDeviation` thickens the thread, by moving its flanks along the axis.
 */
export function seatRoller(thread: Thread, flank: Flank, diameter: number, chordDeviation = 0): RollerSeat {
  const { axialPitch, screw, leadAngle, workingRadius, rootRadius, tipRadius } = thread;
  const halfPitch = (axialPitch - chordDeviation / Math.cos(leadAngle)) / 2;
  const centre = (contactRadius: number): { radius: number; offMiddle: number } => {
    const { halfThickness, slope } = flank.at(contactRadius);
    const lead = screw / contactRadius;
    const reach = diameter / 2 / Math.hypot(1, slope, lead);
    const x = contactRadius + reach * slope;
    const y = reach * lead;
    return {
      radius: Math.hypot(x, y),
      offMiddle: halfPitch - halfThickness - reach - screw * Math.atan2(y, x),
    };
  };
  const lowest = Math.max(workingRadius, flank.leastRadius);
  const { radius } = centre(findZero((contact) => centre(contact).offMiddle, lowest, tipRadius));
  const sizeOverRollers = 2 * radius + diameter;
  if (Number.isNaN(radius)) return { sizeOverRollers, fault: 'offFlank' };
  if (radius - diameter / 2 <= rootRadius) return { sizeOverRollers, fault: 'onRoot' };
  return sizeOverRollers > 2 * tipRadius ? { sizeOverRollers } : { sizeOverRollers, fault: 'belowTip' };
}
