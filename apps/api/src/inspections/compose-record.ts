import { type Adjustment, entryOf, nextRecord, type Offer } from '@gearcheck/standing';
import {
  adjustCharacteristic,
  assertKnownKeys,
  type Characteristic,
  characteristicTitle,
  deriveReading,
  InputError,
  parseReading,
  type Setup,
  toothingOf,
  within,
} from '@gearcheck/tolerance';
import type { StoredPiece, StoredRecord } from '../ledger/stored';
import type { FrozenRevision } from '../parts/released-revisions.service';
import { requestHash, type Submission } from './submission';

/** How far a device's clock may run ahead of the server's. */
const CLOCK_SKEW_MS = 5 * 60_000;

function measuringTime({ measuredAt }: Submission, now: Date): string | undefined {
  if (measuredAt === undefined) return undefined;
  const time = new Date(measuredAt);
  if (time.getTime() > now.getTime() + CLOCK_SKEW_MS)
    throw new InputError('inspection.inFuture', {}, { field: 'measuredAt' });
  return time.toISOString();
}

function parsedValues(revision: FrozenRevision, item: Characteristic, submission: Submission): string[] {
  const typed = (entryOf(submission.readings, item.key) ?? []).map((text) => text.trim());
  const series = entryOf(submission.series, item.key);
  return within(characteristicTitle(item), item.key, () => {
    if (!series) return typed.map((text) => text && parseReading(item, text));
    if (typed.some(Boolean)) throw new InputError('inspection.seriesAndReading');
    return [deriveReading(toothingOf(revision, item.key).spec, item, series).value];
  });
}

/** What a set-up does to a characteristic; null when it is the planned one. */
export function adjustmentBy(
  revision: FrozenRevision,
  item: Characteristic,
  typed: Setup,
): Adjustment | null {
  const { spec, member } = toothingOf(revision, item.key);
  const adjusted = adjustCharacteristic(spec, member, item, typed);
  const { nominal, lower, upper, setup } = adjusted;
  return adjusted === item ? null : { nominal, lower, upper, setup };
}

function offerOf(revision: FrozenRevision, submission: Submission, now: Date): Offer {
  const { characteristics } = revision;
  const { readings, gauges = {}, setups = {}, series = {} } = submission;
  assertKnownKeys(characteristics, [readings, gauges, setups, series].flatMap(Object.keys));
  const adjustments = characteristics.flatMap((item) => {
    const typed = entryOf(setups, item.key);
    return typed ? [[item.key, adjustmentBy(revision, item, typed)] as const] : [];
  });
  return Object.assign({}, submission, {
    measuredAt: measuringTime(submission, now),
    readings: Object.fromEntries(
      characteristics.map((item) => [item.key, parsedValues(revision, item, submission)]),
    ),
    adjustments: Object.fromEntries(adjustments),
  });
}

/** Reads what was typed, and has the library place and judge it. It throws on bad input, and stores nothing. */
export function composeRecord(
  revision: FrozenRevision,
  piece: StoredPiece,
  submission: Submission,
  now: Date,
): StoredRecord {
  const recordedAt = now.toISOString();
  return {
    pieceId: piece.id,
    ...nextRecord(revision.characteristics, piece, offerOf(revision, submission, now), recordedAt),
    recordedAt,
    requestHash: requestHash(piece.lotId, submission),
    importId: submission.importId ?? null,
  };
}
