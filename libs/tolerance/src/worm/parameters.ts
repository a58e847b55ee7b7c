import { type Characteristic, figure, message, type Parameter } from '../core';
import { parameterRows, rounded, text, toleranced } from '../gearing/parameter-rows';
import { dependsOnTool } from './specification';
import type { Worm } from './worm';

const { row, length, angle } = parameterRows('worm');

function thicknessRows(checks: Characteristic[]): Parameter[] {
  return checks.flatMap((check) =>
    check.key === 'chordalThickness'
      ? [
          ...row('chord', 'sa1', toleranced(check), 'mm'),
          ...row('chordHeight', 'hay1', check.setup.chordHeight, 'mm'),
        ]
      : [
          ...row('sizeOverRollers', 'M1', toleranced(check), 'mm'),
          ...row('roller', 'D', check.setup.rollerDiameter, 'mm'),
        ],
  );
}

/** The table that each member's drawing carries: what to cut, what to check, and figures for reference. */
export function parameterTables(
  { spec, geometry }: Worm,
  thicknessChecks: Characteristic[],
): Record<'worm' | 'wheel' | 'pair', Parameter[]> {
  const module = length('module', 'm', spec.m);
  const starts = row('starts', 'z1', String(spec.z1));
  const teeth = row('teeth', 'z2', String(geometry.z2));
  const kind = [...row('type', '', text(spec.type)), ...row('hand', '', message(`worm.hand.${spec.hand}`))];
  const shift = row('shift', 'x', rounded(geometry.x));
  const accuracy = row('accuracy', '', spec.accuracy && text(spec.accuracy.designation));
  const centreDistance = length('centreDistance', 'aw', geometry.aw);
  const diameterFactor = row('diameterFactor', 'q', figure(spec.q));
  const worm = [
    module,
    starts,
    kind,
    angle('leadAngle', 'γ', geometry.gamma),
    spec.type === 'ZA'
      ? angle('axialAngle', 'αx', geometry.alphaX)
      : angle('normalAngle', 'αn', geometry.alphaN),
    accuracy,
    thicknessRows(thicknessChecks),
    diameterFactor,
    length('pitchDiameter', 'd1', geometry.d1),
    length('tipDiameter', 'da1', geometry.da1),
    length('baseDiameter', 'db', geometry.db),
    angle('baseLeadAngle', 'γb', geometry.gammaB),
    length('threadDepth', 'h1', geometry.h1),
    length('axialPitch', 'p1', geometry.p1),
    length('lead', 'pz1', geometry.pz1),
    length('threadLength', 'b1', geometry.b1),
    length('arcRadius', 'ρ', geometry.cu && spec.rho),
    length('arcCentre', 'cu', geometry.cu),
    angle('toolTilt', 'γu', geometry.gammaU),
    length('toolDiameter', 'da0', dependsOnTool(spec.type) ? spec.toolDiameter : undefined),
  ];
  const wheel = [
    module,
    teeth,
    kind,
    shift,
    accuracy,
    centreDistance,
    length('pitchDiameter', 'd2', geometry.d2),
    length('tipDiameter', 'da2', geometry.da2),
    length('outsideDiameter', 'dae2', geometry.dae2),
    length('faceWidth', 'b2', geometry.b2),
    length('throatRadius', 'rk', geometry.rk),
    starts,
  ];
  const pair = [
    module,
    kind,
    diameterFactor,
    starts,
    teeth,
    row('ratio', 'u', rounded(geometry.u)),
    centreDistance,
    shift,
    angle('workingLeadAngle', 'γw', geometry.gammaW),
    accuracy,
  ];
  return { worm: worm.flat(), wheel: wheel.flat(), pair: pair.flat() };
}
