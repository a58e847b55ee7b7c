import { z } from 'zod';
import { id, identifier, instant, person, reason } from './common';
import { PIECE_STATES } from './constants';

const serialOrBlank = z.union([identifier, z.string().trim().length(0)]);

export const memberSerials = z
  .record(identifier, serialOrBlank)
  .meta({ description: "For an assembly, serial numbers by member: see the revision's `assembledFrom`" });

const linkedPiece = z.object({
  id,
  serial: z.string(),
  state: z.enum(PIECE_STATES),
  lot: z.string(),
  operation: z.string(),
  part: z.string(),
});
export type LinkedPiece = z.infer<typeof linkedPiece>;

export const namedMember = z.object({
  member: z.string(),
  serial: z.string().meta({ description: 'As typed; empty when none is named' }),
  piece: linkedPiece.nullable().meta({ description: 'The piece that it means, at its latest operation' }),
  candidates: z.array(linkedPiece).meta({ description: 'The latest pieces that it may mean' }),
  alsoIn: z.array(linkedPiece).meta({ description: 'Other assemblies that name this piece' }),
  doubts: z.array(z.enum(['unknown', 'swapped', 'ambiguous', 'renumbered', 'unfit', 'taken'])),
});
export type NamedMember = z.infer<typeof namedMember>;

export const assembly = z.object({
  members: z.array(namedMember).meta({ description: 'Empty unless the piece is an assembly' }),
  namings: z
    .array(
      z.object({
        id,
        member: z.string(),
        serial: z.string(),
        reason: z.string().nullable(),
        author: person,
        at: instant,
      }),
    )
    .meta({ description: 'All that was ever said of its members, oldest first' }),
  partOf: z.array(linkedPiece).meta({ description: 'The assemblies that name this piece' }),
});
export type Assembly = z.infer<typeof assembly>;

export const memberQuery = z.object({
  member: identifier,
  serial: identifier,
  pieceId: id.optional().meta({ description: 'The assembly, if it is stored already' }),
});
export type MemberQuery = z.infer<typeof memberQuery>;

export const membersCorrection = z.object({
  members: memberSerials.meta({ description: 'A blank takes a serial back; a member left out stays' }),
  pieceIds: z.record(identifier, id).optional().meta({ description: 'By member, one of its `candidates`' }),
  reason,
});
export type MembersCorrection = z.infer<typeof membersCorrection>;
