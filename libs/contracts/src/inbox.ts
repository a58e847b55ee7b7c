import { z } from 'zod';
import { id, instant, name, pageOf, pageQuery, person } from './common';
import { INBOX_STATUSES } from './constants';
import { lotReference } from './lots';

export const inboxUpload = z.strictObject({
  name: name.meta({ description: "The file's name, after its folders if any. It may name the lot" }),
  modifiedAt: instant.optional().meta({ description: 'When the file was last written' }),
  lang: z.string().optional(),
});
export type InboxUpload = z.infer<typeof inboxUpload>;

export const inboxQuery = pageQuery.extend({ status: z.enum(INBOX_STATUSES).optional() });
export type InboxQuery = z.infer<typeof inboxQuery>;

export const inboxFile = z.object({
  id,
  name: z.string(),
  size: z.int(),
  sender: person,
  receivedAt: instant,
  status: z.enum(INBOX_STATUSES),
  obstacle: z
    .object({ code: z.string(), detail: z.string() })
    .nullable()
    .meta({ description: 'Why it waits' }),
  lot: lotReference
    .nullable()
    .meta({ description: 'Where it was placed, or the lot that it seems to be of' }),
  importId: id.nullable().meta({ description: 'The import that stored its records, if it had new ones' }),
  voided: z
    .boolean()
    .meta({ description: 'It was placed, and that import or its lot has been voided since' }),
  imported: z.int(),
  duplicates: z.int(),
  notices: z.array(z.string()),
  leftOut: z.array(z.string()).meta({ description: 'What the import did not use, and why' }),
  resolvedBy: person.nullable().meta({ description: 'The person who placed or dismissed it' }),
  resolvedAt: instant.nullable(),
  reason: z.string().nullable().meta({ description: 'Why it was dismissed' }),
});
export type InboxFile = z.infer<typeof inboxFile>;

export const inboxPage = pageOf(inboxFile);

export const inboxReceipt = inboxFile.extend({
  repeated: z.boolean().meta({ description: 'The inbox had this file already' }),
});
export type InboxReceipt = z.infer<typeof inboxReceipt>;

export const inboxCount = z.object({ waiting: z.int() });
export type InboxCount = z.infer<typeof inboxCount>;

export const inboxPlacement = z.strictObject({
  importId: id.meta({ description: 'The import that was made of the file' }),
  duplicates: z.int32().min(0).default(0),
});
export type InboxPlacement = z.infer<typeof inboxPlacement>;
