import { z } from 'zod';
import { message, name, pageOf } from './common';
import { signalChart } from './control-limits';
import { LIMITS } from './constants';
import { gauge } from './gauges';
import { lot, lotReference } from './lots';
import { partReference, partSummary } from './parts';
import { pieceSummary } from './pieces';
import { featureReference } from './plans';

export const waitingWork = z
  .object({
    nonconformances: z.int(),
    clearedFailures: z.int(),
    lateRecords: z.int(),
    files: z.int(),
    overdueGauges: z.int(),
    drafts: z.int(),
    hasLots: z.boolean().meta({ description: 'False until the plant opens its first lot' }),
  })
  .meta({ description: `A count stops at ${LIMITS.waitingCount}, and is 0 for work of another role` });
export type WaitingWork = z.infer<typeof waitingWork>;

export const driftingSize = z.object({
  lot: lotReference,
  part: partReference,
  revisionId: z.string(),
  operation: z.string(),
  machine: z.string(),
  key: z.string(),
  name: z.string().optional(),
  feature: featureReference,
  message,
  chart: signalChart,
});
export type DriftingSize = z.infer<typeof driftingSize>;

export const searchQuery = z.object({
  q: name.meta({ description: "A serial's beginning, part of a number or name, or a lot's scanned label" }),
});
export type SearchQuery = z.infer<typeof searchQuery>;

const found = <T>(item: z.ZodType<T>): z.ZodType<{ items: T[]; hasMore: boolean }> =>
  pageOf(item).pick({ items: true, hasMore: true });

export const searchResults = z.object({
  q: z.string().meta({ description: 'What was searched for, which may be under the other keyboard layout' }),
  exactIds: z.array(z.string()).meta({ description: 'What has exactly that number. These come first' }),
  lots: found(lot),
  pieces: found(pieceSummary),
  parts: found(partSummary),
  gauges: found(gauge),
});
export type SearchResults = z.infer<typeof searchResults>;
