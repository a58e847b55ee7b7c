import { attribute, type Characteristic, type Message, message } from '../core';
import { fieldName } from './designation';
import type { Spline, SplineMember } from './specification';
import type { Gauge, Method } from './standard';
import { NO_GO_POSITIONS } from './thickness-checks';

const GO: Gauge = { key: 'goGauge', kind: 'composite' };
const SECTOR_NO_GO: Gauge = { key: 'noGoGauge', kind: 'sector' };

const GAUGES: Record<Method, Gauge[]> = {
  rollers: [],
  'gauge-and-rollers': [GO],
  gauges: [GO, SECTOR_NO_GO],
  'gauges-a': [GO, SECTOR_NO_GO, { key: 'compositeNoGoGauge', kind: 'composite' }],
  'gauges-b': [GO, { key: 'noGoGauge', kind: 'composite' }],
};

export const gaugeChecks = (
  { standard, method }: Spline,
  { flank, flankBasis }: SplineMember,
): Characteristic[] =>
  GAUGES[method].map((gauge) =>
    attribute({
      key: gauge.key,
      positions: gauge.kind === 'sector' ? NO_GO_POSITIONS : 1,
      ...flankBasis,
      ...(standard.clauses?.gauge(method, gauge, flank) ?? {
        source: message(gauge === GO ? 'spline.source.plainGoGauge' : 'spline.source.plainNoGoGauge', {
          standard: standard.name,
          kind: gauge.kind,
          field: fieldName(flank),
        }),
      }),
    }),
  );

export const gaugeWarnings = ({ standard, method }: Spline, { flank }: SplineMember): Message[] =>
  (method !== 'rollers' && standard.clauses?.gaugeWarnings(flank)) || [];
