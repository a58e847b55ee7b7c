import type { GaugeCalibration, Inspection } from '@gearcheck/contracts';
import { formatDay } from '@gearcheck/messages';
import { coveringCalibration } from '@gearcheck/standing';
import type { Content } from 'pdfmake/interfaces';
import { inForce, presentGauge, WHOLE_GAUGE } from '../gauges/present-gauge';
import type { Database } from '../platform/database/database.service';
import { plantDay } from '../platform/plant-time';
import type { Paper } from './paper';
import { INK } from './text';

/** The days on which a gauge measured under one calibration, or under none. */
export interface GaugeUse {
  number: string;
  name: string;
  calibration: Pick<GaugeCalibration, 'calibratedOn' | 'due' | 'certificate'> | null;
  days: string[];
}

export async function gaugeUses(
  database: Database,
  records: Inspection[],
  zone: string,
): Promise<GaugeUse[]> {
  const times = new Map<string, Set<string>>();
  for (const { gauge, measuredAt } of records.flatMap(({ results }) => results.flatMap((r) => r.readings)))
    if (gauge) times.set(gauge.id, (times.get(gauge.id) ?? new Set<string>()).add(measuredAt));
  const rows = await database.prisma.gauge.findMany({
    where: { id: { in: [...times.keys()] } },
    include: WHOLE_GAUGE,
    orderBy: [{ sortKey: 'asc' }, { id: 'asc' }],
  });
  return rows.flatMap((row) => {
    const days = [
      ...new Set([...(times.get(row.id) ?? [])].map((at) => plantDay(new Date(at), zone))),
    ].sort();
    const calibrations = inForce(presentGauge(row, days[0] ?? ''));
    const covering = days.map((day) => coveringCalibration(calibrations, day));
    return [...new Set(covering)].map((found) => ({
      number: row.number,
      name: row.name,
      calibration: found
        ? { calibratedOn: found.calibratedOn, due: found.due, certificate: found.certificate }
        : null,
      days: days.filter((_, index) => covering[index] === found),
    }));
  });
}

export function gaugeTable(paper: Paper, uses: GaugeUse[]): Content[] {
  const { t } = paper;
  if (uses.length === 0) return [paper.note(t('noGauges'))];
  const day = (value: string | null): string => (value ? formatDay(value, paper.language) : '—');
  return paper.register(
    t('gaugesUsed'),
    [
      [t('gauge'), '*'],
      [t('usedOn'), 116],
      [t('calibratedOn'), 62],
      [t('calibrationDue'), 62],
      [t('calibrationCertificate'), 84],
    ],
    uses.map(({ number, name, calibration, days }) => [
      `${number} ${name}`,
      [...new Set([days[0], days.at(-1)])].map((end) => day(end ?? null)).join(' – '),
      ...(calibration
        ? [day(calibration.calibratedOn), day(calibration.due), calibration.certificate || '—']
        : [{ text: t('notCalibrated'), bold: true, color: INK.fail, colSpan: 3 }, '', '']),
    ]),
  );
}
