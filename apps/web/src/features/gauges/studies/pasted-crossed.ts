import { matchKey } from '@gearcheck/standing';
import { beginsWithFigure } from '../../../shared/figures';
import {
  type Cell,
  isSummary,
  type Layout,
  type Line,
  linesOf,
  type Role,
  roleOf,
  type StudyTable,
  type TableFault,
  tableOf,
} from './study-table';

/** Without headings, only "part, operator, value" with an optional trial before the value is beyond doubt. */
function impliedHeadings(lines: Line[]): string[] | undefined {
  const fit = (width: number): boolean =>
    lines.every(({ cells }) => cells.length === width && !beginsWithFigure(cells[1] ?? ''));
  if (fit(3)) return ['part', 'operator', 'value'];
  if (fit(4) && lines.every(({ cells }) => /^[1-9]$/.test(cells[2] ?? '')))
    return ['part', 'operator', 'trial', 'value'];
  return undefined;
}

/** A merged cell is pasted as its text followed by blanks. */
const filled = (cells: string[], length: number): string[] =>
  Array.from({ length }, (_, index) => cells.slice(0, index + 1).findLast(Boolean) ?? '');

/** "A1, A2, B1, B2" are two operators' trials, but "Operator 1, Operator 2" are two operators. */
function operatorsIn(headings: string[]): string[] {
  const stems = headings.map((heading) =>
    heading.replace(/[\s,._/(-]*(trial|run|попытка|повтор|измерение)?\s*\d\)?$/i, ''),
  );
  return stems.every(Boolean) && new Set(stems).size > 1 && new Set(stems).size < stems.length
    ? stems
    : headings;
}

/** The first spelling stands for a name, so that "Ivanov" and "ivanov" are one operator. */
function speller(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    if (!spellings.has(matchKey(name))) spellings.set(matchKey(name), name);
    return spellings.get(matchKey(name)) ?? name;
  };
}

function layoutOf(roles: (Role | undefined)[], valueColumns: number): Layout {
  if (!roles.includes('part')) return 'partsAcross';
  if (!roles.includes('operator')) return 'operatorsAcross';
  return valueColumns > 1 ? 'trialsAcross' : 'long';
}

/** The row that heads the parts' column, or else the operators'. A title or the operators' names may stand above it. */
function headingsPlace(lines: Line[]): number {
  const heading = (role: Role): number => lines.findIndex(({ cells }) => cells.map(roleOf).includes(role));
  return heading('part') >= 0 ? heading('part') : heading('operator');
}

const isTrialNumber = (heading: string): boolean =>
  /\d/.test(heading) && roleOf(heading.replace(/\d+/, ' ')) === 'trial';

/** Columns headed "1, 2, 1, 2" or "Trial 1, Trial 2" are no operators: the row above must name those. */
function operatorsAcross(titles: string[], above: string[]): string[] | undefined {
  if (!titles.every(isTrialNumber)) return operatorsIn(titles);
  return above.every(Boolean) && new Set(above).size > 1 ? above : undefined;
}

const KEYS = ['part', 'operator'] as const;
/** The column of each, or -1 for one that runs across. */
type KeyColumns = Record<(typeof KEYS)[number], number>;

interface Headed {
  /** One for each column, with merged cells filled in. */
  headings: string[];
  /** The row above them, filled in likewise. */
  banner: string[];
  keys: KeyColumns;
  below: Line[];
}

function headingsOf(all: Line[]): Headed | TableFault {
  const top = headingsPlace(all);
  const stated = all[top]?.cells ?? impliedHeadings(all);
  if (!stated) return { code: 'noHeadings' };
  const roles = stated.map(roleOf);
  const keys = { part: roles.indexOf('part'), operator: roles.indexOf('operator') };

  // Under merged headings stands a row that numbers the trials, and names no part or operator.
  const second = all[top + 1]?.cells ?? [];
  const hasSubheadings = top >= 0 && KEYS.every((key) => !second[keys[key]]);
  const subheadings = hasSubheadings ? second : [];
  const below = all.slice(top + (hasSubheadings ? 2 : 1));
  const lines = below.filter((line) => !isSummary(line));

  // The last merged heading does not show how far it reaches, so the rows under it do.
  const isMerged = hasSubheadings || stated.slice(1).includes('');
  const rows = isMerged ? [stated, subheadings, ...lines.map(({ cells }) => cells)] : [stated];
  const width = Math.max(...rows.map(({ length }) => length));
  const tooWide = lines.find(({ cells }) => cells.length > width);
  if (tooWide) return { code: 'tooWide', line: tooWide.number };

  const headings = filled(stated, width).map((heading, column) => {
    const under = subheadings[column] ?? '';
    const isGroup = ['value', 'trial'].includes(roleOf(heading) ?? '');
    return under && (isGroup || roleOf(under) === 'summary') ? under : heading;
  });
  return { headings, banner: filled(all[top - 1]?.cells ?? [], width), keys, below };
}

function readingColumns({ headings, keys }: Headed): number[] | TableFault {
  const having = (role?: Role): number[] =>
    headings.flatMap((heading, column) => (heading && roleOf(heading) === role ? column : []));
  const others = having(undefined);
  if (keys.part < 0 || keys.operator < 0) return others.length > 0 ? others : { code: 'noHeadings' };
  const values = having('value');
  if (values.length > 0) return values;
  const numbered = others.filter((column) => /\d\)?$/.test(headings[column] ?? ''));
  if (numbered.length > 0) return numbered;
  return others.length === 1 ? others : { code: 'whichColumn' };
}

/** `across` names each reading column's part or operator, whichever has no column of its own. */
function cellsIn(lines: Line[], keys: KeyColumns, columns: number[], across: string[]): Cell[] | TableFault {
  const spell = { part: speller(), operator: speller() };
  // A blank stands for the name above it.
  const latest = { part: '', operator: '' };
  const cells: Cell[] = [];
  for (const { number: line, cells: row } of lines) {
    for (const key of KEYS) latest[key] = row[keys[key]] || latest[key];
    for (const [index, column] of columns.entries()) {
      const [part, operator] = KEYS.map((key) =>
        spell[key](keys[key] < 0 ? (across[index] ?? '') : latest[key]),
      );
      if (!part || !operator) return { code: 'unnamed', line };
      cells.push({ part, operator, value: row[column] ?? '', line });
    }
  }
  return cells;
}

/** The headings of the columns and rows that hold no readings, to tell the user. */
function skippedIn({ headings, below }: Headed, columns: number[]): string[] {
  const unread = headings.filter(
    (heading, column) => !columns.includes(column) && (roleOf(heading) ?? 'summary') === 'summary',
  );
  const summaries = below
    .filter(isSummary)
    .flatMap(({ cells }) => cells.filter((cell) => roleOf(cell) === 'summary'));
  return [...new Set([...unread, ...summaries].filter(Boolean))];
}

/** The readings of a crossed study. Whichever of part and operator has no column of its own runs across. */
export function readCrossed(text: string, unit: string): StudyTable {
  const table = headingsOf(linesOf(text));
  if ('code' in table) return { fault: table };
  const { headings, banner, keys, below } = table;
  const columns = readingColumns(table);
  if ('code' in columns) return { fault: columns };

  const overReadings = (row: string[]): string[] => columns.map((column) => row[column] ?? '');
  const titles = overReadings(headings);
  const across = keys.operator < 0 ? operatorsAcross(titles, overReadings(banner)) : titles;
  if (!across) return { fault: { code: 'noOperators' } };

  const lines = below.filter((line) => !isSummary(line));
  const cells = cellsIn(lines, keys, columns, across);
  if ('code' in cells) return { fault: cells };
  return tableOf(cells, unit, layoutOf(headings.map(roleOf), columns.length), skippedIn(table, columns));
}
