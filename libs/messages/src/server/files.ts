import type { Catalogue } from '../translate';

const unreadFormat = {
  en: [
    '{format, select,',
    'xls {This is an Excel 97–2003 workbook (XLS). Save the table as XLSX or CSV.}',
    'office {This is an old Office file, such as XLS, or one with a password. Save the table as XLSX or CSV.}',
    'encrypted {This file has a password. Save it without one.}',
    'xlsb {This is a binary Excel workbook (XLSB). Save the table as XLSX or CSV.}',
    'ods {This is an OpenDocument spreadsheet (ODS). Save the table as XLSX or CSV.}',
    'numbers {This is an Apple Numbers or Pages file. Save the table as XLSX or CSV.}',
    'mxl {This is a 1C spreadsheet (MXL). Save the table as XLSX or CSV.}',
    'xmlSpreadsheet {This is an Excel 2003 XML spreadsheet. Save the table as XLSX or CSV.}',
    'html {This is a web page (HTML), whatever its name. Open it in a spreadsheet and save it as XLSX or CSV.}',
    'word {This is a text document (DOCX, DOC, ODT or RTF). Copy its table and paste it here, or into an XLSX workbook.}',
    'slides {This is a presentation (PPTX). Copy its table and paste it here, or into an XLSX workbook.}',
    'pdf {This is a PDF document. Export the table from its program as CSV, XLSX, DFQ or QIF.}',
    'xps {This is an XPS document. Have the machine write CSV, DFQ or QIF.}',
    'picture {This is a picture. Type its values in, or import the file that it shows.}',
    'archive {This is a RAR, 7z or gzip archive. Unpack it and import its files one by one.}',
    'zip {This ZIP archive is neither an XLSX workbook nor a DFD with its DFX files. Unpack it and import its files one by one.}',
    'xml {This XML file is not QIF. Have the machine write CSV, DFQ or QIF.}',
    'json {This is a JSON file. Save the table as XLSX or CSV.}',
    'cad {This is a CAD file (STEP or DXF). Import the measured results instead.}',
    'dmis {This is DMIS output or a DMIS program. Have the machine write CSV, DFQ or QIF.}',
    'cmmReport {This is a PC-DMIS text report. Have the machine write CSV, DFQ or QIF.}',
    'other {This is not a CSV, TSV, XLSX, DFQ or QIF file.}}',
  ].join(' '),
  ru: [
    '{format, select,',
    'xls {Это книга Excel 97–2003 (XLS). Сохраните таблицу как XLSX или CSV.}',
    'office {Это файл Office старого формата, например XLS, или файл с паролем. Сохраните таблицу как XLSX или CSV.}',
    'encrypted {Файл защищён паролем. Сохраните его без пароля.}',
    'xlsb {Это двоичная книга Excel (XLSB). Сохраните таблицу как XLSX или CSV.}',
    'ods {Это таблица OpenDocument (ODS). Сохраните таблицу как XLSX или CSV.}',
    'numbers {Это файл Apple Numbers или Pages. Сохраните таблицу как XLSX или CSV.}',
    'mxl {Это табличный документ 1С (MXL). Сохраните таблицу как XLSX или CSV.}',
    'xmlSpreadsheet {Это таблица XML 2003 для Excel. Сохраните таблицу как XLSX или CSV.}',
    'html {Это веб-страница (HTML), как бы ни назывался файл. Откройте её в Excel и сохраните как XLSX или CSV.}',
    'word {Это текстовый документ (DOCX, DOC, ODT или RTF). Скопируйте из него таблицу и вставьте сюда или в книгу XLSX.}',
    'slides {Это файл презентации (PPTX). Скопируйте из него таблицу и вставьте сюда или в книгу XLSX.}',
    'pdf {Это документ PDF. Выгрузите таблицу из исходной программы в CSV, XLSX, DFQ или QIF.}',
    'xps {Это документ XPS. Настройте на машине вывод в CSV, DFQ или QIF.}',
    'picture {Это изображение. Введите значения вручную или загрузите исходный файл.}',
    'archive {Это архив RAR, 7z или gzip. Распакуйте его и загрузите файлы по одному.}',
    'zip {Этот архив ZIP — не книга XLSX и не DFD с файлами DFX. Распакуйте его и загрузите файлы по одному.}',
    'xml {Этот файл XML — не QIF. Настройте на машине вывод в CSV, DFQ или QIF.}',
    'json {Это файл JSON. Сохраните таблицу как XLSX или CSV.}',
    'cad {Это файл САПР (STEP или DXF). Загрузите вместо него результаты измерений.}',
    'dmis {Это вывод или программа DMIS. Настройте на машине вывод в CSV, DFQ или QIF.}',
    'cmmReport {Это текстовый отчёт PC-DMIS. Настройте на машине вывод в CSV, DFQ или QIF.}',
    'other {Это не файл CSV, TSV, XLSX, DFQ или QIF.}}',
  ].join(' '),
};

export const filesMessages = {
  'file.empty': { en: 'The file is empty.', ru: 'Файл пуст.' },
  'file.tooLarge': {
    en: 'The file is too large: the limit is {megabytes} MB.',
    ru: 'Файл слишком велик: допускается не более {megabytes} МБ.',
  },
  'file.tooMany': {
    en: 'The file has more than {max} {what, select, rows {rows} columns {columns} sheets {sheets or parts} files {files in it} other {cells}}. Split it into several.',
    ru: 'В файле больше {max} {what, select, rows {строк} columns {столбцов} sheets {листов или деталей} files {вложенных файлов} other {ячеек}}. Разделите его на несколько.',
  },
  'file.unpacksTooLarge': {
    en: 'The workbook unpacks to far more than its size, or to over {megabytes} MB. Copy the table into a new workbook, or save it as CSV.',
    ru: 'Книга при распаковке оказывается несоразмерно большой или превышает {megabytes} МБ. Скопируйте таблицу в новую книгу или сохраните её как CSV.',
  },
  'file.notText': unreadFormat,
  'file.notAWorkbook': unreadFormat,
  'file.oldWorkbook': unreadFormat,
  'file.otherFormat': unreadFormat,
  'file.loneDfd': {
    en: 'This describes the characteristics and has no values, as a Q-DAS DFD file does. Put it and its DFX files into one ZIP archive, and import that.',
    ru: 'В файле есть описание параметров, но нет значений, как в файле Q-DAS DFD. Упакуйте его вместе с файлами DFX в один архив ZIP и загрузите архив.',
  },
  'file.loneDfx': {
    en: 'These are the values of a Q-DAS DFX file, with no description before them. Put the DFX and its DFD file into one ZIP archive, and import that.',
    ru: 'Это значения из файла Q-DAS DFX, перед которыми нет описания. Упакуйте DFX вместе с его файлом DFD в один архив ZIP и загрузите архив.',
  },
  'file.severalDfd': {
    en: 'The archive has several DFD files. Make an archive for each, with its own DFX files.',
    ru: 'В архиве несколько файлов DFD. Сделайте для каждого отдельный архив с его файлами DFX.',
  },
  'file.runOnDfd': {
    en: 'In line {line} the description runs on into the values. Break the line there, or put the DFD and DFX files into one ZIP archive.',
    ru: 'В строке {line} описание слилось со значениями. Разбейте строку или упакуйте файлы DFD и DFX в один архив ZIP.',
  },
  'file.dfxOfOtherName': {
    en: '“{name}” is not named after the DFD file. Check that its values are of this part.',
    ru: 'Имя файла «{name}» не совпадает с именем файла DFD. Проверьте, что его значения относятся к этой детали.',
  },
  'file.leftInArchive': {
    en: '“{name}” in the archive is neither DFD nor DFX, and was left out.',
    ru: 'Файл «{name}» в архиве пропущен: это не DFD и не DFX.',
  },
  'file.damagedWorkbook': {
    en: 'The workbook or archive is damaged or cut short. Open it and save it again.',
    ru: 'Книга или архив повреждены или записаны не полностью. Откройте файл и сохраните заново.',
  },
  'file.hiddenSheet': {
    en: 'The hidden sheet “{name}” was left out.',
    ru: 'Скрытый лист «{name}» пропущен.',
  },
  'file.coveredCells': {
    en: 'Values that merged cells cover were left out: {count}, the first in {cell}.',
    ru: 'Пропущены значения, закрытые объединёнными ячейками: {count}, первое — в {cell}.',
  },
  'file.mixedEncoding': {
    en: 'Line {line} has a character that is not UTF-8, unlike the rest of the file. Save the file as UTF-8.',
    ru: 'В строке {line} есть символ не в кодировке UTF-8, в отличие от остального файла. Сохраните файл в UTF-8.',
  },
  'file.badQuotes': {
    en: 'Row {row} has a quotation mark that is misplaced or never closed.',
    ru: 'В строке {row} лишняя или незакрытая кавычка.',
  },

  'date.malformed': {
    en: '“{text}” is not a date. Write it as 2026-03-01 08:30 or 01.03.2026 08:30.',
    ru: '«{text}» — не дата. Запишите её как 01.03.2026 08:30 или 2026-03-01 08:30.',
  },
  'date.ambiguous': {
    en: '“{text}” is ambiguous: the day or the month may come first. Choose the order, or write dates as 2026-03-01.',
    ru: 'Дата «{text}» неоднозначна: первым может стоять и день, и месяц. Укажите порядок или запишите даты как 01.03.2026.',
  },

  'date.yearUnclear': {
    en: '“{text}” is ambiguous: the year may come first or last. Write it with four digits, as in 2026-03-01.',
    ru: 'Дата «{text}» неоднозначна: год может стоять и в начале, и в конце. Запишите его четырьмя цифрами, например 01.03.2026.',
  },
  'dfq.badLine': {
    en: 'Line {line} of the DFQ file cannot be read: “{text}”.',
    ru: 'Не удаётся прочитать строку {line} файла DFQ: «{text}».',
  },
  'dfq.cutShort': {
    en: 'The DFQ file declares {declared, plural, one {# characteristic} other {# characteristics}} and has {found}. It may be cut short.',
    ru: 'В файле DFQ заявлено параметров: {declared}, а найдено: {found}. Возможно, файл записан не полностью.',
  },
  'dfq.flaggedValue': {
    en: 'The value “{value}” on line {line} of the DFQ file is marked as not valid (attribute {flag}).',
    ru: 'Значение «{value}» в строке {line} файла DFQ помечено как недействительное (атрибут {flag}).',
  },
  'dfq.serialElsewhere': {
    en: 'The file names no pieces in K0014. A field that holds their serial numbers can be chosen as the piece: {keys}.',
    ru: 'В поле K0014 нет номеров деталей. Номером детали можно назначить поле, в котором они записаны: {keys}.',
  },
  'dfq.unevenCounts': {
    en: 'Some characteristics have fewer values than others, and K0014 names no pieces. Check that each row is of one piece.',
    ru: 'У одних параметров значений меньше, чем у других, а в K0014 нет номеров деталей. Проверьте, что каждая строка относится к одной детали.',
  },
  'dfq.unreadKeys': {
    en: 'These fields of the DFQ file are not imported: {keys}.',
    ru: 'Эти поля файла DFQ не загружаются: {keys}.',
  },
  'dfq.beforeAndAfter': {
    en: '{key} stands both before the first value and after the last (line {line}), so it is unclear which values each belongs to. Remove the one that has no values.',
    ru: 'Поле {key} стоит и перед первым значением, и после последнего (строка {line}), поэтому неясно, к каким значениям оно относится. Удалите лишнее.',
  },
  'dfq.noPiece': {
    en: 'The value on line {line} of the DFQ file names no piece (K0014), though others do.',
    ru: 'У значения в строке {line} файла DFQ не указан номер детали (K0014), хотя у других он есть.',
  },
  'qif.damaged': {
    en: 'The QIF file is damaged or cut short. Export it again.',
    ru: 'Файл QIF повреждён или записан не полностью. Выгрузите его заново.',
  },
  'qif.entities': {
    en: 'The QIF file declares XML entities, which are not read. Export it without a DOCTYPE.',
    ru: 'В файле QIF объявлены сущности XML, а они не читаются. Выгрузите его без DOCTYPE.',
  },
  'qif.noResults': {
    en: 'This QIF file has no measurement results. It may be a model, a plan or statistics.',
    ru: 'В этом файле QIF нет результатов измерений. Возможно, это модель, программа измерений или статистика.',
  },
  'qif.unknownUnit': {
    en: 'The QIF file uses the unit “{unit}” and does not say how large it is.',
    ru: 'В файле QIF используется единица «{unit}», но её величина не указана.',
  },
  'qif.severalPieces': {
    en: 'One result of the QIF file is of several pieces ({serials}). Export a result for each piece.',
    ru: 'Один результат в файле QIF относится к нескольким деталям ({serials}). Выгрузите отдельный результат для каждой.',
  },
  'qif.noValue': {
    en: 'The machine gave no valid value (status {status}).',
    ru: 'Измерительная машина не дала действительного значения (статус {status}).',
  },
  'qif.onlyVerdicts': {
    en: 'The QIF file has verdicts and no measurements. Its Verdict column can be imported as a pass/fail check.',
    ru: 'В файле QIF есть только заключения, без измерений. Столбец Verdict можно загрузить как проверку «годен/брак».',
  },
  'qif.noUnits': {
    en: 'The QIF file gives figures without a unit. They are taken in metres and radians, as the format says.',
    ru: 'В файле QIF есть числа без единицы измерения. По правилам формата они приняты в метрах и радианах.',
  },
  'qif.bonus': {
    en: 'The file lets these tolerances grow with the size of the feature: {names}. Here the limits of the plan judge them, with no bonus.',
    ru: 'В файле эти допуски зависимые: {names}. Здесь они оцениваются по пределам карты контроля, без расширения допуска.',
  },
  'qif.describedElsewhere': {
    en: 'These characteristics are described in another QIF file, so their limits are not compared: {names}.',
    ru: 'Эти параметры описаны в другом файле QIF, поэтому их пределы не сверяются: {names}.',
  },
  'qif.unread': {
    en: 'These sections of the QIF file are not imported: {names}.',
    ru: 'Эти разделы файла QIF не загружаются: {names}.',
  },
} satisfies Catalogue;
