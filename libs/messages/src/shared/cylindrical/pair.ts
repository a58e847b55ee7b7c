import type { Catalogue } from '../../translate';

export const cylindricalPairMessages = {
  'cylindrical.mate.needsShift': {
    en: 'Give the mate’s shift (“mate.x”, 0 if it has none) or the centre distance (“mate.aw”).',
    ru: 'Укажите смещение парного колеса («mate.x»; 0, если его нет) или межосевое расстояние («mate.aw»).',
  },
  'cylindrical.mate.twoRings': {
    en: 'Two internal gears cannot mesh. Check “{field}”.',
    ru: 'Два колеса с внутренними зубьями не зацепляются. Проверьте «{field}».',
  },
  'cylindrical.mate.ringTooSmall': {
    en: 'An internal gear needs more teeth than its pinion. Check “{field}”.',
    ru: 'У колеса с внутренними зубьями их должно быть больше, чем у шестерни. Проверьте «{field}».',
  },
  'cylindrical.mate.noMesh': {
    en: 'These gears cannot mesh. Check “{field}” and the teeth: without shifts the centre distance is {a, number} mm.',
    ru: 'Эти колёса не зацепляются. Проверьте «{field}» и числа зубьев: без смещений межосевое расстояние равно {a, number} мм.',
  },
  'cylindrical.mate.disagrees': {
    en: 'The centre distance {aw, number} mm (“mate.aw”) needs a shift that differs from “mate.x” by {gap, number}. Correct one, or leave it out.',
    ru: 'Межосевому расстоянию {aw, number} мм («mate.aw») отвечает смещение, отличное от «mate.x» на {gap, number}. Исправьте или уберите одно из них.',
  },
  'cylindrical.mate.axesOrder': {
    en: 'The centre distance’s upper deviation (“mate.awUpper”) must be above the lower (“mate.awLower”).',
    ru: 'Верхнее отклонение межосевого расстояния («mate.awUpper») должно быть больше нижнего («mate.awLower»).',
  },
  'cylindrical.mate.fault': { en: 'The mate, “{field}”: {fault}', ru: 'Парное колесо, «{field}»: {fault}' },

  'cylindrical.pair.contactBreaks': {
    en: 'The contact ratio on the involutes is {ratio, number}: one pair of teeth parts before the next meets.',
    ru: 'Коэффициент перекрытия по эвольвентам {ratio, number}: пара зубьев выходит из зацепления раньше, чем входит следующая.',
  },
  'cylindrical.pair.lowContact': {
    en: 'The transverse contact ratio on the involutes is {ratio, number}; at least {advised, number} is usual.',
    ru: 'Коэффициент торцового перекрытия по эвольвентам {ratio, number}; обычно он не меньше {advised, number}.',
  },
  'cylindrical.pair.interference': {
    en: 'Interference: {root, select, gear {the mate’s tip runs past the start of this gear’s} other {this gear’s tip runs past the start of the mate’s}} involute, Ø{start, number} mm. Check the tip diameters and shifts.',
    ru: 'Интерференция: {root, select, gear {вершина зуба парного колеса заходит за начало эвольвенты этого} other {вершина зуба этого колеса заходит за начало эвольвенты парного}}, Ø{start, number} мм. Проверьте диаметры вершин и смещения.',
  },
  'cylindrical.pair.clearance': {
    en: 'The radial clearance at {root, select, gear {this gear’s} other {the mate’s}} root is {gap, number} mm. Check the tip diameters.',
    ru: 'Радиальный зазор во впадине {root, select, gear {этого} other {парного}} колеса {gap, number} мм. Проверьте диаметры вершин.',
  },
  'cylindrical.pair.tipsCollide': {
    en: 'The tips of the pinion and the internal gear collide as they leave the mesh: their numbers of teeth are too close.',
    ru: 'Вершины зубьев шестерни и колеса сталкиваются на выходе из зацепления: разность чисел зубьев слишком мала.',
  },
  'cylindrical.pair.jams': {
    en: 'At the limits of thickness and centre distance the backlash is {least, number} mm: the pair would jam.',
    ru: 'При предельных толщинах и межосевом расстоянии боковой зазор равен {least, number} мм: передачу заклинит.',
  },
  'cylindrical.pair.belowGuaranteed': {
    en: 'The limits of thickness and centre distance leave a backlash of {least, number} mm, less than the guaranteed {guaranteed, number} mm.',
    ru: 'Допуски толщин и межосевого расстояния оставляют зазор {least, number} мм — меньше гарантированного {guaranteed, number} мм.',
  },
  'cylindrical.pair.derivedBacklash': {
    en: 'Computed from both gears’ thickness limits and the centre distance. Runout, helix error and heat are not included, so a pair of good gears may fall outside.',
    ru: 'Расчёт по допускам толщин обоих колёс и межосевому расстоянию. Биение, погрешность направления зуба и нагрев не учтены, поэтому пара годных колёс может выйти за эти пределы.',
  },
  'cylindrical.pair.backlashOnDrawing': {
    en: 'The backlash on the assembly drawing',
    ru: 'Боковой зазор по сборочному чертежу',
  },
  'cylindrical.pair.remainingBacklash': {
    en: 'With a coarser class of centre distance, the designation ends in the backlash that remains, as in 7-Ca/V-128',
    ru: 'При более грубом классе межосевого расстояния в обозначении указывают уменьшенный зазор, например 7-Ca/V-128',
  },

  'cylindrical.pair.parameter.module': { en: 'Module', ru: 'Модуль' },
  'cylindrical.pair.parameter.teeth': { en: 'Numbers of teeth', ru: 'Числа зубьев' },
  'cylindrical.pair.parameter.helixAngle': { en: 'Helix angle', ru: 'Угол наклона' },
  'cylindrical.pair.parameter.shift': { en: 'Shift coefficient', ru: 'Коэффициент смещения' },
  'cylindrical.pair.parameter.mateShift': {
    en: 'Mate’s shift coefficient',
    ru: 'Коэффициент смещения парного колеса',
  },
  'cylindrical.pair.parameter.centreDistance': { en: 'Centre distance', ru: 'Межосевое расстояние' },
  'cylindrical.pair.parameter.workingAngle': { en: 'Working pressure angle', ru: 'Угол зацепления' },
  'cylindrical.pair.parameter.transverseRatio': {
    en: 'Transverse contact ratio',
    ru: 'Коэффициент торцового перекрытия',
  },
  'cylindrical.pair.parameter.overlapRatio': { en: 'Overlap ratio', ru: 'Коэффициент осевого перекрытия' },
  'cylindrical.pair.parameter.accuracy': { en: 'Accuracy', ru: 'Степень точности' },
  'cylindrical.pair.parameter.mateTip': { en: 'Mate’s tip diameter', ru: 'Диаметр вершин парного колеса' },
  'cylindrical.pair.parameter.mateWidth': { en: 'Mate’s face width', ru: 'Ширина венца парного колеса' },
  'cylindrical.pair.parameter.mateThickness': {
    en: 'Mate’s thickness deviations, as this gear’s',
    ru: 'Отклонения толщины зуба парного колеса, как у этого',
  },
  'cylindrical.pair.parameter.axesDeviation': {
    en: 'Centre distance deviation, for the backlash',
    ru: 'Отклонение межосевого расстояния в расчёте зазора',
  },
} satisfies Catalogue;
