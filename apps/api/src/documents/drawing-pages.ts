import type { Revision } from '@gearcheck/contracts';
import { balloonNumbers } from '@gearcheck/tolerance';
import type { Content } from 'pdfmake/interfaces';
import type { Picture } from '../drawings/picture';
import type { Paper } from './paper';

/** In the order of the drawing. A sheet of a PDF may have no picture yet. */
export type Sheets = (Picture | undefined)[];

/** What A4 leaves under the title, in points. */
const ROOM = { landscape: { width: 770, height: 480 }, portrait: { width: 523, height: 726 } };
const CORNER = { x: 36, y: 70 };
const RADIUS = 7.5;
const BALLOON_INK = '#0b4f9e';

function balloon(number: number | undefined, x: number, y: number): Content[] {
  const ring = { x, y, r1: RADIUS, r2: RADIUS, color: 'white', lineColor: BALLOON_INK, lineWidth: 1 };
  return [
    { canvas: [{ type: 'ellipse', ...ring }], absolutePosition: { x: 0, y: 0 } },
    {
      columns: [{ text: String(number), width: 4 * RADIUS, alignment: 'center' }],
      absolutePosition: { x: x - 2 * RADIUS, y: y - 4.4 },
      fontSize: 7.5,
      bold: true,
      color: BALLOON_INK,
    },
  ];
}

/** Each sheet on a page of its own, turned as the sheet is, with its balloons. */
export function drawingPages(
  paper: Paper,
  { characteristics, choices }: Revision,
  sheets: Sheets,
): Content[] {
  const numbers = balloonNumbers(characteristics);
  return sheets.flatMap((picture, index): Content[] => {
    const place = { page: index + 1, pages: sheets.length };
    if (!picture) return [paper.note(paper.t('sheetUnrendered', place))];
    const pageOrientation = picture.width > picture.height ? 'landscape' : 'portrait';
    const room = ROOM[pageOrientation];
    const scale = Math.min(room.width / picture.width, room.height / picture.height);
    const width = picture.width * scale;
    const height = picture.height * scale;
    const image = `data:${picture.mediaType};base64,${Buffer.from(picture.content).toString('base64')}`;
    return [
      { text: paper.t('drawingSheet', place), bold: true, pageBreak: 'before', pageOrientation },
      { image, width, height, absolutePosition: CORNER },
      ...(choices.balloons ?? [])
        .filter(({ page }) => page === place.page)
        .flatMap(({ key, x, y }) => balloon(numbers.get(key), CORNER.x + x * width, CORNER.y + y * height)),
    ];
  });
}
