import type { Catalogue } from '../../translate';

export const straightSplineInputMessages = {
  'straight.unreadable': {
    en: '“{text}” does not belong here. A straight-sided spline is written like d-8×36f7×40a11×7f9.',
    ru: '«{text}» здесь не читается. Прямобочные шлицы обозначают так: d-8×36f7×40a11×7f9.',
  },
  'straight.extraPart': {
    en: '“{text}” is one size too many. The sizes are z × d × D × b.',
    ru: '«{text}» — лишний размер. Порядок размеров: z × d × D × b.',
  },
  'straight.missingSize': {
    en: 'The {place, select, 0 {number of splines z} 1 {minor diameter d} 2 {major diameter D} other {width b}} is missing. Type z × d × D × b, as in d-8×36f7×40a11×7f9.',
    ru: 'Не хватает {place, select, 0 {числа зубьев z} 1 {внутреннего диаметра d} 2 {наружного диаметра D} other {ширины b}}. Введите z × d × D × b, например d-8×36f7×40a11×7f9.',
  },
  'straight.badTeeth': {
    en: 'The number of splines comes first, and is a whole number from {min} to {max}.',
    ru: 'Первым идёт число зубьев: целое, от {min} до {max}.',
  },
  'straight.badDiameters': {
    en: 'The minor diameter d comes before the major D. D must be greater than d, less than twice d, and at most {max} mm.',
    ru: 'Сначала идёт внутренний диаметр d, затем наружный D. D должен быть больше d, меньше 2d и не больше {max} мм.',
  },
  'straight.badWidth': {
    en: '{z} splines on Ø{d, number} cannot be {b, number} mm wide. Check z and b.',
    ru: 'При z = {z} на Ø{d, number} ширина {b, number} мм невозможна. Проверьте z и b.',
  },
  'straight.unknownSize': {
    en: 'The standard has no such size, so its width is unknown. Check it, or add b. The nearest are {nearest}.',
    ru: 'Такого размера в стандарте нет, и его ширина неизвестна. Проверьте его или добавьте b. Ближайшие: {nearest}.',
  },
  'straight.badFit': {
    en: 'A fit is two fields with one slash between them, as in H7/f7.',
    ru: 'Посадка — это два поля допуска через косую черту, например H7/f7.',
  },
  'straight.fitOrder': {
    en: '“{text}” is out of place. A fit has the hub’s field first, in capitals, then the shaft’s in small letters: H7/f7.',
    ru: '«{text}» не на своём месте. В посадке сначала поле втулки, заглавной буквой, затем поле вала, строчной: H7/f7.',
  },
  'straight.needsCentring': {
    en: 'Begin with what centres: d- for the minor diameter, D- for the major, or b- for the sides.',
    ru: 'Начните с поверхности центрирования: d- для внутреннего диаметра, D- для наружного, b- для боковых сторон.',
  },
  'straight.needsField': {
    en: '{element, select, b {The width b needs its field, as in 7f9 or 7H9/f9.} other {{element} centres, so it needs its field. Check the first letter too: d is the minor diameter, and D the major.}}',
    ru: '{element, select, b {Для ширины b нужно поле допуска, например 7f9 или 7H9/f9.} other {Для центрирующего диаметра {element} нужно поле допуска. Проверьте и первую букву: d — внутренний диаметр, D — наружный.}}',
  },
  'straight.mixedMembers': {
    en: '“{text}” is not for the same member as the other sizes. Use capitals throughout for a hub, small letters for a shaft, or both for a joint.',
    ru: '«{text}» относится не к той детали, что остальные размеры. У втулки все поля заглавными буквами, у вала строчными, у соединения — оба поля.',
  },
  'straight.otherMember': {
    en: '“{text}” disagrees with the fields. Capitals are a hub’s, small letters a shaft’s, and a joint has both.',
    ru: '«{text}» противоречит полям допусков. Заглавные буквы — втулка, строчные — вал, у соединения оба поля.',
  },
  'straight.otherStandard': {
    en: 'This is a straight-sided spline’s designation, which is read to GOST 1139-80, ISO 14 or GB/T 1144, and not to “{text}”.',
    ru: 'Это обозначение прямобочных шлицев. Оно читается по ГОСТ 1139-80, ISO 14 или GB/T 1144, а указано «{text}».',
  },
  'straight.idleChoice': {
    en: 'The designation has its own fields, so “{field}” has nothing to choose. Clear it.',
    ru: 'Поля допусков уже есть в обозначении, поэтому «{field}» ничего не выбирает. Очистите это поле.',
  },

  'straight.nonStandardSize': {
    en: '{size} is not a size of the standard. The nearest are {nearest}.',
    ru: 'Размера {size} нет в стандарте. Ближайшие: {nearest}.',
  },
  'straight.otherWidth': {
    en: '{size} is not a size of the standard, which gives these diameters b = {b, number} mm.',
    ru: 'Размера {size} нет в стандарте: при этих диаметрах b = {b, number} мм.',
  },
  'straight.outsideIso': {
    en: 'ISO 14 has only the light and medium series, centred on d. What it lacks is taken from GOST 1139-80.',
    ru: 'В ISO 14 есть только лёгкая и средняя серии с центрированием по d. Недостающее взято из ГОСТ 1139-80.',
  },
  'straight.unlistedField': {
    en: 'With centring on {centring}, the standard does not list {field} for the {side, select, hub {hub} other {shaft}}’s {element}. It lists {listed}. The limits follow {field}.',
    ru: 'При центрировании по {centring} стандарт не предусматривает поле {field} для {element} {side, select, hub {втулки} other {вала}}. В нём есть {listed}. Пределы взяты по {field}.',
  },
  'straight.fieldOnRoot': {
    en: 'The standard asks only that a shaft’s non-centring d is at least d1. The limits follow the drawing’s {field}.',
    ru: 'Стандарт требует лишь, чтобы нецентрирующий d вала был не менее d1. Пределы взяты по полю {field} с чертежа.',
  },
  'straight.unlistedFit': {
    en: 'With centring on {centring}, {fit} is not a recommended fit for {element}, though both fields are allowed. The preferred fits are {preferred}.',
    ru: 'При центрировании по {centring} посадка {fit} для {element} не входит в рекомендуемые, хотя оба поля допустимы. Предпочтительные: {preferred}.',
  },
  'straight.centringDoubted': {
    en: '{centring} is said to centre, but {other} has the finer field. Check the first letter: d is the minor diameter, and D the major.',
    ru: 'Указано центрирование по {centring}, но точнее задан {other}. Проверьте первую букву: d — внутренний диаметр, D — наружный.',
  },
} satisfies Catalogue;
