import { DFQ_LABEL_KEYS } from '@gearcheck/files';
import { type Characteristic, excerpt, InputError, message } from '@gearcheck/tolerance';
import { PIECE, ROW_NUMBER, TIME } from '../sheets/reading-targets';
import { BEYOND_CHANCE, couldBeReading, looksLikeDate } from './cells';
import { declaresOurLimits } from './comparison';
import type { Faults } from './faults';
import { cellOf, CHOSEN, type Column } from './layout/model';
import { columnsFor, type Table } from './table';

const SERIAL = /^(?=.*\d)[\p{L}\p{N}#][\p{L}\p{N}_./-]*( [\p{L}\p{N}_./-]+)?$/u;

/** Remarks may be passed over and reported. What could be readings stops the import until someone says what it is. */
function checkUnknown(
  { columns, rows, sheet }: Table,
  characteristics: Characteristic[],
  faults: Faults,
): void {
  const known = characteristics.map(({ key }) => key).join(', ');
  for (const column of columns.filter(({ target }) => !target)) {
    const row = rows.find((item) => couldBeReading(cellOf(item, column)));
    if (!row) continue;
    if (column.rivals) {
      const labels = column.rivals.map(({ label }) => label).join('; ');
      faults.add(new InputError('import.whichFeature', { labels }), undefined, column);
      continue;
    }
    const code = column.title ? 'import.unknownColumn' : 'import.untitledColumn';
    faults.add(new InputError(code, { known }), column.title ? undefined : row, column);
  }
  if (faults.any || columns.some(({ target }) => target?.essential)) return;
  const cause = sheet.notices?.find(({ code }) => code === 'qif.onlyVerdicts');
  faults.add(new InputError(cause?.code ?? 'import.noReadings', { known }));
}

/** Without a column that surely names the pieces, one that has another number on each line may. */
function askForPiece(table: Table, faults: Faults): void {
  const { columns, rows, layout, sheet } = table;
  if (columnsFor(table, PIECE).some(({ rank, example }) => rank < ROW_NUMBER && example !== '')) return;
  const firstReading = columns.find(({ target }) => target?.essential)?.index ?? 0;
  const isLong = layout.shape === 'readingRows';
  // A DFQ value's free text is never a reading, and one piece alone does not show what it is.
  const isLabel = ({ title, rank }: Column): boolean =>
    DFQ_LABEL_KEYS.includes(title) && rank !== CHOSEN && rows.length > 1;
  for (const column of columns.filter(
    (item) => (!item.target || isLabel(item)) && SERIAL.test(item.example),
  )) {
    const values = rows.map((row) => cellOf(row, column));
    const kinds = new Set(values).size;
    const runs = values.filter((value, at) => value !== values[at - 1]).length;
    const differ = isLong ? kinds > 1 && kinds === runs && kinds < values.length : kinds * 2 > values.length;
    const isPlaced = column.index < firstReading || kinds >= BEYOND_CHANCE || sheet.declared !== undefined;
    const areSerials = values.every((value) => SERIAL.test(value) && !looksLikeDate(value));
    if (
      differ &&
      isPlaced &&
      areSerials &&
      !/^\d+[.,]\d/.test(column.example) &&
      (isLong || isLabel(column) || !couldBeReading(column.example))
    )
      faults.ask(message('import.whichPiece', { example: excerpt(column.example) }), undefined, column);
  }
}

/** A drawing tells d from D and L1 from L, so a column beyond the planned positions must be headed like the others. */
function askAboutLookAlikes(columns: Column[], { positions, key }: Characteristic, faults: Faults): void {
  const symbolOf = ({ title }: Column): string | undefined => /^\p{L}{1,2}(?!\p{L})/u.exec(title)?.[0];
  const first =
    columns.find((column) => column.position === undefined && symbolOf(column) === key) ?? columns[0];
  if (!first || columns.length <= positions) return;
  for (const column of columns.filter(({ rank, example }) => rank !== CHOSEN && example !== '')) {
    const own = symbolOf(column);
    const other = symbolOf(first);
    const isOtherCase = own !== other && own?.toLowerCase() === other?.toLowerCase();
    const isIndexed =
      first.position === undefined && /^\p{L}{1,2}\d/u.test(column.title) && column.position !== undefined;
    if (isOtherCase || isIndexed)
      faults.ask(message('import.likeAnother', { title: excerpt(first.title) }), undefined, column);
  }
}

/** Refuses, asks or remarks where the meaning of a field is unsure. */
export function checkFields(table: Table, characteristics: Characteristic[], faults: Faults): void {
  const { columns, layout, sheet } = table;
  if (layout.shape !== 'readingRows') checkUnknown(table, characteristics, faults);
  askForPiece(table, faults);
  for (const characteristic of characteristics) {
    const own = columnsFor(table, characteristic.key);
    askAboutLookAlikes(own, characteristic, faults);
    for (const column of own.filter(({ example }) => example !== '')) {
      const label = column.target?.label ?? '';
      if (column.featureGuessed && column.rank !== CHOSEN)
        faults.ask(message('import.guessedFeature', { label }), undefined, column);
      if (column.doubtful && !declaresOurLimits(sheet.declared?.[column.index], characteristic))
        faults.ask(message('import.doubtfulName', { label }), undefined, column);
      if (layout.shape === 'pieceRows' && sheet.hiddenColumns?.includes(column.index))
        faults.notice(message('import.hiddenUsed'), undefined, column);
    }
  }
  if (columnsFor(table, TIME).length > 0) return;
  for (const column of columns.filter(({ target, example }) => !target && looksLikeDate(example)))
    faults.notice(message('import.maybeTime'), undefined, column);
}
