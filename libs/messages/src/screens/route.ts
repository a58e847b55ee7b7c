import type { Catalogue } from '../translate';

export const routeMessages = {
  route: { en: 'Route', ru: 'Маршрут' },
  chooseOperation: { en: 'Choose an operation', ru: 'Выберите операцию' },
  wholePlan: { en: 'None: the whole plan', ru: 'Без операции: вся карта контроля' },
  drawingLimits: { en: 'All with the final limits', ru: 'Все с окончательными пределами' },
  passOn: { en: 'Pass on to “{operation}”', ru: 'Передать на операцию «{operation}»' },
  passes: {
    en: '{count, plural, one {# piece goes} other {# pieces go}} on, keeping any serial numbers. Name the machine and operator of the next operation.',
    ru: 'Будет передано {count} шт. с прежними номерами. Укажите станок и оператора следующей операции.',
  },
  whenFinished: {
    en: 'The lot can go on to “{operation}” once nothing awaits inspection, rework or a manager.',
    ru: 'Партию можно передать на операцию «{operation}», когда не останется деталей, ждущих контроля, доработки или решения.',
  },
  quantity: { en: 'Quantity', ru: 'Количество' },
  shippable: { en: 'Good', ru: 'Годных' },
  outcome: { en: 'Outcome', ru: 'Итог' },
  measured: { en: 'Measured', ru: 'Измерено' },
  differs: {
    en: '“{before}” now has {good, plural, one {# good piece} other {# good pieces}}, but the quantity at “{after}” is {quantity}. Check which pieces went on.',
    ru: 'На операции «{before}» сейчас годных: {good}, а количество на операции «{after}» — {quantity}. Проверьте, какие детали были переданы.',
  },
  strays: {
    en: 'Written off at an earlier operation, and must not ship: No. {serials}',
    ru: 'Списаны на одной из предыдущих операций, отгружать нельзя: № {serials}',
  },
  writtenOff: {
    en: 'This piece was scrapped or returned at an earlier operation. Set it aside.',
    ru: 'Эта деталь списана или возвращена на одной из предыдущих операций. Отложите её.',
  },
} satisfies Catalogue;
