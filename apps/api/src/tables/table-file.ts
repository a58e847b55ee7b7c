import { LIMITS } from '@gearcheck/contracts';
import { type Cell, columnLetters, csvFile, readSheet, type Row } from '@gearcheck/files';
import { type Language, LANGUAGES } from '@gearcheck/messages';
import { describeOnServer } from '@gearcheck/messages/server';
import {
  type Band,
  dec,
  excerpt,
  InputError,
  joinMessages,
  type Message,
  message,
  type TableDefinition,
  type TableRow,
} from '@gearcheck/tolerance';
import { readFigure, valueFault } from './table-cells';
import { findOverlaps } from './table-rows';

const TICKED = ['x', 'х', '1', '+', 'v', 'y', 'yes', 'true', 'да', 'д', 'истина', '✓', '✔'];
const UNTICKED = ['', '0', '-', 'n', 'no', 'false', 'нет', 'ложь'];
const LOOK_ALIKES: Record<string, string> = { а: 'a', в: 'b', с: 'c', е: 'e', н: 'h' };
const FAULTS_NAMED = 10;

/** A heading is matched in either language, or by this name. */
interface Column {
  name: string;
  title: Message;
}

const columnsOf = ({ choices, bands, unit }: TableDefinition): Column[] => [
  ...Object.keys(choices).map((name) => ({ name, title: message(`axis.${name}`) })),
  ...bands.flatMap((axis) =>
    ['over', 'upTo'].map((end) => ({
      name: `${axis}.${end}`,
      title: message(`tableFile.${end}`, { axis: message(`axis.${axis}`) }),
    })),
  ),
  {
    name: 'value',
    title: message('tableFile.value', { unit: unit === '%' ? 'percent' : unit && 'microns' }),
  },
  { name: 'checked', title: message('tableFile.checked') },
];

export function writeTableFile(table: TableDefinition, rows: TableRow[], language: Language): Buffer {
  const number = (value: string | null = null): Cell => value && { number: value };
  const cells = ({ choices, bands, value, checked }: TableRow): Cell[] => [
    ...Object.keys(table.choices).map((axis) => choices[axis] ?? ''),
    ...table.bands.flatMap((axis) => [number(bands[axis]?.over), number(bands[axis]?.upTo)]),
    number(value),
    checked ? 'x' : '',
  ];
  return csvFile(
    [columnsOf(table).map(({ title }) => describeOnServer(title, language)), ...rows.map(cells)],
    language,
  );
}

// NFKC makes the micro sign the Greek letter, which is what it comes back as from capitals.
const squeezed = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The row of headings, below any title rows, and the place of each column in it. */
function findHeadings(table: TableDefinition, rows: Row[]): { index: number; places: Map<string, number> } {
  const columns = columnsOf(table).map((column) => ({
    ...column,
    spellings: [column.name, ...LANGUAGES.map((language) => describeOnServer(column.title, language))].map(
      squeezed,
    ),
  }));
  const candidates = rows.slice(0, 20).map(({ cells }, index) => {
    const headings = cells.map(squeezed);
    const places = new Map(
      columns.map(({ name, spellings }) => [
        name,
        headings.findIndex((heading) => spellings.includes(heading)),
      ]),
    );
    return { index, places, absent: columns.filter(({ name }) => places.get(name) === -1) };
  });
  const best = candidates.reduce((fullest, candidate) =>
    candidate.absent.length < fullest.absent.length ? candidate : fullest,
  );
  if (best.absent.length > 0)
    throw new InputError('tableFile.noColumn', {
      columns: joinMessages(best.absent.map(({ title }) => title)),
    });
  return best;
}

function readChoice(text: string, options: string[]): string {
  const typed = LOOK_ALIKES[text.toLowerCase()] ?? text.toLowerCase().replace(/[.,]0+$/, '');
  const choice = options.find((option) => option.toLowerCase() === typed);
  if (choice === undefined)
    throw new InputError('tableFile.notAChoice', { text: excerpt(text), options: options.join(', ') });
  return choice;
}

function readTick(text: string): boolean {
  if (![...TICKED, ...UNTICKED].includes(text.toLowerCase()))
    throw new InputError('tableFile.notATick', { text: excerpt(text) });
  return TICKED.includes(text.toLowerCase());
}

function readRow(table: TableDefinition, { number: row, cells }: Row, places: Map<string, number>): TableRow {
  const read = <T>(name: string, parse: (text: string) => T): T => {
    const place = places.get(name) ?? 0;
    try {
      return parse(cells[place] ?? '');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.code, {
        ...error.params,
        subject: message('tableFile.cell', { row, column: columnLetters(place) }),
      });
    }
  };
  const fault = (code: string): InputError =>
    new InputError(code, { subject: message('tableFile.row', { row }) });
  const band = (axis: string): Band => {
    const over = read(`${axis}.over`, readFigure);
    const upTo = read(`${axis}.upTo`, readFigure);
    if (upTo !== null && dec(upTo).lte(over ?? 0)) throw fault('tableFile.emptyBand');
    return { over: over === '0' ? null : over, upTo };
  };
  const choices = Object.fromEntries(
    Object.entries(table.choices).map(([axis, options]) => [
      axis,
      read(axis, (text) => readChoice(text, options)),
    ]),
  );
  const bands = Object.fromEntries(table.bands.map((axis) => [axis, band(axis)]));
  const tableRow = { bands, choices, value: read('value', readFigure), checked: read('checked', readTick) };
  const code = valueFault(table, tableRow);
  if (code) throw fault(code);
  return tableRow;
}

/** The rows of an uploaded table. A file with any fault is refused whole, with the first faults named. */
export function readTableFile(table: TableDefinition, bytes: Uint8Array): TableRow[] {
  const sheet = readSheet(bytes);
  const { index, places } = findHeadings(table, sheet.rows);
  const lines = sheet.rows.slice(index + 1);
  if (lines.length === 0 || lines.length > LIMITS.tableRows)
    throw new InputError('tableFile.rowCount', { max: LIMITS.tableRows });
  const faults: Message[] = [];
  const rows = lines.flatMap((line) => {
    try {
      return { ...readRow(table, line, places), number: line.number };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.toMessage());
      return [];
    }
  });
  faults.push(
    ...findOverlaps(rows).map(([earlier, later]) =>
      message('tableFile.overlap', { row: later.number, other: earlier.number }),
    ),
  );
  if (faults.length > 0) {
    const named = faults
      .slice(0, FAULTS_NAMED)
      .reduce((first, second) => message('tableFile.sentences', { first, second }));
    throw new InputError('tableFile.refused', { count: faults.length, faults: named });
  }
  return rows.map(({ number, ...row }) => row);
}
