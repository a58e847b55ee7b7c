import type { Lot, PieceSummary } from '@gearcheck/contracts';
import { matchKey, samePiece, stageName, stagesBefore } from '@gearcheck/standing';
import { type Message, message } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { readAssembly } from '../inspections/assembly-links';
import { Ledger } from '../ledger/ledger.service';
import { loadSightings, type StoredSighting } from '../ledger/sightings';
import { RouteService } from '../lots/route.service';
import { RevisionsService } from '../parts/revisions.service';
import { Database } from '../platform/database/database.service';

/** What a lot's outcome does not show. A bar forbids a certificate; a remark must be printed on it. */
export interface Reservations {
  bars: Message[];
  remarks: Message[];
}

type Named = Pick<PieceSummary, 'id' | 'serial' | 'state'>;

export const ships = ({ state }: Pick<Named, 'state'>): boolean => state === 'good' || state === 'concession';

const about = (code: string, pieces: { serial: string }[]): Message[] =>
  pieces.length > 0 ? [message(code, { serials: pieces.map(({ serial }) => serial).join(', ') })] : [];

@Injectable()
export class ReservationsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly route: RouteService,
    private readonly revisions: RevisionsService,
  ) {}

  /** Of the lot's own standing, and of those of `pieces` that would ship. */
  async ofLot(lot: Lot, pieces: Named[]): Promise<Reservations> {
    const { lots } = await this.route.ofLot(lot.id);
    const place = lots.findIndex(({ id }) => id === lot.id);
    const earlier = lots.slice(0, Math.max(0, place));
    const late = await this.database.prisma.lateRecord.count({ where: { lotId: lot.id, resolution: null } });
    const { bars, remarks } = await this.ofPieces(lot, pieces);
    return {
      bars: [
        ...bars,
        ...earlier
          .filter(({ shippable }) => shippable < lot.shippable)
          .map(({ operationName: operation, shippable }) =>
            message('reservation.fewerEarlier', { operation, shippable, quantity: lot.shippable }),
          ),
        ...(late > 0 ? [message('reservation.lateRecords', { count: late })] : []),
      ],
      remarks: [
        ...remarks,
        // Pieces that nobody measured here cannot be told from the conceded ones.
        ...earlier
          .filter(
            ({ quantities, decision }) =>
              quantities.concession > 0 && (decision === 'concession' || lot.inspected < lot.quantity),
          )
          .map(({ operationName: operation, quantities }) =>
            message('reservation.lotConcededEarlier', { operation, count: quantities.concession }),
          ),
      ],
    };
  }

  async ofPieces(lot: Lot, pieces: Named[]): Promise<Reservations> {
    const { pool } = this.database;
    const here = await this.ledger.peek(lot.id);
    const { operations } = here.revision;
    const revision = await this.revisions.read(lot.revision.id, 'en');
    const shipped = pieces.filter(ships);

    const before = stagesBefore(operations, lot.operation);
    const seen = new Map(shipped.map(({ serial }): [string, StoredSighting[]] => [matchKey(serial), []]));
    if (before.length > 0)
      for (const sighting of await loadSightings(pool, lot.id, [...seen.keys()]))
        seen.get(sighting.serialKey)?.push(sighting);
    const earlier = [...seen.values()]
      .flatMap((sightings) => samePiece(here, sightings))
      .filter((sighting) => before.includes(sighting.lot.operation));
    const earlierIn = (...states: string[]): StoredSighting[] =>
      earlier.filter(({ state }) => states.includes(state));

    const unfit: Named[] = [];
    const conceded: Named[] = [];
    for (const piece of revision.assembledFrom?.length ? shipped : []) {
      const { members } = await readAssembly(pool, here.revision, piece.id);
      if (members.some(({ doubts }) => doubts.includes('unfit'))) unfit.push(piece);
      if (members.some((member) => member.piece?.state === 'concession')) conceded.push(piece);
    }

    const place = operations.findIndex(({ key }) => key === lot.operation);
    const scope = place === operations.length - 1 ? 'reservation.lastOperation' : 'reservation.intermediate';
    return {
      bars: [
        ...about('reservation.writtenOffEarlier', earlierIn('scrap', 'return')),
        ...about('reservation.unsettledEarlier', earlierIn('rejected', 'rework')),
        ...about('reservation.unfitMember', unfit),
      ],
      remarks: [
        ...(place < 0 ? [] : [message(scope, { operation: stageName(operations, lot.operation) })]),
        ...about('reservation.concededEarlier', earlierIn('concession')),
        ...about('reservation.concededMember', conceded),
        ...(revision.findings.length > 0 ? [message('reservation.wrongLimits')] : []),
      ],
    };
  }
}
