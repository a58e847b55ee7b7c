import { type Message, message } from '@gearcheck/tolerance/core';
import { MAX_SUBGROUP_SIZE, rangeConstants } from '../control-charts';
import { mean, range } from '../moments';
import { analyseVariance, type AnovaRow, type Layout, ROUNDING_NOISE, type Variances } from './anova';
import { averageAndRange } from './average-and-range';
import { crossedDesign, type Design, type StudyReading } from './design';
import { rounded, Scale, significant, type StudyLimits } from './figures';
import { judgeGrr, type StudyVerdict } from './fitness';

export interface VarianceComponent {
  source: 'grr' | 'repeatability' | 'reproducibility' | 'operator' | 'interaction' | 'parts' | 'total';
  variance: string;
  sigma: string;
  contribution: string;
  studyVariation: string;
  toleranceShare: string;
}

export interface GrrMethod {
  studyVariation: string;
  toleranceShare: string;
  ndc: number;
  verdict: StudyVerdict;
  components: VarianceComponent[];
}

export interface CrossedAnalysis {
  /** GRR by ANOVA. */
  spread: string;
  trials: number;
  parts: { name: string; mean: string }[];
  operators: { name: string; mean: string }[];
  cells: (Design['cells'][number] & { mean: string; range: string })[];
  anova: GrrMethod & { pooled: boolean; table: AnovaRow[] };
  range: GrrMethod | null;
  meanChart: StudyLimits | null;
  rangeChart: StudyLimits | null;
  remarks: Message[];
}

const LEAST_NDC = 5;
/** Of 10 parts, 3 operators and 2 trials, the smallest customary study. */
const USUAL_READINGS = 60;

const grrOf = ({ repeatability, operator, interaction = 0 }: Variances): number =>
  repeatability + operator + interaction;

function method(variances: Variances, tolerance: string): GrrMethod {
  const { repeatability, operator, interaction, parts } = variances;
  const grr = grrOf(variances);
  const total = grr + parts;
  const component = (source: VarianceComponent['source'], variance: number): VarianceComponent => {
    const sigma = significant(Math.sqrt(variance));
    return {
      source,
      variance: significant(variance),
      sigma,
      contribution: rounded((100 * variance) / total, 2),
      studyVariation: rounded(100 * Math.sqrt(variance / total), 2),
      toleranceShare: judgeGrr(sigma, tolerance).toleranceShare,
    };
  };
  const gauge = component('grr', grr);
  return {
    studyVariation: gauge.studyVariation,
    toleranceShare: gauge.toleranceShare,
    ndc: Math.max(1, Math.floor(1.41 * Math.sqrt(parts / grr))),
    verdict: judgeGrr(gauge.sigma, tolerance).verdict,
    components: [
      gauge,
      component('repeatability', repeatability),
      component('reproducibility', operator + (interaction ?? 0)),
      ...(interaction === undefined
        ? []
        : [component('operator', operator), component('interaction', interaction)]),
      component('parts', parts),
      component('total', total),
    ],
  };
}

function charts({ trials, cells }: Layout, scale: Scale): Pick<CrossedAnalysis, 'meanChart' | 'rangeChart'> {
  if (trials > MAX_SUBGROUP_SIZE) return { meanChart: null, rangeChart: null };
  const { d2, d3 } = rangeConstants(trials);
  const around = (centre: number, reach: number, least: number, write: Scale['size']): StudyLimits => ({
    centre: write(centre),
    lower: write(Math.max(least, centre - reach)),
    upper: write(centre + reach),
  });
  const meanRange = mean(cells.map(range));
  return {
    meanChart: around(mean(cells.flat()), (3 * meanRange) / d2 / Math.sqrt(trials), -Infinity, scale.size),
    rangeChart: around(meanRange, (3 * meanRange * d3) / d2, 0, scale.distance),
  };
}

function remarksOn({ anova, range, cells, trials, rangeChart }: Omit<CrossedAnalysis, 'remarks'>): Message[] {
  const { ndc, studyVariation } = anova;
  const wide = cells.filter((cell) => rangeChart && Number(cell.range) > Number(rangeChart.upper));
  const [widest] = wide.sort((a, b) => Number(b.range) - Number(a.range));
  const count = cells.length * trials;
  return [
    widest &&
      message('study.wideRange', { part: widest.part, operator: widest.operator, count: wide.length }),
    cells.every((cell) => Number(cell.range) === 0) && message('study.sameRepeats'),
    ndc < LEAST_NDC && message('study.fewCategories', { ndc, least: LEAST_NDC, studyVariation }),
    !anova.pooled && message('study.interaction'),
    range &&
      range.verdict !== anova.verdict &&
      message('study.methodsDiffer', { share: range.toleranceShare }),
    count < USUAL_READINGS && message('study.small', { count, usual: USUAL_READINGS }),
  ].filter((remark) => typeof remark === 'object' && remark !== null);
}

/** A crossed gauge R&R by both methods. Throws an `InputError` for readings that can give no verdict. */
export function crossedStudy(readings: StudyReading[], tolerance: string): CrossedAnalysis {
  const { parts, operators, trials, cells } = crossedDesign(readings);
  const scale = new Scale(readings.map(({ value }) => value));
  const measured = cells.map((cell) => ({ ...cell, offsets: cell.values.map(scale.offset) }));
  const meanOf = (factor: 'part' | 'operator', name: string): number =>
    mean(measured.flatMap((cell) => (cell[factor] === name ? cell.offsets : [])));
  const layout = {
    trials,
    cells: measured.map(({ offsets }) => offsets),
    partMeans: parts.map((name) => meanOf('part', name)),
    operatorMeans: operators.map((name) => meanOf('operator', name)),
  };
  const { variances, pooled, table } = analyseVariance(layout);
  const byRanges = averageAndRange(layout);
  const rangesSeeError = byRanges && grrOf(byRanges) > (grrOf(variances) + variances.parts) * ROUNDING_NOISE;
  const analysis = {
    spread: significant(Math.sqrt(grrOf(variances))),
    trials,
    parts: parts.map((name) => ({ name, mean: scale.size(meanOf('part', name)) })),
    operators: operators.map((name) => ({ name, mean: scale.size(meanOf('operator', name)) })),
    cells: measured.map(({ offsets, ...cell }) => ({
      ...cell,
      mean: scale.size(mean(offsets)),
      range: scale.distance(range(offsets)),
    })),
    anova: { ...method(variances, tolerance), pooled, table },
    range: rangesSeeError ? method(byRanges, tolerance) : null,
    ...charts(layout, scale),
  };
  const whyNoRanges = byRanges
    ? message('study.rangesBlind')
    : message('study.beyondRanges', { most: MAX_SUBGROUP_SIZE });
  return { ...analysis, remarks: [...remarksOn(analysis), ...(analysis.range ? [] : [whyNoRanges])] };
}
