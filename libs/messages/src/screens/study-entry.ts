import type { Catalogue } from '../translate';

export const studyEntryMessages = {
  title: { en: 'New study', ru: 'Новое исследование' },
  subject: { en: 'What is studied', ru: 'Что исследуем' },
  kind: { en: 'Kind of study', ru: 'Вид исследования' },
  'kind.crossed': { en: 'Crossed study (gauge R&R)', ru: 'Сходимость и воспроизводимость (R&R)' },
  'kind.type1': { en: 'Type 1 study', ru: 'Исследование типа 1' },
  'kindAdvice.crossed': {
    en: 'Several operators measure the same parts several times. It shows how much of the tolerance the measuring takes.',
    ru: 'Несколько операторов по нескольку раз измеряют одни и те же детали. Видно, какую долю допуска занимает разброс измерений.',
  },
  'kindAdvice.type1': {
    en: "One operator measures one master many times. It shows the gauge's own scatter and bias.",
    ru: 'Один оператор много раз измеряет один эталон. Видны разброс и смещение самого прибора.',
  },
  characteristic: { en: 'What is measured', ru: 'Что измеряется' },
  characteristicExample: { en: 'Size over pins, shaft 50×2', ru: 'Размер по роликам, вал 50×2' },
  tolerance: { en: 'Tolerance, {unit}', ru: 'Допуск, {unit}' },
  toleranceAdvice: { en: 'The upper limit minus the lower', ru: 'Верхний предел минус нижний' },
  reference: { en: "The master's size, {unit}", ru: 'Размер эталона, {unit}' },
  referenceAdvice: { en: 'From its certificate', ru: 'По его свидетельству' },
  forTolerance: { en: 'tolerance {tolerance}', ru: 'допуск {tolerance}' },
  oddlyWide: {
    en: 'Is the tolerance really {tolerance}? Almost any gauge would pass. For micrometres, type the unit too: 69 µm.',
    ru: 'Допуск действительно {tolerance}? Для такого пригоден почти любой прибор. Микрометры вводите с единицей: 69 мкм.',
  },
  needed: { en: 'Fill this in.', ru: 'Заполните это поле.' },
  notPositive: { en: 'A tolerance is more than zero.', ru: 'Допуск должен быть больше нуля.' },
  outOfRange: { en: 'A whole number from {least} to {most}.', ru: 'Целое число от {least} до {most}.' },

  readings: { en: 'Readings', ru: 'Измерения' },
  source: { en: 'Where the readings come from', ru: 'Откуда взять измерения' },
  'source.led': { en: 'Measure now', ru: 'Измерить сейчас' },
  'source.pasted': { en: 'Paste a table', ru: 'Вставить таблицу' },
  parts: { en: 'Parts', ru: 'Деталей' },
  trials: { en: 'Trials', ru: 'Попыток' },
  count: { en: 'Number of readings', ru: 'Число измерений' },
  operators: { en: 'Operators', ru: 'Операторы' },
  operatorsAdvice: { en: 'One name on each line, usually three', ru: 'По одному в строке, обычно трое' },
  operatorCount: {
    en: 'Name from {least} to {most} operators.',
    ru: 'Укажите от {least} до {most} операторов.',
  },
  operatorTwice: { en: '{name} is named twice.', ru: 'Имя «{name}» указано дважды.' },
  planAdvice: {
    en: 'Take parts that cover the whole spread of the process, and mark them 1, 2, 3 and so on. The order is random.',
    ru: 'Возьмите детали, охватывающие весь разброс процесса, и пометьте их: 1, 2, 3 и так далее. Порядок будет случайным.',
  },
  start: { en: 'Start measuring', ru: 'Начать измерения' },
  resume: { en: 'Back to the readings', ru: 'Вернуться к измерениям' },
  details: { en: 'Change the details', ru: 'Изменить условия' },

  progress: { en: '{done} of {count} readings taken', ru: 'Сделано измерений: {done} из {count}' },
  turn: { en: '{operator} · trial {trial}', ru: '{operator} · попытка {trial}' },
  handOver: { en: 'Over to {operator} · trial {trial}', ru: 'Теперь измеряет {operator} · попытка {trial}' },
  measurePart: { en: 'Part {part}', ru: 'Деталь {part}' },
  measureMaster: { en: 'Reading {trial}', ru: 'Измерение {trial}' },
  reading: { en: 'Value, {unit}', ru: 'Значение, {unit}' },
  next: { en: 'Next', ru: 'Далее' },
  ledAdvice: {
    en: 'Enter moves on. Earlier readings stay hidden until the end. You can stop at any time and go on later on this device.',
    ru: 'Enter ведёт дальше. Прежние значения скрыты до конца. Можно прерваться и продолжить позже на этом устройстве.',
  },
  masterAdvice: {
    en: 'Take the master out and put it back before each reading. Enter moves on. You can stop and go on later on this device.',
    ru: 'Перед каждым измерением снимайте эталон и ставьте заново. Enter ведёт дальше. Можно прерваться и продолжить позже на этом устройстве.',
  },
  slip: {
    en: "{value} is far from the earlier readings. Check the part's number and the decimal point, and enter it again.",
    ru: '{value} — далеко от прежних значений. Проверьте номер детали и запятую и введите значение заново.',
  },
  slipFromMaster: {
    en: "{value} is far from the master's size. Check the decimal point, and enter it again.",
    ru: '{value} — далеко от размера эталона. Проверьте запятую и введите значение заново.',
  },
  keep: { en: 'It is right, keep it', ru: 'Всё верно, оставить' },
  takeBack: { en: 'Take back the last reading', ru: 'Отменить последнее измерение' },
  allTaken: { en: 'All the readings are taken', ru: 'Все измерения сделаны' },
  suspects: {
    en: '{count, plural, one {The marked reading stands} other {The # marked readings stand}} far from the rest. Check for a slip, and that the tolerance is in the right unit.',
    ru: 'Отмеченные значения ({count}) далеки от остальных. Проверьте, нет ли опечатки и в тех ли единицах указан допуск.',
  },
  farFromMaster: {
    en: "The readings are more than a tolerance from the master's size. Check that size, and that both are in the same unit.",
    ru: 'Значения отличаются от размера эталона больше чем на допуск. Проверьте этот размер и единицы.',
  },
  measureAgain: { en: 'Measure the marked ones again', ru: 'Измерить отмеченные заново' },
  finish: { en: 'Save and see the result', ru: 'Сохранить и показать результат' },
  discard: { en: 'Discard this study', ru: 'Удалить черновик' },
  discardAdvice: {
    en: 'Its readings are not saved anywhere else, and will be lost.',
    ru: 'Его измерения больше нигде не сохранены и будут потеряны.',
  },

  table: { en: 'The table', ru: 'Таблица' },
  'tableAdvice.crossed': {
    en: 'Copy it from a spreadsheet with its headings: Part, Operator, Value; or Part, A1, A2, B1, B2; or Operator, Trial and a column for each part.',
    ru: 'Скопируйте её вместе с заголовками: Деталь, Оператор, Значение; или Деталь, А1, А2, Б1, Б2; или Оператор, Попытка и столбец на каждую деталь.',
  },
  'tableAdvice.type1': {
    en: 'Copy a column of readings from a spreadsheet, in the order of measuring. A block is read row by row.',
    ru: 'Скопируйте столбец значений в порядке измерения. Блок читается по строкам.',
  },
  preview: { en: 'How it was read', ru: 'Как она прочитана' },
  part: { en: 'Part', ru: 'Деталь' },
  'layout.list': { en: 'A list of readings.', ru: 'Список значений.' },
  'layout.long': { en: 'One reading in each row.', ru: 'По одному значению в строке.' },
  'layout.trialsAcross': { en: 'A column for each trial.', ru: 'В столбцах — попытки.' },
  'layout.operatorsAcross': {
    en: 'Parts in rows, operators in columns.',
    ru: 'В строках — детали, в столбцах — операторы.',
  },
  'layout.partsAcross': {
    en: 'Operators in rows, parts in columns.',
    ru: 'В строках — операторы, в столбцах — детали.',
  },
  found: { en: 'Readings: {count}, in {unit}.', ru: 'Измерений: {count}, в {unit}.' },
  foundCrossed: {
    en: 'Parts: {parts}. Operators: {operators}.',
    ru: 'Деталей: {parts}. Операторов: {operators}.',
  },
  skipped: { en: 'Left out: {names}.', ru: 'Пропущено: {names}.' },
  'fault.noHeadings': {
    en: 'It is not clear which column is which. Put headings in the first row, such as Part, Operator, Value.',
    ru: 'Непонятно, что в каком столбце. Добавьте в первую строку заголовки, например: Деталь, Оператор, Значение.',
  },
  'fault.noOperators': {
    en: 'The headings do not say who measured. Head the columns with operator and trial: A1, A2, B1, B2.',
    ru: 'Из заголовков неясно, кто измерял. Укажите в них оператора и попытку: А1, А2, Б1, Б2.',
  },
  'fault.whichColumn': {
    en: 'It is not clear which column holds the readings. Head it "Value".',
    ru: 'Непонятно, в каком столбце измерения. Назовите его «Значение».',
  },
  'fault.noReadings': { en: 'The table has no readings.', ru: 'В таблице нет измерений.' },
  'fault.tooWide': {
    en: 'Line {line} has more cells than there are headings. With decimal commas, separate the cells by tabs or semicolons.',
    ru: 'В строке {line} ячеек больше, чем заголовков. Если в числах запятая, разделяйте ячейки табуляцией или точкой с запятой.',
  },
  'fault.unnamed': {
    en: 'Line {line} names no part or no operator.',
    ru: 'В строке {line} не указана деталь или оператор.',
  },
  'fault.notNumber': { en: 'Line {line}: {cause}', ru: 'Строка {line}: {cause}' },
} satisfies Catalogue;
