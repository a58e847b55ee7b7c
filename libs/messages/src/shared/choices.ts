import type { Catalogue } from '../translate';

/** What can be wrong with an engineer's choices. */
export const choiceMessages = {
  'feature.repeated': {
    en: 'Two features are called “{name}”. Give each its own key and name.',
    ru: 'Два венца названы «{name}». Дайте каждому свой ключ и своё наименование.',
  },
  'operation.repeated': {
    en: 'Two operations have the key “{key}”.',
    ru: 'У двух операций один ключ «{key}».',
  },
  'operation.noChecks': {
    en: 'Choose at least one characteristic to check at this operation.',
    ru: 'Выберите хотя бы один параметр, который контролируют на этой операции.',
  },
  'operation.notChecked': {
    en: '“{key}” has limits of its own here, but is not among the checks.',
    ru: 'Для «{key}» здесь заданы свои пределы, но его нет среди контролируемых.',
  },
  'operation.stockTwice': {
    en: 'The stock of one feature is given twice.',
    ru: 'Припуск одного венца задан дважды.',
  },
  'operation.negativeStock': { en: 'Stock cannot be negative.', ru: 'Припуск не может быть отрицательным.' },
  'stock.tooMuch': {
    en: 'Stock of {stock, number} mm on each flank would half fill the spaces. These teeth take at most {most, number} mm.',
    ru: 'Припуск {stock, number} мм на сторону занял бы половину впадины. Для этих зубьев он не больше {most, number} мм.',
  },
  'stock.rollerOffFlank': {
    en: 'With {stock, number} mm of stock, a roller of {roller, number} mm {fault, select, tooLarge {rides above the flanks. Name a smaller one} tooSmall {touches below the involute. Name a larger one} other {sinks below the tips. Name a larger one}}, or check another size at this operation.',
    ru: 'При припуске {stock, number} мм ролик {roller, number} мм {fault, select, tooLarge {ложится выше боковых поверхностей. Задайте меньший} tooSmall {касается ниже эвольвенты. Задайте больший} other {не выступает над вершинами. Задайте больший}} или контролируйте на этой операции другой размер.',
  },
  'stock.spanOffFlank': {
    en: 'With {stock, number} mm of stock, the anvils of a span of {teeth} leave the involute. Name another number of teeth, or check the size by rollers at this operation.',
    ru: 'При припуске {stock, number} мм губки при числе зубьев {teeth} сходят с эвольвенты. Задайте другое число зубьев или контролируйте на этой операции размер по роликам.',
  },
  'stock.limitOffFlank': {
    en: 'The size {limit, number} mm does not lie on the flanks of teeth with this stock.',
    ru: 'Размер {limit, number} мм не приходится на боковые поверхности зубьев с таким припуском.',
  },
  'stock.cause': {
    en: 'With {stock, number} mm of stock: {cause}',
    ru: 'При припуске {stock, number} мм: {cause}',
  },
  'stock.noAdvice': {
    en: 'These teeth still have stock on their flanks, so their field and their mates cannot be told yet.',
    ru: 'На зубьях ещё оставлен припуск, поэтому поле допуска и парные детали определить пока нельзя.',
  },
  'operation.idleStock': {
    en: 'Stock is given for a feature whose tooth thickness is not checked here.',
    ru: 'Припуск задан для венца, у которого здесь не контролируют толщину зуба.',
  },
  'drawing.badKey': {
    en: 'A key starts with a letter, has at most 40 letters, digits, hyphens or underscores, and is not “piece”.',
    ru: 'Ключ начинается с буквы, содержит до 40 букв, цифр, дефисов или подчёркиваний и не равен «piece».',
  },
  'drawing.noLimits': {
    en: 'Give at least one limit, or make it a pass or fail check.',
    ru: 'Укажите хотя бы один предел или выберите контроль «годен/брак».',
  },
  'drawing.limitsTwice': {
    en: 'Give the limits in one way only: as a call-out, sizes, deviations or a tolerance field.',
    ru: 'Задайте пределы одним способом: записью с чертежа, размерами, отклонениями или полем допуска.',
  },
  'drawing.needsNominal': {
    en: 'Deviations and tolerance fields need a nominal size.',
    ru: 'Для отклонений и поля допуска нужен номинальный размер.',
  },
  'drawing.equalDeviations': {
    en: 'The two deviations are equal, which leaves no tolerance. Was ± meant? Then give the lower one a minus.',
    ru: 'Отклонения равны, и допуска не остаётся. Имелось в виду ±? Тогда укажите нижнее с минусом.',
  },
  'drawing.loneDeviation': {
    en: 'An omitted deviation is zero, so a lone one is the upper with a plus, or the lower with a minus.',
    ru: 'Неуказанное отклонение равно нулю, поэтому единственное — это верхнее с плюсом или нижнее с минусом.',
  },
  'drawing.fieldNotInMm': {
    en: 'An ISO 286 field applies only to a size in mm.',
    ru: 'Поле допуска по ГОСТ 25346 применимо только к размеру в мм.',
  },
  'drawing.limitsReversed': {
    en: 'The lower limit {lower, number} is above the upper limit {upper, number}.',
    ru: 'Нижний предел {lower, number} больше верхнего {upper, number}.',
  },
  'drawing.attributeWithLimits': {
    en: 'A pass or fail check has no limits and no guard band.',
    ru: 'У контроля «годен/брак» нет пределов и защитной полосы.',
  },
  'drawing.badPositions': {
    en: 'The number of positions must be from 1 to {max}.',
    ru: 'Число позиций должно быть от 1 до {max}.',
  },
  'drawing.badGuardBand': {
    en: 'The guard band {guardBand, number} must be positive and leave some of the tolerance.',
    ru: 'Защитная полоса {guardBand, number} должна быть положительной и оставлять часть допуска.',
  },
  'override.needsReason': {
    en: 'Give the reason for departing from the computed plan.',
    ru: 'Укажите причину отступления от расчётных пределов.',
  },
  'override.needsBothLimits': {
    en: 'Type both limits: the other one is only a suggestion.',
    ru: 'Введите оба предела: второй лишь предложен.',
  },
  'override.otherUnit': {
    en: 'A computed characteristic keeps its kind and its unit ({unit}).',
    ru: 'У расчётного параметра нельзя менять вид и единицу ({unit}).',
  },

  'callout.malformed': {
    en: '“{text}” is not a call-out that can be read. Examples: Ø40H7, 40±0.1, 25 −0.02/−0.04, R5 max, 45°±15′.',
    ru: 'Не удаётся прочитать «{text}». Примеры: Ø40H7, 40±0,1, 25 −0,02/−0,04, R5 max, 45°±15′.',
  },
  'callout.noTolerance': {
    en: 'Add the tolerance, or the drawing’s general one, such as ISO 2768-m or ±IT14/2.',
    ru: 'Добавьте допуск или общий допуск чертежа, например ГОСТ 30893.1-m или ±IT14/2.',
  },
  'callout.contradicts': {
    en: '{field} gives {lower, number} to {upper, number}, but the deviations beside it say otherwise. Check the drawing.',
    ru: '{field} даёт от {lower, number} до {upper, number}, а отклонения рядом с ним иные. Проверьте чертёж.',
  },
  'callout.fit': {
    en: 'This is a fit of two parts. Keep only this part’s field.',
    ru: 'Это посадка двух деталей. Оставьте только поле этой детали.',
  },
  'callout.thread': {
    en: 'A thread is checked with gauges: make it a pass or fail check.',
    ru: 'Резьбу проверяют калибрами: выберите контроль «годен/брак».',
  },
  'callout.dash': {
    en: 'The dash may mean a range or a deviation. Type 45…50 for a range, or 45 0/−5 for a deviation.',
    ru: 'Тире может означать диапазон или отклонение. Введите 45…50 для диапазона или 45 0/−5 для отклонения.',
  },
  'callout.slash': {
    en: 'The slash may mean two limits or a fraction. Type limits as 24.98…25.02, and a fraction as a decimal.',
    ru: 'Черта может означать два предела или дробь. Введите пределы как 24,98…25,02, а дробь — десятичной.',
  },
  'callout.angleMark': {
    en: 'Is {figure} degrees or minutes? Add ° or ′.',
    ru: '{figure} — градусы или минуты? Добавьте ° или ′.',
  },
  'callout.mixedUnits': {
    en: 'Give all figures in one unit: 40±0.02, or 40 µm ±20 µm.',
    ru: 'Укажите все числа в одной единице: 40±0,02 или 40 мкм ±20 мкм.',
  },
  'callout.inchesOrMm': {
    en: 'Inches or millimetres? Add “in” or “mm”.',
    ru: 'Дюймы или миллиметры? Добавьте «in» или «мм».',
  },
  'callout.otherUnit': {
    en: 'The call-out is in {unit}, but the characteristic is in {expected}.',
    ru: 'Размер указан в {unit}, а параметр — в {expected}.',
  },
  'callout.generalNeedsSize': {
    en: 'A general tolerance follows a size in mm, or an angle, that has no tolerance of its own.',
    ru: 'Общий допуск указывают после размера в мм или угла без собственного допуска.',
  },
  'callout.numberedClass': {
    en: 'If the drawing cites GOST 30893.1, type “GOST 30893.1-{toleranceClass}” in place of ±t{classNumber}/2. If it cites GOST 25670, type the deviations from that standard’s table.',
    ru: 'Если чертёж ссылается на ГОСТ 30893.1, вместо ±t{classNumber}/2 введите «ГОСТ 30893.1-{toleranceClass}». Если на ГОСТ 25670, введите отклонения из его таблицы.',
  },
  'callout.needsClass': {
    en: 'Add the class f, m, c or v, as in ISO 2768-m.',
    ru: 'Добавьте класс f, m, c или v, например ГОСТ 30893.1-m.',
  },
  'callout.needsSide': {
    en: 'An angle’s general tolerance depends on its shorter side. Add that length, as in L=30.',
    ru: 'Общий допуск угла зависит от его меньшей стороны. Добавьте её длину, например L=30.',
  },
  'callout.whichRadius': {
    en: 'Broken edges have a wider general tolerance. Add “edge” for one, or drop the R for any other radius.',
    ru: 'У притупленных кромок общий допуск шире. Для кромки добавьте «кромка», для другого радиуса уберите R.',
  },
  'callout.noGeneralValue': {
    en: 'ISO 2768-1 has no class {toleranceClass} tolerance for {size, number} mm. Type the deviations.',
    ru: 'В ИСО 2768-1 нет допуска класса {toleranceClass} для {size, number} мм. Введите отклонения.',
  },
} satisfies Catalogue;
