import type { Catalogue } from '../translate';

export const seriesMessages = {
  'series.wrongCount': {
    en: 'This takes {needed} values, and {given, plural, one {# was} other {# were}} given.',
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
    en: 'This takes at least {needed} values, and {given, plural, one {# was} other {# were}} given.',
    ru: 'Нужно значений: не менее {needed}, введено: {given}.',
  },
  'series.notIndexed': {
    en: 'Only pitch is computed from index readings.',
    ru: 'По показаниям делительного устройства вычисляются только отклонения шага.',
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
