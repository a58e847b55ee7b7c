import type { Catalogue } from '../translate';

export const traceMessages = {
  'trace.noNumbers': { en: 'The text has no column of numbers.', ru: 'В тексте нет столбца чисел.' },
  'trace.badLine': {
    en: 'Line {line}, “{text}”, is not a point like those around it. Mend or delete it, and give one trace only.',
    ru: 'Строка {line}, «{text}», не похожа на соседние точки. Исправьте или удалите её; диаграмма должна быть одна.',
  },
  'trace.tooMany': {
    en: 'The trace has {given} points. Export it with {max} at most.',
    ru: 'Точек на диаграмме: {given}. Выгрузите её так, чтобы их было не более {max}.',
  },
  'trace.notText': {
    en: '{name} is empty, over {megabytes} MB, or not text. Save the trace as CSV, or paste its columns.',
    ru: 'Файл {name} пуст, больше {megabytes} МБ или не текстовый. Сохраните диаграмму в CSV или вставьте её столбцы.',
  },
  'trace.insideBase': {
    en: 'These are not diameters of this flank: all are under the base diameter, {diameter, number} mm.',
    ru: 'Это не диаметры профиля: все они меньше основного диаметра {diameter, number} мм.',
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
    en: 'Only {given, plural, one {# point is} other {# points are}} evaluated. With fewer than {advised}, a peak may be missed.',
    ru: 'Точек на участке оценки: {given}. Если их меньше {advised}, пик можно пропустить.',
  },
} satisfies Catalogue;
