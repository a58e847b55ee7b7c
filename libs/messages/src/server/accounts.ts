import type { Catalogue } from '../translate';

export const accountRefusalMessages = {
  'thing.user': { en: 'The user', ru: 'пользователь' },
  'thing.apiKey': { en: 'The API key', ru: 'ключ API' },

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
} satisfies Catalogue;
