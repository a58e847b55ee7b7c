import type { Catalogue } from '../translate';

export const gaugeRefusalMessages = {
  'thing.gauge': { en: 'The gauge', ru: 'средство измерений' },
  'thing.calibration': { en: 'The calibration', ru: 'поверка' },

  'gauge.numberTaken': {
    en: 'There is already a gauge “{number}”.',
    ru: 'Средство измерений «{number}» уже есть.',
  },
  'gauge.unknown': { en: 'The gauge is not in the register.', ru: 'Средства измерений нет в реестре.' },
  'gauge.retired': { en: 'Gauge {number} is retired.', ru: 'Средство измерений {number} списано.' },
  'gauge.overdue': {
    en: 'Gauge {number} was due for calibration on {due}. Use another.',
    ru: 'Срок поверки средства измерений {number} истёк {due}. Возьмите другое.',
  },
  'gauge.notCalibrated': {
    en: 'Gauge {number} had no calibration on {day}. Use another.',
    ru: 'На {day} у средства измерений {number} не было поверки. Возьмите другое.',
  },
  'gauge.notPositive': {
    en: 'Resolution and uncertainty must be above zero.',
    ru: 'Цена деления и погрешность должны быть больше нуля.',
  },
  'gauge.rangeReversed': {
    en: 'The range must end above its start.',
    ru: 'Верхняя граница диапазона должна быть больше нижней.',
  },

  'calibration.reversed': {
    en: 'The calibration ends before it starts.',
    ru: 'Срок поверки истекает раньше её даты.',
  },
  'calibration.inFuture': {
    en: 'The day of calibration is in the future.',
    ru: 'Дата поверки — в будущем.',
  },
  'calibration.isVoid': { en: 'This calibration is already void.', ru: 'Эта поверка уже аннулирована.' },
  'calibration.onlyOne': {
    en: 'A gauge keeps at least one calibration. Add the right one first.',
    ru: 'У средства измерений должна остаться хотя бы одна поверка. Сначала добавьте верную.',
  },
} satisfies Catalogue;
