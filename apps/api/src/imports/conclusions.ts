import { acceptanceLimits, type Characteristic, excerpt, message } from '@gearcheck/tolerance';
import { WORDS } from '../sheets/heading-words';
import { VERDICT } from '../sheets/reading-targets';
import { verdictOf } from './cells';
import type { Faults } from './faults';
import { labelledValues } from './identify';
import { cellOf } from './layout/model';
import type { ReadingRow } from './reading-rows';
import { columnsFor, outsideRows, type Table } from './table';

const REJECTING = /(?<!без |нет )(брак|не ?год|не соотв)|^(reject|scrap|nonconform)/i;

const conclusionOf = (text: string): string | undefined =>
  verdictOf(text) ?? (REJECTING.test(text) ? 'fail' : undefined);

/** A quick look, which only decides whether to speak. The verdict is the recorder's. */
function failureTest(characteristics: Characteristic[]): (row: ReadingRow) => boolean {
  const limits = new Map(characteristics.map((item) => [item.key, acceptanceLimits(item)]));
  return ({ request }) =>
    Object.entries(request.readings).some(([key, values]) => {
      const { lower, upper } = limits.get(key) ?? {};
      const isOut = (value: number): boolean =>
        value < Number(lower ?? -Infinity) || value > Number(upper ?? Infinity);
      return values.some((value) => value === 'fail' || (value !== '' && isOut(Number(value))));
    });
}

/** A file that rejects a piece with good readings knows something that we do not. */
export function checkConclusions(
  table: Table,
  rows: ReadingRow[],
  characteristics: Characteristic[],
  faults: Faults,
): void {
  const fails = failureTest(characteristics);
  const overall = labelledValues(outsideRows(table), WORDS.verdict).find(
    (text) => conclusionOf(text) === 'fail',
  );
  if (overall && !rows.some(fails)) faults.ask(message('import.rejectedInFile', { text: excerpt(overall) }));

  const columns = columnsFor(table, VERDICT);
  if (columns.length === 0) return;
  // Another set-up has other limits.
  const judged = rows.filter(({ request }) => !request.setups);
  const failing = new Set(judged.filter(fails).map((row) => row.request.piece ?? row));
  const meanings = new Map<string, string | undefined>();
  const meaningOf = (text: string): string | undefined => {
    if (!meanings.has(text)) meanings.set(text, conclusionOf(text));
    return meanings.get(text);
  };
  for (const row of judged) {
    const said = (row.lines ?? [row.row]).flatMap((line) =>
      columns.map((column) => ({ line, column, text: cellOf(line, column) })),
    );
    const [rejection, approval] = ['fail', 'pass'].map((verdict) =>
      said.find(({ text }) => meaningOf(text) === verdict),
    );
    if (rejection && !failing.has(row.request.piece ?? row))
      faults.ask(
        message('import.rejectedInFile', { text: excerpt(rejection.text) }),
        rejection.line,
        rejection.column,
      );
    if (approval && !rejection && fails(row))
      faults.notice(
        message('import.passedInFile', { text: excerpt(approval.text) }),
        approval.line,
        approval.column,
      );
  }
}
