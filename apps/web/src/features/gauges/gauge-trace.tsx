import type { PieceSummary } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { Group, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { PieceStateBadge } from '../../shared/badges';
import type { Column } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { PagedList } from '../../shared/paged-list';
import { PeriodFields } from '../../shared/piece-filters';
import { RowLink } from '../../shared/row-link';
import { usePlantToday } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useWording } from '../../shared/wording';

/** Every piece that a gauge measured between two dates: the pieces in doubt when it fails its calibration. */
export function GaugeTrace({ gaugeId }: { gaugeId: string }): ReactNode {
  const t = useWords(gaugesMessages);
  const common = useWords(commonMessages);
  const { dateTime } = useWording();
  const today = usePlantToday();
  const thisMonthLastYear = `${Number(today.slice(0, 4)) - 1}${today.slice(4, 8)}01`;
  const [{ from = thisMonthLastYear, to = today }] = useUrlQuery();
  const columns: Column<PieceSummary>[] = [
    { title: common('piece'), cell: ({ id, serial }) => <RowLink to={`/pieces/${id}`}>{serial}</RowLink> },
    { title: common('lot'), cell: ({ lot }) => <RowLink to={`/lots/${lot.id}`}>{lot.number}</RowLink> },
    { title: common('part'), cell: ({ part }) => `${part.number} · ${part.name}` },
    { title: t('lastMeasured'), cell: ({ latestAt }) => dateTime(latestAt) },
    { title: common('state'), cell: ({ state }) => <PieceStateBadge state={state} /> },
  ];
  return (
    <Stack component="section" gap="sm">
      <Title order={2}>{t('trace')}</Title>
      <Group>
        <PeriodFields defaults={{ from, to }} />
      </Group>
      <PagedList
        label={t('trace')}
        path={`/gauges/${gaugeId}/pieces`}
        query={{ from, to }}
        columns={columns}
        empty={<Empty>{t('noPieces')}</Empty>}
      />
    </Stack>
  );
}
