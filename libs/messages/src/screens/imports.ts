import type { Catalogue } from '../translate';

export const importsMessages = {
  readingsTitle: { en: 'Import readings into lot {lot}', ru: 'Загрузка измерений в партию {lot}' },
  filled: {
    en: '{pieceCount} of {quantity, plural, one {# piece} other {# pieces}} recorded',
    ru: 'внесено деталей: {pieceCount} из {quantity}',
  },
  backToLot: { en: 'Back to the lot', ru: 'К партии' },
  openLot: { en: 'Open the lot', ru: 'Открыть партию' },
  closed: {
    en: 'This lot is closed and takes no more readings. Open another lot.',
    ru: 'Партия закрыта, измерения в неё больше не вносятся. Откройте другую партию.',
  },
  readingsAdvice: {
    en: 'A row or a column for each piece, or a row for each reading as measuring machines write it. Head each characteristic with its name, and repeat it for more positions. A gauge check reads “Pass” or “Fail”. You will see how the file is read, and the verdicts, before anything is stored.',
    ru: 'Одна строка или один столбец на деталь либо одна строка на измерение, как в файлах измерительных машин. В заголовке укажите название параметра; если позиций несколько, повторите его для каждой. Проверка калибром записывается словами «Годен» или «Брак». Перед сохранением вы увидите, как прочитан файл и какие получились заключения.',
  },
  partsTitle: { en: 'Import a list of parts', ru: 'Загрузка списка деталей' },
  openParts: { en: 'Open the parts', ru: 'Открыть список деталей' },
  partsAdvice: {
    en: 'One row for each part: its number, its name, the spline’s designation and, for a fit such as 50×2×9H/9g, whether it is the shaft or the hub. A gear takes its specification as JSON, as in the template. Parts arrive as drafts.',
    ru: 'По одной строке на деталь: обозначение, наименование, условное обозначение шлицев и, для посадки вида 50×2×9H/9g, вал это или втулка. Исходные данные зубчатого колеса пишут в JSON, как в шаблоне. Детали загружаются как черновики.',
  },
  drafts: {
    en: 'The parts are drafts. Check each plan and release it before opening a lot.',
    ru: 'Детали сохранены как черновики. Проверьте карту контроля каждой и утвердите её, прежде чем открывать партию.',
  },

  drop: { en: 'Drop a file here', ru: 'Перетащите файл сюда' },
  choose: { en: 'Choose a file', ru: 'Выбрать файл' },
  sheetFormats: { en: 'Excel (XLSX), CSV or TSV', ru: 'Excel (XLSX), CSV или TSV' },
  formats: {
    en: 'Excel (XLSX), CSV, TSV, QIF or Q-DAS (DFQ, or a DFD together with its DFX)',
    ru: 'Excel (XLSX), CSV, TSV, QIF или Q-DAS (DFQ либо DFD вместе с его DFX)',
  },
  oneFile: {
    en: 'Choose one file at a time, or a DFD together with the DFX of the same name.',
    ru: 'Выберите один файл либо DFD вместе с DFX того же имени.',
  },
  paste: { en: 'Or paste from a spreadsheet', ru: 'Или вставьте из таблицы' },
  pasteHint: {
    en: 'Copy the cells with their headings, and paste them here',
    ru: 'Скопируйте ячейки вместе с заголовками и вставьте сюда',
  },
  pasted: { en: 'Pasted cells', ru: 'Вставленные ячейки' },
  check: { en: 'Check the text', ru: 'Проверить текст' },
  howTo: { en: 'What the table should hold', ru: 'Что должно быть в таблице' },
  template: { en: '{format} template', ru: 'Шаблон {format}' },

  another: { en: 'Another file', ru: 'Другой файл' },
  import: { en: 'Import', ru: 'Загрузить' },
  importRows: {
    en: 'Import {shape, select, pieceRows {{count, plural, one {# row} other {# rows}}} other {{count, plural, one {# record} other {# records}}}}',
    ru: 'Загрузить {shape, select, pieceRows {{count, plural, one {# строку} few {# строки} other {# строк}}} other {{count, plural, one {# запись} few {# записи} other {# записей}}}}',
  },
  sheet: { en: 'Sheet or part', ru: 'Лист или деталь' },
  dateOrder: { en: '01/02 means', ru: '01/02 означает' },
  dayFirst: { en: '1 February', ru: '1 февраля' },
  monthFirst: { en: '2 January', ru: '2 января' },
  unanswered: { en: 'Choose…', ru: 'Выберите…' },
  faults: {
    en: '{count, plural, one {# thing stops} other {# things stop}} the import',
    ru: 'Загрузка невозможна: {count, plural, one {# ошибка} few {# ошибки} other {# ошибок}}',
  },
  moreFaults: { en: 'The file has more of these than are listed.', ru: 'Показаны не все такие места файла.' },
  mend: {
    en: 'Nothing is stored. Say below what the rows and columns hold, or mend the file and choose it again.',
    ru: 'Ничего не сохранено. Уточните ниже, что в строках и столбцах, или исправьте файл и выберите его снова.',
  },
  questions: { en: 'Is this right?', ru: 'Здесь всё верно?' },
  answer: {
    en: 'If it is not, change the rows and columns below, or mend the file.',
    ru: 'Если нет, измените разметку ниже или исправьте файл.',
  },
  accept: { en: 'Accept as it is', ru: 'Принять как есть' },
  takeBack: { en: 'Take the answer back', ru: 'Отменить ответ' },
  notices: { en: 'Take note', ru: 'Обратите внимание' },
  leftOut: { en: 'Not imported', ru: 'Не загружается' },
  duplicates: {
    en: '{count, plural, one {# row is} other {# rows are}} already stored, and not imported again.',
    ru: 'Строк, которые уже есть в базе и повторно не загружаются: {count}.',
  },
  knownPieces: {
    en: '{count, plural, one {# row is} other {# rows are}} for a piece that already has readings. Those stay, and the row is added to the piece’s history.',
    ru: 'Строк для деталей, у которых уже есть измерения: {count}. Прежние измерения сохранятся, а новые добавятся в историю детали.',
  },

  grid: { en: 'The file as it is read', ru: 'Как прочитан файл' },
  shape: { en: 'Layout', ru: 'Вид таблицы' },
  'shape.pieceRows': { en: 'A row for each piece', ru: 'Строка на каждую деталь' },
  'shape.pieceColumns': { en: 'A column for each piece', ru: 'Столбец на каждую деталь' },
  'shape.readingRows': { en: 'A row for each reading', ru: 'Строка на каждое измерение' },
  rowRole: { en: 'Row {id}', ru: 'Строка {id}' },
  columnRole: { en: 'Column {id}', ru: 'Столбец {id}' },
  'role.heading': { en: 'Headings', ru: 'Заголовки' },
  'role.units': { en: 'Units', ru: 'Единицы' },
  'role.nominal': { en: 'Nominal', ru: 'Номинал' },
  'role.lower': { en: 'Lower limit', ru: 'Нижний предел' },
  'role.upper': { en: 'Upper limit', ru: 'Верхний предел' },
  'role.data': { en: 'Data', ru: 'Данные' },
  'role.skip': { en: 'Leave out', ru: 'Пропустить' },
  unmatched: { en: 'Not recognised', ru: 'Не распознано' },
  converted: { en: 'converted from {unit}', ru: 'перевод из {unit}' },
  moreRows: {
    en: '{count, plural, one {# more row is} other {# more rows are}} read, but not shown.',
    ru: 'Ещё строк прочитано, но не показано: {count, number}.',
  },
  names: { en: 'What the file’s names stand for', ru: 'Что означают названия в файле' },
  reset: { en: 'Undo my changes', ru: 'Сбросить мои правки' },
  checkAgain: { en: 'Check again', ru: 'Проверить снова' },
  remember: {
    en: 'Remember this mapping for the part’s next files',
    ru: 'Запомнить разметку для следующих файлов этой детали',
  },
  remembered: {
    en: 'Read by the mapping remembered for this part ({author}, {time}). You can change it below.',
    ru: 'Файл прочитан по разметке, запомненной для этой детали ({author}, {time}). Её можно изменить ниже.',
  },
  forget: { en: 'Forget the mapping', ru: 'Сбросить разметку' },

  'stage.sending': { en: 'Sending the file…', ru: 'Отправка файла…' },
  'stage.reading': { en: 'Reading the file…', ru: 'Чтение файла…' },
  'stage.judging': {
    en: 'Checking: {done, number} of {total, plural, one {# row} other {# rows}}',
    ru: 'Проверено строк: {done, number} из {total, number}',
  },
  'stage.storing': {
    en: 'Storing: {done, number} of {total, plural, one {# row} other {# rows}}',
    ru: 'Записано строк: {done, number} из {total, number}',
  },
  cancel: { en: 'Cancel', ru: 'Отменить' },
  stay: {
    en: 'Keep this page open until “{name}” is sent.',
    ru: 'Не закрывайте страницу, пока файл «{name}» не отправлен.',
  },
  mayLeave: {
    en: 'You may close this page: the import of “{name}” goes on, and its result will be here.',
    ru: 'Страницу можно закрыть: загрузка «{name}» продолжится, а итог будет показан здесь.',
  },
  noContact: {
    en: 'The server does not answer. “{name}” is stored whole or not at all, and this page will say which when the connection is back.',
    ru: 'Сервер не отвечает. Файл «{name}» сохраняется целиком или не сохраняется вовсе; итог появится здесь, когда связь восстановится.',
  },
  cancelled: {
    en: 'The import of “{name}” is cancelled. Nothing is stored.',
    ru: 'Загрузка «{name}» отменена. Ничего не сохранено.',
  },
  interrupted: {
    en: 'The import of “{name}” was interrupted. Nothing is stored; import it again.',
    ru: 'Загрузка «{name}» прервалась. Ничего не сохранено; загрузите файл снова.',
  },
  storedUnseen: {
    en: '“{name}” is stored whole, but the server stopped before it could give the counts.',
    ru: 'Файл «{name}» сохранён целиком, но сервер остановился, не успев сообщить итоги.',
  },
  tooLate: {
    en: 'It was too late to cancel: the file was already stored.',
    ru: 'Отменить не удалось: файл уже был сохранён.',
  },

  preview: { en: 'Preview', ru: 'Предварительный просмотр' },
  column: { en: 'Column', ru: 'Столбец' },
  row: { en: 'Row', ru: 'Строка' },
  piece: { en: 'Piece', ru: '№ детали' },
  verdict: { en: 'Verdict', ru: 'Заключение' },
  time: { en: 'Measured at', ru: 'Время измерения' },
  partNumber: { en: 'Part number', ru: 'Обозначение детали' },
  partName: { en: 'Part name', ru: 'Наименование' },
  designation: { en: 'Designation', ru: 'Условное обозначение' },
  member: { en: 'Member', ru: 'Элемент соединения' },
  someReadings: {
    en: '{shown} of {imported} rows are shown: the first ones, and the first that do not pass.',
    ru: 'Показано строк: {shown} из {imported} — первые по порядку, а также первые с браком и незавершённые.',
  },
  someParts: {
    en: 'The first {shown} of {imported} rows are shown.',
    ru: 'Показаны первые строки: {shown} из {imported}.',
  },
  done: {
    en: 'Imported {shape, select, pieceRows {{count, plural, one {# row} other {# rows}}} other {{count, plural, one {# record} other {# records}}}}',
    ru: '{shape, select, pieceRows {{count, plural, one {Загружена # строка} few {Загружены # строки} other {Загружено # строк}}} other {{count, plural, one {Загружена # запись} few {Загружены # записи} other {Загружено # записей}}}}',
  },
  more: { en: 'Import another file', ru: 'Загрузить ещё файл' },
  undone: {
    en: 'The import is void. You can choose the right file now.',
    ru: 'Загрузка аннулирована. Теперь можно выбрать нужный файл.',
  },
} satisfies Catalogue;
