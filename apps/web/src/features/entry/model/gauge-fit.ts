import type { Gauge } from '@gearcheck/contracts';
import { failedStudies, toleranceWidth } from '@gearcheck/quality/gauge-fitness';
import { type Characteristic, convert, type Decimal } from '@gearcheck/tolerance/core';

export type GaugeDoubt = 'coarse' | 'uncertain' | 'outOfRange' | 'failedStudy';

const STEPS_IN_TOLERANCE = 10;
const UNCERTAINTIES_IN_TOLERANCE = 3;

/** Why a gauge may not suit a characteristic. A comparator, which reads deviations, need not span the size. */
export function gaugeDoubts(
  gauge: Gauge,
  characteristic: Characteristic,
  readsDeviation: boolean,
): GaugeDoubt[] {
  const figure = (value: string | null): Decimal | undefined =>
    value === null ? undefined : convert(value, gauge.unit, characteristic.unit);
  const tolerance = toleranceWidth(characteristic);
  const size = characteristic.upper ?? characteristic.lower;

  const doubts: GaugeDoubt[] = [];
  if (tolerance && figure(gauge.resolution)?.times(STEPS_IN_TOLERANCE).gt(tolerance)) doubts.push('coarse');
  if (tolerance && figure(gauge.uncertainty)?.times(UNCERTAINTIES_IN_TOLERANCE).gt(tolerance))
    doubts.push('uncertain');
  if (
    !readsDeviation &&
    size !== null &&
    (figure(gauge.rangeFrom)?.gt(size) || figure(gauge.rangeTo)?.lt(size))
  )
    doubts.push('outOfRange');
  if (failedStudies(gauge.studies, characteristic).length > 0) doubts.push('failedStudy');
  return doubts;
}
