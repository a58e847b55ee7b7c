import type { LineRole } from '@gearcheck/contracts';
import { excerpt, InputError } from '@gearcheck/tolerance';
import { type Heading, type HeadingMatcher, SKIP, type Target } from '../../sheets/headings';
import { cellOf, CHOSEN, type Column, type Frame, type Line, lineId } from './model';

const MAX_NAMES = 2000;

/** Of a query's list, such as `C:runout,D:@skip`. */
export const entriesOf = (list = ''): [string, string][] =>
  list
    .split(',')
    .filter(Boolean)
    .map((entry) => entry.split(':') as [string, string]);

export const chosenRoles = (lines: string | undefined): Map<string, LineRole> =>
  new Map(entriesOf(lines) as [string, LineRole][]);

/** A line that a person calls a heading replaces the one that was found, unless it adjoins it. */
export function chosenHeader({ lines, header }: Frame, chosen: Map<string, LineRole>, fits: boolean): number {
  if (chosen.size === 0) return header;
  const marked = lines.flatMap((line, at) => (chosen.get(lineId(line)) === 'heading' ? at : []));
  const role = lines[header] && chosen.get(lineId(lines[header]));
  if (role === 'heading') return header;
  if (role) return marked[0] ?? -1;
  return fits && marked.every((at) => Math.abs(at - header) <= marked.length)
    ? header
    : (marked[0] ?? header);
}

function targetOf(id: string, targets: Target[], field: string): Target {
  const target = targets.find((item) => item.id === id);
  if (target) return target;
  const known = targets.map((item) => item.id).join(', ');
  throw new InputError('import.noSuchTarget', { target: excerpt(id), known }, { field });
}

export function remap(columns: Column[], map: string | undefined, { targets }: HeadingMatcher): void {
  for (const [letters, id] of entriesOf(map)) {
    const column = columns.find((item) => item.letters === letters);
    if (!column) throw new InputError('import.noSuchColumn', { letters }, { field: 'map' });
    const target = targetOf(id, targets, 'map');
    const position =
      target === column.target || column.rivals?.includes(target) ? column.position : undefined;
    Object.assign(column, { target, rank: CHOSEN, position, doubtful: false });
  }
}

function chosenNames(json = ''): Map<string, string> {
  try {
    const parsed: unknown = JSON.parse(json || '{}');
    const isObject = typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed);
    if (isObject && Object.values(parsed).every((id) => typeof id === 'string'))
      return new Map(Object.entries(parsed as Record<string, string>));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new InputError('import.badNames', {}, { field: 'names' });
}

/** What each name in a file with a row for each reading stands for. */
export function readNames(
  rows: Line[],
  column: Column | undefined,
  json: string | undefined,
  matcher: HeadingMatcher,
): Map<string, Heading> {
  const chosen = chosenNames(json);
  const targets = matcher.targets.filter(({ essential, id }) => essential || id === SKIP);
  const names = new Set(rows.map((row) => cellOf(row, column)).filter(Boolean));
  if (names.size > MAX_NAMES) throw new InputError('import.tooManyNames', { max: MAX_NAMES });
  const meaningOf = (name: string): Heading => {
    const found = matcher.match(name);
    const id = chosen.get(name);
    if (id === undefined) return found.target?.essential && !found.rivals ? found : { rank: 0 };
    const target = targetOf(id, targets, 'names');
    return {
      target,
      rank: CHOSEN,
      unit: found.unit,
      position: target === found.target || found.rivals?.includes(target) ? found.position : undefined,
    };
  };
  return new Map([...names].map((name) => [name, meaningOf(name)]));
}
