import type { Assembly, ClearedFailure, Inspection, Lot, Nonconformance, Piece } from '@gearcheck/contracts';
import { describeClass } from '@gearcheck/messages';
import type { Characteristic } from '@gearcheck/tolerance';
import type { Content } from 'pdfmake/interfaces';
import { amendmentTable, clearedTable } from './amendment-tables';
import { assemblyLines } from './assembly-lines';
import {
  basisCell,
  gaugeLines,
  inspectorSigners,
  inspectorsOf,
  limitsCell,
  nameCell,
  readingLines,
  verdictCell,
} from './characteristic-cells';
import { type Circumstances, pieceConclusion } from './conclusions';
import { decisionTable } from './decision-table';
import { rowsByFeature } from './feature-rows';
import { gaugeTable } from './gauge-uses';
import { lotFacts } from './lot-heading';
import type { Printable } from './page-frame';
import type { Paper } from './paper';
import { small } from './text';

export interface PieceProtocol extends Circumstances {
  piece: Piece;
  lot: Lot;
  characteristics: Characteristic[];
  nonconformances: Nonconformance[];
  cleared: ClearedFailure[];
  assembly: Assembly;
}

function resultsTable(paper: Paper, record: Inspection, characteristics: Characteristic[]): Content {
  const { t } = paper;
  const rows = rowsByFeature(paper, characteristics, (item) => {
    const result = record.results.find(({ key }) => key === item.key);
    if (!result || result.verdict === 'skipped') return [];
    const takenBy = [
      ...gaugeLines([result]),
      ...inspectorsOf([result]).filter((name) => name !== record.author.name),
    ];
    return [
      [
        nameCell(paper, item, result.setup),
        limitsCell(paper, item, result),
        [...readingLines(paper, item, result), ...small([describeClass(item, result, paper.language)])],
        verdictCell(paper, result.verdict),
        takenBy,
        basisCell(paper, item),
      ],
    ];
  });
  return paper.table(
    [
      [t('characteristic'), '*'],
      [t('limits'), 78],
      [t('readings'), 78],
      [t('result'), 48],
      [t('gauge'), 68],
      [t('basis'), 90],
    ],
    rows,
  );
}

const isVoided = (piece: Piece, { id }: Inspection): boolean => piece.voidedRecordIds.includes(id);

/** A voided record replaces nothing, except among the records that were voided with it. */
const successorOf = (piece: Piece, record: Inspection): Inspection | undefined =>
  piece.inspections.find(
    (later) => later.supersedes === record.id && isVoided(piece, later) === isVoided(piece, record),
  );

const isAboutDefect = (piece: Piece, record: Inspection): boolean =>
  piece.inspections.some(({ kind, attempt }) => kind === 'defect' && attempt === record.attempt);

/** A record that no longer counts says so in place of its verdict. */
function fateOf(paper: Paper, piece: Piece, record: Inspection): string {
  if (isVoided(piece, record)) return paper.t('fate.voided');
  const successor = successorOf(piece, record);
  if (successor) return paper.t(successor.kind === 'continuation' ? 'fate.continued' : 'fate.corrected');
  if (record.kind === 'correction' && isAboutDefect(piece, record)) return paper.t('fate.takenBack');
  return paper.term(`verdict.${record.verdict}`);
}

function recordSection(
  paper: Paper,
  { piece, characteristics }: PieceProtocol,
  record: Inspection,
): Content[] {
  const { t } = paper;
  const { kind, reason, note, measuredAt } = record;
  const isCorrection = kind === 'correction';
  const heading = paper.heading(
    t('record', {
      kind: paper.term(`record.${kind}`),
      at: paper.dateTime(isCorrection ? record.recordedAt : measuredAt),
      by: record.author.name,
      fate: fateOf(paper, piece, record),
    }),
  );
  const aboutDefect = isAboutDefect(piece, record);
  const lines = [
    isCorrection && !aboutDefect && t('measuredAt', { at: paper.dateTime(measuredAt) }),
    reason && t('reason', { reason }),
    note && (aboutDefect ? t('defectIs', { description: note }) : t('note', { note })),
  ];
  return [
    heading,
    ...lines.flatMap((line) => (line ? paper.paragraph(line) : [])),
    aboutDefect ? [] : resultsTable(paper, record, characteristics),
  ];
}

export function stateLines(paper: Paper, { piece, lot }: PieceProtocol): Content[] {
  const { t } = paper;
  if (lot.voided) return paper.voidLines(t('lotIsVoid'), lot.voided);
  const { state, amendments } = piece;
  if (state === 'void') {
    const voiding = amendments.findLast(({ kind }) => kind === 'piece.voided');
    return paper.voidLines(t('pieceIsVoid'), voiding);
  }
  return [
    paper.lead(`${t('state')}: ${[paper.term(`piece.${state}`), ...paper.stateMarks(piece)].join(', ')}`),
  ];
}

/** Every record of a piece. One that a continuation repeats in full is left out, unless it has a reason to tell. */
export function pieceProtocol(paper: Paper, protocol: PieceProtocol): Printable {
  const { t } = paper;
  const { piece, lot } = protocol;
  const records = piece.inspections.filter(
    (record) => record.kind === 'correction' || successorOf(piece, record)?.kind !== 'continuation',
  );
  const counted = records.filter((record) => !isVoided(piece, record));
  const content = [
    ...stateLines(paper, protocol),
    paper.facts([...lotFacts(paper, lot), [t('piece'), piece.serial]]),
    ...assemblyLines(paper, protocol.assembly),
    ...records.flatMap((record) => recordSection(paper, protocol, record)),
    paper.note(`${t('starred')} ${t('limitsInclusive')}`),
    ...decisionTable(paper, lot, protocol.nonconformances),
    ...clearedTable(paper, protocol.cleared),
    ...amendmentTable(paper, piece.amendments),
    ...gaugeTable(paper, protocol.gauges),
    paper.concluded(pieceConclusion(paper, protocol), [
      ...inspectorSigners(
        paper,
        counted.flatMap(({ results }) => results),
      ),
      paper.head(),
    ]),
  ];
  return paper.document(t('pieceProtocol', { serial: piece.serial, lot: lot.number }), content, {
    voided: piece.state === 'void' || lot.voided !== null,
  });
}
