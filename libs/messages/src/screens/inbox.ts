import type { Catalogue } from '../translate';

export const inboxMessages = {
  title: { en: 'Inbox', ru: 'Входящие файлы' },
  subtitle: {
    en: 'Files that measuring machines have sent',
    ru: 'Файлы, присланные измерительными машинами',
  },
  search: { en: 'File or lot', ru: 'Файл или партия' },
  show: { en: 'Show', ru: 'Показать' },
  'show.waiting': { en: 'Waiting', ru: 'Ожидают' },
  'show.placed': { en: 'Placed', ru: 'Загружены' },
  'show.all': { en: 'All', ru: 'Все' },
  'empty.waiting': {
    en: 'No file is waiting. One that cannot be placed in a lot will wait here, with the reason.',
    ru: 'Ожидающих файлов нет. Файл, который не удастся загрузить в партию, появится здесь с указанием причины.',
  },
  empty: {
    en: 'Nothing here yet. Run “gearcheck watch” beside a measuring machine to send its files.',
    ru: 'Пока пусто. Чтобы получать файлы измерительной машины, запустите рядом с ней «gearcheck watch».',
  },
  file: { en: 'File', ru: 'Файл' },
  download: { en: 'Download {name}', ru: 'Скачать {name}' },
  lot: { en: 'Lot', ru: 'Партия' },
  outcome: { en: 'Outcome', ru: 'Результат' },
  actions: { en: 'Actions', ru: 'Действия' },
  placed: {
    en: 'Records imported: {imported}{duplicates, plural, =0 {} other {; already there: #}}',
    ru: 'Загружено записей: {imported}{duplicates, plural, =0 {} other {; уже были: #}}',
  },
  leftOut: { en: 'Left out: {count}', ru: 'Не загружено: {count}' },
  dismissed: { en: 'Dismissed: {reason}', ru: 'Отклонён: {reason}' },
  superseded: {
    en: 'Replaced by a later file that holds all of it',
    ru: 'Заменён более поздним файлом, в который вошёл целиком',
  },
  place: { en: 'Choose a lot', ru: 'Выбрать партию' },
  openLot: { en: 'Open lot', ru: 'Открытая партия' },
  noLots: {
    en: 'No open lot was found. Open one under Lots.',
    ru: 'Открытых партий не найдено. Откройте партию в разделе «Партии».',
  },
  preview: { en: 'Preview', ru: 'Просмотреть' },
  dismiss: { en: 'Dismiss', ru: 'Отклонить' },
  dismissTitle: { en: 'Dismiss {name}', ru: 'Отклонить {name}' },
  dismissAdvice: {
    en: 'Its readings will not be imported. The file is kept and can still be downloaded.',
    ru: 'Его измерения не будут загружены. Файл сохранится, и его можно будет скачать.',
  },
  retry: { en: 'Try all again', ru: 'Повторить загрузку всех' },
  retried: {
    en: 'Placed: {placed}. Still waiting: {waiting}.',
    ru: 'Загружено файлов: {placed}. Ожидают: {waiting}.',
  },
  voided: { en: 'Imported, and voided since', ru: 'Загружен и затем аннулирован' },
} satisfies Catalogue;
