import type { Gauge } from '@gearcheck/contracts';
import { gaugeFault } from '@gearcheck/standing';
import type { InputError } from '@gearcheck/tolerance/core';
import { useMemo } from 'react';
import { type EntryRow, hasNewReadings } from '../../shared/readings/entry-row';
import { serverNow } from '../../shared/server-clock';
import { usePlantDay } from '../../shared/session';
import { useRegister } from '../../shared/use-register';

/** A gauge, and why it may not be used, if so. */
export type JudgedGauge = Gauge & { fault: InputError | undefined };

/** The register, judged for readings taken at `measuredAt`, or now. It may be one that the device kept from an earlier day. */
export function useGauges({
  measuredAt,
  refetchMs,
}: {
  measuredAt?: string;
  refetchMs?: number;
}): JudgedGauge[] {
  const dayOf = usePlantDay();
  const register = useRegister(refetchMs);
  const day = dayOf(measuredAt ?? serverNow());
  return useMemo(
    () =>
      (register ?? []).map((gauge) => {
        const calibrations = gauge.calibrations.filter(({ voided }) => !voided);
        // Whatever is measured from here on comes after a retirement that the register shows.
        return {
          ...gauge,
          fault: gaugeFault({ ...gauge, calibrations }, measuredAt ?? gauge.retiredAt ?? '', day),
        };
      }),
    [register, measuredAt, day],
  );
}

/** Why a gauge that these readings name may not be used. */
export const faultOfGauges = (gauges: JudgedGauge[], rows: EntryRow[]): InputError | undefined =>
  gauges.find(({ id, fault }) => fault && rows.some((row) => row.bench.gaugeId === id && hasNewReadings(row)))
    ?.fault;
