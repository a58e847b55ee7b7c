import type { Catalogue } from '../../translate';

export const cylindricalAccuracyMessages = {
  'cylindrical.accuracy.unreadable': {
    en: 'Cannot read the accuracy “{text}”. Write it as 8-7-6-B, 7-Ca/V-128, ISO 1328-1:2013 6, ISO 1328-2:2020 R41 or DIN 3962 7. Put “;” between a flank class and a radial one.',
    ru: 'Не удалось прочитать точность «{text}». Примеры записи: 8-7-6-В, 7-Са/V-128, ISO 1328-1:2013 6, ISO 1328-2:2020 R41, DIN 3962 7. Классы по частям 1 и 2 разделяйте знаком «;».',
  },
  'cylindrical.accuracy.whichEdition': {
    en: 'Which edition does “{text}” mean? Their tolerances differ. Write “{first}” or “{second}”; if the drawing does not say, ask the designer.',
    ru: 'Какое издание стандарта имеется в виду в «{text}»? Допуски в них разные. Напишите «{first}» или «{second}»; если на чертеже года нет, уточните у конструктора.',
  },
  'cylindrical.accuracy.unknownEdition': {
    en: '“{text}” names an edition whose tolerances Gearcheck does not have. Write “{first}” or “{second}” if the drawing means one of them, or leave the accuracy empty and enter the drawing’s limits.',
    ru: 'В «{text}» указано издание, допусков которого в Gearcheck нет. Напишите «{first}» или «{second}», если на чертеже одно из них, или оставьте точность пустой и введите допуски по чертежу.',
  },
  'cylindrical.accuracy.noSuchClass': {
    en: 'The accuracy classes of {standard} run from {finest} to {coarsest}.',
    ru: 'Классы точности по {standard}: от {finest} до {coarsest}.',
  },
  'cylindrical.accuracy.outOfRange': {
    en: '{standard} covers {symbol} from {min, number} to {max, number}, and this gear has {value, number}. Its tolerances are not extrapolated: leave the accuracy empty and enter the drawing’s limits.',
    ru: '{standard} распространяется на {symbol} от {min, number} до {max, number}, а у этого колеса {value, number}. Допуски не экстраполируются: оставьте точность пустой и введите допуски по чертежу.',
  },
  'cylindrical.accuracy.smoothnessGrade': {
    en: 'Smoothness grade {smoothness} is unusual with kinematic grade {kinematic}: it is at most two finer or one coarser. Check the drawing.',
    ru: 'Степень {smoothness} по нормам плавности необычна при кинематической степени {kinematic}: она бывает не более чем на две точнее или на одну грубее. Сверьте с чертежом.',
  },
  'cylindrical.accuracy.contactGrade': {
    en: 'Contact grade {contact} is unusual with smoothness grade {smoothness}: it is at most one coarser. Check the drawing.',
    ru: 'Степень {contact} по нормам контакта необычна при степени плавности {smoothness}: она бывает не более чем на одну грубее. Сверьте с чертежом.',
  },
  'cylindrical.accuracy.matingUnsuited': {
    en: 'Mating type {mating} has thickness deviations up to smoothness grade {coarsest}, not {smoothness}. Take them from the drawing.',
    ru: 'Для вида сопряжения {mating} отклонения толщины даны до степени плавности {coarsest}, а не {smoothness}. Возьмите их с чертежа.',
  },
  'cylindrical.uncovered.norm': {
    en: 'The required checks do not cover the {norm, select, kinematic {kinematic} smoothness {smoothness} other {contact}} norm of grade {grade}. Unless it is checked otherwise, choose one set: {sets} (confirm in GOST 1643-81).',
    ru: 'Обязательные проверки не охватывают нормы {norm, select, kinematic {кинематической точности} smoothness {плавности} other {контакта}} степени {grade}. Если их не проверяют иначе, выберите один комплекс: {sets} (сверьте с ГОСТ 1643-81).',
  },
  'cylindrical.uncovered.class': {
    en: 'The required checks do not show class {grade} of {standard}: they leave out {symbols}. Include these if the shop can measure them.',
    ru: 'Обязательные проверки не подтверждают класс {grade} по {standard}: среди них нет {symbols}. Включите их, если есть чем измерить.',
  },
  'cylindrical.uncovered.thickness': {
    en: 'No required check measures the tooth thickness, so nothing assures the backlash.',
    ru: 'Ни одна обязательная проверка не измеряет толщину зуба, поэтому боковой зазор не обеспечен.',
  },

  'cylindrical.thickness.unreadable': {
    en: 'Cannot read the thickness “{text}”. DIN 3967 writes an allowance series from a to h and a tolerance series from 21 to 30, such as cd25.',
    ru: 'Не удалось прочитать допуск толщины «{text}». По DIN 3967 пишут ряд отклонений от a до h и ряд допусков от 21 до 30, например cd25.',
  },
  'cylindrical.thickness.twice': {
    en: 'The tooth thickness is given twice, by {first} and by {second}. Keep the one that the drawing has.',
    ru: 'Толщина зуба задана дважды: в полях {first} и {second}. Оставьте то, что указано на чертеже.',
  },
  'cylindrical.thickness.reversed': {
    en: 'The upper deviation {upper, number} must be above the lower, {lower, number}. Check their signs.',
    ru: 'Верхнее отклонение {upper, number} должно быть больше нижнего, {lower, number}. Проверьте знаки.',
  },
  'cylindrical.thickness.tooLarge': {
    en: 'A deviation of {value, number} mm is too large for these teeth (“{field}”). Deviations are in millimetres: 95 µm is 0.095.',
    ru: 'Отклонение {value, number} мм слишком велико для таких зубьев («{field}»). Отклонения вводятся в миллиметрах: 95 мкм — это 0,095.',
  },
  'cylindrical.thickness.needsSetup': {
    en: 'The drawing’s size means nothing without {field, select, spanTeeth {the number of teeth spanned} other {the diameter of the balls or rollers}}. Give “{field}”.',
    ru: 'Размер с чертежа не имеет смысла без {field, select, spanTeeth {числа охватываемых зубьев} other {диаметра шариков или роликов}}. Заполните поле «{field}».',
  },
  'cylindrical.thickness.otherGear': {
    en: 'The drawing’s size is {drawn, number} mm, but this gear’s is {computed, number} mm. Check the shift, the helix angle, the teeth spanned and the ball diameter.',
    ru: 'Размер на чертеже {drawn, number} мм, а по расчёту для этого колеса {computed, number} мм. Проверьте смещение, угол наклона, число охватываемых зубьев и диаметр шарика.',
  },
  'cylindrical.thickness.nominalDiffers': {
    en: 'The drawing’s size is {drawn, number} mm, and the computed one {computed, number} mm. The limits follow the drawing. Unless its size already includes the thinning, check the shift and the helix angle.',
    ru: 'Размер на чертеже {drawn, number} мм, а расчётный {computed, number} мм. Пределы взяты по чертежу. Если утонение не входит в этот размер, проверьте смещение и угол наклона.',
  },
  'cylindrical.thickness.thicker': {
    en: 'These deviations allow a tooth thicker than nominal, which takes up backlash. Check their signs against the drawing.',
    ru: 'Эти отклонения допускают зуб толще номинального, что уменьшает боковой зазор. Сверьте знаки с чертежом.',
  },

  'cylindrical.parameter.accuracy': { en: 'Accuracy', ru: 'Степень точности' },
  'cylindrical.parameter.dinThickness': { en: 'Thickness to DIN 3967', ru: 'Допуск толщины по DIN 3967' },
  'cylindrical.gost1643': { en: 'GOST 1643-81', ru: 'ГОСТ 1643-81' },
  'cylindrical.source.missing': {
    en: 'No limit is known: take it from the drawing',
    ru: 'Допуск неизвестен: возьмите его с чертежа',
  },
  'cylindrical.source.class': { en: '{standard}, class {grade}', ru: '{standard}, класс {grade}' },
  'cylindrical.source.unverifiedFormula': {
    en: 'A formula or band of {standard} that two sources do not confirm',
    ru: 'Формула или интервал {standard}, не подтверждённые двумя источниками',
  },
  'cylindrical.source.viaGost': {
    en: 'ISO 1328-1:2013, not compared with the text of GOST ISO 1328-1-2017',
    ru: 'ISO 1328-1:2013, с текстом ГОСТ ISO 1328-1-2017 не сверено',
  },
  'cylindrical.source.kinematicSum': {
    en: 'F′i = Fp + ff, a recalled relation that is not checked against the standard',
    ru: 'F′i = Fp + ff: зависимость воспроизведена по памяти, со стандартом не сверена',
  },
  'cylindrical.source.restated': {
    en: 'The drawing’s thickness, restated for this size',
    ru: 'Толщина зуба по чертежу, пересчитанная на этот размер',
  },
  'cylindrical.lookup.noAccuracy': {
    en: 'The drawing: the accuracy given does not set this tolerance',
    ru: 'Чертёж: заданная точность этот допуск не определяет',
  },
  'cylindrical.lookup.noThickness': {
    en: 'The drawing: no tolerance of the tooth thickness is given',
    ru: 'Чертёж: допуск на толщину зуба не задан',
  },
  'cylindrical.lookup.notDesignated': {
    en: '{table}: the designation lacks the grade or type that it goes by',
    ru: '{table}: в обозначении нет нужной степени или вида',
  },
  'cylindrical.lookup.untabled': {
    en: 'The drawing or {standard}: Gearcheck has no value for this gear',
    ru: 'Чертёж или {standard}: для этого колеса значения в Gearcheck нет',
  },
} satisfies Catalogue;
