import { excerpt, InputError } from '@gearcheck/tolerance/core';
import { IANAZone } from 'luxon';
import { serialToTime } from './serial-date';

export type DateOrder = 'dayFirst' | 'monthFirst';
type Day = [year: number, month: number, day: number];

const MINUTE_MS = 60_000;
const DAY_MS = 1440 * MINUTE_MS;
const MAX_TEXT_LENGTH = 60;
const MONTHS = [
  'jan янв',
  'feb фев',
  'mar мар',
  'apr апр',
  'may мая май',
  'jun июн',
  'jul июл',
  'aug авг',
  'sep сен',
  'oct окт',
  'nov ноя',
  'dec дек',
].map((names) => names.split(' '));

const CLOCK =
  /(?:t|,? |\/)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(am|pm)? ?(z|utc|[+-]\d\d(?::?[0-5]\d)?)?$/;
const YEAR_FIRST = /^(\d{4})[-./](\d{1,2})[-./](\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-./])(\d{1,2})\2(\d{4}|\d\d)\b/;
const DAY_THEN_NAME = /^(?<day>\d{1,2})[-. ]?(?<month>\p{L}{3,9})\.?[-, ]+(?<year>\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(?<month>\p{L}{3,9})\.? (?<day>\d{1,2}),? (?<year>\d{4})$/u;
/** A spreadsheet's day number that lost its format, from 1982 to 2064. */
const SERIAL = /^[345]\d{4}([.,]\d+)?$/;

const fullYear = (digits = ''): number => Number(digits) + (digits.length === 2 ? 2000 : 0);

/** 26-03-02 may be 2 March 2026, which is nearer to today than 26 March 2002. */
function mayBeYearFirst([, first = '', mark, second, last = '']: string[]): boolean {
  if (mark === '.' || first.length !== 2 || last.length !== 2 || Number(second) > 12) return false;
  return Number(first) > Number(last) && fullYear(first) <= new Date().getUTCFullYear();
}

/** The order that a column's dates show: 31/01/2026 settles what 01/02/2026 means. */
export function dateOrderOf(texts: string[]): DateOrder | undefined {
  const shown = new Set<DateOrder>();
  for (const text of texts) {
    const match = YEAR_LAST.exec(text) ?? [];
    const [, first, mark, second] = match;
    if (mark === '.' || mayBeYearFirst(match)) continue;
    if (Number(first) > 12) shown.add('dayFirst');
    if (Number(second) > 12) shown.add('monthFirst');
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

function readDay(text: string, order: DateOrder | undefined): Day | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return [Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])];

  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (named) {
    const month = MONTHS.findIndex((names) => names.some((name) => named.month?.startsWith(name))) + 1;
    return [fullYear(named.year), month, Number(named.day)];
  }

  const yearLast = YEAR_LAST.exec(text);
  if (yearLast?.[0] !== text) return undefined;
  const year = fullYear(yearLast[4]);
  const first = Number(yearLast[1]);
  const second = Number(yearLast[3]);
  if (!order && mayBeYearFirst(yearLast)) throw new InputError('date.yearUnclear', { text });
  // Nobody writes the month first with full stops.
  if (yearLast[2] === '.' || first > 12 || first === second) return [year, second, first];
  if (second > 12) return [year, first, second];
  if (!order) throw new InputError('date.ambiguous', { text });
  return order === 'dayFirst' ? [year, second, first] : [year, first, second];
}

function offsetMinutes(zone: string): number {
  if (zone === 'z' || zone === 'utc') return 0;
  const digits = zone.slice(1).replace(':', '');
  return (zone.startsWith('-') ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

/** The clock's reading as if it were UTC, or NaN for a day or an hour that does not exist. */
function clockMs([year, month, day]: Day, clock: (string | undefined)[]): number {
  const [, hours = '0', minutes = '0', seconds = '0', fraction = '', half] = clock;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1970 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (!exists || Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return NaN;
  return date.setUTCHours(
    hour,
    Number(minutes),
    Number(seconds),
    Number(fraction.padEnd(3, '0').slice(0, 3)),
  );
}

/** Goes between instants and the times in a file, which are those of the plant's clock unless they carry an offset. */
export class PlantClock {
  private readonly zone: IANAZone;
  private readonly dayOffsets = new Map<number, number>();

  constructor(timeZone: string) {
    this.zone = IANAZone.create(timeZone);
  }

  /** An instant as "YYYY-MM-DD HH:mm:ss". */
  write(instant: Date): string {
    const shifted = new Date(instant.getTime() + this.offsetMs(instant.getTime()));
    return shifted.toISOString().slice(0, 19).replace('T', ' ');
  }

  /** A date in any usual spelling, with or without a time. */
  read(typed: string, order?: DateOrder): Date {
    const spelled = SERIAL.test(typed) ? serialToTime(Number(typed.replace(',', '.'))) : typed;
    const text = spelled.slice(0, MAX_TEXT_LENGTH).toLowerCase().replace(/\s+/g, ' ');
    const clock = CLOCK.exec(text);
    const day = readDay(text.slice(0, clock?.index).replace(/ ?г\.?$/, ''), order);
    const shown = day ? clockMs(day, clock ?? []) : NaN;
    if (Number.isNaN(shown)) throw new InputError('date.malformed', { text: excerpt(typed) });
    const zone = clock?.[6];
    return new Date(zone ? shown - offsetMinutes(zone) * MINUTE_MS : this.instantOf(shown));
  }

  /** An hour that the clocks repeat is taken for its first passing. */
  private instantOf(shown: number): number {
    const before = this.offsetMs(shown - DAY_MS);
    const after = this.offsetMs(shown + DAY_MS);
    const fits = (offset: number): boolean => this.offsetMs(shown - offset) === offset;
    return shown - (fits(before) || !fits(after) ? before : after);
  }

  /** Asking the time zone is slow, so it is asked for each instant only on a day when the clocks change. */
  private offsetMs(instant: number): number {
    const day = Math.floor(instant / DAY_MS);
    const offset = this.offsetOnDay(day);
    return MINUTE_MS * (offset === this.offsetOnDay(day + 1) ? offset : this.zone.offset(instant));
  }

  private offsetOnDay(day: number): number {
    const offset = this.dayOffsets.get(day) ?? this.zone.offset(day * DAY_MS);
    this.dayOffsets.set(day, offset);
    return offset;
  }
}
