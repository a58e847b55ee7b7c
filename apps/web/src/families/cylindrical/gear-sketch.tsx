import { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import type { Characteristic } from '@gearcheck/tolerance';
import { rollerCentre } from '@gearcheck/tolerance/cylindrical';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { attempt } from '../../shared/attempt';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { checksOf } from '../checks-of';
import { Sheet } from '../drafting';
import type { FamilyFiguresProps } from '../family-view';
import { fieldText } from '../spec-fields';
import { CloseUp } from './close-up';
import { HelixView } from './helix-view';
import { shapeOf } from './outline';
import { WholeGear } from './whole-gear';

const HEIGHT = 250;
const CLOSE_UP = { x: 290, y: 6, width: 266, height: HEIGHT - 12 };

export function GearSketch({ spec, plan }: FamilyFiguresProps): ReactNode {
  const t = useWords(cylindricalScreenMessages);
  const { decimal } = useWording();
  const gear = shapeOf(plan.geometry, spec.internal === true);
  const setBy = (name: string): Characteristic | undefined =>
    checksOf(plan.members.gear).find(({ setup, nominal }) => name in setup && nominal !== null);
  const byBalls = setBy('rollerDiameter');
  const bySpan = setBy('spanTeeth');
  const diameter = Number(byBalls?.setup.rollerDiameter);
  const centre = byBalls && attempt(() => rollerCentre(spec, diameter)).value;
  const balls = centre ? { diameter, centre, size: byBalls.nominal ?? '' } : undefined;
  const span = bySpan && { teeth: Number(bySpan.setup.spanTeeth), size: bySpan.nominal ?? '' };

  const beta = (Number(plan.geometry.beta) * Math.PI) / 180;
  const hand = fieldText(spec, 'hand');
  const helix = t('helixView', { hand, side: gear.internal ? 'internal' : 'external' });
  return (
    <Section title={t('sketch')}>
      <Sheet label={t('sketch')} height={HEIGHT}>
        <WholeGear gear={gear} balls={balls} at={[122, HEIGHT / 2]} />
        <CloseUp gear={gear} span={span} frame={CLOSE_UP} />
      </Sheet>
      {beta > 0 && hand && (
        <HelixView
          label={helix}
          gear={gear}
          b={Number(plan.geometry.b)}
          beta={hand === 'left' ? -beta : beta}
        />
      )}
      <Text size="sm" c="dimmed">
        {[
          beta > 0 && (hand ? helix : t('noHand')),
          balls &&
            t('ballsNote', { body: fieldText(spec, 'measureWith'), diameter: decimal(String(diameter)) }),
          beta > 0 && t('helicalNote'),
        ]
          .filter(Boolean)
          .join(' ')}
      </Text>
    </Section>
  );
}
