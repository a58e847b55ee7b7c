import type { Catalogue } from '../translate';

export const decisionsMessages = {
  'thing.cause': { en: 'The cause', ru: 'причина' },
  'thing.nonconformance': { en: 'The nonconformance', ru: 'несоответствие' },
  'thing.attachment': { en: 'The photograph', ru: 'фотография' },
  'attachment.notAPhoto': {
    en: 'A photograph must be a JPEG, PNG or WebP file.',
    ru: 'Фотография должна быть файлом JPEG, PNG или WebP.',
  },
  'attachment.tooMany': {
    en: 'An inspection takes at most {max} photographs.',
    ru: 'К записи можно приложить не более {max} фотографий.',
  },
  'attachment.idTaken': {
    en: 'Another photograph already has this id.',
    ru: 'Этот идентификатор уже занят другой фотографией.',
  },
  'cause.nameTaken': {
    en: 'The cause “{name}” is already on the list.',
    ru: 'Причина «{name}» уже есть в списке.',
  },
  'decision.nothing': {
    en: 'Choose at least one nonconformance.',
    ru: 'Выберите хотя бы одно несоответствие.',
  },
  'decision.needsPermit': {
    en: 'A concession needs the number of its permit.',
    ru: 'Укажите номер разрешения на отклонение.',
  },
  'decision.onlyWriteOff': {
    en: 'A piece that is incomplete or in rework can only be scrapped or returned.',
    ru: 'Деталь с незавершённым контролем или на доработке можно только списать или вернуть.',
  },
  'decision.unknownCause': {
    en: 'Choose a cause that is on the list and in use.',
    ru: 'Выберите действующую причину из списка.',
  },
  'decision.notWaiting': {
    en: 'This piece is neither incomplete nor in rework. Nothing was decided.',
    ru: 'Эта деталь не на доработке и не ждёт завершения контроля. Решение не записано.',
  },
  'decision.notOpen': {
    en: 'Nonconformance {number} {status, select, decided {already has a decision} other {has been withdrawn}}. Nothing was decided.',
    ru: 'Несоответствие {number} {status, select, decided {уже закрыто решением} other {снято}}. Решение не записано.',
  },
  'lot.notAddedUp': {
    en: 'The lot’s quantities do not add up yet: {open}.',
    ru: 'Партию пока нельзя закрыть: {open}.',
  },
  'lot.unsettled.pending': { en: '{count} not inspected', ru: 'не проверено {count}' },
  'lot.unsettled.incomplete': { en: '{count} incomplete', ru: 'не завершено {count}' },
  'lot.unsettled.rejected': { en: '{count} awaiting a decision', ru: 'ждут решения {count}' },
  'lot.unsettled.rework': { en: '{count} in rework', ru: 'на доработке {count}' },
  'lot.unsettled.sample': {
    en: 'the lot itself awaits a decision',
    ru: 'сама партия ждёт решения',
  },
  'lot.needsPieceNumber': {
    en: 'This lot is checked at intervals. Give the piece’s number in the order of making.',
    ru: 'В этой партии контроль периодический. Укажите номер детали по порядку изготовления.',
  },
  'lot.belowPieces': {
    en: 'The lot already has {pieces, plural, one {# piece} other {# pieces}}, so its quantity cannot be less.',
    ru: 'В партии уже записано деталей: {pieces}. Количество не может быть меньше.',
  },
  'decision.changed': {
    en: 'The failures of nonconformance {number} have changed since you opened it. Look at it again. Nothing was decided.',
    ru: 'Отклонения по несоответствию {number} изменились с тех пор, как вы его открыли. Посмотрите его снова. Решение не записано.',
  },
  'decision.none': {
    en: 'Nonconformance {number} has no decision to withdraw.',
    ru: 'По несоответствию {number} нет решения, которое можно отозвать.',
  },
  'decision.notLast': {
    en: 'A later decision rests on that of nonconformance {number}. Withdraw the later one first.',
    ru: 'После несоответствия {number} принято ещё одно решение. Сначала отзовите его.',
  },
  'thing.import': { en: 'The import', ru: 'загрузка' },
  'import.isVoid': { en: 'This import is already void.', ru: 'Эта загрузка уже аннулирована.' },
  'thing.clearedFailure': { en: 'The cleared failure', ru: 'снятый брак' },
  'late.needsNote': { en: 'Say why the record is dismissed.', ru: 'Укажите, почему запись отклонена.' },
  'late.resolved': {
    en: 'This record has already been dealt with.',
    ru: 'По этой записи уже принято решение.',
  },
} satisfies Catalogue;
