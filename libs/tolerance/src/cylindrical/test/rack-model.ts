/**
 * A gear as what a rolling rack leaves, in floats. It knows no involute, base circle or formula for M or W: a flank
 * is the envelope of the rack's flat side, and balls and anvils are set against it by search.
 */
export interface ModelGear {
  m: number;
  z: number;
  alpha: number;
  beta: number;
  x: number;
  internal: boolean;
  /** Of the tooth's normal thickness, in mm. */
  deviation: number;
}

type Vector = [number, number, number];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Angles run clockwise from the y axis; the gear's axis is z. */
const polar = (radius: number, angle: number): Vector => [
  radius * Math.sin(angle),
  radius * Math.cos(angle),
  0,
];

/** Where a rising function crosses zero. */
function bisect(rising: (at: number) => number, low: number, high: number): number {
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The rack's side after it has rolled through `roll`, against the clockwise flank of the tooth on the y axis.
 * An internal gear's space has the shape of such a tooth.
 */
function rackSide(gear: ModelGear, roll: number): { normal: Vector; offset: number } {
  const [alpha, beta] = [radians(gear.alpha), radians(gear.beta)];
  const pitchRadius = (gear.z * Math.PI * gear.m) / Math.cos(beta) / (2 * Math.PI);
  const halfWidth = (Math.PI * gear.m) / 4 + ((gear.internal ? -1 : 1) * gear.deviation) / 2;
  const [along, outward] = [polar(1, roll + Math.PI / 2), polar(1, roll)];
  const inGear = (u: number, v: number, axial: number): Vector => [
    u * along[0] + v * outward[0],
    u * along[1] + v * outward[1],
    axial,
  ];
  const onDatumLine = inGear(
    halfWidth / Math.cos(beta) - pitchRadius * roll,
    pitchRadius + gear.x * gear.m,
    0,
  );
  const normal = inGear(Math.cos(alpha) * Math.cos(beta), Math.sin(alpha), Math.cos(alpha) * Math.sin(beta));
  return { normal, offset: dot(normal, onDatumLine) };
}

/** How far a point is outside the flank, and the flank's normal there. */
function fromFlank(gear: ModelGear, radius: number, angle: number): { distance: number; normal: Vector } {
  const beyond = (roll: number): number => {
    const { normal, offset } = rackSide(gear, roll);
    return dot(normal, polar(radius, angle)) - offset;
  };
  // Once the side lies along the point's radius, it goes on to undercut the flank that it has made.
  const [nx, ny] = rackSide(gear, 0).normal;
  const last = angle + Math.atan2(ny, nx);
  const roll = bisect((at) => beyond(at - 1e-5) - beyond(at + 1e-5), last - 1.5, last);
  return { distance: beyond(roll), normal: rackSide(gear, roll).normal };
}

/** Two balls in one transverse plane, in the spaces farthest apart. Each rests on its space's line of symmetry. */
export function restBalls(gear: ModelGear, ball: number): { size: number; centres: number; contact: number } {
  const side = gear.internal ? -1 : 1;
  const angle = gear.internal ? 0 : Math.PI / gear.z;
  const pitchRadius = (gear.m * gear.z) / Math.cos(radians(gear.beta)) / 2;
  const radius = bisect(
    (at) => fromFlank(gear, at, angle).distance - (side * ball) / 2,
    pitchRadius - 3 * gear.m,
    pitchRadius + 5 * gear.m,
  );
  const one = polar(radius, angle);
  const other = polar(radius, angle + (Math.floor(gear.z / 2) * 2 * Math.PI) / gear.z);
  const { normal } = fromFlank(gear, radius, angle);
  return {
    size: Math.hypot(one[0] - other[0], one[1] - other[1]) + side * ball,
    centres: 2 * radius,
    contact: Math.hypot(2 * one[0] - side * ball * normal[0], 2 * one[1] - side * ball * normal[1]),
  };
}

/** Parallel anvils on the outer flanks of `count` teeth: each is the rack's side when it lies along their middle line. */
export function closeAnvils(gear: ModelGear, count: number): number {
  const middle = polar(1, (-(count - 1) * Math.PI) / gear.z);
  const roll = bisect((at) => -dot(rackSide(gear, at).normal, middle), -1.5, 1);
  return 2 * rackSide(gear, roll).offset;
}
