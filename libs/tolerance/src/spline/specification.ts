import {
  type Decimal,
  InputError,
  missingField,
  type SpecificationObject,
  SpecificationReader,
} from '../core';
import type { Side } from './designation';
import {
  type FlankBasis,
  type Inspection,
  type InvoluteStandard,
  LIMIT_METHODS,
  type MemberDescription,
  type SplineDescription,
} from './standard';

/** What any standard's specification may state. */
export const COMMON_FIELDS = [
  'designation',
  'method',
  'limitMethod',
  'hubRoller',
  'shaftRoller',
  'spanTeeth',
];

export interface SplineMember extends MemberDescription {
  flankBasis: FlankBasis;
  /** The engineer's own roller. */
  roller?: Decimal;
}

/** A specification that has been read and found possible. */
export interface Spline extends SplineDescription, Inspection {
  standard: InvoluteStandard;
  members: SplineMember[];
  /** The engineer's own number of teeth to span. */
  spanTeeth?: number;
  /** The options that the specification fills in. */
  stated: string[];
}

export function readInvolute(spec: SpecificationObject, standard: InvoluteStandard): Spline {
  const fields = [...COMMON_FIELDS, ...standard.fields];
  const reader = new SpecificationReader(spec, fields);
  const description = standard.describe(reader.text('designation') ?? missingField('designation'), reader);
  const members = description.members.map((member) => ({
    ...member,
    flankBasis: member.flankBasis ?? description.flankBasis,
    roller: reader.decimal(`${member.side}Roller`, { over: 0, max: 100 }),
  }));
  const spanTeeth = reader.integer('spanTeeth', { min: 1, max: 2000 });
  if (spanTeeth && members.every(({ span }) => span === 'never')) {
    throw new InputError('spline.noSpan', { standard: standard.name }, { field: 'spanTeeth' });
  }
  return {
    ...description,
    standard,
    members,
    method: reader.choice('method', standard.methods) ?? standard.methods[0] ?? 'rollers',
    limitMethod: reader.choice('limitMethod', LIMIT_METHODS) ?? standard.limitMethod,
    spanTeeth,
    stated: fields.filter((field) => field !== 'designation' && reader.has(field)),
  };
}

export function memberOf<Member extends { side: Side }>(
  { members }: { members: Member[] },
  name: string,
): Member {
  const member = members.find(({ side }) => side === name);
  if (member) return member;
  const known = members.map(({ side }) => side).join(', ');
  throw new InputError('member.unknown', { member: name, known }, { field: 'member' });
}
