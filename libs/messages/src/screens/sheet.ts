import type { Catalogue } from '../translate';

export const sheetMessages = {
  title: { en: 'Readings', ru: 'Измерения' },
  piece: { en: 'Piece', ru: '№ детали' },
  measured: { en: 'Last measured', ru: 'Последнее измерение' },
  position: { en: 'pos. {number}', ru: 'поз. {number}' },
  cell: { en: 'Piece {serial}: {name}', ru: 'Деталь {serial}: {name}' },
  search: { en: 'Serial number', ru: 'Заводской номер' },
  show: { en: 'Pieces shown', ru: 'Какие детали показать' },
  'show.all': { en: 'All pieces', ru: 'Все детали' },
  'show.failed': { en: 'With a failure', ru: 'С браком' },
  'show.unfinished': { en: 'Still to measure', ru: 'Ждут измерения' },
  direction: { en: 'Where Enter leads', ru: 'Куда ведёт Enter' },
  'direction.across': { en: 'Enter: along the piece', ru: 'Enter: по строке' },
  'direction.down': { en: 'Enter: down the column', ru: 'Enter: по столбцу' },
  noPieces: {
    en: 'No piece is measured yet. An inspector types the readings or imports a file.',
    ru: 'Измерений пока нет. Контролёр вводит их вручную или загружает из файла.',
  },
  noneFound: { en: 'No piece of the lot matches.', ru: 'Таких деталей в партии нет.' },
  stale: {
    en: 'The server does not answer. Colleagues’ latest pieces may be missing.',
    ru: 'Сервер не отвечает. Последние измерения коллег могут быть не видны.',
  },
  finish: { en: 'Finish', ru: 'Завершить' },
  presentAgain: { en: 'Inspect again', ru: 'Проверить снова' },
  openPiece: { en: 'Open piece {serial}', ru: 'Открыть деталь {serial}' },

  typed: { en: 'not saved', ru: 'не сохранена' },
  unsent: { en: 'not yet sent', ru: 'не отправлена' },
  check: { en: 'Check', ru: 'Проверьте' },
  out: { en: 'out of tolerance', ru: 'вне допуска' },
  former: { en: 'Before the rework: {value}', ru: 'До доработки: {value}' },
  others: { en: 'also measured: {values}', ru: 'также измерено: {values}' },
  keys: {
    en: 'Type, or paste a block from a spreadsheet. Arrows and Tab move, Enter goes to the next empty cell, Ctrl+Enter saves.',
    ru: 'Вводите значения или вставьте блок из таблицы. Стрелки и Tab — переход, Enter — к пустой ячейке, Ctrl+Enter — сохранить.',
  },
  answerKeys: { en: 'P: pass. F: fail.', ru: 'Клавиша P — годен, F — брак.' },
  locked: {
    en: '“{text}” was not recorded: this cell takes no typing. To change what is saved, open the piece and give a reason.',
    ru: '«{text}» не записано: в эту ячейку вводить нельзя. Чтобы исправить сохранённое, откройте деталь и укажите причину.',
  },
  filled: {
    en: 'Meanwhile {value} was saved here. Delete yours, or open the piece and correct it.',
    ru: 'Здесь уже сохранено {value}. Удалите своё значение или откройте деталь и исправьте запись.',
  },
  'doubt.exists': {
    en: 'The lot already has piece {serial}. Is this the same one? If not, type another number.',
    ru: 'Деталь {serial} в партии уже есть. Это она? Если нет, введите другой номер.',
  },
  'doubt.vanished': {
    en: 'Piece {serial} has been renumbered, moved or voided. Type its present number, or clear the row.',
    ru: 'Деталь {serial} перенумерована, перенесена или аннулирована. Введите её новый номер или очистите строку.',
  },
  'doubt.twice': {
    en: 'Another row has the number {serial}.',
    ru: 'Номер {serial} уже есть в другой строке.',
  },
  'doubt.blank': { en: 'Type the piece’s number.', ru: 'Введите номер детали.' },
  'doubt.writtenOff': {
    en: 'Piece {serial} was scrapped or returned at an earlier operation.',
    ru: 'Деталь {serial} списана или возвращена на одной из предыдущих операций.',
  },
  'doubt.noRoom': { en: 'The lot takes no more new pieces.', ru: 'Партия больше не принимает новые детали.' },
  overlap: {
    en: 'Piece {serial} has a typed row of its own. Save or clear that first.',
    ru: 'В строке детали {serial} уже что-то введено. Сначала сохраните или очистите её.',
  },

  pasted: {
    en: 'Pasted: {count, plural, one {# reading} other {# readings}}, from “{first}” to “{last}”.',
    ru: 'Вставлено значений: {count}, от «{first}» до «{last}».',
  },
  'paste.tooWide': {
    en: 'Nothing was pasted: the block has {count, plural, one {# column} other {# columns}}, and from this cell there {room, plural, one {is #} other {are #}}.',
    ru: 'Ничего не вставлено: столбцов в блоке {count}, а от этой ячейки их {room}.',
  },
  'paste.tooLong': {
    en: 'Nothing was pasted: the block has {count, plural, one {# row} other {# rows}}, and there is room for {room}.',
    ru: 'Ничего не вставлено: строк в блоке {count}, а места хватает на {room}.',
  },
  'paste.noSerial': {
    en: 'Nothing was pasted: row {line} of the block has no serial number.',
    ru: 'Ничего не вставлено: в строке {line} блока нет номера детали.',
  },
  'paste.serialTwice': {
    en: 'Nothing was pasted: the block has piece {serial} twice.',
    ru: 'Ничего не вставлено: деталь {serial} встречается в блоке дважды.',
  },
  'paste.overSaved': {
    en: 'Nothing was pasted: “{cell}” is saved with another value, or takes none.',
    ru: 'Ничего не вставлено: в ячейке «{cell}» сохранено другое значение или ввод в неё закрыт.',
  },
  'paste.filtered': {
    en: 'Nothing was pasted: some rows are hidden. Show all pieces first.',
    ru: 'Ничего не вставлено: часть строк скрыта. Сначала покажите все детали.',
  },
  undo: { en: 'Undo', ru: 'Отменить' },
  clearRow: { en: 'Clear the row', ru: 'Очистить строку' },
  clearAll: { en: 'Clear all typed', ru: 'Очистить введённое' },
  cleared: { en: 'Rows cleared: {count}.', ru: 'Очищено строк: {count}.' },
  toCheck: { en: 'To check: {count}', ru: 'Проверить: {count}' },
  tally: { en: 'With a reading out: {count}', ru: 'Вне допуска: {count}' },
  save: {
    en: '{count, plural, =0 {Save} one {Save # piece} other {Save # pieces}}',
    ru: '{count, plural, =0 {Сохранить} one {Сохранить # деталь} few {Сохранить # детали} other {Сохранить # деталей}}',
  },
} satisfies Catalogue;
