import { figure, type Member, millimetres, type Plan } from '../../core';
import { memberChecks } from './checks';
import { ELEMENTS, writeDesignation } from './designation';
import { memberParameters, straightAssumptions } from './parameters';
import { straightClearance, type StraightMember, type StraightSpline } from './specification';
import { straightWarnings } from './warnings';

const CLEARANCE_NAMES = { d: 'minorClearance', D: 'majorClearance', b: 'clearance' };

function describeGeometry(spline: StraightSpline): Plan['geometry'] {
  const { dimensions } = spline.designation;
  const geometry: Plan['geometry'] = { z: dimensions.z };
  for (const element of ELEMENTS) geometry[element] = figure(dimensions[element]);
  if (spline.size) geometry.d1 = figure(spline.size.d1);
  for (const element of ELEMENTS) {
    const clearance = straightClearance(spline, element);
    if (!clearance) continue;
    geometry[`${CLEARANCE_NAMES[element]}Min`] = millimetres(clearance.lower);
    geometry[`${CLEARANCE_NAMES[element]}Max`] = millimetres(clearance.upper);
  }
  return geometry;
}

const planMember = (spline: StraightSpline, member: StraightMember): Member => ({
  designation: writeDesignation(spline.designation, [member.side]),
  ...memberChecks(spline, member),
  parameters: memberParameters(spline, member),
});

export function planStraightSpline(spline: StraightSpline): Plan {
  const assumptions = straightAssumptions(spline);
  return {
    family: 'spline',
    designation: writeDesignation(spline.designation),
    geometry: describeGeometry(spline),
    members: Object.fromEntries(spline.members.map((member) => [member.side, planMember(spline, member)])),
    warnings: straightWarnings(spline),
    ...(assumptions.length > 0 && { assumptions }),
  };
}
