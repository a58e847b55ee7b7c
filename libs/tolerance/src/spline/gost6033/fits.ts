import { type Message, message } from '../../core';
import { type Centring, fieldName, type Side } from '../designation';
import type { Designation, MemberFields } from './designation';

/** Table 33. Any other field is special (5.1.9). */
export const TABULATED_FIELDS = '7H 9H 11H 9r 8p 7n 8k 7h 9h 9g 7f 8f 9d 10d 11c 11a'.split(' ');

/** Clause 5.2.3: the flank fields where a diameter centres. */
const LOOSE_FLANKS = '9H 11H 9h 9g 9d 11c 11a'.split(' ');

/** Table 37 and appendix 3. */
const CENTRING_FIELDS: Record<Centring, string[]> = {
  flank: [],
  major: 'H7 H8 n6 js6 h6 g6 f7'.split(' '),
  minor: 'H7 H8 n6 h6 g6'.split(' '),
};

function unlisted(code: string, side: Side, field: string | undefined, listed: string[]): Message[] {
  if (field === undefined || listed.includes(field)) return [];
  return [message(code, { side, field, listed: listed.join(', ') })];
}

function memberWarnings({ side, flank, centring }: MemberFields, kind: Centring): Message[] {
  if (kind === 'flank') return unlisted('spline.specialField', side, fieldName(flank), TABULATED_FIELDS);
  return [
    ...unlisted('spline.unusualCentringField', side, centring?.field, CENTRING_FIELDS[kind]),
    ...unlisted('spline.unusualFlankField', side, fieldName(flank), LOOSE_FLANKS),
  ];
}

/** Where a designation departs from the fields and fits of clause 5. */
export function fitWarnings({ members, centring, flanksAssumed }: Designation): Message[] {
  const warnings = members.flatMap((member) => memberWarnings(member, centring));
  const centringFit = members.map((member) => member.centring?.field).join('/');
  if (centring === 'major' && centringFit === 'H8/js6') warnings.push(message('spline.unusualCentringFit'));
  if (flanksAssumed) {
    const fit = members.map(({ flank }) => fieldName(flank)).join('/');
    warnings.push(message('spline.flanksAssumed', { fit }));
  }
  return warnings;
}
