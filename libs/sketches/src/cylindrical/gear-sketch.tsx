import { formatDecimal, translator } from '@gearcheck/messages';
import { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import { attempt, type Characteristic, checksOf } from '@gearcheck/tolerance/core';
import { rollerCentre } from '@gearcheck/tolerance/cylindrical';
import { Sheet } from '../drafting';
import { sentences, type Sketcher } from '../sketch';
import { CloseUp } from './close-up';
import { HelixView } from './helix-view';
import { shapeOf } from './outline';
import { WholeGear } from './whole-gear';

const HEIGHT = 250;
const CLOSE_UP = { x: 290, y: 6, width: 266, height: HEIGHT - 12 };

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export const gearSketch: Sketcher = ({ spec, plan }, language) => {
  const t = translator(cylindricalScreenMessages, language);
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
  const hand = textOf(spec.hand);
  const helix = t('helixView', { hand, side: gear.internal ? 'internal' : 'external' });
  const section = (
    <Sheet label={t('sketch')} height={HEIGHT}>
      <WholeGear gear={gear} balls={balls} at={[122, HEIGHT / 2]} />
      <CloseUp gear={gear} span={span} frame={CLOSE_UP} />
    </Sheet>
  );
  const fromTheSide = (
    <HelixView label={helix} gear={gear} b={Number(plan.geometry.b)} beta={hand === 'left' ? -beta : beta} />
  );
  return {
    title: t('sketch'),
    views: beta > 0 && hand ? [section, fromTheSide] : [section],
    note: sentences(
      beta > 0 && (hand ? helix : t('noHand')),
      balls &&
        t('ballsNote', {
          body: textOf(spec.measureWith),
          diameter: formatDecimal(String(diameter), language),
        }),
      beta > 0 && t('helicalNote'),
    ),
  };
};
