import type { Catalogue } from '../translate';

export const entryMessages = {
  title: { en: 'Lot {number}', ru: 'Партия {number}' },
  revision: { en: 'revision {label}', ru: 'редакция {label}' },
  aboutLot: { en: 'About the lot', ru: 'О партии' },
  progress: { en: '{inspected} of {toInspect} inspected', ru: 'Проверено {inspected} из {toInspect}' },
  sample: {
    en: 'rejected in the sample: {rejected}, allowed: {accept}',
    ru: 'брак в выборке: {rejected}, допускается: {accept}',
  },
  numberOfMaking: { en: 'Number in the order of making', ru: 'Номер по порядку изготовления' },
  openAnother: {
    en: 'It takes no more readings. Open another under “Lots”.',
    ru: 'Измерения больше не принимаются. Откройте другую в разделе «Партии».',
  },

  // The refusals of libs/standing, under their own codes, as they are told at the bench.
  'lot.needsPieceNumber': {
    en: 'This lot is checked at intervals. Give the piece’s number in the order of making.',
    ru: 'В этой партии контроль периодический. Укажите номер детали по порядку изготовления.',
  },
  'lot.full': {
    en: 'Every piece of the lot is entered. To go back to one, type its number.',
    ru: 'Все детали партии внесены. Чтобы вернуться к одной из них, введите её номер.',
  },
  'lot.gone': {
    en: 'This lot was scrapped or returned, and takes no new pieces.',
    ru: 'Партия списана или возвращена и не принимает новые детали.',
  },
  'lot.isVoid': { en: 'Lot {number} is void.', ru: 'Партия {number} аннулирована.' },
  'lot.closed': { en: 'Lot {number} is closed.', ru: 'Партия {number} закрыта.' },
  'piece.gone': {
    en: '{state}: piece {serial} takes no more readings.',
    ru: '{state}: измерения по детали {serial} больше не принимаются.',
  },
  'piece.ambiguous': {
    en: '“{serial}” could be any of these: {known}. Type it exactly as the lot has it.',
    ru: '«{serial}» подходит к нескольким деталям: {known}. Введите номер точно так, как он записан в партии.',
  },
  'gauge.retired': {
    en: 'Gauge {number} is retired. Take another.',
    ru: 'Средство измерений {number} списано. Возьмите другое.',
  },
  'gauge.overdue': {
    en: 'The calibration of {number} ran out on {due}. Take another gauge.',
    ru: 'Срок поверки {number} истёк {due}. Возьмите другое средство измерений.',
  },
  'gauge.notCalibrated': {
    en: '{number} has no calibration for {day}. Take another gauge.',
    ru: 'На {day} у {number} нет поверки. Возьмите другое средство измерений.',
  },

  asSheet: { en: 'Sheet', ru: 'Таблица' },

  serial: { en: 'Serial number', ru: 'Заводской номер' },
  serialPlaceholder: { en: 'Serial number, or piece {number}', ru: 'Заводской номер, иначе № {number}' },
  pieceIs: { en: 'Piece {serial}', ru: 'Деталь {serial}' },
  continuing: {
    en: 'This piece is begun. Add what is missing.',
    ru: 'Контроль этой детали начат. Внесите недостающее.',
  },
  presentedAgain: {
    en: 'Presented again after rework. Measure it in full.',
    ru: 'Повторное предъявление после доработки. Измерьте деталь полностью.',
  },
  repeating: {
    en: 'Already inspected: {state}. New readings are saved as a repeat, and the first verdict stays.',
    ru: 'Уже проверена: {state}. Новые измерения сохранятся как повторные, первое заключение останется.',
  },
  repeatingRejected: {
    en: 'This piece has failed and awaits the QC manager. Measuring it again does not make it good.',
    ru: 'Деталь забракована и ждёт решения начальника ОТК. Повторное измерение не делает её годной.',
  },
  demanded: { en: 'Failed before the rework: required', ru: 'Был брак до доработки: измерить обязательно' },
  otherLayout: {
    en: '“{serial}” is “{meant}” under the other keyboard layout, and the lot has that piece. Which is this one?',
    ru: '«{serial}» — это «{meant}» в другой раскладке, и такая деталь в партии есть. Какая это деталь?',
  },
  itIsPiece: { en: 'It is piece {serial}', ru: 'Это деталь {serial}' },
  itIsNew: { en: 'It is a new piece', ru: 'Это новая деталь' },
  note: { en: 'Note', ru: 'Примечание' },
  notePlaceholder: { en: 'Note on this piece (optional)', ru: 'Примечание к детали (необязательно)' },

  verdict: { en: 'Verdict', ru: 'Заключение' },
  typeFirst: { en: 'Type the first reading', ru: 'Введите первое измерение' },
  notSavedYet: { en: 'This piece, not saved yet', ru: 'Ещё не сохранена' },
  onceSaved: { en: 'Once saved: {state}', ru: 'После сохранения: {state}' },
  notSaved: { en: 'Not saved', ru: 'Не записана' },
  cannotSave: { en: 'It cannot be saved as it is', ru: 'В таком виде сохранить нельзя' },
  mendAdvice: {
    en: 'Open a piece to correct, renumber or void it, or to report a defect.',
    ru: 'Откройте деталь, чтобы исправить запись или номер, аннулировать её или сообщить о дефекте.',
  },
  saveAndNext: { en: 'Save, next piece', ru: 'Сохранить, к следующей' },
  saveIncomplete: { en: 'Save as incomplete', ru: 'Сохранить как есть' },
  justSaved: { en: 'Just saved', ru: 'Только что сохранены' },
  'status.saved': { en: 'saved', ru: 'сохранена' },
  'status.unsent': { en: 'not yet sent', ru: 'ещё не отправлена' },
  'status.refused': { en: 'refused by the server', ru: 'не принята сервером' },
  keys: {
    en: 'Enter moves on, and passes over a blank. The up and down arrows reach any field. Enter on the blue button saves.',
    ru: 'Enter ведёт дальше и пропускает пустое поле. Стрелки вверх и вниз ведут к любому полю. Enter на синей кнопке сохраняет.',
  },
  clearPiece: { en: 'Clear', ru: 'Очистить' },
  clearPieceHint: {
    en: 'Erase all that is typed for this piece',
    ru: 'Стереть всё, что введено для этой детали',
  },
  undoClear: { en: 'Bring back', ru: 'Вернуть' },
  attributeKeys: {
    en: 'Left arrow or P: pass. Right arrow or F: fail.',
    ru: 'Стрелка влево или P: годен. Стрелка вправо или F: брак.',
  },
  notStored: {
    en: 'The piece was not saved. Check its readings and save again.',
    ru: 'Деталь не сохранена. Проверьте измерения и сохраните ещё раз.',
  },
  stray: {
    en: '{text} arrived with no field to take it, and was not recorded.',
    ru: 'Значение {text} пришло, когда не было выбрано поле, и не записано.',
  },
  implausible: {
    en: '{value} is far from the limits. A slip, or another unit? Type it again.',
    ru: '{value} — очень далеко от пределов. Опечатка или другие единицы? Введите заново.',
  },
  keepReading: { en: 'It is right', ru: 'Всё верно' },
  inGuardBand: { en: 'inside the guard band', ru: 'в защитной полосе' },

  setUp: { en: 'Gauge and set-up: {name}', ru: 'Прибор и настройка: {name}' },
  setUpHint: { en: 'Gauge, units and set-up', ru: 'Прибор, единицы и настройка' },
  apply: { en: 'Apply', ru: 'Применить' },
  gauge: { en: 'Gauge', ru: 'Средство измерений' },
  noGauge: { en: 'No gauge recorded', ru: 'Средство измерений не указано' },
  gaugeLapsed: { en: 'not calibrated', ru: 'нет поверки' },
  gaugeRetired: { en: 'retired', ru: 'списано' },
  'gauge.coarse': {
    en: 'Too coarse: its step is more than a tenth of the tolerance.',
    ru: 'Слишком грубый прибор: цена деления больше десятой доли допуска.',
  },
  'gauge.uncertain': {
    en: 'Its uncertainty is more than a third of the tolerance.',
    ru: 'Погрешность прибора больше трети допуска.',
  },
  'gauge.failedStudy': {
    en: 'By its study, this gauge is not good enough for a tolerance this tight.',
    ru: 'По результатам исследования прибор непригоден для такого узкого допуска.',
  },
  'gauge.outOfRange': {
    en: "This size is outside the gauge's range.",
    ru: 'Размер вне диапазона измерений прибора.',
  },
  mode: { en: 'Readings are typed as', ru: 'Измерения вводятся как' },
  'mode.value': { en: 'The size, {unit}', ru: 'Размер, {unit}' },
  'mode.microns': { en: 'The size, {unit}', ru: 'Размер, {unit}' },
  'mode.millimetres': { en: 'The size, {unit}', ru: 'Размер, {unit}' },
  'mode.inches': { en: 'The size, {unit}', ru: 'Размер, {unit}' },
  'mode.deviation': { en: 'Deviation from nominal, {unit}', ru: 'Отклонение от номинала, {unit}' },
  'mode.deviationMicrons': { en: 'Deviation from nominal, {unit}', ru: 'Отклонение от номинала, {unit}' },
  fromNominal: { en: 'deviations from {nominal}', ru: 'отклонения от {nominal}' },
  angleHint: { en: 'deg:min:sec', ru: 'град:мин:сек' },
  adjustedLimits: {
    en: 'Nominal {nominal}, limits {limits}',
    ru: 'Номинал {nominal}, пределы {limits}',
  },
  otherSetup: { en: 'Other set-up', ru: 'Другая настройка' },
  alternative: { en: 'instead of the one above', ru: 'взамен предыдущего' },
  optional: { en: 'optional', ru: 'необязательно' },

  serialGauge: { en: 'Serial gauge', ru: 'Прибор на COM-порту' },
  unreadLine: {
    en: 'The gauge sent “{text}”, which is not a reading in mm.',
    ru: 'Прибор прислал «{text}» — это не измерение в мм.',
  },
  lineFault: {
    en: 'A reading was damaged on the cable. Send it again; if this repeats, check that the gauge is set to 9600 8N1.',
    ru: 'Измерение исказилось при передаче. Отправьте его снова; если это повторяется, проверьте настройку прибора: 9600 8N1.',
  },
  portLost: {
    en: "The gauge's port is closed or busy. Connect it again.",
    ru: 'Порт прибора закрыт или занят. Подключите его снова.',
  },
  enterTrace: { en: 'Paste or open a trace', ru: 'Вставить или открыть диаграмму' },
  enterSeries: { en: 'Compute from a series', ru: 'Вычислить по серии отсчётов' },
  drawPatch: { en: 'Draw or measure the patch', ru: 'Нарисовать или измерить пятно' },
} satisfies Catalogue;
