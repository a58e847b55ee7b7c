import type { Catalogue } from '../translate';

export const findingMessages = {
  hint: { en: 'Serial, lot, part or gauge', ru: 'Деталь, партия или прибор' },
  lots: { en: 'Lots', ru: 'Партии' },
  pieces: { en: 'Pieces', ru: 'Детали по заводскому номеру' },
  parts: { en: 'Parts', ru: 'Детали по обозначению и наименованию' },
  gauges: { en: 'Gauges', ru: 'Средства измерений' },
  more: { en: 'Show all', ru: 'Показать все' },
  nothing: {
    en: 'Nothing matches “{q}”. A serial is found by its beginning, anything else by any part of its number or name.',
    ru: 'По запросу «{q}» ничего нет. Заводской номер ищется по началу, остальное — по любой части номера или наименования.',
  },
  otherLayout: {
    en: 'Found as “{q}”, in the other keyboard layout.',
    ru: 'Найдено как «{q}», в другой раскладке.',
  },
  closed: { en: 'Closed', ru: 'Закрыта' },
  openAndClosed: {
    en: 'The search covers open and closed lots.',
    ru: 'Поиск идёт по открытым и закрытым партиям.',
  },
  any: { en: 'Any', ru: 'Любая' },
  noMatch: { en: 'Nothing matches', ru: 'Ничего не найдено' },
  dueOnly: {
    en: 'Only those due within {days} days',
    ru: 'Срок поверки истёк или истекает в ближайшие {days} дней',
  },
  noneDue: { en: 'No gauge is due.', ru: 'В ближайшее время поверка не требуется.' },
  draftsOnly: { en: 'Only with a draft', ru: 'Только с черновиком' },
  noDrafts: { en: 'No part has a draft.', ru: 'Черновиков нет.' },

  ready: { en: 'Ready to close', ru: 'К закрытию' },
  noneReady: {
    en: 'No lot is ready to close. One is when it has been inspected and every rejection has its decision.',
    ru: 'Закрывать нечего. Партия готова, когда она проверена и по всему браку приняты решения.',
  },
  tickAll: { en: 'Tick all', ru: 'Отметить все' },
  tick: { en: 'Tick {name}', ru: 'Отметить {name}' },
  closeTicked: { en: 'Close the ticked ({count})', ru: 'Закрыть отмеченные ({count})' },
  closedCount: {
    en: 'Lots closed: {count}. Each can be opened again on its page.',
    ru: 'Закрыто партий: {count}. Любую можно открыть снова на её странице.',
  },
  staysOpen: { en: '{number} was not closed: {why}', ru: 'Партия {number} не закрыта: {why}' },

  recorded: { en: 'The decision is recorded', ru: 'Решение записано' },
  findLot: { en: 'Find a lot', ru: 'Найти партию' },
  chooseLot: { en: 'Choose…', ru: 'Выберите…' },
} satisfies Catalogue;
