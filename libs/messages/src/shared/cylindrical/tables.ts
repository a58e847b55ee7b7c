import type { Catalogue } from '../../translate';

export const cylindricalTableMessages = {
  'cylindrical.source.oneProgram': {
    en: 'One program’s copy of the table, not checked against the standard',
    ru: 'Таблица из одной программы, со стандартом не сверена',
  },
  'cylindrical.source.doubted': {
    en: 'One program’s copy of the table. This value breaks its series and may be a misprint',
    ru: 'Таблица из одной программы. Это значение выпадает из ряда, возможна опечатка',
  },
  'cylindrical.source.recalled': {
    en: 'Recalled by a language model, and seen in no source',
    ru: 'Воспроизведено языковой моделью по памяти, в источниках не найдено',
  },
  'cylindrical.source.din3967': {
    en: 'DIN 3967, on which two transcriptions agree',
    ru: 'DIN 3967, значения совпадают в двух источниках',
  },

  'cylindrical.table': { en: '{standard}: {table}', ru: '{standard}: {table}' },
  'cylindrical.table.runout': {
    en: 'runout Fr, by kinematic grade',
    ru: 'радиальное биение Fr, по нормам кинематической точности',
  },
  'cylindrical.table.spanVariation': {
    en: 'variation of the span FvW, by kinematic grade',
    ru: 'колебание длины общей нормали FvW, по нормам кинематической точности',
  },
  'cylindrical.table.cumulativePitch': {
    en: 'cumulative pitch error Fp and Fpk, by kinematic grade',
    ru: 'накопленная погрешность шага Fp и Fpk, по нормам кинематической точности',
  },
  'cylindrical.table.radialComposite': {
    en: 'radial composite deviation F″i, by kinematic grade',
    ru: 'колебание измерительного межосевого расстояния за оборот F″i, по нормам кинематической точности',
  },
  'cylindrical.table.pitch': {
    en: 'pitch deviation ±fpt, by smoothness grade',
    ru: 'отклонение шага ±fpt, по нормам плавности',
  },
  'cylindrical.table.basePitch': {
    en: 'base pitch deviation ±fpb, by smoothness grade',
    ru: 'отклонение шага зацепления ±fpb, по нормам плавности',
  },
  'cylindrical.table.profile': {
    en: 'profile error ff, by smoothness grade',
    ru: 'погрешность профиля ff, по нормам плавности',
  },
  'cylindrical.table.toothRadialComposite': {
    en: 'tooth-to-tooth radial composite deviation f″i, by smoothness grade',
    ru: 'колебание измерительного межосевого расстояния на зубе f″i, по нормам плавности',
  },
  'cylindrical.table.helix': {
    en: 'helix error Fβ, by contact grade',
    ru: 'погрешность направления зуба Fβ, по нормам контакта',
  },
  'cylindrical.table.patchHeight': {
    en: 'least contact patch by height, by contact grade',
    ru: 'наименьшее пятно контакта по высоте, по нормам контакта',
  },
  'cylindrical.table.patchLength': {
    en: 'least contact patch by length, by contact grade',
    ru: 'наименьшее пятно контакта по длине, по нормам контакта',
  },
  'cylindrical.table.backlash': {
    en: 'guaranteed backlash jn min',
    ru: 'гарантированный боковой зазор jn min',
  },
  'cylindrical.table.centreDistance': {
    en: 'centre distance deviation ±fa',
    ru: 'отклонение межосевого расстояния ±fa',
  },
  'cylindrical.table.spanDeviation': {
    en: 'least deviation of the span EWs, by smoothness grade',
    ru: 'наименьшее отклонение длины общей нормали EWs, по нормам плавности',
  },
  'cylindrical.table.spanTolerance': {
    en: 'tolerance of the span TW',
    ru: 'допуск на длину общей нормали TW',
  },
  'cylindrical.table.meanSpanTerm': {
    en: 'term II of the mean span’s least deviation EWms',
    ru: 'слагаемое II наименьшего отклонения средней длины общей нормали EWms',
  },
  'cylindrical.table.meanSpanTolerance': {
    en: 'tolerance of the mean span TWm',
    ru: 'допуск на среднюю длину общей нормали TWm',
  },
  'cylindrical.table.chordDeviation': {
    en: 'least deviation of the thickness Ecs, by smoothness grade',
    ru: 'наименьшее отклонение толщины зуба Ecs, по нормам плавности',
  },
  'cylindrical.table.chordTolerance': {
    en: 'tolerance of the thickness Tc',
    ru: 'допуск на толщину зуба Tc',
  },
  'cylindrical.table.rackShiftDeviation': {
    en: 'least additional rack shift EHs, by smoothness grade',
    ru: 'наименьшее дополнительное смещение исходного контура EHs, по нормам плавности',
  },
  'cylindrical.table.rackShiftTolerance': {
    en: 'tolerance of the rack shift TH',
    ru: 'допуск на смещение исходного контура TH',
  },
  'cylindrical.table.dinAllowance': {
    en: 'upper allowance of the thickness Asne, without its minus',
    ru: 'верхнее отклонение толщины зуба Asne, без знака минус',
  },
  'cylindrical.table.dinTolerance': {
    en: 'tolerance of the thickness Tsn',
    ru: 'допуск на толщину зуба Tsn',
  },
  'cylindrical.table.dinHelix': { en: 'total helix deviation Fβ', ru: 'погрешность направления зуба Fβ' },
  'cylindrical.table.dinHelixSlope': {
    en: 'helix slope deviation ±fHβ',
    ru: 'отклонение угла наклона линии зуба ±fHβ',
  },

  'axis.normalModule': { en: 'module', ru: 'модуль' },
  'axis.faceWidth': { en: 'face width', ru: 'ширина венца' },
  'axis.centreDistance': { en: 'centre distance', ru: 'межосевое расстояние' },
  'axis.centreDistanceClass': { en: 'centre distance class', ru: 'класс отклонений межосевого расстояния' },
  'axis.allowanceSeries': { en: 'allowance series', ru: 'ряд отклонений' },
  'axis.toleranceSeries': { en: 'tolerance series', ru: 'ряд допусков' },
} satisfies Catalogue;
