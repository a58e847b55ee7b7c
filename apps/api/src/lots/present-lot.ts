import type { DecisionKind, Lot, SamplingMode } from '@gearcheck/contracts';
import { lotStanding, type PieceRun, type Stage, stageName } from '@gearcheck/standing';
import { presentSignature, SIGNATURE } from '../ledger/amendments.service';
import { PART_REFERENCE, REVISION_REFERENCE, revisionReference } from '../parts/present-revision';
import { PERSON } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';

export const WHOLE_LOT = {
  revision: { select: { ...REVISION_REFERENCE, operations: true, part: { select: PART_REFERENCE } } },
  author: PERSON,
  closedBy: PERSON,
  amendments: { where: { kind: 'lot.voided' }, select: SIGNATURE },
} as const;

export function presentLot(row: Prisma.LotGetPayload<{ include: typeof WHOLE_LOT }>, runs: PieceRun[]): Lot {
  const { id, number, quantity, order, operation, machine, operator, supplier } = row;
  const { aql, sampleSize, acceptNumber, pieceCount, nextNumber, waiting, barred, author, closedBy } = row;
  const sampling = row.sampling as SamplingMode;
  const decision = row.decision as DecisionKind | null;
  const severity = row.tightened ? 'tightened' : 'normal';
  const [voiding] = row.amendments;
  return {
    id,
    number,
    part: row.revision.part,
    revision: revisionReference(row.revision),
    quantity,
    order,
    operation,
    operationName: stageName(row.revision.operations as unknown as Stage[], operation),
    previousId: row.previousId,
    machine,
    operator,
    supplier,
    sampling: {
      mode: sampling,
      aql,
      count: row.sampleCount,
      every: row.every,
      severity: sampling === 'aql' ? severity : null,
      sampleSize,
      acceptNumber,
    },
    pieceCount,
    nextNumber,
    decision,
    waiting,
    barred,
    voided: voiding ? presentSignature(voiding) : null,
    author,
    createdAt: row.createdAt.toISOString(),
    closedBy,
    closedAt: row.closedAt?.toISOString() ?? null,
    ...lotStanding({ ...row, sampling, decision, closed: row.closedAt !== null }, runs),
  };
}
