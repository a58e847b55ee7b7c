import type { Lot, Piece } from '@gearcheck/contracts';
import { describeOnServer } from '@gearcheck/messages/server';
import { restOf, stretchesText } from '@gearcheck/standing';
import type { GaugeUse } from './gauge-uses';
import type { LotHeading } from './lot-heading';
import type { Paper } from './paper';
import type { Reservations } from './reservations.service';

/** What a conclusion rests on, beside the readings. */
export interface Circumstances {
  reservations: Reservations;
  gauges: GaugeUse[];
}

const drawingOf = ({ part, revision }: LotHeading): { part: string; revision: string } => ({
  part: part.number,
  revision: revision.label,
});

function reservationLines(
  paper: Paper,
  { reservations: { bars, remarks }, gauges }: Circumstances,
): string[] {
  const lapsed = new Set(gauges.flatMap(({ number, calibration }) => (calibration ? [] : number)));
  return [
    ...[...bars, ...remarks].map((item) => describeOnServer(item, paper.language)),
    ...(lapsed.size > 0 ? [paper.t('uncalibrated', { gauges: [...lapsed].join(', ') })] : []),
  ];
}

/** Whoever packs the lot must be able to find the pieces that were in doubt. */
function doubtLines(paper: Paper, { coverage, decision }: Lot): string[] {
  if (!coverage?.doubted || !decision) return [];
  const numbers = stretchesText(coverage.doubtedStretches);
  return [paper.t('conclusion.doubted', { numbers, decision: paper.term(`decision.${decision}`) })];
}

/** The verdict, and then all that qualifies it. A conceded piece is accepted, but is never said to conform. */
export function lotConclusion(paper: Paper, lot: Lot, circumstances: Circumstances): string[] {
  const { t } = paper;
  const { outcome, quantity, shippable, inspected } = lot;
  if (outcome === 'void') return [t('lotIsVoid')];
  if (outcome === 'pending') return [t('conclusion.pending')];
  if (outcome === 'rejected') return [t('conclusion.rejected', drawingOf(lot))];
  const reservations = reservationLines(paper, circumstances);
  if (circumstances.reservations.bars.length > 0) return [t('conclusion.barred'), ...reservations];
  const { concession, acceptedBySample } = lot.quantities;
  const count = shippable - concession;
  const unmeasured = lot.decision === 'concession' ? Math.min(restOf(lot), concession) : 0;
  const deviating = concession - unmeasured;
  const counts = { ...drawingOf(lot), count, quantity };
  return [
    count === 0
      ? t('conclusion.noneConform', drawingOf(lot))
      : t(count === quantity ? 'conclusion.conforms' : 'conclusion.someConform', counts),
    ...(deviating > 0 ? [t('conclusion.conceded', { count: deviating })] : []),
    ...(unmeasured > 0 ? [t('conclusion.concededUnmeasured', { count: unmeasured })] : []),
    ...(shippable < quantity ? [t('conclusion.notAccepted', { count: quantity - shippable })] : []),
    ...doubtLines(paper, lot),
    ...(acceptedBySample > 0 ? [t('conclusion.sampled', { inspected, count: acceptedBySample })] : []),
    ...reservations,
  ];
}

export function pieceConclusion(
  paper: Paper,
  {
    piece: { state },
    lot,
    ...circumstances
  }: { piece: Pick<Piece, 'state'>; lot: LotHeading } & Circumstances,
): string[] {
  const { t } = paper;
  if (lot.voided) return [t('lotIsVoid')];
  if (state === 'void') return [t('pieceIsVoid')];
  if (state === 'incomplete') return [t('conclusion.pending')];
  const reservations = reservationLines(paper, circumstances);
  if (circumstances.reservations.bars.length > 0) return [t('conclusion.barred'), ...reservations];
  if (state === 'good') return [t('conclusion.pieceConforms', drawingOf(lot)), ...reservations];
  return [
    t('conclusion.pieceFails', drawingOf(lot)),
    `${t('state')}: ${paper.term(`piece.${state}`)}.`,
    ...reservations,
  ];
}
