import type { Catalogue } from '../translate';

export const lotRefusalMessages = {
  'thing.lot': { en: 'The lot', ru: 'партия' },

  'lot.draftRevision': {
    en: 'This revision is a draft. An engineer must release it first.',
    ru: 'Эта редакция — черновик. Сначала инженер должен её утвердить.',
  },
  'lot.supersededRevision': {
    en: 'This revision is superseded. Open the lot on the current one.',
    ru: 'Эта редакция заменена. Откройте партию по действующей.',
  },
  'lot.numberTaken': {
    en: 'This revision already has a lot “{number}”.',
    ru: 'У этой редакции уже есть партия «{number}».',
  },
  'lot.acceptsAll': {
    en: 'The acceptance number must be below the sample size.',
    ru: 'Приёмочное число должно быть меньше объёма выборки.',
  },
  'lot.full': {
    en: 'Lot {number} already has {quantity, plural, one {its only piece} other {all of its # pieces}}.',
    ru: 'В партии {number} уже учтены все детали: {quantity} шт.',
  },
  'lot.closedRecordHeld': {
    en: 'Lot {number} is closed. The record has been passed to the QC manager.',
    ru: 'Партия {number} закрыта. Запись передана начальнику ОТК.',
  },
  'lot.gone': {
    en: 'Lot {number} was scrapped or returned, and takes no more pieces until a QC manager withdraws that decision.',
    ru: 'Партия {number} списана или возвращена и не принимает детали, пока начальник ОТК не отзовёт это решение.',
  },
  'lot.fixedOperation': {
    en: 'This lot has records, and the other operation would judge them by other limits. Open a lot at the right operation, move the pieces to it, and void this one.',
    ru: 'В партии уже есть записи, а на другой операции действуют другие пределы. Откройте партию на нужной операции, перенесите в неё детали и аннулируйте эту.',
  },
  'lot.passedOn': {
    en: 'Lot {number} has already passed its pieces on to the next operation, as lot {next}. If that was a mistake, void that lot first.',
    ru: 'Партия {number} уже передана на следующую операцию как партия {next}. Если это ошибка, сначала аннулируйте ту партию.',
  },
  'lot.noNextOperation': {
    en: 'Lot {number} has no next operation.',
    ru: 'У партии {number} нет следующей операции.',
  },
  'lot.notFinished': {
    en: 'Lot {number} is not finished: some pieces still await inspection, rework or a manager.',
    ru: 'Партия {number} не завершена: есть детали, которые ждут контроля, доработки или решения.',
  },
  'lot.nothingToPass': {
    en: 'Lot {number} has no good pieces to pass on.',
    ru: 'В партии {number} нет годных деталей для передачи.',
  },
  'lot.onRoute': {
    en: 'This lot came from the operation before, so its operation cannot change.',
    ru: 'Эта партия передана с предыдущей операции, поэтому её операцию изменить нельзя.',
  },
  'lot.holdsWrittenOff': {
    en: 'Piece {serial} has been written off at an earlier operation. Void it here and lower the quantity, or report its defect here and write it off.',
    ru: 'Деталь {serial} списана на одной из предыдущих операций. Аннулируйте её здесь и уменьшите количество либо сообщите здесь о дефекте и спишите её.',
  },
  'lot.fixedRevision': {
    en: 'A lot cannot change its part or revision. Open the right lot, move the pieces to it, and void this one.',
    ru: 'Деталь и редакцию партии изменить нельзя. Откройте нужную партию, перенесите в неё детали и аннулируйте эту.',
  },
  'lot.retiredPart': {
    en: 'Part {number} is retired and takes no new lots.',
    ru: 'Деталь {number} снята с производства: новые партии не открываются.',
  },
} satisfies Catalogue;
