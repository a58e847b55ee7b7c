import type { Catalogue } from '../../translate';

export const cylindricalCheckMessages = {
  'characteristic.spanVariation': {
    en: 'Variation of the span FvW',
    ru: 'Колебание длины общей нормали FvW',
  },
  'characteristic.adjacentPitchDifference': {
    en: 'Adjacent pitch difference fu',
    ru: 'Разность соседних шагов fu',
  },
  'characteristic.basePitchDeviation': {
    en: 'Base pitch deviation fpb',
    ru: 'Отклонение шага зацепления fpb',
  },
  'characteristic.profileForm': { en: 'Profile form deviation ffα', ru: 'Отклонение формы профиля ffα' },
  'characteristic.profileSlope': { en: 'Profile slope deviation fHα', ru: 'Отклонение наклона профиля fHα' },
  'characteristic.helixTotal': { en: 'Total helix deviation Fβ', ru: 'Погрешность линии зуба Fβ' },
  'characteristic.helixForm': { en: 'Helix form deviation ffβ', ru: 'Отклонение формы линии зуба ffβ' },
  'characteristic.helixSlope': { en: 'Helix slope deviation fHβ', ru: 'Отклонение наклона линии зуба fHβ' },
  'characteristic.radialComposite': {
    en: 'Radial composite deviation F″i',
    ru: 'Колебание измерительного межосевого расстояния за оборот F″i',
  },
  'characteristic.toothRadialComposite': {
    en: 'Tooth-to-tooth radial composite deviation f″i',
    ru: 'Колебание измерительного межосевого расстояния на зубе f″i',
  },
  'characteristic.rackShift': {
    en: 'Additional rack shift EH',
    ru: 'Дополнительное смещение исходного контура EH',
  },
} satisfies Catalogue;
