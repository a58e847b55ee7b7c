import type { ImportLayout, ImportOutcome, ImportQuery } from '@gearcheck/contracts';
import { SKIP } from '../sheets/headings';
import { entriesOf } from './layout/choices';

/** To accept one of these is to say that a field holds what it was taken for. Other answers are about one file's data. */
const ABOUT_HEADINGS = ['import.whichPiece', 'import.likeAnother', 'import.doubtfulName'];

/** The unit is kept because a later revision may use the id for a value in another. */
interface Meaning {
  target: string;
  unit?: string;
}

/** What a person has said about a layout, as far as it holds for every file of that layout. */
export interface Mapping {
  shape: ImportLayout['shape'];
  /** By heading and not by place, since a row's number changes with the title above it. */
  fields: [heading: string, meaning: Meaning][];
  names: [name: string, meaning: Meaning][];
  dateOrder?: ImportQuery['dateOrder'];
}

/** A heading that repeats, or is missing, is told from its like by its count. */
function headingsById({ columns }: ImportLayout): Map<string, string> {
  const counts = new Map<string, number>();
  return new Map(
    columns.map(({ letters, title }) => {
      counts.set(title, (counts.get(title) ?? 0) + 1);
      return [letters, `${counts.get(title)} ${title}`];
    }),
  );
}

/** Of a query that the layout step has taken. */
const namesOf = ({ names }: ImportQuery): Record<string, string> =>
  names ? (JSON.parse(names) as Record<string, string>) : {};

/** The query with its answers about headings put as entries of its map. An answered question is among the notices. */
export function withAnswers(
  query: ImportQuery,
  notices: ImportOutcome['notices'],
  { columns }: ImportLayout,
): ImportQuery {
  const answers = notices.flatMap(({ code, at }) => {
    const field = columns.find(({ letters }) => letters === at?.field);
    return field && ABOUT_HEADINGS.includes(code) ? `${field.letters}:${field.target ?? SKIP}` : [];
  });
  return { ...query, map: [...answers, query.map].filter(Boolean).join() };
}

export const saysOfLayout = ({ shape, map, names, dateOrder }: ImportQuery): boolean =>
  Boolean(shape || map || names || dateOrder);

/** The earlier mapping with what the query adds to it. */
export function mappingAfter(
  earlier: Mapping | undefined,
  query: ImportQuery,
  layout: ImportLayout,
): Mapping {
  const headings = headingsById(layout);
  const meaning = (target: string): Meaning => ({
    target,
    unit: layout.targets.find(({ id }) => id === target)?.unit,
  });
  const fields = new Map(earlier?.fields);
  for (const [id, target] of entriesOf(query.map)) fields.set(headings.get(id) ?? '', meaning(target));
  const names = new Map(earlier?.names);
  for (const [name, target] of Object.entries(namesOf(query))) names.set(name, meaning(target));
  const dateOrder = query.dateOrder ?? earlier?.dateOrder;
  return { shape: layout.shape, fields: [...fields], names: [...names], dateOrder };
}

/** The query as if the person had said it all again. What it says itself wins, and what the plan lacks is left out. */
export function queryWith(mapping: Mapping, query: ImportQuery, layout: ImportLayout): ImportQuery {
  const usable = (entries: Mapping['fields']): Map<string, string> =>
    new Map(
      entries
        .filter(([, { target, unit }]) =>
          layout.targets.some((item) => item.id === target && item.unit === unit),
        )
        .map(([name, { target }]) => [name, target]),
    );
  const byHeading = usable(mapping.fields);
  const said = new Map(entriesOf(query.map));
  const recalled = [...headingsById(layout)].flatMap(([id, heading]) =>
    byHeading.has(heading) && !said.has(id) ? `${id}:${byHeading.get(heading)}` : [],
  );
  const names = { ...Object.fromEntries(usable(mapping.names)), ...namesOf(query) };
  return {
    ...query,
    shape: mapping.shape,
    map: [...recalled, ...[...said].map((entry) => entry.join(':'))].join(),
    names: Object.keys(names).length > 0 ? JSON.stringify(names) : undefined,
  };
}
