import { createHash } from 'node:crypto';
import { type Attachment, LIMITS } from '@gearcheck/contracts';
import { Injectable } from '@nestjs/common';
import type { Prisma } from '../platform/database/generated/client';
import { Database, PERSON } from '../platform/database/database.service';
import { conflict, notFound, onDuplicate, Problem } from '../platform/http/problem';

/** Formats that hold no script, told by their first bytes and never by what the sender says. */
const SIGNATURES: Record<string, RegExp> = {
  'image/jpeg': /^ffd8ff/,
  'image/png': /^89504e470d0a1a0a/,
  'image/webp': /^52494646.{8}57454250/,
};

const SUMMARY = {
  id: true,
  inspectionId: true,
  mediaType: true,
  size: true,
  author: PERSON,
  createdAt: true,
} as const;

const present = (row: Prisma.AttachmentGetPayload<{ select: typeof SUMMARY }>): Attachment => ({
  ...row,
  createdAt: row.createdAt.toISOString(),
});

function mediaTypeOf(content: Buffer): string {
  const start = content.toString('hex', 0, 12);
  const found = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start));
  if (!found) throw new Problem(415, 'attachment.notAPhoto');
  return found[0];
}

@Injectable()
export class AttachmentsService {
  constructor(private readonly database: Database) {}

  /** The same photograph under the same id is stored once, so a queue may send it again. */
  add(author: { id: string }, inspectionId: string, id: string, content: Buffer): Promise<Attachment> {
    const mediaType = mediaTypeOf(content);
    const sha256 = createHash('sha256').update(content).digest('hex');
    return this.database.prisma
      .$transaction(async (transaction) => {
        const locked =
          await transaction.$executeRaw`SELECT FROM inspections WHERE id = ${inspectionId}::uuid FOR NO KEY UPDATE`;
        if (locked === 0) notFound('inspection');
        const same = await transaction.attachment.findFirst({
          where: { id, inspectionId, sha256 },
          select: SUMMARY,
        });
        if (same) return present(same);
        if ((await transaction.attachment.count({ where: { inspectionId } })) >= LIMITS.photosPerInspection) {
          throw conflict('attachment.tooMany', { max: LIMITS.photosPerInspection });
        }
        const data = {
          id,
          inspectionId,
          mediaType,
          sha256,
          size: content.length,
          content: new Uint8Array(content),
          authorId: author.id,
        };
        return present(await transaction.attachment.create({ data, select: SUMMARY }));
      })
      .catch(onDuplicate(conflict('attachment.idTaken')));
  }

  async ofPiece(pieceId: string): Promise<Attachment[]> {
    const rows = await this.database.prisma.attachment.findMany({
      where: { inspection: { pieceId } },
      select: SUMMARY,
      orderBy: { createdAt: 'asc' },
    });
    return rows.map(present);
  }

  async content(id: string): Promise<{ mediaType: string; content: Uint8Array }> {
    return (
      (await this.database.prisma.attachment.findUnique({
        where: { id },
        select: { mediaType: true, content: true },
      })) ?? notFound('attachment')
    );
  }
}
