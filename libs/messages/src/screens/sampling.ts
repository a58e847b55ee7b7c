import type { Catalogue } from '../translate';

export const samplingMessages = {
  'plan.full': { en: 'Every piece', ru: 'Сплошной контроль' },
  'plan.count': { en: 'Fixed count: {sample}', ru: 'Заданное количество: {sample}' },
  'plan.aql': {
    en: 'Single sampling, {severity, select, tightened {tightened, } other {}}AQL {aql}: {sample}',
    ru: 'Выборочный, {severity, select, tightened {усиленный, } other {}}AQL {aql}: {sample}',
  },
  'plan.zero': {
    en: 'Zero acceptance, index {aql}: {sample}',
    ru: 'Выборочный, c = 0, индекс {aql}: {sample}',
  },
  'plan.interval': {
    en: 'The first piece, every {every, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} and the last: {sampleSize} to check',
    ru: 'Первая деталь, каждая {every}-я и последняя: проверок {sampleSize}',
  },
  sample: {
    en: '{sampleSize} {sampleSize, plural, one {piece} other {pieces}}, at most {acceptNumber} rejected',
    ru: 'выборка {sampleSize}, приёмочное число {acceptNumber}',
  },
  index: { en: 'Index (associated AQL)', ru: 'Индекс (соответствующий AQL)' },
  every: { en: 'Check every Nth piece, N', ru: 'Проверять каждую N-ю, N' },
  numbering: {
    en: 'Number the pieces from 1 in the order of making. A failure puts those since the last good check in doubt.',
    ru: 'Нумеруйте детали с 1 по порядку изготовления. Брак ставит под сомнение все после последней годной проверки.',
  },
  severity: { en: 'Severity', ru: 'Вид контроля' },
  'severity.normal': { en: 'Normal', ru: 'Нормальный' },
  'severity.tightened': { en: 'Tightened', ru: 'Усиленный' },
  'calls.tightened': {
    en: 'ISO 2859-1 calls for tightened inspection',
    ru: 'По ISO 2859-1 нужен усиленный контроль',
  },
  'calls.discontinued': {
    en: 'ISO 2859-1 calls for sampling to stop',
    ru: 'По ISO 2859-1 выборочный контроль нужно приостановить',
  },
  'why.tightened': {
    en: 'Rejected at first presentation: {lots}. Normal inspection returns after five lots in a row pass the tightened plan; so far {count}.',
    ru: 'Забракованы при первом предъявлении: {lots}. Нормальный контроль вернётся, когда пять партий подряд пройдут усиленный; пока {count}.',
  },
  'why.discontinued': {
    en: 'Five lots were rejected while tightened inspection was due: {lots}. Inspect every piece until the cause is put right, then resume with the tightened plan.',
    ru: 'За время усиленного контроля забраковано пять партий: {lots}. Проверяйте каждую деталь, пока причина не устранена, затем возобновите усиленный контроль.',
  },
  useTightened: { en: 'Use the tightened plan', ru: 'Применить усиленный контроль' },
} satisfies Catalogue;
