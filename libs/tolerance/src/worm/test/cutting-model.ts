// A tool cutting a blank, by brute force. It imports nothing, and knows no envelope, guide cylinder or base cylinder:
// the tool stands still, the blank screws past it, and whatever metal ever lies inside the tool is gone.
// The worm's axis is z, and the tool comes in along x.

export interface Cutting {
  type: string;
  m: number;
  q: number;
  z1: number;
  alpha: number;
  s: number;
  h: number;
  rho?: number;
  toolDiameter?: number;
}

// Under Jest every use of a global is slow, and these run millions of times.
const { Math, Infinity: INFINITY } = globalThis;

const rad = (degrees: number) => (degrees * Math.PI) / 180;

/** The last point that is `inside`, going from `from` to `to`. */
function boundary(inside: (value: number) => boolean, from: number, to: number) {
  for (let step = 0; step < 32; step++) {
    const middle = (from + to) / 2;
    if (inside(middle)) from = middle;
    else to = middle;
  }
  return from;
}

/** The greatest value on a grid, which then closes in on its best point. */
function greatest(value: (at: number) => number, from: number, to: number, cells = 60, rounds = 5) {
  let best = { at: from, value: -INFINITY };
  for (let round = 0; round < rounds; round++, cells = 10) {
    const step = (to - from) / cells;
    for (let cell = 0; cell <= cells; cell++) {
      const at = from + cell * step;
      const found = value(at);
      if (found > best.value) best = { at, value: found };
    }
    [from, to] = [best.at - step, best.at + step];
  }
  return best.value;
}

/** The thread's axial half thickness at any radius, once the tool is as wide as the nominal thickness needs. */
export function cutThread({ type, m, q, z1, alpha, s, h, rho = 0, toolDiameter = 150 }: Cutting) {
  const pitchRadius = (q * m) / 2;
  const rootRadius = pitchRadius + m - h * m;
  const halfPitch = (Math.PI * m) / 2;
  const advance = (m * z1) / 2;
  const arcCentre = pitchRadius + rho * Math.sin(rad(alpha));
  const tilt = type === 'ZA' ? 0 : Math.atan(advance / (type === 'ZT2' ? arcCentre : pitchRadius));
  const flare = Math.tan(rad(alpha));
  const wheelAxis = rootRadius + toolDiameter / 2;
  const endsAtRoot = type === 'ZK1' || type === 'ZT1';
  // The flat face ends at the axial plane that is square to it: an endless one would slice the worm in two.
  const faceEdge = type === 'ZI' ? -Math.atan2(flare, Math.sin(tilt)) : -INFINITY;

  /** A flat blade leaves the track of its edge. ZN1's straddles the thread; the others enter the space. */
  function turned(radius: number, size: number) {
    const straddles = type === 'ZN1';
    const edge = (x: number) => size + (straddles ? -1 : 1) * (x - pitchRadius) * flare;
    const x = boundary((at) => Math.hypot(at, edge(at) * Math.sin(tilt)) < radius, radius / 2, radius);
    const axial = edge(x) * Math.cos(tilt) - advance * Math.atan2(-edge(x) * Math.sin(tilt), x);
    return straddles ? axial : halfPitch - axial;
  }

  /** How far the tool's side stands from its middle plane, where that side faces the worm at `height`. */
  function side(height: number, size: number) {
    if (!type.startsWith('ZT')) return size + (height - pitchRadius) * flare;
    const bulge = Math.sqrt(rho ** 2 - Math.max(0, arcCentre - height) ** 2);
    return type === 'ZT2' ? bulge : size + bulge - rho * Math.cos(rad(alpha));
  }

  /** An involute worm is what a flat face leaves, and the others what a wheel leaves. */
  function ground(radius: number, size: number) {
    const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
    const reach = (turn: number) => {
      const [x, y] = [radius * Math.cos(turn), radius * Math.sin(turn)];
      const height = (z: number) =>
        type === 'ZI' ? x : wheelAxis - Math.sqrt((wheelAxis - x) ** 2 + (y * cos + z * sin) ** 2);
      const inside = (z: number) => z * cos - y * sin < side(height(z), size);
      const start = (y * sin) / cos - (type === 'ZI' ? 2 * halfPitch : 0);
      if (turn < faceEdge || !inside(start)) return -INFINITY;
      const z = boundary(inside, start, start + 6 * halfPitch + 2 * rho);
      return endsAtRoot && height(z) < rootRadius ? -INFINITY : z - advance * turn;
    };
    // A ZT2 wheel grinds one side, and is fed along the worm instead of being dressed to width.
    const feed = type === 'ZT2' ? size - rho * Math.cos(rad(alpha)) : 0;
    return halfPitch - greatest(reach, -1.2, 1.2) - feed;
  }

  const cut = ['ZA', 'ZN1', 'ZN2'].includes(type) ? turned : ground;
  const tooNarrow = (size: number) => cut(pitchRadius, size) > (s * m) / 2 !== (type === 'ZN1');
  const size = boundary(tooNarrow, 0, 2 * halfPitch);
  return (radius: number) => cut(radius, size);
}

/** M over a straight cylinder, let down into the middle of the space and swivelled until it goes no deeper. */
export function lowerRoller(
  { m, q, z1 }: Cutting,
  halfThickness: (radius: number) => number,
  diameter: number,
) {
  const advance = (m * z1) / 2;
  const [inner, outer] = [(q * m) / 2 - m, (q * m) / 2 + m];
  const table = Array.from({ length: 401 }, (_, row) => halfThickness(inner + ((outer - inner) * row) / 400));
  const halfSpace = (radius: number) => {
    const place = ((radius - inner) / (outer - inner)) * 400;
    const row = Math.floor(place);
    return (Math.PI * m) / 2 - (table[row]! + (table[row + 1]! - table[row]!) * (place - row));
  };
  /** The height of the roller's axis when it rests on one point of the flank. */
  const restingOn = (radius: number, turn: number, swivel: number) => {
    const z = halfSpace(radius) + advance * turn;
    const across = z * Math.cos(swivel) - radius * Math.sin(turn) * Math.sin(swivel);
    return radius * Math.cos(turn) + Math.sqrt((diameter / 2) ** 2 - across ** 2);
  };
  const height = (swivel: number) =>
    greatest(
      (radius) => greatest((turn) => restingOn(radius, turn, swivel), -0.5, 0.5, 30),
      inner,
      outer,
      20,
      4,
    );
  const lead = Math.atan(z1 / q);
  return 2 * -greatest((swivel) => -height(swivel), lead - 0.15, lead + 0.05, 10, 6) + diameter;
}
