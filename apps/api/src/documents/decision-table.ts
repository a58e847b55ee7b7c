import type { Inspection, Lot, MadeDecision, Nonconformance } from '@gearcheck/contracts';
import { describeExcess, describeLimits, formatReading } from '@gearcheck/messages';
import { restOf, stretchesText } from '@gearcheck/standing';
import type { Content } from 'pdfmake/interfaces';
import { titleOf } from './characteristic-cells';
import type { Paper } from './paper';
import { small } from './text';

/** A withdrawn one is of interest only for the decisions that it once had. */
export const leftATrace = ({ status, earlierDecisions }: Nonconformance): boolean =>
  status !== 'withdrawn' || earlierDecisions.length > 0;

function decisionDetails(paper: Paper, { piece }: Nonconformance, decision: MadeDecision): string {
  const { permit, cause, note, quantity, author, decidedAt } = decision;
  return [
    permit && paper.t('permit', { permit }),
    paper.t('cause', { cause: cause.name }),
    !piece && paper.t('thenUninspected', { count: quantity }),
    note,
    paper.signed({ author, at: decidedAt }),
  ]
    .filter(Boolean)
    .join('. ');
}

/** What is in force comes first, and alone is bold. */
function decisionCell(paper: Paper, item: Nonconformance): Content {
  const { decision, status, earlierDecisions } = item;
  const inForce = decision
    ? [{ text: paper.term(`decision.${decision.kind}`), bold: true }, decisionDetails(paper, item, decision)]
    : [{ text: status === 'open' ? paper.term('piece.rejected') : paper.t('noDecision'), bold: true }];
  const earlier = earlierDecisions.map((made) => {
    const facts = { kind: paper.term(`decision.${made.kind}`), details: decisionDetails(paper, item, made) };
    return made.withdrawal
      ? paper.t('withdrawnDecision', { ...facts, withdrawal: paper.signed(made.withdrawal) })
      : paper.t('lapsedDecision', facts);
  });
  return [...inForce, ...small(earlier)];
}

function failureText(paper: Paper, failure: Nonconformance['failures'][number]): string {
  const numbered = failure.readings.length > 1 || failure.readings.some(({ position }) => position > 1);
  const shown = (value: string): string => formatReading(value, failure.unit, paper.language);
  const readings = failure.readings
    .filter(({ verdict }) => verdict === 'fail')
    .map((reading) =>
      [
        numbered
          ? paper.t('atPosition', { value: shown(reading.value), position: reading.position })
          : shown(reading.value),
        describeExcess(reading, failure.unit, paper.language),
      ]
        .filter(Boolean)
        .join(', '),
    );
  const limits = describeLimits(failure, paper.language);
  return `${titleOf(paper, failure)}${limits && ` (${limits})`}:\n${readings.join(';\n')}`;
}

/** The remarks and corrections of the presentations in which these failures were measured. */
function remarksOn(paper: Paper, { piece, failures }: Nonconformance, records: Inspection[]): string[] {
  const own = records.filter(({ pieceId }) => pieceId === piece?.id);
  const holdsFailure = ({ results }: Inspection): boolean =>
    failures.some(({ key, readings }) =>
      results
        .find((result) => result.key === key)
        ?.readings.some(
          ({ verdict, measuredAt }) =>
            verdict === 'fail' && readings.some((reading) => reading.measuredAt === measuredAt),
        ),
    );
  const attempts = new Set(own.filter(holdsFailure).map(({ attempt }) => attempt));
  return [...attempts].flatMap((attempt) => {
    const chain = own.filter((record) => record.attempt === attempt).sort((a, b) => a.sequence - b.sequence);
    const note = chain.at(-1)?.note;
    return [
      ...(note ? [paper.t('note', { note })] : []),
      ...chain.filter(({ kind }) => kind === 'correction').map((record) => paper.corrected(record)),
    ];
  });
}

function defectCell(paper: Paper, item: Nonconformance, lot: Lot, records: Inspection[]): Content {
  const { sampleSize, acceptNumber } = lot.sampling;
  if (!item.piece && lot.coverage)
    return paper.t('checkFailed', {
      count: lot.coverage.doubted,
      numbers: stretchesText(lot.coverage.doubtedStretches),
    });
  if (!item.piece)
    return paper.t('sampleFailed', {
      defective: lot.defective,
      rejected: lot.sampleRejected,
      sampleSize,
      acceptNumber,
    });
  const lines = [
    ...item.failures.map((failure) => failureText(paper, failure)),
    ...item.defects.map(
      (defect) => `${paper.t('defectIs', { description: defect.description })} (${paper.signed(defect)})`,
    ),
  ];
  return lines.length > 0 ? [...lines, ...small(remarksOn(paper, item, records))] : paper.t('noFailure');
}

/** Nonconformances with their decisions. Their pieces' `records` add the inspectors' remarks and corrections. */
export function decisionTable(
  paper: Paper,
  lot: Lot,
  items: Nonconformance[],
  records: Inspection[] = [],
): Content[] {
  const { t } = paper;
  return paper.register(
    t('nonconformances'),
    [
      [t('numberAndDate'), 58],
      [t('piece'), 62],
      [t('defect'), '*'],
      [t('decision'), '*'],
    ],
    items.map((item) => [
      `${item.number}\n${paper.dateTime(item.openedAt)}`,
      item.piece?.serial ?? t('restOfLot', { count: restOf(lot) }),
      defectCell(paper, item, lot, records),
      decisionCell(paper, item),
    ]),
  );
}
