import type { INestApplication } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { InspectionsService } from '../inspections/inspections.service';
import { LotsService } from '../lots/lots.service';
import { BEVEL, type DemoWords } from './demo-parts';
import type { DemoPlant } from './demo-plant';
import { Chance, syntheticReadings } from './synthetic-readings';

const PAIRS = 4;
const HOUR_MS = 3_600_000;

/** A few pinions and wheels with serial numbers, and the pairs made of them. */
export async function writeDemoPairs(
  app: INestApplication,
  { inspectors: [inspector], revisions, release }: DemoPlant,
  t: DemoWords,
): Promise<void> {
  const wheel = await release({ number: 'DEMO-203', name: t('bevelWheel'), spec: BEVEL, member: 'wheel' });
  const [pinion, pair] = ['DEMO-201', 'DEMO-202'].map((number) =>
    revisions.find((revision) => revision.part.number === number),
  );
  const chance = new Chance(1758);
  const lots = [
    ['P', pinion],
    ['W', wheel],
    ['A', pair],
  ] as const;
  for (const [at, [letter, revision]] of lots.entries()) {
    if (!inspector || !revision) continue;
    const time = new Date(Date.now() - (30 - at) * HOUR_MS);
    const details = { number: `DEMO-L${letter}`, revisionId: revision.id, quantity: PAIRS };
    const lot = await app.get(LotsService).open(inspector, details, time);
    for (let number = 1; number <= PAIRS; number++)
      await app.get(InspectionsService).save(inspector, timeOrderedId(), {
        lotId: lot.id,
        piece: `${letter}-${number}`,
        measuredAt: time.toISOString(),
        readings: syntheticReadings(revision.characteristics, { offset: 0, spread: 0.05 }, chance),
        ...(revision === pair && { members: { pinion: `P-${number}`, wheel: `W-${number}` } }),
      });
  }
}
