// What surrounds a paper's body: the letterhead, the title, its number and the pages' margins.
import { formatDay } from '@gearcheck/messages';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { plantDay } from '../platform/plant-time';
import type { Paper } from './paper';
import { BLANK, INK, small, wrapped } from './text';

const MARGIN = 36;

/** A paper's place in the register. */
export interface Registration {
  number: string;
  issuedAt: Date;
}

export interface Printable {
  title: string;
  /** All that it says, apart from its number and date. */
  content: Content[];
  define: (registration?: Registration) => TDocumentDefinitions;
}

export interface Look {
  orientation?: 'portrait' | 'landscape';
  voided?: boolean;
  /** It has the approver's block in its corner. */
  approved?: boolean;
}

function mastheadOf(paper: Paper, approved?: boolean): Content {
  const { logo, address, approverPosition, approverName } = paper.letterhead;
  const { t } = paper;
  const plant = [{ ...wrapped(paper.settings.plantName), bold: true, fontSize: 11 }, ...small([address])];
  const approval: Content[] = [
    { text: t('approved'), bold: true },
    wrapped(approverPosition || `${BLANK} (${t('position')})`),
    { text: `${'_'.repeat(16)} ${approverName || '_'.repeat(20)}`, margin: [0, 10, 0, 6] },
    `${BLANK} (${t('date')})`,
  ];
  return {
    columnGap: 10,
    margin: [0, 0, 0, 10],
    columns: [
      ...(logo ? [{ width: 'auto', stack: [{ image: logo, fit: [110, 40] as [number, number] }] }] : []),
      { stack: plant },
      ...(approved ? [{ width: 180, stack: approval }] : []),
    ],
  };
}

function pagesOf(
  paper: Paper,
  title: string,
  { orientation = 'portrait', voided }: Look,
  registration?: Registration,
): Omit<TDocumentDefinitions, 'content'> {
  const marginal = { fontSize: 8, color: INK.muted };
  const when = { at: paper.dateTime(registration?.issuedAt ?? new Date()), zone: paper.timeZone };
  const printed = registration
    ? `${registration.number}. ${paper.t('issued', when)}`
    : paper.t('printed', when);
  return {
    info: { title, creator: 'Gearcheck' },
    language: paper.language,
    pageSize: 'A4',
    pageOrientation: orientation,
    // On every page, since one may be shown alone.
    watermark: voided ? { text: paper.t('void'), color: INK.fail, opacity: 0.15, bold: true } : undefined,
    pageMargins: [MARGIN, 52, MARGIN, 44],
    defaultStyle: { fontSize: 9 },
    header: (page) => ({
      ...marginal,
      margin: [MARGIN, 24, MARGIN, 0],
      columns: page > 1 ? [paper.settings.plantName, { text: title, alignment: 'right' }] : [],
    }),
    footer: (page, pages) => ({
      ...marginal,
      margin: [MARGIN, 12, MARGIN, 0],
      columns: [printed, { text: paper.t('page', { page, pages }), width: 90, alignment: 'right' }],
    }),
    // A heading never ends a page.
    pageBreakBefore: ({ headlineLevel, startPosition }) =>
      headlineLevel === 1 && startPosition.verticalRatio > 0.85,
  };
}

export function framed(paper: Paper, title: string, body: Content[], look: Look): Printable {
  const masthead = mastheadOf(paper, look.approved);
  const heading: Content = { ...wrapped(title), fontSize: 15, bold: true, margin: [0, 0, 0, 4] };
  const define = (registration?: Registration): TDocumentDefinitions => {
    const day = registration && formatDay(plantDay(registration.issuedAt, paper.timeZone), paper.language);
    const registered = registration && day ? paper.t('registered', { number: registration.number, day }) : '';
    const numbered: Content = { text: registered, fontSize: 10.5, margin: [0, 0, 0, 6] };
    return {
      ...pagesOf(paper, title, look, registration),
      content: [masthead, heading, registered ? numbered : [], ...body],
    };
  };
  return { title, content: [masthead, heading, ...body], define };
}
