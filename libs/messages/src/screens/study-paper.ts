import type { Catalogue } from '../translate';
import { studyTerms } from './study';

export const studyPaperMessages = {
  ...studyTerms,
  'title.crossed': {
    en: 'Gauge R&R study: {number}',
    ru: 'Исследование сходимости и воспроизводимости: {number}',
  },
  'title.type1': {
    en: 'Type 1 gauge study: {number}',
    ru: 'Исследование средства измерений, тип 1: {number}',
  },
  voided: {
    en: 'This study was voided and counts for nothing.',
    ru: 'Исследование аннулировано и не учитывается.',
  },
  gauge: { en: 'Gauge', ru: 'Средство измерений' },
  measured: { en: 'What was measured', ru: 'Что измеряли' },
  recorded: { en: 'Recorded', ru: 'Записано' },
  recordedBy: { en: 'Recorded by', ru: 'Исполнитель' },
  design: { en: 'Design', ru: 'Объём' },
  sizes: {
    en: '{parts} parts × {operators, plural, one {# operator} other {# operators}} × {trials} trials',
    ru: '{parts} дет. × {operators} опер. × {trials} изм.',
  },
  'method.anova': { en: 'By ANOVA: ndc = {ndc}', ru: 'Дисперсионный анализ (ANOVA): ndc = {ndc}' },
  'method.range': { en: 'By average and range: ndc = {ndc}', ru: 'Метод средних и размахов: ndc = {ndc}' },
  sigma: { en: 'Standard deviation', ru: 'СКО' },
  pooled: {
    en: 'The interaction is not significant at 5%, and is pooled with repeatability.',
    ru: 'Взаимодействие незначимо на уровне 5 % и объединено со сходимостью.',
  },
  componentsChart: { en: 'Components of variation, by ANOVA', ru: 'Составляющие изменчивости (ANOVA)' },
  rangeChart: {
    en: 'Ranges by operator: all should lie within the limits',
    ru: 'Размахи по операторам: все должны быть в границах',
  },
  meanChart: {
    en: 'Means by operator: most should lie outside the limits',
    ru: 'Средние по операторам: большинство должно быть за границами',
  },
  partChart: {
    en: "Readings by part, with each operator's means",
    ru: 'Значения по деталям и средние каждого оператора',
  },
  runChart: {
    en: 'Readings in order, against the reference ± {percent, number}% of the tolerance',
    ru: 'Значения по порядку; границы — опорное значение ± {percent, number} % допуска',
  },
  readings: { en: 'Readings', ru: 'Измерения' },
  part: { en: 'Part', ru: 'Деталь' },
  operator: { en: 'Operator', ru: 'Оператор' },
  range: { en: 'Range', ru: 'Размах' },
  reference: { en: 'Reference value', ru: 'Опорное значение' },
  bias: { en: 'Bias', ru: 'Смещение' },
  biasInterval: { en: 'Bias, 95% interval', ru: 'Смещение, 95 %' },
  biasTest: { en: 'Test of the bias', ru: 'Проверка смещения' },
  formula: {
    en: 'Cg compares {percent, number}% of the tolerance with {sigmas, number} standard deviations. Cgk also counts the bias.',
    ru: 'Cg сравнивает {percent, number} % допуска с {sigmas, number} СКО. Cgk учитывает также смещение.',
  },
} satisfies Catalogue;
