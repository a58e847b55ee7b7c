import { dec, type Decimal, type Message, message, radians, sineOf } from '../../core';
import { rounded } from '../../gearing/parameter-rows';
import { SIDES } from '../requirements';
import type { StraightGeometry } from './geometry';
import { hasStandardProfile, type StraightSpecification } from './specification';

const LEAST_TIP_THICKNESS = '0.3';
const LEAST_CONTACT_RATIO = '1.3';
/** Appendix 1: the fewest wheel teeth for a pinion's, at 90° with the standard rack. */
const FEWEST_WHEEL_TEETH: Record<number, number> = { 12: 30, 13: 26, 14: 20, 15: 19, 16: 18, 17: 17 };
const FEWEST_PINION_TEETH = 12;

const when = (holds: boolean, warning: Message): Message[] => (holds ? [warning] : []);

function toothCountWarnings(spec: StraightSpecification, u: Decimal): Message[] {
  const { z1, z2 } = spec;
  const tabulated = hasStandardProfile(spec) && spec.shaftAngle.eq(90);
  const least = FEWEST_WHEEL_TEETH[z1] ?? 0;
  const most = spec.speedIncreasing ? '3.15' : '10';
  return [
    ...when(
      tabulated && z1 < FEWEST_PINION_TEETH,
      message('bevel.fewPinionTeeth', { least: FEWEST_PINION_TEETH }),
    ),
    ...when(tabulated && z2 < least, message('bevel.fewWheelTeeth', { z1, least })),
    ...when(u.gt(most), message('bevel.highRatio', { u: rounded(u), most })),
  ];
}

export function geometryWarnings(spec: StraightSpecification, geometry: StraightGeometry): Message[] {
  const { pair, widestFace } = geometry;
  const largestTip = spec.c.div(dec(1).minus(sineOf(radians(spec.alpha))));
  const leastTip = spec.me.times(LEAST_TIP_THICKNESS);
  return [
    ...SIDES.flatMap((side) => {
      const { x, xMin, sae } = geometry[side].lengths;
      const subject = message(`member.${side}`);
      return [
        ...when(x.lt(xMin), message('bevel.undercut', { subject, x: rounded(x), least: rounded(xMin) })),
        ...when(
          sae.lt(leastTip),
          message('bevel.thinTip', { subject, thickness: rounded(sae), least: rounded(leastTip) }),
        ),
      ];
    }),
    ...when(
      pair.contactRatio.lt(LEAST_CONTACT_RATIO),
      message('bevel.lowContactRatio', { ratio: rounded(pair.contactRatio), least: LEAST_CONTACT_RATIO }),
    ),
    ...toothCountWarnings(spec, pair.u),
    ...when(pair.b.gt(widestFace), message('bevel.wideFace', { most: rounded(widestFace) })),
    ...when(spec.rho.gt(largestTip), message('bevel.largeToolTip', { most: rounded(largestTip) })),
    ...geometry.notes,
  ];
}
