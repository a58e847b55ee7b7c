import type { Catalogue } from '../translate';

export const apiMessages = {
  'server.fault': {
    en: 'The server failed to handle the request. Its log has the details.',
    ru: 'Сервер не смог выполнить запрос. Подробности — в его журнале.',
  },
  'server.busy': {
    en: 'The server cannot take on this work just now. Try again in {seconds} s.',
    ru: 'Сервер сейчас занят. Повторите через {seconds} с.',
  },
  'server.workerLost': {
    en: 'The work broke off: it took too long or too much memory, or the server needs a restart. Try again; an import stores no row twice.',
    ru: 'Обработка прервалась: не хватило времени или памяти, либо сервер нужно перезапустить. Повторите: при загрузке строки не сохраняются дважды.',
  },
  'server.databaseDown': {
    en: 'The database is not available just now. Try again shortly.',
    ru: 'База данных сейчас недоступна. Повторите чуть позже.',
  },

  'request.noRoute': { en: 'There is no such route.', ru: 'Такого адреса API нет.' },
  'request.malformed': {
    en: 'The request could not be read. A body must be well-formed JSON.',
    ru: 'Не удалось прочитать запрос. Тело должно быть корректным JSON.',
  },
  'request.notAnObject': {
    en: 'The body must be a JSON object, sent as application/json.',
    ru: 'Тело запроса должно быть объектом JSON с типом application/json.',
  },
  'request.fileExpected': {
    en: 'Send the file itself as the body, not JSON.',
    ru: 'Передайте в теле запроса сам файл, а не JSON.',
  },
  'request.tooLarge': {
    en: 'The request is too large: the limit is {megabytes} MB.',
    ru: 'Запрос слишком велик: предел — {megabytes} МБ.',
  },
  'request.unstorable': {
    en: 'The request holds a value that cannot be stored, such as a NUL character or an impossible date.',
    ru: 'В запросе есть значение, которое нельзя сохранить, например символ NUL или невозможная дата.',
  },
  'request.invalid': { en: 'this value is not allowed here.', ru: 'недопустимое значение.' },
  'request.empty': { en: 'must not be empty.', ru: 'не должно быть пустым.' },
  'request.wrongType': {
    en: '{expected, select, string {text in quotes} int {a whole number} number {a number} array {a list} boolean {true or false} other {an object}} is needed.',
    ru: 'требуется {expected, select, string {текст в кавычках} int {целое число} number {число} array {список} boolean {true или false} other {объект}}.',
  },
  'request.tooBig': {
    en: 'at most {max}{origin, select, string { characters} array { items} other {}}.',
    ru: 'не более {max}{origin, select, string { знаков} array { элементов} other {}}.',
  },
  'request.tooSmall': {
    en: 'at least {min}{origin, select, string { characters} array { items} other {}}.',
    ru: 'не менее {min}{origin, select, string { знаков} array { элементов} other {}}.',
  },
  'request.notAChoice': { en: 'must be one of: {options}.', ru: 'допустимы значения: {options}.' },
  'request.wrongFormat': {
    en: 'must be {format, select, guid {a UUID} date {a date such as 2026-03-01} datetime {a time with its offset, such as 2026-03-01T08:30:00+05:00} other {written in another way}}.',
    ru: '{format, select, guid {требуется UUID} date {требуется дата вида 2026-03-01} datetime {требуется время со смещением, например 2026-03-01T08:30:00+05:00} other {неверный формат}}.',
  },
  'request.unknownField': { en: 'there is no field “{name}”.', ru: 'поля «{name}» не существует.' },
  'request.controlCharacter': {
    en: 'must be one line of text, without control characters.',
    ru: 'требуется одна строка текста без управляющих символов.',
  },
  'request.notATimeZone': {
    en: 'this is not a time zone. Use a name such as Asia/Yekaterinburg.',
    ru: 'это не часовой пояс. Укажите имя вида Asia/Yekaterinburg.',
  },
  'baseline.unchosen': {
    en: 'Choose the baseline: a period or lots.',
    ru: 'Выберите базовый период: даты или партии.',
  },
  'baseline.tooShort': {
    en: 'This baseline has {n, plural, one {# piece} other {# pieces}}, and needs at least {least}. Choose a longer one.',
    ru: 'Деталей в базовом периоде: {n}, а нужно не меньше {least}. Выберите период длиннее.',
  },
  'baseline.lotsTooSmall': {
    en: 'These lots are too small for subgroups that follow lots. Take consecutive pieces.',
    ru: 'Эти партии слишком малы для подгрупп внутри партий. Берите детали подряд.',
  },
  'baseline.tooLong': {
    en: 'A baseline takes at most {most} pieces. Choose a shorter one.',
    ru: 'В базовом периоде может быть не больше {most} деталей. Выберите период короче.',
  },
  'baseline.constant': {
    en: 'The readings of this baseline show no spread, so there are no limits to fix. The gauge may be too coarse.',
    ru: 'В базовом периоде нет разброса значений, поэтому границы рассчитать нельзя. Возможно, цена деления слишком велика.',
  },
  'baseline.attribute': {
    en: 'A pass or fail check has no values to fix limits from.',
    ru: 'У проверки «годен или брак» нет значений для расчёта границ.',
  },
  'baseline.emptyLot': {
    en: 'Lot {lot} has no readings for this chart. Check its revision, operation, machine, set-up and dates, or leave it out.',
    ru: 'В партии {lot} нет измерений для этой карты. Проверьте редакцию, операцию, станок, настройку и даты или исключите партию.',
  },
  'baseline.reasonNeeded': {
    en: 'This chart already has fixed limits. Give a reason to replace them.',
    ru: 'У этой карты уже есть закреплённые границы. Чтобы заменить их, укажите причину.',
  },
  'baseline.ended': {
    en: 'These limits have already been replaced or withdrawn.',
    ru: 'Эти границы уже заменены или отменены.',
  },
  'period.reversed': { en: 'The period ends before it starts.', ru: 'Конец периода раньше его начала.' },
  'period.tooLong': {
    en: 'A period covers at most {days} days.',
    ru: 'Период охватывает не более {days} дней.',
  },

  notFound: { en: '{what} was not found.', ru: 'Не найдено: {what}.' },
  'thing.user': { en: 'The user', ru: 'пользователь' },
  'thing.controlLimits': { en: 'The record of control limits', ru: 'запись о контрольных границах' },
  'thing.apiKey': { en: 'The API key', ru: 'ключ API' },
  'thing.part': { en: 'The part', ru: 'деталь' },
  'thing.revision': { en: 'The revision', ru: 'редакция' },
  'thing.releasedRevision': { en: 'The released revision', ru: 'утверждённая редакция' },
  'thing.lot': { en: 'The lot', ru: 'партия' },
  'thing.piece': { en: 'The piece', ru: 'деталь с таким номером' },
  'thing.inspection': { en: 'The inspection', ru: 'запись контроля' },
  'thing.gauge': { en: 'The gauge', ru: 'средство измерений' },

  'access.signIn': { en: 'Sign in first.', ru: 'Сначала войдите в систему.' },
  'access.role': { en: 'This needs one of these roles: {roles}.', ru: 'Нужна одна из ролей: {roles}.' },
  'access.undeclared': { en: 'This route is closed to everyone.', ru: 'Этот адрес API закрыт для всех.' },
  'access.crossSite': {
    en: 'A page of another site may not change anything here.',
    ru: 'Страница другого сайта не может ничего здесь изменять.',
  },
  'access.peopleOnly': { en: 'An API key may not do this.', ru: 'С ключом API это недоступно.' },
  'signIn.wrong': { en: 'The login or the password is wrong.', ru: 'Неверный логин или пароль.' },
  'signIn.wrongCurrent': { en: 'The current password is wrong.', ru: 'Неверный текущий пароль.' },
  'signIn.throttled': {
    en: 'Too many wrong passwords for this login. Try again in {seconds} s.',
    ru: 'Слишком много неверных паролей для этого логина. Повторите через {seconds} с.',
  },
  'setup.done': {
    en: 'The first account already exists. Sign in with it.',
    ru: 'Первая учётная запись уже создана. Войдите с ней.',
  },
  'setup.wrongToken': {
    en: 'Open the set-up link that the server printed in its console.',
    ru: 'Откройте ссылку для настройки, которую сервер вывел в консоль.',
  },

  'user.loginTaken': { en: 'The login “{login}” is taken.', ru: 'Логин «{login}» уже занят.' },
  'user.unknownLogin': {
    en: 'There is no user with the login “{login}”.',
    ru: 'Пользователя с логином «{login}» нет.',
  },
  'user.passwordLength': {
    en: 'A password has from {min} to {max} characters.',
    ru: 'Длина пароля — от {min} до {max} знаков.',
  },
  'user.lastAdmin': {
    en: 'At least one active administrator must remain.',
    ru: 'Должен остаться хотя бы один действующий администратор.',
  },
  'apiKey.needsInspector': {
    en: 'A key records inspections under its account, so that account needs the inspector role.',
    ru: 'Ключ записывает контроль от имени учётной записи, поэтому ей нужна роль контролёра.',
  },

  'part.numberTaken': {
    en: 'There is already a part “{number}”. Add a revision to it, or use another number.',
    ru: 'Деталь «{number}» уже есть. Создайте её новую редакцию или укажите другое обозначение.',
  },
  'revision.frozen': {
    en: 'This revision is released and cannot change. Start a new revision.',
    ru: 'Редакция утверждена и не изменяется. Создайте новую редакцию.',
  },
  'revision.overtaken': {
    en: 'A later revision is already released. Start a new revision.',
    ru: 'Уже утверждена более поздняя редакция. Создайте новую.',
  },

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

  'review.finding': { en: '{name}: {cause}', ru: '{name}: {cause}' },
  'revision.outdated': {
    en: 'This draft has limits that an earlier version worked out wrongly. Edit and save it, then release it. {finding}',
    ru: 'В черновике есть пределы, неверно рассчитанные прежней версией. Откройте и сохраните его, затем утвердите. {finding}',
  },
  'lot.gone': {
    en: 'Lot {number} was scrapped or returned, and takes no more pieces until a QC manager withdraws that decision.',
    ru: 'Партия {number} списана или возвращена и не принимает детали, пока начальник ОТК не отзовёт это решение.',
  },
  'lot.fixedOperation': {
    en: 'This lot has records, and the other operation would judge them by other limits. Open a lot at the right operation, move the pieces to it, and void this one.',
    ru: 'В партии уже есть записи, а на другой операции действуют другие пределы. Откройте партию на нужной операции, перенесите в неё детали и аннулируйте эту.',
  },
  'piece.writtenOffEarlier': {
    en: 'Piece {serial} was {state, select, scrap {scrapped} other {returned}} at the operation “{operation}”, in lot {lot}. Set it aside, or ask a manager to withdraw that decision.',
    ru: 'Деталь {serial} {state, select, scrap {списана в брак} other {возвращена поставщику}} на операции «{operation}», в партии {lot}. Отложите её или попросите начальника ОТК отозвать это решение.',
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
  'defect.hasNoReadings': {
    en: 'A defect has no readings. A correction without any takes it back.',
    ru: 'У дефекта нет результатов измерений. Исправление без них снимает его.',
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

  'gauge.numberTaken': {
    en: 'There is already a gauge “{number}”.',
    ru: 'Средство измерений «{number}» уже есть.',
  },
  'gauge.unknown': { en: 'The gauge is not in the register.', ru: 'Средства измерений нет в реестре.' },
  'gauge.retired': { en: 'Gauge {number} is retired.', ru: 'Средство измерений {number} списано.' },
  'gauge.overdue': {
    en: 'Gauge {number} was due for calibration on {due}. Use another.',
    ru: 'Срок поверки средства измерений {number} истёк {due}. Возьмите другое.',
  },
  'gauge.notCalibrated': {
    en: 'Gauge {number} had no calibration on {day}. Use another.',
    ru: 'На {day} у средства измерений {number} не было поверки. Возьмите другое.',
  },
  'calibration.reversed': {
    en: 'The calibration ends before it starts.',
    ru: 'Срок поверки истекает раньше её даты.',
  },
  'calibration.inFuture': {
    en: 'The day of calibration is in the future.',
    ru: 'Дата поверки — в будущем.',
  },
  'calibration.isVoid': { en: 'This calibration is already void.', ru: 'Эта поверка уже аннулирована.' },
  'calibration.onlyOne': {
    en: 'A gauge keeps at least one calibration. Add the right one first.',
    ru: 'У средства измерений должна остаться хотя бы одна поверка. Сначала добавьте верную.',
  },
  'thing.calibration': { en: 'The calibration', ru: 'поверка' },
  'gauge.notPositive': {
    en: 'Resolution and uncertainty must be above zero.',
    ru: 'Цена деления и погрешность должны быть больше нуля.',
  },
  'gauge.rangeReversed': {
    en: 'The range must end above its start.',
    ru: 'Верхняя граница диапазона должна быть больше нижней.',
  },
} satisfies Catalogue;
