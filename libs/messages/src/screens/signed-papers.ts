import type { Catalogue } from '../translate';

/** What makes a printed paper fit to sign: its number, conclusion, gauges and signatories. */
export const signedPaperMessages = {
  registered: { en: 'Reg. no. {number} of {day}', ru: 'Рег. № {number} от {day}' },
  issued: { en: 'Issued {at}. Times are in {zone}.', ru: 'Выдан {at}. Часовой пояс: {zone}.' },
  approved: { en: 'APPROVED', ru: 'УТВЕРЖДАЮ' },
  position: { en: 'position', ru: 'должность' },
  shop: { en: 'Shop', ru: 'Цех' },
  conclusion: { en: 'Conclusion: {text}', ru: 'Заключение: {text}' },
  'conclusion.pending': {
    en: 'none yet. Inspection is not finished, or a decision is awaited.',
    ru: 'не выносится. Контроль не завершён или не принято решение.',
  },
  'conclusion.barred': { en: 'conformity is not confirmed.', ru: 'соответствие не подтверждается.' },
  'conclusion.rejected': {
    en: 'the lot does not conform to {part}, revision {revision}, and is not accepted.',
    ru: 'партия не соответствует требованиям чертежа {part} (редакция {revision}) и не принята.',
  },
  'conclusion.noneConform': {
    en: 'conformity of the lot to {part}, revision {revision}, is not confirmed.',
    ru: 'соответствие партии требованиям чертежа {part} (редакция {revision}) не подтверждается.',
  },
  'conclusion.conforms': {
    en: 'the lot of {count} conforms to {part}, revision {revision}, in the characteristics checked, and is accepted.',
    ru: 'партия ({count} шт.) по проверенным параметрам соответствует требованиям чертежа {part} (редакция {revision}) и принята.',
  },
  'conclusion.someConform': {
    en: '{count} of {quantity, plural, one {# piece} other {# pieces}} {count, plural, one {conforms} other {conform}} to {part}, revision {revision}, in the characteristics checked.',
    ru: '{count} из {quantity} шт. по проверенным параметрам соответствуют требованиям чертежа {part} (редакция {revision}).',
  },
  'conclusion.conceded': {
    en: 'Accepted by concession, with deviations: {count}.',
    ru: 'Принято с отклонениями, по разрешению на отклонение: {count} шт.',
  },
  'conclusion.concededUnmeasured': {
    en: 'Accepted by concession without being measured, after the sample failed: {count}.',
    ru: 'Принято по разрешению на отклонение без измерения, после забракования выборки: {count} шт.',
  },
  'conclusion.notAccepted': {
    en: 'Not accepted, and not to be shipped: {count}.',
    ru: 'Не принято и отгрузке не подлежит: {count} шт.',
  },
  'conclusion.doubted': {
    en: 'Not measured, and in doubt after a failed check: pieces {numbers}. Decision: {decision}.',
    ru: 'Не измерены и остались под сомнением после выявленного брака детали № {numbers}. Решение: {decision}.',
  },
  'conclusion.sampled': {
    en: 'Inspected by sampling. Measured: {inspected}; accepted on the sample without being measured: {count}.',
    ru: 'Контроль выборочный. Измерено {inspected} шт.; принято по выборке без измерения {count} шт.',
  },
  'conclusion.pieceConforms': {
    en: 'the piece conforms to {part}, revision {revision}, in the characteristics checked.',
    ru: 'деталь по проверенным параметрам соответствует требованиям чертежа {part} (редакция {revision}).',
  },
  'conclusion.pieceFails': {
    en: 'the piece is not found to conform to {part}, revision {revision}.',
    ru: 'деталь не признана соответствующей требованиям чертежа {part} (редакция {revision}).',
  },
  'conclusion.notice': {
    en: '{count, plural, one {# piece} other {# pieces}} of {part} in lot {lot} failed inspection.',
    ru: 'при контроле партии {lot} выявлены несоответствующие детали {part}: {count} шт.',
  },
  'conclusion.alsoRest': {
    en: 'The sample failed, so this notice also covers the pieces not inspected: {count}.',
    ru: 'Выборка забракована, поэтому акт распространяется и на непроверенные детали: {count} шт.',
  },
  'conclusion.restOnly': {
    en: 'the sample of {part} from lot {lot} failed. This notice covers the pieces not inspected: {count}.',
    ru: 'выборка деталей {part} из партии {lot} забракована. Акт распространяется на непроверенные детали: {count} шт.',
  },
  uncalibrated: {
    en: 'Measured in part with gauges that had no calibration in force: {gauges}.',
    ru: 'Часть измерений выполнена средствами без действующей поверки: {gauges}.',
  },
  gaugesUsed: { en: 'Gauges', ru: 'Средства измерений' },
  noGauges: {
    en: 'No gauge was recorded with these readings.',
    ru: 'Средства измерений при контроле не указаны.',
  },
  usedOn: { en: 'Used on', ru: 'Даты измерений' },
  calibratedOn: { en: 'Calibrated', ru: 'Дата поверки' },
  calibrationDue: { en: 'Valid until', ru: 'Действует до' },
  calibrationCertificate: { en: 'Certificate', ru: 'Свидетельство' },
  notCalibrated: { en: 'No calibration covers these days', ru: 'Нет поверки, действовавшей в эти дни' },
  certificate: { en: 'Certificate of conformity, lot {lot}', ru: 'Сертификат качества, партия {lot}' },
  certificateNote: {
    en: 'The manufacturer’s own statement of conformity, valid when signed. The lot’s protocol has every reading.',
    ru: 'Документ изготовителя о соответствии; действителен при наличии подписи. Все значения приведены в протоколе партии.',
  },
  acceptedQuantity: { en: 'Pieces accepted', ru: 'Принято, шт.' },
  acceptedReadings: { en: 'Results for the accepted pieces', ru: 'Результаты контроля принятых деталей' },
  readingRange: { en: 'Lowest … highest', ru: 'Наименьшее … наибольшее' },
  measuredPieces: { en: 'Pieces checked', ru: 'Проверено, шт.' },
  conforming: { en: 'Conforms', ru: 'Соответствует' },
  outIn: { en: 'Out of tolerance: {count}', ru: 'Вне допуска: {count} шт.' },
  goodSerials: { en: 'Pieces measured and found good', ru: 'Измерены и признаны годными' },
  concededSerials: { en: 'Pieces accepted by concession', ru: 'Приняты по разрешению на отклонение' },
  excludedSerials: {
    en: 'Pieces that this certificate does not cover',
    ru: 'Сертификат не распространяется на детали',
  },
  operationChecks: { en: 'Operation {operation}', ru: 'Операция {operation}' },
  sketchIsFinished: {
    en: 'The sketch has the finished sizes. Each operation’s limits are below.',
    ru: 'На эскизе окончательные размеры. Пределы каждой операции приведены ниже.',
  },
  gaugeByHand: { en: 'Write in the gauge to be used.', ru: 'Средство измерений вписывается от руки.' },
} satisfies Catalogue;
