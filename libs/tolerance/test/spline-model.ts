// An independent model that uses neither formula under test: it unwinds a string from the base circle to draw
// the flank, lets a roller sink until it touches, and closes a pair of anvils on the teeth.

// Each use of a global is slow inside Jest's sandbox.
const { Math } = globalThis;

type Point = [number, number];

/** One flank of a shaft's tooth (or a hub's space) that lies along the x axis, by the angle unwound. */
function drawFlank(m: number, z: number, thickness: number, alpha = 30) {
  const base = ((m * z) / 2) * Math.cos((alpha * Math.PI) / 180);
  const unwind = (t: number): Point => [
    base * (Math.cos(t) + t * Math.sin(t)),
    -base * (Math.sin(t) - t * Math.cos(t)),
  ];
  const [x, y] = unwind(Math.sqrt(((m * z) / 2 / base) ** 2 - 1));
  const turn = thickness / (m * z) - Math.atan2(y, x);
  return (t: number) => rotate(unwind(t), turn);
}

const rotate = ([x, y]: Point, angle: number): Point => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

function minimum(f: (t: number) => number) {
  let [low, high] = [0, 1.6];
  while (high - low > 1e-8) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return f(low);
}

export function modelledSize(
  D: number,
  m: number,
  z: number,
  thickness: number,
  side: string,
  roller: number,
) {
  const flank = drawFlank(m, z, thickness);
  const isShaft = side === 'shaft';
  const centreAt = (radius: number) => rotate([radius, 0], isShaft ? Math.PI / z : 0);
  const gap = (radius: number) => {
    const [cx, cy] = centreAt(radius);
    return minimum((t) => Math.hypot(flank(t)[0] - cx, flank(t)[1] - cy));
  };
  let [tight, free] = isShaft ? [D / 2 - m, D / 2 + 3 * m] : [D / 2, ((m * z) / 2) * Math.cos(Math.PI / 6)];
  while (Math.abs(free - tight) > 1e-7) {
    const middle = (tight + free) / 2;
    if (gap(middle) < roller / 2) tight = middle;
    else free = middle;
  }
  const [x, y] = rotate([free, 0], (2 * Math.PI * Math.floor(z / 2)) / z);
  return Math.hypot(x - free, y) + (isShaft ? roller : -roller);
}

export function modelledSpan(m: number, z: number, thickness: number, teeth: number) {
  const flank = drawFlank(m, z, thickness);
  return -2 * minimum((t) => -rotate(flank(t), (Math.PI * (teeth - 1)) / z)[1]);
}

/** A piece as it was cut: its thickness or space width on the pitch circle, and its root diameter. */
export interface Piece {
  m: number;
  z: number;
  side: string;
  thickness: number;
  root: number;
  /** The profile angle in degrees, if not 30. */
  alpha?: number;
}

function crossing(f: (t: number) => number) {
  let [low, high] = [1e-4, 3];
  const sign = Math.sign(f(low));
  while (high - low > 1e-8) {
    const middle = (low + high) / 2;
    if (Math.sign(f(middle)) === sign) low = middle;
    else high = middle;
  }
  return low;
}

/** The unit tangent of a drawn flank, from the base circle outward. */
function tangent(flank: (t: number) => Point, t: number): Point {
  const [[x0, y0], [x1, y1]] = [flank(t - 1e-5), flank(t + 1e-5)];
  const length = Math.hypot(x1 - x0, y1 - y0);
  return [(x1 - x0) / length, (y1 - y0) / length];
}

/** Rolls a roller along one flank to the middle of the space, unless the root stops it first. */
export function restRoller({ m, z, side, thickness, root, alpha }: Piece, roller: number, height = roller) {
  const flank = drawFlank(m, z, thickness, alpha);
  const out = side === 'shaft' ? 1 : -1;
  const radius = roller / 2;
  const centre = (t: number): Point => {
    const [[x, y], [dx, dy]] = [flank(t), tangent(flank, t)];
    return rotate([x - out * radius * dy, y + out * radius * dx], out > 0 ? -Math.PI / z : 0);
  };
  const t = crossing((at) => Math.atan2(centre(at)[1], centre(at)[0]));
  const onFlanks = centre(t)[0];
  const depth = height - radius;
  const onRoot = out > 0 ? root / 2 + depth : Math.sqrt((root / 2) ** 2 - radius ** 2 + depth ** 2) - depth;
  const rest = out > 0 ? Math.max(onFlanks, onRoot) : Math.min(onFlanks, onRoot);
  const [x, y] = rotate([rest, 0], (2 * Math.PI * Math.floor(z / 2)) / z);
  const touch = rotate(flank(t), out > 0 ? -Math.PI / z : 0);
  return {
    size: Math.hypot(x - rest, y) + out * roller,
    contact: 2 * Math.hypot(...touch),
    /** On the flanks, with its round part. */
    seated: rest === onFlanks && out * (onFlanks - touch[0]) < depth,
  };
}

/** Closes the anvils where the outer flanks run parallel to them. */
export function closeAnvils({ m, z, thickness, alpha }: Piece, teeth: number) {
  const drawn = drawFlank(m, z, thickness, alpha);
  const flank = (t: number) => rotate(drawn(t), (Math.PI * (teeth - 1)) / z);
  const touch = flank(crossing((t) => tangent(flank, t)[1]));
  return { size: 2 * touch[1], contact: 2 * Math.hypot(...touch), seated: true };
}
