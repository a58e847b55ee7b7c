import type { Catalogue } from '../../translate';

export const splineStandardMessages = {
  'spline.standard.gost6033': { en: 'GOST 6033-80', ru: 'ГОСТ 6033-80' },
  'spline.standard.din5480': { en: 'DIN 5480-1:2006', ru: 'DIN 5480-1:2006' },
  'spline.standard.iso4156': { en: 'ISO 4156', ru: 'ISO 4156' },
  'spline.standard.straight': { en: 'GOST 1139-80 (ISO 14)', ru: 'ГОСТ 1139-80 (ISO 14)' },

  'spline.otherStandard': {
    en: '{example, select, none {“{text}” is not a standard that is calculated here. These are GOST 6033-80, GOST 1139-80, ISO 14, DIN 5480 and ISO 4156.} other {“{text}” is named, but the figures are written as in {written}. The named standard writes {example}. Check the drawing.}}',
    ru: '{example, select, none {По «{text}» шлицы не рассчитываются. Доступны ГОСТ 6033-80, ГОСТ 1139-80, ISO 14, DIN 5480 и ISO 4156.} other {Указан «{text}», но обозначение записано как по {written}. По указанному стандарту пишут {example}. Сверьтесь с чертежом.}}',
  },
  'spline.whichStandard': {
    en: 'Which standard does “{text}” follow? Their limits differ. If the drawing does not say, ask the designer. Write one of these: {candidates}',
    ru: 'По какому стандарту выполнены шлицы «{text}»? Пределы в них разные. Если на чертеже стандарт не указан, уточните у конструктора. Варианты записи: {candidates}',
  },
  'spline.confirmStandard': {
    en: '“{text}” names no standard. If the drawing means “{candidates}”, write that.',
    ru: 'В «{text}» не указан стандарт. Если на чертеже «{candidates}», так и напишите.',
  },
  'spline.teethOutOfPlace': {
    en: '“{text}” has a number of teeth, as in DIN 5480. If the drawing means “{candidates}”, write that. For GOST 6033, leave z out and give it among the options.',
    ru: 'В «{text}» есть число зубьев, как по DIN 5480. Если на чертеже «{candidates}», так и напишите. Для ГОСТ 6033 уберите z из обозначения и задайте его в параметрах.',
  },
} satisfies Catalogue;
