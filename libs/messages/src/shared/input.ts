import type { Catalogue } from '../translate';

export const inputMessages = {
  'number.malformed': {
    en: '“{text}” is not a number. Type digits with one decimal mark, such as 54.150 or 54,150.',
    ru: '«{text}» — не число. Введите цифры с одним разделителем, например 54,150 или 54.150.',
  },
  'number.tooManyDigits': {
    en: '“{text}” has too many digits: at most {whole} before the decimal mark and {decimals} after it.',
    ru: 'В «{text}» слишком много цифр: не более {whole} до разделителя и {decimals} после.',
  },
  'angle.malformed': {
    en: '“{text}” is not an angle. Type it as 45°20′30″, 45:20:30 or 45.5.',
    ru: '«{text}» — не угол. Введите его как 45°20′30″, 45:20:30 или 45,5.',
  },
  'angle.fractionInside': {
    en: 'In “{text}” only the last part may have decimals.',
    ru: 'В «{text}» дробной может быть только последняя часть.',
  },
  'angle.overSixty': {
    en: 'In “{text}” minutes and seconds must be below 60.',
    ru: 'В «{text}» минуты и секунды должны быть меньше 60.',
  },
  'angle.tooFine': {
    en: '“{text}” is finer than a hundredth of a second.',
    ru: '«{text}» точнее сотой доли секунды.',
  },
  'quantity.otherUnit': {
    en: '“{unit}” cannot be converted to this characteristic’s unit ({expected}).',
    ru: '«{unit}» нельзя перевести в единицу этого параметра ({expected}).',
  },
  'quantity.inexact': {
    en: '{value, number} {unit} has no exact value in {expected}, and a limit is never rounded.',
    ru: '{value, number} {unit} не переводится в {expected} точно, а пределы не округляются.',
  },

  'reading.notPassOrFail': {
    en: '“{text}” is neither “pass” nor “fail”.',
    ru: '«{text}» — ожидается «pass» (годен) или «fail» (брак).',
  },
  'reading.belowPossible': {
    en: '{value, number} cannot be a reading: this quantity is never below {min, number}.',
    ru: '{value, number} не может быть результатом: эта величина не бывает меньше {min, number}.',
  },
  'reading.abovePossible': {
    en: '{value, number} cannot be a reading: this quantity is never above {max, number}.',
    ru: '{value, number} не может быть результатом: эта величина не бывает больше {max, number}.',
  },
  'reading.tooManyPositions': {
    en: 'At most {max, plural, one {# position} other {# positions}} can be recorded.',
    ru: 'Можно записать не более {max, plural, one {# позиции} other {# позиций}}.',
  },
  'limit.missing': {
    en: 'There is no limit to judge by. Enter the one from the drawing.',
    ru: 'Нет предела для оценки. Введите значение из чертежа.',
  },
  'limit.unconfirmed': {
    en: 'The limit is only a suggestion, and judges nothing until it is confirmed.',
    ru: 'Предел лишь предложен и не применяется, пока его не подтвердят.',
  },
  'setup.fixed': {
    en: 'The set-up value “{name}” cannot be changed at the bench.',
    ru: 'Параметр настройки «{name}» нельзя менять при контроле.',
  },
  'series.notOffered': {
    en: 'This characteristic cannot be computed from a series.',
    ru: 'Этот параметр нельзя вычислить по ряду измерений.',
  },

  'spec.noFamily': {
    en: 'A specification is a spline designation, or an object whose “family” is one of: {known}.',
    ru: 'Исходные данные — это обозначение шлицев или объект с полем «family»: {known}.',
  },
  'spec.unknownFamily': {
    en: 'There is no family “{family}”. Use one of: {known}.',
    ru: 'Семейства «{family}» нет. Допустимы: {known}.',
  },
  'spec.unknownField': {
    en: '“{field}” is not a field of this specification. It takes: {known}.',
    ru: 'Поля «{field}» в этих исходных данных нет. Допустимы: {known}.',
  },
  'spec.missingField': { en: '“{field}” is needed.', ru: 'Укажите «{field}».' },
  'spec.notANumber': { en: '“{field}” must be a number.', ru: '«{field}» должно быть числом.' },
  'spec.notWhole': { en: '“{field}” must be a whole number.', ru: '«{field}» должно быть целым числом.' },
  'spec.notText': {
    en: '“{field}” must be text of at most {max} characters.',
    ru: '«{field}» должно быть текстом не длиннее {max} знаков.',
  },
  'spec.notAList': {
    en: '“{field}” must be a list of at most {max} numbers.',
    ru: '«{field}» должно быть списком не более чем из {max} чисел.',
  },
  'spec.notAChoice': {
    en: '“{field}” must be one of: {options}.',
    ru: '«{field}» должно быть одним из: {options}.',
  },
  'spec.outOfRange': {
    en: '“{field}” must be from {min, number} to {max, number}.',
    ru: '«{field}» должно быть от {min, number} до {max, number}.',
  },
  'spec.outOfOpenRange': {
    en: '“{field}” must be over {over, number} and at most {max, number}.',
    ru: '«{field}» должно быть больше {over, number} и не больше {max, number}.',
  },

  'member.needed': {
    en: 'Say which member is meant: {known}.',
    ru: 'Укажите, какая деталь имеется в виду: {known}.',
  },
  'member.unknown': {
    en: 'This plan has no member “{member}”. It has: {known}.',
    ru: 'В этой карте контроля нет детали «{member}». Есть: {known}.',
  },
  'characteristic.unknown': {
    en: 'The plan has no characteristic “{key}”. It has: {known}.',
    ru: 'В карте контроля нет параметра «{key}». Есть: {known}.',
  },
  'setup.stock': {
    en: 'stock {value, number} mm on each flank',
    ru: 'припуск {value, number} мм на сторону',
  },
  'setup.stockGauge': {
    en: 'a gauge made for {value, number} mm of stock on each flank, not the one for finished teeth',
    ru: 'операционный калибр под припуск {value, number} мм на сторону, а не калибр готовой детали',
  },
  'feature.none': { en: 'Other sizes', ru: 'Прочие размеры' },
  'feature.title': { en: '{feature}: {title}', ru: '{feature}: {title}' },
  'characteristic.repeated': {
    en: 'The characteristic “{key}” is given twice.',
    ru: 'Параметр «{key}» указан дважды.',
  },

  'review.oneDeviation': {
    en: 'It has no {side, select, lower {lower} other {upper}} limit, because that deviation was left out. On a drawing an omitted deviation is zero.',
    ru: 'Нет {side, select, lower {нижнего} other {верхнего}} предела: это отклонение не было указано. На чертеже неуказанное отклонение равно нулю.',
  },
  'review.equalDeviations': {
    en: 'Its two deviations are equal, which leaves no tolerance. Was ± meant?',
    ru: 'Оба отклонения равны, и допуска не остаётся. Имелось в виду ±?',
  },

  'release.empty': {
    en: 'The revision has nothing to check. Add a characteristic from the drawing.',
    ru: 'В редакции нечего контролировать. Добавьте параметр из чертежа.',
  },
  'release.missingLimits': {
    en: 'These have no limits: {keys}. Enter them from the drawing or leave them out.',
    ru: 'Нет пределов: {keys}. Введите их из чертежа или исключите параметры.',
  },
  'release.unconfirmedLimits': {
    en: 'These limits are only suggested: {keys}. Confirm or correct each one.',
    ru: 'Пределы лишь предложены: {keys}. Подтвердите или исправьте каждый.',
  },
} satisfies Catalogue;
