import type { InspectionResult, Lot, Nonconformance } from '@gearcheck/contracts';
import { formatReading } from '@gearcheck/messages';
import { describeSampling } from '@gearcheck/messages/sampling';
import { type Characteristic, dec } from '@gearcheck/tolerance';
import type { Content, TableCell } from 'pdfmake/interfaces';
import { limitsCell, nameCell } from './characteristic-cells';
import { type Circumstances, lotConclusion } from './conclusions';
import { decisionTable } from './decision-table';
import { rowsByFeature } from './feature-rows';
import { gaugeTable } from './gauge-uses';
import { lotFacts } from './lot-heading';
import type { Printable } from './page-frame';
import type { Paper } from './paper';
import type { GroundedPiece } from './reading-tables';
import { ships } from './reservations.service';
import { INK } from './text';

export interface Certificate extends Circumstances {
  lot: Lot;
  characteristics: Characteristic[];
  /** All but the void ones. */
  pieces: GroundedPiece[];
  concessions: Nonconformance[];
}

/** A row for each set-up, since readings over another roller have limits of their own. */
function summaryRows(paper: Paper, item: Characteristic, pieces: GroundedPiece[]): TableCell[][] {
  const bySetup = new Map<string, { id: string; result: InspectionResult }[]>();
  for (const { id, grounds } of pieces)
    for (const result of grounds.flatMap(({ results }) => results)) {
      if (result.key !== item.key || result.readings.length === 0) continue;
      const setup = JSON.stringify([result.setup, result.lower, result.upper]);
      if (!bySetup.has(setup)) bySetup.set(setup, []);
      bySetup.get(setup)?.push({ id, result });
    }
  return [...bySetup.values()].map((found) => {
    const count = (some: typeof found): number => new Set(some.map(({ id }) => id)).size;
    const failed = count(found.filter(({ result }) => result.verdict === 'fail'));
    const values =
      item.kind === 'attribute'
        ? []
        : found.flatMap(({ result }) => result.readings.map(({ value }) => value));
    values.sort((a, b) => dec(a).comparedTo(b));
    const ends = [...values.slice(0, 1), ...values.slice(-1)].map((value) =>
      formatReading(value, item.unit, paper.language),
    );
    return [
      nameCell(paper, item, found[0]?.result.setup),
      limitsCell(paper, item, found[0]?.result),
      [...new Set(ends)].join(' … ') || '—',
      { text: String(count(found)), alignment: 'right' },
      failed > 0
        ? { text: paper.t('outIn', { count: failed }), bold: true, color: INK.fail }
        : paper.t('conforming'),
    ];
  });
}

function serialList(paper: Paper, title: string, pieces: GroundedPiece[]): Content[] {
  const serials = pieces.map(({ serial }) => serial).join(', ');
  return pieces.length > 0 ? [paper.heading(`${title}: ${pieces.length}`), paper.paragraph(serials)] : [];
}

export function certificateDocument(paper: Paper, certificate: Certificate): Printable {
  const { t } = paper;
  const { lot, pieces, characteristics } = certificate;
  const shipped = pieces.filter(ships);
  const rows = rowsByFeature(paper, characteristics, (item) => summaryRows(paper, item, shipped));
  return paper.document(t('certificate', { lot: lot.number }), [
    paper.facts([
      ...lotFacts(paper, lot),
      [t('sampling'), describeSampling(lot.sampling, paper.language)],
      [t('acceptedQuantity'), String(lot.shippable)],
    ]),
    ...paper.register(
      t('acceptedReadings'),
      [
        [t('characteristic'), '*'],
        [t('limits'), 92],
        [t('readingRange'), 92],
        [t('measuredPieces'), 48],
        [t('result'), 86],
      ],
      rows,
    ),
    ...serialList(
      paper,
      t('goodSerials'),
      shipped.filter(({ state }) => state === 'good'),
    ),
    ...serialList(
      paper,
      t('concededSerials'),
      shipped.filter(({ state }) => state === 'concession'),
    ),
    ...serialList(
      paper,
      t('excludedSerials'),
      pieces.filter((piece) => !ships(piece)),
    ),
    ...decisionTable(paper, lot, certificate.concessions),
    ...gaugeTable(paper, certificate.gauges),
    // Last, so that the signature covers the serial numbers and concessions too.
    paper.concluded([...lotConclusion(paper, lot, certificate), t('certificateNote')], [paper.head()]),
  ]);
}
