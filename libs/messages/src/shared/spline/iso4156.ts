import type { Catalogue } from '../../translate';

const EXAMPLE = 'EXT 24z × 2.5m × 30R × 5f';

const SIZE = {
  en: '{side, select, hub {space width} other {tooth thickness}}',
  ru: '{side, select, hub {ширина впадины} other {толщина зуба}}',
};

export const iso4156Messages = {
  'iso4156.missingPart': {
    en: `{part, select, teeth {The number of teeth} module {The module} profile {The profile angle} other {The class with its letter}} comes next, as in ${EXAMPLE}.`,
    ru: `Дальше {part, select, teeth {нужно число зубьев} module {нужен модуль} profile {нужен угол профиля} other {нужен класс с буквой отклонения}}, как в ${EXAMPLE}.`,
  },
  'iso4156.extraPart': {
    en: '“{text}” is too much. Only ISO 4156 may follow the class and its letter.',
    ru: '«{text}» — лишнее. После класса и буквы отклонения может стоять только ISO 4156.',
  },
  'iso4156.unknownWord': {
    en: '“{text}” is not understood. Start with EXT for a shaft, INT for a hub or INT/EXT for a joint.',
    ru: '«{text}» не распознано. Начните с EXT для вала, INT для втулки или INT/EXT для соединения.',
  },
  'iso4156.otherStandard': {
    en: '“{text}” is not ISO 4156, whose form this designation has.',
    ru: '«{text}» — не ISO 4156, а обозначение записано по нему.',
  },
  'iso4156.kindredStandard': {
    en: '“{text}” is close to ISO 4156, but their pins and the tolerances of tips and roots can differ. Delete the name to calculate by ISO 4156, then enter the drawing’s pins and diameters.',
    ru: '«{text}» близок к ISO 4156, но ролики и допуски диаметров вершин и впадин могут отличаться. Удалите название, чтобы рассчитать по ISO 4156, и введите ролики и диаметры с чертежа.',
  },
  'iso4156.badTeeth': {
    en: `“{text}” is not a number of teeth. Type a whole number from {min} to {max}, as the 24z in ${EXAMPLE}.`,
    ru: `«{text}» — не число зубьев. Укажите целое число от {min} до {max}, как 24z в ${EXAMPLE}.`,
  },
  'iso4156.badModule': {
    en: `“{text}” is not a module of ISO 4156. Type one from {min, number} to {max}, as the 2.5m in ${EXAMPLE}.`,
    ru: `«{text}» — не модуль по ISO 4156. Укажите от {min, number} до {max}, как 2.5m в ${EXAMPLE}.`,
  },
  'iso4156.tooLarge': {
    en: '“{text}” gives a pitch diameter over {max} mm, where the deviations of ISO 4156 end.',
    ru: '«{text}» даёт делительный диаметр больше {max} мм, а для него в ISO 4156 нет отклонений.',
  },
  'iso4156.needsRoot': {
    en: '“{text}” needs the root’s letter: 30P for a flat root, or 30R for a fillet root.',
    ru: 'После «{text}» нужна буква формы впадины: 30P — плоское дно, 30R — закруглённое.',
  },
  'iso4156.badProfile': {
    en: '“{text}” is not a profile of ISO 4156. Type 30P, 30R, 37.5 or 45.',
    ru: '«{text}» — не профиль по ISO 4156. Укажите 30P, 30R, 37,5 или 45.',
  },
  'iso4156.badFit': {
    en: '“{text}” is not a fit. Type the hub’s field, one slash and the shaft’s, as in 5H/5f.',
    ru: '«{text}» — не посадка. Укажите поле втулки и через косую черту поле вала, например 5H/5f.',
  },
  'iso4156.badField': {
    en: '“{text}” is not a field. Type the class and then the letter: 5H for a hub, 5f for a shaft.',
    ru: '«{text}» — не поле допуска. Укажите класс, затем букву: 5H для втулки, 5f для вала.',
  },
  'iso4156.badClass': {
    en: '“{text}” has no class of ISO 4156. The classes are 4, 5, 6 and 7.',
    ru: 'В «{text}» класс не по ISO 4156. Есть классы 4, 5, 6 и 7.',
  },
  'iso4156.badLetter': {
    en: '“{text}” has no letter of ISO 4156. A hub is always H; a shaft is d, e, f, h, js or k.',
    ru: 'В «{text}» буква не по ISO 4156. У втулки всегда H, у вала — d, e, f, h, js или k.',
  },
  'iso4156.wrongMember': {
    en: '“{text}” stands where the {expected, select, hub {hub’s} other {shaft’s}} field belongs. INT takes a capital H, EXT a small letter, and a joint both: 5H/5h.',
    ru: '«{text}» стоит на месте поля {expected, select, hub {втулки} other {вала}}. У INT пишут прописную H, у EXT строчную букву, у соединения обе: 5H/5h.',
  },
  'iso4156.needsFit': {
    en: '“{word}” is a joint, but “{text}” is one field. Type the hub’s and the shaft’s, as in 5H/5f.',
    ru: '«{word}» — соединение, а «{text}» — одно поле. Укажите поля втулки и вала, например 5H/5f.',
  },
  'iso4156.needsOneField': {
    en: '“{word}” is one member, but “{text}” is a joint’s fit. Keep one field, or start with INT/EXT.',
    ru: '«{word}» — одна деталь, а «{text}» — посадка соединения. Оставьте одно поле или начните с INT/EXT.',
  },
  'iso4156.tooLong': {
    en: 'At a length of {length, number} mm, the errors of form would take the whole tolerance of class {grade}. Check the length.',
    ru: 'При длине {length, number} мм погрешности формы займут весь допуск класса {grade}. Проверьте длину.',
  },
  'iso4156.unusualModule': {
    en: 'ISO 4156 does not list the module {module, number} for the profile {profile}. Check the drawing; the limits follow the standard’s formulas.',
    ru: 'В ISO 4156 нет модуля {module, number} для профиля {profile}. Сверьтесь с чертежом; пределы рассчитаны по формулам стандарта.',
  },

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
