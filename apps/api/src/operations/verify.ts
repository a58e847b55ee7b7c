import { isDeepStrictEqual } from 'node:util';
import { asAdjusted, readingsOf, valuesOf } from '@gearcheck/standing';
import {
  type Characteristic,
  dec,
  defineRevision,
  deriveReading,
  InputError,
  judgePiece,
  type Limits,
  type Message,
  message,
  planAt,
  type PlantTables,
  reviewRevision,
  type TableRow,
  toothingOf,
} from '@gearcheck/tolerance';
import { analyse } from '../gauge-studies/present-study';
import { loadRecords } from '../ledger/load-pieces';
import type { StoredRecord } from '../ledger/stored';
import type { Draft } from '../parts/draft';
import { revisionLabel } from '../parts/present-revision';
import { type FrozenRevision, ReleasedRevisions } from '../parts/released-revisions.service';
import { fetchInBatches } from '../platform/database/cursor';
import type { Database } from '../platform/database/database.service';

export interface Verification {
  checked: number;
  differences: Message[];
}

const BATCH_RECORDS = 500;

const limitsText = (limits?: Limits): string =>
  limits
    ? [limits.lower, limits.upper].map((limit) => (limit === null ? '' : dec(limit).toFixed())).join('…')
    : '-';

const differing = (what: string, stored: string, computed: string): Message[] =>
  stored === computed ? [] : [message('verify.differs', { what, stored, computed })];

/** A record or a revision that cannot be computed at all is a finding too. */
function findings(subject: string, compare: () => Message[]): Message[] {
  try {
    return compare().map((finding) => message('verify.finding', { subject, finding }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [message('verify.finding', { subject, finding: error.toMessage() })];
  }
}

function rejudge(record: StoredRecord, revision: FrozenRevision): Message[] {
  const { characteristics } = revision;
  const asJudged = asAdjusted(characteristics, record.adjustments);
  const { verdict, results } = judgePiece(asJudged, valuesOf(record), record.demanded);
  const ofReadings = results.flatMap((result, index) =>
    readingsOf(record, result.key).flatMap((stored, order) => {
      const what = `${result.key} ${stored.position}`;
      const characteristic = asJudged[index];
      const derived =
        stored.series &&
        characteristic &&
        deriveReading(toothingOf(revision, characteristic.key).spec, characteristic, stored.series).value;
      return [
        ...differing(what, stored.verdict, result.readings[order]?.verdict ?? '-'),
        ...differing(what, limitsText(stored), limitsText(result)),
        ...differing(what, stored.value, derived ?? stored.value),
      ];
    }),
  );
  return [...differing('verdict', record.verdict, verdict), ...ofReadings];
}

async function reanalyseStudies({ prisma }: Database): Promise<Message[]> {
  const studies = await prisma.gaugeStudy.findMany({ include: { gauge: true }, orderBy: { id: 'asc' } });
  return studies.flatMap((study) =>
    findings(`${study.id} (${study.gauge.number})`, () => {
      const { spread, bias } = analyse(study);
      return [
        ...differing('spread', study.spread, spread),
        ...differing('bias', study.bias ?? '-', bias ?? '-'),
      ];
    }),
  );
}

/** Judges every record again from its readings and its frozen limits, and every gauge study from its readings. */
export async function verifyRecords(database: Database): Promise<Verification> {
  const ofStudies = await reanalyseStudies(database);
  const revisions = new ReleasedRevisions(database);
  return database.snapshot(async (client) => {
    const verification: Verification = { checked: 0, differences: ofStudies };
    const records = fetchInBatches<{ id: string }>(client, BATCH_RECORDS, 'SELECT id FROM inspections');
    for await (const rows of records) {
      const ids = rows.map(({ id }) => id);
      for (const { record, serial, ...place } of await loadRecords(client, ids)) {
        const revision = await revisions.at(place, client);
        verification.checked += 1;
        verification.differences.push(
          ...findings(`${record.id} (${serial})`, () => rejudge(record, revision)),
        );
      }
    }
    return verification;
  });
}

function recompute(frozen: Draft, tables: PlantTables): Message[] {
  const today = defineRevision({ ...frozen.choices, spec: frozen.spec, member: frozen.member }, tables);
  return [...new Set(['', ...frozen.operations.map(({ key }) => key)])].flatMap((operation) =>
    changedLimits(planAt(frozen, operation), planAt(today, operation)),
  );
}

function changedLimits(characteristics: Characteristic[], today: Characteristic[]): Message[] {
  const find = (list: Characteristic[], key: string): Characteristic | undefined =>
    list.find((item) => item.key === key);
  return [...new Set([...characteristics, ...today].map(({ key }) => key))].flatMap((key) => {
    const frozen = find(characteristics, key);
    const computed = find(today, key);
    if (limitsText(frozen) !== limitsText(computed) || isDeepStrictEqual(frozen?.setup, computed?.setup)) {
      return differing(key, limitsText(frozen), limitsText(computed));
    }
    return differing(key, JSON.stringify(frozen?.setup), JSON.stringify(computed?.setup));
  });
}

const subjectOf = ({ number, sequence }: { number: string; sequence: number }): string =>
  `${number} ${revisionLabel(sequence)}`;

/** Plans every released revision again, with the plant tables that it was made with, and finds those that misjudge. */
export async function verifyRevisions({ pool }: Database): Promise<Verification & { findings: Message[] }> {
  const tables = await pool.query<{ key: string; version: number; rows: TableRow[] }>(
    'SELECT key, version, rows FROM plant_tables',
  );
  const { rows } = await pool.query<Draft & { number: string; sequence: number }>(
    `SELECT t.number, r.sequence, r.spec, r.member, r.choices, r.features, r.operations, r.characteristics,
       r.table_versions AS "tableVersions"
     FROM revisions r JOIN parts t ON t.id = r.part_id WHERE r.released_at IS NOT NULL
     ORDER BY t.sort_key, r.sequence`,
  );
  const differences = rows.flatMap((revision) => {
    const used = tables.rows.filter(({ key, version }) => revision.tableVersions[key] === version);
    return findings(subjectOf(revision), () =>
      recompute(revision, Object.fromEntries(used.map((table) => [table.key, table]))),
    );
  });
  const misjudging = rows.flatMap((revision) =>
    findings(subjectOf(revision), () => reviewRevision(revision).map(({ finding }) => finding)),
  );
  return { checked: rows.length, differences, findings: misjudging };
}
