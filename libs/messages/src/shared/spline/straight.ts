import type { Catalogue } from '../../translate';

export const straightSplineMessages = {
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

  'straight.gost': { en: 'GOST 1139-80', ru: 'ГОСТ 1139-80' },
  'straight.source.size': {
    en: '{standard}: {size, number} {field}',
    ru: '{standard}: {size, number} {field}',
  },
  'straight.source.leastMetal': {
    en: 'GOST 1139-80, appendix 2: the {side, select, hub {upper} other {lower}} limit of {size, number} {field}; the composite gauge checks the other',
    ru: 'ГОСТ 1139-80, прил. 2: {side, select, hub {верхний} other {нижний}} предел {size, number} {field}; другой проверяет комплексный калибр',
  },
  'straight.source.leastMinor': {
    en: 'GOST 1139-80: at least d1; only the composite gauge limits it from above',
    ru: 'ГОСТ 1139-80: не менее d1; сверху его ограничивает только комплексный калибр',
  },
  'straight.source.goGauge': {
    en: 'GOST 1139-80, appendix 2: the composite {side, select, hub {plug} other {ring}} gauge passes',
    ru: 'ГОСТ 1139-80, прил. 2: комплексный {side, select, hub {калибр-пробка} other {калибр-кольцо}} проходит',
  },
  'straight.source.noGoGauge': {
    en: 'GOST 1139-80, appendix 2: the {field} gauge of {limit, number} mm must not pass',
    ru: 'ГОСТ 1139-80, прил. 2: калибр {field} размером {limit, number} мм не должен проходить',
  },
  'straight.source.symmetry': {
    en: '{standard}: the zone’s full width, about the centring axis',
    ru: '{standard}: в диаметральном выражении, относительно оси центрирования',
  },
  'straight.source.parallelism': {
    en: 'GOST 1139-80: to the centring axis, for b of grade {grade}',
    ru: 'ГОСТ 1139-80: относительно оси центрирования, для b квалитета {grade}',
  },
  'straight.lookup.field': {
    en: 'The drawing’s field of this size; {field} is assumed',
    ru: 'Поле допуска этого размера на чертеже; принято {field}',
  },
  'straight.lookup.leastMinor': {
    en: 'The drawing: the standard gives d1 only for its own sizes',
    ru: 'Чертёж: стандарт даёт d1 только для своих размеров',
  },
  'straight.lookup.symmetry': {
    en: 'The drawing: the standard covers b from 2.5 to 18 mm, and IT7 is assumed',
    ru: 'Чертёж: стандарт охватывает b от 2,5 до 18 мм; принято IT7',
  },
  'straight.lookup.parallelism': {
    en: 'The drawing: this limit is known only for GOST 1139-80, with b of grades 6 to 10',
    ru: 'Чертёж: этот допуск известен только для ГОСТ 1139-80 при b квалитетов от 6 до 10',
  },

  'straight.method.rollers': { en: 'Both limits of each size', ru: 'Оба предела каждого размера' },
  'straight.method.gauge-and-rollers': { en: 'GO gauge and instruments', ru: 'Проходной калибр и приборы' },
  'straight.method.gauges': { en: 'GO and NO-GO gauges', ru: 'Проходной и непроходные калибры' },
  'straight.longGauge': { en: 'at least the spline’s', ru: 'не менее длины шлицев' },
  'straight.series': {
    en: '{series, select, light {light} medium {medium} other {heavy}}',
    ru: '{series, select, light {лёгкая} medium {средняя} other {тяжёлая}}',
  },
  'straight.sizeInField': { en: '{size, number}{field}', ru: '{size, number}{field}' },
  'straight.parameter.series': { en: 'Series', ru: 'Серия' },
  'straight.parameter.leastRoot': { en: 'Least root diameter', ru: 'Наименьший диаметр впадин' },
  'straight.parameter.land': { en: 'Least land', ru: 'Наименьшая ширина площадки' },
  'straight.parameter.chamfer': {
    en: '{side, select, hub {Chamfer or its radius} other {Chamfer}}',
    ru: '{side, select, hub {Фаска или скругление} other {Фаска}}',
  },
  'straight.parameter.radius': { en: 'Greatest fillet radius', ru: 'Наибольший радиус скругления' },
  'straight.parameter.clearance': {
    en: 'Clearance on {element} (− is interference)',
    ru: 'Зазор по {element} (− натяг)',
  },
  'straight.parameter.field': {
    en: 'Field of the {side, select, hub {hub} other {shaft}}’s {element}',
    ru: 'Поле допуска {element} {side, select, hub {втулки} other {вала}}',
  },

  'straight.advice.size': {
    en: 'The deviation of {element} is {deviation} mm. Field {field} allows {allowed} mm.',
    ru: 'Отклонение {element}: {deviation} мм. Поле {field} допускает {allowed} мм.',
  },
  'straight.advice.fields': {
    en: 'The readings of {element} would meet these fields of the standard: {fields}.',
    ru: 'Измерения {element} укладываются в поля стандарта: {fields}.',
  },
  'straight.advice.noField': {
    en: 'The readings of {element} meet no field that the standard lists for it.',
    ru: 'Измерения {element} не укладываются ни в одно из полей стандарта для этого размера.',
  },
  'straight.advice.misplaced': {
    en: 'The composite gauge or the symmetry failed, so the sizes cannot tell which parts would fit. Try any pair by assembling it.',
    ru: 'Не прошёл комплексный калибр или нарушена симметричность, поэтому по размерам пару не подобрать. Любую пару проверьте сборкой.',
  },
  'straight.advice.notMeasured': {
    en: 'Measure d, D and b to learn which mating parts this piece would suit.',
    ru: 'Измерьте d, D и b, чтобы узнать, каким сопрягаемым деталям подойдёт эта деталь.',
  },
  'straight.advice.mate': {
    en: 'Clearances: {d} mm on d, {D} mm on D, {b} mm on b. Sizes do not show errors of spacing: try the assembly.',
    ru: 'Зазоры: по d {d} мм, по D {D} мм, по b {b} мм. Размеры не выявляют погрешности шага: проверьте сборкой.',
  },
} satisfies Catalogue;
