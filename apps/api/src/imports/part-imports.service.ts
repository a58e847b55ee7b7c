import { setImmediate as letOthersRun } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { ImportRefusal, PartsImport } from '@gearcheck/contracts';
import { describe, type Language } from '@gearcheck/messages';
import { matchKey } from '@gearcheck/standing';
import { InputError, message, type PlantTables } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { insertPart } from '../parts/parts.service';
import { currentPlantTables } from '../parts/plant-tables';
import { Database } from '../platform/database/database.service';
import { conflict } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { Faults } from './faults';
import { commitJob } from './import-jobs.service';
import { checkPartColumns, PART_COLUMNS, partMatcher, type PartRow, readPartRow } from './part-rows';
import { type Monitor, report } from './progress';
import type { Upload } from './reading-imports.service';
import { columnTitle } from '../sheets/reading-targets';
import { columnsFor, describeTable, layoutWithFindings, readTable, type Table } from './table';
import type { Template } from './template';

/** The template shows both ways of writing a specification. */
const EXAMPLES: [spec: string, member: string][] = [
  ['50×2×9H/9g', 'shaft'],
  [
    '{"family":"cylindrical","m":3,"z":40,"beta":15,"b":30,"accuracy":"ISO 1328-1:2013 7","thickness":"cd25"}',
    'gear',
  ],
];

/** Each part's plan is computed, and all are stored in one transaction. */
const MAX_PARTS = 2000;
const PREVIEW_ROWS = 100;

async function readParts(
  table: Table,
  tables: PlantTables,
  faults: Faults,
  monitor?: Monitor,
): Promise<PartRow[]> {
  if (table.rows.length > MAX_PARTS) throw new InputError('file.tooMany', { what: 'rows', max: MAX_PARTS });
  checkPartColumns(table, faults);
  if (faults.any) return [];
  const parts = new Map<string, PartRow>();
  for (const [index, row] of table.rows.entries()) {
    if (faults.overflowing) break;
    await letOthersRun();
    report(monitor, 'judging', index, table.rows.length);
    const read = readPartRow(table, row, tables, faults);
    const earlier = read && parts.get(matchKey(read.part.number));
    if (earlier) {
      const twice = new InputError('import.partTwice', { earlier: earlier.row.number });
      faults.add(twice, row, columnsFor(table, 'number')[0]);
    } else if (read) parts.set(matchKey(read.part.number), read);
  }
  return [...parts.values()];
}

@Injectable()
export class PartImports {
  constructor(private readonly database: Database) {}

  async run(actor: Actor, { file, query, language, monitor }: Upload): Promise<PartsImport | ImportRefusal> {
    const faults = new Faults();
    const table = readTable(file, query, { matcher: partMatcher(language), language }, faults);
    const tables = await currentPlantTables(this.database.prisma);
    const listed = await readParts(table, tables, faults, monitor);
    const fresh = await this.withoutKnown(listed, table, faults);
    const refusal = faults.refusal(layoutWithFindings(table, faults, language), language);
    if (refusal) return refusal;

    if (!query.dryRun) {
      await this.database.prisma.$transaction(async (transaction) => {
        for (const [index, { part }] of fresh.entries()) {
          report(monitor, 'storing', index, fresh.length);
          await insertPart(transaction, actor, part, tables);
        }
        await commitJob(transaction, query.job);
      });
    }
    const preview = fresh
      .slice(0, PREVIEW_ROWS)
      .map(({ row, part: { spec, ...part }, designation }) => ({ row: row.number, ...part, designation }));
    const counts = { imported: fresh.length, duplicates: listed.length - fresh.length };
    return {
      dryRun: query.dryRun,
      ...counts,
      preview,
      ...describeTable(table),
      notices: faults.notices(language),
    };
  }

  template(language: Language): Template {
    return {
      name: columnTitle('parts', language),
      titles: Object.values(PART_COLUMNS).map((name) => columnTitle(name, language)),
      rows: EXAMPLES.map(([spec, member], index) => {
        const name = describe(message(`member.${member}`), language);
        return [`A-${101 + index}`, name, spec, name];
      }),
    };
  }

  /** A part that the plant has with this very specification is a duplicate; with another, its number is taken. */
  private async withoutKnown(listed: PartRow[], table: Table, faults: Faults): Promise<PartRow[]> {
    const known = await this.database.prisma.part.findMany({
      where: { numberKey: { in: listed.map(({ part }) => matchKey(part.number)) } },
      select: { numberKey: true, revisions: { select: { spec: true, member: true } } },
    });
    return listed.filter(({ row, part: { number, spec, member } }) => {
      const key = matchKey(number);
      const revisions = known.flatMap((part) => (part.numberKey === key ? part.revisions : []));
      if (
        revisions.length > 0 &&
        !revisions.some((revision) => isDeepStrictEqual(revision, { spec, member }))
      )
        faults.add(conflict('part.numberTaken', { number }), row, columnsFor(table, 'number')[0]);
      return revisions.length === 0;
    });
  }
}
