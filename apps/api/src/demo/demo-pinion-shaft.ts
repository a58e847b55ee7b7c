import type { NewPart } from '@gearcheck/contracts';
import type { DemoWords } from './demo-parts';

const TURNED = ['length', 'shoulder', 'collar', 'groove', 'grooveWidth', 'neck', 'chamfer'];
const JOURNALS = ['frontJournal', 'rearJournal'];

/** Bevel teeth at one end and a spline at the other, checked after turning, after cutting and after grinding. */
export const demoPinionShaft = (t: DemoWords): NewPart => ({
  number: 'DEMO-501',
  name: t('pinionShaft'),
  spec: { family: 'bevel', z1: 15, z2: 30, me: 5, accuracy: '8-7-6-B' },
  member: 'pinion',
  features: [{ key: 'tail', name: t('tail'), spec: '50×2×9g', member: 'shaft' }],
  characteristics: [
    { key: 'frontJournal', name: t('frontJournal'), callout: 'Ø60k6', excessMetal: 'over' },
    { key: 'rearJournal', name: t('rearJournal'), callout: 'Ø55k6', excessMetal: 'over' },
    { key: 'collar', name: t('collar'), callout: 'Ø68h11', excessMetal: 'over' },
    { key: 'neck', name: t('neck'), callout: 'Ø52h12', excessMetal: 'over' },
    { key: 'groove', name: t('groove'), callout: 'Ø44h12', excessMetal: 'over' },
    { key: 'grooveWidth', name: t('grooveWidth'), callout: '3±0.1', excessMetal: 'under' },
    { key: 'length', name: t('length'), callout: '240±0.3', excessMetal: 'over' },
    { key: 'shoulder', name: t('shoulder'), callout: '190±0.1' },
    { key: 'chamfer', name: t('chamfer'), callout: '2±0.2' },
    { key: 'hardness', name: t('hardness'), unit: 'HRC', lower: '56', upper: '62' },
  ],
  operations: [
    {
      key: 'turning',
      name: t('turning'),
      checks: [...JOURNALS, ...TURNED],
      characteristics: [
        { key: 'frontJournal', nominal: '60.4', lower: '60.3', upper: '60.4' },
        { key: 'rearJournal', nominal: '55.4', lower: '55.3', upper: '55.4' },
      ],
    },
    {
      key: 'cutting',
      name: t('operation'),
      checks: ['constantChord', 'runout', 'tail.sizeOverRollers', 'tail.rootDiameter'],
      stock: [{ perFlank: '0.12' }, { feature: 'tail', perFlank: '0.1' }],
    },
    {
      key: 'grinding',
      name: t('grinding'),
      checks: [
        'constantChord',
        'runout',
        'pitchDeviation',
        'tail.sizeOverRollers',
        'tail.runout',
        'tail.lead',
        'tail.tipDiameter',
        ...JOURNALS,
        'hardness',
      ],
    },
  ],
});
