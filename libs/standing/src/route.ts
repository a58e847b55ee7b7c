// A piece along the operations of its revision. docs/route.md states the rules.
import { isWriteOff, type LotRules, type PieceState } from './history';
import type { LotStanding } from './lot-standing';
import { isCount } from './names';
import { assertNotVoid } from './permits';
import { Refusal } from './refusal';

export interface Stage {
  key: string;
  name: string;
}

export interface RouteLot {
  /** Shared by the lots that were passed on from one another. */
  routeId: string;
  revisionId: string;
  numberKey: string;
  supplier: string;
  operation: string;
  quantity: number;
}

/** A piece with some serial number, in a lot of the same part. */
export interface Sighting {
  serial: string;
  state: PieceState;
  lot: RouteLot & { number: string };
}

/** A lot that names none of the operations is a final inspection, after them all. */
export function placeOnRoute(stages: readonly Stage[], operation: string): number {
  const at = stages.findIndex(({ key }) => key === operation);
  return at < 0 ? stages.length : at;
}

export const stagesBefore = (stages: readonly Stage[], operation: string): string[] =>
  stages.slice(0, placeOnRoute(stages, operation)).map(({ key }) => key);

export const stageAfter = (stages: readonly Stage[], operation: string): Stage | undefined =>
  stages[placeOnRoute(stages, operation) + 1];

export const stageName = (stages: readonly Stage[], operation: string): string =>
  stages.find(({ key }) => key === operation)?.name ?? operation;

const areOneBatch = (a: RouteLot, b: RouteLot): boolean =>
  a.routeId === b.routeId ||
  (a.revisionId === b.revisionId &&
    a.numberKey === b.numberKey &&
    (a.supplier === b.supplier || !a.supplier || !b.supplier));

/** Of the pieces with one serial number, those that are the piece which `here` has or would have under it. */
export function samePiece<S extends Sighting>(here: RouteLot, sightings: readonly S[]): S[] {
  const own = sightings.filter(({ lot }) => areOneBatch(here, lot));
  return sightings.filter(
    (seen) =>
      own.includes(seen) ||
      (!isCount(seen.serial, seen.lot.quantity) &&
        !isCount(seen.serial, here.quantity) &&
        !own.some(({ lot }) => lot.operation === seen.lot.operation)),
  );
}

/** Why a lot may not take the piece that these sightings are of, if an earlier operation wrote it off. */
export function earlierWriteOff(
  stages: readonly Stage[],
  here: RouteLot,
  sightings: readonly Sighting[],
): Refusal | undefined {
  const earlier = stagesBefore(stages, here.operation);
  const lost = samePiece(here, sightings).find(
    ({ state, lot }) => isWriteOff(state) && earlier.includes(lot.operation),
  );
  if (!lost) return undefined;
  const { serial, state, lot } = lost;
  const operation = stageName(stages, lot.operation);
  return new Refusal('piece.writtenOffEarlier', { serial, state, operation, lot: lot.number });
}

/** Where a lot's shippable pieces go next. `passedTo` is the number of the lot that has already taken them. */
export function assertMayPassOn(
  stages: readonly Stage[],
  lot: LotRules & { operation: string },
  { outcome }: Pick<LotStanding, 'outcome'>,
  passedTo?: string,
): Stage {
  const { number } = lot;
  assertNotVoid(lot);
  if (passedTo !== undefined) throw new Refusal('lot.passedOn', { number, next: passedTo });
  const next = stageAfter(stages, lot.operation);
  if (!next) throw new Refusal('lot.noNextOperation', { number });
  if (outcome === 'pending') throw new Refusal('lot.notFinished', { number });
  if (outcome === 'rejected') throw new Refusal('lot.nothingToPass', { number });
  return next;
}
