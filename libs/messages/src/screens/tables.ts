import type { Catalogue } from '../translate';

export const tablesMessages = {
  title: { en: 'Plant tables', ru: 'Таблицы предприятия' },
  subtitle: {
    en: 'Check a table against your copy of the standard once, and its limits need no more confirming.',
    ru: 'Сверьте таблицу с текстом стандарта один раз, и её значения больше не придётся подтверждать.',
  },
  table: { en: 'Table', ru: 'Таблица' },
  version: { en: 'Version', ru: 'Версия' },
  suggestionsOnly: { en: 'Built in', ru: 'Встроенная' },
  blank: { en: 'Blank', ru: 'Пустая' },
  checkedRows: { en: 'Need no confirming', ru: 'Не требуют подтверждения' },
  of: { en: '{checkedRows} of {filledRows}', ru: '{checkedRows} из {filledRows}' },
  steps: {
    en: 'Compare it with your copy of the standard. Correct what differs, and tick the rows that you have checked. A band is over its first figure, up to and including its second.',
    ru: 'Сравните с текстом стандарта. Исправьте расхождения и отметьте сверенные строки. Интервал — свыше первого числа до второго включительно.',
  },
  adopt: { en: 'Adopt', ru: 'Принять' },
  adoptAll: { en: 'Adopt the whole table', ru: 'Принять всю таблицу' },
  adoptRow: { en: 'Adopt the row', ru: 'Принять строку' },
  showEmpty: { en: 'Show empty rows', ru: 'Показать пустые строки' },
  valuesIn: { en: 'values in {unit}', ru: 'значения в {unit}' },
  saveCells: {
    en: 'Save for the plant{count, plural, =0 {} one { (# cell)} other { (# cells)}}',
    ru: 'Сохранить для предприятия{count, plural, =0 {} other { (ячеек: #)}}',
  },
  discard: { en: 'Discard changes', ru: 'Отменить изменения' },
  source: { en: 'Source: {source}', ru: 'Источник: {source}' },
  files: { en: 'Versions and files', ru: 'Версии и файлы' },
  fileSteps: {
    en: 'For other bands than these, fill in the template, put an x beside each row that you have checked, and upload it. It replaces the plant’s whole table.',
    ru: 'Если нужны другие интервалы, заполните шаблон, поставьте x в каждой сверенной строке и загрузите его. Он заменит всю таблицу предприятия.',
  },
  any: { en: 'any', ru: 'любое' },
  over: { en: 'over {over, number}', ru: 'св. {over, number}' },
  upTo: { en: 'up to {upTo, number}', ru: 'до {upTo, number}' },
  band: { en: '{over, number} – {upTo, number}', ru: '{over, number} – {upTo, number}' },
  value: { en: 'value', ru: 'значение' },
  downloadTemplate: { en: 'Download the template', ru: 'Скачать шаблон' },
  upload: { en: 'Upload', ru: 'Загрузить' },
  adoptedAsTheyAre: {
    en: 'Cells adopted as they are: {count}. From now on they judge parts with no confirming.',
    ru: 'Ячеек принято без изменений: {count}. Теперь по ним оценивают детали без подтверждения.',
  },
  differences: { en: 'Differences: {count}', ru: 'Отличий: {count}' },
  noDifferences: {
    en: 'This says the same as the table in force. Correct or tick some rows first.',
    ru: 'Всё совпадает с действующей таблицей. Сначала исправьте или отметьте строки.',
  },
  before: { en: 'now', ru: 'сейчас' },
  after: { en: 'new', ru: 'станет' },
  releasedStay: {
    en: 'Released revisions keep their limits.',
    ru: 'В утверждённых редакциях пределы не изменятся.',
  },
  accept: { en: 'Accept as version {version}', ru: 'Принять как версию {version}' },
} satisfies Catalogue;
