import { message } from '../../core';
import { fieldName, type FlankField } from '../designation';
import type { Clauses, Method } from '../standard';

const GAUGE_CLAUSES: Record<Method, string> = {
  rollers: '',
  'gauge-and-rollers': '7.4',
  gauges: '7.1',
  'gauges-a': '7.2',
  'gauges-b': '7.3',
};

/** Clause 7.4: the coarsest grade of gauge that serves a grade of part. It names none for grade 5. */
function gaugeGrade({ grade }: FlankField): string | undefined {
  if (grade >= 8) return '4';
  return grade >= 6 ? '3' : undefined;
}

export const CLAUSES: Clauses = {
  size: (method, field, conversion) =>
    message(method === 'rollers' ? 'spline.source.size' : 'spline.source.total', { field, conversion }),
  gauge(method, { key, kind }, flank) {
    const grade = gaugeGrade(flank);
    return {
      source: message(key === 'goGauge' ? 'spline.source.goGauge' : 'spline.source.noGoGauge', {
        clause: GAUGE_CLAUSES[method],
        kind,
        field: fieldName(flank),
      }),
      setup: grade ? { [`${kind}Gauge`]: grade } : {},
    };
  },
  gaugeWarnings: (flank) => (gaugeGrade(flank) ? [] : [message('spline.noGaugeGrade')]),
};
