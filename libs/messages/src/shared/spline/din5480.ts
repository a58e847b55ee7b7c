import type { Catalogue } from '../../translate';

export const din5480Messages = {
  'din5480.missingPart': {
    en: '{part, select, diameter {The reference diameter comes next, as in W 50×2×24×8f.} module {The module comes next, as the 2 in W 50×2×24×8f.} teeth {The number of teeth comes next: {teeth}.} centring {The field of the centring diameter comes next: H7 for a hub, h6 for a shaft or H7 h6 for a joint.} other {The flank field comes next: 9H for a hub, 8f for a shaft or 9H 8f for a joint.}}',
    ru: '{part, select, diameter {Дальше нужен исходный диаметр, как в W 50×2×24×8f.} module {Дальше нужен модуль, как 2 в W 50×2×24×8f.} teeth {Дальше нужно число зубьев: {teeth}.} centring {Дальше нужно поле центрирующего диаметра: H7 для втулки, h6 для вала или H7 h6 для соединения.} other {Дальше нужно поле по боковым поверхностям: 9H для втулки, 8f для вала или 9H 8f для соединения.}}',
  },
  'din5480.unknownWord': {
    en: '“{text}” is not understood. DIN 5480 starts with N for a hub or W for a shaft, then A or I if a diameter centres.',
    ru: '«{text}» не распознано. По DIN 5480 сначала пишут N для втулки или W для вала, затем A или I при центрировании по диаметру.',
  },
  'din5480.badDiameter': {
    en: '“{text}” is not a reference diameter of DIN 5480. Use a number from {min} to {max}.',
    ru: '«{text}» — не исходный диаметр по DIN 5480. Нужно число от {min} до {max}.',
  },
  'din5480.badModule': {
    en: '“{text}” is not a module that DIN 5480 has tolerances for. Use 0.5 to 1.5, 1.75 to 4 or 5 to 10.',
    ru: 'Для модуля «{text}» в DIN 5480 нет допусков. Допустимы модули от 0,5 до 1,5, от 1,75 до 4 и от 5 до 10.',
  },
  'din5480.impossibleSize': {
    en: '{text} leaves no room for six teeth. Check the diameter and the module.',
    ru: 'В размере {text} не помещаются шесть зубьев. Проверьте диаметр и модуль.',
  },
  'din5480.badAngle': {
    en: '“{text}” stands for the profile angle, and DIN 5480-1:2006 has only 30°.',
    ru: '«{text}» стоит на месте угла профиля, а в DIN 5480-1:2006 есть только 30°.',
  },
  'din5480.noTeeth': {
    en: 'The number of teeth must come before “{text}”. For {size} it is {teeth}.',
    ru: 'Перед «{text}» должно стоять число зубьев. Для {size} это {teeth}.',
  },
  'din5480.badTeeth': {
    en: '“{text}” is not the number of teeth of {size}, which has {teeth}. Check all three figures.',
    ru: '«{text}» — не число зубьев размера {size}: у него {teeth}. Проверьте все три числа.',
  },
  'din5480.badDoubleTeeth': {
    en: '“{text}” is not half of {teeth}. Double teeth are written as in 19 (38).',
    ru: '«{text}» — не половина от {teeth}. Сдвоенные зубья записывают так: 19 (38).',
  },
  'din5480.otherTeeth': {
    en: 'The designation says z = {teeth}. Clear this field, or correct the designation.',
    ru: 'В обозначении указано z = {teeth}. Очистите это поле или исправьте обозначение.',
  },
  'din5480.noCentringField': {
    en: '“{text}” is not a diameter’s field. With A or I, one such as H7 or h6 comes before the flank field: WA 50×2×24×h6×9e.',
    ru: '«{text}» — не поле диаметра. При A или I перед полем по боковым поверхностям пишут H7, h6 и т. п.: WA 50×2×24×h6×9e.',
  },
  'din5480.letterFirst': {
    en: '“{text}” is written like a diameter’s field, and a flank field has its grade first: 9H, 8f. If a diameter centres, add A (major) or I (minor): WA 50×2×24×h6×9e.',
    ru: '«{text}» записано как поле диаметра, а в поле по боковым поверхностям сначала идёт степень точности: 9H, 8f. При центрировании по диаметру добавьте A (наружный) или I (внутренний): WA 50×2×24×h6×9e.',
  },
  'din5480.badFlankField': {
    en: '“{text}” is not a flank field. Type the grade, then the letter: 9H for a hub, 8f for a shaft.',
    ru: '«{text}» — не поле по боковым поверхностям. Введите степень точности, затем букву: 9H для втулки, 8f для вала.',
  },
  'din5480.badField': {
    en: '“{text}” is not a {side}’s field of DIN 5480: use a grade from 5 to 12 and one of the letters {letters}.',
    ru: '«{text}» — не поле {side, select, hub {втулки} other {вала}} по DIN 5480: допустимы степени точности от 5 до 12 и буквы {letters}.',
  },
  'din5480.wrongCase': {
    en: '“{text}” has the wrong case for its place. A fit is the hub’s capital letter, then the shaft’s small one: 9H 8f, H7 h6.',
    ru: 'В «{text}» не тот регистр. В посадке сначала заглавная буква втулки, затем строчная буква вала: 9H 8f, H7 h6.',
  },
  'din5480.otherMembers': {
    en: '“{text}” is not for the same members as the diameter’s field. H7 h6 goes with 9H 9e, H7 with 9H, and h6 with 9e.',
    ru: '«{text}» относится не к тем деталям, что поле диаметра. С H7 h6 пишут 9H 9e, с H7 — 9H, с h6 — 9e.',
  },
  'din5480.memberDisagrees': {
    en: '“{claim}” means a {side}, and “{text}” does not. {side, select, hub {A hub has one field with a capital letter: 9H.} other {A shaft has one field with a small letter: 8f.}} A joint has no N or W.',
    ru: '«{claim}» означает {side, select, hub {втулку} other {вал}}, а «{text}» — нет. {side, select, hub {У втулки одно поле с заглавной буквой: 9H.} other {У вала одно поле со строчной буквой: 8f.}} У соединения N и W не пишут.',
  },
  'din5480.extraPart': {
    en: '“{text}” is not understood. Only DIN 5480 may follow the flank fit.',
    ru: '«{text}» не распознано. После посадки по боковым поверхностям может стоять только DIN 5480.',
  },
  'din5480.roundRoot': {
    en: 'DIN 5480 has no round root. Clear this field, and take the root diameter from the drawing.',
    ru: 'В DIN 5480 нет закруглённого дна впадины. Очистите это поле и возьмите диаметр впадин из чертежа.',
  },

  'din5480.otherEdition': {
    en: 'The drawing names the edition of {year}, and these limits are those of DIN 5480-1:2006. Compare them with the drawing’s table.',
    ru: 'На чертеже указана редакция {year} года, а эти пределы взяты из DIN 5480-1:2006. Сверьте их с таблицей чертежа.',
  },
  'din5480.gaugesOnly': {
    en: 'No roller seats in the spaces of a hub for double teeth, so gauges check it whatever the method.',
    ru: 'Во впадинах втулки под сдвоенные зубья ролик не устанавливается, поэтому её при любом методе проверяют калибрами.',
  },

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
