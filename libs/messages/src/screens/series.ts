import type { Catalogue } from '../translate';

const ANY_PITCHES = {
  en: 'The comparator’s reading for each of the {count} pitches, in {unit}',
  ru: 'Показание шагомера на каждом из {count} шагов, {unit}',
};
const PITCHES_IN_ORDER = {
  en: 'The comparator’s reading for each of the {count} pitches in order, in {unit}',
  ru: 'Показание шагомера на каждом из {count} шагов по порядку, {unit}',
};
const AROUND_THE_GEAR = {
  en: 'The readings taken round the gear, in {unit}',
  ru: 'Показания, снятые по окружности колеса, {unit}',
};
const TRACE = { en: 'Points of the trace', ru: 'Точки диаграммы' };

export const seriesScreenMessages = {
  'values.runout': {
    en: 'The dial’s reading in each of the {count} tooth spaces, in {unit}',
    ru: 'Показание индикатора в каждой из {count} впадин, {unit}',
  },
  'values.singlePitch': ANY_PITCHES,
  'values.pitchDifference': ANY_PITCHES,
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
