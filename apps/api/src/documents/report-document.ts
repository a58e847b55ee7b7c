import type { RejectionReport, ReportQuery, Share } from '@gearcheck/contracts';
import { characteristicName, formatDay } from '@gearcheck/messages';
import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Printable } from './page-frame';
import type { Fact, Paper } from './paper';
import { INK } from './text';

const BAR_WIDTH = 130;
const ROWS = 15;

const bar = (share: number): TableCell =>
  share > 0
    ? { canvas: [{ type: 'rect', x: 0, y: 1, w: Math.max(share * BAR_WIDTH, 1), h: 8, color: INK.fail }] }
    : '';
const number = (text: string | number): TableCell => ({ text: String(text), alignment: 'right' });
const percent = (paper: Paper, part: number, whole: number): TableCell =>
  number(whole > 0 ? paper.decimal(((100 * part) / whole).toFixed(1)) : '');

function rateTable(
  paper: Paper,
  title: string,
  rows: Pick<Share, 'label' | 'inspected' | 'rejected'>[],
): Content {
  const { t } = paper;
  const worst = Math.max(...rows.map(({ inspected, rejected }) => rejected / inspected));
  return paper.table(
    [
      [title, '*'],
      [t('inspected'), 56],
      [t('rejected'), 60],
      ['%', 34],
      ['', BAR_WIDTH],
    ],
    rows.map(({ label, inspected, rejected }) => [
      label || t('notGiven'),
      number(inspected),
      number(rejected),
      percent(paper, rejected, inspected),
      bar(rejected / inspected / worst),
    ]),
  );
}

function paretoTable(
  paper: Paper,
  title: string,
  rows: Pick<Share, 'label' | 'rejected'>[],
  total: number,
): Content {
  const most = rows[0]?.rejected ?? 0;
  return paper.table(
    [
      [title, '*'],
      [paper.t('rejected'), 60],
      ['%', 34],
      ['', BAR_WIDTH],
    ],
    rows.map(({ label, rejected }) => [
      label,
      number(rejected),
      percent(paper, rejected, total),
      bar(rejected / most),
    ]),
  );
}

function uninspectedTable(paper: Paper, { uninspected }: RejectionReport): Content[] {
  const { t } = paper;
  return paper.register(
    t('uninspected'),
    [
      [t('lot'), '*'],
      [t('decision'), '*'],
      [t('pieces'), 60],
    ],
    uninspected.map(({ lot, kind, quantity }) => [
      lot.number,
      paper.term(`decision.${kind}`),
      number(quantity),
    ]),
  );
}

function filterFacts(paper: Paper, { breakdowns }: RejectionReport, query: ReportQuery): Fact[] {
  const { machine, operator, operation, supplier } = query;
  const texts: Partial<Record<keyof typeof breakdowns, string>> = { machine, operator, operation, supplier };
  const filters = {
    part: query.partId ?? query.revisionId,
    lot: query.lotId,
    ...texts,
    inspector: query.inspectorId,
  };
  // Where no piece matches, the report has no name for an id, but a text can be shown as it was asked for.
  const labelOf = (name: keyof typeof breakdowns): string => breakdowns[name][0]?.label ?? texts[name] ?? '—';
  return (Object.keys(filters) as (keyof typeof filters)[])
    .filter((name) => filters[name] !== undefined)
    .map((name) => [paper.t(name), labelOf(name) || paper.t('notGiven')]);
}

export function reportDocument(paper: Paper, report: RejectionReport, query: ReportQuery): Printable {
  const { t, language } = paper;
  const { inspected, rejected, firstPassYield, outcomes, breakdowns } = report;
  const days = ({ from, to }: { from: string; to: string }): string =>
    [...new Set([from, to])].map((day) => formatDay(day, language)).join(' – ');
  const section = <Row>(
    title: string,
    rows: Row[],
    table: (rows: Row[]) => Content,
    most = ROWS,
  ): Content[] =>
    rows.length === 0
      ? []
      : [
          paper.heading(title),
          table(rows.slice(0, most)),
          rows.length > most ? paper.note(t('worstOnly', { count: most })) : [],
        ];
  const pareto = report.pareto.map((row) => ({
    ...row,
    label: `${characteristicName(row, language)}: ${paper.term(`direction.${row.direction}`).toLowerCase()}`,
  }));
  const fates = paper.stateCounts(outcomes);
  const trend = report.trend
    .filter((step) => step.inspected > 0)
    .map((step) => ({ ...step, label: days(step) }));
  return paper.document(t('report', { period: days(report) }), [
    paper.facts([
      ...filterFacts(paper, report, query),
      [t('inspected'), String(inspected)],
      [t('rejected'), String(rejected)],
      [t('firstPassYield'), firstPassYield && `${paper.decimal(firstPassYield)} %`],
      [t('rejectedLater'), String(report.rejectedLater)],
      [t('reworked'), String(report.reworked)],
      [t('clearedPieces'), String(report.cleared)],
    ]),
    fates ? paper.paragraph(`${t('outcomes')}. ${fates}`) : [],
    ...uninspectedTable(paper, report),
    ...section(t('by.characteristic'), pareto, (rows) =>
      paretoTable(paper, t('characteristic'), rows, rejected),
    ),
    ...section(t('by.cause'), breakdowns.cause, (rows) =>
      paretoTable(paper, t('causeColumn'), rows, rejected + report.rejectedLater),
    ),
    ...(['part', 'operation', 'supplier', 'machine', 'operator', 'inspector', 'lot'] as const).flatMap(
      (name) => section(t(`by.${name}`), breakdowns[name], (rows) => rateTable(paper, t(name), rows)),
    ),
    ...section(t('trend'), trend, (rows) => rateTable(paper, t('period'), rows), Infinity),
    paper.signedOff([paper.note(t('counting'))], [paper.head()]),
  ]);
}
