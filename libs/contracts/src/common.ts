import type { Message } from '@gearcheck/tolerance/core';
import { z } from 'zod';
import { LIMITS } from './constants';

export const id = z.guid().toLowerCase();
export const instant = z.iso.datetime({ offset: true });
export const day = z.iso.date();
export const decimal = z.string().meta({ description: 'A decimal string, such as "54.120"' });
/** A number as a person or a gauge typed it. */
export const typedNumber = z.string().max(LIMITS.identifierLength);

const oneLine = (max: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(max)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'request.controlCharacter');

export const optionalName = oneLine(LIMITS.nameLength);
export const name = optionalName.min(1);
/** The number of a part, lot, piece, gauge or permit. */
export const identifier = oneLine(LIMITS.identifierLength).min(1);
export const note = z.string().trim().max(LIMITS.noteLength);
export const reason = note.min(1);
export const queryFlag = z.stringbool();

export const person = z.object({ id, name: z.string() });
export type Person = z.infer<typeof person>;

export const message = z.object({
  code: z.string(),
  params: z.record(z.string(), z.unknown()).optional(),
}) as z.ZodType<Message>;

export const pageQuery = z.object({
  q: optionalName.optional().meta({ description: 'Text to search for' }),
  page: z.coerce.number().int().min(1).max(LIMITS.page).default(1),
  pageSize: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(50),
});
export type PageQuery = z.infer<typeof pageQuery>;

/** There is no total: counting would make each page slower as history grows. */
export interface Page<T> {
  items: T[];
  page: number;
  pageSize: number;
  hasMore: boolean;
}

type PageShape<T> = { [Field in keyof Page<T>]: z.ZodType<Page<T>[Field]> };

export const pageOf = <T>(item: z.ZodType<T>): z.ZodObject<PageShape<T>> =>
  z.object({ items: z.array(item), page: z.int(), pageSize: z.int(), hasMore: z.boolean() });

/** RFC 9457. `detail` is worded in the request's Accept-Language. */
export const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  detail: z.string(),
  params: z.record(z.string(), z.unknown()),
  field: z.string().optional(),
  start: z.int().optional(),
  end: z.int().optional(),
  candidates: z.array(z.string()).optional(),
});
export type ProblemDocument = z.infer<typeof problem>;
