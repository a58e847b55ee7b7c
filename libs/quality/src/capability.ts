import { mean, standardDeviation } from './moments';

/** Below the first count there are no indices, and below the second they are preliminary. */
export const LEAST_VALUES = { forIndices: 10, forConfidence: 50 } as const;

export const SUFFICIENCIES = ['tooFew', 'noSpread', 'preliminary', 'enough'] as const;
export type Sufficiency = (typeof SUFFICIENCIES)[number];

export interface SpecificationLimits {
  lower: number | null;
  upper: number | null;
}

export interface Capability {
  mean: number | null;
  sigmaOverall: number | null;
  cp: number | null;
  cpk: number | null;
  pp: number | null;
  ppk: number | null;
  sufficiency: Sufficiency;
}

/** One limit gives only the index of its own side: no other limit is invented. */
export function indices(
  centre: number,
  sigma: number,
  { lower, upper }: SpecificationLimits,
): { potential: number | null; actual: number | null } {
  const margins = [...(lower === null ? [] : [centre - lower]), ...(upper === null ? [] : [upper - centre])];
  if (!(sigma > 0) || margins.length === 0) return { potential: null, actual: null };
  return {
    potential: lower === null || upper === null ? null : (upper - lower) / (6 * sigma),
    actual: Math.min(...margins) / (3 * sigma),
  };
}

function sufficiencyOf(count: number, sigmaWithin: number | undefined): Sufficiency {
  if (count < LEAST_VALUES.forIndices || sigmaWithin === undefined) return 'tooFew';
  if (sigmaWithin === 0) return 'noSpread';
  return count < LEAST_VALUES.forConfidence ? 'preliminary' : 'enough';
}

/** Cp and Cpk from the sigma within subgroups, Pp and Ppk from the sample standard deviation. */
export function capability(
  values: number[],
  sigmaWithin: number | undefined,
  limits: SpecificationLimits,
): Capability {
  const sufficiency = sufficiencyOf(values.length, sigmaWithin);
  const centre = values.length > 0 ? mean(values) : null;
  const sigmaOverall = values.length > 1 ? standardDeviation(values) : null;
  const indicesFor = (sigma?: number | null): ReturnType<typeof indices> =>
    indices(centre ?? 0, sufficiency === 'tooFew' ? 0 : (sigma ?? 0), limits);
  const within = indicesFor(sigmaWithin);
  const overall = indicesFor(sigmaOverall);
  return {
    mean: centre,
    sigmaOverall,
    cp: within.potential,
    cpk: within.actual,
    pp: overall.potential,
    ppk: overall.actual,
    sufficiency,
  };
}
