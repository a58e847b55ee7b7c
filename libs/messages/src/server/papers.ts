import type { Catalogue } from '../translate';

export const paperRefusalMessages = {
  'thing.paper': { en: 'The paper', ru: 'документ' },
  'column.byReading': { en: 'by reading', ru: 'по измерениям' },
  'logo.pictureExpected': {
    en: 'A logo is a PNG or JPEG file.',
    ru: 'Логотип должен быть файлом PNG или JPEG.',
  },
  'logo.tooLarge': {
    en: 'A logo may be up to {max} pixels on a side. Save it smaller.',
    ru: 'Сторона логотипа — не больше {max} точек. Сохраните его в меньшем размере.',
  },
  'certificate.notAccepted': {
    en: 'A certificate is issued only for an accepted lot. This lot’s outcome is “{outcome}”.',
    ru: 'Сертификат выдаётся только на принятую партию. Итог по этой партии: «{outcome}».',
  },
  'certificate.barred': {
    en: 'No certificate can be issued. {reason}',
    ru: 'Сертификат выдать нельзя. {reason}',
  },
  'certificate.lotMoving': {
    en: 'The lot changed while its certificate was being drawn up. Try again.',
    ru: 'Партия изменилась, пока составлялся сертификат. Повторите попытку.',
  },
  'reservation.writtenOffEarlier': {
    en: 'Scrapped or returned at an earlier operation: No. {serials}.',
    ru: 'На предыдущей операции списаны в брак или возвращены детали № {serials}.',
  },
  'reservation.unsettledEarlier': {
    en: 'Rejected at an earlier operation, and still awaiting a decision or rework there: No. {serials}.',
    ru: 'На предыдущей операции забракованы и ждут решения или доработки детали № {serials}.',
  },
  'reservation.fewerEarlier': {
    en: 'Pieces accepted at the earlier operation “{operation}”: {shippable}, against {quantity} here.',
    ru: 'На предыдущей операции «{operation}» принято {shippable} шт., а здесь — {quantity}.',
  },
  'reservation.lateRecords': {
    en: 'Records that came after the lot was closed and await a manager: {count}.',
    ru: 'Записей, поступивших после закрытия партии и ждущих решения: {count}.',
  },
  'reservation.unfitMember': {
    en: 'Assembled from a piece that is not accepted: No. {serials}.',
    ru: 'Собраны из непринятых деталей: № {serials}.',
  },
  'reservation.concededMember': {
    en: 'Assembled from a piece accepted by concession: No. {serials}.',
    ru: 'Собраны из деталей, принятых по разрешению на отклонение: № {serials}.',
  },
  'reservation.concededEarlier': {
    en: 'Accepted by concession at an earlier operation: No. {serials}.',
    ru: 'На предыдущей операции приняты по разрешению на отклонение детали № {serials}.',
  },
  'reservation.lotConcededEarlier': {
    en: 'Pieces accepted by concession at the earlier operation “{operation}”: {count}.',
    ru: 'На предыдущей операции «{operation}» по разрешению на отклонение принято {count} шт.',
  },
  'reservation.intermediate': {
    en: 'This covers only the checks and limits of the intermediate operation “{operation}”. It does not speak for finished parts.',
    ru: 'Заключение относится только к параметрам и пределам промежуточной операции «{operation}» и не распространяется на готовые детали.',
  },
  'reservation.lastOperation': {
    en: 'This covers the checks of the last operation, “{operation}”.',
    ru: 'Заключение относится к параметрам, контролируемым на последней операции «{operation}».',
  },
  'reservation.wrongLimits': {
    en: 'Some limits of this revision are known to have been worked out wrongly: see its inspection plan.',
    ru: 'Часть пределов этой редакции рассчитана неверно: см. её карту контроля.',
  },
} satisfies Catalogue;
