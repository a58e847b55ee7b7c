import type { Nonconformance, Page as PageOf } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { decisionsScreenMessages } from '@gearcheck/messages/screens/decisions';
import { Button, Group, Paper, SegmentedControl, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useClearedColumns } from '../../shared/cleared-failures';
import { type Column, DataTable } from '../../shared/data-table';
import { DecisionDialog } from '../../shared/decision-dialog';
import { DecisionHistory, WithdrawButton } from '../../shared/decision-history';
import { DecisionRecorded } from '../../shared/decision-recorded';
import { DoubtfulTimes } from '../../shared/doubtful-times';
import { Empty } from '../../shared/empty';
import { Failures } from '../../shared/failures';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { LotOfPart } from '../../shared/lot-of-part';
import { Page } from '../../shared/page';
import { PagedList, Pager, SearchBox } from '../../shared/paged-list';
import { PdfButton } from '../../shared/pdf-button';
import { FilterChips } from '../../shared/piece-filters';
import { RowLink } from '../../shared/row-link';
import { useUrlQuery } from '../../shared/url-query';
import { useApi } from '../../shared/use-api';
import { useTicks } from '../../shared/use-ticks';
import { useWording } from '../../shared/wording';
import { LateRecords } from './late-records';
import { UnseenCorrections } from './unseen-corrections';

/** A tick is for the failures that were on the screen, and goes when they change. */
const markOf = ({ id, version }: Nonconformance): string => `${id} ${version}`;

interface QueueProps {
  items: Nonconformance[];
  open: boolean;
  onDecide: (items: Nonconformance[]) => void;
}

function Queue({ items, open, onDecide }: QueueProps): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const common = useWords(commonMessages);
  const { dateTime } = useWording();
  const [chosen, ticks] = useTicks(items, markOf, ({ number }) => t('tick', { number: String(number) }));
  const columns: Column<Nonconformance>[] = [
    ...(open ? [ticks] : []),
    {
      title: t('number'),
      cell: ({ number, openedAt }) => (
        <>
          {number}
          <Text size="sm" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
            {dateTime(openedAt)}
          </Text>
        </>
      ),
    },
    { title: common('lot'), cell: ({ lot, part }) => <LotOfPart lot={lot} part={part} /> },
    {
      title: common('piece'),
      cell: ({ piece }) =>
        piece ? <RowLink to={`/pieces/${piece.id}`}>{piece.serial}</RowLink> : t('wholeLot'),
    },
    { title: t('defect'), cell: (item) => <Failures item={item} /> },
    {
      title: t('decision'),
      cell: (item) => (
        <Stack gap="xs">
          <DecisionHistory item={item} />
          <Group gap="xs">
            {open && (
              <Button variant="light" onClick={() => onDecide([item])}>
                {t('decide')}
              </Button>
            )}
            {!open && (
              <PdfButton path={`/nonconformances/${item.id}/notice.pdf`}>{common('notice')}</PdfButton>
            )}
            <WithdrawButton item={item} />
          </Group>
        </Stack>
      ),
    },
  ];
  return (
    <Paper p="xs">
      {open && (
        <Button m="xs" disabled={chosen.length === 0} onClick={() => onDecide(chosen)}>
          {t('decideTicked', { count: chosen.length })}
        </Button>
      )}
      <DataTable label={t('title')} rows={items} columns={columns} rowKey={({ id }) => id} />
    </Paper>
  );
}

function Nonconformances({ status }: { status: string }): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const [{ q, page, lotId }] = useUrlQuery();
  const [deciding, setDeciding] = useState<Nonconformance[]>();
  const [decided, setDecided] = useState<Nonconformance[]>([]);
  const list = useApi<PageOf<Nonconformance>>('/nonconformances', {
    query: { status, q, page, lotId },
    refetchMs: 30_000,
  });
  return (
    <>
      {status === 'open' && <DecisionRecorded decided={decided} />}
      <Loaded from={list}>
        {({ items, ...paging }) => (
          <>
            {items.length > 0 ? (
              <Queue items={items} open={status === 'open'} onDecide={setDeciding} />
            ) : (
              <Empty>{t(status === 'open' && !q ? 'nothingOpen' : 'nothingFound')}</Empty>
            )}
            <Pager {...paging} />
          </>
        )}
      </Loaded>
      {deciding && (
        <DecisionDialog
          subject={{ nonconformances: deciding }}
          title={t('decideOn', { count: deciding.length })}
          onDecided={setDecided}
          onClose={() => setDeciding(undefined)}
        />
      )}
    </>
  );
}

const LISTS = ['open', 'decided', 'cleared'] as const;

export default function DecisionsPage(): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const [{ status = 'open', lotId }, change] = useUrlQuery();
  const clearedColumns = useClearedColumns({ namePieces: true });
  return (
    <Page
      title={t('title')}
      subtitle={t('subtitle')}
      actions={
        <Button component={Link} to="/causes" variant="default">
          {t('causes')}
        </Button>
      }
    >
      <LateRecords />
      <DoubtfulTimes />
      <Group>
        <SegmentedControl
          aria-label={t('show')}
          data={LISTS.map((value) => ({ value, label: t(`status.${value}`) }))}
          value={status}
          onChange={(value) => change({ status: value })}
        />
        <SearchBox label={t('search')} />
        <FilterChips />
      </Group>
      {status === 'open' && <UnseenCorrections />}
      {status === 'cleared' ? (
        <PagedList
          label={t('cleared')}
          path="/cleared-failures"
          query={{ lotId }}
          columns={clearedColumns}
          empty={<Empty>{t('nothingCleared')}</Empty>}
        />
      ) : (
        <Nonconformances status={status} />
      )}
    </Page>
  );
}
