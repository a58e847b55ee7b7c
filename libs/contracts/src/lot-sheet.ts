import { z } from 'zod';
import { decimal, id, instant } from './common';
import { LIMITS } from './constants';
import { inspection, rawSeries } from './inspections';
import { piece } from './pieces';
import { limits, setup } from './plans';

export const sheetStamps = z.object({
  stamps: z.array(z.string()).meta({
    description: `One for each block of ${LIMITS.sheetBlock} places in the lot; it changes when one of its pieces does`,
  }),
});
export type SheetStamps = z.infer<typeof sheetStamps>;

export const sheetBlockQuery = z.object({
  block: z.coerce.number().int().min(0).max(LIMITS.lotQuantity).default(0),
});
export type SheetBlockQuery = z.infer<typeof sheetBlockQuery>;

const reading = z.object({
  key: z.string(),
  position: z.int(),
  value: z.string(),
  verdict: z.enum(['pass', 'fail']),
  ...limits,
  authorId: id,
  measuredAt: instant,
  gaugeId: id.nullable(),
  series: rawSeries.nullable(),
});

const record = inspection
  .pick({
    id: true,
    sequence: true,
    attempt: true,
    kind: true,
    verdict: true,
    demanded: true,
    measuredAt: true,
  })
  .extend({
    failures: z.array(z.string()),
    adjustments: z.record(z.string(), z.object({ nominal: decimal.nullable(), ...limits, setup })).nullable(),
    values: z
      .record(z.string(), z.array(z.string()))
      .meta({ description: 'The good readings by key and position, while the piece has had no decision' }),
    readings: z.array(reading).meta({ description: 'All the other readings' }),
  });

const sheetPiece = piece
  .pick({ id: true, serial: true, state: true, reworked: true, cleared: true, latestAt: true })
  .extend({
    latestBy: z.string(),
    decisions: piece.shape.decisions,
    voidedRecordIds: piece.shape.voidedRecordIds,
    records: z.array(record).meta({ description: 'Superseded ones are left out' }),
  });
export type SheetPiece = z.infer<typeof sheetPiece>;

export const sheetBlock = z.object({ pieces: z.array(sheetPiece) });
export type SheetBlock = z.infer<typeof sheetBlock>;
