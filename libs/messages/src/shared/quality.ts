import type { Catalogue } from '../translate';

export const qualityMessages = {
  'sampling.unknownAql': {
    en: 'There is no plan for an AQL of {aql}. Use one of: {known}.',
    ru: 'Для AQL {aql} плана нет. Допустимы: {known}.',
  },
  'rating.incapable': { en: 'Not capable', ru: 'Допуск не обеспечен' },
  'rating.marginal': { en: 'Marginal', ru: 'На пределе' },
  'rating.capable': { en: 'Capable', ru: 'Допуск обеспечен' },
  'rating.excellent': { en: 'Highly capable', ru: 'Обеспечен с запасом' },
  'distribution.normal': { en: 'normal', ru: 'нормальное' },
  'distribution.weibull': { en: 'Weibull', ru: 'Вейбулла' },
  'distribution.lognormal': { en: 'lognormal', ru: 'логнормальное' },
  'distribution.halfNormal': { en: 'half-normal', ru: 'полунормальное' },
  'distribution.shiftedLognormal': {
    en: 'three-parameter lognormal',
    ru: 'трёхпараметрическое логнормальное',
  },
  'drift.trend': {
    en: 'drifting toward the {side, select, upper {upper} other {lower}} limit, which it may reach in about {pieces, plural, one {# piece} other {# pieces}}. Tell the operator.',
    ru: 'уходит к {side, select, upper {верхнему} other {нижнему}} пределу и может достичь его примерно через {pieces, plural, one {# деталь} few {# детали} other {# деталей}}. Сообщите наладчику.',
  },
  'drift.nearLimit': {
    en: 'the last {pieces} pieces are at the {side, select, upper {upper} other {lower}} limit. Tell the operator.',
    ru: 'последние детали ({pieces} шт.) — у {side, select, upper {верхнего} other {нижнего}} предела. Сообщите наладчику.',
  },
} satisfies Catalogue;
