import type { Inspection, InspectionResult, Person } from '@gearcheck/contracts';
import { asAdjusted, type Reading, readingsOf, valuesOf } from '@gearcheck/standing';
import { type Characteristic, judgePiece, type JudgedReading } from '@gearcheck/tolerance';
import type { PlacedRecord } from '../ledger/stored';
import type { Queryable } from '../platform/database/database.service';

/** The names of the people and gauges that some records refer to. */
export type Directory = Map<string, { name: string; number: string }>;

/** `known` spares the query in the usual case: one inspector and no gauge. */
export async function loadDirectory(
  client: Queryable,
  placed: PlacedRecord[],
  known?: Person,
): Promise<Directory> {
  const directory: Directory = new Map(known && [[known.id, { name: known.name, number: '' }]]);
  const mentioned = placed.flatMap(({ record }) => [
    record.authorId,
    ...record.readings.flatMap(({ authorId, gaugeId }) => [authorId, gaugeId ?? authorId]),
  ]);
  const ids = [...new Set(mentioned)].filter((id) => !directory.has(id));
  if (ids.length === 0) return directory;
  const { rows } = await client.query<{ id: string; name: string; number: string }>({
    name: 'find-names',
    text: `SELECT id, name, '' AS number FROM users WHERE id = ANY ($1::uuid[])
      UNION ALL SELECT id, name, number FROM gauges WHERE id = ANY ($1::uuid[])`,
    values: [ids],
  });
  for (const { id, ...entry } of rows) directory.set(id, entry);
  return directory;
}

const personIn = (directory: Directory, id: string): Person => ({ id, name: directory.get(id)?.name ?? '' });

function presentReading(
  stored: Reading,
  judged: JudgedReading | undefined,
  directory: Directory,
): InspectionResult['readings'][number] {
  const { position, value, verdict, authorId, measuredAt, gaugeId, series } = stored;
  const gauge = gaugeId && directory.get(gaugeId);
  return Object.assign({}, judged, {
    position,
    value,
    verdict,
    author: personIn(directory, authorId),
    measuredAt,
    ...(gauge && { gauge: { id: gaugeId, ...gauge } }),
    ...(series && { series }),
  });
}

/**
 * The verdicts are the stored ones. The library adds what follows from the frozen limits, such as the excess. A new
 * record takes this way too, so that its answer is the same when it is sent again or read later.
 */
export function presentInspection(
  { record, serial, lotId, revisionId }: PlacedRecord,
  frozen: Characteristic[],
  directory: Directory,
): Inspection {
  const characteristics = asAdjusted(frozen, record.adjustments);
  const results = judgePiece(characteristics, valuesOf(record), record.demanded).results.map(
    (result, index): InspectionResult => {
      const { nominal = null, guardBand, setup = {} } = characteristics[index] ?? {};
      const readings = readingsOf(record, result.key).map((stored, order) =>
        presentReading(stored, result.readings[order], directory),
      );
      return Object.assign(result, { nominal, guardBand, setup, readings });
    },
  );
  const { id, pieceId, attempt, kind, supersedesId, reason, verdict, authorId, measuredAt, recordedAt } =
    record;
  return {
    id,
    lotId,
    revisionId,
    pieceId,
    piece: serial,
    sequence: record.sequence,
    attempt,
    kind,
    supersedes: supersedesId,
    reason,
    note: record.note,
    demanded: record.demanded,
    verdict,
    results,
    author: personIn(directory, authorId),
    measuredAt,
    recordedAt,
  };
}
