import type { Catalogue } from '../translate';

const PITCHES_IN_ORDER = {
  en: 'The comparator’s reading for each of the {count} pitches in order, in {unit}',
  ru: 'Показание шагомера на каждом из {count, plural, one {# шага} other {# шагов}} по порядку, {unit}',
};
const AROUND_THE_GEAR = {
  en: 'The readings taken round the gear, in {unit}',
  ru: 'Показания, снятые по окружности колеса, {unit}',
};
const TRACE = { en: 'Points of the trace', ru: 'Точки диаграммы' };

export const seriesScreenMessages = {
  'values.runout': {
    en: 'The dial’s reading in each of the {count} tooth spaces, in {unit}',
    ru: 'Показание индикатора в каждой из {count, plural, one {# впадины} other {# впадин}}, {unit}',
  },
  'values.singlePitch': PITCHES_IN_ORDER,
  'values.pitchDifference': PITCHES_IN_ORDER,
  'values.cumulativePitch': PITCHES_IN_ORDER,
  'values.pitchesOverArc': PITCHES_IN_ORDER,
  'values.adjacentPitch': PITCHES_IN_ORDER,
  'values.variation': AROUND_THE_GEAR,
  'values.mean': AROUND_THE_GEAR,
  'values.traceTotal': TRACE,
  'values.traceForm': TRACE,
  'values.traceSlope': TRACE,
  'values.ratio': { en: 'The patch and the tooth, in mm', ru: 'Пятно и зуб, мм' },
  'values.profile': { en: 'Measured points, in mm', ru: 'Измеренные точки, мм' },
  'values.trace': TRACE,
  'values.indexed': {
    en: 'Each of the {count} flanks’ position less its nominal, in order, in {unit}',
    ru: 'Отклонение положения каждого из {count, plural, one {# профиля} other {# профилей}} от номинального по порядку, {unit}',
  },
  instrument: { en: 'Measured with', ru: 'Способ измерения' },
  comparator: { en: 'Pitch comparator', ru: 'Шагомер' },
  index: { en: 'Index head', ru: 'Делительная головка' },
  fillOthers: { en: 'Also fill in: {names}', ru: 'Заполнить также: {names}' },
  'trace.profile': { en: 'Profile trace', ru: 'Диаграмма профиля' },
  'trace.helix': { en: 'Helix trace', ru: 'Диаграмма линии зуба' },
  traceAdvice: {
    en: 'A position and a deviation on each line, plus for extra material. Headings may stay.',
    ru: 'В каждой строке координата и отклонение; плюс означает избыток материала. Заголовки можно оставить.',
  },
  leftOut: {
    en: 'These lines are left out. If one is a point, mend it.',
    ru: 'Эти строки пропущены. Если среди них есть точка, исправьте её.',
  },
  leftOutLine: { en: 'Line {line}: “{text}”', ru: 'Строка {line}: «{text}»' },
  leftOutMore: { en: 'and {count} more', ru: 'и ещё {count}' },
  openFile: { en: 'Open a CSV or text file', ru: 'Открыть файл CSV или TXT' },
  clearTrace: { en: 'Clear', ru: 'Очистить' },
  'column.positions': { en: 'Column of positions', ru: 'Столбец координат' },
  'column.deviations': { en: 'Column of deviations', ru: 'Столбец отклонений' },
  'position.first': { en: 'Position of the first value', ru: 'Координата первого значения' },
  'position.last': { en: 'Position of the last, at even steps', ru: 'Координата последнего (шаг равный)' },
  axis: { en: 'The positions are', ru: 'Координаты' },
  'axis.roll': { en: 'roll length, mm', ru: 'длина обката, мм' },
  'axis.diameter': { en: 'diameter, mm', ru: 'диаметр, мм' },
  'axis.angle': { en: 'roll angle, degrees', ru: 'угол развёрнутости, градусы' },
  'axis.face': { en: 'from a face, mm', ru: 'от торца, мм' },
  'axis.middle': { en: 'from mid-face, mm', ru: 'от середины венца, мм' },
  deviationUnit: { en: 'The deviations are in', ru: 'Единица отклонений' },
  needed: { en: 'The trace cannot be evaluated without this', ru: 'Без этого диаграмму не оценить' },
  'chart.profile': {
    en: 'Deviation in µm, by roll length in mm',
    ru: 'Отклонение в мкм по длине обката в мм',
  },
  'chart.helix': {
    en: 'Deviation in µm, across the face in mm',
    ru: 'Отклонение в мкм по ширине венца в мм',
  },
  chartKey: {
    en: 'The evaluation range is shaded and the mean line dashed. No filter is applied.',
    ru: 'Участок оценки закрашен, средняя линия штриховая. Фильтр не применяется.',
  },
  given: {
    en: '{given} of {count}. Type, paste, or send them from the gauge.',
    ru: '{given} из {count}. Введите, вставьте или передайте с прибора.',
  },
  pointsAdvice: {
    en: 'A radius and an axial position on each line. Paste them from the machine or a spreadsheet.',
    ru: 'В каждой строке радиус и осевая координата. Вставьте их из программы прибора или таблицы.',
  },
  result: { en: '{value} (limits {limits})', ru: '{value} (пределы {limits})' },
  use: { en: 'Use this', ru: 'Применить' },
  patch: { en: 'Contact patch', ru: 'Пятно контакта' },
  patchAdvice: {
    en: 'Drag across the flank to draw the patch, or type what you measured.',
    ru: 'Проведите по боковой поверхности, чтобы нарисовать пятно, или введите измеренные длины.',
  },
  flank: {
    en: 'The flank of a tooth with its contact patch',
    ru: 'Боковая поверхность зуба с пятном контакта',
  },
  tip: { en: 'tip', ru: 'вершина' },
  root: { en: 'root', ru: 'ножка' },
  patchLength: { en: 'Patch length, mm', ru: 'Длина пятна, мм' },
  wholeLength: { en: 'Tooth length, mm', ru: 'Длина зуба, мм' },
  patchHeight: { en: 'Patch height, mm', ru: 'Высота пятна, мм' },
  wholeHeight: { en: 'Active flank height, mm', ru: 'Высота активной поверхности, мм' },
  clearPatch: { en: 'Clear it and type percentages', ru: 'Очистить и ввести проценты' },
  typedUnit: { en: 'Unit of the values', ru: 'Единица показаний' },
  toe: { en: 'toe (small end)', ru: 'носок (узкий конец)' },
  heel: { en: 'heel (large end)', ru: 'пятка (широкий конец)' },
  enteringSide: { en: 'entering side', ru: 'сторона входа' },
  leavingSide: { en: 'leaving side', ru: 'сторона выхода' },
} satisfies Catalogue;
