import type { Catalogue } from '../translate';

export const firstStepsMessages = {
  start: { en: 'Where to start', ru: 'С чего начать' },
  engineerStep: { en: 'Define a part', ru: 'Заведите деталь' },
  engineerAdvice: {
    en: 'Type what the drawing says, such as 50×2×9H/9g. Check the limits and release the part.',
    ru: 'Введите обозначение с чертежа, например 50×2×9H/9g. Проверьте пределы и утвердите деталь.',
  },
  engineerGo: { en: 'Go to parts', ru: 'К деталям' },
  inspectorStep: { en: 'Inspect a lot', ru: 'Проверьте партию' },
  inspectorAdvice: {
    en: 'Open a lot of a released part, type the readings and get the verdict at once.',
    ru: 'Откройте партию утверждённой детали, введите измерения и сразу получите заключение.',
  },
  inspectorGo: { en: 'Go to lots', ru: 'К партиям' },
  managerStep: { en: 'See what was rejected', ru: 'Разберите брак' },
  managerAdvice: {
    en: 'See what is rejected, where and why, decide on it and print the papers.',
    ru: 'Посмотрите, что, где и почему бракуется, примите решения и распечатайте документы.',
  },
  managerGo: { en: 'Go to the report', ru: 'К отчёту' },
  adminStep: { en: 'Add your colleagues', ru: 'Добавьте коллег' },
  adminAdvice: {
    en: 'Give each person an account and roles, so that every record has its author.',
    ru: 'Заведите каждому учётную запись и роли, чтобы у каждой записи был автор.',
  },
  adminGo: { en: 'Go to users', ru: 'К пользователям' },
} satisfies Catalogue;
