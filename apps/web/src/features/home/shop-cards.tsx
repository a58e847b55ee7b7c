import type { DriftingSize, Gauge, InboxFile, Lot, PartSummary, PieceSummary } from '@gearcheck/contracts';
import { DUE_SOON_DAYS, LIMITS } from '@gearcheck/contracts/constants';
import { homeMessages } from '@gearcheck/messages/screens/home';
import type { ReactNode } from 'react';
import { queryString } from '../../shared/api';
import { useWords } from '../../shared/language';
import { useSession } from '../../shared/session';
import { UncalibratedBadge } from '../../shared/uncalibrated-badge';
import { useApi } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import { REFRESH_MS, RowAction, ROWS, useFirstFew, WorkCard } from './work-card';

/** It is kept on the device, so that work goes on without a network. */
export function OpenLots({ mine }: { mine: boolean }): ReactNode {
  const t = useWords(homeMessages);
  const { data, error } = useFirstFew<Lot>('/lots', { awaits: 'inspection', mine }, true);
  const rows = data?.items.map(({ id, number, part, operationName, inspected, toInspect }) => ({
    title: number,
    to: `/lots/${id}`,
    details: [part.number, part.name, operationName, t('progress', { inspected, toInspect })],
    aside: <RowAction to={`/lots/${id}/entry`} label={t('inspect')} of={number} />,
  }));
  return <WorkCard title={t(mine ? 'myLots' : 'otherLots')} all={['/lots']} rows={rows} error={error} />;
}

export function Rework(): ReactNode {
  const t = useWords(homeMessages);
  const { data, error } = useFirstFew<PieceSummary>('/pieces', { state: 'rework' });
  const rows = data?.items.map(({ id, serial, lot, part }) => ({
    title: t('pieceOfLot', { lot: lot.number, serial }),
    to: `/pieces/${id}`,
    details: [part.number, part.name],
    aside: (
      <RowAction
        to={`/lots/${lot.id}/entry${queryString({ piece: serial })}`}
        label={t('inspect')}
        of={`${lot.number} · ${serial}`}
      />
    ),
  }));
  return <WorkCard title={t('rework')} all={['/records?state=rework']} rows={rows} error={error} />;
}

export function WaitingFiles(): ReactNode {
  const t = useWords(homeMessages);
  const { data, error } = useFirstFew<InboxFile>('/inbox', { status: 'waiting' });
  const rows = data?.items.map(({ name, obstacle }) => ({
    title: name,
    to: `/inbox${queryString({ q: name })}`,
    details: [obstacle?.detail],
  }));
  return <WorkCard title={t('files')} queue="files" all={['/inbox', t('place')]} rows={rows} error={error} />;
}

export function DueGauges(): ReactNode {
  const t = useWords(homeMessages);
  const { day } = useWording();
  const { data, error } = useFirstFew<Gauge>('/gauges', {
    dueWithin: DUE_SOON_DAYS,
    pageSize: LIMITS.pageSize,
  });
  const rows = [...(data?.items ?? [])]
    .sort((a, b) => a.calibrationDue.localeCompare(b.calibrationDue))
    .slice(0, ROWS)
    .map(({ id, number, name, calibrationDue, overdue }) => ({
      title: number,
      to: `/gauges/${id}`,
      details: [name, t('due', { day: day(calibrationDue) })],
      aside: overdue && <UncalibratedBadge />,
    }));
  return (
    <WorkCard
      title={t('gauges')}
      queue="overdueGauges"
      all={['/gauges?due=soon']}
      rows={rows}
      error={error}
    />
  );
}

export function DriftingSizes(): ReactNode {
  const t = useWords(homeMessages);
  const { name, describe } = useWording();
  const seesCharts = useSession().may('engineer', 'manager');
  const { data, error } = useApi<DriftingSize[]>('/drift', { refetchMs: REFRESH_MS });
  const rows = data?.map(({ lot, part, revisionId, operation, machine, message, chart, ...size }) => ({
    title: `${lot.number} · ${name(size)}`,
    to: `/lots/${lot.id}`,
    details: [part.number, machine, describe(message)],
    aside: seesCharts && (
      <RowAction
        to={`/revisions/${revisionId}/statistics${queryString({ key: size.key, operation: operation || undefined, ...chart })}`}
        label={t('chart')}
        of={`${lot.number} · ${name(size)}`}
      />
    ),
  }));
  return <WorkCard title={t('drift')} rows={rows} error={error} />;
}

export function Drafts(): ReactNode {
  const t = useWords(homeMessages);
  const { dateTime } = useWording();
  const { data, error } = useFirstFew<PartSummary>('/parts', { draft: true, retired: false });
  const rows = data?.items.map(({ id, number, name, revisions: [draft] }) => ({
    title: number,
    to: `/parts/${id}`,
    details: [name, draft && t('draft', { label: draft.label }), draft && dateTime(draft.createdAt)],
  }));
  return (
    <WorkCard title={t('drafts')} queue="drafts" all={['/parts?drafts=only']} rows={rows} error={error} />
  );
}
