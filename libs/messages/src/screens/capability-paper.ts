import type { Catalogue } from '../translate';
import { reportsScreenMessages as screen } from './reports';

/** The printed capability report, and the ranking of a part's characteristics. */
export const capabilityPaperMessages = {
  title: { en: 'Process capability report', ru: 'Отчёт о возможностях процесса' },
  overviewTitle: { en: 'Process capability of a part', ru: 'Возможности процесса по параметрам детали' },
  leastFirst: { en: 'The least capable first', ru: 'От худшего к лучшему' },
  rating: { en: 'Rating', ru: 'Оценка' },
  outside: { en: 'Out of limits', ru: 'Вне допуска' },
  noVerdict: { en: 'No verdict', ru: 'Оценка не даётся' },
  tooFew: {
    en: 'Too little data: a verdict needs {least} pieces and two full subgroups. Pieces measured: {n}.',
    ru: 'Мало данных: для оценки нужны две полные подгруппы и не менее {least} деталей, а измерено {n}.',
  },
  noSpread: {
    en: 'The readings do not vary within subgroups. The gauge may be too coarse.',
    ru: 'Внутри подгрупп значения не различаются. Возможно, прибор слишком груб.',
  },
  noLimit: {
    en: 'There is no limit to compare the spread with.',
    ru: 'Нет предела, с которым можно сравнить разброс.',
  },
  preliminary: {
    en: 'The verdict is preliminary: it rests on {n} pieces, fewer than {least}.',
    ru: 'Оценка предварительная: измерено деталей {n}, а нужно не менее {least}.',
  },
  'short.tooFew': { en: 'too few readings', ru: 'мало данных' },
  'short.noSpread': { en: 'the readings do not vary', ru: 'значения не различаются' },
  'short.noLimit': { en: 'no limit', ru: 'нет предела' },
  'short.preliminary': { en: 'preliminary', ru: 'предварительно' },
  byPercentiles: { en: 'percentile method', ru: 'метод процентилей' },
  'method.ordinary': {
    en: 'Computed from σ. Distribution: {distribution}.',
    ru: 'Расчёт по σ. Распределение: {distribution}.',
  },
  'method.zeroBounded': {
    en: 'The size is bounded by zero, so the percentile method is used, for the upper limit alone. Distribution: {distribution}.',
    ru: 'Величина ограничена нулём, поэтому применён метод процентилей, только для верхнего предела. Распределение: {distribution}.',
  },
  'method.skewed': {
    en: 'The readings are skewed, so the percentile method is used. Distribution: {distribution}.',
    ru: 'Значения распределены несимметрично, поэтому применён метод процентилей. Распределение: {distribution}.',
  },
  poorFit: {
    en: 'The readings do not follow it well, so the indices are rough: look for a coarse gauge, a stray reading or mixed settings.',
    ru: 'Значения плохо ему соответствуют, поэтому индексы приблизительны: возможны грубый прибор, выброс или смесь разных наладок.',
  },
  unstable: {
    en: 'The control charts have signals, so later pieces may differ from these.',
    ru: 'На контрольных картах есть сигналы, поэтому следующие детали могут отличаться от этих.',
  },
  method: { en: 'Method', ru: 'Метод' },
  percentileRow: { en: 'Percentiles (ISO 22514)', ru: 'Процентили (ISO 22514)' },
  normalRow: { en: 'From σ (95% interval)', ru: 'По σ (интервал 95%)' },
  comparisonRow: { en: 'From σ, for comparison (95% interval)', ru: 'По σ, справочно (интервал 95%)' },
  position: { en: 'Position', ru: 'Позиция' },
  setUp: { en: 'Set-up', ru: 'Настройка' },
  otherSetUp: { en: 'with a set-up changed at the bench', ru: 'с настройкой, изменённой при контроле' },
  measured: { en: 'Measured', ru: 'Измерено' },
  count: { en: '{n}', ru: '{n}' },
  latest: { en: 'the latest {n}', ru: 'последние {n}' },
  subgroup: { en: 'Subgroup', ru: 'Подгруппа' },
  'subgroups.consecutive': { en: '{size}, in measuring order', ru: '{size}, в порядке измерения' },
  'subgroups.lot': { en: '{size}, within each lot', ru: '{size}, в пределах партии' },
  mean: { en: 'Mean', ru: 'Среднее' },
  sigmaWithin: { en: 'σ within', ru: 'σ внутри подгрупп' },
  sigmaOverall: { en: 'σ overall', ru: 'σ общая' },
  normality: { en: 'Normality (Anderson–Darling)', ru: 'Нормальность (Андерсон–Дарлинг)' },
  percentiles: { en: 'Percentiles 0.135; 50; 99.865', ru: 'Процентили 0,135; 50; 99,865' },
  fixedLimits: { en: 'Control limits fixed by', ru: 'Контрольные границы закреплены' },
  histogram: { en: 'Histogram', ru: 'Гистограмма' },
  runChart: {
    en: 'Readings in measuring order. Out of limits: {count}',
    ru: 'Значения в порядке измерения. Вне допуска: {count}',
  },
  meanChart: screen.meanChart,
  rangeChart: screen.rangeChart,
  signals: { en: 'Signals: {count}', ru: 'Сигналов: {count}' },
  lowerLimit: screen.lowerLimit,
  upperLimit: screen.upperLimit,
  'control.lower': screen.lowerControl,
  'control.upper': screen.upperControl,
  'control.centre': screen.centre,
  scale: {
    en: 'The rating follows Ppk: marginal from {marginal}, capable from {capable}, highly capable from {excellent}.',
    ru: 'Оценка дана по Ppk: от {marginal} — на пределе, от {capable} — допуск обеспечен, от {excellent} — с запасом.',
  },
  seriesRule: {
    en: 'Each piece gives one value, from its first presentation, as corrected. Intervals have n − 1 degrees of freedom. On the control charts, red dots break a Western Electric rule.',
    ru: 'От каждой детали взято одно значение: с первого предъявления, с учётом исправлений. Интервалы рассчитаны при n − 1 степенях свободы. Красные точки на контрольных картах нарушают правила Western Electric.',
  },
  worstSeries: {
    en: 'Each characteristic is shown by its worst position and set-up.',
    ru: 'Каждый параметр показан по худшей позиции и настройке.',
  },
} satisfies Catalogue;
