import { dec, type Decimal } from './decimal';
import { excerpt, InputError, within } from './message';
import { parseAngle } from './parse-angle';
import { parseNumber } from './parse-number';
import type { SpecificationObject } from './plan';

export interface NumberRange {
  min?: number;
  /** An exclusive lower bound, in place of `min`. */
  over?: number;
  max: number;
}

export const MAX_TEXT_LENGTH = 100;
const MAX_LIST_LENGTH = 500;

const fault = (code: string, field: string, params: Record<string, string | number> = {}): InputError =>
  new InputError(code, { field, ...params }, { field });

const isAbsent = (value: unknown): boolean => value === undefined || value === null || value === '';

const readNumber = (text: string): Decimal => dec(parseNumber(text));
const readDegrees = (text: string): Decimal => parseAngle(text).seconds.div(3600);

function toDecimal(field: string, value: unknown, range: NumberRange, read = readNumber): Decimal {
  if (typeof value !== 'string' && !(typeof value === 'number' && Number.isFinite(value))) {
    throw fault('spec.notANumber', field);
  }
  const number = typeof value === 'number' ? dec(value) : within(field, field, () => read(value));
  const { min, over, max } = range;
  if (over !== undefined && (number.lte(over) || number.gt(max))) {
    throw fault('spec.outOfOpenRange', field, { over: String(over), max: String(max) });
  }
  if (over === undefined && (number.lt(min ?? 0) || number.gt(max))) {
    throw fault('spec.outOfRange', field, { min: String(min ?? 0), max: String(max) });
  }
  return number;
}

/** Reads the fields of a specification, given as JSON numbers or as typed. An absent field is undefined. */
export class SpecificationReader {
  /** Refuses any field not in `known`: a misspelt option would otherwise give other limits in silence. */
  constructor(
    private readonly spec: SpecificationObject,
    known: readonly string[],
  ) {
    const unknown = Object.keys(spec).find((field) => field !== 'family' && !known.includes(field));
    if (unknown !== undefined)
      throw fault('spec.unknownField', excerpt(unknown), { known: known.join(', ') });
  }

  has(field: string): boolean {
    return !isAbsent(this.spec[field]);
  }

  decimal(field: string, range: NumberRange): Decimal | undefined {
    return isAbsent(this.spec[field]) ? undefined : toDecimal(field, this.spec[field], range);
  }

  /** In degrees, from decimal degrees or from degrees, minutes and seconds. */
  angle(field: string, range: NumberRange): Decimal | undefined {
    return isAbsent(this.spec[field]) ? undefined : toDecimal(field, this.spec[field], range, readDegrees);
  }

  integer(field: string, range: NumberRange): number | undefined {
    const value = this.decimal(field, range);
    if (value && !value.isInteger()) throw fault('spec.notWhole', field);
    return value?.toNumber();
  }

  decimals(field: string, range: NumberRange): Decimal[] | undefined {
    const list = this.spec[field];
    if (isAbsent(list)) return undefined;
    if (!Array.isArray(list) || list.length > MAX_LIST_LENGTH) {
      throw fault('spec.notAList', field, { max: MAX_LIST_LENGTH });
    }
    return list.map((value) => toDecimal(field, value, range));
  }

  text(field: string): string | undefined {
    const value = this.spec[field];
    if (isAbsent(value)) return undefined;
    if (typeof value !== 'string' || value.length > MAX_TEXT_LENGTH) {
      throw fault('spec.notText', field, { max: MAX_TEXT_LENGTH });
    }
    return value;
  }

  choice<T extends string>(field: string, options: readonly T[]): T | undefined {
    if (isAbsent(this.spec[field])) return undefined;
    const chosen = options.find((option) => option === this.spec[field]);
    if (chosen === undefined) throw fault('spec.notAChoice', field, { options: options.join(', ') });
    return chosen;
  }

  flag(field: string): boolean | undefined {
    const value = this.spec[field];
    if (isAbsent(value)) return undefined;
    if (typeof value !== 'boolean') throw fault('spec.notAChoice', field, { options: 'true, false' });
    return value;
  }
}

/** For a field that has no default: `reader.decimal('m', range) ?? missingField('m')`. */
export function missingField(field: string): never {
  throw fault('spec.missingField', field);
}
