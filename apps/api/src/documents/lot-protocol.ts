import type { Amendment, ClearedFailure, InspectionResult, Lot, Nonconformance } from '@gearcheck/contracts';
import { describeSampling } from '@gearcheck/messages/sampling';
import { stretchesText } from '@gearcheck/standing';
import type { Characteristic } from '@gearcheck/tolerance';
import type { Content } from 'pdfmake/interfaces';
import { amendmentTable, clearedTable } from './amendment-tables';
import { type AssembledPiece, memberTable } from './assembly-lines';
import { basisCell, gaugeLines, inspectorSigners, limitsCell, nameCell } from './characteristic-cells';
import { type Circumstances, lotConclusion } from './conclusions';
import { decisionTable } from './decision-table';
import { rowsByFeature } from './feature-rows';
import { gaugeTable } from './gauge-uses';
import { lotFacts } from './lot-heading';
import type { Printable } from './page-frame';
import type { Fact, Paper } from './paper';
import { type GroundedPiece, readingTables } from './reading-tables';

/** One part of a lot's protocol. */
export interface LotProtocol extends Circumstances {
  lot: Lot;
  characteristics: Characteristic[];
  pieces: GroundedPiece[];
  assemblies: AssembledPiece[];
  /** How many pieces the parts before this one hold. */
  skipped: number;
  voidSerials: string[];
  nonconformances: Nonconformance[];
  cleared: ClearedFailure[];
  amendments: Amendment[];
}

function outcomeLines(paper: Paper, lot: Lot): Content[] {
  if (lot.voided) return paper.voidLines(paper.t('lotIsVoid'), lot.voided);
  const { outcome, shippable, quantity, afterRework, quantities } = lot;
  const counts = paper.term('outcome.counts', {
    shippable,
    quantity,
    afterRework,
    concession: quantities.concession,
  });
  const named = paper.term(`outcome.${outcome}`);
  return [paper.lead(paper.t(outcome === 'accepted' ? 'wholeOutcome' : 'outcome', { named, counts }))];
}

function standingFacts(paper: Paper, lot: Lot): Fact[] {
  const { t } = paper;
  const ifAny = (count: number): string | undefined => (count > 0 ? String(count) : undefined);
  const decision = lot.decision && paper.term(`decision.${lot.decision}`);
  return [
    [t('quantities'), paper.stateCounts(lot.quantities)],
    [
      t('sampleVerdict'),
      lot.sampling.mode === 'full' || lot.coverage ? undefined : paper.term(`lotVerdict.${lot.verdict}`),
    ],
    [t('inDoubt'), lot.coverage && stretchesText(lot.coverage.doubtedStretches)],
    [t(lot.coverage ? 'theDoubted' : 'theRest'), lot.waiting ? paper.term('piece.rejected') : decision],
    [t('everFailed'), ifAny(lot.defective)],
    [t('clearedPieces'), ifAny(lot.clearedPieces)],
  ];
}

function partFacts(paper: Paper, { lot, pieces, skipped }: LotProtocol): Fact[] {
  const { t } = paper;
  const times = pieces.flatMap(({ grounds }) => grounds.map(({ measuredAt }) => measuredAt)).sort();
  const ends = [...times.slice(0, 1), ...times.slice(-1)].map(paper.dateTime);
  const range = { first: skipped + 1, last: skipped + pieces.length, count: lot.pieceCount };
  return [
    [t('measured'), [...new Set(ends)].join(' – ')],
    [
      t('closed'),
      lot.closedAt && [paper.dateTime(lot.closedAt), lot.closedBy?.name].filter(Boolean).join(', '),
    ],
    [t('pieces'), pieces.length > 0 && pieces.length < lot.pieceCount ? t('somePieces', range) : undefined],
  ];
}

function voidPieces(paper: Paper, { lot, voidSerials }: LotProtocol): Content[] {
  if (voidSerials.length === 0) return [];
  const serials = voidSerials.length < lot.voidPieces ? [...voidSerials, '…'] : voidSerials;
  return [
    paper.heading(paper.t('voidPieces', { count: Math.max(lot.voidPieces, voidSerials.length) })),
    paper.paragraph(serials.join(', ')),
  ];
}

function remarkTable(paper: Paper, pieces: GroundedPiece[]): Content[] {
  const rows = pieces.flatMap(({ serial, grounds }) =>
    grounds.flatMap((record) => {
      const lines = [
        ...(record.note && record.kind !== 'defect' ? [record.note] : []),
        ...(record.kind === 'correction' ? [paper.corrected(record)] : []),
      ];
      return lines.length > 0 ? [[serial, lines]] : [];
    }),
  );
  return paper.register(
    paper.t('remarks'),
    [
      [paper.t('piece'), 62],
      [paper.t('remark'), '*'],
    ],
    rows,
  );
}

export function lotProtocol(paper: Paper, protocol: LotProtocol): Printable {
  const { t } = paper;
  const { lot, characteristics, pieces } = protocol;
  const results = pieces.flatMap(({ grounds }) => grounds.flatMap((record) => record.results));
  const resultsFor = (item: Characteristic): InspectionResult[] =>
    results.filter(({ key }) => key === item.key);
  const measured = characteristics.filter((item) =>
    resultsFor(item).some(({ readings }) => readings.length > 0),
  );
  // What is required keeps its column while empty, unless its alternative was measured: W beside M.
  const isReplaced = ({ group }: Characteristic): boolean =>
    group !== undefined && measured.some((other) => other.group === group);
  const shown = characteristics.filter(
    (item) => measured.includes(item) || (item.required && !isReplaced(item)),
  );
  const content = [
    ...outcomeLines(paper, lot),
    paper.facts([
      ...lotFacts(paper, lot),
      [t('sampling'), describeSampling(lot.sampling, paper.language)],
      ...(lot.voided ? [] : standingFacts(paper, lot)),
      ...partFacts(paper, protocol),
    ]),
    paper.heading(t('characteristics')),
    paper.table(
      [
        [t('characteristic'), '*'],
        [t('limits'), 110],
        [t('gauge'), 120],
        [t('basis'), '*'],
      ],
      rowsByFeature(paper, shown, (item) => [
        [
          nameCell(paper, item),
          limitsCell(paper, item),
          gaugeLines(resultsFor(item)),
          basisCell(paper, item),
        ],
      ]),
    ),
    ...readingTables(paper, shown, pieces),
    paper.note(`${t('starred')} ${t('limitsInclusive')} ${t('grounds')}`),
    ...memberTable(paper, protocol.assemblies),
    ...decisionTable(paper, lot, protocol.nonconformances),
    ...clearedTable(paper, protocol.cleared),
    ...remarkTable(paper, pieces),
    ...voidPieces(paper, protocol),
    ...amendmentTable(paper, protocol.amendments),
    ...gaugeTable(paper, protocol.gauges),
    paper.concluded(lotConclusion(paper, lot, protocol), [
      ...inspectorSigners(paper, results),
      paper.head(lot.closedBy?.name),
    ]),
  ];
  return paper.document(t('lotProtocol', { lot: lot.number }), content, {
    orientation: 'landscape',
    voided: lot.voided !== null,
  });
}
