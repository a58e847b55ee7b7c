import type { InboxFile, Page as PageOf } from '@gearcheck/contracts';
import { inboxMessages } from '@gearcheck/messages/screens/inbox';
import { Anchor, Button, Group, SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, apiUrl } from '../../shared/api';
import type { Column } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { Page } from '../../shared/page';
import { PagedList, SearchBox } from '../../shared/paged-list';
import { ProblemAlert } from '../../shared/problem';
import { ReasonDialog } from '../../shared/reason-dialog';
import { RowLink } from '../../shared/row-link';
import { useSession } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useChange } from '../../shared/use-api';
import { VoidImportButton } from '../../shared/void-import';
import { useWording } from '../../shared/wording';
import { ChooseLotDialog } from './choose-lot-dialog';

const VIEWS = ['waiting', 'placed', 'all'] as const;

async function retryAll(): Promise<{ placed: number; waiting: number }> {
  const files: InboxFile[] = [];
  for (let page = 1, hasMore = true; hasMore; page++) {
    const list = await api<PageOf<InboxFile>>('GET', '/inbox', { query: { status: 'waiting', page } });
    files.push(...list.items);
    hasMore = list.hasMore;
  }
  const counts = { placed: 0, waiting: 0 };
  for (const { id } of files) {
    const { status } = await api<InboxFile>('POST', `/inbox/${id}/retry`);
    if (status === 'placed' || status === 'waiting') counts[status] += 1;
  }
  return counts;
}

function Outcome({ file }: { file: InboxFile }): ReactNode {
  const t = useWords(inboxMessages);
  const { dateTime } = useWording();
  const { status, obstacle, imported, duplicates, reason, notices, leftOut, resolvedBy, resolvedAt } = file;
  return (
    <div style={{ overflowWrap: 'anywhere', minWidth: 200 }}>
      {status === 'waiting'
        ? obstacle?.detail
        : t(file.voided ? 'voided' : status, { imported, duplicates, reason: reason ?? '' })}
      {notices.map((notice, index) => (
        <Text key={index} size="sm" c="orange.9">
          {notice}
        </Text>
      ))}
      {leftOut.length > 0 && (
        <details>
          <summary style={{ paddingBlock: 12, cursor: 'pointer' }}>
            {t('leftOut', { count: leftOut.length })}
          </summary>
          {leftOut.map((place, index) => (
            <Text key={index} size="sm">
              {place}
            </Text>
          ))}
        </details>
      )}
      {resolvedBy && resolvedAt && (
        <Text size="sm" c="dimmed">
          {resolvedBy.name}, {dateTime(resolvedAt)}
        </Text>
      )}
    </div>
  );
}

export default function InboxPage(): ReactNode {
  const t = useWords(inboxMessages);
  const { dateTime } = useWording();
  const { may } = useSession();
  const [{ show }, change] = useUrlQuery();
  const view = VIEWS.find((name) => name === show) ?? 'waiting';
  const [placing, setPlacing] = useState<InboxFile>();
  const [dismissing, setDismissing] = useState<InboxFile>();
  const retry = useChange(retryAll);

  const columns: Column<InboxFile>[] = [
    {
      title: t('file'),
      cell: ({ id, name, receivedAt, sender }) => (
        <>
          <Anchor
            href={apiUrl(`/inbox/${id}/content`)}
            download
            aria-label={t('download', { name })}
            fw={600}
            display="inline-block"
            py={12}
            miw={140}
            style={{ overflowWrap: 'anywhere' }}
          >
            {name}
          </Anchor>
          <Text size="sm" c="dimmed">
            {sender.name}, {dateTime(receivedAt)}
          </Text>
        </>
      ),
    },
    {
      title: t('lot'),
      cell: ({ lot }) =>
        lot && (
          <RowLink to={`/lots/${lot.id}`}>
            <span style={{ whiteSpace: 'nowrap' }}>{lot.number}</span>
          </RowLink>
        ),
    },
    { title: t('outcome'), cell: (file) => <Outcome file={file} /> },
    {
      title: t('actions'),
      cell: (file) => (
        <Group gap="xs">
          {file.importId && !file.voided ? (
            <VoidImportButton id={file.importId} />
          ) : (
            may('inspector') && (
              <Button
                variant={file.status === 'waiting' ? 'filled' : 'default'}
                onClick={() => setPlacing(file)}
              >
                {t('place')}
              </Button>
            )
          )}
          {file.status === 'waiting' && (
            <Button variant="default" onClick={() => setDismissing(file)}>
              {t('dismiss')}
            </Button>
          )}
        </Group>
      ),
    },
  ];

  return (
    <Page
      title={t('title')}
      subtitle={t('subtitle')}
      actions={
        may('inspector') &&
        view === 'waiting' && (
          <Button variant="default" loading={retry.isPending} onClick={() => retry.mutate()}>
            {t('retry')}
          </Button>
        )
      }
    >
      <Group>
        <SearchBox label={t('search')} />
        <SegmentedControl
          aria-label={t('show')}
          value={view}
          onChange={(chosen) => change({ show: chosen })}
          data={VIEWS.map((value) => ({ value, label: t(`show.${value}`) }))}
        />
      </Group>
      <ProblemAlert error={retry.error} />
      {retry.data && view === 'waiting' && <Text role="status">{t('retried', retry.data)}</Text>}
      <PagedList
        label={t('title')}
        path="/inbox"
        query={{ status: view === 'all' ? undefined : view }}
        refetchMs={15_000}
        columns={columns}
        empty={<Empty>{t(view === 'waiting' ? 'empty.waiting' : 'empty')}</Empty>}
      />
      {placing && <ChooseLotDialog file={placing} onClose={() => setPlacing(undefined)} />}
      {dismissing && (
        <ReasonDialog
          title={t('dismissTitle', { name: dismissing.name })}
          advice={t('dismissAdvice')}
          submitLabel={t('dismiss')}
          send={(reason) => api('POST', `/inbox/${dismissing.id}/dismissal`, { body: { reason } })}
          onClose={() => setDismissing(undefined)}
        />
      )}
    </Page>
  );
}
