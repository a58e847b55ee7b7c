import type { Inspection, Letterhead, Lot, PieceSummary, Settings, Signature } from '@gearcheck/contracts';
import {
  describe,
  formatDateTime,
  formatDay,
  formatDecimal,
  type Language,
  type Params,
  type Translate,
  translator,
} from '@gearcheck/messages';
import { documentMessages } from '@gearcheck/messages/screens/documents';
import { signedPaperMessages } from '@gearcheck/messages/screens/signed-papers';
import type {
  Content,
  ContentTable,
  ContentText,
  Size,
  TableCell,
  TDocumentDefinitions,
} from 'pdfmake/interfaces';
import { plantDay } from '../platform/plant-time';

const WORDING = { ...documentMessages, ...signedPaperMessages };

export const INK = { fail: '#b3001b', muted: '#555555', rule: '#999999', shade: '#eeeeee' };
const MARGIN = 36;
/** A longer word would widen its column past the page. */
const LONG_WORD = /\S{24}(?=\S)/gu;

export type Fact = [label: string, value: string | null | undefined];

type Column = [title: string, width: Size];

export type Signer = [role: string, name?: string];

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

/** All that a paper about some of a lot's pieces says of the lot, so that the other pieces do not outdate it. */
export type LotHeading = Pick<Lot, (typeof HEADING)[number]>;
const HEADING = [
  'id',
  'number',
  'part',
  'revision',
  'quantity',
  'order',
  'supplier',
  'operationName',
  'operation',
  'machine',
  'operator',
  'voided',
] as const;
export const headingOf = (lot: Lot): LotHeading =>
  Object.fromEntries(HEADING.map((field) => [field, lot[field]])) as LotHeading;

interface Look {
  orientation?: 'portrait' | 'landscape';
  voided?: boolean;
  /** It has the approver's block in its corner. */
  approved?: boolean;
}

/** The id of the block with a paper's signatures. */
export const SIGNATURES = 'signatures';

/** A line to write on. */
export const BLANK = '_'.repeat(22);

const wrapped = (text: string): ContentText =>
  text.match(LONG_WORD) ? { text, wordBreak: 'break-all' } : { text };

function breakable(cell: TableCell): TableCell {
  if (Array.isArray(cell)) return cell.map((line) => breakable(line)) as TableCell;
  return typeof cell === 'string' ? wrapped(cell) : cell;
}

/** Lines of small print. An absent one is left out. */
export const small = (lines: (string | false | undefined)[]): Content[] =>
  lines.flatMap((text) => (text ? { ...wrapped(text), fontSize: 7.5, color: INK.muted } : []));

/** What every document shares: the plant's name, its clock, the language, and the look of a page. */
export class Paper {
  readonly t: Translate<typeof WORDING>;
  readonly timeZone: string;

  constructor(
    readonly language: Language,
    private readonly settings: Settings,
    readonly letterhead: Letterhead,
  ) {
    this.t = translator(WORDING, language);
    this.timeZone = settings.timeZone;
  }

  term = (code: string, params?: Params): string => describe({ code, params }, this.language);
  decimal = (value: string): string => formatDecimal(value, this.language);
  dateTime = (instant: string | Date): string =>
    formatDateTime(instant, this.language, this.settings.timeZone);

  heading = (text: string): Content => ({
    text,
    fontSize: 11,
    bold: true,
    margin: [0, 12, 0, 4],
    headlineLevel: 1,
  });
  note = (text: string): Content => ({ text, color: INK.muted, fontSize: 8, margin: [0, 4, 0, 0] });

  paragraph = (text: string): Content => ({ ...wrapped(text), margin: [0, 0, 0, 4] });
  /** What a reader must see first. */
  lead = (text: string): ContentText => ({ text, fontSize: 13, bold: true, margin: [0, 0, 0, 8] });

  /** Who, when and, if they gave a reason, why. */
  signed = ({ author, at, reason }: Pick<Signature, 'author' | 'at'> & Partial<Signature>): string =>
    `${author.name}, ${this.dateTime(at)}${reason ? `: ${reason}` : ''}`;

  /** A correction keeps the time of measuring, so it is signed with the time at which it was made. */
  corrected = ({ author, recordedAt, reason }: Inspection): string =>
    this.t('corrected', { signed: this.signed({ author, at: recordedAt, reason: reason ?? '' }) });

  stateCounts = (counts: Record<string, number>): string =>
    Object.entries(counts)
      .flatMap(([state, count]) => (count > 0 ? `${this.term(`count.${state}`)}: ${count}` : []))
      .join('; ');

  /** What the state alone hides. Beside a failure that stands, a bare "cleared" would read as a pass. */
  stateMarks = ({
    state,
    reworked,
    cleared,
  }: Pick<PieceSummary, 'state' | 'reworked' | 'cleared'>): string[] => [
    ...(reworked && state !== 'rework' ? [this.t('wasReworked')] : []),
    ...(cleared ? [this.t(state === 'good' || state === 'incomplete' ? 'wasCleared' : 'otherCleared')] : []),
  ];

  voidLines(text: string, voiding: Signature | undefined): Content[] {
    return [{ ...this.lead(text), color: INK.fail }, voiding ? this.paragraph(this.signed(voiding)) : []];
  }

  /** Two facts to a line. One without a value is left out. */
  facts(facts: Fact[]): Content {
    const cells = facts.flatMap(([label, value]): TableCell[] =>
      value ? [{ text: label, color: INK.muted }, breakable(value)] : [],
    );
    const body = Array.from({ length: Math.ceil(cells.length / 4) }, (_, row) =>
      [0, 1, 2, 3].map((column) => cells[row * 4 + column] ?? ''),
    );
    return { table: { widths: [98, '*', 98, '*'], body }, layout: 'noBorders' };
  }

  lotFacts(lot: LotHeading): Fact[] {
    const { t } = this;
    const { label, member, designation } = lot.revision;
    return [
      [t('part'), `${lot.part.number} ${lot.part.name}`],
      [t('revision'), label],
      [t('designation'), designation && `${this.term(`member.${member}`)}, ${designation}`],
      [t('lot'), lot.number],
      [t('quantity'), String(lot.quantity)],
      ...(['order', 'supplier', 'operation', 'machine', 'operator'] as const).map((field): Fact => [
        t(field),
        field === 'operation' ? lot.operationName : lot[field],
      ]),
    ];
  }

  /** Its headings repeat on every page, and only a row that outgrows a page is split. */
  table(columns: Column[], rows: TableCell[][]): ContentTable {
    const headings = columns.map(([text]): TableCell => ({
      text,
      bold: true,
      fillColor: INK.shade,
      fontSize: 8,
    }));
    return {
      table: {
        headerRows: 1,
        keepWithHeaderRows: 1,
        dontBreakRows: true,
        widths: columns.map(([, width]) => width),
        body: [headings, ...rows.map((row) => row.map(breakable))],
      },
      layout: { hLineWidth: () => 0.5, vLineWidth: () => 0.5, hLineColor: INK.rule, vLineColor: INK.rule },
    };
  }

  /** A titled table, left out when empty. */
  register(title: string, columns: Column[], rows: TableCell[][]): Content[] {
    return rows.length > 0 ? [this.heading(title), this.table(columns, rows)] : [];
  }

  /** Who signs for quality control: the plant's signatory or, where it names none, this person. */
  head(otherwise?: string): Signer {
    const { headPosition, headName } = this.letterhead;
    return [headPosition || this.term('role.manager'), headName || otherwise];
  }

  /** The conclusion stays on one sheet with the signatures under it. */
  concluded([verdict = '', ...remarks]: string[], signers: Signer[]): Content {
    const first = { ...wrapped(this.t('conclusion', { text: verdict })), bold: true, fontSize: 10.5 };
    return this.signedOff([{ ...first, margin: [0, 14, 0, 4] }, ...remarks.map(this.paragraph)], signers);
  }

  /** `above` stays on one sheet with the signatures. */
  signedOff(above: Content[], signers: Signer[]): Content {
    const line = (caption: string): TableCell => ({
      text: caption,
      border: [false, true, false, false],
      color: INK.muted,
      fontSize: 7,
      alignment: 'center',
    });
    const body = signers.flatMap(([role, name = '']): TableCell[][] => [
      [
        { text: role, margin: [0, 12, 0, 0] },
        { text: name, margin: [0, 12, 0, 0], alignment: 'center', verticalAlignment: 'bottom' },
        '',
        '',
        '',
        '',
      ],
      ['', line(this.t('name')), '', line(this.t('signature')), '', line(this.t('date'))],
    ]);
    return {
      id: SIGNATURES,
      unbreakable: true,
      stack: [
        ...above,
        {
          table: { widths: [140, 150, 4, 101, 4, 70], body },
          layout: { defaultBorder: false, hLineWidth: () => 0.5 },
        },
      ],
    } as Content;
  }

  private masthead(approved?: boolean): Content {
    const { logo, address, approverPosition, approverName } = this.letterhead;
    const { t } = this;
    const plant = [{ ...wrapped(this.settings.plantName), bold: true, fontSize: 11 }, ...small([address])];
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

  document(title: string, body: Content[], look: Look = {}): Printable {
    const masthead = this.masthead(look.approved);
    const heading: Content = { ...wrapped(title), fontSize: 15, bold: true, margin: [0, 0, 0, 4] };
    const define = (registration?: Registration): TDocumentDefinitions => {
      const day = registration && formatDay(plantDay(registration.issuedAt, this.timeZone), this.language);
      const registered =
        registration && day ? this.t('registered', { number: registration.number, day }) : '';
      const numbered: Content = { text: registered, fontSize: 10.5, margin: [0, 0, 0, 6] };
      return {
        ...this.pages(title, look, registration),
        content: [masthead, heading, registered ? numbered : [], ...body],
      };
    };
    return { title, content: [masthead, heading, ...body], define };
  }

  private pages(
    title: string,
    { orientation = 'portrait', voided }: Look,
    registration?: Registration,
  ): Omit<TDocumentDefinitions, 'content'> {
    const marginal = { fontSize: 8, color: INK.muted };
    const when = { at: this.dateTime(registration?.issuedAt ?? new Date()), zone: this.timeZone };
    const printed = registration
      ? `${registration.number}. ${this.t('issued', when)}`
      : this.t('printed', when);
    return {
      info: { title, creator: 'Gearcheck' },
      language: this.language,
      pageSize: 'A4',
      pageOrientation: orientation,
      // On every page, since one may be shown alone.
      watermark: voided ? { text: this.t('void'), color: INK.fail, opacity: 0.15, bold: true } : undefined,
      pageMargins: [MARGIN, 52, MARGIN, 44],
      defaultStyle: { fontSize: 9 },
      header: (page) => ({
        ...marginal,
        margin: [MARGIN, 24, MARGIN, 0],
        columns: page > 1 ? [this.settings.plantName, { text: title, alignment: 'right' }] : [],
      }),
      footer: (page, pages) => ({
        ...marginal,
        margin: [MARGIN, 12, MARGIN, 0],
        columns: [printed, { text: this.t('page', { page, pages }), width: 90, alignment: 'right' }],
      }),
      // A heading never ends a page.
      pageBreakBefore: ({ headlineLevel, startPosition }) =>
        headlineLevel === 1 && startPosition.verticalRatio > 0.85,
    };
  }
}
