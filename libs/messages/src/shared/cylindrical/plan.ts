import type { Catalogue } from '../../translate';

export const cylindricalMessages = {
  'cylindrical.negativeTeeth': {
    en: '“{field}” is negative, as ISO 21771 writes an internal gear. Give it without the minus, mark the gear as internal, and say that x has the sign of ISO 21771 (“shiftSign”).',
    ru: '«{field}» отрицательно: так ISO 21771 обозначает внутренние зубья. Введите число без минуса, отметьте внутренние зубья и укажите, что знак x дан по ISO 21771 («shiftSign»).',
  },
  'cylindrical.mateNotAnObject': {
    en: '“mate” must hold the mating gear’s z, and its x or the centre distance aw.',
    ru: 'В «mate» нужны z парного колеса и его x или межосевое расстояние aw.',
  },
  'cylindrical.noFlank': {
    en: 'These teeth would have no involute flank. Check “{field}”.',
    ru: 'У таких зубьев не остаётся эвольвентного профиля. Проверьте «{field}».',
  },
  'cylindrical.badRoller': {
    en: 'A ball or roller of {roller, number} mm {fault, select, pastTip {rides on the edges of the tips} belowFlank {does not reach the involute flanks} root {rests on the root} sunk {does not stand proud of the tips} other {needs a wider face}}.{fitting, select, none {} other { Ø{fitting, number} mm would do.}}',
    ru: 'Шарик или ролик {roller, number} мм {fault, select, pastTip {ложится на кромки вершин} belowFlank {не касается эвольвентных поверхностей} root {упирается в дно впадины} sunk {не выступает за вершины зубьев} other {требует более широкого венца}}.{fitting, select, none {} other { Подойдёт Ø{fitting, number} мм.}}',
  },
  'cylindrical.badSpan': {
    en: 'With k = {teeth}, the anvils {fault, select, pastTip {miss the flanks at the tips} belowFlank {touch where the involute has not begun} other {do not both fit on the face}}. {fitting, select, none {No span fits this gear.} other {These would do: {fitting}.}}',
    ru: 'При k = {teeth} губки {fault, select, pastTip {выходят за вершины зубьев} belowFlank {касаются зуба до начала эвольвенты} other {не умещаются на ширине венца}}. {fitting, select, none {Длину общей нормали у этого колеса измерить нельзя.} other {Подойдут: {fitting}.}}',
  },
  'cylindrical.noSpan': {
    en: 'The span W is left out: with k = {teeth} the anvils {fault, select, face {do not both fit on the face} other {miss the involute}}, and no other k fits.',
    ru: 'Длина общей нормали W не назначена: при k = {teeth} губки {fault, select, face {не умещаются на ширине венца} other {не попадают на эвольвенту}}, другие k тоже не подходят.',
  },
  'cylindrical.noRoller': {
    en: 'M is left out: no ball or roller rests on the flanks, clears the root and stands proud of the tips.',
    ru: 'Размер M не назначен: ни один шарик или ролик не ложится на эвольвенты так, чтобы не касаться дна впадины и выступать за вершины.',
  },
  'cylindrical.badChord': {
    en: '{size} cannot be measured: {fault, select, face {the face is too narrow} other {its ends are not on the involute}}.',
    ru: '{size}: измерить нельзя, {fault, select, face {венец слишком узок} other {концы хорды не лежат на эвольвенте}}.',
  },
  'cylindrical.contactDoubt': {
    en: '{size}: {doubt, select, inactive {the contact is on a part of the flank that the mate never touches} nearTip {the contact is so near the tips that a chamfer would spoil it} barelyProud {the tips stand in the way of wide anvils, so use narrow ones} other {the face leaves less than 2 mm for the anvils and chamfers}}.',
    ru: '{size}: {doubt, select, inactive {касание приходится на участок профиля, который не работает с парным колесом} nearTip {касание так близко к вершинам, что помешает фаска} barelyProud {широким губкам мешают вершины зубьев, возьмите узкие} other {на губки и фаски остаётся меньше 2 мм ширины венца}}.',
  },
  'cylindrical.thicknessUnchecked': {
    en: 'No planned size checks the thickness of these teeth. Check the specification, or add a size from the drawing.',
    ru: 'Толщина этих зубьев не проверяется ни одним размером. Проверьте исходные данные или добавьте размер с чертежа.',
  },
  'cylindrical.ballsOnly': {
    en: 'An internal helical gear takes neither a span nor rollers, only balls. Leave “{field}” out.',
    ru: 'Внутренние косые зубья измеряют только по шарикам, без роликов и общей нормали. Уберите «{field}».',
  },
  'cylindrical.rollerNotPositive': {
    en: 'The diameter of a ball or roller must be above zero.',
    ru: 'Диаметр шарика или ролика должен быть больше нуля.',
  },
  'cylindrical.limitNotConvertible': {
    en: 'The size {limit, number} mm does not lie on the flanks of these teeth, so it cannot be restated.',
    ru: 'Размер {limit, number} мм не приходится на боковые поверхности этих зубьев, пересчитать его нельзя.',
  },
  'cylindrical.whichShiftSign': {
    en: 'x = {x, number} is read as in GOST 19274, where a positive x widens an internal gear’s spaces. ISO 21771 and DIN 3960 drawings, which make z negative, have the other sign, and other sizes would follow. Say which the drawing means (“shiftSign”).',
    ru: 'x = {x, number} понят по ГОСТ 19274: положительный x расширяет впадины внутренних зубьев. На чертежах по ISO 21771 и DIN 3960, где z отрицательно, знак обратный, и размеры будут другими. Укажите, как задан знак на чертеже («shiftSign»).',
  },
  'cylindrical.undercut': {
    en: 'A rack cutter undercuts these teeth. Their involute is taken to begin at about Ø{form, number} mm.',
    ru: 'Реечный инструмент подрезает эти зубья. Принято, что эвольвента начинается примерно с Ø{form, number} мм.',
  },
  'cylindrical.pointedTip': {
    en: 'The teeth come to a point before Ø{tip, number} mm. Check x and the tip diameter, from which the chords’ heights are set.',
    ru: 'Зубья заостряются, не доходя до Ø{tip, number} мм. Проверьте x и диаметр вершин: от него отсчитаны высоты до хорд.',
  },
  'cylindrical.thinTip': {
    en: 'The tips are nearly pointed: {thickness, number} mm thick. Check x and the tip diameter.',
    ru: 'Зубья почти заострены: толщина у вершины {thickness, number} мм. Проверьте x и диаметр вершин.',
  },
  'cylindrical.tipInsideBase': {
    en: 'The tips, Ø{tip, number} mm, lie inside the base circle, Ø{base, number} mm, where there is no involute. Give the drawing’s tip diameter.',
    ru: 'Вершины Ø{tip, number} мм лежат внутри основной окружности Ø{base, number} мм, где эвольвенты нет. Укажите диаметр вершин по чертежу.',
  },
  'cylindrical.hand': {
    en: '{hand, select, left {left} other {right}}',
    ru: '{hand, select, left {левое} other {правое}}',
  },
  'cylindrical.method': {
    en: '{method, select, balls {balls} rollers {rollers} other {three rollers}}',
    ru: '{method, select, balls {по шарикам} rollers {по роликам} other {по трём роликам}}',
  },
  'cylindrical.parameter.module': { en: 'Normal module', ru: 'Модуль нормальный' },
  'cylindrical.parameter.teeth': { en: 'Number of teeth', ru: 'Число зубьев' },
  'cylindrical.parameter.internalTeeth': { en: 'Number of internal teeth', ru: 'Число внутренних зубьев' },
  'cylindrical.parameter.helixAngle': { en: 'Helix angle', ru: 'Угол наклона' },
  'cylindrical.parameter.hand': { en: 'Hand of helix', ru: 'Направление линии зуба' },
  'cylindrical.parameter.profileAngle': { en: 'Profile angle', ru: 'Угол профиля' },
  'cylindrical.parameter.addendum': { en: 'Addendum coefficient', ru: 'Коэффициент высоты головки' },
  'cylindrical.parameter.clearance': { en: 'Clearance coefficient', ru: 'Коэффициент радиального зазора' },
  'cylindrical.parameter.fillet': {
    en: 'Fillet radius coefficient',
    ru: 'Коэффициент радиуса переходной кривой',
  },
  'cylindrical.parameter.shift': { en: 'Profile shift coefficient', ru: 'Коэффициент смещения' },
  'cylindrical.parameter.isoShift': {
    en: 'Profile shift coefficient, with the sign of ISO 21771',
    ru: 'Коэффициент смещения, знак по ISO 21771',
  },
  'cylindrical.parameter.spanTeeth': { en: 'Teeth spanned', ru: 'Число зубьев в охвате' },
  'cylindrical.parameter.spanSpaces': { en: 'Spaces spanned', ru: 'Число впадин в охвате' },
  'cylindrical.parameter.span': { en: 'Span', ru: 'Длина общей нормали' },
  'cylindrical.parameter.roller': { en: 'Ball or roller diameter', ru: 'Диаметр шарика или ролика' },
  'cylindrical.parameter.method': { en: 'M is measured with', ru: 'Способ измерения M' },
  'cylindrical.parameter.sizeOverRollers': {
    en: 'Size over balls or rollers',
    ru: 'Размер по шарикам или роликам',
  },
  'cylindrical.parameter.sizeBetweenRollers': {
    en: 'Size between balls or rollers',
    ru: 'Размер между шариками или роликами',
  },
  'cylindrical.parameter.constantChord': { en: 'Constant chord', ru: 'Постоянная хорда' },
  'cylindrical.parameter.chordHeight': {
    en: 'Height to the constant chord',
    ru: 'Высота до постоянной хорды',
  },
  'cylindrical.parameter.pitchDiameter': { en: 'Pitch diameter', ru: 'Делительный диаметр' },
  'cylindrical.parameter.baseDiameter': { en: 'Base diameter', ru: 'Основной диаметр' },
  'cylindrical.parameter.tipDiameter': { en: 'Tip diameter', ru: 'Диаметр вершин' },
  'cylindrical.parameter.rootDiameter': { en: 'Root diameter', ru: 'Диаметр впадин' },
  'cylindrical.parameter.faceWidth': { en: 'Face width', ru: 'Ширина венца' },
} satisfies Catalogue;
