import type { Catalogue } from '../translate';

export const baselineMessages = {
  'thing.controlLimits': { en: 'The record of control limits', ru: 'запись о контрольных границах' },

  'baseline.unchosen': {
    en: 'Choose the baseline: a period or lots.',
    ru: 'Выберите базовый период: даты или партии.',
  },
  'baseline.tooShort': {
    en: 'This baseline has {n, plural, one {# piece} other {# pieces}}, and needs at least {least}. Choose a longer one.',
    ru: 'Деталей в базовом периоде: {n}, а нужно не меньше {least}. Выберите период длиннее.',
  },
  'baseline.lotsTooSmall': {
    en: 'These lots are too small for subgroups that follow lots. Take consecutive pieces.',
    ru: 'Эти партии слишком малы для подгрупп внутри партий. Берите детали подряд.',
  },
  'baseline.tooLong': {
    en: 'A baseline takes at most {most} pieces. Choose a shorter one.',
    ru: 'В базовом периоде может быть не больше {most} деталей. Выберите период короче.',
  },
  'baseline.constant': {
    en: 'The readings of this baseline show no spread, so there are no limits to fix. The gauge may be too coarse.',
    ru: 'В базовом периоде нет разброса значений, поэтому границы рассчитать нельзя. Возможно, цена деления слишком велика.',
  },
  'baseline.attribute': {
    en: 'A pass or fail check has no values to fix limits from.',
    ru: 'У проверки «годен или брак» нет значений для расчёта границ.',
  },
  'baseline.emptyLot': {
    en: 'Lot {lot} has no readings for this chart. Check its revision, operation, machine, set-up and dates, or leave it out.',
    ru: 'В партии {lot} нет измерений для этой карты. Проверьте редакцию, операцию, станок, настройку и даты или исключите партию.',
  },
  'baseline.reasonNeeded': {
    en: 'This chart already has fixed limits. Give a reason to replace them.',
    ru: 'У этой карты уже есть закреплённые границы. Чтобы заменить их, укажите причину.',
  },
  'baseline.ended': {
    en: 'These limits have already been replaced or withdrawn.',
    ru: 'Эти границы уже заменены или отменены.',
  },
} satisfies Catalogue;
