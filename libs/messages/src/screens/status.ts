import type { Catalogue } from '../translate';

export const statusMessages = {
  title: { en: 'Server status', ru: 'Состояние сервера' },
  backups: { en: 'Backups', ru: 'Резервные копии' },
  backUpNow: { en: 'Back up now', ru: 'Создать копию сейчас' },
  lastGood: { en: 'Last good backup', ru: 'Последняя исправная копия' },
  never: { en: 'none yet', ru: 'ещё не было' },
  failedAt: { en: 'Failed try', ru: 'Неудачная попытка' },
  size: { en: 'Size', ru: 'Размер' },
  file: { en: 'File', ru: 'Файл' },
  folder: { en: 'Folder', ru: 'Папка' },
  keep: { en: 'Days kept', ru: 'Сколько копий хранить' },
  free: { en: 'Free disk', ru: 'Свободно на диске' },
  freeOf: { en: '{free} of {total}', ru: '{free} из {total}' },
  running: { en: 'A backup is being written and checked.', ru: 'Копия записывается и проверяется.' },
  done: { en: 'The backup is written and checked.', ru: 'Копия записана и проверена.' },
  off: { en: 'This server makes no daily backups.', ru: 'Этот сервер не создаёт ежедневных копий.' },
  sharesDisk: {
    en: 'The backups are on the database’s own disk, and would be lost with it. Start the server with --backup-dir on another disk.',
    ru: 'Копии лежат на одном диске с базой данных и пропадут вместе с ним. Запустите сервер с --backup-dir на другом диске.',
  },
  database: { en: 'Database', ru: 'База данных' },
  embedded: { en: 'Embedded PostgreSQL', ru: 'Встроенный PostgreSQL' },
  external: { en: 'External PostgreSQL', ru: 'Внешний PostgreSQL' },
  server: { en: 'Server', ru: 'Сервер' },
  version: { en: 'Version', ru: 'Версия' },
  startedAt: { en: 'Running since', ru: 'Работает с' },
} satisfies Catalogue;
