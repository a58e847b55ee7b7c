import type { Catalogue } from '../../translate';

export const straightSplineMessages = {
  'characteristic.minorDiameter': { en: 'Minor diameter d', ru: 'Внутренний диаметр d' },
  'characteristic.majorDiameter': { en: 'Major diameter D', ru: 'Наружный диаметр D' },
  'characteristic.width': { en: 'Spline width b', ru: 'Ширина шлица b' },
  'characteristic.symmetry': { en: 'Symmetry of the sides', ru: 'Симметричность боковых сторон' },
  'characteristic.parallelism': {
    en: 'Parallelism of the sides in 100 mm',
    ru: 'Параллельность боковых сторон на 100 мм',
  },
  'characteristic.minorNoGoGauge': {
    en: 'NO-GO gauge for minor Ø d',
    ru: 'Непроходной калибр внутреннего диаметра',
  },
  'characteristic.majorNoGoGauge': {
    en: 'NO-GO gauge for major Ø D',
    ru: 'Непроходной калибр наружного диаметра',
  },
  'characteristic.widthNoGoGauge': { en: 'NO-GO gauge for width b', ru: 'Непроходной калибр ширины шлица' },

  'straight.gost': { en: 'GOST 1139-80', ru: 'ГОСТ 1139-80' },
  'straight.source.size': {
    en: '{standard}: {size, number} {field}',
    ru: '{standard}: {size, number} {field}',
  },
  'straight.source.leastMetal': {
    en: 'GOST 1139-80, appendix 2: the {side, select, hub {upper} other {lower}} limit of {size, number} {field}; the composite gauge checks the other',
    ru: 'ГОСТ 1139-80, прил. 2: {side, select, hub {верхний} other {нижний}} предел {size, number} {field}; другой проверяет комплексный калибр',
  },
  'straight.source.leastMinor': {
    en: 'GOST 1139-80: at least d1; only the composite gauge limits it from above',
    ru: 'ГОСТ 1139-80: не менее d1; сверху его ограничивает только комплексный калибр',
  },
  'straight.source.goGauge': {
    en: 'GOST 1139-80, appendix 2: the composite {side, select, hub {plug} other {ring}} gauge passes',
    ru: 'ГОСТ 1139-80, прил. 2: комплексный {side, select, hub {калибр-пробка} other {калибр-кольцо}} проходит',
  },
  'straight.source.noGoGauge': {
    en: 'GOST 1139-80, appendix 2: the {field} gauge of {limit, number} mm must not pass',
    ru: 'ГОСТ 1139-80, прил. 2: калибр {field} размером {limit, number} мм не должен проходить',
  },
  'straight.source.symmetry': {
    en: '{standard}: the zone’s full width, about the centring axis',
    ru: '{standard}: в диаметральном выражении, относительно оси центрирования',
  },
  'straight.source.parallelism': {
    en: 'GOST 1139-80: to the centring axis, for b of grade {grade}',
    ru: 'ГОСТ 1139-80: относительно оси центрирования, для b квалитета {grade}',
  },
  'straight.lookup.field': {
    en: 'The drawing’s field of this size; {field} is assumed',
    ru: 'Поле допуска этого размера на чертеже; принято {field}',
  },
  'straight.lookup.leastMinor': {
    en: 'The drawing: the standard gives d1 only for its own sizes',
    ru: 'Чертёж: стандарт даёт d1 только для своих размеров',
  },
  'straight.lookup.symmetry': {
    en: 'The drawing: the standard covers b from 2.5 to 18 mm, and IT7 is assumed',
    ru: 'Чертёж: стандарт охватывает b от 2,5 до 18 мм; принято IT7',
  },
  'straight.lookup.parallelism': {
    en: 'The drawing: this limit is known only for GOST 1139-80, with b of grades 6 to 10',
    ru: 'Чертёж: этот допуск известен только для ГОСТ 1139-80 при b квалитетов от 6 до 10',
  },

  'straight.method.rollers': { en: 'Both limits of each size', ru: 'Оба предела каждого размера' },
  'straight.method.gauge-and-rollers': { en: 'GO gauge and instruments', ru: 'Проходной калибр и приборы' },
  'straight.method.gauges': { en: 'GO and NO-GO gauges', ru: 'Проходной и непроходные калибры' },
  'straight.longGauge': { en: 'at least the spline’s', ru: 'не менее длины шлицев' },
  'straight.series': {
    en: '{series, select, light {light} medium {medium} other {heavy}}',
    ru: '{series, select, light {лёгкая} medium {средняя} other {тяжёлая}}',
  },
  'straight.sizeInField': { en: '{size, number}{field}', ru: '{size, number}{field}' },
  'straight.parameter.series': { en: 'Series', ru: 'Серия' },
  'straight.parameter.leastRoot': { en: 'Least root diameter', ru: 'Наименьший диаметр впадин' },
  'straight.parameter.land': { en: 'Least land', ru: 'Наименьшая ширина площадки' },
  'straight.parameter.chamfer': {
    en: '{side, select, hub {Chamfer or its radius} other {Chamfer}}',
    ru: '{side, select, hub {Фаска или скругление} other {Фаска}}',
  },
  'straight.parameter.radius': { en: 'Greatest fillet radius', ru: 'Наибольший радиус скругления' },
  'straight.parameter.clearance': {
    en: 'Clearance on {element} (− is interference)',
    ru: 'Зазор по {element} (− натяг)',
  },
  'straight.parameter.field': {
    en: 'Field of the {side, select, hub {hub} other {shaft}}’s {element}',
    ru: 'Поле допуска {element} {side, select, hub {втулки} other {вала}}',
  },

  'straight.advice.size': {
    en: 'The deviation of {element} is {deviation} mm. Field {field} allows {allowed} mm.',
    ru: 'Отклонение {element}: {deviation} мм. Поле {field} допускает {allowed} мм.',
  },
  'straight.advice.fields': {
    en: 'The readings of {element} would meet these fields of the standard: {fields}.',
    ru: 'Измерения {element} укладываются в поля стандарта: {fields}.',
  },
  'straight.advice.noField': {
    en: 'The readings of {element} meet no field that the standard lists for it.',
    ru: 'Измерения {element} не укладываются ни в одно из полей стандарта для этого размера.',
  },
  'straight.advice.misplaced': {
    en: 'The composite gauge or the symmetry failed, so the sizes cannot tell which parts would fit. Try any pair by assembling it.',
    ru: 'Не прошёл комплексный калибр или нарушена симметричность, поэтому по размерам пару не подобрать. Любую пару проверьте сборкой.',
  },
  'straight.advice.notMeasured': {
    en: 'Measure d, D and b to learn which mating parts this piece would suit.',
    ru: 'Измерьте d, D и b, чтобы узнать, каким сопрягаемым деталям подойдёт эта деталь.',
  },
  'straight.advice.mate': {
    en: 'Clearances: {d} mm on d, {D} mm on D, {b} mm on b. Sizes do not show errors of spacing: try the assembly.',
    ru: 'Зазоры: по d {d} мм, по D {D} мм, по b {b} мм. Размеры не выявляют погрешности шага: проверьте сборкой.',
  },
} satisfies Catalogue;
