import type { Catalogue } from '../translate';

export const adminMessages = {
  users: { en: 'Users', ru: 'Пользователи' },
  searchUsers: { en: 'Name or login', ru: 'Фамилия или логин' },
  addUser: { en: 'Add a user', ru: 'Добавить пользователя' },
  fullName: { en: 'Name', ru: 'Фамилия, имя' },
  fullNameUse: { en: 'As it is printed on protocols', ru: 'Так, как печатать в протоколах' },
  login: { en: 'Login', ru: 'Логин' },
  password: { en: 'Password', ru: 'Пароль' },
  resetPassword: { en: 'New password, if it is to change', ru: 'Новый пароль, если его нужно сменить' },
  roles: { en: 'Roles', ru: 'Роли' },
  chooseRole: { en: 'Tick at least one role.', ru: 'Отметьте хотя бы одну роль.' },
  inspectorDoes: { en: 'opens lots and measures', ru: 'открывает партии и измеряет' },
  engineerDoes: { en: 'defines and releases parts', ru: 'создаёт и утверждает детали' },
  managerDoes: { en: 'decides and reports', ru: 'принимает решения, ведёт отчёты' },
  adminDoes: { en: 'keeps users and settings', ru: 'ведёт пользователей и настройки' },
  disableUser: {
    en: 'Disabled: cannot sign in, and the records stay',
    ru: 'Отключён: войти нельзя, записи остаются',
  },
  disabled: { en: 'Disabled', ru: 'Отключён' },

  apiKeys: { en: 'API keys', ru: 'Ключи API' },
  apiKeysUse: {
    en: 'For measuring machines that send their own readings',
    ru: 'Для измерительных машин, которые сами передают результаты',
  },
  noKeys: {
    en: 'No keys yet. Issue one for each machine, so that each can be revoked alone.',
    ru: 'Ключей пока нет. Выдайте каждой машине свой, чтобы отзывать их по отдельности.',
  },
  issueKey: { en: 'Issue a key', ru: 'Выдать ключ' },
  machine: { en: 'Machine', ru: 'Измерительная машина' },
  recordsAs: { en: 'Records as', ru: 'Записывает от имени' },
  recordsAsAdvice: {
    en: "An inspector's account; best, one made for the machine",
    ru: 'Учётная запись контролёра; лучше завести машине отдельную',
  },
  issuedAt: { en: 'Issued', ru: 'Выдан' },
  shownOnce: {
    en: 'The key for {name} is shown only now. Send it as “Authorization: Bearer …”.',
    ru: 'Ключ для «{name}» показывается только сейчас. Передавайте его как «Authorization: Bearer …».',
  },
  revoke: { en: 'Revoke', ru: 'Отозвать' },
  revokeAdvice: {
    en: 'The machine is refused from now on. What it recorded stays.',
    ru: 'Машина сразу потеряет доступ. Её записи останутся.',
  },
  revokedAt: { en: 'Revoked {at}', ru: 'Отозван {at}' },

  settings: { en: 'Settings', ru: 'Настройки' },
  plantNameUse: { en: 'Printed on every document', ru: 'Печатается на всех документах' },
  idleLock: { en: 'Lock an idle screen after, minutes', ru: 'Блокировать экран после простоя, минут' },
  idleLockAdvice: { en: '0 never locks', ru: '0 — не блокировать' },
  settingsSaved: {
    en: 'Saved. Other devices take the settings at their next sign-in.',
    ru: 'Сохранено. Другие устройства получат настройки при следующем входе.',
  },
} satisfies Catalogue;
