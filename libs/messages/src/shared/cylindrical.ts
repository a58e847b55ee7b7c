import type { Catalogue } from '../translate';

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
} satisfies Catalogue;
