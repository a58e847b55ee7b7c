import type { Lot } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { lotsMessages } from '@gearcheck/messages/screens/lots';
import { findingMessages } from '@gearcheck/messages/screens/finding';
import { Badge, Button, Group, SegmentedControl, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Column } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { isOpen } from '../../shared/lot-is-open';
import { Page } from '../../shared/page';
import { PagedList, SearchBox } from '../../shared/paged-list';
import { ProblemAlert } from '../../shared/problem';
import { RowLink } from '../../shared/row-link';
import { useSession } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useWording } from '../../shared/wording';
import { LotOutcome } from '../../shared/lot-outcome';
import { NewLotDialog } from './new-lot-dialog';
import { FirstPresentation } from './outcome-card';
import { ReadyLots } from './ready-lots';
import { findScanned } from './scanned-lot';

const STATUSES = ['open', 'ready', 'closed', 'void'] as const;

export default function LotsPage(): ReactNode {
  const t = useWords(lotsMessages);
  const common = useWords(commonMessages);
  const { dateTime } = useWording();
  const finding = useWords(findingMessages);
  const { may } = useSession();
  const inspects = may('inspector');
  const navigate = useNavigate();
  const [{ status: asked, revisionId, q, new: isNew }, change] = useUrlQuery();
  const offered = STATUSES.filter((known) => known !== 'ready' || may('manager'));
  const status = offered.find((known) => known === asked) ?? 'open';
  const [adding, setAdding] = useState(inspects && (revisionId ?? isNew) !== undefined);
  // Whoever looks for a lot seldom knows whether it has been closed.
  const searchesBoth = q !== undefined && (status === 'open' || status === 'closed');
  const canInspect = (lot: Lot): boolean => inspects && isOpen(lot);
  const scan = useMutation({
    mutationFn: findScanned,
    onSuccess: ([lot, ...others]) =>
      lot && others.length === 0 && navigate(`/lots/${lot.id}${canInspect(lot) ? '/entry' : ''}`),
  });
  const columns: Column<Lot>[] = [
    {
      title: common('lot'),
      cell: ({ id, number, createdAt, closedAt }) => (
        <>
          <RowLink to={`/lots/${id}`}>{number}</RowLink>{' '}
          {searchesBoth && closedAt && <Badge color="gray">{finding('closed')}</Badge>}
          <Text size="sm" c="dimmed" textWrap="nowrap">
            {dateTime(createdAt)}
          </Text>
        </>
      ),
    },
    {
      title: common('part'),
      cell: ({ part, revision, operationName, machine, supplier }) => (
        <>
          {part.number} · {part.name}
          <Text size="sm" c="dimmed">
            {[revision.designation, operationName, machine, supplier].filter(Boolean).join(' · ')}
          </Text>
        </>
      ),
    },
    { title: t('outcome'), cell: (lot) => <LotOutcome lot={lot} labelled /> },
    {
      title: t('inspected'),
      cell: (lot) => (
        <>
          <div>{t('progress', { inspected: lot.inspected, toInspect: lot.toInspect })}</div>
          {(lot.verdict !== 'pending' || lot.sampleRejected > 0) && <FirstPresentation lot={lot} labelled />}
        </>
      ),
    },
    ...(inspects && (status === 'open' || searchesBoth)
      ? [
          {
            title: common('actions'),
            cell: (lot: Lot) =>
              canInspect(lot) && (
                <Button
                  component={Link}
                  to={`/lots/${lot.id}/entry`}
                  variant="light"
                  aria-label={`${t('inspect')}: ${lot.number}`}
                >
                  {t('inspect')}
                </Button>
              ),
          },
        ]
      : []),
  ];
  const add = inspects && <Button onClick={() => setAdding(true)}>{t('add')}</Button>;
  const statuses = offered.map((value) => ({
    value,
    label: value === 'ready' ? finding('ready') : t(`status.${value}`),
  }));
  return (
    <Page title={t('title')} actions={add}>
      <Group>
        <SegmentedControl
          aria-label={common('state')}
          data={statuses}
          value={status}
          onChange={(value) => change({ status: value })}
        />
        <SearchBox label={t('search')} autoFocus onEnter={scan.mutate} />
      </Group>
      <ProblemAlert error={scan.error} />
      {searchesBoth && <Text c="dimmed">{finding('openAndClosed')}</Text>}
      {status === 'ready' ? (
        <ReadyLots columns={columns} />
      ) : (
        <PagedList
          label={t('title')}
          path="/lots"
          query={{ status: searchesBoth ? undefined : status }}
          offline
          columns={columns}
          empty={<Empty>{t(`none.${status}`)}</Empty>}
        />
      )}
      {adding && (
        <NewLotDialog
          revisionId={revisionId}
          onClose={() => {
            setAdding(false);
            change({ new: undefined });
          }}
        />
      )}
    </Page>
  );
}
