import type { Catalogue } from '../translate';

export const seriesMessages = {
  'series.wrongCount': {
    en: 'This takes {needed} values, and {given} were given.',
    ru: 'Нужно значений: {needed}, введено: {given}.',
  },
  'series.badRatio': {
    en: 'The patch of {part, number} mm must lie within a tooth of {whole, number} mm.',
    ru: 'Пятно {part, number} мм должно умещаться на зубе {whole, number} мм.',
  },
  'series.notAPoint': {
    en: 'Line {line} must hold two numbers: a radius and an axial value.',
    ru: 'В строке {line} должно быть два числа: радиус и осевая координата.',
  },
  'series.tooFew': {
    en: 'This takes at least {needed} values, and {given} were given.',
    ru: 'Нужно значений: не менее {needed}, введено: {given}.',
  },
  'series.notIndexed': {
    en: 'Only pitch is computed from index readings.',
    ru: 'По показаниям делительного устройства вычисляются только отклонения шага.',
  },
  'trace.noPositions': {
    en: 'Each value of a trace needs its position.',
    ru: 'Для каждого значения диаграммы нужна координата.',
  },
  'trace.turnsBack': {
    en: 'The positions turn back at point {point} ({at, number} mm). Give one trace, with its positions in order.',
    ru: 'В точке {point} ({at, number} мм) координата идёт вспять. Нужна одна диаграмма с координатами по порядку.',
  },
  'trace.short': {
    en: 'The trace runs from {first, number} to {last, number} mm and does not cover the evaluation range, {from, number} to {to, number} mm.',
    ru: 'Диаграмма от {first, number} до {last, number} мм не покрывает участок оценки от {from, number} до {to, number} мм.',
  },
  'trace.tooFew': {
    en: 'Too few points between {from, number} and {to, number} mm: {given}, where at least {needed} are needed.',
    ru: 'Слишком мало точек между {from, number} и {to, number} мм: {given}, а нужно не менее {needed}.',
  },
  'trace.gap': {
    en: 'The trace has no points between {from, number} and {to, number} mm.',
    ru: 'На диаграмме нет точек между {from, number} и {to, number} мм.',
  },
  'trace.tooFlat': {
    en: 'The whole trace lies within 0.1 µm. Check the unit of its deviations.',
    ru: 'Вся диаграмма укладывается в 0,1 мкм. Проверьте единицу отклонений.',
  },
  'trace.extraMaterial': {
    en: 'Beyond the evaluation range, extra material stands out by {microns, number} µm. It is not counted; ISO 1328-1 may count it in total and form.',
    ru: 'За участком оценки материал выступает на {microns, number} мкм. Это не учтено; по ISO 1328-1 выступ может входить в полное отклонение и отклонение формы.',
  },
  'trace.sparse': {
    en: 'Only {given} points are evaluated. With fewer than {advised}, a peak may be missed.',
    ru: 'Точек на участке оценки: {given}. Если их меньше {advised}, пик можно пропустить.',
  },
  'setup.evaluationFrom': { en: 'evaluated from {value, number} mm', ru: 'оценка от {value, number} мм' },
  'setup.evaluationTo': { en: 'up to {value, number} mm', ru: 'до {value, number} мм' },
  'setup.slopeLength': { en: 'slope over {value, number} mm', ru: 'наклон на {value, number} мм' },
  'setup.baseDiameter': {
    en: 'roll from base Ø{value, number} mm',
    ru: 'обкат от основной окружности Ø{value, number} мм',
  },
  'class.reached': { en: 'reaches class {name}', ru: 'фактическая точность: {name}' },
  'class.beyond': { en: 'coarser than class {name}', ru: 'фактическая точность: грубее {name}' },
} satisfies Catalogue;
