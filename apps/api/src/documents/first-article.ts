import type { Inspection, Revision } from '@gearcheck/contracts';
import { balloonNumbers, type Characteristic } from '@gearcheck/tolerance';
import type { TableCell } from 'pdfmake/interfaces';
import {
  gaugeLines,
  inspectorSigners,
  limitsCell,
  nameCell,
  readingLines,
  verdictCell,
} from './characteristic-cells';
import { pieceConclusion } from './conclusions';
import { decisionTable } from './decision-table';
import { drawingPages, type Sheets } from './drawing-pages';
import { gaugeTable } from './gauge-uses';
import { lotFacts } from './lot-heading';
import type { Printable } from './page-frame';
import type { Paper } from './paper';
import { type PieceProtocol, stateLines } from './piece-protocol';
import { clearedTable } from './amendment-tables';
import { INK, small } from './text';

export interface FirstArticle extends PieceProtocol {
  revision: Revision;
  sheets: Sheets;
  /** The records on which the piece's state rests. */
  grounds: Inspection[];
}

/** A row for each record that has readings of it, or one that says why there are none. */
function rowsOf(
  paper: Paper,
  { characteristics, grounds }: FirstArticle,
  planned: Characteristic,
): TableCell[][] {
  const unmeasured = (why: string): TableCell[] => [{ text: why, color: INK.muted, colSpan: 3 }, '', ''];
  const item = characteristics.find(({ key }) => key === planned.key);
  if (!item) return [[nameCell(paper, planned), '', ...unmeasured(paper.t('notAtThisOperation'))]];
  const rows = grounds.flatMap(({ results, measuredAt }) =>
    results
      .filter(({ key, readings }) => key === item.key && readings.length > 0)
      .map((result) => [
        nameCell(paper, item, result.setup),
        limitsCell(paper, item, result),
        readingLines(paper, item, result),
        verdictCell(paper, result.verdict),
        [...gaugeLines([result]), ...small([paper.dateTime(measuredAt)])],
      ]),
  );
  return rows.length > 0
    ? rows
    : [[nameCell(paper, item), limitsCell(paper, item), ...unmeasured(paper.t('noReading'))]];
}

/** Accounts for every characteristic of the revision by its balloon number, measured or not. */
export function firstArticleReport(paper: Paper, article: FirstArticle): Printable {
  const { t } = paper;
  const { piece, lot, revision, grounds } = article;
  const numbers = balloonNumbers(revision.characteristics);
  const rows = revision.characteristics.flatMap((item) =>
    rowsOf(paper, article, item).map((row) => [{ text: String(numbers.get(item.key)), bold: true }, ...row]),
  );
  const inspectors = inspectorSigners(
    paper,
    grounds.flatMap(({ results }) => results),
  );
  const content = [
    ...stateLines(paper, article),
    paper.facts([...lotFacts(paper, lot), [t('piece'), piece.serial]]),
    ...grounds.flatMap(({ kind, note }) =>
      kind === 'defect' ? paper.paragraph(t('defectIs', { description: note ?? '' })) : [],
    ),
    paper.heading(t('characteristics')),
    paper.table(
      [
        [t('balloon'), 18],
        [t('characteristic'), '*'],
        [t('limits'), 88],
        [t('readings'), 84],
        [t('result'), 56],
        [t('gaugeAndTime'), 96],
      ],
      rows,
    ),
    paper.note(`${t('starred')} ${t('limitsInclusive')}`),
    paper.note(t('firstArticleNote')),
    ...decisionTable(paper, lot, article.nonconformances),
    ...clearedTable(paper, article.cleared),
    ...gaugeTable(paper, article.gauges),
    paper.concluded(pieceConclusion(paper, article), [...inspectors, paper.head()]),
    ...drawingPages(paper, revision, article.sheets),
  ];
  return paper.document(t('firstArticle', { serial: piece.serial, lot: lot.number }), content, {
    voided: piece.state === 'void' || lot.voided !== null,
  });
}
