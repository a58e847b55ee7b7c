import { dec, type Decimal } from './decimal';
import { memoised } from './memoised';
import { type Message, message } from './message';
import type { Basis } from './plan';

/** Over `over`, up to and including `upTo`; null leaves that end open. */
export interface Band {
  over: string | null;
  upTo: string | null;
}

/** A band over this includes 1, as a first band of modules does. */
export const BELOW_ONE = '0.999';

export interface TableRow {
  bands: Record<string, Band>;
  choices: Record<string, string>;
  value: string | null;
  /** The plant has compared this row with its copy of the standard. */
  checked: boolean;
}

/** A row that comes with the product. */
export interface OwnRow extends TableRow {
  /** Where its value was taken from. */
  source?: Message;
  /** Two unrelated sources agree on it, so it judges with no confirming. */
  verified?: boolean;
}

/** A table's rows. Given `choices`, it may leave out the rows of other choices, and so spare making them. */
export type Rows<Row> = (choices?: TableRow['choices']) => Row[];

/** A table of one tolerance that a plant may load from its own copy of a standard. */
export interface TableDefinition {
  /** "<family>.<indicator>" */
  key: string;
  title: Message;
  unit: 'µm' | '%' | '';
  /** The continuous inputs, such as a diameter. The catalogue names each as `axis.<name>`. */
  bands: string[];
  /** The discrete inputs, such as a grade, with their allowed values. Named like the bands. */
  choices: Record<string, string[]>;
  /** Our own rows, none checked. A null value is a blank for the plant to fill. */
  suggestions: Rows<OwnRow>;
  /** Our own rows hold only within these bands, which need not be the table's axes. */
  scope?: Record<string, Band>;
  /** The values of earlier releases' templates that our rows have replaced. */
  superseded?: Rows<TableRow>;
}

/** The current version of each table that the plant has loaded, by key. */
export type PlantTables = Record<string, { version: number; rows: TableRow[] }>;

export interface TablePoint {
  bands: Record<string, Decimal>;
  choices: Record<string, string>;
}

export interface TableValue {
  value: Decimal | null;
  basis: 'standard' | 'plant' | 'suggested' | 'missing';
  /** The table and band, for an engineer to look up. */
  lookup: Message;
  /** Where the value was taken from, unless the plant vouches for it. */
  source?: Message;
}

/** Where no table has a value. `lookup` says why, or where to find one. */
export const noValue = (lookup: Message): TableValue => ({ value: null, basis: 'missing', lookup });

// A look-up passes the same few edges in row after row.
const edgeOf = memoised((edge: string) => dec(edge), String);

const inBand = (value: Decimal, { over, upTo }: Band): boolean =>
  (over === null || value.gt(edgeOf(over))) && (upTo === null || value.lte(edgeOf(upTo)));

function covers(row: TableRow, point: TablePoint): boolean {
  return (
    Object.entries(row.choices).every(([axis, choice]) => point.choices[axis] === choice) &&
    Object.entries(row.bands).every(([axis, band]) => {
      const value = point.bands[axis];
      return value !== undefined && inBand(value, band);
    })
  );
}

function describeBand(axis: Message, { over, upTo }: Band): Message {
  if (over === BELOW_ONE && upTo !== null) return message('table.bandFromOne', { axis, upTo });
  if (over !== null && upTo !== null) return message('table.band', { axis, over, upTo });
  if (upTo !== null) return message('table.bandUpTo', { axis, upTo });
  return message('table.bandOver', { axis, over: over ?? '0' });
}

/** Joins messages into one list, on one line or a line for each. */
export const joinMessages = (messages: Message[], layout: 'pair' | 'lines' = 'pair'): Message =>
  messages.reduce((first, second) => message(`list.${layout}`, { first, second }));

function describePlace(table: TableDefinition, point: TablePoint, row: TableRow | undefined): Message {
  const choices = Object.keys(table.choices).map((name) =>
    message('table.choice', { axis: message(`axis.${name}`), value: point.choices[name] ?? '' }),
  );
  const bands = table.bands.map((name) => {
    const axis = message(`axis.${name}`);
    const band = row?.bands[name];
    const value = point.bands[name]?.toDecimalPlaces(2).toFixed() ?? '';
    return band ? describeBand(axis, band) : message('table.point', { axis, value });
  });
  return joinMessages([table.title, ...choices, ...bands]);
}

function ownRow({ scope = {}, suggestions }: TableDefinition, point: TablePoint): OwnRow | undefined {
  const outside = Object.entries(scope).some(([axis, band]) => {
    const value = point.bands[axis];
    return value !== undefined && !inBand(value, band);
  });
  return outside ? undefined : suggestions(point.choices).find((row) => covers(row, point));
}

/** Whether a plant's value only repeats what our template has at this point, or once had. */
function repeatsOurs(table: TableDefinition, point: TablePoint, value: string, own: string): boolean {
  if (dec(value).eq(own)) return true;
  const earlier = table.superseded?.(point.choices).find((row) => covers(row, point))?.value;
  return Boolean(earlier && dec(value).eq(earlier));
}

/**
 * A checked row of the plant's table wins. An unchecked one is a suggestion, and gives way to our row if it
 * came from our template: a template is uploaded whole, however few of its rows were checked.
 */
export function lookUp(table: TableDefinition, plant: PlantTables, point: TablePoint): TableValue {
  const loaded = plant[table.key];
  const theirs = loaded?.rows.find((row) => row.value !== null && covers(row, point));
  if (loaded && theirs?.value && theirs.checked) {
    const place = describePlace(table, point, theirs);
    const lookup = message('table.plantVersion', { place, version: loaded.version });
    return { value: dec(theirs.value), basis: 'plant', lookup };
  }
  const own = ownRow(table, point);
  if (theirs?.value && !(own?.value && repeatsOurs(table, point, theirs.value, own.value))) {
    const lookup = describePlace(table, point, theirs);
    return { value: dec(theirs.value), basis: 'suggested', lookup, source: message('table.unticked') };
  }
  const lookup = describePlace(table, point, own);
  if (!own?.value) return noValue(lookup);
  return {
    value: dec(own.value),
    basis: own.verified ? 'standard' : 'suggested',
    lookup,
    source: own.source,
  };
}

const WEAKEST_FIRST: Basis[] = ['missing', 'suggested', 'drawing', 'plant', 'standard'];

/** A limit made of several values is only as sure as the least sure of them. */
export const weakestBasis = <Among extends Basis>(...bases: Among[]): Among | 'missing' =>
  bases.toSorted((a, b) => WEAKEST_FIRST.indexOf(a) - WEAKEST_FIRST.indexOf(b))[0] ?? 'missing';
