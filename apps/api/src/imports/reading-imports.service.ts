import type { ImportLayout, ImportQuery, ImportRefusal, ReadingsImport } from '@gearcheck/contracts';
import { PlantClock, readSheets } from '@gearcheck/files';
import type { Language } from '@gearcheck/messages';
import type { Characteristic } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { v7 as timeOrderedId } from 'uuid';
import { Ledger } from '../ledger/ledger.service';
import { storePieces } from '../ledger/store-pieces';
import { type FrozenRevision, ReleasedRevisions } from '../parts/released-revisions.service';
import { Database } from '../platform/database/database.service';
import { notFound } from '../platform/http/problem';
import { readTimeZone } from '../settings/settings.service';
import { compareWithLot } from './comparison';
import { Faults } from './faults';
import { commitJob } from './import-jobs.service';
import { Mappings, type Recalled } from './mappings.service';
import { type Monitor, report } from './progress';
import { readRows } from './reading-rows';
import { columnTitle, readingMatcher, readingTitle } from '../sheets/reading-targets';
import { type ReadFile, type Rehearsal, rehearse } from './rehearsal';
import { describeTable, layOut, layoutWithFindings, readingRules } from './table';
import type { Template } from './template';

const BATCH_PIECES = 500;

export interface Upload {
  file: Uint8Array;
  query: ImportQuery;
  language: Language;
  monitor?: Monitor;
}

type MappedFile = ReadFile & { mapping: Recalled };

function templateTitles(characteristics: Characteristic[], language: Language): string[] {
  const matcher = readingMatcher(characteristics, language);
  return characteristics.flatMap((item) =>
    Array.from({ length: item.positions }, (_, at) =>
      readingTitle(item, item.positions > 1 ? at + 1 : undefined, matcher, language),
    ),
  );
}

@Injectable()
export class ReadingImports {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly revisions: ReleasedRevisions,
    private readonly mappings: Mappings,
  ) {}

  async run(authorId: string, lotId: string, upload: Upload): Promise<ReadingsImport | ImportRefusal> {
    const { dryRun } = upload.query;
    const file = { ...(await this.read(authorId, lotId, upload)), monitor: upload.monitor };
    const { table, faults } = file;
    const layout = (): ImportLayout => ({
      ...layoutWithFindings(table, faults, upload.language),
      remembered: file.mapping.remembered,
    });
    const unreadable = faults.any && faults.refusal(layout(), upload.language);
    if (unreadable) return unreadable;

    const { addedIds, tally } = dryRun
      ? await rehearse(await this.ledger.peek(lotId), file)
      : await this.store(lotId, file, upload);
    const counts = { imported: addedIds.size, duplicates: file.rows.length - addedIds.size };
    return (
      faults.refusal(layout(), upload.language) ?? {
        ...(!dryRun && counts.imported > 0 && { id: file.importId }),
        dryRun,
        ...counts,
        ...tally,
        ...describeTable(table),
        layout: layout(),
        notices: faults.notices(upload.language),
      }
    );
  }

  async template(lotId: string, language: Language): Promise<Template> {
    const { number, revision } = await this.lot(lotId);
    const fixed = [columnTitle('piece', language), columnTitle('time', language)];
    return {
      name: number,
      titles: [...fixed, ...templateTitles(revision.characteristics, language)],
      rows: [],
    };
  }

  private async read(
    authorId: string,
    lotId: string,
    { file, query, language }: Upload,
  ): Promise<MappedFile> {
    const { number, partId, partNumber, revision } = await this.lot(lotId);
    const { characteristics } = revision;
    const clock = new PlantClock(await readTimeZone(this.database.pool));
    const prefers = (name: string): boolean =>
      name === number || name === partNumber || name.startsWith(`${partNumber} / `);
    const faults = new Faults(query.accept);
    const sheets = readSheets(file);
    const rules = { ...readingRules(characteristics, language), prefers };
    const mapping = await this.mappings.recall(
      partId,
      query,
      (tried) => layOut(sheets, tried, rules, new Faults()).layout,
    );
    const table = layOut(sheets, mapping.query, rules, faults);
    compareWithLot(table, { lot: number, part: partNumber, characteristics }, faults);
    const rows = readRows(
      table,
      { characteristics, clock, dateOrder: query.dateOrder, usualDateOrder: mapping.remembered?.dateOrder },
      faults,
    );
    return { table, rows, authorId, importId: timeOrderedId(), faults, mapping };
  }

  /** Under the lot's lock, so that two uploads of one file cannot both find it new. */
  private store(lotId: string, file: MappedFile, { monitor, query, language }: Upload): Promise<Rehearsal> {
    return this.ledger.changeWhenFree(lotId, async (lot) => {
      const rehearsal = await rehearse(lot, file);
      const { pieces, addedIds, counters } = rehearsal;
      if (file.faults.refusing || addedIds.size === 0) return rehearsal;
      await lot.client.query('INSERT INTO imports (id, lot_id, records, author_id) VALUES ($1, $2, $3, $4)', [
        file.importId,
        lotId,
        addedIds.size,
        file.authorId,
      ]);
      Object.assign(lot, counters);
      for (let start = 0, stored = 0; start < pieces.length; start += BATCH_PIECES) {
        report(monitor, 'storing', stored, addedIds.size);
        const batch = pieces.slice(start, start + BATCH_PIECES);
        const added = batch.flatMap(({ records }) => records.filter(({ id }) => addedIds.has(id)));
        await storePieces(lot, batch, added);
        stored += added.length;
      }
      await file.mapping.save(lot.client, file.importId, file.faults.notices(language));
      await commitJob(lot.client, query.job);
      return rehearsal;
    });
  }

  private async lot(
    id: string,
  ): Promise<{ number: string; partId: string; partNumber: string; revision: FrozenRevision }> {
    const select = {
      number: true,
      revision: { select: { id: true, part: { select: { id: true, number: true } } } },
    };
    const { number, revision } =
      (await this.database.prisma.lot.findUnique({ where: { id }, select })) ?? notFound('lot');
    return {
      number,
      partId: revision.part.id,
      partNumber: revision.part.number,
      revision: await this.revisions.ofLot(id),
    };
  }
}
