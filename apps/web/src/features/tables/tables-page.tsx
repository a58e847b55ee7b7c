import type { TableSummary } from '@gearcheck/contracts';
import { tablesMessages } from '@gearcheck/messages/screens/tables';
import type { ReactNode } from 'react';
import { type Column, DataTable } from '../../shared/data-table';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page, Section } from '../../shared/page';
import { RowLink } from '../../shared/row-link';
import { useApi } from '../../shared/use-api';
import { useWording } from '../../shared/wording';

export default function TablesPage(): ReactNode {
  const t = useWords(tablesMessages);
  const { term } = useWording();
  const tables = useApi<TableSummary[]>('/tables');
  const familyOf = ({ key }: TableSummary): string => key.split('.')[0] ?? '';
  const columns: Column<TableSummary>[] = [
    { title: t('table'), cell: ({ key, title }) => <RowLink to={`/tables/${key}`}>{title}</RowLink> },
    {
      title: t('version'),
      cell: ({ version, filledRows }) =>
        version > 0 ? version : t(filledRows > 0 ? 'suggestionsOnly' : 'blank'),
    },
    {
      title: t('checkedRows'),
      align: 'right',
      cell: ({ checkedRows, verifiedRows, filledRows }) =>
        filledRows > 0 && t('of', { checkedRows: checkedRows + verifiedRows, filledRows }),
    },
  ];
  return (
    <Page title={t('title')} subtitle={t('subtitle')}>
      <Loaded from={tables}>
        {(all) =>
          [...new Set(all.map(familyOf))].map((family) => (
            <Section key={family} title={term(`family.${family}`)}>
              <DataTable
                label={term(`family.${family}`)}
                rows={all.filter((table) => familyOf(table) === family)}
                columns={columns}
                rowKey={({ key }) => key}
              />
            </Section>
          ))
        }
      </Loaded>
    </Page>
  );
}
