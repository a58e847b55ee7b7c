import type { Catalogue } from '../../translate';

const SIZE = {
  en: '{side, select, hub {space width} other {tooth thickness}}',
  ru: '{side, select, hub {ширина впадины} other {толщина зуба}}',
};

export const iso4156Messages = {
  'iso4156.source.tip': {
    en: 'ISO 4156-1:2005: profile {profile}, tolerance IT{grade}',
    ru: 'ISO 4156-1:2005: профиль {profile}, допуск IT{grade}',
  },
  'iso4156.source.root': {
    en: 'ISO 4156-1:2005: profile {profile}, tolerance (T + λ of class 7) / tan α',
    ru: 'ISO 4156-1:2005: профиль {profile}, допуск (T + λ класса 7) / tg α',
  },
  'iso4156.source.form': {
    en: 'ISO 4156-1:2005: profile {profile}',
    ru: 'ISO 4156-1:2005: профиль {profile}',
  },
  'iso4156.source.formError': { en: 'ISO 4156-1:2005: class {grade}', ru: 'ISO 4156-1:2005: класс {grade}' },
  'iso4156.source.runout': {
    en: 'No runout tolerance of ISO 4156 is known here',
    ru: 'Допуск биения по ISO 4156 в программе не задан',
  },
  'iso4156.lookup.tipUnderK': {
    en: 'The drawing’s tip diameter; only one source says that it stays basic under k',
    ru: 'Диаметр вершин по чертежу: что при отклонении k он равен номинальному, сказано лишь в одном источнике',
  },
  'iso4156.lookup.tipGrade': {
    en: 'The drawing’s tip diameter; ISO 4156 gives no grade for this module',
    ru: 'Диаметр вершин по чертежу: для этого модуля в ISO 4156 квалитет не задан',
  },
  'iso4156.lookup.deviation': {
    en: 'The drawing, or ISO 4156-1: sources differ on the deviation {letter} for pitch diameters up to 3 mm',
    ru: 'Чертёж или ISO 4156-1: для делительных диаметров до 3 мм источники дают разное отклонение {letter}',
  },
  'iso4156.edition': {
    en: 'ISO 4156-1:2005, from secondary sources; later editions not compared',
    ru: 'ISO 4156-1:2005, по вторичным источникам; с новыми изданиями не сверено',
  },
  'iso4156.parameter.edition': { en: 'Edition', ru: 'Издание' },
  'iso4156.parameter.length': { en: 'Spline length', ru: 'Длина шлицев' },
  'iso4156.parameter.actualMax': {
    en: `Greatest actual ${SIZE.en}`,
    ru: `Наибольшая действительная ${SIZE.ru}`,
  },
  'iso4156.parameter.actualMin': {
    en: `Least actual ${SIZE.en}`,
    ru: `Наименьшая действительная ${SIZE.ru}`,
  },
  'iso4156.parameter.effectiveMax': {
    en: `Greatest effective ${SIZE.en}`,
    ru: `Наибольшая эффективная ${SIZE.ru}`,
  },
  'iso4156.parameter.effectiveMin': {
    en: `Least effective ${SIZE.en}`,
    ru: `Наименьшая эффективная ${SIZE.ru}`,
  },
  'iso4156.parameter.total': { en: 'Total tolerance', ru: 'Суммарный допуск' },
  'iso4156.parameter.allowance': { en: 'Allowance for form errors', ru: 'Запас на погрешности формы' },
} satisfies Catalogue;
