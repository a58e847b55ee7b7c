import { MAX_SUBGROUP_SIZE, rangeConstants } from '../control-charts';
import { mean, range } from '../moments';
import type { Layout, Variances } from './anova';

/** As AIAG's form prints them, from a size of 2. Larger sizes come from d2 and d3, as these do. */
const K1 = [0.8862, 0.5908];
const K2_K3 = [0.7071, 0.5231, 0.4467, 0.403, 0.3742, 0.3534, 0.3375, 0.3249, 0.3146];

function sigmaFromOneRange(means: number[]): number {
  const { d2, d3 } = rangeConstants(means.length);
  return range(means) * (K2_K3[means.length - 2] ?? 1 / Math.hypot(d2, d3));
}

/** Undefined beyond the constants. */
export function averageAndRange({ trials, cells, partMeans, operatorMeans }: Layout): Variances | undefined {
  if (Math.max(trials, partMeans.length, operatorMeans.length) > MAX_SUBGROUP_SIZE) return undefined;
  const repeatability = (mean(cells.map(range)) * (K1[trials - 2] ?? 1 / rangeConstants(trials).d2)) ** 2;
  return {
    repeatability,
    operator: Math.max(
      0,
      sigmaFromOneRange(operatorMeans) ** 2 - repeatability / (partMeans.length * trials),
    ),
    parts: sigmaFromOneRange(partMeans) ** 2,
  };
}
