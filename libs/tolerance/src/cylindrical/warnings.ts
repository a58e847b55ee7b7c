import { figure, type Message, message } from '../core';
import { rounded } from '../gearing/parameter-rows';
import { type Gear, thicknessOn } from './geometry';

/** In modules. A thinner tip chips, and hardens right through. */
const THIN_TIP = 0.25;

function tipWarnings(gear: Gear): Message[] {
  const thickness = thicknessOn(gear, gear.da.toNumber());
  if (thickness <= 0) return [message('cylindrical.pointedTip', { tip: rounded(gear.da) })];
  if (thickness >= THIN_TIP * gear.m.toNumber()) return [];
  return [message('cylindrical.thinTip', { thickness: thickness.toFixed(2) })];
}

export function gearWarnings(gear: Gear): Message[] {
  const { spec, da, db, dFf } = gear;
  const ring = [gear, spec.mate].find((one) => one?.internal);
  const ringShift = ring?.x;
  const signUnknown = ringShift && !ringShift.isZero() && !spec.reader.has('shiftSign');
  return [
    ...(signUnknown ? [message('cylindrical.whichShiftSign', { x: figure(ringShift) })] : []),
    ...(gear.undercut ? [message('cylindrical.undercut', { form: dFf.toFixed(2) })] : []),
    ...tipWarnings(gear),
    ...(da.lt(db) ? [message('cylindrical.tipInsideBase', { tip: rounded(da), base: rounded(db) })] : []),
  ];
}
