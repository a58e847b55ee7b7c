import type { Catalogue } from '../../translate';

export const splineCheckMessages = {
  'characteristic.lead': { en: 'Lead error Fβ', ru: 'Погрешность направления зуба Fβ' },
  'characteristic.rootDiameter': { en: 'Root diameter', ru: 'Диаметр впадин' },
  'characteristic.formDiameter': { en: 'Form diameter', ru: 'Диаметр граничных точек' },
  'characteristic.goGauge': { en: 'GO gauge', ru: 'Проходной калибр' },
  'characteristic.noGoGauge': { en: 'NO-GO gauge', ru: 'Непроходной калибр' },
  'characteristic.compositeNoGoGauge': { en: 'Composite NO-GO gauge', ru: 'Комплексный непроходной калибр' },
  'setup.rollerFlat': {
    en: 'with a flat towards the root, {value, number} mm across it',
    ru: 'с лыской ко дну впадины, размер по лыске {value, number} мм',
  },
  'setup.compositeGauge': {
    en: 'composite gauge of grade {value} or finer',
    ru: 'комплексный калибр не грубее {value}-й степени',
  },
  'setup.sectorGauge': {
    en: 'sector gauge of grade {value} or finer',
    ru: 'секторный калибр не грубее {value}-й степени',
  },

  'characteristic.minorDiameter': { en: 'Minor diameter d', ru: 'Внутренний диаметр d' },
  'characteristic.majorDiameter': { en: 'Major diameter D', ru: 'Наружный диаметр D' },
  'characteristic.width': { en: 'Spline width b', ru: 'Ширина шлица b' },
  'characteristic.symmetry': { en: 'Symmetry of the sides', ru: 'Симметричность боковых сторон' },
  'characteristic.parallelism': {
    en: 'Parallelism of the sides in 100 mm',
    ru: 'Параллельность боковых сторон на 100 мм',
  },
  'characteristic.minorNoGoGauge': {
    en: 'NO-GO gauge for minor Ø d',
    ru: 'Непроходной калибр внутреннего диаметра',
  },
  'characteristic.majorNoGoGauge': {
    en: 'NO-GO gauge for major Ø D',
    ru: 'Непроходной калибр наружного диаметра',
  },
  'characteristic.widthNoGoGauge': { en: 'NO-GO gauge for width b', ru: 'Непроходной калибр ширины шлица' },
} satisfies Catalogue;
