import { attempt, type InputError, parseQuantity } from '@gearcheck/tolerance/core';

// What the readers of a pasted list and of a pasted crossed study share.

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

export interface Line {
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
export type Role = keyof typeof HEADINGS;

/** "Part no.", "№ детали" and "Value, mm" name their column; "Part 1" and "Operator A" name one of several. */
export function roleOf(heading: string): Role | undefined {
  if (heading === '') return undefined;
  const word = heading
    .toLowerCase()
    .replace(/[,(].*|[#№.:]/g, ' ')
    .replace(/(^| )(no|number|id|name|номер|п\/п)(?= |$)/g, '')
    .trim();
  return (Object.keys(HEADINGS) as Role[]).find((role) => HEADINGS[role].test(word));
}

/** A comma separates cells only where it cannot be a decimal mark. */
function separatorOf(text: string): RegExp {
  if (text.includes('\t')) return /\t/;
  if (text.includes(';')) return /;/;
  if (/[^\d\s],\S|\d,[^\d\s]|,\d+[.,]\d|\.\d+,/.test(text)) return /,/;
  if (/\d, /.test(text)) return /, /;
  return /(?<=\S) +(?!(?:mm|мм|µm|мкм|in)(?: |$))/;
}

export function linesOf(text: string): Line[] {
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

export interface Cell extends StudyReading {
  line: number;
}

export function tableOf(cells: Cell[], unit: string, layout: Layout, skipped: string[]): StudyTable {
  const readings: StudyReading[] = [];
  for (const { line, ...cell } of cells.filter(({ value }) => value !== '')) {
    const { value, error } = attempt(() => parseQuantity(cell.value, unit));
    if (error) return { fault: { code: 'notNumber', line, cause: error } };
    readings.push({ ...cell, value });
  }
  return readings.length > 0 ? { layout, readings, skipped } : { fault: { code: 'noReadings' } };
}

export const isSummary = ({ cells }: Line): boolean =>
  cells.slice(0, 3).some((cell) => roleOf(cell) === 'summary');
