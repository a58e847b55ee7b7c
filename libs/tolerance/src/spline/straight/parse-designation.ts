import { dec, excerpt, InputError } from '../../core';
import { fieldDeviations, parseIsoField } from '../../iso286';
import { designationError, pointingAt, type Side, SIDES, type TextRange } from '../designation';
import { nearestSizes, sizeNamed } from '../tables/straight';
import {
  type Dimensions,
  type Element,
  ELEMENTS,
  GOST,
  isSizeAlone,
  sizeName,
  type StraightDesignation,
} from './designation';
import { type Scan, scan, type ScannedSize, valueOf } from './scan';

type Fields = StraightDesignation['fields'];

const TEETH = { min: 3, max: 60 };
const MAX_DIAMETER = 500;
/** The coarsest grade of a centring d. */
const CENTRING_GRADE = 8;

const quoting = (typed: string, code: string, range: TextRange): InputError =>
  designationError(code, range, { text: excerpt(typed.slice(range.start, range.end)) });

function readDimensions(typed: string, { sizes, rest }: Scan): Dimensions {
  const [teeth, minor, major, width, extra] = sizes;
  const [strayField] = teeth?.fields ?? [];
  if (strayField) throw quoting(typed, 'straight.unreadable', strayField);
  if (rest) throw quoting(typed, 'straight.unreadable', rest);
  if (extra) throw quoting(typed, 'straight.extraPart', extra);
  const end = sizes.at(-1)?.end ?? typed.length;
  const missing = (): InputError =>
    designationError('straight.missingSize', { start: end, end }, { place: sizes.length });
  if (!teeth || !minor || !major) throw missing();

  const z = Number(valueOf(teeth));
  const d = dec(valueOf(minor));
  const D = dec(valueOf(major));
  if (!Number.isInteger(z) || z < TEETH.min || z > TEETH.max) {
    throw designationError('straight.badTeeth', teeth.number, TEETH);
  }
  const diameters = { start: minor.start, end: major.number.end };
  if (d.isZero() || d.gte(D) || D.gt(MAX_DIAMETER) || D.gte(d.times(2))) {
    throw designationError('straight.badDiameters', diameters, { max: MAX_DIAMETER });
  }
  if (width) {
    const b = dec(valueOf(width));
    // Wider splines would meet at their roots.
    if (b.isZero() || b.toNumber() >= d.toNumber() * Math.sin(Math.PI / z)) {
      throw designationError('straight.badWidth', width.number, { z, d: d.toFixed(), b: b.toFixed() });
    }
    return { z, d, D, b };
  }
  if (minor.fields.length + major.fields.length > 0) throw missing();
  const size = sizeNamed({ z, d, D });
  if (size) return { z, d, D, b: size.b };
  const nearest = nearestSizes({ z, d, D }).map(sizeName).join('; ');
  throw designationError('straight.unknownSize', { start: teeth.start, end }, { nearest });
}

/** One member's field, or a fit with the hub's first. */
function readFit(typed: string, size: ScannedSize | undefined): Fields[Element] {
  const fit: Fields[Element] = {};
  size?.fields.forEach(({ text, start, end }, place, all) => {
    const range = { start, end };
    if (!text || place > 1) throw designationError('straight.badFit', range);
    const { letters, grade, isHole } = pointingAt(range, () => parseIsoField(text));
    const name = `${letters}${grade}`;
    pointingAt(range, () => fieldDeviations(dec(valueOf(size)), name));
    if (all.length > 1 && isHole !== (place === 0)) throw quoting(typed, 'straight.fitOrder', range);
    fit[isHole ? 'hub' : 'shaft'] = { name, ...range };
  });
  return fit;
}

/** With no letter only d can centre, and only when the fields bear that out. */
function assertCentredOnMinor(typed: string, fields: Fields, start: number): void {
  const grade = (element: Element): number | undefined => {
    const field = fields[element].hub ?? fields[element].shaft;
    return field && parseIsoField(field.name).grade;
  };
  const minor = grade('d');
  if (minor && minor <= CENTRING_GRADE && minor < (grade('D') ?? Infinity)) return;
  const candidates = ELEMENTS.filter(grade).map(
    (letter) => `${typed.slice(0, start)}${letter}-${typed.slice(start)}`,
  );
  throw new InputError('straight.needsCentring', {}, { field: 'designation', start, end: start, candidates });
}

/** The width's fields say whom the designation is for, and the diameters' must agree. */
function readSides(typed: string, { sizes }: Scan, fields: Fields, centring: Element): Side[] {
  const sidesOf = (element: Element): Side[] => SIDES.filter((side) => fields[element][side]);
  const sizeOf = (element: Element): TextRange =>
    sizes[ELEMENTS.indexOf(element) + 1] ?? { start: 0, end: 0 };
  const bare = [centring, 'b' as const].find((element) => sidesOf(element).length === 0);
  if (bare) throw designationError('straight.needsField', sizeOf(bare), { element: bare });

  // A shaft has no field for a d that does not centre, so a joint may give the hub's alone.
  const hubAlone = centring !== 'd' && sidesOf('d').join() === 'hub' && sidesOf('b').length === 2;
  const stated = ELEMENTS.filter((element) => sidesOf(element).length > 0 && !(element === 'd' && hubAlone));
  const agreeing = (element: Element): number =>
    stated.filter((other) => sidesOf(other).join() === sidesOf(element).join()).length;
  const [odd] = [...stated].sort((a, b) => agreeing(a) - agreeing(b));
  if (odd && agreeing(odd) < stated.length) throw quoting(typed, 'straight.mixedMembers', sizeOf(odd));
  return sidesOf('b');
}

export function parseDesignation(typed: string): StraightDesignation {
  const scanned = scan(typed);
  const { names, subjects, sizes } = scanned;
  const foreign = names.find(({ standard }) => !standard);
  if (foreign) throw quoting(typed, 'straight.otherStandard', foreign);
  const dimensions = readDimensions(typed, scanned);
  const fields = { d: readFit(typed, sizes[1]), D: readFit(typed, sizes[2]), b: readFit(typed, sizes[3]) };

  const standard = names[0]?.standard ?? (scanned.centring ? GOST : 'ISO 14');
  const centring = scanned.centring?.element ?? 'd';
  const isoSize = standard !== GOST && centring === 'd' && isSizeAlone({ fields });
  if (!scanned.centring && !isoSize) assertCentredOnMinor(typed, fields, sizes[0]?.start ?? 0);
  const sides = isoSize ? (subjects[0]?.sides ?? [...SIDES]) : readSides(typed, scanned, fields, centring);
  const contrary = subjects.find((subject) => subject.sides.join() !== sides.join());
  if (contrary) throw quoting(typed, 'straight.otherMember', contrary);
  const centringAssumed = !scanned.centring && (standard === GOST || names.length === 0);
  return { standard, centring, centringAssumed, dimensions, sides, fields };
}
