import type { Catalogue } from '../translate';

export const outcomeMessages = {
  ofLot: { en: 'Lot:', ru: 'Партия:' },
  soFar: { en: 'accepted so far: {counts}', ru: 'пока принято: {counts}' },
  due: { en: 'Next to check: piece {number}', ru: 'Следующая на контроль: деталь № {number}' },
  doubted: {
    en: 'In doubt ({count}): {numbers}.',
    ru: 'Под сомнением ({count} шт.): № {numbers}.',
  },
  inspectDoubted: {
    en: 'Set them aside. Each needs inspection or a manager’s decision.',
    ru: 'Отложите их: нужен контроль каждой или решение начальника ОТК.',
  },
  decided: { en: 'Decision: {decision}.', ru: 'Решение: {decision}.' },
  unplaced: {
    en: 'Pieces without a number from 1 to {quantity}: {count}. They speak for no other piece, and a failure of one puts all in doubt. Renumber them in the order of making.',
    ru: 'Деталей без номера от 1 до {quantity}: {count}. По ним не принимаются другие, а их брак ставит под сомнение все. Измените их номера по порядку изготовления.',
  },
  waiting: { en: 'The lot awaits a decision', ru: 'Партия ждёт решения' },
  piecesWait: { en: 'Awaiting decision: {count}', ru: 'Ждут решения: {count}' },
} satisfies Catalogue;
