import type { Assembly, MemberQuery, MembersCorrection, NamedMember } from '@gearcheck/contracts';
import { assertOpen, assertPieceNotVoid } from '@gearcheck/standing';
import { Injectable } from '@nestjs/common';
import { audit } from '../audit/audit';
import { describeMember, readAssembly } from '../inspections/assembly-links';
import { assertMembers, correctMembers } from '../inspections/name-members';
import { Ledger } from '../ledger/ledger.service';
import { loadPiece, lotOfPiece } from '../ledger/load-pieces';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { Database } from '../platform/database/database.service';
import type { Actor } from '../platform/http/route';

@Injectable()
export class AssembliesService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly revisions: ReleasedRevisions,
  ) {}

  async read(pieceId: string): Promise<Assembly> {
    const { pool } = this.database;
    return readAssembly(pool, await this.revisions.ofLot(await lotOfPiece(pool, pieceId)), pieceId);
  }

  async lookUp(lotId: string, { member, serial, pieceId }: MemberQuery): Promise<NamedMember> {
    const revision = await this.revisions.ofLot(lotId);
    assertMembers(revision, [member]);
    return describeMember(this.database.pool, revision, { member, serial, namedId: null }, pieceId);
  }

  async correct(actor: Actor, pieceId: string, correction: MembersCorrection): Promise<Assembly> {
    await this.ledger.change(await lotOfPiece(this.database.pool, pieceId), async (lot) => {
      assertOpen(lot);
      const piece = await loadPiece(lot.client, pieceId);
      assertPieceNotVoid(piece);
      const subject = `${lot.number} / ${piece.serial}`;
      for (const serial of await correctMembers(lot, { pieceId, authorId: actor.id }, correction))
        await audit(lot.client, actor, 'piece.members', subject, { serial, reason: correction.reason });
    });
    return this.read(pieceId);
  }
}
