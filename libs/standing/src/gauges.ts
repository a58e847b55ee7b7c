import { InputError } from '@gearcheck/tolerance/core';

/** Plant-local days, both inclusive. A gauge registered with only its due date has no first day. */
export interface Calibration {
  calibratedOn: string | null;
  due: string;
}

export interface GaugeHistory {
  number: string;
  retiredAt: string | null;
  /** Without those that were voided. */
  calibrations: Calibration[];
}

const begunBy = <C extends Calibration>(calibrations: C[], day: string): C[] =>
  calibrations.filter(({ calibratedOn }) => calibratedOn === null || calibratedOn <= day);

/** The latest calibration that was in force on that day. */
export const coveringCalibration = <C extends Calibration>(calibrations: C[], day: string): C | undefined =>
  begunBy(calibrations, day)
    .filter(({ due }) => day <= due)
    .sort((a, b) => (a.calibratedOn ?? '').localeCompare(b.calibratedOn ?? ''))
    .at(-1);

export const isCalibrated = ({ calibrations }: GaugeHistory, day: string): boolean =>
  coveringCalibration(calibrations, day) !== undefined;

/** A gauge is judged at the time of measuring, so a reading is not refused for having waited in a queue. */
export function gaugeFault(gauge: GaugeHistory, measuredAt: string, day: string): InputError | undefined {
  const { number, retiredAt } = gauge;
  if (retiredAt !== null && measuredAt >= retiredAt) return new InputError('gauge.retired', { number });
  if (isCalibrated(gauge, day)) return undefined;
  const due = begunBy(gauge.calibrations, day)
    .map((calibration) => calibration.due)
    .sort()
    .at(-1);
  return due === undefined
    ? new InputError('gauge.notCalibrated', { number, day })
    : new InputError('gauge.overdue', { number, due });
}
