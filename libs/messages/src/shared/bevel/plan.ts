import type { Catalogue } from '../../translate';

export const bevelMessages = {
  'bevel.badAccuracy': {
    en: '“{text}” is not an accuracy to GOST 1758-81. Write grades from 4 to 12 and a mating type A, B, C, D, E or H: 7-C, 8-7-6-B, 8-7-6-Ba or 7-400.',
    ru: '«{text}» — не обозначение точности по ГОСТ 1758-81. Укажите степени от 4 до 12 и вид сопряжения A, B, C, D, E или H: 7-C, 8-7-6-B, 8-7-6-Ba или 7-400.',
  },
  'bevel.gradeWithoutValues': {
    en: 'GOST 1758-81 gives no tolerances for grade {grade}. Its grades with values run from 4 to 12.',
    ru: 'В ГОСТ 1758-81 нет допусков для степени {grade}. Допуски даны для степеней от 4 до 12.',
  },
  'bevel.smoothnessGrade': {
    en: 'The smoothness grade may be at most two finer or one coarser than the kinematic grade (GOST 1758-81, 1.4); here they are {smoothness} and {kinematic}.',
    ru: 'Нормы плавности могут быть не более чем на две степени точнее или на одну грубее норм кинематической точности (ГОСТ 1758-81, п. 1.4); здесь {smoothness} и {kinematic}.',
  },
  'bevel.contactGrade': {
    en: 'The contact grade may not be coarser than the smoothness grade (GOST 1758-81, 1.4); here they are {contact} and {smoothness}.',
    ru: 'Нормы контакта не могут быть грубее норм плавности (ГОСТ 1758-81, п. 1.4); здесь {contact} и {smoothness}.',
  },
  'bevel.pinionLarger': {
    en: 'The pinion is the smaller gear: z1 may not exceed z2.',
    ru: 'Шестерня — меньшее колесо пары: z1 не может быть больше z2.',
  },
  'bevel.needsShift': {
    en: 'The standard recommends no shift for so few teeth. Give x1 from the drawing.',
    ru: 'Для такого числа зубьев стандарт не рекомендует смещения. Укажите x1 по чертежу.',
  },
  'bevel.notExternal': {
    en: 'The wheel’s pitch cone angle would be {delta, number}°. Only external pairs are covered, with both angles under 90°.',
    ru: 'Угол делительного конуса колеса составил бы {delta, number}°. Рассчитываются только пары внешнего зацепления, с углами меньше 90°.',
  },
  'bevel.faceTooWide': {
    en: 'The face width must be less than the cone distance, {Re, number} mm.',
    ru: 'Ширина венца должна быть меньше конусного расстояния {Re, number} мм.',
  },
  'bevel.noTooth': {
    en: 'No tooth can be cut with this shift and these tooth counts.',
    ru: 'При таком смещении и числе зубьев зуб нарезать нельзя.',
  },
  'bevel.noChord': {
    en: 'With this shift no chord lies on the flank. Check x1 and the section.',
    ru: 'При таком смещении ни одна хорда не лежит на боковой поверхности. Проверьте x1 и сечение.',
  },
  'bevel.sectionOffFace': {
    en: 'The section must lie on the face: at most {b, number} mm from the outer end.',
    ru: 'Сечение должно лежать на венце: не дальше {b, number} мм от внешнего торца.',
  },
  'bevel.badOuterDistance': {
    en: 'The outer cone distance must be over the mean one, and under twice that.',
    ru: 'Внешнее конусное расстояние должно быть больше среднего, но менее чем вдвое.',
  },
  'bevel.mateChordNeedsGear': {
    en: 'Choose the gear that is cut to match the measured one.',
    ru: 'Выберите колесо, которое нарезают по измеренному.',
  },
  'bevel.implausibleMateChord': {
    en: 'The mate’s measured chord must be within half a module of its nominal chord.',
    ru: 'Измеренная хорда парного колеса должна отличаться от номинальной не более чем на полмодуля.',
  },
  'bevel.undercut': {
    en: 'the teeth are undercut: the shift {x, number} is below {least, number}.',
    ru: 'зубья подрезаны: смещение {x, number} меньше {least, number}.',
  },
  'bevel.thinTip': {
    en: 'the tip is {thickness, number} mm thick, below 0.3 me = {least, number} mm.',
    ru: 'толщина зуба у вершины {thickness, number} мм меньше 0,3 me = {least, number} мм.',
  },
  'bevel.chordOffFlank': {
    en: 'the chosen chord does not lie on the flank. The plan measures this instead: {chord}.',
    ru: 'выбранная хорда не лежит на боковой поверхности. Вместо неё в карте контроля: {chord}.',
  },
  'bevel.lowContactRatio': {
    en: 'The contact ratio {ratio, number} is below {least, number}.',
    ru: 'Коэффициент перекрытия {ratio, number} меньше {least, number}.',
  },
  'bevel.fewPinionTeeth': {
    en: 'The standard recommends a pinion of {least} teeth or more.',
    ru: 'Стандарт рекомендует шестерню с числом зубьев не менее {least}.',
  },
  'bevel.fewWheelTeeth': {
    en: 'With a pinion of {z1} teeth the wheel should have {least} or more.',
    ru: 'При z1 = {z1} число зубьев колеса должно быть не менее {least}.',
  },
  'bevel.highRatio': {
    en: 'The ratio {u, number} is above the recommended {most, number}.',
    ru: 'Передаточное число {u, number} больше рекомендуемого {most, number}.',
  },
  'bevel.wideFace': {
    en: 'The face is wider than the recommended {most, number} mm, the lesser of 0.3 Re and 10 me.',
    ru: 'Венец шире рекомендуемых {most, number} мм — меньшего из 0,3 Re и 10 me.',
  },
  'bevel.largeToolTip': {
    en: 'The tool’s tip radius is above the {most, number} me that the clearance allows.',
    ru: 'Радиус закругления резца больше {most, number} me, допустимых при этом радиальном зазоре.',
  },
  'bevel.thicknessCoefficient': {
    en: 'xτ1 is taken as 0.03 + 0.008 (u − 2.5). Our copy of the standard reads 0.006 there, and a second source 0.008. Check xτ1 against the drawing.',
    ru: 'Принято xτ1 = 0,03 + 0,008 (u − 2,5). В нашей копии стандарта читается 0,006, в другом источнике — 0,008. Сверьте xτ1 с чертежом.',
  },
  'bevel.shiftByEqualSliding': {
    en: 'For this rack x1 comes from equal specific sliding at both roots, not from the standard’s own scheme. Check it against the drawing.',
    ru: 'Для этого исходного контура x1 найден из равенства удельных скольжений у ножек, а не по схеме стандарта. Сверьте его с чертежом.',
  },
  'bevel.outOfScope': {
    en: 'GOST 1758-81 covers a 20° rack, mean modules from 1 to 55 mm and diameters up to 4000 mm. Enter this pair’s limits from the drawing.',
    ru: 'ГОСТ 1758-81 охватывает исходный контур 20°, средние модули от 1 до 55 мм и диаметры до 4000 мм. Введите допуски этой пары по чертежу.',
  },
  'bevel.matingUnsuited': {
    en: 'Mating type {mating} suits smoothness grades up to {coarsest} (GOST 1758-81, table 1); here it is {smoothness}.',
    ru: 'Вид сопряжения {mating} рекомендован для степеней плавности до {coarsest} (ГОСТ 1758-81, табл. 1); здесь {smoothness}.',
  },
  'bevel.zoneOutOfRange': {
    en: 'the nominal is outside the {from} to {to} % that appendix 2 recommends.',
    ru: 'номинальный размер вне рекомендованных приложением 2 {from}–{to} %.',
  },
  'bevel.figuresDisagree': {
    en: '{field} is {typed, number} mm, but {formula} gives {expected, number} mm. Check these figures against the drawing.',
    ru: '{field} = {typed, number} мм, а {formula} даёт {expected, number} мм. Сверьте эти значения с чертежом.',
  },
  'bevel.figureUnlikely': {
    en: '{field} is {typed, number} mm, but the other figures allow {least, number} to {most, number} mm. Check it against the drawing.',
    ru: '{field} = {typed, number} мм, а по остальным данным возможно от {least, number} до {most, number} мм. Сверьте с чертежом.',
  },
  'bevel.conesDisagree': {
    en: 'The cone angles do not fit the teeth: {z1} and {z2} teeth at δ1 + δ2 = {shaftAngle} give δ1 {delta1} and δ2 {delta2}. Check them against the drawing.',
    ru: 'Углы конусов не соответствуют числам зубьев: при z {z1} и {z2} и δ1 + δ2 = {shaftAngle} выходит δ1 {delta1} и δ2 {delta2}. Сверьте их с чертежом.',
  },
  'bevel.moduleDisagrees': {
    en: 'No spiral angle up to 60° gives d{index} = {d, number} mm with z{index} = {z} and mn = {mn, number} mm. Check these figures against the drawing.',
    ru: 'Ни при каком угле наклона до 60° не выходит d{index} = {d, number} мм при z{index} = {z} и mn = {mn, number} мм. Сверьте эти значения с чертежом.',
  },
  'bevel.uncovered.kinematic': {
    en: 'The required checks do not cover the kinematic norm of grade {grade}. Unless the drive is checked for it, choose one set: {sets} (confirm in GOST 1758-81, table 2).',
    ru: 'Обязательные проверки не охватывают нормы кинематической точности степени {grade}. Если их не проверяют в передаче, выберите один комплекс: {sets} (сверьте с ГОСТ 1758-81, табл. 2).',
  },
  'bevel.uncovered.smoothness': {
    en: 'The required checks do not cover the smoothness norm of grade {grade}. Unless the drive is checked for it, choose one set: {sets} (confirm in GOST 1758-81, table 3).',
    ru: 'Обязательные проверки не охватывают нормы плавности степени {grade}. Если их не проверяют в передаче, выберите один комплекс: {sets} (сверьте с ГОСТ 1758-81, табл. 3).',
  },
  'bevel.uncovered.contact': {
    en: 'The required checks do not cover the contact norm of grade {grade}. Choose both sizes of the patch with fa, or both sizes of the contact zone (GOST 1758-81, 2.3).',
    ru: 'Обязательные проверки не охватывают нормы контакта степени {grade}. Выберите оба размера пятна и fa или оба размера зоны касания (ГОСТ 1758-81, п. 2.3).',
  },
  'bevel.uncovered.backlash': {
    en: 'The required checks do not cover the backlash norm. Choose {member, select, pair {the backlash or EΣ} other {a chord}} (GOST 1758-81, 3.2).',
    ru: 'Обязательные проверки не охватывают нормы бокового зазора. Выберите {member, select, pair {боковой зазор или EΣ} other {хорду}} (ГОСТ 1758-81, п. 3.2).',
  },
  'bevel.parameter.profileAngle': { en: 'Profile angle', ru: 'Угол профиля' },
  'bevel.parameter.addendum': { en: 'Addendum coefficient', ru: 'Коэффициент высоты головки' },
  'bevel.parameter.clearance': { en: 'Clearance coefficient', ru: 'Коэффициент радиального зазора' },
  'bevel.parameter.toolTip': { en: 'Tool tip radius coefficient', ru: 'Коэффициент радиуса резца' },
  'bevel.parameter.chord': { en: 'Tooth thickness', ru: 'Толщина зуба' },
  'bevel.parameter.section': { en: 'Measured at', ru: 'Измерительное сечение' },
  'bevel.parameter.crowning': { en: 'Lengthwise crowning', ru: 'Продольная модификация' },
  'bevel.parameter.profileModification': { en: 'Profile modification', ru: 'Профильная модификация' },
  'bevel.parameter.arcPitches': {
    en: 'Pitches for Fpk, pinion / wheel',
    ru: 'Шагов для Fpk, шестерня / колесо',
  },
  'bevel.parameter.toleranceType': { en: 'Backlash tolerance type', ru: 'Вид допуска на боковой зазор' },
  'bevel.assumed.none': { en: 'none', ru: 'нет' },
  'bevel.assumed.section': {
    en: '{section, select, outer {the outer end} other {the mean section}}',
    ru: '{section, select, outer {внешнее} other {среднее}}',
  },
  'bevel.lookup.chordLimits': {
    en: 'GOST 1758-81, appendix 4: Escs {deviation, number} µm and Tsc {tolerance, number} µm at the mean section',
    ru: 'ГОСТ 1758-81, прил. 4: Escs {deviation, number} мкм и Tsc {tolerance, number} мкм в среднем сечении',
  },
  'bevel.lookup.untabled': {
    en: 'The drawing, or GOST 1758-81: we have no value',
    ru: 'Чертёж или ГОСТ 1758-81: в программе значения нет',
  },
  'bevel.source.suggested': {
    en: 'Our suggestion, not checked against GOST 1758-81',
    ru: 'Предложенное значение, не сверено с ГОСТ 1758-81',
  },
  'bevel.source.missing': { en: 'The drawing, or GOST 1758-81', ru: 'Чертёж или ГОСТ 1758-81' },
  'bevel.source.edges': { en: 'GOST 1758-81, 2.4 and appendix 1', ru: 'ГОСТ 1758-81, п. 2.4 и прил. 1' },
  'bevel.source.zone': {
    en: 'GOST 1758-81, appendix 2, with the drawing’s nominal',
    ru: 'ГОСТ 1758-81, прил. 2, с номиналом по чертежу',
  },
  'bevel.lookup.outOfScope': {
    en: 'The drawing: this pair is outside GOST 1758-81',
    ru: 'Чертёж: эта пара вне области ГОСТ 1758-81',
  },
  'bevel.lookup.relation': {
    en: 'GOST 1758-81, appendix 3: {relation}',
    ru: 'ГОСТ 1758-81, прил. 3: {relation}',
  },
  'bevel.lookup.chord': {
    en: 'Enter the drawing’s chord in the specification',
    ru: 'Введите хорду по чертежу в исходных данных',
  },
  'bevel.lookup.statedBacklash': {
    en: 'The drawing: a backlash in µm sets no chord limits',
    ru: 'Чертёж: при зазоре, заданном в мкм, отклонения хорды не определены',
  },
  'bevel.lookup.nominalPatch': {
    en: 'Enter the drawing’s nominal patch in the specification',
    ru: 'Введите номинальный размер пятна в исходных данных',
  },
  'bevel.lookup.nominalZone': {
    en: 'Enter the drawing’s nominal zone in the specification, usually {from} to {to} %',
    ru: 'Введите номинальный размер зоны в исходных данных, обычно {from}–{to} %',
  },
  'bevel.lookup.cyclesPerTurn': {
    en: 'Enter the frequency k in the specification',
    ru: 'Введите частоту k в исходных данных',
  },
  'bevel.lookup.driveKinematicError': {
    en: 'GOST 1758-81, the notes to table 5',
    ru: 'ГОСТ 1758-81, примечания к табл. 5',
  },
  'bevel.lookup.crownedAxisDistance': {
    en: 'The drawing: table 11 does not cover crowned teeth',
    ru: 'Чертёж: табл. 11 не распространяется на зубья с продольной модификацией',
  },

  'bevel.kind.straight': { en: 'Straight', ru: 'Прямой' },
  'bevel.kind.skew': { en: 'Skew', ru: 'Тангенциальный' },
  'bevel.kind.spiral': { en: 'Spiral', ru: 'Круговой' },
  'bevel.kind.hypoid': { en: 'Hypoid', ru: 'Гипоидный' },
  'bevel.rack': {
    en: 'α {alpha, number}°; ha* {ha, number}; c* {c, number}',
    ru: 'α {alpha, number}°; ha* {ha, number}; c* {c, number}',
  },
  'bevel.parameter.kind': { en: 'Type of teeth', ru: 'Тип зуба' },
  'bevel.parameter.outerModule': { en: 'Outer module', ru: 'Внешний окружной модуль' },
  'bevel.parameter.meanModule': { en: 'Mean module', ru: 'Средний окружной модуль' },
  'bevel.parameter.meanNormalModule': { en: 'Mean normal module', ru: 'Средний нормальный модуль' },
  'bevel.parameter.teeth': { en: 'Number of teeth', ru: 'Число зубьев' },
  'bevel.parameter.pinionTeeth': { en: 'Teeth of the pinion', ru: 'Число зубьев шестерни' },
  'bevel.parameter.wheelTeeth': { en: 'Teeth of the wheel', ru: 'Число зубьев колеса' },
  'bevel.parameter.mateTeeth': { en: 'Teeth of the mating gear', ru: 'Число зубьев парного колеса' },
  'bevel.parameter.rack': { en: 'Basic rack', ru: 'Исходный контур' },
  'bevel.parameter.shift': { en: 'Shift coefficient', ru: 'Коэффициент смещения' },
  'bevel.parameter.thicknessShift': { en: 'Thickness coefficient', ru: 'Коэффициент изменения толщины зуба' },
  'bevel.parameter.pitchAngle': { en: 'Pitch cone angle', ru: 'Угол делительного конуса' },
  'bevel.parameter.tipAngle': { en: 'Tip cone angle', ru: 'Угол конуса вершин' },
  'bevel.parameter.rootAngle': { en: 'Root cone angle', ru: 'Угол конуса впадин' },
  'bevel.parameter.shaftAngle': { en: 'Shaft angle', ru: 'Межосевой угол' },
  'bevel.parameter.outerConeDistance': { en: 'Outer cone distance', ru: 'Внешнее конусное расстояние' },
  'bevel.parameter.meanConeDistance': { en: 'Mean cone distance', ru: 'Среднее конусное расстояние' },
  'bevel.parameter.faceWidth': { en: 'Face width', ru: 'Ширина венца' },
  'bevel.parameter.meanDiameter': { en: 'Mean pitch diameter', ru: 'Средний делительный диаметр' },
  'bevel.parameter.outerDiameter': { en: 'Outer pitch diameter', ru: 'Внешний делительный диаметр' },
  'bevel.parameter.tipDiameter': { en: 'Outer tip diameter', ru: 'Внешний диаметр вершин' },
  'bevel.parameter.apexToCrown': {
    en: 'From the apex to the crown',
    ru: 'От вершины конуса до плоскости вершин',
  },
  'bevel.parameter.toothDepth': { en: 'Outer tooth depth', ru: 'Внешняя высота зуба' },
  'bevel.parameter.ratio': { en: 'Ratio', ru: 'Передаточное число' },
  'bevel.parameter.contactRatio': { en: 'Contact ratio', ru: 'Коэффициент перекрытия' },
  'bevel.parameter.accuracy': { en: 'Accuracy to GOST 1758-81', ru: 'Степень точности по ГОСТ 1758-81' },
  'bevel.parameter.otherFlank': { en: 'Accuracy of the other flank', ru: 'Точность другой стороны зуба' },
  'bevel.parameter.constantChord': { en: 'Constant chord', ru: 'Постоянная хорда' },
  'bevel.parameter.pitchChord': { en: 'Pitch chord', ru: 'Делительная толщина по хорде' },
  'bevel.parameter.concentricChord': {
    en: 'Chord on the concentric circle',
    ru: 'Хорда на концентрической окружности',
  },
  'bevel.parameter.chordHeight': { en: 'Height to the chord', ru: 'Высота до хорды' },
  'bevel.parameter.fromOuterEnd': {
    en: 'Measured from the outer end at',
    ru: 'Расстояние от внешнего торца до сечения',
  },
} satisfies Catalogue;
