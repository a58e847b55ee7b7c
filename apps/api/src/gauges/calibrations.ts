import type { Gauge, GaugeCalibration, GaugeRequest } from '@gearcheck/contracts';
import { InputError } from '@gearcheck/tolerance';
import type { Prisma } from '../platform/database/generated/client';
import { inForce } from './present-gauge';

type Entered = Pick<GaugeCalibration, 'calibratedOn' | 'due'> & { certificate?: string };

export function calibrationColumns(
  { calibratedOn, due, certificate }: Entered,
  authorId: string,
  today: string,
): Prisma.CalibrationUncheckedCreateWithoutGaugeInput {
  if (calibratedOn !== null && calibratedOn > today)
    throw new InputError('calibration.inFuture', {}, { field: 'calibratedOn' });
  if (calibratedOn !== null && calibratedOn > due)
    throw new InputError('calibration.reversed', {}, { field: 'due' });
  return { calibratedOn: calibratedOn && new Date(calibratedOn), due: new Date(due), certificate, authorId };
}

/**
 * What a gauge's new due date means for its history. A later one that is still to come is a new calibration, and
 * never covers the days when the gauge had lapsed. Any other corrects the calibrations that it contradicts.
 */
export function restatedCalibrations(
  gauge: Gauge,
  { calibrationDue: due, calibratedOn, certificate }: GaugeRequest,
  today: string,
): { added: Entered; voidedIds: string[] } | undefined {
  if (due === gauge.calibrationDue) return undefined;
  if (due > gauge.calibrationDue && (calibratedOn !== undefined || due >= today))
    return { added: { calibratedOn: calibratedOn ?? today, due, certificate }, voidedIds: [] };
  const wrong = inForce(gauge).filter((entry) => entry.due > due || entry.due === gauge.calibrationDue);
  const earliest = wrong.at(-1);
  const began = earliest?.calibratedOn ?? null;
  // The corrected calibration keeps its first day, unless that would come after its last.
  const keptStart = began !== null && began > due ? due : began;
  return {
    added: {
      calibratedOn: calibratedOn ?? keptStart,
      due,
      certificate: certificate ?? earliest?.certificate,
    },
    voidedIds: wrong.map(({ id }) => id),
  };
}
