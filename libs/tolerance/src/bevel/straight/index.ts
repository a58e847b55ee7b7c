import {
  dec,
  type Decimal,
  degrees,
  degreesMinutesSeconds,
  figure,
  InputError,
  type Message,
  message,
  type Parameter,
  type Plan,
  radians,
} from '../../core';
import { parameterRows, rounded } from '../../gearing/parameter-rows';
import { type BevelPair, type Gear, indexOf, mateOf, settled } from '../pair';
import { type Requirements, type Side, SIDES } from '../requirements';
import { chordsAt } from './chords';
import { type StraightGeometry, straightGeometry } from './geometry';
import type { StraightSpecification } from './specification';
import { geometryWarnings } from './warnings';

const { row, length, angle } = parameterRows('bevel');

function figures(
  { z1, z2, me, shaftAngle }: StraightSpecification,
  geometry: StraightGeometry,
): Plan['geometry'] {
  const ofGears = SIDES.flatMap((side) => {
    const { lengths, angles } = geometry[side];
    const inDegrees = Object.entries(angles).map(([name, value]) => [name, degrees(value)] as const);
    return [...Object.entries(lengths), ...inDegrees].map(
      ([name, value]) => [`${name}${indexOf(side)}`, value] as const,
    );
  });
  const all = [...Object.entries({ me, shaftAngle, ...geometry.pair }), ...ofGears];
  return { z1, z2, ...Object.fromEntries(all.map(([name, value]) => [name, figure(settled(value))])) };
}

function parameters(spec: StraightSpecification, geometry: StraightGeometry): BevelPair['parameters'] {
  const { Re, R, b, m, he, u, contactRatio } = geometry.pair;
  const module = length('outerModule', 'me', spec.me);
  const rack = row(
    'rack',
    '',
    message('bevel.rack', { alpha: figure(spec.alpha), ha: figure(spec.ha), c: figure(spec.c) }),
  );
  const cones = [
    angle('shaftAngle', 'Σ', radians(spec.shaftAngle)),
    length('meanModule', 'm', m),
    length('outerConeDistance', 'Re', Re),
    length('meanConeDistance', 'R', R),
    length('faceWidth', 'b', b),
  ];
  const ofGear = (side: Side): Parameter[] => {
    const { z, lengths, angles } = geometry[side];
    return [
      module,
      row('teeth', 'z', String(z)),
      rack,
      row('shift', 'xe', rounded(lengths.x)),
      row('thicknessShift', 'xτ', rounded(lengths.xt)),
      angle('pitchAngle', 'δ', angles.delta),
      angle('tipAngle', 'δa', angles.deltaA),
      angle('rootAngle', 'δf', angles.deltaF),
      ...cones,
      length('meanDiameter', 'd', lengths.d),
      length('outerDiameter', 'de', lengths.de),
      length('tipDiameter', 'dae', lengths.dae),
      length('apexToCrown', 'B', lengths.B),
      length('toothDepth', 'he', he),
      row('mateTeeth', '', String(geometry[mateOf(side)].z)),
    ].flat();
  };
  const pair = [
    module,
    row('pinionTeeth', 'z1', String(spec.z1)),
    row('wheelTeeth', 'z2', String(spec.z2)),
    row('ratio', 'u', rounded(u)),
    rack,
    ...cones,
    row('contactRatio', 'εα', rounded(contactRatio)),
  ];
  return { pinion: ofGear('pinion'), wheel: ofGear('wheel'), pair: pair.flat() };
}

function defaults(spec: StraightSpecification, { pair, pinion }: StraightGeometry): BevelPair['defaults'] {
  return {
    shaftAngle: row('shaftAngle', 'Σ', figure(spec.shaftAngle), 'deg'),
    b: length('faceWidth', 'b', pair.b),
    x1: row('shift', 'x1', rounded(pinion.lengths.x)),
    xt1: row('thicknessShift', 'xτ1', rounded(pinion.lengths.xt)),
    ha: row('addendum', 'ha*', figure(spec.ha)),
    c: row('clearance', 'c*', figure(spec.c)),
    rho: row('toolTip', 'ρ*', figure(spec.rho)),
    chord: row('chord', '', message(`characteristic.${spec.chord}Chord`)),
    section: spec.distance
      ? []
      : row('section', '', message('bevel.assumed.section', { section: spec.section })),
  };
}

/** An angle such as 82°20′ has no short decimal form. */
function designationOf({ z1, z2, me, shaftAngle }: StraightSpecification): string {
  const teeth = `z${z1}/${z2} me${figure(me)}`;
  if (shaftAngle.eq(90)) return teeth;
  const isShort = shaftAngle.eq(figure(shaftAngle));
  return `${teeth} Σ${isShort ? `${figure(shaftAngle)}°` : degreesMinutesSeconds(shaftAngle)}`;
}

function measuringDistance({ distance, section }: StraightSpecification, b: Decimal): Decimal {
  if (distance?.gt(b)) throw new InputError('bevel.sectionOffFace', { b: figure(b) }, { field: 'distance' });
  return distance ?? (section === 'mean' ? b.div(2) : dec(0));
}

export function straightPair(spec: StraightSpecification, requirements: Requirements): BevelPair {
  const geometry = straightGeometry(spec);
  const { Re, R, m, b } = geometry.pair;
  const distance = measuringDistance(spec, b);
  const gearOf = (side: Side): Gear => {
    const { z, lengths, angles } = geometry[side];
    return {
      z,
      d: lengths.d,
      delta: angles.delta,
      tipDiameter: lengths.dae,
      chords: chordsAt(spec, Re, geometry[side], distance),
    };
  };
  const gears = { pinion: gearOf('pinion'), wheel: gearOf('wheel') };
  const replacedChords = SIDES.flatMap((side): Message[] => {
    const [{ key }] = gears[side].chords;
    const params = { subject: message(`member.${side}`), chord: message(`characteristic.${key}`) };
    return key === `${spec.chord}Chord` ? [] : [message('bevel.chordOffFlank', params)];
  });
  return {
    kind: 'straight',
    requirements,
    designation: designationOf(spec),
    ...gears,
    mn: m,
    R,
    alpha: spec.alpha,
    section: { coneDistance: Re.minus(distance), fromOuterEnd: distance },
    toothLength: b,
    workingDepth: spec.ha.times(2).times(m),
    geometry: figures(spec, geometry),
    parameters: parameters(spec, geometry),
    defaults: defaults(spec, geometry),
    warnings: [...geometryWarnings(spec, geometry), ...replacedChords],
  };
}
