import type { Catalogue } from '../translate';

export const shellMessages = {
  menu: { en: 'Menu', ru: 'Меню' },
  darkScheme: { en: 'Dark scheme', ru: 'Тёмная тема' },
  home: { en: 'Home', ru: 'Главная' },
  search: { en: 'Search', ru: 'Поиск' },
  switchUser: { en: 'Sign out or switch user', ru: 'Выйти или сменить пользователя' },
  lots: { en: 'Lots', ru: 'Партии' },
  records: { en: 'Records', ru: 'Записи контроля' },
  inbox: { en: 'Inbox', ru: 'Входящие' },
  papers: { en: 'Papers', ru: 'Документы' },
  gauges: { en: 'Gauges', ru: 'Средства измерений' },
  parts: { en: 'Parts', ru: 'Детали' },
  calculator: { en: 'Calculator', ru: 'Калькулятор' },
  tables: { en: 'Plant tables', ru: 'Таблицы предприятия' },
  reports: { en: 'Rejections', ru: 'Отчёт о браке' },
  decisions: { en: 'Decisions', ru: 'Решения' },
  statistics: { en: 'Statistics', ru: 'Статистика' },
  audit: { en: 'Audit trail', ru: 'Журнал изменений' },
  status: { en: 'Server status', ru: 'Состояние сервера' },
  users: { en: 'Users', ru: 'Пользователи' },
  apiKeys: { en: 'API keys', ru: 'Ключи API' },
  settings: { en: 'Settings', ru: 'Настройки' },
  password: { en: 'My password', ru: 'Мой пароль' },

  notFound: { en: 'No such page', ru: 'Такой страницы нет' },
  notFoundAdvice: {
    en: 'Check the address, or choose a page from the menu.',
    ru: 'Проверьте адрес или выберите страницу в меню.',
  },
  brokenLink: { en: 'Not found', ru: 'Не найдено' },
  brokenLinkAdvice: {
    en: 'This link may have been cut short. Copy it again, or search by the number.',
    ru: 'Похоже, ссылка обрезана. Скопируйте её заново или выполните поиск по номеру.',
  },
  goHome: { en: 'Go to the home page', ru: 'На главную' },
  notAllowed: { en: 'Not for your role', ru: 'Недоступно для вашей роли' },
  notAllowedAdvice: {
    en: 'Choose another page from the menu, or ask an administrator for the role.',
    ru: 'Выберите другую страницу в меню или попросите администратора дать вам нужную роль.',
  },
  crashed: { en: 'This page did not open', ru: 'Страница не открылась' },
  crashedAdvice: {
    en: 'The network may be down, or the server was updated. Saved pieces are safe on this device.',
    ru: 'Возможно, нет сети или сервер обновился. Сохранённые детали остаются на этом устройстве.',
  },
  newRelease: {
    en: 'Gearcheck was updated. This tab reloads by itself once nothing would be lost, at the latest after you finish here and leave the page.',
    ru: 'Gearcheck обновлён. Вкладка перезагрузится сама, когда нечего будет терять, — самое позднее после того, как вы закончите и уйдёте с этой страницы.',
  },
  reload: { en: 'Reload', ru: 'Обновить' },
} satisfies Catalogue;
