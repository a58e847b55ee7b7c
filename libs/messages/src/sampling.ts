import type { SamplingMode } from '@gearcheck/standing';
import { formatDecimal, type Language } from './language';
import { samplingMessages } from './screens/sampling';
import { describerFor } from './translate';

interface SamplingFigures {
  mode: SamplingMode;
  aql: string | null;
  every: number | null;
  severity: string | null;
  sampleSize: number;
  acceptNumber: number;
}

const describe = describerFor(samplingMessages);

/** A lot's sampling, in the same words on its page and on its papers. */
export function describeSampling(figures: SamplingFigures, language: Language): string {
  const { mode, aql, every, severity, sampleSize, acceptNumber } = figures;
  const params = {
    sample: { code: 'sample', params: { sampleSize, acceptNumber } },
    aql: aql ? formatDecimal(aql, language) : '',
    every: every ?? 1,
    severity: severity ?? '',
    sampleSize,
  };
  return describe({ code: `plan.${mode}`, params }, language);
}
