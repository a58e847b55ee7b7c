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
  'signal.shift': {
    en: 'the process has moved {side, select, upper {up} other {down}}: {rule, plural, =1 {the latest {subgroupSize, plural, =1 {value} other {mean of # pieces}} is beyond the control limit} =2 {two of the last three {subgroupSize, plural, =1 {values} other {means}} are near or beyond the control limit} =3 {four of the last five {subgroupSize, plural, =1 {values} other {means}} are far from the centre line} other {eight {subgroupSize, plural, =1 {values} other {means}} in a row are on one side of the centre line}}. This rejects no piece. Tell the operator.',
    ru: 'процесс сместился {side, select, upper {вверх} other {вниз}}: {rule, plural, =1 {последнее {subgroupSize, plural, =1 {значение} other {среднее (# шт.)}} — за контрольной границей} =2 {два из трёх последних {subgroupSize, plural, =1 {значений} other {средних}} — у контрольной границы или за ней} =3 {четыре из пяти последних {subgroupSize, plural, =1 {значений} other {средних}} далеки от центральной линии} other {восемь {subgroupSize, plural, =1 {значений} other {средних}} подряд — по одну сторону от центральной линии}}. На заключение это не влияет. Сообщите наладчику.',
  },
  'signal.spread': {
    en: 'the spread has grown: the range of the latest subgroup of {subgroupSize} is beyond the control limit. This rejects no piece. Tell the operator.',
    ru: 'разброс вырос: размах последней подгруппы ({subgroupSize} шт.) — за контрольной границей. На заключение это не влияет. Сообщите наладчику.',
  },
  'drift.nearLimit': {
    en: 'the last {pieces} pieces are at the {side, select, upper {upper} other {lower}} limit. Tell the operator.',
    ru: 'последние детали ({pieces} шт.) — у {side, select, upper {верхнего} other {нижнего}} предела. Сообщите наладчику.',
  },
} satisfies Catalogue;
