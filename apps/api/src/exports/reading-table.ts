import type { Cell } from '@gearcheck/files';
import { characteristicName, describeSetup, unitName } from '@gearcheck/messages';
import { columnTitle } from '../sheets/reading-targets';
import { entryOf } from '@gearcheck/standing';
import { type Characteristic, planAt } from '@gearcheck/tolerance';
import { type ExportContext, type ExportedTable, numberCell, stateCells, valueCells } from './export-context';
import type { ExportedRecord, ExportedRevision } from './selection';

const TITLES = [
  'partNumber',
  'partName',
  'revision',
  'lot',
  'machine',
  'operator',
  'piece',
  'attempt',
  'verdict',
  'key',
  'characteristic',
  'position',
  'value',
  'unit',
  'lower',
  'upper',
  'result',
  'setup',
  'gauge',
  'time',
  'inspector',
  'state',
];

function rowMaker(
  { clock, language }: ExportContext,
  revision: ExportedRevision,
  withOperation: boolean,
): (record: ExportedRecord) => Cell[][] {
  const valueCell = valueCells(language);
  const stateCell = stateCells(language);
  const word = (item: Characteristic): Record<'key' | 'name' | 'unit' | 'setup', string> => ({
    key: item.key,
    name: characteristicName(item, language),
    unit: unitName(item.unit, language),
    setup: describeSetup(item.setup, language),
  });
  const byOperation = new Map<string, ReturnType<typeof word>[]>();
  const part = [revision.partNumber, revision.partName, revision.label];
  return (record) => {
    const { lot, machine, operator, piece, attempt, verdict, adjustments, readings } = record;
    const about = [...part, lot, machine, operator, piece, numberCell(attempt), valueCell(verdict)];
    const worded = byOperation.get(record.operation) ?? planAt(revision, record.operation).map(word);
    byOperation.set(record.operation, worded);
    return worded.flatMap(({ key, name, unit, setup }) => {
      const changed = entryOf(adjustments, key)?.setup;
      return readings
        .filter((reading) => reading.key === key)
        .map((reading) => [
          ...about,
          key,
          name,
          numberCell(reading.position),
          valueCell(reading.value),
          unit,
          numberCell(reading.lower),
          numberCell(reading.upper),
          valueCell(reading.verdict),
          changed ? describeSetup(changed, language) : setup,
          reading.gauge,
          { time: clock.write(new Date(Math.round(reading.time * 1000))) },
          reading.inspector,
          stateCell(record),
          ...(withOperation ? [record.operation] : []),
        ]);
    });
  };
}

/** A row for each reading, with the limits that judged it. Parts with a route add one last column. */
export function readingTable(context: ExportContext): ExportedTable {
  const withOperation = context.revisions.some(({ operations }) => operations.length > 0);
  const titles = withOperation ? [...TITLES, 'operation'] : TITLES;
  async function* rows(): AsyncGenerator<Cell[][]> {
    for (const revision of context.revisions) {
      const rowsOf = rowMaker(context, revision, withOperation);
      for await (const records of context.selection.records(revision.id)) yield records.flatMap(rowsOf);
    }
  }
  return { titles: titles.map((name) => columnTitle(name, context.language)), rows: rows() };
}
