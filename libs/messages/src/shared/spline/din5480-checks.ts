import type { Catalogue } from '../../translate';

export const din5480Messages = {
  'din5480.source.field': {
    en: 'DIN 5480-1:2006 and ISO 286: Ø{size, number} {field}',
    ru: 'DIN 5480-1:2006 и ISO 286: Ø{size, number} {field}',
  },
  'din5480.source.root': {
    en: 'DIN 5480-1:2006: {side, select, hub {the root, to +(0.2 m + 1.73 TG) of 9H} other {a cut root, to −(0.2 m + 1.73 (|As| + TG)) of 11a}}',
    ru: 'DIN 5480-1:2006: {side, select, hub {диаметр впадин, до +(0,2 m + 1,73 TG) поля 9H} other {диаметр впадин при нарезании, до −(0,2 m + 1,73 (|As| + TG)) поля 11a}}',
  },
  'din5480.source.rolledRoot': {
    en: 'DIN 5480-1:2006: a cold-rolled root, to −0.76 m',
    ru: 'DIN 5480-1:2006: диаметр впадин при холодной накатке, до −0,76 m',
  },
  'din5480.source.form': {
    en: 'DIN 5480-1:2006: clear of the mating tips by cF = {clearance, number} mm',
    ru: 'DIN 5480-1:2006: с зазором cF = {clearance, number} мм до вершин сопряжённой детали',
  },
  'din5480.source.guide': {
    en: 'DIN 5480-1:2006, a guide value{length, select, none {} other { for a length up to {length} mm}}',
    ru: 'DIN 5480-1:2006, ориентировочное значение{length, select, none {} other { для длины до {length} мм}}',
  },
  'din5480.lookup.guide': {
    en: 'The drawing. A guide value rejects a piece only if “max.” stands beside it there',
    ru: 'Чертёж. По ориентировочному значению бракуют, только если рядом с ним стоит «max.»',
  },
  'din5480.lookup.rolledRoot': {
    en: 'The drawing. The standard’s rule gives −0.76 m, and its example −0.58 m',
    ru: 'Чертёж. По правилу стандарта выходит −0,76 m, а в его примере −0,58 m',
  },
  'din5480.lookup.form': {
    en: 'The drawing. DIN 5480-1 has no cF for this diameter and module, so this is the nearest band’s',
    ru: 'Чертёж. В DIN 5480-1 нет cF для этих диаметра и модуля, поэтому взят ближайший интервал',
  },

  'din5480.parameter.referenceDiameter': { en: 'Reference diameter', ru: 'Исходный диаметр' },
  'din5480.parameter.doubleTeeth': { en: 'Double teeth', ru: 'Сдвоенные зубья' },
  'din5480.parameter.shaftRoot': { en: 'The shaft’s teeth', ru: 'Зубья вала' },
  'din5480.parameter.edition': { en: 'Edition', ru: 'Редакция стандарта' },
  'din5480.parameter.effective': {
    en: '{side, select, hub {Least effective space width} other {Greatest effective tooth thickness}}',
    ru: '{side, select, hub {Наименьшая эффективная ширина впадины} other {Наибольшая эффективная толщина зуба}}',
  },
  'din5480.parameter.reference': {
    en: '{side, select, hub {Least actual space width} other {Greatest actual tooth thickness}}',
    ru: '{side, select, hub {Наименьшая действительная ширина впадины} other {Наибольшая действительная толщина зуба}}',
  },
  'din5480.parameter.actual': {
    en: '{side, select, hub {Greatest actual space width} other {Least actual tooth thickness}}',
    ru: '{side, select, hub {Наибольшая действительная ширина впадины} other {Наименьшая действительная толщина зуба}}',
  },
  'din5480.cut': { en: 'cut, not cold-rolled', ru: 'нарезанные, не накатанные' },
} satisfies Catalogue;
