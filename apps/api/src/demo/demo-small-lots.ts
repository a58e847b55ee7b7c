import type { INestApplication } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { InspectionsService } from '../inspections/inspections.service';
import { LotsService } from '../lots/lots.service';
import type { DemoWords } from './demo-parts';
import { DAY_MS, type DemoPlant } from './demo-plant';
import { Chance, syntheticReadings } from './synthetic-readings';

const HELICAL = {
  family: 'cylindrical',
  m: 3,
  z: 40,
  beta: 15,
  hand: 'right',
  b: 30,
  accuracy: 'ISO 1328-1:2013 7',
  thickness: 'cd25',
};
const INSPECTED = 4;

/** A helical gear and a straight-sided shaft, each with a small lot that is half inspected. */
export async function writeSmallLots(
  app: INestApplication,
  { inspectors: [inspector], release }: DemoPlant,
  t: DemoWords,
): Promise<void> {
  if (!inspector) return;
  const parts = {
    H: { number: 'DEMO-601', name: t('helicalGear'), spec: HELICAL, member: 'gear' },
    S: { number: 'DEMO-103', name: t('slidingShaft'), spec: 'd-8×36f7×40a11×7f9', member: 'shaft' },
  };
  const chance = new Chance(1328);
  const time = new Date(Date.now() - 2 * DAY_MS);
  for (const [letter, part] of Object.entries(parts)) {
    const revision = await release(part);
    const details = { number: `DEMO-L${letter}`, revisionId: revision.id, quantity: 2 * INSPECTED };
    const lot = await app.get(LotsService).open(inspector, details, time);
    for (let number = 1; number <= INSPECTED; number++)
      await app.get(InspectionsService).save(inspector, timeOrderedId(), {
        lotId: lot.id,
        piece: `${letter}-${number}`,
        measuredAt: time.toISOString(),
        readings: syntheticReadings(revision.characteristics, { offset: 0, spread: 0.05 }, chance),
      });
  }
}
