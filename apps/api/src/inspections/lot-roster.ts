import {
  emptyHistory,
  findByOtherLayout,
  findBySerial,
  isVoid,
  keysOfEitherLayout,
  matchKey,
  newPieceRefusal,
  Refusal,
  unnumberedRefusal,
} from '@gearcheck/standing';
import { InputError } from '@gearcheck/tolerance';
import { v7 as timeOrderedId } from 'uuid';
import { findPieces } from '../ledger/load-pieces';
import type { LockedLot } from '../ledger/locked-lot';
import { writtenOffEarlier } from '../ledger/sightings';
import type { Place, StoredPiece } from '../ledger/stored';
import { earlierId, type Submission } from './submission';

const NUMBERS_AT_ONCE = 100;

export const newPiece = (place: Place, ordinal = 0): StoredPiece => ({
  ordinal,
  ...emptyHistory(timeOrderedId(), place.serial),
  ...place,
  state: null,
  nonconformances: [],
});

/** What a submission says of its piece. */
type Naming = Pick<Submission, 'piece' | 'newPiece' | 'checkLayout' | 'corrects' | 'continues' | 'importId'>;

/** Nobody is there to answer for a file, whose serial numbers are taken as they are written. */
const keysFor = ({ importId }: Naming, serial: string): string[] =>
  importId ? [matchKey(serial)] : keysOfEitherLayout(serial);

/** The pieces of a locked lot that some submissions speak of. It adds and numbers the new ones. */
export class LotRoster {
  private readonly byId = new Map<string, StoredPiece>();
  private readonly byKey = new Map<string, StoredPiece[]>();
  private readonly writtenOff = new Map<string, Refusal>();
  private readonly reserved: Set<string>;
  /** Every number below this has been looked up in the lot. */
  private checkedUpTo: number;

  private constructor(
    private readonly lot: LockedLot,
    keys: string[],
  ) {
    this.reserved = new Set(keys);
    this.checkedUpTo = lot.nextNumber;
  }

  static async load(lot: LockedLot, namings: Naming[]): Promise<LotRoster> {
    const keys = namings.flatMap((naming) =>
      naming.piece === undefined ? [] : keysFor(naming, naming.piece),
    );
    const roster = new LotRoster(lot, keys);
    const unnumbered = namings.filter((naming) => !naming.piece && !earlierId(naming)).length;
    await roster.lookUp(
      [...keys, ...roster.nextCandidates(unnumbered)],
      namings.flatMap((naming) => earlierId(naming) ?? []),
    );
    return roster;
  }

  async pieceFor(naming: Naming): Promise<StoredPiece> {
    const recordId = earlierId(naming);
    const lost = naming.piece !== undefined && this.writtenOff.get(matchKey(naming.piece));
    if (lost && !naming.corrects) throw lost;
    if (recordId) return this.ownerOf(recordId, naming.piece);
    const unnumbered = naming.piece === undefined && unnumberedRefusal(this.lot);
    if (unnumbered) throw unnumbered;
    const serial = naming.piece ?? (await this.freeNumber());
    const candidates = keysFor(naming, serial).flatMap((key) => this.byKey.get(key) ?? []);
    const known = findBySerial(candidates, serial);
    if (known) return known;
    const isSettled = naming.importId || (naming.newPiece && !naming.checkLayout);
    const meant = isSettled ? undefined : findByOtherLayout(candidates, serial);
    if (meant) throw new Refusal('piece.otherLayout', { serial, meant: meant.serial });
    return this.add(serial);
  }

  private ownerOf(recordId: string, serial: string | undefined): StoredPiece {
    const named = serial === undefined ? [] : (this.byKey.get(matchKey(serial)) ?? []);
    const owns = ({ records }: StoredPiece): boolean => records.some(({ id }) => id === recordId);
    const owner = named.find(owns) ?? [...this.byId.values()].find(owns);
    if (!owner) throw new InputError('inspection.unknownEarlier');
    if (serial !== undefined && matchKey(serial) !== matchKey(owner.serial))
      throw new InputError('inspection.otherPiece', { serial: owner.serial }, { field: 'piece' });
    return owner;
  }

  private add(serial: string): StoredPiece {
    const { lot } = this;
    const refusal = newPieceRefusal(lot, lot.pieceCount);
    if (refusal) throw refusal;
    lot.pieceCount += 1;
    lot.lastOrdinal += 1;
    const piece = newPiece(
      { serial, lotId: lot.id, revisionId: lot.revisionId, operation: lot.operation },
      lot.lastOrdinal,
    );
    this.remember(piece);
    while (this.isTaken(lot.nextNumber)) lot.nextNumber += 1;
    return piece;
  }

  private remember(piece: StoredPiece): void {
    if (this.byId.has(piece.id)) return;
    this.byId.set(piece.id, piece);
    const key = matchKey(piece.serial);
    if (!isVoid(piece)) this.byKey.set(key, [...(this.byKey.get(key) ?? []), piece]);
  }

  private isTaken(number: number): boolean {
    return this.byKey.has(String(number)) || this.writtenOff.has(String(number));
  }

  /** The lowest number that nobody has typed as a serial number. */
  private async freeNumber(): Promise<string> {
    for (let number = this.lot.nextNumber; ; number += 1) {
      if (number >= this.checkedUpTo) {
        this.checkedUpTo = number;
        await this.lookUp(this.nextCandidates(NUMBERS_AT_ONCE), []);
      }
      if (!this.isTaken(number) && !this.reserved.has(String(number))) return String(number);
    }
  }

  private nextCandidates(count: number): string[] {
    return Array.from({ length: count }, () => String(this.checkedUpTo++));
  }

  private async lookUp(keys: string[], recordIds: string[]): Promise<void> {
    const { client, id, lastOrdinal } = this.lot;
    for (const [key, refusal] of await writtenOffEarlier(this.lot, keys)) this.writtenOff.set(key, refusal);
    if (lastOrdinal === 0) return;
    for (const piece of await findPieces(client, id, keys, recordIds)) this.remember(piece);
  }
}
