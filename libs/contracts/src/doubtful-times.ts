import { z } from 'zod';
import { instant, reason } from './common';
import { lotReference } from './lots';
import { partReference } from './parts';

export const doubtfulTimes = z.object({
  lot: lotReference,
  part: partReference,
  pieces: z.int(),
  serials: z.array(z.string()).meta({ description: 'The first ten' }),
  measuredAt: instant.meta({ description: 'The earliest of the doubtful times' }),
  recordedAt: instant.meta({ description: 'When the first of them arrived' }),
});
export type DoubtfulTimes = z.infer<typeof doubtfulTimes>;

export const timesResolution = z.object({
  resolution: z.enum(['corrected', 'confirmed']),
  measuredAt: instant
    .optional()
    .meta({ description: 'The right time; without it, when each record arrived' }),
  reason,
});
export type TimesResolution = z.infer<typeof timesResolution>;
