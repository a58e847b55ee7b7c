import type { Plan } from '@gearcheck/tolerance';
import type { Point } from '../drafting';
import { polar, steps } from '../polar';

/** A transverse section, in mm and radians. */
export interface GearShape {
  internal: boolean;
  z: number;
  m: number;
  d: number;
  db: number;
  da: number;
  df: number;
  /** The normal thickness of a tooth on `d`. */
  sn: number;
}

export function shapeOf(geometry: Plan['geometry'], internal: boolean): GearShape {
  const size = (key: string): number => Number(geometry[key]);
  return {
    internal,
    z: size('z'),
    m: size('m'),
    d: size('d'),
    db: size('db'),
    da: size('da'),
    df: size('df'),
    sn: size('sn'),
  };
}

function involuteAt({ db }: GearShape, diameter: number): number {
  const pressureAngle = Math.acos(Math.min(1, db / diameter));
  return Math.tan(pressureAngle) - pressureAngle;
}

/** Half the angle of a lobe: an external tooth, or an internal gear's space, which has the same shape. */
function halfLobe(gear: GearShape, diameter: number): number {
  const { internal, z, m, d, sn } = gear;
  const onPitchCircle = (internal ? Math.PI * m - sn : sn) / (m * z);
  return onPitchCircle + involuteAt(gear, d) - involuteAt(gear, diameter);
}

/** The lobes whose middles lie at `angles`, clockwise. Inside the base circle a flank runs radially. */
export function outline(gear: GearShape, angles: number[], segments: number): Point[] {
  const inner = Math.min(gear.da, gear.df);
  const outer = Math.max(gear.da, gear.df);
  const halfPitch = Math.PI / gear.z;
  const flank = [inner, ...steps(Math.max(inner, gear.db), outer, segments)].map((diameter) => ({
    diameter,
    half: Math.min(halfPitch, Math.max(0, halfLobe(gear, diameter))),
  }));
  return angles.flatMap((angle) => [
    polar(inner, angle - halfPitch),
    ...flank.map(({ diameter, half }) => polar(diameter, angle - half)),
    polar(outer, angle),
    ...flank.map(({ diameter, half }) => polar(diameter, angle + half)).reverse(),
  ]);
}

/** The right-hand point of contact of a span over `count` lobes that stand evenly about the top. */
export const spanContact = (gear: GearShape, count: number): Point => [
  (gear.db / 2) * (((count - 1) * Math.PI) / gear.z + halfLobe(gear, gear.db)),
  gear.db / 2,
];
