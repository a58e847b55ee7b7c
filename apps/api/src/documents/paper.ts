import type { Inspection, Letterhead, PieceSummary, Settings, Signature } from '@gearcheck/contracts';
import {
  describe,
  formatDateTime,
  formatDecimal,
  type Language,
  type Params,
  type Translate,
  translator,
} from '@gearcheck/messages';
import { documentMessages } from '@gearcheck/messages/screens/documents';
import { signedPaperMessages } from '@gearcheck/messages/screens/signed-papers';
import type { Content, ContentTable, ContentText, Size, TableCell } from 'pdfmake/interfaces';
import { framed, type Look, type Printable } from './page-frame';
import { breakable, INK, wrapped } from './text';

const WORDING = { ...documentMessages, ...signedPaperMessages };

export type Fact = [label: string, value: string | null | undefined];

type Column = [title: string, width: Size];

export type Signer = [role: string, name?: string];

/** The id of the block with a paper's signatures. */
export const SIGNATURES = 'signatures';

/** What every document shares: the plant's name, its clock, the language, and the look of a page. */
export class Paper {
  readonly t: Translate<typeof WORDING>;
  readonly timeZone: string;

  constructor(
    readonly language: Language,
    readonly settings: Settings,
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

  document(title: string, body: Content[], look: Look = {}): Printable {
    return framed(this, title, body, look);
  }
}
