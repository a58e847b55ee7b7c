import type { Gauge, GaugeCalibration, GaugeStudyFinding, Signature } from '@gearcheck/contracts';
import { judgeStudy, standingStudies } from '@gearcheck/quality/gauge-fitness';
import { isCalibrated } from '@gearcheck/standing';
import { PERSON } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';

export const WHOLE_GAUGE = {
  calibrations: { include: { author: PERSON, voidedBy: PERSON }, orderBy: [{ due: 'desc' }, { id: 'desc' }] },
  studies: {
    where: { voidedAt: null },
    omit: { measured: true },
    orderBy: [{ recordedAt: 'desc' }, { id: 'desc' }],
  },
} satisfies Prisma.GaugeInclude;

type GaugeRow = Prisma.GaugeGetPayload<{ include: typeof WHOLE_GAUGE }>;

const dayOf = (date: Date): string => date.toISOString().slice(0, 10);

/** Of a calibration or a study. */
export function presentVoiding({
  voidedBy,
  voidedAt,
  voidReason,
}: Pick<GaugeRow['calibrations'][number], 'voidedBy' | 'voidedAt' | 'voidReason'>): Signature | null {
  return voidedBy && voidedAt && { author: voidedBy, at: voidedAt.toISOString(), reason: voidReason ?? '' };
}

function presentCalibration(row: GaugeRow['calibrations'][number]): GaugeCalibration {
  const { id, certificate, author } = row;
  return {
    id,
    calibratedOn: row.calibratedOn && dayOf(row.calibratedOn),
    due: dayOf(row.due),
    certificate,
    author,
    recordedAt: row.recordedAt.toISOString(),
    voided: presentVoiding(row),
  };
}

export function presentFinding(row: GaugeRow['studies'][number]): GaugeStudyFinding {
  const { id, unit, tolerance, spread, bias, tolerancePercent, sigmas } = row;
  const kind = row.kind as GaugeStudyFinding['kind'];
  const finding = { id, kind, unit, tolerance, spread, bias, tolerancePercent, sigmas };
  return {
    ...finding,
    recordedAt: row.recordedAt.toISOString(),
    verdict: judgeStudy(finding, tolerance).verdict,
  };
}

export const inForce = ({ calibrations }: Pick<Gauge, 'calibrations'>): GaugeCalibration[] =>
  calibrations.filter(({ voided }) => !voided);

export function presentGauge({ numberKey, twin, ...row }: GaugeRow, today: string): Gauge {
  const calibrations = row.calibrations.map(presentCalibration);
  const retiredAt = row.retiredAt?.toISOString() ?? null;
  const history = { number: row.number, retiredAt, calibrations: inForce({ calibrations }) };
  return {
    ...row,
    rangeFrom: row.rangeFrom?.toFixed() ?? null,
    rangeTo: row.rangeTo?.toFixed() ?? null,
    resolution: row.resolution?.toFixed() ?? null,
    uncertainty: row.uncertainty?.toFixed() ?? null,
    calibrationDue: history.calibrations[0]?.due ?? today,
    overdue: !isCalibrated(history, today),
    retired: retiredAt !== null,
    retiredAt,
    calibrations,
    studies: standingStudies(row.studies).map(presentFinding),
  };
}
