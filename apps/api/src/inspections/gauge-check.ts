import { gaugeFault, type GaugeHistory, type Reading } from '@gearcheck/standing';
import { InputError } from '@gearcheck/tolerance';
import type { StoredPiece, StoredRecord } from '../ledger/stored';
import type { Queryable } from '../platform/database/database.service';
import { plantDay } from '../platform/plant-time';
import { isDoubtfulTime } from './doubtful-time';
import type { Submission } from './submission';

interface GaugeRow extends Omit<GaugeHistory, 'retiredAt'> {
  id: string;
  retiredAt: Date | null;
  timeZone: string;
}

const useOf = ({ key, gaugeId, measuredAt }: Reading): string => `${key} ${gaugeId} ${measuredAt}`;

function faultAt(gauge: GaugeRow, time: string): InputError | undefined {
  const history = { ...gauge, retiredAt: gauge.retiredAt?.toISOString() ?? null };
  return gaugeFault(history, time, plantDay(new Date(time), gauge.timeZone));
}

/** Checks each reading's gauge against the day of measuring, and loads a gauge only once. */
export class GaugeCheck {
  private readonly gauges = new Map<string, GaugeRow>();

  constructor(private readonly client: Queryable) {}

  /** What the record repeats from the one it supersedes was checked then, and must stay correctable. */
  async check({ gauges = {} }: Submission, piece: StoredPiece, record: StoredRecord): Promise<void> {
    const checked = piece.records.find(({ id }) => id === record.supersedesId)?.readings.map(useOf) ?? [];
    const fresh = record.readings.filter((item) => item.gaugeId && !checked.includes(useOf(item)));
    await this.load([...Object.values(gauges), ...fresh.flatMap(({ gaugeId }) => gaugeId ?? [])]);
    for (const [field, id] of Object.entries(gauges)) {
      if (!this.gauges.has(id)) throw new InputError('gauge.unknown', {}, { field });
    }
    for (const { key, gaugeId, measuredAt } of fresh) {
      const gauge = this.gauges.get(gaugeId ?? '');
      if (!gauge) continue;
      const fault = faultAt(gauge, measuredAt);
      if (!fault) continue;
      // A reset clock says nothing of the day, so the gauge may be good for the day of arrival instead.
      const goodOnArrival = !faultAt(gauge, record.recordedAt);
      if (goodOnArrival && (await isDoubtfulTime(this.client, measuredAt, record.recordedAt))) continue;
      throw new InputError(fault.code, fault.params, { field: key });
    }
  }

  private async load(wanted: string[]): Promise<void> {
    const ids = wanted.filter((id) => !this.gauges.has(id));
    if (ids.length === 0) return;
    const { rows } = await this.client.query<GaugeRow>({
      name: 'find-gauges',
      text: `SELECT g.id, g.number, g.retired_at AS "retiredAt", s.time_zone AS "timeZone",
          ARRAY(SELECT json_build_object('calibratedOn', calibrated_on, 'due', due) FROM calibrations
            WHERE gauge_id = g.id AND voided_at IS NULL) AS calibrations
        FROM gauges g, settings s WHERE g.id = ANY ($1::uuid[])`,
      values: [ids],
    });
    for (const row of rows) this.gauges.set(row.id, row);
  }
}
