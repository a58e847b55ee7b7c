import { SystemFailure } from '@gearcheck/messages/server';
import { Refusal } from '@gearcheck/standing';
import { InputError } from '@gearcheck/tolerance';
import { Problem } from '../http/problem';

/** The classes that decide an answer. */
const CLASSES = { InputError, Refusal, Problem, SystemFailure, Error };
const MAX_DEPTH = 12;

/** Between threads an error loses its class and its fields, a driver's `code` among them. This keeps both. */
export interface PackedError {
  kind: keyof typeof CLASSES;
  fields: object;
}

/** What cannot be copied is left out: functions, and references back to `ancestors`. */
function plain(value: unknown, ancestors: unknown[]): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(value) || ancestors.length > MAX_DEPTH) return undefined;
  const copy = (inner: unknown): unknown => plain(inner, [...ancestors, value]);
  if (Array.isArray(value)) return value.map(copy);
  const hidden = 'stack' in value ? ['name', 'message', 'stack', 'code', 'cause'] : [];
  const keys = [...Object.keys(value), ...hidden.filter((key) => key in value)];
  return Object.fromEntries(keys.map((key) => [key, copy(Reflect.get(value, key))]));
}

export function packError(thrown: unknown): PackedError {
  const error = typeof thrown === 'object' && thrown !== null ? thrown : new Error(String(thrown));
  const kinds = Object.keys(CLASSES) as PackedError['kind'][];
  return {
    kind: kinds.find((kind) => error instanceof CLASSES[kind]) ?? 'Error',
    fields: plain(error, []) as object,
  };
}

export const unpackError = ({ kind, fields }: PackedError): Error =>
  Object.assign(Object.setPrototypeOf(new Error(), CLASSES[kind].prototype) as Error, fields);
