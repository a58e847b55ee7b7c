import { memoised } from '../../core';
import { findZero, PRECISION_MM } from '../../gearing/solve';
import type { Flank, FlankPoint, Thread } from './thread';

/**
 * The side of a grinding wheel where it faces the worm, at `height` above the worm's axis: its profile angle,
 * and how much further it stands from the wheel's middle plane than on the pitch cylinder.
 */
type WheelSide = (height: number) => { angle: number; flare: number };

/** A symmetrical wheel that fills the space and reaches the root, with its axis tilted by the lead angle. */
interface Wheel {
  side: WheelSide;
  axisDistance: number;
  /** On the pitch cylinder. */
  halfWidth: number;
}

type Cut = FlankPoint & { radius: number };

/** `x` points at the tool, and `z` along the worm. */
type Vector = Record<'x' | 'y' | 'z', number>;

const MAX_FITTINGS = 60;
const SAMPLES = 100;

/** Screws a point of the space's right side into the axial section. */
function intoAxialSection(thread: Thread, { x, y, z }: Vector, normal: Vector): Cut {
  const radius = Math.hypot(x, y);
  return {
    radius,
    halfThickness: thread.axialPitch / 2 - (z - thread.screw * Math.atan2(y, x)),
    slope: -(normal.x * x + normal.y * y) / radius / normal.z,
  };
}

/** From the tool's own directions (away from the worm, along the space, across it) to the worm's. */
const tilted = (up: number, along: number, across: number, sinTilt: number, cosTilt: number): Vector => ({
  x: up,
  y: along * cosTilt - across * sinTilt,
  z: along * sinTilt + across * cosTilt,
});

/** Each circle of the wheel cuts at the one point where its normal is square to the screw motion. */
function cutByWheel(thread: Thread, { side, axisDistance, halfWidth }: Wheel, height: number): Cut {
  const { angle, flare } = side(height);
  const sinTilt = Math.sin(thread.leadAngle);
  const cosTilt = Math.cos(thread.leadAngle);
  const sin = Math.sin(angle);
  const cos = Math.cos(angle);
  const circle = axisDistance - height;
  const across = halfWidth + flare;
  // a sin φ + b cos φ = c, with φ the turn about the wheel's axis from the common perpendicular.
  const a = sin * (axisDistance * cosTilt + thread.screw * sinTilt);
  const b = sinTilt * (circle * cos - across * sin);
  const c = cos * (axisDistance * sinTilt - thread.screw * cosTilt);
  const phi = Math.asin(c / Math.hypot(a, b)) - Math.atan2(b, a);
  const sinPhi = Math.sin(phi);
  const cosPhi = Math.cos(phi);
  return intoAxialSection(
    thread,
    tilted(axisDistance - circle * cosPhi, circle * sinPhi, across, sinTilt, cosTilt),
    tilted(-sin * cosPhi, sin * sinPhi, cos, sinTilt, cosTilt),
  );
}

const cutAt = (cut: (height: number) => Cut, radius: number, lowest: number): Cut =>
  cut(findZero((height) => cut(height).radius - radius, lowest, radius));

/** The flank that a tool leaves from its `lowest` height up. Undefined where the cut folds back on itself or breaks off. */
function sweptFlank(thread: Thread, cut: (height: number) => Cut, lowest: number): Flank | undefined {
  const highest = findZero((height) => cut(height).radius - thread.tipRadius, lowest, thread.tipRadius);
  const samples = Array.from({ length: SAMPLES + 1 }, (_, step) =>
    cut(lowest + ((highest - lowest) * step) / SAMPLES),
  );
  const regular = samples.every(
    ({ radius, slope }, step) => slope > 0 && radius > (samples[step - 1]?.radius ?? 0),
  );
  if (!regular) return undefined;
  // Each point takes a search, and the searches for a roller's seat try the same radii again and again.
  const at = memoised((radius: number) => cutAt(cut, radius, lowest), Number);
  return { leastRadius: cut(lowest).radius, at };
}

/** Dresses the wheel to the width that leaves the thread's nominal thickness. */
function groundFlank(thread: Thread, side: WheelSide, diameter: number, lowest: number): Flank | undefined {
  const { pitchRadius, rootRadius, axialPitch, thickness, leadAngle } = thread;
  const axisDistance = rootRadius + diameter / 2;
  if (axisDistance <= thread.tipRadius) return undefined;
  let halfWidth = ((axialPitch - thickness) / 2) * Math.cos(leadAngle);
  for (let step = 0; step < MAX_FITTINGS; step++) {
    const wheel = { side, axisDistance, halfWidth };
    const cut = (height: number): Cut => cutByWheel(thread, wheel, height);
    // A narrow wheel comes to an edge before it reaches the root.
    const edge = findZero((height) => halfWidth + side(height).flare, lowest, pitchRadius) || lowest;
    const excess = cutAt(cut, pitchRadius, edge).halfThickness - thickness / 2;
    if (Math.abs(excess) < PRECISION_MM) return sweptFlank(thread, cut, edge);
    if (Number.isNaN(excess)) break;
    halfWidth += excess * Math.cos(leadAngle);
  }
  return undefined;
}

/** ZK1: the envelope of a cone. */
export function coneGroundFlank(thread: Thread, diameter: number): Flank | undefined {
  const { normalAngle: angle, pitchRadius, rootRadius } = thread;
  const cone: WheelSide = (height) => ({ angle, flare: (height - pitchRadius) * Math.tan(angle) });
  return groundFlank(thread, cone, diameter, rootRadius);
}

/** The arc of a toroidal wheel, which has the nominal profile angle on the pitch cylinder. */
function arcSide({ normalAngle, pitchRadius }: Thread, arcRadius: number): WheelSide {
  return (height) => {
    const angle = Math.asin(Math.sin(normalAngle) + (pitchRadius - height) / arcRadius);
    return { angle, flare: arcRadius * (Math.cos(angle) - Math.cos(normalAngle)) };
  };
}

/** ZT1: the envelope of a torus. */
export const torusGroundFlank = (thread: Thread, arcRadius: number, diameter: number): Flank | undefined =>
  groundFlank(thread, arcSide(thread, arcRadius), diameter, thread.rootRadius);
