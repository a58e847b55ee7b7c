import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import type { Characteristic } from '@gearcheck/tolerance';
import { ROLLER_KEYS, seatRoller, type Spline, type SplineMember } from '@gearcheck/tolerance/spline';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { CloseUp } from './close-up';
import { CrossSection } from './cross-section';
import classes from './spline.module.css';

interface SketchProps {
  spline: Spline;
  member: SplineMember;
  checks: Characteristic[];
}

export function TeethSketch({ spline, member, checks }: SketchProps): ReactNode {
  const t = useWords(splineScreenMessages);
  const { limits } = useWording();
  const check = checks.find(({ key }) => key === ROLLER_KEYS[member.side]);
  const diameter = Number(check?.setup.rollerDiameter);
  const seat = check && seatRoller(spline.geometry, member, diameter);
  if (!seat) return null;

  const z = spline.geometry.spaces;
  const flat = check.setup.rollerFlat;
  const view = { spline, member, roller: { diameter, height: Number(flat ?? diameter), ...seat } };
  const size = `M ${limits(check)}`;
  return (
    <Section title={t('sketch')}>
      <div className={classes.views}>
        <CrossSection {...view} size={size} title={t('crossSection', { side: member.side, z, size })} />
        <CloseUp {...view} title={t('closeUp', { roller: String(diameter) })} />
      </div>
      <Text size="sm" c="dimmed">
        {t('sketchNote', { contact: seat.contact.toFixed(2) })} {flat && t('flatNote', { height: flat })}{' '}
        {z % 2 === 1 && t('oddTeeth', { z })}
      </Text>
    </Section>
  );
}
