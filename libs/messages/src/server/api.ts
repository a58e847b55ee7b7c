import type { Catalogue } from '../translate';

export const apiMessages = {
  'server.fault': {
    en: 'The server failed to handle the request. Its log has the details.',
    ru: 'Сервер не смог выполнить запрос. Подробности — в его журнале.',
  },
  'server.busy': {
    en: 'The server cannot take on this work just now. Try again in {seconds} s.',
    ru: 'Сервер сейчас занят. Повторите через {seconds} с.',
  },
  'server.workerLost': {
    en: 'The work broke off: it took too long or too much memory, or the server needs a restart. Try again; an import stores no row twice.',
    ru: 'Обработка прервалась: не хватило времени или памяти, либо сервер нужно перезапустить. Повторите: при загрузке строки не сохраняются дважды.',
  },
  'server.databaseDown': {
    en: 'The database is not available just now. Try again shortly.',
    ru: 'База данных сейчас недоступна. Повторите чуть позже.',
  },

  'request.noRoute': { en: 'There is no such route.', ru: 'Такого адреса API нет.' },
  'request.malformed': {
    en: 'The request could not be read. A body must be well-formed JSON.',
    ru: 'Не удалось прочитать запрос. Тело должно быть корректным JSON.',
  },
  'request.notAnObject': {
    en: 'The body must be a JSON object, sent as application/json.',
    ru: 'Тело запроса должно быть объектом JSON с типом application/json.',
  },
  'request.fileExpected': {
    en: 'Send the file itself as the body, not JSON.',
    ru: 'Передайте в теле запроса сам файл, а не JSON.',
  },
  'request.tooLarge': {
    en: 'The request is too large: the limit is {megabytes} MB.',
    ru: 'Запрос слишком велик: предел — {megabytes} МБ.',
  },
  'request.unstorable': {
    en: 'The request holds a value that cannot be stored, such as a NUL character or an impossible date.',
    ru: 'В запросе есть значение, которое нельзя сохранить, например символ NUL или невозможная дата.',
  },
  'request.invalid': { en: 'this value is not allowed here.', ru: 'недопустимое значение.' },
  'request.empty': { en: 'must not be empty.', ru: 'не должно быть пустым.' },
  'request.wrongType': {
    en: '{expected, select, string {text in quotes} int {a whole number} number {a number} array {a list} boolean {true or false} other {an object}} is needed.',
    ru: 'требуется {expected, select, string {текст в кавычках} int {целое число} number {число} array {список} boolean {true или false} other {объект}}.',
  },
  'request.tooBig': {
    en: 'at most {max}{origin, select, string { characters} array { items} other {}}.',
    ru: 'не более {max}{origin, select, string { знаков} array { элементов} other {}}.',
  },
  'request.tooSmall': {
    en: 'at least {min}{origin, select, string { characters} array { items} other {}}.',
    ru: 'не менее {min}{origin, select, string { знаков} array { элементов} other {}}.',
  },
  'request.notAChoice': { en: 'must be one of: {options}.', ru: 'допустимы значения: {options}.' },
  'request.wrongFormat': {
    en: 'must be {format, select, guid {a UUID} date {a date such as 2026-03-01} datetime {a time with its offset, such as 2026-03-01T08:30:00+05:00} other {written in another way}}.',
    ru: '{format, select, guid {требуется UUID} date {требуется дата вида 2026-03-01} datetime {требуется время со смещением, например 2026-03-01T08:30:00+05:00} other {неверный формат}}.',
  },
  'request.unknownField': { en: 'there is no field “{name}”.', ru: 'поля «{name}» не существует.' },
  'request.controlCharacter': {
    en: 'must be one line of text, without control characters.',
    ru: 'требуется одна строка текста без управляющих символов.',
  },
  'request.notATimeZone': {
    en: 'this is not a time zone. Use a name such as Asia/Yekaterinburg.',
    ru: 'это не часовой пояс. Укажите имя вида Asia/Yekaterinburg.',
  },

  'period.reversed': { en: 'The period ends before it starts.', ru: 'Конец периода раньше его начала.' },
  'period.tooLong': {
    en: 'A period covers at most {days} days.',
    ru: 'Период охватывает не более {days} дней.',
  },

  notFound: { en: '{what} was not found.', ru: 'Не найдено: {what}.' },
} satisfies Catalogue;
