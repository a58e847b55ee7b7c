import type { ClearedFailure, DoubtfulTimes, LateRecord, Lot, Nonconformance } from '@gearcheck/contracts';
import { homeMessages } from '@gearcheck/messages/screens/home';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import { useFirstFew, WorkCard } from './work-card';

export function ManagerCards(): ReactNode {
  const t = useWords(homeMessages);
  const { name, term, dateTime } = useWording();
  const open = useFirstFew<Nonconformance>('/nonconformances', { status: 'open' });
  const cleared = useFirstFew<ClearedFailure>('/cleared-failures', { status: 'open' });
  const late = useFirstFew<LateRecord>('/late-records', { status: 'open' });
  const times = useFirstFew<DoubtfulTimes>('/doubtful-times');
  const ready = useFirstFew<Lot>('/lots', { awaits: 'closing' });
  return (
    <>
      <WorkCard
        title={t('decisions')}
        queue="nonconformances"
        all={['/decisions', t('decide')]}
        error={open.error}
        rows={open.data?.items.map(({ lot, part, piece, failures, defects, openedAt }) => ({
          title: piece
            ? t('pieceOfLot', { lot: lot.number, serial: piece.serial })
            : `${lot.number} · ${t('wholeLot')}`,
          to: `/decisions?lotId=${lot.id}`,
          details: [
            part.number,
            ...new Set(failures.map(name)),
            ...defects.map(({ description }) => description),
            dateTime(openedAt),
          ],
        }))}
      />
      <WorkCard
        title={t('ready')}
        all={['/lots?status=ready', t('close')]}
        error={ready.error}
        rows={ready.data?.items.map(({ id, number, part, operationName, outcome }) => ({
          title: number,
          to: `/lots/${id}`,
          details: [part.number, part.name, operationName, term(`outcome.${outcome}`)],
        }))}
      />
      <WorkCard
        title={t('cleared')}
        queue="clearedFailures"
        all={['/decisions', t('look')]}
        error={cleared.error}
        rows={cleared.data?.items.map(({ lot, piece, correction }) => ({
          title: t('pieceOfLot', { lot: lot.number, serial: piece.serial }),
          to: `/decisions?lotId=${lot.id}`,
          details: [correction.reason, correction.author.name, dateTime(correction.at)],
        }))}
      />
      <WorkCard
        title={t('late')}
        queue="lateRecords"
        all={['/decisions', t('look')]}
        error={late.error}
        rows={late.data?.items.map(({ lot, piece, verdict, author, receivedAt }) => ({
          title: piece ? t('pieceOfLot', { lot: lot.number, serial: piece }) : lot.number,
          to: '/decisions',
          details: [verdict !== null && term(`verdict.${verdict}`), author.name, dateTime(receivedAt)],
        }))}
      />
      <WorkCard
        title={t('times')}
        all={['/decisions', t('look')]}
        error={times.error}
        rows={times.data?.items.map(({ lot, part, pieces, measuredAt }) => ({
          title: lot.number,
          to: '/decisions',
          details: [part.number, t('pieces', { count: pieces }), dateTime(measuredAt)],
        }))}
      />
    </>
  );
}
