import type { Catalogue } from '../translate';

export const pieceRefusalMessages = {
  'thing.piece': { en: 'The piece', ru: 'деталь с таким номером' },
  'thing.inspection': { en: 'The inspection', ru: 'запись контроля' },

  'piece.writtenOffEarlier': {
    en: 'Piece {serial} was {state, select, scrap {scrapped} other {returned}} at the operation “{operation}”, in lot {lot}. Set it aside, or ask a manager to withdraw that decision.',
    ru: 'Деталь {serial} {state, select, scrap {списана в брак} other {возвращена поставщику}} на операции «{operation}», в партии {lot}. Отложите её или попросите начальника ОТК отозвать это решение.',
  },
  'piece.isVoid': { en: 'Piece “{serial}” is void.', ru: 'Деталь «{serial}» аннулирована.' },
  'piece.moved': {
    en: 'Piece “{serial}” has already been moved to lot {lot}.',
    ru: 'Деталь «{serial}» уже перенесена в партию {lot}.',
  },
  'piece.sameLot': {
    en: 'Piece “{serial}” is already in this lot.',
    ru: 'Деталь «{serial}» уже в этой партии.',
  },
  'piece.ambiguous': {
    en: '“{serial}” could be any of these pieces: {known}. Spell it exactly as the lot has it.',
    ru: '«{serial}» подходит к нескольким деталям: {known}. Введите номер точно так, как он записан в партии.',
  },
  'piece.otherLayout': {
    en: '“{serial}” is piece “{meant}” typed under the other keyboard layout. Use that number, or send it as a new piece.',
    ru: '«{serial}» — это номер «{meant}», набранный в другой раскладке. Укажите этот номер или отправьте деталь как новую.',
  },
  'piece.exists': {
    en: 'The lot already has a piece “{serial}”.',
    ru: 'В партии уже есть деталь «{serial}».',
  },
  'piece.gone': {
    en: 'Piece “{serial}” takes no more inspections: {state}.',
    ru: 'Деталь «{serial}» больше не предъявляется: {state}.',
  },
  'piece.movedOn': {
    en: 'Piece “{serial}” has since been decided on or inspected again, so the earlier record cannot be continued.',
    ru: 'По детали «{serial}» уже принято решение или проведён новый контроль, поэтому прежнюю запись продолжить нельзя.',
  },

  'defect.hasNoReadings': {
    en: 'A defect has no readings. A correction without any takes it back.',
    ru: 'У дефекта нет результатов измерений. Исправление без них снимает его.',
  },

  'assembly.isNone': {
    en: 'This part is not an assembly, so it has no members to name.',
    ru: 'Эта деталь не является сборкой, указать её состав нельзя.',
  },
  'assembly.noSuchMember': {
    en: 'This assembly has no member “{member}”. It is made of: {known}.',
    ru: 'В этой сборке нет детали «{member}». Её состав: {known}.',
  },
  'assembly.notACandidate': {
    en: 'The chosen piece is not one that the serial number {serial} can mean here.',
    ru: 'Выбранная деталь не подходит под номер {serial} в этой сборке.',
  },

  'inspection.idTaken': {
    en: 'Another inspection is already recorded under this id.',
    ru: 'Под этим идентификатором уже записан другой контроль.',
  },
  'inspection.needsReason': { en: 'Give the reason for the correction.', ru: 'Укажите причину исправления.' },
  'inspection.correctsAndContinues': {
    en: 'A record either corrects an earlier one or continues it, not both.',
    ru: 'Запись либо исправляет прежнюю, либо продолжает её.',
  },
  'inspection.superseded': {
    en: 'That record has already been replaced. Correct the one that now stands.',
    ru: 'Эта запись уже заменена. Исправьте действующую.',
  },
  'inspection.unknownEarlier': {
    en: 'The earlier record is not in this lot.',
    ru: 'Прежней записи в этой партии нет.',
  },
  'inspection.otherPiece': {
    en: 'The earlier record belongs to piece “{serial}”.',
    ru: 'Прежняя запись относится к детали «{serial}».',
  },
  'inspection.inFuture': {
    en: 'The time of measurement is in the future. Check the device’s clock.',
    ru: 'Время измерения — в будущем. Проверьте часы устройства.',
  },
  'inspection.seriesAndReading': {
    en: 'Give either the reading or the series that it is computed from.',
    ru: 'Укажите либо результат, либо ряд, по которому он вычисляется.',
  },
  'inspection.otherSetup': {
    en: 'It was begun with another set-up. Finish it with that one, or correct the record.',
    ru: 'Измерение начато с другой настройкой. Завершите его с ней же или исправьте запись.',
  },
} satisfies Catalogue;
