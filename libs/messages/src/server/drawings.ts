import type { Catalogue } from '../translate';

export const drawingFileMessages = {
  'thing.drawing': { en: 'The drawing', ru: 'чертёж' },
  'thing.drawingSheet': { en: 'The picture of this sheet', ru: 'изображение этого листа' },
  'drawingFile.empty': { en: 'The file is empty.', ru: 'Файл пуст.' },
  'drawingFile.otherFormat': {
    en: 'This is not a PDF, PNG or JPEG file. Export the drawing to one of these.',
    ru: 'Это не PDF, PNG и не JPEG. Сохраните чертёж в одном из этих форматов.',
  },
  'drawingFile.pictureExpected': {
    en: 'The picture of a sheet is a PNG or JPEG file.',
    ru: 'Изображение листа должно быть файлом PNG или JPEG.',
  },
  'drawingFile.damaged': {
    en: 'The file is damaged or cut short. Save or copy the drawing again.',
    ru: 'Файл повреждён или обрезан. Сохраните или скопируйте чертёж заново.',
  },
  'drawingFile.encrypted': {
    en: 'The PDF is locked with a password. Save a copy without one.',
    ru: 'PDF защищён паролем. Сохраните копию без пароля.',
  },
  'drawingFile.jpeg2000': {
    en: 'The PDF holds a JPEG 2000 picture, which cannot be shown. Save the sheet as PNG or JPEG.',
    ru: 'В PDF есть изображение JPEG 2000, которое нельзя показать. Сохраните лист как PNG или JPEG.',
  },
  'drawingFile.tooManySheets': {
    en: 'Sheets in this PDF: {pages}. A drawing may have up to {max}.',
    ru: 'Листов в этом PDF: {pages}. В чертеже их может быть не больше {max}.',
  },
  'drawingFile.tooManyPixels': {
    en: 'The picture is {width} × {height} pixels, over the limit of {max} million. Save it at a lower resolution.',
    ru: 'Размер изображения в точках — {width} × {height}, а допускается {max} млн точек. Сохраните его с меньшим разрешением.',
  },
  'drawingFile.unknown': {
    en: 'There is no such drawing. Attach it again.',
    ru: 'Такого чертежа нет. Приложите его заново.',
  },
  'balloon.noDrawing': {
    en: 'Balloons need a drawing. Attach one, or remove them.',
    ru: 'Для выносок нужен чертёж. Приложите его или уберите выноски.',
  },
  'balloon.unknownKey': {
    en: 'There is a balloon for “{key}”, but the revision has no such characteristic.',
    ru: 'Выноска поставлена для «{key}», но такого параметра в редакции нет.',
  },
  'balloon.repeated': {
    en: '“{key}” has two balloons. Keep one.',
    ru: 'У «{key}» две выноски. Оставьте одну.',
  },
  'balloon.noSuchSheet': {
    en: 'The balloon of “{key}” is on sheet {page}, but the drawing ends at sheet {pages}.',
    ru: 'Выноска «{key}» стоит на листе {page}, а последний лист чертежа — {pages}.',
  },
} satisfies Catalogue;
