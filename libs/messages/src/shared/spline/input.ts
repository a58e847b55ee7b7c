import type { Catalogue } from '../../translate';

export const splineInputMessages = {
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
} satisfies Catalogue;
