import type { Catalogue } from '../translate';

export const queueMessages = {
  title: { en: 'Pieces on this device', ru: 'Детали на этом устройстве' },
  advice: {
    en: "They wait here, and go to the server under their authors' names as soon as it answers.",
    ru: 'Они ждут здесь и будут отправлены на сервер от имени тех, кто их ввёл, как только он ответит.',
  },
  evictable: {
    en: 'This browser may delete waiting pieces if the device runs short of space. Keep this tab open until they are sent.',
    ru: 'Браузер может удалить неотправленные детали, если на устройстве кончится место. Не закрывайте вкладку, пока они не отправлены.',
  },
  inTabOnly: {
    en: 'This device cannot store waiting pieces. Do not close or reload this tab until they are sent, or they are lost.',
    ru: 'Устройство не может сохранить неотправленные детали. Не закрывайте и не обновляйте вкладку до их отправки, иначе они пропадут.',
  },
  allSent: { en: 'Everything has been sent.', ru: 'Всё отправлено.' },
  unsentCount: { en: 'Not sent: {count}', ru: 'Не отправлено: {count}' },
  refusedCount: { en: 'Refused: {count}', ru: 'Не записано: {count}' },
  piece: { en: 'Lot {lot}, piece {piece}', ru: 'Партия {lot}, деталь {piece}' },
  unnumbered: { en: 'Lot {lot}, not numbered yet', ru: 'Партия {lot}, номер ещё не присвоен' },
  authorMustSignIn: {
    en: 'It is sent once {name} signs in on this device.',
    ru: 'Будет отправлена, когда {name} войдёт на этом устройстве.',
  },
  refusedAdvice: {
    en: 'A refused piece is in no lot. It stays here until it is mended, sent again or discarded.',
    ru: 'Незаписанная деталь не учтена в партии. Она останется здесь, пока её не исправят, не отправят снова или не удалят.',
  },
  heldUp: {
    en: 'These wait for the refused readings of the same piece, and will follow them.',
    ru: 'Эти измерения ждут отклонённую запись той же детали и будут отправлены после неё.',
  },
  mend: { en: 'Mend', ru: 'Исправить' },
  mendTitle: { en: 'Mend a refused piece', ru: 'Исправление незаписанной детали' },
  lot: { en: 'Lot', ru: 'Партия' },
  nextFree: { en: 'the next free one', ru: 'следующий свободный' },
  samePiece: { en: 'It is the same piece', ru: 'Это та же деталь' },
  lotHasIt: {
    en: 'The lot already has piece {serial} ({state}). If this is another, give it another number.',
    ru: 'В партии уже есть деталь {serial} ({state}). Если это другая, дайте ей другой номер.',
  },
  authorsReadings: {
    en: 'Only {name} may change these readings.',
    ru: 'Изменить эти измерения может только {name}.',
  },
  sendAgain: { en: 'Send again', ru: 'Отправить снова' },
  needsNetwork: { en: 'This needs the network', ru: 'Для этого нужна сеть' },
  needsNetworkAdvice: {
    en: 'Go on typing readings. Reload the page once the network is back.',
    ru: 'Продолжайте вводить измерения. Когда сеть появится, обновите страницу.',
  },
  understood: { en: 'Understood', ru: 'Понятно' },
  discard: { en: 'Discard', ru: 'Удалить' },
  reallyDiscard: { en: 'Discard these readings for good', ru: 'Удалить эти измерения безвозвратно' },
} satisfies Catalogue;
