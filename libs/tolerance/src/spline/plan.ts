import { figure, type Member, type Message, millimetres, type Plan, type PlantTables } from '../core';
import { splineAssumptions } from './assumptions';
import type { Side } from './designation';
import { diameterChecks } from './diameter-checks';
import { gaugeChecks, gaugeWarnings } from './gauge-checks';
import { jointClearance, memberParameters } from './parameters';
import type { Spline, SplineMember } from './specification';
import { thicknessChecks } from './thickness-checks';

function planMember(
  joint: Spline,
  member: SplineMember,
  plant: PlantTables,
): { side: Side; plan: Member; warnings: Message[] } {
  const spline: Spline = member.gaugesOnly ? { ...joint, method: 'gauges' } : joint;
  const thickness = thicknessChecks(spline, member);
  const form = member.formChecks(plant, spline);
  const plan: Member = {
    designation: member.designation,
    characteristics: [
      ...gaugeChecks(spline, member),
      ...thickness.characteristics,
      ...form.characteristics,
      ...diameterChecks(member, ['tip', 'root']),
    ],
    offered: [...thickness.offered, ...(form.offered ?? []), ...diameterChecks(member, ['form'])],
    parameters: memberParameters(spline, member, thickness.rollers),
  };
  return { side: member.side, plan, warnings: [...thickness.warnings, ...gaugeWarnings(spline, member)] };
}

function describeGeometry(spline: Spline): Plan['geometry'] {
  const { D, m, z, d, db, xm, s } = spline.geometry;
  const diameters = spline.members.flatMap(({ side, diameters: { tip, root, form } }) =>
    Object.entries(side === 'hub' ? { Da: tip, Df: root, Dl: form } : { da: tip, df: root, dl: form }),
  );
  const lengths = [...Object.entries({ ...(D && { D }), m, d, db, xm, s, e: s }), ...diameters];
  const clearance = jointClearance(spline);
  return {
    z,
    ...Object.fromEntries(lengths.map(([symbol, value]) => [symbol, figure(value)])),
    ...spline.figures,
    ...(clearance && {
      clearanceMin: millimetres(clearance.lower.toDecimalPlaces(3)),
      clearanceMax: millimetres(clearance.upper.toDecimalPlaces(3)),
    }),
  };
}

export function planSpline(spline: Spline, plant: PlantTables): Plan {
  const members = spline.members.map((member) => planMember(spline, member, plant));
  const warnings = [...spline.warnings, ...members.flatMap((member) => member.warnings)];
  const assumptions = splineAssumptions(
    spline,
    members.map(({ plan }) => plan),
  );
  return {
    family: 'spline',
    designation: spline.designation,
    geometry: describeGeometry(spline),
    members: Object.fromEntries(members.map(({ side, plan }) => [side, plan])),
    // Hub and shaft can have the same thing to say.
    warnings: [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()],
    ...(assumptions.length > 0 && { assumptions }),
  };
}
