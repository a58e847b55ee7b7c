import { z } from 'zod';
import { id, instant, optionalName, pageQuery, person } from './common';
import { PAPER_KINDS } from './constants';
import { lotReference } from './lots';

export const letterheadChange = z
  .object({
    address: optionalName,
    shop: optionalName.meta({
      description: 'For rejection notices; left empty, they have a line to fill in',
    }),
    headPosition: optionalName.meta({ description: 'Of who signs for quality control' }),
    headName: optionalName,
    approverPosition: optionalName.meta({ description: 'Of who approves a rejection notice' }),
    approverName: optionalName,
  })
  .partial();
export type LetterheadChange = z.infer<typeof letterheadChange>;

export const letterhead = letterheadChange
  .required()
  .extend({ logo: z.string().nullable().meta({ description: 'A data URL' }) });
export type Letterhead = z.infer<typeof letterhead>;

export type PaperKind = (typeof PAPER_KINDS)[number];

export const issuedPaper = z.object({
  id,
  number: z.string().meta({ description: 'The year and a count within it, such as "2026-0017"' }),
  kind: z.enum(PAPER_KINDS),
  title: z.string(),
  language: z.string(),
  part: z.int().meta({ description: "Which part of a long lot's paper it is, from 1" }),
  lot: lotReference,
  pieceId: id.nullable(),
  author: person,
  issuedAt: instant,
  sha256: z.string(),
  changed: z.boolean().meta({ description: 'The facts that it rests on are no longer as they were' }),
});
export type IssuedPaper = z.infer<typeof issuedPaper>;

export const papersQuery = pageQuery.extend({
  kind: z.enum(PAPER_KINDS).optional(),
  lotId: id.optional(),
  pieceId: id.optional(),
});
export type PapersQuery = z.infer<typeof papersQuery>;
