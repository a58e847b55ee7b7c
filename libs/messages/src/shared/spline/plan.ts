import type { Catalogue } from '../../translate';

export const splineMessages = {
  'spline.missingPart': {
    en: '{part, select, diameter {Type a designation, such as 50×2×9H/9g.} module {The module comes next, as the 2 in 50×2×9H/9g.} centring {The fit of the minor diameter comes next, as in i50×2×H7/g6.} other {The flank fit comes next: 9H/9g for a joint, 9H for a hub or 9g for a shaft.}}',
    ru: '{part, select, diameter {Введите обозначение, например 50×2×9H/9g.} module {Дальше нужен модуль, как 2 в 50×2×9H/9g.} centring {Дальше нужна посадка по внутреннему диаметру, как в i50×2×H7/g6.} other {Дальше нужна посадка по боковым поверхностям: 9H/9g для соединения, 9H для втулки или 9g для вала.}}',
  },
  'spline.extraPart': {
    en: '“{text}” is one part too many. Only ГОСТ 6033-80 may follow the flank fit.',
    ru: '«{text}» — лишнее. После посадки по боковым поверхностям может стоять только ГОСТ 6033-80.',
  },
  'spline.superseded': {
    en: 'This is the superseded GOST 6033-51 (D×m×z), whose teeth and fits differ. Enter the drawing’s sizes under “Drawing only”, or type a GOST 6033-80 field, as in 50×2×9g.',
    ru: 'Это заменённый ГОСТ 6033-51 (D×m×z): у него другие зубья и посадки. Введите размеры с чертежа («Только по чертежу») или укажите поле по ГОСТ 6033-80, как в 50×2×9g.',
  },
  'spline.unknownWord': {
    en: '“{text}” is not understood. Start with the diameter, as in 50×2×9H/9g.',
    ru: '«{text}» не распознано. Начните с диаметра, как в 50×2×9H/9g.',
  },
  'spline.wordDisagrees': {
    en: '“{text}” disagrees with the field, which is a {member}’s. A hub has 9H, a shaft 9g, and a joint 9H/9g.',
    ru: '«{text}» противоречит полю допуска: оно задано для {member, select, hub {втулки} shaft {вала} other {соединения}}. У втулки пишут 9H, у вала 9g, у соединения 9H/9g.',
  },
  'spline.badDiameter': {
    en: '“{text}” is not a nominal diameter. Start with a number from {min} to {max}, as in 50×2×9H/9g.',
    ru: '«{text}» — не номинальный диаметр. Начните с числа от {min} до {max}, как в 50×2×9H/9g.',
  },
  'spline.badModule': {
    en: '“{text}” is not a module that the standard has tolerances for. Use 0.5 to 1.5, 2 to 4 or 5 to 10.',
    ru: '«{text}» — не модуль, для которого в стандарте есть допуски. Допустимы от 0,5 до 1,5, от 2 до 4 и от 5 до 10.',
  },
  'spline.badFit': {
    en: '“{text}” is not a fit. Type the hub’s field, one slash and the shaft’s (9H/9g, H7/g6), or one field alone.',
    ru: '«{text}» — не посадка. Укажите поле втулки и через косую черту поле вала (9H/9g, H7/g6) или одно поле.',
  },
  'spline.badFlankField': {
    en: '“{text}” is not a flank field. Type the grade, then the letter: 9H for a hub, 9g for a shaft.',
    ru: '«{text}» — не поле допуска боковых поверхностей. Укажите степень точности, затем букву: 9H для втулки, 9g для вала.',
  },
  'spline.letterFirst': {
    en: '“{text}” is written like a diameter’s field, and a flank field has its grade first: 9H/9g. To centre on a diameter, type 50×H7/g6×2 (major) or i50×2×H7/g6 (minor).',
    ru: '«{text}» записано как поле диаметра, а у боковых поверхностей сначала идёт степень точности: 9H/9g. Центрирование по диаметру пишут так: 50×H7/g6×2 (по наружному) или i50×2×H7/g6 (по внутреннему).',
  },
  'spline.wrongCase': {
    en: '“{text}” has the wrong case for its place. A fit is the hub’s capital letter, then the shaft’s small one: 9H/9g, H7/g6.',
    ru: 'В «{text}» не тот регистр. В посадке сначала заглавная буква втулки, затем строчная буква вала: 9H/9g, H7/g6.',
  },
  'spline.badHubField': {
    en: '“{text}” is not a hub’s field: use 5H, 6H, 7H, 9H or 11H. A shaft’s field has a small letter.',
    ru: '«{text}» — не поле втулки: допустимы 5H, 6H, 7H, 9H и 11H. Поле вала пишут со строчной буквой.',
  },
  'spline.badShaftField': {
    en: '“{text}” is not a shaft’s field: use a grade from 5 to 11 and one of the letters {letters}.',
    ru: '«{text}» — не поле вала: допустимы степени точности от 5 до 11 и буквы {letters}.',
  },
  'spline.otherMembers': {
    en: '“{text}” is not for the same members as the diameter’s fit. H7/g6 goes with 9H/9h, H7 with 9H, and g6 with 9h.',
    ru: '«{text}» относится не к тем деталям, что посадка по диаметру. С H7/g6 пишут 9H/9h, с H7 — 9H, с g6 — 9h.',
  },

  'spline.needsTeeth': {
    en: '{size} is not a size of the standard; the nearest are {nearest}. To calculate it anyway, give the number of teeth z from the drawing (possible: {possible}).',
    ru: 'Размера {size} нет в стандарте; ближайшие: {nearest}. Чтобы всё же рассчитать его, укажите число зубьев z из чертежа (возможно: {possible}).',
  },
  'spline.impossibleSize': {
    en: '{size} leaves no room for six teeth. The nearest sizes of the standard are {nearest}.',
    ru: 'В размере {size} не помещаются шесть зубьев. Ближайшие размеры стандарта: {nearest}.',
  },
  'spline.impossibleTeeth': {
    en: '{size} cannot have z = {teeth}. Possible: {possible}.',
    ru: 'У размера {size} не может быть z = {teeth}. Возможно: {possible}.',
  },
  'spline.roundRootCentres': {
    en: 'The {side, select, hub {hub} other {shaft}} centres on its root, which must therefore be flat.',
    ru: '{side, select, hub {Втулка} other {Вал}} центрируется по дну впадины, поэтому оно должно быть плоским.',
  },

  'spline.badRoller': {
    en: 'A Ø{roller, number} mm roller {fault, select, tooSmall {is too small: it would touch past the end of the involute} tooLarge {is too large: it may rest on the tips’ edges or chamfers} sunk {would not stand clear of the tips} other {may rest on the root and not on the flanks}}. {advice}',
    ru: 'Ролик Ø{roller, number} мм {fault, select, tooSmall {мал: он коснётся зуба за пределами эвольвенты} tooLarge {велик: он может лечь на кромки или фаски вершин} sunk {не выступит над вершинами зубьев} other {может лечь на дно впадины, а не на боковые поверхности}}. {advice}',
  },
  'spline.rollersThatFit': {
    en: 'Standard rollers from {least, number} to {greatest, number} mm fit.',
    ru: 'Подходят стандартные ролики от {least, number} до {greatest, number} мм.',
  },
  'spline.noRollerFits': {
    en: 'No other standard roller fits either.',
    ru: 'Другие стандартные ролики тоже не подходят.',
  },
  'spline.needsRoller': {
    en: 'No standard roller fits this {side, select, hub {hub} other {shaft}}. Give the diameter of its roller.',
    ru: 'Для {side, select, hub {этой втулки} other {этого вала}} не подходит ни один стандартный ролик. Укажите диаметр ролика.',
  },
  'spline.badSpan': {
    en: 'A span of {teeth} would touch at Ø{contact, number} mm, off the involute between Ø{form, number} and Ø{tip, number}. {fitting, select, none {No span fits: use rollers.} other {Teeth to span: {fitting}.}}',
    ru: 'При охвате {teeth} касание придётся на Ø{contact, number} мм, вне эвольвенты между Ø{form, number} и Ø{tip, number}. {fitting, select, none {Общую нормаль измерить нельзя: используйте ролики.} other {Подходящее число зубьев: {fitting}.}}',
  },
  'spline.noSpan': {
    en: '{standard} measures no span on this member. Use rollers.',
    ru: '{standard} не предусматривает длину общей нормали для этой детали. Измеряйте по роликам.',
  },
  'spline.spanNotWhole': {
    en: 'The number of teeth to span is a whole number above zero.',
    ru: 'Число зубьев в охвате — целое число больше нуля.',
  },
  'spline.limitNotConvertible': {
    en: 'The drawing’s limit {limit, number} cannot be converted to this set-up. Measure as planned.',
    ru: 'Предел {limit, number} из чертежа нельзя пересчитать на эту настройку. Измеряйте по карте контроля.',
  },

  'spline.nonStandardSize': {
    en: '{size} with z = {teeth} is not a standard size. It is calculated by the standard’s formulas.',
    ru: '{size} при z = {teeth} — нестандартный размер. Он рассчитан по формулам стандарта.',
  },
  'spline.nearestBand': {
    en: 'The standard has no tolerances for this module at a pitch diameter of {d, number} mm. The nearest band, over {over} up to {upTo}, is used.',
    ru: 'Для этого модуля в стандарте нет допусков при делительном диаметре {d, number} мм. Взят ближайший интервал: св. {over} до {upTo}.',
  },
  'spline.specialField': {
    en: '{field} is a special field, allowed by clause 5.1.9 where the tabulated ones will not do: {listed}.',
    ru: '{field} — специальное поле допуска. По п. 5.1.9 оно допускается, если не подходят табличные: {listed}.',
  },
  'spline.unusualCentringField': {
    en: 'The standard does not list {field} for this centring diameter. It lists {listed}.',
    ru: 'Поле {field} не предусмотрено стандартом для этого центрирующего диаметра. Предусмотрены: {listed}.',
  },
  'spline.unusualFlankField': {
    en: 'The standard does not list {field} for the flanks where a diameter centres. It lists {listed}.',
    ru: 'Поле {field} не предусмотрено для боковых поверхностей при центрировании по диаметру. Предусмотрены: {listed}.',
  },
  'spline.unusualCentringFit': {
    en: 'Table 37 does not pair H8 with js6. H7 is preferred.',
    ru: 'В таблице 37 нет сочетания H8 с js6. Предпочтительно H7.',
  },
  'spline.flanksAssumed': {
    en: 'The designation has no flank fit, so {fit} is suggested. Confirm the limits that follow from it, or add the fit.',
    ru: 'В обозначении нет посадки по боковым поверхностям, поэтому предложено {fit}. Подтвердите зависящие от неё пределы или допишите посадку.',
  },
  'spline.shaftRootStaysFlat': {
    en: 'Only the hub gets a round root. The shaft centres on its root, which stays flat.',
    ru: 'Закруглённое дно впадины принято только для втулки. Вал центрируется по дну впадины, и оно остаётся плоским.',
  },
  'spline.spanDropped': {
    en: 'The standard’s span of {teeth, plural, one {# tooth} other {# teeth}} would touch at Ø{contact, number} mm, off the involute, so it is left out. Use rollers.',
    ru: 'Общая нормаль из стандарта (охват {teeth}) касается на Ø{contact, number} мм, вне эвольвенты, и исключена. Используйте ролики.',
  },
  'spline.spanOffFlank': {
    en: 'The {side}’s span of {teeth} may touch a chamfer or a tip’s edge, and not the involute. Use rollers.',
    ru: 'Общая нормаль {side, select, hub {втулки} other {вала}} при охвате {teeth} может коснуться фаски или кромки, а не эвольвенты. Используйте ролики.',
  },
  'spline.spanNotPrinted': {
    en: 'The standard prescribes rollers for this size: it holds W unreliable.',
    ru: 'Для этого размера стандарт предписывает ролики: измерение W ненадёжно.',
  },
  'spline.rollerReplaced': {
    en: 'The {side}’s rollers are Ø{roller, number} mm: the standard’s Ø{printed, number} {fault, select, root {may rest on the root} sunk {may not stand clear of the tips} other {may touch off the involute}}.',
    ru: 'Для {side, select, hub {втулки} other {вала}} взяты ролики Ø{roller, number} мм: Ø{printed, number} из стандарта {fault, select, root {может лечь на дно впадины} sunk {может не выступить над вершинами} other {может коснуться вне эвольвенты}}.',
  },
  'spline.rollerUnsure': {
    en: 'No standard roller suits every {side} within the tolerances. See that Ø{roller, number} mm rests on the flanks, or use gauges.',
    ru: 'Ни один стандартный ролик не подходит для {side, select, hub {втулки} other {вала}} во всём поле допуска. Проверяйте, что Ø{roller, number} мм лежит на боковых поверхностях, или используйте калибры.',
  },
  'spline.methodsDiffer': {
    en: 'The {side, select, hub {hub} other {shaft}}’s limits of M by the coefficient K are up to {gap, number} mm from the exact ones, over a tenth of the tolerance. {used, select, exact {The exact ones are used.} other {Consider the exact limit method.}}',
    ru: 'Пределы M {side, select, hub {втулки} other {вала}} по коэффициенту K расходятся с точными до {gap, number} мм — это больше десятой части допуска. {used, select, exact {Взяты точные.} other {Рассмотрите точный расчёт пределов.}}',
  },
  'spline.rollerNearRoot': {
    en: 'The {side, select, hub {hub} other {shaft}}’s Ø{roller, number} mm roller may rest on the root and not on the flanks. Use rollers with a flat, or a size that clears the root.',
    ru: 'Ролик {side, select, hub {втулки} other {вала}} Ø{roller, number} мм может лечь на дно впадины, а не на боковые поверхности. Возьмите ролики с лыской или такие, что не достают до дна.',
  },
  'spline.noGaugeGrade': {
    en: 'Clause 7.4 names no grade of gauge for parts of grade 5.',
    ru: 'В п. 7.4 не указана степень точности калибров для деталей 5-й степени.',
  },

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
} satisfies Catalogue;
