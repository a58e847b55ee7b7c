import type { Catalogue } from '../../translate';

export const splineMessages = {
  'characteristic.sizeBetweenRollers': { en: 'Size between rollers M', ru: 'Размер между роликами M' },
  'characteristic.span': { en: 'Span W', ru: 'Длина общей нормали W' },
  'characteristic.lead': { en: 'Lead error Fβ', ru: 'Погрешность направления зуба Fβ' },
  'characteristic.rootDiameter': { en: 'Root diameter', ru: 'Диаметр впадин' },
  'characteristic.formDiameter': { en: 'Form diameter', ru: 'Диаметр граничных точек' },
  'characteristic.goGauge': { en: 'GO gauge', ru: 'Проходной калибр' },
  'characteristic.noGoGauge': { en: 'NO-GO gauge', ru: 'Непроходной калибр' },
  'characteristic.compositeNoGoGauge': { en: 'Composite NO-GO gauge', ru: 'Комплексный непроходной калибр' },
  'setup.spanTeeth': { en: 'teeth or spaces spanned: {value}', ru: 'зубьев (впадин) в охвате: {value}' },
  'setup.rollerFlat': {
    en: 'with a flat towards the root, {value, number} mm across it',
    ru: 'с лыской ко дну впадины, размер по лыске {value, number} мм',
  },
  'setup.compositeGauge': {
    en: 'composite gauge of grade {value} or finer',
    ru: 'комплексный калибр не грубее {value}-й степени',
  },
  'setup.sectorGauge': {
    en: 'sector gauge of grade {value} or finer',
    ru: 'секторный калибр не грубее {value}-й степени',
  },
  'adjust.spanTeeth': { en: 'Teeth or spaces spanned', ru: 'Число зубьев (впадин) в охвате' },

  'spline.source.size': {
    en: 'GOST 6033-80, appendices 2 and 4: {field}, tolerance Te, {conversion}',
    ru: 'ГОСТ 6033-80, прил. 2 и 4: {field}, допуск Te, {conversion}',
  },
  'spline.source.total': {
    en: 'GOST 6033-80, 7.4 and appendix 2: {field}, tolerance T, {conversion}',
    ru: 'ГОСТ 6033-80, п. 7.4 и прил. 2: {field}, допуск T, {conversion}',
  },
  'spline.source.actual': {
    en: '{standard}: {field}, both actual limits, {conversion}',
    ru: '{standard}: {field}, оба предела действительного размера, {conversion}',
  },
  'spline.source.effective': {
    en: '{standard}: {field}, from the actual limit to the effective one, {conversion}',
    ru: '{standard}: {field}, от предела действительного размера до предела эффективного, {conversion}',
  },
  'spline.source.farLimit': {
    en: '{standard}: {field}, {conversion}. The GO gauge judges the other side, where {reference, number} is for reference',
    ru: '{standard}: {field}, {conversion}. Другую границу проверяет проходной калибр; размер {reference, number} — справочный',
  },
  'spline.source.plainGoGauge': {
    en: '{standard}: the composite {field} GO gauge goes on',
    ru: '{standard}: комплексный проходной калибр {field} проходит',
  },
  'spline.source.plainNoGoGauge': {
    en: '{standard}: the {kind} {field} NO-GO gauge must not go on',
    ru: '{standard}: {kind, select, sector {секторный} other {комплексный}} непроходной калибр {field} не должен проходить',
  },
  'spline.lookup.drawingRunout': {
    en: 'The drawing’s runout tolerance',
    ru: 'Допуск радиального биения по чертежу',
  },
  'spline.source.coefficient': { en: 'K = {coefficient, number}', ru: 'K = {coefficient, number}' },
  'spline.source.exact': { en: 'exact calculation', ru: 'точный расчёт' },
  'spline.source.runout': {
    en: 'GOST 6033-80, 5.1.10 and appendix 2: grade {grade}',
    ru: 'ГОСТ 6033-80, п. 5.1.10 и прил. 2: степень {grade}',
  },
  'spline.source.lead': {
    en: 'GOST 6033-80, 7.4 and appendix 2: recommended for grade {grade}',
    ru: 'ГОСТ 6033-80, п. 7.4 и прил. 2: рекомендуемый для степени {grade}',
  },
  'spline.source.field': {
    en: 'GOST 6033-80, table {table}: Ø{size, number} {field}',
    ru: 'ГОСТ 6033-80, табл. {table}: Ø{size, number} {field}',
  },
  'spline.source.minorField': {
    en: 'GOST 6033-80, appendix 3: Ø{size, number} {field}',
    ru: 'ГОСТ 6033-80, прил. 3: Ø{size, number} {field}',
  },
  'spline.source.table1': { en: 'GOST 6033-80, table 1', ru: 'ГОСТ 6033-80, табл. 1' },
  'spline.source.goGauge': {
    en: 'GOST 6033-80, {clause}: the composite {field} gauge goes on under its own weight',
    ru: 'ГОСТ 6033-80, п. {clause}: комплексный калибр {field} проходит под собственным весом',
  },
  'spline.source.noGoGauge': {
    en: 'GOST 6033-80, {clause}: the {kind} {field} gauge must not go on',
    ru: 'ГОСТ 6033-80, п. {clause}: {kind, select, sector {секторный} other {комплексный}} калибр {field} не должен проходить',
  },
  'spline.lookup.flankFit': {
    en: 'The drawing’s flank fit; 9H/9h is assumed',
    ru: 'Посадка по боковым поверхностям на чертеже; принято 9H/9h',
  },
  'spline.lookup.band': {
    en: 'The drawing: GOST 6033-80, appendix 2, ends below this pitch diameter',
    ru: 'Чертёж: прил. 2 ГОСТ 6033-80 не охватывает такой делительный диаметр',
  },
  'spline.lookup.lead': {
    en: 'GOST 6033-80, appendix 2, table 1: Fβ of grade 8, modules 5 to 10',
    ru: 'ГОСТ 6033-80, прил. 2, табл. 1: Fβ для степени 8, модули от 5 до 10',
  },
  'spline.lookup.minorRoot': {
    en: 'The drawing’s nominal root diameter; the standard states none, and D − 2m is assumed',
    ru: 'Номинальный диаметр впадин на чертеже; в стандарте его нет, принято D − 2m',
  },

  'spline.value': { en: '{value, number}', ru: '{value, number}' },
  'spline.range': { en: '{lower, number} … {upper, number}', ru: '{lower, number} … {upper, number}' },
  'spline.centring.flank': { en: 'on the flanks', ru: 'по боковым поверхностям' },
  'spline.centring.major': { en: 'on the major diameter', ru: 'по наружному диаметру' },
  'spline.centring.minor': { en: 'on the minor diameter', ru: 'по внутреннему диаметру' },
  'spline.limitsByK': { en: 'by the standard’s K', ru: 'по коэффициенту K' },
  'spline.longGauge': { en: 'at least half the spline', ru: 'не менее половины длины шлицев' },
  'spline.root.flat': { en: 'flat', ru: 'плоское' },
  'spline.root.round': { en: 'round', ru: 'закруглённое' },
  'spline.method.rollers': { en: 'Rollers, no gauges', ru: 'Ролики, без калибров' },
  'spline.method.gauge-and-rollers': { en: 'GO gauge and rollers', ru: 'Проходной калибр и ролики' },
  'spline.method.gauges': {
    en: 'GO and sector NO-GO gauges',
    ru: 'Проходной и секторный непроходной калибры',
  },
  'spline.method.gauges-a': {
    en: 'Method A: GO and both NO-GO gauges',
    ru: 'Метод А: проходной и оба непроходных калибра',
  },
  'spline.method.gauges-b': {
    en: 'Method B: composite GO and NO-GO gauges',
    ru: 'Метод В: два комплексных калибра',
  },

  'spline.parameter.module': { en: 'Module', ru: 'Модуль' },
  'spline.parameter.teeth': { en: 'Number of teeth', ru: 'Число зубьев' },
  'spline.parameter.profileAngle': { en: 'Profile angle', ru: 'Угол профиля' },
  'spline.parameter.centring': { en: 'Centring', ru: 'Центрирование' },
  'spline.parameter.root': { en: 'Root', ru: 'Дно впадины' },
  'spline.parameter.pitchDiameter': { en: 'Pitch diameter', ru: 'Делительный диаметр' },
  'spline.parameter.baseDiameter': { en: 'Base diameter', ru: 'Основной диаметр' },
  'spline.parameter.formDiameter': { en: 'Form diameter', ru: 'Диаметр граничных точек' },
  'spline.parameter.profileShift': { en: 'Profile shift', ru: 'Смещение исходного контура' },
  'spline.parameter.spaceWidth': { en: 'Space width on the pitch circle', ru: 'Делительная ширина впадины' },
  'spline.parameter.toothThickness': {
    en: 'Tooth thickness on the pitch circle',
    ru: 'Делительная толщина зуба',
  },
  'spline.parameter.field': { en: 'Tolerance field', ru: 'Поле допуска' },
  'spline.parameter.totalDeviations': { en: 'Deviations with form errors', ru: 'Суммарные отклонения' },
  'spline.parameter.sizeDeviations': {
    en: 'Deviations of the size alone',
    ru: 'Отклонения собственно размера',
  },
  'spline.parameter.coefficient': {
    en: 'Deviation coefficient of M',
    ru: 'Коэффициент отклонения размера M',
  },
  'spline.parameter.fillet': { en: 'Least fillet radius', ru: 'Наименьший радиус переходной кривой' },
  'spline.parameter.chamfer': { en: 'Chamfer of the tooth’s edge', ru: 'Фаска продольной кромки зуба' },
  'spline.parameter.radialClearance': { en: 'Least radial clearance', ru: 'Наименьший радиальный зазор' },
  'spline.parameter.clearance': {
    en: 'Joint clearance (− is interference)',
    ru: 'Боковой зазор соединения (− натяг)',
  },
  'spline.parameter.tipField': { en: 'Field of the shaft’s tips', ru: 'Поле вершин вала' },
  'spline.parameter.shaftRoot': { en: 'Shaft’s root diameter', ru: 'Диаметр впадин вала' },
  'spline.parameter.hubRoller': { en: 'Hub’s rollers', ru: 'Ролики втулки' },
  'spline.parameter.shaftRoller': { en: 'Shaft’s rollers', ru: 'Ролики вала' },
  'spline.parameter.spanTeeth': { en: 'Teeth in the span W', ru: 'Зубьев в охвате W' },
  'spline.parameter.limitMethod': { en: 'Limits of M and W', ru: 'Пределы M и W' },
  'spline.parameter.gaugeLength': { en: 'Gauge’s length', ru: 'Длина калибра' },
  'spline.parameter.method': { en: 'Inspection method', ru: 'Метод контроля' },

  'spline.advice.thickness': {
    en: 'The actual {side, select, hub {space width} other {tooth thickness}} is {size} mm, a deviation of {deviation} mm. Field {field} allows {allowed} mm.',
    ru: 'Действительная {side, select, hub {ширина впадины} other {толщина зуба}} {size} мм, отклонение {deviation} мм. Поле {field} допускает {allowed} мм.',
  },
  'spline.advice.fields': {
    en: 'The flanks’ readings would meet these tabulated fields: {fields}.',
    ru: 'Измерения боковых поверхностей укладываются в табличные поля: {fields}.',
  },
  'spline.advice.specialFields': {
    en: 'The flanks’ readings would meet these special fields (5.1.9): {fields}.',
    ru: 'Измерения боковых поверхностей укладываются в специальные поля (п. 5.1.9): {fields}.',
  },
  'spline.advice.noField': {
    en: 'The flanks’ readings meet no field of the standard.',
    ru: 'Измерения боковых поверхностей не укладываются ни в одно поле стандарта.',
  },
  'spline.advice.failedGoGauge': {
    en: 'The GO gauge failed, and M or W cannot show why. Try any pair by assembling it.',
    ru: 'Проходной калибр не прошёл, а M и W не показывают причину. Любую пару проверьте сборкой.',
  },
  'spline.advice.flanksOnly': {
    en: 'This advice covers the flanks only. Check the fit of the centring diameter too.',
    ru: 'Рекомендации касаются только боковых поверхностей. Проверьте и посадку по центрирующему диаметру.',
  },
  'spline.advice.notMeasured': {
    en: 'Measure M or W to learn which fields and mating parts this piece would suit.',
    ru: 'Измерьте M или W, чтобы узнать, каким полям и сопрягаемым деталям подойдёт эта деталь.',
  },
  'spline.advice.implausible': {
    en: 'A reading of M or W is too far out for any tooth of this spline. Check the reading and the set-up.',
    ru: 'Значение M или W невозможно для этих шлицев. Проверьте запись и настройку.',
  },
  'spline.advice.mate': {
    en: 'Clearance {clearance} mm; the drawing allows {allowed} mm.',
    ru: 'Зазор {clearance} мм; по чертежу {allowed} мм.',
  },
  'spline.advice.tightMate': {
    en: 'Clearance {clearance} mm; the drawing allows {allowed} mm. Pitch and profile errors could make it too tight: try the assembly.',
    ru: 'Зазор {clearance} мм; по чертежу {allowed} мм. Из-за погрешностей шага и профиля пара может оказаться тугой: проверьте сборкой.',
  },
  'axis.pitchDiameter': { en: 'pitch diameter', ru: 'делительный диаметр' },
} satisfies Catalogue;
