import type { Inspection, PieceSummary } from '@gearcheck/contracts';
import { describeLimits, describeSetup, featureGroups } from '@gearcheck/messages';
import { acceptanceLimits, type Characteristic } from '@gearcheck/tolerance';
import type { Content, Size, TableCell } from 'pdfmake/interfaces';
import { atPositions, markedReading, titleOf } from './characteristic-cells';
import type { Paper } from './paper';
import { INK, small } from './text';

const COLUMNS_ACROSS = 6;
/** In points: what a landscape page leaves beside the piece, its state and its time. */
const READINGS_WIDTH = 500;
const CELL_PADDING = 8.5;
const WIDEST_COLUMN = 170;

/** A piece with the records on which its state rests. */
export type GroundedPiece = PieceSummary & { grounds: Inspection[] };

/** A set-up that was changed at the bench stands beside its readings, with the limits that it gave. */
function readingsCell(paper: Paper, item: Characteristic, { results }: Inspection): Content {
  const result = results.find(({ key }) => key === item.key);
  if (!result || result.readings.length === 0) return markedReading(paper, undefined, item.unit);
  const text = atPositions(item, result).flatMap((reading, index) => [
    index > 0 ? '; ' : '',
    markedReading(paper, reading, item.unit),
  ]);
  const planned = Object.entries(item.setup).every(([name, value]) => result.setup[name] === value);
  const setup = `${describeSetup(result.setup, paper.language)}: ${describeLimits({ ...result, unit: item.unit }, paper.language)}`;
  return [{ text }, ...small([!planned && setup])];
}

function recordCells(paper: Paper, items: Characteristic[], record: Inspection): TableCell[] {
  if (record.kind !== 'defect') return items.map((item) => readingsCell(paper, item, record));
  // Its description may be pages long, and stands with its nonconformance.
  const defect = { text: paper.term('characteristic.@defect'), bold: true, color: INK.fail };
  return [{ ...defect, colSpan: items.length }, ...items.slice(1).map(() => '')];
}

function stateCell(paper: Paper, piece: PieceSummary): Content {
  return [{ text: paper.term(`piece.${piece.state}`), bold: true }, ...small(paper.stateMarks(piece))];
}

/** With its limits, since the table runs on for pages. */
const columnTitle = (paper: Paper, item: Characteristic): string =>
  item.kind === 'attribute'
    ? titleOf(paper, item)
    : `${titleOf(paper, item)}\n${describeLimits({ ...acceptanceLimits(item), unit: item.unit }, paper.language)}`;

function evenlySplit(items: Characteristic[]): Characteristic[][] {
  const tables = Math.ceil(items.length / COLUMNS_ACROSS);
  const across = Math.ceil(items.length / tables);
  return Array.from({ length: tables }, (_, index) => items.slice(index * across, (index + 1) * across));
}

/** A row for each record. Each feature has as many tables as its characteristics need to fit the page. */
export function readingTables(paper: Paper, shown: Characteristic[], pieces: GroundedPiece[]): Content[] {
  const { t } = paper;
  if (pieces.length === 0) return [];
  const tables = featureGroups(shown, paper.language).flatMap(({ heading, items }) =>
    evenlySplit(items).map((some) => ({ heading, items: some })),
  );
  return tables.flatMap(({ heading, items }) => [
    paper.heading(heading ? `${t('readings')}: ${heading}` : t('readings')),
    paper.table(
      [
        [t('piece'), 56],
        ...items.map((item): [string, Size] => [
          columnTitle(paper, item),
          Math.min(READINGS_WIDTH / items.length - CELL_PADDING, WIDEST_COLUMN),
        ]),
        [t('state'), 96],
        [t('measured'), 88],
      ],
      pieces.flatMap((piece) =>
        piece.grounds.map((record) => [
          piece.serial,
          ...recordCells(paper, items, record),
          stateCell(paper, piece),
          small([paper.dateTime(record.measuredAt), record.kind === 'correction' && t('wasCorrected')]),
        ]),
      ),
    ),
  ]);
}
