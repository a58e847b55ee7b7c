import { type Advice, Decimal, type MeasuredPiece, type Message, message } from '../../core';
import { fieldDeviations } from '../../iso286';
import { clearanceBetween } from '../geometry';
import { deviationRange } from '../parameters';
import { memberOf } from '../specification';
import type { Deviations } from '../standard';
import { listedFields } from '../tables/straight';
import { symmetryCheck } from './checks';
import { type Element, ELEMENT_KEYS, ELEMENTS, sizeName } from './designation';
import {
  readStraightSpline,
  straightClearance,
  type StraightMember,
  type StraightSpline,
} from './specification';

/** Hubs and shafts assemble when they share their size and centring, whatever their fields. */
export const straightMatingKey = ({ designation: { centring, dimensions } }: StraightSpline): string =>
  `spline ${centring}-${sizeName(dimensions)}`;

interface Measured {
  spline: StraightSpline;
  member: StraightMember;
  /** The least and the greatest deviation read. */
  actual: Partial<Record<Element, Deviations>>;
  /** The composite gauge failed or, where it was not tried, the symmetry did. */
  misplaced: boolean;
}

function measuredOf({ spec, member, readings }: MeasuredPiece): Measured {
  const spline = readStraightSpline(spec);
  const valuesOf = (key: string): string[] =>
    readings.flatMap((reading) => (reading.key === key ? reading.values.filter(Boolean) : []));
  const actual: Measured['actual'] = {};
  for (const element of ELEMENTS) {
    const values = valuesOf(ELEMENT_KEYS[element]);
    const nominal = spline.designation.dimensions[element];
    if (values.length === 0) continue;
    actual[element] = {
      lower: Decimal.min(...values).minus(nominal),
      upper: Decimal.max(...values).minus(nominal),
    };
  }
  const gauge = valuesOf('goGauge');
  const misplaced =
    gauge.length > 0
      ? gauge.includes('fail')
      : Decimal.max(0, ...valuesOf('symmetry')).gt(symmetryCheck(spline).upper ?? Infinity);
  return { spline, member: memberOf(spline, member), actual, misplaced };
}

const isMeasured = ({ actual }: Measured): boolean => ELEMENTS.every((element) => actual[element]);

const holds = (outer: Deviations, inner: Deviations): boolean =>
  inner.lower.gte(outer.lower) && inner.upper.lte(outer.upper);

function sizeNotes({ spline: { designation }, member, actual }: Measured, element: Element): Message[] {
  const zone = member.zones[element];
  const read = actual[element];
  if (!zone || !read || holds(zone, read)) return [];
  const met = listedFields(designation, element, member.side).filter((field) =>
    holds(fieldDeviations(designation.dimensions[element], field), read),
  );
  const params = {
    element,
    deviation: deviationRange(read),
    field: zone.field,
    allowed: deviationRange(zone),
  };
  return [
    message('straight.advice.size', params),
    met.length > 0
      ? message('straight.advice.fields', { element, fields: met.join(', ') })
      : message('straight.advice.noField', { element }),
  ];
}

/** Undefined unless the width and the centring size have the drawing's clearance, and the others clear each other. */
function pairingNote(piece: Measured, mate: Measured): Message | undefined {
  if (mate.misplaced) return undefined;
  const [hub, shaft] = piece.member.side === 'hub' ? [piece, mate] : [mate, piece];
  const clearances: Record<string, Message> = {};
  for (const element of ELEMENTS) {
    const hole = hub.actual[element];
    const pin = shaft.actual[element];
    if (!hole || !pin) return undefined;
    const clearance = clearanceBetween(hole, pin);
    const hubZone = hub.member.zones[element];
    const shaftZone = shaft.member.zones[element];
    const fitted = element === 'b' || element === piece.spline.designation.centring;
    const allowed =
      straightClearance(piece.spline, element) ??
      (hubZone && shaftZone && clearanceBetween(hubZone, shaftZone));
    if (fitted && allowed ? !holds(allowed, clearance) : clearance.lower.lte(0)) return undefined;
    clearances[element] = deviationRange(clearance);
  }
  return message('straight.advice.mate', clearances);
}

/** What a rejected spline is still good for. */
export function adviseOnStraightSpline(subject: MeasuredPiece, candidates: MeasuredPiece[]): Advice {
  const piece = measuredOf(subject);
  const notes = ELEMENTS.flatMap((element) => sizeNotes(piece, element));
  if (piece.misplaced) return { notes: [...notes, message('straight.advice.misplaced')], mates: [] };
  if (!isMeasured(piece)) return { notes: [...notes, message('straight.advice.notMeasured')], mates: [] };
  const tried = candidates
    .map((candidate) => ({ id: candidate.id, mate: measuredOf(candidate) }))
    .filter(({ mate }) => isMeasured(mate));
  const mates = tried.flatMap(({ id, mate }) => {
    const note = pairingNote(piece, mate);
    return note ? [{ id, note }] : [];
  });
  return { notes, mates, tried: tried.map(({ id }) => id) };
}
