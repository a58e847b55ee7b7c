import {
  type Assumption,
  dec,
  type Decimal,
  degrees,
  figure,
  fixed,
  type Message,
  message,
  type Parameter,
  type Plan,
  type PlantTables,
} from '../../core';
import { assumedUnder, parameterRows, rounded, text } from '../../gearing/parameter-rows';
import { accuracyOf } from '../accuracy';
import type { Gear } from '../geometry';
import { circularBacklash, normalBacklash, pairThickness, type Range, statesThickness } from './backlash';
import {
  axesTolerance,
  centreDistanceCheck,
  derivedBacklash,
  guaranteedBacklash,
  patchChecks,
} from './checks';
import type { Mesh, MeshedGear } from './mesh';
import { meshWarnings } from './warnings';

export { PAIR_ASSEMBLY } from './assembly';

const { row, length, angle } = parameterRows('cylindrical.pair');

const workingAngle = ({ tanAlphaTw }: Mesh): Decimal => dec(Math.atan(tanAlphaTw.toNumber()));

/** Index 1 is the gear of the specification, and 2 its mate. */
function pairFigures(gear: Gear, mesh: Mesh, jn: Range | undefined): Plan['geometry'] {
  const { a, aw, xSum, deltaY, epsAlpha, epsBeta, mate, flanks } = mesh;
  const figures = {
    a,
    aw,
    alphaTw: degrees(workingAngle(mesh)),
    xSum,
    deltaY,
    epsAlpha,
    epsBeta,
    epsGamma: epsAlpha.plus(epsBeta),

    x2: mate.spec.drawnShift,
    d2: mate.d,
    da2: mate.da,
    df2: mate.df,
    dp1: flanks[0].dp,
    dp2: flanks[1].dp,
    ...(jn && { jn: jn.lower, jnMax: jn.upper, jt: circularBacklash(gear, mesh, jn.lower) }),
  };
  const written = Object.entries(figures).map(
    ([key, value]) => [key, figure(value.toDecimalPlaces(6))] as const,
  );
  return { z2: mate.z, ...Object.fromEntries(written) };
}

const pairRows = (gear: Gear, mesh: Mesh): Parameter[] => [
  ...row('module', 'm', figure(gear.m), 'mm'),
  ...row('teeth', 'z1 / z2', text(`${gear.z} / ${mesh.mate.z}`)),
  ...row('helixAngle', 'β', gear.spec.beta.isZero() ? undefined : figure(gear.spec.beta), 'deg'),
  ...row('shift', 'x1', figure(gear.spec.drawnShift)),
  ...row('mateShift', 'x2', figure(mesh.mate.spec.drawnShift.toDecimalPlaces(4))),
  ...length('centreDistance', 'aw', mesh.aw),
  ...angle('workingAngle', 'αtw', workingAngle(mesh)),
  ...row('transverseRatio', 'εα', fixed(mesh.epsAlpha, 3)),
  ...row('overlapRatio', 'εβ', mesh.epsBeta.isZero() ? undefined : fixed(mesh.epsBeta, 3)),
];

function mateAssumptions({ stated, mate, epsBeta }: Mesh): Assumption[] {
  return [
    ...assumedUnder('mate.da', length('mateTip', 'da2', stated.da ? undefined : mate.da)),
    ...assumedUnder('mate.b', length('mateWidth', 'b2', stated.b || epsBeta.isZero() ? undefined : mate.b)),
  ];
}

function backlashWarnings(jn: Range | undefined, guaranteed?: string | null): Message[] {
  const least = jn?.lower.toDecimalPlaces(3);
  if (least?.lt(0)) return [message('cylindrical.pair.jams', { least: rounded(least) })];
  return least && guaranteed && least.lt(guaranteed)
    ? [message('cylindrical.pair.belowGuaranteed', { least: rounded(least), guaranteed })]
    : [];
}

/** Adds the member `pair`, and what a mate tells of the gear, to the plan of a gear that has one. */
export function withPair(plan: Plan, gear: MeshedGear, plant: PlantTables): Plan {
  const { mesh } = gear;
  if (!mesh) return plan;
  const accuracy = accuracyOf(gear);
  const gost = accuracy?.gost;
  const axes = axesTolerance(mesh, gost, plant);
  const guaranteed = guaranteedBacklash(mesh, gost, plant);
  // Where the designation sets the backlash, nothing need be assumed of the mate.
  const thickness = guaranteed && !statesThickness(mesh) ? undefined : pairThickness(gear, mesh, plant);
  const jn = thickness?.sum && normalBacklash(gear, mesh, thickness.sum, axes.deviations);
  const exactAxes = jn && !axes.deviations ? row('axesDeviation', 'fa', '0', 'mm') : [];
  return {
    ...plan,
    geometry: { ...plan.geometry, ...pairFigures(gear, mesh, jn) },
    members: {
      ...plan.members,
      pair: {
        characteristics: [
          guaranteed ?? derivedBacklash(jn),
          centreDistanceCheck(mesh, axes),
          ...patchChecks(mesh, gost, plant),
        ],
        parameters: [...pairRows(gear, mesh), ...row('accuracy', '', accuracy && text(accuracy.designation))],
      },
    },
    warnings: [...plan.warnings, ...meshWarnings(gear, mesh), ...backlashWarnings(jn, guaranteed?.lower)],
    assumptions: [
      ...(plan.assumptions ?? []),
      ...mateAssumptions(mesh),
      ...(thickness?.assumptions ?? []),
      ...assumedUnder('mate.awUpper', exactAxes),
    ],
  };
}
