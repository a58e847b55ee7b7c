import type { Language } from '@gearcheck/messages';
import type { INestApplication } from '@nestjs/common';
import { GaugeStudiesService } from '../gauge-studies/gauge-studies.service';
import type { DemoWords } from './demo-parts';
import type { DemoPlant } from './demo-plant';
import { Chance } from './synthetic-readings';

const PART_SIZES = [54.101, 54.143, 54.118, 54.155, 54.129];

/** Both studies of the micrometer that measures the shaft over rollers. */
export async function writeDemoStudies(
  app: INestApplication,
  { engineer, inspectors, gaugeIds }: DemoPlant,
  t: DemoWords,
  language: Language,
): Promise<void> {
  const chance = new Chance(6033);
  const measure = (size: number): string => (size + 0.001 * chance.normal()).toFixed(3);
  const study = { gaugeId: gaugeIds.sizeOverRollers ?? '', tolerance: '0.069' };
  const values = Array.from({ length: 25 }, () => measure(54.0002));
  const readings = inspectors.flatMap(({ name }, operator) =>
    PART_SIZES.flatMap((size, part) =>
      [1, 2, 3].map(() => ({ part: part + 1, operator: name, value: measure(size + 0.0015 * operator) })),
    ),
  );
  const studies = app.get(GaugeStudiesService);
  const master = { title: t('studyOfMaster'), reference: '54.000', values };
  await studies.create(engineer, { kind: 'type1', ...study, ...master }, language);
  await studies.create(
    engineer,
    { kind: 'crossed', ...study, title: t('studyOfShafts'), readings },
    language,
  );
}
