import type { Catalogue } from '../translate';

export const partRefusalMessages = {
  'thing.part': { en: 'The part', ru: 'деталь' },
  'thing.revision': { en: 'The revision', ru: 'редакция' },
  'thing.releasedRevision': { en: 'The released revision', ru: 'утверждённая редакция' },

  'part.numberTaken': {
    en: 'There is already a part “{number}”. Add a revision to it, or use another number.',
    ru: 'Деталь «{number}» уже есть. Создайте её новую редакцию или укажите другое обозначение.',
  },

  'revision.frozen': {
    en: 'This revision is released and cannot change. Start a new revision.',
    ru: 'Редакция утверждена и не изменяется. Создайте новую редакцию.',
  },
  'revision.overtaken': {
    en: 'A later revision is already released. Start a new revision.',
    ru: 'Уже утверждена более поздняя редакция. Создайте новую.',
  },
  'revision.outdated': {
    en: 'This draft has limits that an earlier version worked out wrongly. Edit and save it, then release it. {finding}',
    ru: 'В черновике есть пределы, неверно рассчитанные прежней версией. Откройте и сохраните его, затем утвердите. {finding}',
  },

  'review.finding': { en: '{name}: {cause}', ru: '{name}: {cause}' },
} satisfies Catalogue;
