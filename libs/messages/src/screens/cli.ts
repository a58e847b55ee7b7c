import type { Catalogue } from '../translate';

export const cliMessages = {
  about: {
    en: 'Inspection and quality control for splines and gears',
    ru: 'Контроль качества шлицев и зубчатых передач',
  },
  'help.lang': { en: 'the language of the output: en or ru', ru: 'язык вывода: en или ru' },
  'help.plan': { en: 'print the limits for what a drawing says', ru: 'вывести пределы по данным чертежа' },
  'help.spec': {
    en: 'a designation such as 50x2x9H/9g, a JSON object, or a file with either',
    ru: 'обозначение вида 50x2x9H/9g, объект JSON или файл с ними',
  },
  'help.specs': {
    en: 'a designation such as 50x2x9H/9g, a JSON object, a file, or - for one on each line of the input',
    ru: 'обозначение вида 50x2x9H/9g, объект JSON, файл или «-» для чтения по одному в строке',
  },
  'help.json': { en: 'print one line of JSON', ru: 'вывести одну строку JSON' },
  'help.check': {
    en: 'judge one piece; the exit status is 0 pass, 1 fail, 2 bad input, 3 incomplete',
    ru: 'оценить одну деталь; код выхода: 0 годен, 1 брак, 2 ошибка ввода, 3 не завершён',
  },
  'help.readings': {
    en: 'KEY=VALUE; repeat a key for more positions',
    ru: 'КЛЮЧ=ЗНАЧЕНИЕ; для нескольких позиций повторите ключ',
  },
  'help.member': {
    en: 'shaft, hub, gear, pinion, wheel, worm or pair, when the plan has several',
    ru: 'shaft, hub, gear, pinion, wheel, worm или pair, если в карте контроля их несколько',
  },
  'help.confirm': { en: 'judge by suggested limits too', ru: 'оценивать и по предложенным пределам' },
  'help.serve': { en: 'serve the web app and the API', ru: 'запустить веб-приложение и API' },
  'help.port': { en: 'the port', ru: 'порт' },
  'help.host': {
    en: 'the address to listen on; 0.0.0.0 opens it to the LAN',
    ru: 'адрес; 0.0.0.0 открывает доступ из сети',
  },
  'help.dataDir': {
    en: 'the folder of the embedded PostgreSQL, used unless DATABASE_URL is set',
    ru: 'папка встроенного PostgreSQL, если не задан DATABASE_URL',
  },
  'help.tlsCert': { en: 'a PEM certificate, to serve HTTPS', ru: 'сертификат PEM для HTTPS' },
  'help.tlsKey': { en: 'its PEM key', ru: 'его ключ PEM' },
  'help.trustProxy': {
    en: 'believe the X-Forwarded headers of these proxy addresses',
    ru: 'доверять заголовкам X-Forwarded от этих адресов',
  },
  'help.backupDir': {
    en: 'where the daily backups go, best on another disk (default: backups in the data folder)',
    ru: 'папка ежедневных резервных копий, лучше на другом диске (по умолчанию backups в папке данных)',
  },
  'help.backupKeep': { en: 'how many daily backups to keep', ru: 'сколько ежедневных копий хранить' },
  'help.logDir': {
    en: 'copy the output to rotated files in this folder',
    ru: 'дублировать вывод в сменяемые файлы журнала в этой папке',
  },
  'help.noBackups': { en: 'make no daily backups', ru: 'не создавать ежедневных копий' },
  'help.logLevel': { en: 'how much to log', ru: 'подробность журнала' },
  'help.demo': {
    en: 'serve three months of synthetic data from a folder of its own',
    ru: 'запустить сервер с синтетическими данными за три месяца в отдельной папке',
  },
  'help.backup': {
    en: 'save everything to one file, also while serving',
    ru: 'сохранить всё в один файл, в том числе при работающем сервере',
  },
  'help.restore': {
    en: 'load a backup into an empty database',
    ru: 'загрузить резервную копию в пустую базу',
  },
  'help.verify': {
    en: 'judge every record again; the exit status is 1 if any differs',
    ru: 'заново оценить все записи; код выхода 1 при расхождениях',
  },
  'help.resetPassword': {
    en: 'give a user GEARCHECK_NEW_PASSWORD, or else a random password',
    ru: 'задать пользователю пароль из GEARCHECK_NEW_PASSWORD или случайный',
  },
  key: { en: 'Key', ru: 'Ключ' },
  characteristic: { en: 'Characteristic', ru: 'Параметр' },
  nominal: { en: 'Nominal', ru: 'Номинал' },
  limits: { en: 'Limits', ru: 'Пределы' },
  positions: { en: 'Positions', ru: 'Позиций' },
  basis: { en: 'Basis', ru: 'Основание' },
  readings: { en: 'Readings', ru: 'Измерения' },
  verdict: { en: 'Verdict', ru: 'Оценка' },
  optional: { en: 'optional', ru: 'необязательно' },
  offered: { en: 'Also offered: {keys}', ru: 'Можно добавить: {keys}' },
  assumed: {
    en: 'Assumed, since the specification does not say:',
    ru: 'Принято по умолчанию, так как не задано:',
  },
  misjudging: {
    en: 'These released limits misjudge parts. They never change, so make a new revision from the part’s page:',
    ru: 'По этим утверждённым пределам детали оцениваются неверно. Они не меняются, поэтому создайте новую редакцию на странице детали:',
  },
  warning: { en: 'Warning: {text}', ru: 'Внимание: {text}' },
  radius: { en: 'Radius', ru: 'Радиус' },
  halfThickness: { en: 'Half thickness', ru: 'Половина толщины' },
  badJson: {
    en: 'The specification is not well-formed JSON: {cause}',
    ru: 'В исходных данных ошибка JSON: {cause}',
  },
  specTooLarge: {
    en: 'The file is too large for a specification.',
    ru: 'Файл слишком велик для исходных данных.',
  },
  noSuchFile: { en: 'There is no file or folder {path}.', ru: 'Нет файла или папки {path}.' },
  fileFailed: { en: 'Cannot use {path}: {cause}.', ru: 'Не удалось обратиться к {path}: {cause}.' },
  badReading: {
    en: '“{text}” is not a reading. Write KEY=VALUE, such as runout=0.012.',
    ru: '«{text}» — не измерение. Пишите КЛЮЧ=ЗНАЧЕНИЕ, например runout=0,012.',
  },
  needsConfirm: {
    en: '{text} Look it up ({lookup}), then add --confirm.',
    ru: '{text} Сверьте его ({lookup}) и добавьте --confirm.',
  },
  wholeNumber: {
    en: 'Give a whole number from {min} to {max}.',
    ru: 'Укажите целое число от {min} до {max}.',
  },
  tlsPair: { en: 'Give both --tls-cert and --tls-key.', ru: 'Укажите и --tls-cert, и --tls-key.' },
  serving: { en: 'Gearcheck is running at {urls}', ru: 'Gearcheck работает: {urls}' },
  setUp: {
    en: 'Make the first account with this one-time link: {url}',
    ru: 'Создайте первую учётную запись по одноразовой ссылке: {url}',
  },
  upgraded: {
    en: 'The database was upgraded. Its earlier state is in {path}',
    ru: 'База данных обновлена. Прежнее состояние сохранено в {path}',
  },
  demoSignIn: {
    en: 'The data is synthetic. Sign in as {logins} with the password {password}',
    ru: 'Данные синтетические. Логины: {logins}; пароль: {password}',
  },
  demoInOtherLanguage: {
    en: 'The demo in this folder has Russian names. For English ones, give a new folder in --data-dir.',
    ru: 'В этой папке демонстрация с английскими наименованиями. Чтобы получить русские, укажите новую папку в --data-dir.',
  },
  backedUp: { en: 'Saved to {path}', ru: 'Сохранено в {path}' },
  diskFull: {
    en: 'The disk is full. Free some space, and try again.',
    ru: 'Диск заполнен. Освободите место и повторите.',
  },
  foreignTables: {
    en: 'It also holds tables of another program, which were not loaded: {names}.',
    ru: 'В ней есть и таблицы другой программы, они не загружены: {names}.',
  },
  restored: { en: 'Restored the backup of {at}.', ru: 'Восстановлена копия от {at}.' },
  recordsVerified: {
    en: 'Records judged again: {checked}. Differences: {differences}.',
    ru: 'Записей оценено заново: {checked}. Расхождений: {differences}.',
  },
  controlLimitsDiffer: {
    en: 'Fixed control limits that do not follow from their baseline:',
    ru: 'Закреплённые контрольные границы, которые не следуют из базового периода:',
  },
  piecesVerified: {
    en: 'Pieces placed again: {checked}. Placed differently by today’s rules: {differences}.',
    ru: 'Состояние деталей пересчитано: {checked}. По действующим правилам оно иное: {differences}.',
  },
  revisionsVerified: {
    en: 'Released revisions planned again: {checked}. Limits that would now differ: {differences}.',
    ru: 'Утверждённых редакций рассчитано заново: {checked}. Пределов, которые теперь вышли бы иными: {differences}.',
  },
  passwordSet: { en: 'The password of {login} is set.', ru: 'Пароль пользователя {login} задан.' },
  passwordMade: {
    en: 'The password of {login} is now {password}',
    ru: 'Новый пароль пользователя {login}: {password}',
  },
} satisfies Catalogue;
