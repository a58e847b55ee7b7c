import { dec, InputError, type Message, message } from '@gearcheck/tolerance/core';
import { tCdf, tQuantile } from '../distributions';
import { mean, standardDeviation } from '../moments';
import { allEqual } from './design';
import { rounded, Scale, significant, type StudyLimits } from './figures';
import { CG_TOLERANCE_PERCENT, judgeType1, type StudyFinding } from './fitness';

export interface Type1Readings {
  reference: string;
  values: string[];
}

export interface Type1Analysis extends Type1Readings {
  mean: string;
  spread: string;
  bias: string;
  cg: string;
  cgk: string;
  t: string;
  p: string;
  biasSignificant: boolean;
  biasInterval: { lower: string; upper: string };
  runChart: StudyLimits;
  remarks: Message[];
}

const LEAST_READINGS = 10;
const USUAL_READINGS = 25;
const SIGNIFICANCE = 0.05;

/** One master, measured again and again. Throws an `InputError` for readings that can give no verdict. */
export function type1Study(
  { reference, values }: Type1Readings,
  tolerance: string,
  settings: Pick<StudyFinding, 'tolerancePercent' | 'sigmas'> = {},
): Type1Analysis {
  const count = values.length;
  if (count < LEAST_READINGS)
    throw new InputError('study.fewReadings', { count, least: LEAST_READINGS }, { field: 'values' });
  if (allEqual(values)) throw new InputError('study.constant', {}, { field: 'values' });

  const scale = new Scale(values);
  const offsets = values.map(scale.offset);
  const exactBias = values.reduce((total, value) => total.plus(value).minus(reference), dec(0)).div(count);
  const s = standardDeviation(offsets);
  const spread = significant(s);
  const bias = significant(exactBias);
  const t = (exactBias.toNumber() * Math.sqrt(count)) / s;
  const p = 2 * tCdf(-Math.abs(t), count - 1);
  const biasSignificant = p < SIGNIFICANCE;
  const margin = (tQuantile(1 - SIGNIFICANCE / 2, count - 1) * s) / Math.sqrt(count);
  const { cg, cgk } = judgeType1({ ...settings, spread, bias }, tolerance);
  const reach = dec(tolerance)
    .times(settings.tolerancePercent ?? CG_TOLERANCE_PERCENT)
    .div(200);
  return {
    reference,
    values,
    spread,
    bias,
    cg,
    cgk,
    biasSignificant,
    mean: scale.size(mean(offsets)),
    biasInterval: { lower: significant(exactBias.minus(margin)), upper: significant(exactBias.plus(margin)) },
    t: rounded(t, 3),
    p: rounded(p, 3),
    runChart: {
      centre: reference,
      lower: dec(reference).minus(reach).toFixed(),
      upper: reach.plus(reference).toFixed(),
    },
    remarks: [
      ...(biasSignificant ? [message('study.biased')] : []),
      ...(count < USUAL_READINGS ? [message('study.small', { count, usual: USUAL_READINGS })] : []),
    ],
  };
}
