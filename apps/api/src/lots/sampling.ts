import type { NewLot } from '@gearcheck/contracts';
import { singleSamplingPlan, zeroAcceptancePlan } from '@gearcheck/quality';
import { plannedChecks } from '@gearcheck/standing';
import { InputError, parseNumber } from '@gearcheck/tolerance';
import type { LotRow } from '../ledger/locked-lot';

type Sampling = NonNullable<NewLot['sampling']>;
export type SamplingColumns = Pick<
  LotRow,
  'sampling' | 'aql' | 'sampleCount' | 'sampleSize' | 'acceptNumber' | 'every' | 'tightened'
>;

export function samplingColumns(quantity: number, asked: Sampling = { mode: 'full' }): SamplingColumns {
  const plain = {
    sampling: asked.mode,
    aql: null,
    sampleCount: null,
    every: null,
    tightened: false,
    acceptNumber: 0,
  };
  switch (asked.mode) {
    case 'full':
      return { ...plain, sampleSize: quantity };
    case 'interval':
      return { ...plain, every: asked.every, sampleSize: plannedChecks(quantity, asked.every) };
    case 'zero': {
      const aql = parseNumber(asked.aql);
      return { ...plain, aql, ...zeroAcceptancePlan(quantity, aql) };
    }
    case 'aql': {
      const aql = parseNumber(asked.aql);
      const tightened = asked.severity === 'tightened';
      return { ...plain, aql, tightened, ...singleSamplingPlan(quantity, aql, asked.severity) };
    }
    case 'count': {
      const { count, acceptNumber = 0 } = asked;
      const sampleSize = Math.min(count, quantity);
      if (acceptNumber >= sampleSize)
        throw new InputError('lot.acceptsAll', {}, { field: 'sampling.acceptNumber' });
      return { ...plain, sampleCount: count, sampleSize, acceptNumber };
    }
  }
}

/** What was asked for, from which the sample of another quantity is worked out. */
export function askedSampling(columns: SamplingColumns): Sampling {
  const { sampling, aql, sampleCount, acceptNumber, every, tightened } = columns;
  if (every !== null) return { mode: 'interval', every };
  if (aql !== null)
    return sampling === 'zero'
      ? { mode: 'zero', aql }
      : { mode: 'aql', aql, severity: tightened ? 'tightened' : 'normal' };
  return sampleCount === null ? { mode: 'full' } : { mode: 'count', count: sampleCount, acceptNumber };
}

/** For the audit trail, in symbols that need no language. T marks a tightened plan. */
export function samplingText(columns: SamplingColumns): string {
  const { sampling, aql, sampleCount, sampleSize, acceptNumber, every, tightened } = columns;
  if (sampling === 'full') return '100 %';
  if (every !== null) return `1, ${every}, ${2 * every}, …`;
  const table = sampling === 'zero' ? `c = 0 (${aql}), ` : `AQL ${aql}${tightened ? ' (T)' : ''}, `;
  return `${aql === null ? '' : table}n = ${sampleCount ?? sampleSize}, Ac = ${acceptNumber}`;
}
