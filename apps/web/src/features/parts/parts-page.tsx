import type { PartSummary } from '@gearcheck/contracts';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import { findingMessages } from '@gearcheck/messages/screens/finding';
import { Badge, Button, Checkbox, Group } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Column } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { Page } from '../../shared/page';
import { PagedList, SearchBox } from '../../shared/paged-list';
import { RowLink } from '../../shared/row-link';
import { useSession } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useWording } from '../../shared/wording';
import { RevisionBadge } from './revision-badge';

export default function PartsPage(): ReactNode {
  const t = useWords(partsMessages);
  const { term } = useWording();
  const isEngineer = useSession().may('engineer');
  const [query, change] = useUrlQuery();
  const finding = useWords(findingMessages);
  const { drafts } = query;
  const showsRetired = query.retired === 'shown';
  const columns: Column<PartSummary>[] = [
    { title: t('number'), cell: ({ id, number }) => <RowLink to={`/parts/${id}`}>{number}</RowLink> },
    { title: t('name'), cell: ({ name }) => name },
    { title: t('member'), cell: ({ revisions: [newest] }) => newest && term(`member.${newest.member}`) },
    { title: t('designation'), cell: ({ revisions: [newest] }) => newest?.designation },
    {
      title: t('revision'),
      cell: ({ revisions, retired }) => (
        <Group gap={4}>
          {retired && <Badge color="orange">{t('retired')}</Badge>}
          {revisions
            .filter(({ status }) => status !== 'superseded')
            .map((revision) => (
              <RevisionBadge key={revision.id} {...revision} />
            ))}
        </Group>
      ),
    },
  ];
  const actions = isEngineer && (
    <>
      <Button component={Link} to="/parts/import" variant="default">
        {t('importList')}
      </Button>
      <Button component={Link} to="/parts/new" leftSection={<IconPlus size={18} />}>
        {t('newPart')}
      </Button>
    </>
  );
  return (
    <Page title={t('parts')} actions={actions}>
      <Group>
        <SearchBox label={t('search')} />
        <Checkbox
          label={t('showRetired')}
          checked={showsRetired}
          onChange={() => change({ retired: showsRetired ? undefined : 'shown' })}
        />
        <Checkbox
          label={finding('draftsOnly')}
          checked={!!drafts}
          onChange={() => change({ drafts: drafts ? undefined : 'only' })}
        />
      </Group>
      <PagedList
        label={t('parts')}
        path="/parts"
        query={{ retired: showsRetired ? undefined : false, draft: drafts && true }}
        columns={columns}
        empty={<Empty>{drafts ? finding('noDrafts') : t(isEngineer ? 'noPartsEngineer' : 'noParts')}</Empty>}
      />
    </Page>
  );
}
