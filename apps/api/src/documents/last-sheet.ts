import type { Content, ContentText, Table, TDocumentDefinitions } from 'pdfmake/interfaces';
import { SIGNATURES } from './paper';
import { INK } from './text';

const LAST_WORDS = 'lastWords';
const KEPT_ROWS = 2;
/** About three lines. */
const KEPT_CHARACTERS = 300;

/** Any node of the content, as far as this file looks into it. */
type Block = Partial<Pick<ContentText, 'text' | 'color' | 'headlineLevel' | 'pageBreak'>> & {
  id?: string;
  table?: Table;
};

const flat = (content: Content): Block[] =>
  Array.isArray(content)
    ? content.flatMap(flat)
    : [typeof content === 'object' ? content : { text: content }];

const isNote = ({ color }: Block): boolean => color === INK.muted;

function splitTable({ table, ...rest }: Block): [Block, Block] | undefined {
  if (!table) return undefined;
  const { body, headerRows = 0, widths } = table;
  const cut = body.length - KEPT_ROWS;
  if (cut < headerRows + KEPT_ROWS) return undefined;
  const lastRows = [...body.slice(0, headerRows), ...body.slice(cut)];
  return [
    { ...rest, table: { ...table, body: body.slice(0, cut) } },
    // pdfmake writes its measures into the widths.
    { ...rest, table: { ...table, widths: structuredClone(widths), body: lastRows } },
  ];
}

function splitText({ text, ...rest }: Block): [Block, Block] | undefined {
  if (typeof text !== 'string') return undefined;
  const cut = text.lastIndexOf(' ', text.length - KEPT_CHARACTERS);
  if (cut < KEPT_CHARACTERS) return undefined;
  return [
    { ...rest, text: text.slice(0, cut) },
    { ...rest, text: text.slice(cut + 1) },
  ];
}

const onNewSheet = (block: Block): Block => ({ ...block, pageBreak: 'before' });

/** A sheet begins with the end of the block at `at` or, where that is short, with all of it and its heading. */
function breakWithin(blocks: Block[], at: number, last: Block): Block[] {
  const halves = splitTable(last) ?? splitText(last);
  if (halves) return [...blocks.slice(0, at), halves[0], onNewSheet(halves[1]), ...blocks.slice(at + 1)];
  const first = blocks[at - 1]?.headlineLevel ? at - 1 : at;
  return blocks.map((block, index) => (index === first ? onNewSheet(block) : block));
}

/**
 * A sheet with nothing but a conclusion and signatures could be put under any paper. Only a layout shows whether there is one,
 * so such a paper is laid out again, with its last rows moved to that sheet.
 */
export async function withSignaturesAccompanied<T>(
  definition: TDocumentDefinitions,
  render: (definition: TDocumentDefinitions) => Promise<T>,
): Promise<T> {
  const blocks = flat(definition.content);
  const signatures = blocks.findIndex(({ id }) => id === SIGNATURES);
  const at = blocks.findLastIndex((block, index) => index < signatures && !isNote(block));
  const last = blocks[at];
  if (!last) return render(definition);
  const moved = breakWithin(blocks, at, last);
  let isAlone = false;
  const rendered = await render({
    ...definition,
    content: blocks.map((block) => (block === last ? { ...block, id: LAST_WORDS } : block)) as Content,
    pageBreakBefore(node, neighbours) {
      if (node.id === SIGNATURES)
        isAlone = !neighbours.getPreviousNodesOnPage().some(({ id }) => id === LAST_WORDS);
      return definition.pageBreakBefore?.(node, neighbours) ?? false;
    },
  });
  return isAlone ? render({ ...definition, content: moved as Content }) : rendered;
}
