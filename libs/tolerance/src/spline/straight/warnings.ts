import { figure, type Message, message } from '../../core';
import { listedFields, nearestSizes, recommendedFits, sizeNamed } from '../tables/straight';
import { type Element, ELEMENTS, GOST, sizeName } from './designation';
import { straightClearance, type StraightSpline } from './specification';

function sizeWarnings({ designation: { dimensions, standard, centring }, size }: StraightSpline): Message[] {
  const name = sizeName(dimensions);
  const otherWidth = sizeNamed(dimensions)?.b;
  if (size) {
    const outsideIso = standard !== GOST && (size.series === 'heavy' || centring !== 'd');
    return outsideIso ? [message('straight.outsideIso')] : [];
  }
  if (otherWidth) return [message('straight.otherWidth', { size: name, b: figure(otherWidth) })];
  const nearest = nearestSizes(dimensions).map(sizeName).join('; ');
  return [message('straight.nonStandardSize', { size: name, nearest })];
}

function fieldWarnings(spline: StraightSpline, element: Element): Message[] {
  const { designation, members } = spline;
  const { centring, standard } = designation;
  const unlisted = members.flatMap(({ side, zones }) => {
    const field = zones[element]?.field;
    const listed = listedFields(designation, element, side);
    if (!field || listed.includes(field)) return [];
    if (listed.length === 0) return message('straight.fieldOnRoot', { side, field });
    return message('straight.unlistedField', { side, element, centring, field, listed: listed.join(', ') });
  });
  if (unlisted.length > 0 || standard !== GOST || !straightClearance(spline, element)) return unlisted;
  const fit = members.map(({ zones }) => zones[element]?.field).join('/');
  const fits = recommendedFits(centring, element);
  if (fits.length === 0 || fits.some((known) => known.fit === fit)) return [];
  const preferred = fits.flatMap((known) => (known.preferred ? known.fit : [])).join(', ');
  return [message('straight.unlistedFit', { element, centring, fit, preferred })];
}

/** d and D differ only by their case, so a slip is easy. The diameter that centres is the finer one. */
function centringWarnings({ designation: { centring }, members }: StraightSpline): Message[] {
  if (centring === 'b') return [];
  const other = centring === 'd' ? 'D' : 'd';
  const swapped = members.every(({ zones }) => {
    const [own, free] = [zones[centring], zones[other]].map((zone) => zone?.upper.minus(zone.lower));
    return own && free && own.gt(free.times(2));
  });
  return swapped ? [message('straight.centringDoubted', { centring, other })] : [];
}

export const straightWarnings = (spline: StraightSpline): Message[] => [
  ...sizeWarnings(spline),
  ...centringWarnings(spline),
  ...ELEMENTS.flatMap((element) => fieldWarnings(spline, element)),
];
