import { describeLimits, translator } from '@gearcheck/messages';
import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import { checksOf } from '@gearcheck/tolerance/core';
import { memberOf, readSpline, ROLLER_KEYS, seatRoller } from '@gearcheck/tolerance/spline';
import { sentences, type Sketcher } from '../sketch';
import { CloseUp } from './close-up';
import { CrossSection } from './cross-section';

export const teethSketch: Sketcher = ({ spec, plan, member: name }, language) => {
  const t = translator(splineScreenMessages, language);
  const spline = readSpline(spec);
  const member = memberOf(spline, name);
  const check = checksOf(plan.members[name]).find(({ key }) => key === ROLLER_KEYS[member.side]);
  const diameter = Number(check?.setup.rollerDiameter);
  const seat = check && seatRoller(spline.geometry, member, diameter);
  if (!seat) return undefined;

  const z = spline.geometry.spaces;
  const flat = check.setup.rollerFlat;
  const view = { spline, member, roller: { diameter, height: Number(flat ?? diameter), ...seat } };
  const size = `M ${describeLimits(check, language)}`;
  return {
    title: t('sketch'),
    views: [
      <CrossSection {...view} size={size} title={t('crossSection', { side: member.side, z, size })} />,
      <CloseUp {...view} title={t('closeUp', { roller: String(diameter) })} />,
    ],
    note: sentences(
      t('sketchNote', { contact: seat.contact.toFixed(2) }),
      flat && t('flatNote', { height: flat }),
      z % 2 === 1 && t('oddTeeth', { z }),
    ),
  };
};
