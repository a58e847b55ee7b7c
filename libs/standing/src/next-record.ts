import {
  type Characteristic,
  characteristicTitle,
  InputError,
  type RawSeries,
  type Readings,
  within,
} from '@gearcheck/tolerance/core';
import { DEFECT_KEY } from './failures';
import {
  type Adjustment,
  type InspectionPlan,
  lastDecision,
  type PieceHistory,
  type PieceRecord,
  type RecordKind,
  type TakenReading,
} from './history';
import { judged } from './judged';
import { assertPieceNotVoid } from './piece-standing';
import { measuringRefusal, outlookOf } from './placement';
import { asTheRest, continued, corrected, overlapOf } from './positions';
import { entryOf, isDefectAttempt, lastAttempt, readingsOf, standingRecords } from './records';
import { Refusal } from './refusal';

/** Readings that someone wants to add to a piece. */
export interface Offer {
  id: string;
  authorId: string;
  /** As `parseReading` gives them, with an empty text for a blank. */
  readings: Readings;
  measuredAt?: string;
  gauges?: Record<string, string>;
  series?: Record<string, RawSeries>;
  /** By key, the set-up that was named; null when it is the planned one. */
  adjustments?: Record<string, Adjustment | null>;
  newPiece?: boolean;
  continues?: string;
  corrects?: string;
  reason?: string;
  note?: string;
}

interface Placed {
  kind: RecordKind;
  earlier?: PieceRecord;
  measuredAt: string;
  demanded: string[];
  taken: Map<string, TakenReading[]>;
}

/** "Now" comes after all that the piece has, even if a device's clock ran ahead or a file has no times. */
function nowFor({ records }: PieceHistory, now: string): string {
  const last = Math.max(...records.map(({ measuredAt }) => Date.parse(measuredAt)));
  return last < Date.parse(now) ? now : new Date(last + 1).toISOString();
}

function offered(offer: Offer, key: string, measuredAt: string): TakenReading[] {
  const about = {
    authorId: offer.authorId,
    measuredAt,
    gaugeId: entryOf(offer.gauges, key) ?? null,
    series: entryOf(offer.series, key) ?? null,
  };
  return (entryOf(offer.readings, key) ?? []).flatMap((value, index) =>
    value === '' ? [] : { value, position: index + 1, ...about },
  );
}

const byKey = (plan: InspectionPlan, take: (item: Characteristic) => TakenReading[]): Placed['taken'] =>
  new Map(plan.map((item) => [item.key, within(characteristicTitle(item), item.key, () => take(item))]));

function placeCorrection(plan: InspectionPlan, piece: PieceHistory, offer: Offer): Placed {
  if (offer.continues) throw new InputError('inspection.correctsAndContinues', {}, { field: 'continues' });
  if (!offer.reason) throw new InputError('inspection.needsReason', {}, { field: 'reason' });
  assertPieceNotVoid(piece);
  const earlier = standingRecords(piece).find(({ id }) => id === offer.corrects);
  if (!earlier) throw new Refusal('inspection.superseded');
  const measuredAt = offer.measuredAt ?? earlier.measuredAt;
  const taken = byKey(plan, ({ key }) =>
    corrected(readingsOf(earlier, key), offered(offer, key, measuredAt), measuredAt !== earlier.measuredAt),
  );
  if (isDefectAttempt(piece, earlier.attempt) && [...taken.values()].some((readings) => readings.length > 0))
    throw new InputError('defect.hasNoReadings', {}, { field: 'readings' });
  return { kind: 'correction', earlier, measuredAt, demanded: earlier.demanded, taken };
}

/** The readings of `open` with the offered ones added. Nothing if these make an attempt of their own. */
function joinedTo(
  open: PieceRecord,
  plan: InspectionPlan,
  offer: Offer,
  alone: Placed['taken'],
  { finishing, namesRecord }: { finishing: boolean; namesRecord: boolean },
): Placed['taken'] | undefined {
  const added = byKey(plan, (item) => {
    const readings = alone.get(item.key) ?? [];
    const hasBlank = entryOf(offer.readings, item.key)?.includes('');
    return finishing && !hasBlank
      ? asTheRest(item, readingsOf(open, item.key), readings, namesRecord)
      : readings;
  });
  const overlaps = [...added].flatMap(([key, readings]) =>
    readings.map((reading) => overlapOf(readingsOf(open, key), reading)),
  );
  const joins = finishing
    ? namesRecord || !overlaps.includes('measuredBefore')
    : overlaps.every((overlap) => overlap === 'free');
  if (!joins) return undefined;
  return byKey(plan, (item) => continued(item, readingsOf(open, item.key), added.get(item.key) ?? []));
}

function placeReadings(plan: InspectionPlan, piece: PieceHistory, offer: Offer, now: string): Placed {
  const { serial, records } = piece;
  if (offer.newPiece && records.length > 0) throw new Refusal('piece.exists', { serial });
  const refusal = measuringRefusal(piece);
  if (refusal) throw refusal;

  const measuredAt = offer.measuredAt ?? nowFor(piece, now);
  const { open, unfinished, reinspecting, demanded } = outlookOf(plan, piece, measuredAt);
  const named = records.find(({ id }) => id === offer.continues);
  if (named && named.attempt !== open?.attempt) throw new Refusal('piece.movedOn', { serial });
  const alone = byKey(plan, ({ key }) => offered(offer, key, measuredAt));
  if (records.length === 0) return { kind: 'initial', measuredAt, demanded, taken: alone };

  if (open) {
    const namesRecord = named !== undefined;
    // A failed piece that comes back unasked is being measured again, not finished.
    const mayBeFinished = open.verdict !== 'fail' || lastDecision(piece.decisions)?.kind === 'concession';
    const finishing = namesRecord || (unfinished && mayBeFinished);
    const taken = joinedTo(open, plan, offer, alone, { finishing, namesRecord });
    if (taken) return { kind: 'continuation', earlier: open, measuredAt, demanded, taken };
  }
  return { kind: reinspecting ? 'reinspection' : 'repeat', measuredAt, demanded, taken: alone };
}

const setupText = ({ setup }: Adjustment): string => JSON.stringify(Object.entries(setup).sort());

/** The set-up carries over from the record superseded. The positions of one characteristic share one set-up. */
function adjustmentOf(item: Characteristic, { kind, earlier }: Placed, offer: Offer): Adjustment | undefined {
  const carried = entryOf(earlier?.adjustments, item.key);
  const named = entryOf(offer.adjustments, item.key);
  if (named === undefined) return carried;
  if (kind !== 'continuation' || readingsOf(earlier, item.key).length === 0) return named ?? undefined;
  if (setupText(named ?? item) === setupText(carried ?? item)) return carried;
  throw new InputError('inspection.otherSetup', { subject: characteristicTitle(item) }, { field: item.key });
}

/** Places and judges an offer as the next record of its piece, or says why it cannot be one. */
export function nextRecord(
  plan: InspectionPlan,
  piece: PieceHistory,
  offer: Offer,
  now: string,
): PieceRecord {
  const placed = offer.corrects
    ? placeCorrection(plan, piece, offer)
    : placeReadings(plan, piece, offer, now);
  const { kind, earlier, measuredAt, demanded, taken } = placed;
  const adjusted = plan.flatMap((item) => {
    const adjustment = adjustmentOf(item, placed, offer);
    return adjustment ? [[item.key, adjustment] as const] : [];
  });
  return {
    id: offer.id,
    sequence: piece.records.length + 1,
    attempt: earlier?.attempt ?? lastAttempt(piece) + 1,
    kind,
    supersedesId: earlier?.id ?? null,
    reason: offer.reason || null,
    note: joinedNotes(kind, earlier, offer),
    demanded,
    authorId: offer.authorId,
    measuredAt,
    ...judged(plan, taken, Object.fromEntries(adjusted), demanded),
  };
}

function joinedNotes(kind: RecordKind, earlier: PieceRecord | undefined, { note }: Offer): string | null {
  if (kind === 'correction') return (note ?? earlier?.note) || null;
  return [...new Set([earlier?.note, note])].filter(Boolean).join('\n') || null;
}

/** Something outside the plan, such as a crack. A correction with no readings takes it back. */
export function defectRecord(
  piece: PieceHistory,
  defect: { id: string; authorId: string; description: string },
  now: string,
): PieceRecord {
  const refusal = measuringRefusal(piece);
  if (refusal) throw refusal;
  return {
    id: defect.id,
    sequence: piece.records.length + 1,
    attempt: lastAttempt(piece) + 1,
    kind: 'defect',
    supersedesId: null,
    reason: null,
    note: defect.description,
    verdict: 'fail',
    failures: [`${DEFECT_KEY}:attribute`],
    demanded: [],
    adjustments: null,
    authorId: defect.authorId,
    measuredAt: nowFor(piece, now),
    readings: [],
  };
}
