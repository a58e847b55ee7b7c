import { type CapabilityOverview, type ProcessSummary, type Statistics } from '@gearcheck/contracts';
import { describeLimits, describeSetup, type Translate, translator } from '@gearcheck/messages';
import { capabilityPaperMessages } from '@gearcheck/messages/screens/capability-paper';
import { LEAST_VALUES, RATED_FROM, type Rating } from '@gearcheck/quality';
import type { Characteristic } from '@gearcheck/tolerance';
import type { Content, TableCell } from 'pdfmake/interfaces';
import { capabilityCharts, rounder } from './capability-charts';
import { titleOf } from './characteristic-cells';
import type { Printable } from './page-frame';
import type { Fact, Paper } from './paper';
import { PLOT_INK } from './plot';
import { INK, small } from './text';

type Words = Translate<typeof capabilityPaperMessages>;

const GOOD = '#1d6b34';
const RATING_INK: Record<Rating, string> = {
  incapable: INK.fail,
  marginal: PLOT_INK.control,
  capable: GOOD,
  excellent: GOOD,
};

const index = (paper: Paper, value: string | null | undefined): string =>
  value ? paper.decimal(Number(value).toFixed(2)) : '—';

const ratingScale = (paper: Paper, t: Words): Content =>
  paper.note(
    t(
      'scale',
      Object.fromEntries(
        Object.entries(RATED_FROM).map(([word, from]) => [word, index(paper, String(from))]),
      ),
    ),
  );

const whyUnrated = (sufficiency: ProcessSummary['sufficiency']): 'tooFew' | 'noSpread' | 'noLimit' =>
  sufficiency === 'tooFew' || sufficiency === 'noSpread' ? sufficiency : 'noLimit';

/** The columns that rank characteristics, machines, operators and lots alike. */
const summaryColumns = (t: Words): [string, number][] => [
  ['n', 28],
  ['Cpk', 30],
  ['Ppk', 30],
  [t('rating'), 118],
];

function summaryCells(
  paper: Paper,
  t: Words,
  { n, cpk, assessment, sufficiency }: ProcessSummary,
): TableCell[] {
  const percentile = assessment?.method === 'percentile';
  const rating: Content = assessment
    ? [
        { text: paper.term(`rating.${assessment.rating}`), bold: true, color: RATING_INK[assessment.rating] },
        ...small([percentile && t('byPercentiles'), sufficiency === 'preliminary' && t('short.preliminary')]),
      ]
    : small([t(`short.${whyUnrated(sufficiency)}`)]);
  return [
    String(n),
    index(paper, assessment && !percentile ? cpk : null),
    index(paper, assessment?.ppk),
    rating,
  ];
}

function verdictLines(paper: Paper, t: Words, statistics: Statistics): Content[] {
  const { assessment, sufficiency, n, meanChart, rangeChart } = statistics;
  if (!assessment) {
    const reason = whyUnrated(sufficiency);
    return [paper.lead(t('noVerdict')), paper.paragraph(t(reason, { n, least: LEAST_VALUES.forIndices }))];
  }
  const { rating, ppk, shape, distribution, poorFit } = assessment;
  const unstable = [...meanChart.points, ...rangeChart.points].some(({ rules }) => rules.length > 0);
  const remarks = [
    t(`method.${shape}`, { distribution: paper.term(`distribution.${distribution}`) }),
    sufficiency === 'preliminary' && t('preliminary', { n, least: LEAST_VALUES.forConfidence }),
    poorFit && t('poorFit'),
    unstable && t('unstable'),
  ];
  return [
    {
      ...paper.lead(`${paper.term(`rating.${rating}`)}: Ppk ${index(paper, ppk)}`),
      color: RATING_INK[rating],
      margin: [0, 0, 0, 3],
    },
    paper.paragraph(remarks.filter(Boolean).join(' ')),
  ];
}

function indexTable(paper: Paper, t: Words, statistics: Statistics): Content {
  const { assessment } = statistics;
  if (!assessment) return [];
  const cell = (name: 'cp' | 'cpk' | 'pp' | 'ppk'): string => {
    const interval = statistics[`${name}Interval`];
    return interval
      ? `${index(paper, statistics[name])} (${index(paper, interval.lower)} … ${index(paper, interval.upper)})`
      : '—';
  };
  const percentile = assessment.method === 'percentile';
  return paper.table(
    [
      [t('method'), '*'],
      ['Cp', 84],
      ['Cpk', 84],
      ['Pp', 84],
      ['Ppk', 84],
    ],
    [
      ...(percentile
        ? [[t('percentileRow'), '—', '—', index(paper, assessment.pp), index(paper, assessment.ppk)]]
        : []),
      [t(percentile ? 'comparisonRow' : 'normalRow'), cell('cp'), cell('cpk'), cell('pp'), cell('ppk')],
    ],
  );
}

function seriesFacts(paper: Paper, t: Words, item: Characteristic, statistics: Statistics): Fact[] {
  const { values, mean, sigmaWithin, sigmaOverall, normality, assessment, variants, variant } = statistics;
  const rounded = rounder(paper, statistics);
  const first = values[0];
  const last = values.at(-1);
  const setup = variants.find((each) => each.variant === variant)?.setup ?? item.setup;
  const p =
    Number(normality?.p) < 0.001
      ? `< ${paper.decimal('0.001')}`
      : `= ${paper.decimal(Number(normality?.p).toFixed(3))}`;
  const percentiles = assessment?.method === 'percentile' ? assessment.percentiles : undefined;
  return [
    [paper.t('characteristic'), titleOf(paper, item)],
    [paper.t('limits'), describeLimits({ ...statistics, unit: item.unit }, paper.language)],
    [t('position'), item.positions > 1 ? String(statistics.position) : null],
    [t('setUp'), describeSetup(setup, paper.language)],
    [
      t('measured'),
      first && last && `${paper.dateTime(first.measuredAt)} – ${paper.dateTime(last.measuredAt)}`,
    ],
    [paper.t('pieces'), t(statistics.truncated ? 'latest' : 'count', { n: statistics.n })],
    [t('subgroup'), t(`subgroups.${statistics.subgroups}`, { size: statistics.subgroupSize })],
    [t('mean'), mean && rounded(mean)],
    [t('sigmaWithin'), sigmaWithin && rounded(sigmaWithin)],
    [t('sigmaOverall'), sigmaOverall && rounded(sigmaOverall)],
    [t('normality'), normality && `A² = ${index(paper, normality.statistic)}; p ${p}`],
    [
      t('percentiles'),
      percentiles && [percentiles.lower, percentiles.median, percentiles.upper].map(rounded).join('; '),
    ],
  ];
}

export interface CapabilityReport {
  /** The part, and the filters that chose its pieces. */
  scope: Fact[];
  item: Characteristic;
  statistics: Statistics;
  splitBy?: 'machine' | 'operator' | 'lot';
}

export function capabilityReport(
  paper: Paper,
  { scope, item, statistics, splitBy }: CapabilityReport,
): Printable {
  const t = translator(capabilityPaperMessages, paper.language);
  const { baseline, groups } = statistics;
  const fixed = baseline && paper.signed({ author: baseline.fixedBy, at: baseline.fixedAt });
  return paper.document(t('title'), [
    ...verdictLines(paper, t, statistics),
    paper.facts([...scope, ...seriesFacts(paper, t, item, statistics), [t('fixedLimits'), fixed]]),
    { stack: [indexTable(paper, t, statistics)], margin: [0, 6, 0, 0] },
    ...capabilityCharts(paper, statistics),
    ...(splitBy
      ? paper.register(
          paper.t(`by.${splitBy}`),
          [[paper.t(splitBy), '*'], ...summaryColumns(t)],
          groups.map((group) => [group.label || paper.t('notGiven'), ...summaryCells(paper, t, group)]),
        )
      : []),
    paper.signedOff([ratingScale(paper, t), paper.note(t('seriesRule'))], [paper.head()]),
  ]);
}

export function capabilityRanking(paper: Paper, scope: Fact[], overview: CapabilityOverview): Printable {
  const t = translator(capabilityPaperMessages, paper.language);
  const rows = overview.characteristics.map((row): TableCell[] => [
    [
      titleOf(paper, row),
      ...small([row.position > 1 && `${t('position')} ${row.position}`, row.variant && t('otherSetUp')]),
    ],
    describeLimits(row, paper.language),
    String(row.outside),
    ...summaryCells(paper, t, row),
  ]);
  return paper.document(t('overviewTitle'), [
    paper.facts([
      ...scope,
      [paper.t('pieces'), t(overview.truncated ? 'latest' : 'count', { n: overview.pieces })],
    ]),
    ...paper.register(
      t('leastFirst'),
      [[paper.t('characteristic'), '*'], [paper.t('limits'), 84], [t('outside'), 40], ...summaryColumns(t)],
      rows,
    ),
    paper.signedOff([ratingScale(paper, t), paper.note(t('worstSeries'))], [paper.head()]),
  ]);
}
