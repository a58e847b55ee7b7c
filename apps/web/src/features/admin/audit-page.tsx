import type { AuditEvent } from '@gearcheck/contracts';
import { describeAction, describeDetails } from '@gearcheck/messages/details';
import { auditMessages } from '@gearcheck/messages/screens/audit';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Column } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { useLanguage, useWords } from '../../shared/language';
import { Page } from '../../shared/page';
import { PagedList, SearchBox } from '../../shared/paged-list';
import { useWording } from '../../shared/wording';

/** Keeps a name or a number on one line, unless it is very long. */
const unbroken = (text: ReactNode): ReactNode =>
  text && <div style={{ width: 'max-content', maxWidth: 200 }}>{text}</div>;

export default function AuditPage(): ReactNode {
  const t = useWords(auditMessages);
  const { dateTime } = useWording();
  const { language } = useLanguage();
  const columns: Column<AuditEvent>[] = [
    { title: t('when'), cell: ({ at }) => <span style={{ whiteSpace: 'nowrap' }}>{dateTime(at)}</span> },
    {
      title: t('who'),
      cell: ({ actor, action }) =>
        unbroken(actor?.name ?? (action.startsWith('session.') ? '—' : t('console'))),
    },
    { title: t('what'), cell: ({ action }) => describeAction(action, language) },
    { title: t('subject'), cell: ({ subject }) => unbroken(subject) },
    {
      title: t('details'),
      cell: ({ details }) =>
        describeDetails(details, language).map((line) => (
          <Text key={line} size="sm" style={{ overflowWrap: 'anywhere' }}>
            {line}
          </Text>
        )),
    },
  ];
  return (
    <Page title={t('title')} subtitle={t('subtitle')}>
      <SearchBox label={t('search')} />
      <PagedList
        label={t('title')}
        path="/audit"
        query={{ signIns: true }}
        columns={columns}
        empty={<Empty>{t('empty')}</Empty>}
      />
    </Page>
  );
}
