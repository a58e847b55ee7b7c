import type { Catalogue } from '../../translate';

export const wormTableMessages = {
  'worm.table': {
    en: 'GOST 3675-81: {indicator}, by {by, select, kinematic {kinematic grade} smoothness {smoothness grade} contact {contact grade} other {mating type}}',
    ru: 'ГОСТ 3675-81: {indicator}, по {by, select, kinematic {нормам кинематической точности} smoothness {нормам плавности} contact {нормам контакта} other {виду сопряжения}}',
  },
  'worm.table.wormRunout': { en: 'worm runout fr', ru: 'радиальное биение витка червяка fr' },
  'worm.table.axialPitch': { en: 'axial pitch deviation ±fpx', ru: 'отклонение осевого шага ±fpx' },
  'worm.table.cumulativeAxialPitch': {
    en: 'cumulative axial pitch error ±fpxk',
    ru: 'накопленная погрешность k шагов ±fpxk',
  },
  'worm.table.threadProfile': { en: 'thread profile error ff1', ru: 'погрешность профиля витка ff1' },
  'worm.table.helixPerTurn': {
    en: 'helix error in one turn fh',
    ru: 'погрешность винтовой линии за оборот fh',
  },
  'worm.table.helixOverLength': {
    en: 'helix error over the length fhk',
    ru: 'погрешность винтовой линии на длине нарезки fhk',
  },
  'worm.table.threadSurface': { en: 'thread surface error fhs', ru: 'погрешность винтовой поверхности fhs' },
  'worm.table.wheelRunout': { en: 'worm wheel runout Fr', ru: 'радиальное биение червячного колеса Fr' },
  'worm.table.wheelPitch': {
    en: 'worm wheel pitch deviation ±fpt',
    ru: 'отклонение шага червячного колеса ±fpt',
  },
  'worm.table.wheelCumulativePitch': {
    en: 'worm wheel cumulative pitch error Fp',
    ru: 'накопленная погрешность шага червячного колеса Fp',
  },
  'worm.table.wheelProfile': {
    en: 'worm wheel profile error ff2',
    ru: 'погрешность профиля зуба червячного колеса ff2',
  },
  'worm.table.patchLength': { en: 'least contact patch by length', ru: 'наименьшее пятно контакта по длине' },
  'worm.table.patchHeight': {
    en: 'least contact patch by height',
    ru: 'наименьшее пятно контакта по высоте',
  },
  'worm.table.backlash': { en: 'guaranteed backlash jn min', ru: 'гарантированный боковой зазор jn min' },
  'worm.table.centreDistance': {
    en: 'centre distance deviation ±fa',
    ru: 'отклонение межосевого расстояния ±fa',
  },
  'worm.table.midplane': { en: 'midplane offset ±fx', ru: 'смещение средней плоскости ±fx' },
  'worm.table.shaftAngle': { en: 'shaft angle deviation ±fΣ', ru: 'отклонение межосевого угла ±fΣ' },
  'worm.table.thicknessTolerance': {
    en: 'thread thickness tolerance Ts1',
    ru: 'допуск на толщину витка Ts1',
  },
  'worm.table.thicknessCompensation': {
    en: 'thinning of the thread for errors EsΔ',
    ru: 'утонение витка на погрешности EsΔ',
  },
  'worm.table.wheelThickness': {
    en: 'worm wheel tooth thickness tolerance Ts2',
    ru: 'допуск на толщину зуба червячного колеса Ts2',
  },

  'worm.source.gb': {
    en: 'GB/T 10089-88, which is not GOST 3675-81 and may be tighter',
    ru: 'GB/T 10089-88: это не ГОСТ 3675-81, допуск может быть жёстче',
  },
  'worm.source.handbook': {
    en: 'A handbook that names no standard, not checked against GOST 3675-81',
    ru: 'Справочник без ссылки на стандарт, не сверено с ГОСТ 3675-81',
  },
  'worm.source.recalledBacklash': {
    en: 'ISO 286 for the centre distance, not checked against GOST 3675-81',
    ru: 'ISO 286 для межосевого расстояния, не сверено с ГОСТ 3675-81',
  },

  'axis.wormModule': { en: 'module', ru: 'модуль' },
  'axis.wormDiameter': { en: 'worm pitch diameter', ru: 'делительный диаметр червяка' },
  'axis.wormWheelDiameter': { en: 'wheel pitch diameter', ru: 'делительный диаметр колеса' },
  'axis.wormWheelWidth': { en: 'face width', ru: 'ширина венца' },
  'axis.wormCentreDistance': { en: 'centre distance', ru: 'межосевое расстояние' },
} satisfies Catalogue;
