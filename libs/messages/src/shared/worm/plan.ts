import type { Catalogue } from '../../translate';

export const wormMessages = {
  'worm.source.chord': {
    en: 'GOST 19650-97, table 3, with the drawing’s deviations',
    ru: 'ГОСТ 19650-97, табл. 3, с отклонениями по чертежу',
  },
  'worm.source.standardSize': {
    en: 'GOST 19650-97, table 3, with the drawing’s thickness deviations',
    ru: 'ГОСТ 19650-97, табл. 3, с отклонениями толщины по чертежу',
  },
  'worm.source.exactSize': {
    en: 'Exact contact with the flank, with the drawing’s thickness deviations',
    ru: 'Точный расчёт касания с витком, с отклонениями толщины по чертежу',
  },
  'worm.source.tabledThickness': {
    en: '{size, select, exactSize {Exact contact with the flank} other {GOST 19650-97, table 3}}. Thickness deviations: {deviations}',
    ru: '{size, select, exactSize {Точный расчёт касания с витком} other {ГОСТ 19650-97, табл. 3}}. Отклонения толщины: {deviations}',
  },
  'worm.source.suggested': {
    en: 'Our suggestion, not checked against GOST 3675-81',
    ru: 'Предложенное значение, не сверено с ГОСТ 3675-81',
  },
  'worm.source.missing': { en: 'The drawing, or GOST 3675-81', ru: 'Чертёж или ГОСТ 3675-81' },
  'worm.lookup.thickness': {
    en: 'Enter the drawing’s thickness deviations in the specification: they give both the chord and M',
    ru: 'Введите в исходных данных отклонения толщины по чертежу: из них получаются и хорда, и M',
  },

  'worm.badAccuracy': {
    en: '“{text}” is not a worm pair’s accuracy. Write grades from 1 to 12 and a mating type A, B, C, D, E or H: 8-B or 8-7-6-Ba.',
    ru: '«{text}» — не обозначение точности червячной передачи. Укажите степени от 1 до 12 и вид сопряжения A, B, C, D, E или H: 8-B или 8-7-6-Ba.',
  },
  'worm.needsBothDeviations': {
    en: 'Give both thickness deviations, the upper and the lower.',
    ru: 'Укажите оба отклонения толщины: верхнее и нижнее.',
  },
  'worm.deviationsReversed': {
    en: 'The lower deviation {lower, number} must be below the upper one, {upper, number}. Type them with their signs.',
    ru: 'Нижнее отклонение {lower, number} должно быть меньше верхнего {upper, number}. Вводите их со знаками.',
  },
  'worm.deviationTooLarge': {
    en: 'This deviation is half the chord of {chord, number} mm or more. Give it in mm, not µm.',
    ru: 'Отклонение достигает половины хорды {chord, number} мм. Укажите его в мм, а не в мкм.',
  },
  'worm.badRatio': {
    en: 'This ratio gives the wheel {teeth} teeth; it needs from {min} to {max}.',
    ru: 'При таком передаточном числе число зубьев колеса равно {teeth}, а нужно от {min} до {max}.',
  },
  'worm.shiftDisagrees': {
    en: 'The centre distance gives a shift of {x, number}. Give only one of the two.',
    ru: 'Межосевому расстоянию отвечает смещение {x, number}. Укажите что-то одно.',
  },
  'worm.impossibleShift': {
    en: 'No pair can be made with a shift of {x, number}. With no shift the centre distance is {unshifted, number} mm.',
    ru: 'Передача со смещением {x, number} невыполнима. Без смещения межосевое расстояние равно {unshifted, number} мм.',
  },
  'worm.noClearance': {
    en: 'The thread’s depth must be at least twice its addendum.',
    ru: 'Высота витка должна быть не меньше удвоенной высоты головки.',
  },
  'worm.noCore': {
    en: 'The thread would reach the worm’s axis: the diameter factor is too small.',
    ru: 'Впадина доходит до оси червяка: коэффициент диаметра слишком мал.',
  },
  'worm.pointedThread': {
    en: 'The thread comes to a point below its tip. Check the profile angle and the thickness and addendum coefficients.',
    ru: 'Виток заостряется ниже вершины. Проверьте угол профиля и коэффициенты толщины и высоты головки.',
  },
  'worm.closedSpace': {
    en: 'The space closes within the working depth. Check the profile angle and the thickness and addendum coefficients.',
    ru: 'Впадина смыкается в пределах рабочей высоты. Проверьте угол профиля и коэффициенты толщины и высоты головки.',
  },
  'worm.roller.offFlank': {
    en: 'Rollers of Ø{roller, number} mm do not touch the working flank.',
    ru: 'Ролики Ø{roller, number} мм не касаются рабочей поверхности витка.',
  },
  'worm.roller.onRoot': {
    en: 'Rollers of Ø{roller, number} mm rest on the root.',
    ru: 'Ролики Ø{roller, number} мм ложатся на дно впадины.',
  },
  'worm.roller.belowTip': {
    en: 'Rollers of Ø{roller, number} mm sink below the tips, out of the micrometer’s reach.',
    ru: 'Ролики Ø{roller, number} мм не выступают над вершинами витков.',
  },
  'worm.radiusOffFlank': {
    en: 'The radius {radius, number} mm is off the flank, which runs from {from, number} to {to, number} mm.',
    ru: 'Радиус {radius, number} мм вне профиля: он идёт от {from, number} до {to, number} мм.',
  },
  'worm.pointsUnpaired': {
    en: 'Each point needs a radius and an axial value.',
    ru: 'Для каждой точки нужны радиус и осевая координата.',
  },
  'worm.pointCount': {
    en: 'Give from {min} to {max} points, at {min} different radii or more.',
    ru: 'Нужно от {min} до {max} точек, не менее чем на {min} разных радиусах.',
  },
  'worm.pointOffFlank': {
    en: 'The point at {radius, number} mm is off the working flank, whose radii run from {from, number} to {to, number} mm. Give radii, not diameters, and leave out the fillet.',
    ru: 'Точка {radius, number} мм вне рабочего участка: его радиусы от {from, number} до {to, number} мм. Нужны радиусы, а не диаметры, без переходной кривой.',
  },
  'worm.pointsTooClose': {
    en: 'The points must span at least half of the working flank, which runs from {from, number} to {to, number} mm.',
    ru: 'Точки должны охватывать хотя бы половину рабочего участка: он идёт от {from, number} до {to, number} мм.',
  },

  'worm.methodsDiffer': {
    en: 'M is {standard, number} mm by the standard’s formula and {exact, number} mm by exact contact with the flank: {gap, number} mm apart. {method, select, exact {The limits follow the exact size, so they differ from a drawing that carries the standard’s.} other {The limits follow the formula, as drawings do, so M and the chord may disagree on one piece. You can choose the exact size instead.}}',
    ru: 'M по формуле стандарта равен {standard, number} мм, по точному касанию с витком — {exact, number} мм: разница {gap, number} мм. {method, select, exact {Пределы взяты от точного размера и отличаются от чертежа, рассчитанного по стандарту.} other {Пределы взяты по формуле, как на чертежах, поэтому M и хорда могут дать разную оценку одной детали. Можно выбрать точный расчёт.}}',
  },
  'worm.smallRoller': {
    en: 'Rollers of Ø{roller, number} mm are below the standard’s least, 1.67 m = {least, number} mm.',
    ru: 'Ролики Ø{roller, number} мм меньше наименьших по стандарту: 1,67 m = {least, number} мм.',
  },
  'worm.noStandardRoller': {
    en: 'GOST 2475 has no roller of {least, number} mm or more. Give a roller’s diameter to get M.',
    ru: 'В ГОСТ 2475 нет роликов от {least, number} мм. Чтобы получить M, укажите диаметр роликов.',
  },
  'worm.noRollers': {
    en: '{fault} Give another roller’s diameter to get M.',
    ru: '{fault} Чтобы получить M, укажите другой диаметр роликов.',
  },
  'worm.otherRoller': {
    en: 'The standard’s rollers of Ø{usual, number} mm cannot measure this thread over its whole tolerance, so M is for Ø{roller, number} mm. A drawing’s M holds only for the drawing’s rollers.',
    ru: 'Ролики Ø{usual, number} мм по стандарту не годятся для всего поля допуска этого витка, поэтому M дан для Ø{roller, number} мм. Размер M с чертежа верен только для роликов с чертежа.',
  },
  'worm.noServingRoller': {
    en: 'No GOST 2475 roller clears both the root and the tips over the whole tolerance, so the plan has no M.',
    ru: 'Ни один ролик по ГОСТ 2475 не выступает над вершинами, не касаясь дна, во всём поле допуска, поэтому M в карте контроля нет.',
  },
  'worm.sizeDisagrees': {
    en: '{field} is given as {typed, number} mm, but the other figures make it {computed, number} mm. Check {field, select, d1 {m and q} da1 {m, q and ha*} pz1 {m and z1} d2 {m and z2} other {m, z2, ha* and the shift}} against the drawing.',
    ru: 'Указано {field} = {typed, number} мм, а из остальных данных следует {computed, number} мм. Сверьте с чертежом {field, select, d1 {m и q} da1 {m, q и ha*} pz1 {m и z1} d2 {m и z2} other {m, z2, ha* и смещение}}.',
  },
  'worm.leadAngleDisagrees': {
    en: 'The lead angle is given as {typed}, but z1 and q make it {computed}. Check them against the drawing.',
    ru: 'Указан угол подъёма {typed}, а из z1 и q следует {computed}. Сверьте их с чертежом.',
  },
  'worm.unusualSize': {
    en: 'The {field, select, b2 {face width} other {arc radius}} of {typed, number} mm is far from the usual {usual, number} mm. Check the drawing.',
    ru: '{field, select, b2 {Ширина венца {typed, number} мм далека от обычной} other {Радиус дуги {typed, number} мм далёк от обычного}}: {usual, number} мм. Сверьте с чертежом.',
  },
  'worm.appendixProfile': {
    en: 'The profile follows GOST 19650-97, appendix В. A real wheel grinds a ZT1 flank that departs from it: give the wheel’s diameter to see by how much.',
    ru: 'Профиль рассчитан по приложению В ГОСТ 19650-97. Реальный круг даёт у ZT1 иной профиль: укажите диаметр круга, чтобы увидеть разницу.',
  },
  'worm.envelopeDiffers': {
    en: 'The profile is the one that this wheel grinds. Its half thickness is up to {gap, number} mm {side, select, thinner {less} other {more}} than by GOST 19650-97, appendix В, at a radius of {radius, number} mm. Leave the wheel out to follow the appendix.',
    ru: 'Профиль рассчитан для этого круга. Половина толщины {side, select, thinner {меньше} other {больше}}, чем по приложению В ГОСТ 19650-97, на величину до {gap, number} мм (радиус {radius, number} мм). Для расчёта по приложению не указывайте круг.',
  },
  'worm.uncovered': {
    en: 'No required check covers the {norm, select, kinematic {kinematic} smoothness {smoothness} contact {contact} other {backlash}} norm. Its indicators: {norm, select, contact {the patch by length and height, or fa with fx and fΣ} other {{indicators}}}.',
    ru: 'Обязательные проверки не охватывают нормы {norm, select, kinematic {кинематической точности} smoothness {плавности} contact {контакта} other {бокового зазора}}. Их параметры: {norm, select, contact {пятно контакта по длине и высоте либо fa, fx и fΣ} other {{indicators}}}.',
  },
  'worm.nonStandardModule': {
    en: 'The module {m, number} mm is not in GOST 9563.',
    ru: 'Модуля {m, number} мм нет в ГОСТ 9563.',
  },
  'worm.ratioDiffers': {
    en: 'The {z2} teeth given take precedence over the nominal ratio: the ratio is {u, number}.',
    ru: 'Заданное число зубьев {z2} важнее номинального передаточного числа: оно получается {u, number}.',
  },
  'worm.shiftNotRecommended': {
    en: 'The shift {x, number} is outside the range recommended for {type}, {min, number} to {max, number}.',
    ru: 'Смещение {x, number} вне рекомендуемого для {type} диапазона от {min, number} до {max, number}.',
  },
  'worm.undercut': {
    en: 'The wheel’s teeth are undercut: the shift {x, number} is below {limit, number}.',
    ru: 'Зубья колеса подрезаны: смещение {x, number} меньше {limit, number}.',
  },
  'worm.pointedTeeth': {
    en: 'The wheel’s teeth are pointed: the shift {x, number} is above {limit, number}.',
    ru: 'Зубья колеса заострены: смещение {x, number} больше {limit, number}.',
  },
  'worm.smoothnessGrade': {
    en: 'Smoothness is usually at most two grades finer or one coarser than the kinematic grade; here they are {smoothness} and {kinematic}. Check the drawing.',
    ru: 'Плавность обычно не более чем на две степени точнее или на одну грубее кинематической точности; здесь {smoothness} и {kinematic}. Сверьте с чертежом.',
  },
  'worm.contactGrade': {
    en: 'Contact is usually no coarser than smoothness; here they are {contact} and {smoothness}. Check the drawing.',
    ru: 'Нормы контакта обычно не грубее норм плавности; здесь {contact} и {smoothness}. Сверьте с чертежом.',
  },
  'worm.thickThread': {
    en: 'The upper deviation is positive: a thread thicker than nominal takes up the backlash. Check the signs.',
    ru: 'Верхнее отклонение положительно: виток толще номинала выбирает боковой зазор. Проверьте знаки.',
  },
  'worm.needsTool': {
    en: 'The flank of a {type} worm depends on the grinding wheel. Give its diameter to get the profile{type, select, ZK1 {, and M for that wheel instead of a usual one} other {}}.',
    ru: 'Профиль червяка {type} зависит от шлифовального круга. Укажите его диаметр, чтобы получить профиль{type, select, ZK1 { и M для этого круга, а не для типового} other {}}.',
  },
  'worm.toolCannotCut': {
    en: 'This grinding wheel cannot form a regular flank from root to tip, so there is no profile. Check its size.',
    ru: 'Этот круг не даёт правильного профиля от впадины до вершины, поэтому профиль не рассчитан. Проверьте размеры круга.',
  },
  'worm.shortFlank': {
    en: 'The regular flank starts at a radius of {from, number} mm, and the wheel’s teeth reach down to {working, number} mm.',
    ru: 'Правильный профиль начинается с радиуса {from, number} мм, а зубья колеса доходят до {working, number} мм.',
  },
  'worm.radiiInFillet': {
    en: 'Below a radius of {from, number} mm a real thread has its fillet. The profile there is the flank carried on, and is not for judging.',
    ru: 'Ниже радиуса {from, number} мм у витка переходная кривая. Профиль там — продолжение боковой стороны и для оценки не годится.',
  },
  'worm.unusedField': {
    en: '“{field}” has no effect on a {type} worm.',
    ru: '«{field}» не влияет на червяк {type}.',
  },

  'worm.assumed.s': { en: 'Thickness factor', ru: 'Коэффициент расчётной толщины' },
  'worm.assumed.ha': { en: 'Addendum factor', ru: 'Коэффициент высоты головки' },
  'worm.assumed.h': { en: 'Depth factor', ru: 'Коэффициент высоты витка' },
  'worm.assumed.rhoF': { en: 'Fillet radius factor', ru: 'Коэффициент радиуса переходной кривой' },
  'worm.assumed.thicknessUpper': { en: 'Upper deviation of the chord', ru: 'Верхнее отклонение толщины' },
  'worm.assumed.thicknessLower': { en: 'Lower deviation of the chord', ru: 'Нижнее отклонение толщины' },
  'worm.assumed.limitMethod': { en: 'M over rollers', ru: 'Размер M по роликам' },
  'worm.assumed.exact': { en: 'by exact contact', ru: 'точный расчёт' },
  'worm.assumed.appendix': { en: 'none, as in appendix В', ru: 'не учтён, как в приложении В' },

  'worm.review.formula': {
    en: 'M of {lower, number} to {upper, number} mm over Ø{roller, number} mm rollers comes from the standard’s approximate formula, so it can reject good worms and pass bad ones. Exact contact gives {newLower, number} to {newUpper, number} mm over Ø{newRoller, number} mm rollers.',
    ru: 'M от {lower, number} до {upper, number} мм по роликам Ø{roller, number} мм получен по приближённой формуле стандарта: он может забраковать годный червяк и пропустить негодный. Точный расчёт даёт от {newLower, number} до {newUpper, number} мм по роликам Ø{newRoller, number} мм.',
  },
  'worm.review.noRoller': {
    en: 'M of {lower, number} to {upper, number} mm comes from the standard’s approximate formula, and no roller suits this thread’s whole tolerance. Measure the chord instead.',
    ru: 'M от {lower, number} до {upper, number} мм получен по приближённой формуле стандарта, и ни один ролик не годится для всего поля допуска. Измеряйте толщину по хорде.',
  },

  'worm.hand.right': { en: 'Right', ru: 'Правое' },
  'worm.hand.left': { en: 'Left', ru: 'Левое' },
  'worm.parameter.module': { en: 'Module', ru: 'Модуль' },
  'worm.parameter.starts': { en: 'Starts of the worm', ru: 'Число витков червяка' },
  'worm.parameter.teeth': { en: 'Teeth of the wheel', ru: 'Число зубьев колеса' },
  'worm.parameter.type': { en: 'Worm type', ru: 'Вид червяка' },
  'worm.parameter.hand': { en: 'Hand of the thread', ru: 'Направление линии витка' },
  'worm.parameter.shift': { en: 'Shift coefficient', ru: 'Коэффициент смещения червяка' },
  'worm.parameter.accuracy': { en: 'Accuracy to GOST 3675-81', ru: 'Степень точности по ГОСТ 3675-81' },
  'worm.parameter.centreDistance': { en: 'Centre distance', ru: 'Межосевое расстояние' },
  'worm.parameter.diameterFactor': { en: 'Diameter factor', ru: 'Коэффициент диаметра червяка' },
  'worm.parameter.ratio': { en: 'Ratio', ru: 'Передаточное число' },
  'worm.parameter.leadAngle': { en: 'Lead angle', ru: 'Делительный угол подъёма' },
  'worm.parameter.baseLeadAngle': { en: 'Base lead angle', ru: 'Основной угол подъёма' },
  'worm.parameter.workingLeadAngle': { en: 'Working lead angle', ru: 'Начальный угол подъёма' },
  'worm.parameter.axialAngle': { en: 'Axial profile angle', ru: 'Угол профиля в осевом сечении' },
  'worm.parameter.normalAngle': { en: 'Normal profile angle', ru: 'Угол профиля в нормальном сечении' },
  'worm.parameter.chord': { en: 'Chordal thickness', ru: 'Делительная толщина по хорде витка' },
  'worm.parameter.chordHeight': { en: 'Height to the chord', ru: 'Высота до хорды' },
  'worm.parameter.sizeOverRollers': { en: 'Size over rollers', ru: 'Размер по роликам' },
  'worm.parameter.roller': { en: 'Roller diameter', ru: 'Диаметр роликов' },
  'worm.parameter.pitchDiameter': { en: 'Pitch diameter', ru: 'Делительный диаметр' },
  'worm.parameter.tipDiameter': { en: 'Tip diameter', ru: 'Диаметр вершин' },
  'worm.parameter.baseDiameter': { en: 'Base diameter', ru: 'Основной диаметр' },
  'worm.parameter.outsideDiameter': { en: 'Outside diameter, at most', ru: 'Наибольший диаметр, не более' },
  'worm.parameter.threadDepth': { en: 'Depth of the thread', ru: 'Высота витка' },
  'worm.parameter.axialPitch': { en: 'Axial pitch', ru: 'Расчётный шаг' },
  'worm.parameter.lead': { en: 'Lead', ru: 'Ход витка' },
  'worm.parameter.threadLength': { en: 'Threaded length', ru: 'Длина нарезанной части' },
  'worm.parameter.faceWidth': { en: 'Face width', ru: 'Ширина венца' },
  'worm.parameter.throatRadius': { en: 'Throat radius', ru: 'Радиус выемки' },
  'worm.parameter.arcRadius': {
    en: 'Arc radius of the grinding wheel',
    ru: 'Радиус дуги шлифовального круга',
  },
  'worm.parameter.arcCentre': {
    en: 'From the axis to the arc’s centre',
    ru: 'Расстояние от оси до центра дуги',
  },
  'worm.parameter.toolTilt': {
    en: 'Tilt of the grinding wheel',
    ru: 'Угол скрещивания осей червяка и круга',
  },
  'worm.parameter.toolDiameter': { en: 'Diameter of the grinding wheel', ru: 'Диаметр шлифовального круга' },
} satisfies Catalogue;
