import { controlCharts } from '@gearcheck/quality';
import { message } from '@gearcheck/tolerance';
import type { Database } from '../platform/database/database.service';
import type { BaselineReading } from '../reports/fixed-limits';
import type { Verification } from './verify';

type Stored = Record<'size' | 'centre' | 'sigma', number> & { id: string; readings: BaselineReading[] };

const RELATIVE_ERROR = 1e-9;

/** Computes all fixed control limits again from the values that were kept with them. */
export async function verifyControlLimits({ pool }: Database): Promise<Verification> {
  const { rows } = await pool.query<Stored>(
    'SELECT id, subgroup_size AS size, centre::float8, sigma_within::float8 AS sigma, readings FROM control_limits ORDER BY id',
  );
  const differences = rows.flatMap(({ id, size, centre, sigma, readings }) => {
    const charts = controlCharts(
      readings.map(({ value }) => Number(value)),
      size,
      readings.map(({ lotId }) => lotId ?? ''),
    );
    return [
      { what: 'CL', stored: centre, computed: charts?.meanChart.centre ?? NaN },
      { what: 'σ', stored: sigma, computed: charts?.sigmaWithin ?? NaN },
    ]
      .filter(({ stored, computed }) => !(Math.abs(stored - computed) <= RELATIVE_ERROR * Math.abs(stored)))
      .map(({ what, stored, computed }) =>
        message('verify.finding', {
          subject: id,
          finding: message('verify.differs', { what, stored: String(stored), computed: String(computed) }),
        }),
      );
  });
  return { checked: rows.length, differences };
}
