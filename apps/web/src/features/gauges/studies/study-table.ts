import { matchKey } from '@gearcheck/standing';
import { type InputError, parseQuantity } from '@gearcheck/tolerance/core';
import { attempt } from '../../../shared/attempt';
import { beginsWithFigure } from '../../../shared/figures';

/** A type 1 study has one part and one operator, so it leaves both blank. */
export interface StudyReading {
  part: string;
  operator: string;
  value: string;
}

export type Layout = 'list' | 'long' | 'trialsAcross' | 'operatorsAcross' | 'partsAcross';

export type TableFault =
  | { code: 'noHeadings' | 'noOperators' | 'whichColumn' | 'noReadings' }
  | { code: 'tooWide' | 'unnamed'; line: number }
  | { code: 'notNumber'; line: number; cause: InputError };

export type StudyTable =
  { layout: Layout; readings: StudyReading[]; skipped: string[]; fault?: undefined } | { fault: TableFault };

interface Line {
  number: number;
  cells: string[];
}

const HEADINGS = {
  part: /^(parts?|pieces?|samples?|детал[ьи]|образ(ец|ца|цы))$/,
  operator: /^(operators?|appraisers?|inspectors?|оператор[аы]?|контрол[её]р[аы]?)$/,
  trial: /^(trials?|runs?|repeats?|replicates?|order|попытк[аи]|повтор[аы]?|сери[яи]|опыта?|)$/,
  value: /^(values?|readings?|measurements?|results?|значени[ея]|измерени[ея]|замеры?|результаты?)$/,
  summary: /^(average|avg|mean|range|total|sum|date|time|notes?|средн\p{L}+|размах|итого|сумма|дата|время)$/u,
};
type Role = keyof typeof HEADINGS;

/** "Part no.", "№ детали" and "Value, mm" name their column; "Part 1" and "Operator A" name one of several. */
function roleOf(heading: string): Role | undefined {
  if (heading === '') return undefined;
  const word = heading
    .toLowerCase()
    .replace(/[,(].*|[#№.:]/g, ' ')
    .replace(/(^| )(no|number|id|name|номер|п\/п)(?= |$)/g, '')
    .trim();
  return (Object.keys(HEADINGS) as Role[]).find((role) => HEADINGS[role].test(word));
}

const counts = (cells: string[]): boolean => cells.every((cell, index) => cell === String(index + 1));

/** A comma separates cells only where it cannot be a decimal mark. */
function separatorOf(text: string): RegExp {
  if (text.includes('\t')) return /\t/;
  if (text.includes(';')) return /;/;
  if (/[^\d\s],\S|\d,[^\d\s]|,\d+[.,]\d|\.\d+,/.test(text)) return /,/;
  if (/\d, /.test(text)) return /, /;
  return /(?<=\S) +(?!(?:mm|мм|µm|мкм|in)(?: |$))/;
}

function linesOf(text: string): Line[] {
  const separator = separatorOf(text.replace(/"[^"\n]*"/g, '""'));
  const outsideQuotes = new RegExp(`${separator.source}(?=(?:[^"]*"[^"]*")*[^"]*$)`);
  return text
    .split(/\r\n|\r|\n/)
    .map((line, index) => {
      const cells = line
        .split(line.includes('"') ? outsideQuotes : separator)
        .map((cell) =>
          cell.trim().replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"').trim()),
        );
      return { number: index + 1, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
    })
    .filter(({ cells }) => cells.length > 0);
}

interface Cell extends StudyReading {
  line: number;
}

function parsed(cells: Cell[], unit: string, layout: Layout, skipped: string[]): StudyTable {
  const readings: StudyReading[] = [];
  for (const { line, ...cell } of cells.filter(({ value }) => value !== '')) {
    const { value, error } = attempt(() => parseQuantity(cell.value, unit));
    if (error) return { fault: { code: 'notNumber', line, cause: error } };
    readings.push({ ...cell, value });
  }
  return readings.length > 0 ? { layout, readings, skipped } : { fault: { code: 'noReadings' } };
}

const isSummary = ({ cells }: Line): boolean => cells.slice(0, 3).some((cell) => roleOf(cell) === 'summary');

/** Also one whose beginning is damaged, such as "S,012": taken for a heading, it would be lost unseen. */
const looksLikeReading = (cell: string): boolean => beginsWithFigure(cell) || /^\S{1,3}[.,]\d+$/.test(cell);

/** The readings of a type 1 study: a column, a row or a block, with or without headings and numbering. */
export function readList(text: string, unit: string): StudyTable {
  const all = linesOf(text);
  const [first = []] = all.map(({ cells }) => cells);
  const numbersColumns = all.length > 1 && first.length > 2 && counts(first);
  const hasHeadings = numbersColumns || !first.some(looksLikeReading);
  const below = all.slice(hasHeadings ? 1 : 0);
  const lines = below.filter((line) => !isSummary(line));
  const roles = hasHeadings ? first.map(roleOf) : [];
  const isNumbered = lines.length > 1 && counts(lines.map(({ cells: [cell = ''] }) => cell));
  const isNumbering = (column: number): boolean =>
    column === 0 && isNumbered && lines.some(({ cells }) => cells.length > 1);
  const isRead = (column: number): boolean =>
    !isNumbering(column) &&
    (roles.lastIndexOf('value') >= Number(isNumbering(0)) ? roles[column] === 'value' : !roles[column]);
  const tooWide =
    roles.includes('value') && first.length > 1 && lines.find(({ cells }) => cells.length > first.length);
  if (tooWide) return { fault: { code: 'tooWide', line: tooWide.number } };
  const cells = lines.flatMap(({ number: line, cells: values }) =>
    values.filter((_, column) => isRead(column)).map((value) => ({ part: '', operator: '', value, line })),
  );
  const skipped = [
    ...(hasHeadings ? first.filter((_, column) => !isRead(column)) : []),
    ...below.filter(isSummary).map(({ cells: [label = ''] }) => label),
  ];
  return parsed(cells, unit, 'list', skipped.filter(Boolean));
}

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

function layoutOf(roles: (Role | undefined)[], readingColumns: number): Layout {
  if (!roles.includes('part')) return 'partsAcross';
  if (!roles.includes('operator')) return 'operatorsAcross';
  return readingColumns > 1 ? 'trialsAcross' : 'long';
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

/** The readings of a crossed study. Whichever of part and operator has no column of its own runs across. */
export function readCrossed(text: string, unit: string): StudyTable {
  const all = linesOf(text);
  const top = headingsPlace(all);
  const stated = all[top]?.cells ?? impliedHeadings(all);
  if (!stated) return { fault: { code: 'noHeadings' } };
  const keys = { part: stated.map(roleOf).indexOf('part'), operator: stated.map(roleOf).indexOf('operator') };
  // Under merged headings stands a row that numbers the trials, and names no part or operator.
  const second = all[top + 1]?.cells ?? [];
  const hasSubheadings = top >= 0 && Object.values(keys).every((column) => !second[column]);
  const subheadings = hasSubheadings ? second : [];
  const below = all.slice(top + (hasSubheadings ? 2 : 1));
  const lines = below.filter((line) => !isSummary(line));
  const isMerged = hasSubheadings || stated.slice(1).includes('');
  const width = Math.max(
    stated.length,
    ...(isMerged ? [subheadings, ...lines.map(({ cells }) => cells)].map(({ length }) => length) : []),
  );
  const tooWide = lines.find(({ cells }) => cells.length > width);
  if (tooWide) return { fault: { code: 'tooWide', line: tooWide.number } };

  const headings = filled(stated, width).map((heading, column) => {
    const under = subheadings[column] ?? '';
    const isGroup = ['value', 'trial'].includes(roleOf(heading) ?? '');
    return under && (isGroup || roleOf(under) === 'summary') ? under : heading;
  });
  const roles = headings.map(roleOf);
  const having = (role?: Role): number[] =>
    roles.flatMap((each, column) => (each === role && headings[column] ? [column] : []));
  const hasBothKeys = keys.part >= 0 && keys.operator >= 0;
  const numbered = having().filter((column) => /\d\)?$/.test(headings[column] ?? ''));
  const columns = (hasBothKeys && [having('value'), numbered].find(({ length }) => length > 0)) || having();
  if (columns.length === 0) return { fault: { code: hasBothKeys ? 'whichColumn' : 'noHeadings' } };
  if (hasBothKeys && columns.length > 1 && having('value').length + numbered.length === 0)
    return { fault: { code: 'whichColumn' } };

  const titles = columns.map((column) => headings[column] ?? '');
  const banner = filled(all[top - 1]?.cells ?? [], width);
  const across =
    keys.operator < 0
      ? operatorsAcross(
          titles,
          columns.map((column) => banner[column] ?? ''),
        )
      : titles;
  if (!across) return { fault: { code: 'noOperators' } };
  const spell = { part: speller(), operator: speller() };
  const above = { part: '', operator: '' };
  const cells: Cell[] = [];
  for (const { number: line, cells: row } of lines) {
    for (const key of ['part', 'operator'] as const) above[key] = row[keys[key]] || above[key];
    for (const [index, column] of columns.entries()) {
      const named = (key: 'part' | 'operator'): string =>
        spell[key](keys[key] < 0 ? (across[index] ?? '') : above[key]);
      if (!named('part') || !named('operator')) return { fault: { code: 'unnamed', line } };
      cells.push({ part: named('part'), operator: named('operator'), value: row[column] ?? '', line });
    }
  }
  const skipped = [
    ...headings.filter(
      (_, column) => !columns.includes(column) && (roles[column] ?? 'summary') === 'summary',
    ),
    ...below.filter(isSummary).flatMap(({ cells: row }) => row.filter((cell) => roleOf(cell) === 'summary')),
  ];
  return parsed(cells, unit, layoutOf(roles, columns.length), [...new Set(skipped.filter(Boolean))]);
}
