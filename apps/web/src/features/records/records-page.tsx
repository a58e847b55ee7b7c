import type { PieceSummary } from '@gearcheck/contracts';
import { PIECE_STATES } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { recordsMessages } from '@gearcheck/messages/screens/records';
import { Group, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Column } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { ExportMenu } from '../../shared/export-menu';
import { useWords } from '../../shared/language';
import { Page } from '../../shared/page';
import { PagedList, SearchBox } from '../../shared/paged-list';
import { FilterChips, PeriodFields, pieceFilterOf } from '../../shared/piece-filters';
import { RecordPickers } from '../../shared/record-pickers';
import { RowLink } from '../../shared/row-link';
import { useUrlQuery } from '../../shared/url-query';
import { useWording } from '../../shared/wording';
import { MarkedState } from './marked-state';

export default function RecordsPage(): ReactNode {
  const t = useWords(recordsMessages);
  const common = useWords(commonMessages);
  const { dateTime, name, term } = useWording();
  const [query, change] = useUrlQuery();
  const filter = pieceFilterOf(query);
  const columns: Column<PieceSummary>[] = [
    { title: common('piece'), cell: ({ id, serial }) => <RowLink to={`/pieces/${id}`}>{serial}</RowLink> },
    { title: common('lot'), cell: ({ lot }) => <RowLink to={`/lots/${lot.id}`}>{lot.number}</RowLink> },
    { title: common('part'), cell: ({ part }) => `${part.number} · ${part.name}` },
    {
      title: common('firstVerdict'),
      cell: ({ firstAt, inspector }) =>
        firstAt && (
          <>
            {dateTime(firstAt)}
            <Text size="sm" c="dimmed">
              {inspector?.name}
            </Text>
          </>
        ),
    },
    {
      title: t('failedOn'),
      cell: ({ firstFailures }) =>
        firstFailures.map((failure) => (
          <div key={failure.key + failure.direction}>
            {name(failure)}: {term(`direction.${failure.direction}`).toLowerCase()}
          </div>
        )),
    },
    { title: common('state'), cell: (piece) => <MarkedState piece={piece} /> },
  ];
  const states = [
    { value: '', label: t('anyState') },
    ...PIECE_STATES.map((value) => ({ value, label: term(`piece.${value}`) })),
  ];
  return (
    <Page title={t('title')} subtitle={t('subtitle')} actions={<ExportMenu filter={filter} />}>
      <SearchBox label={t('search')} />
      <Group align="flex-end">
        <RecordPickers />
        <PeriodFields />
        <NativeSelect
          label={common('state')}
          data={states}
          value={query.state ?? ''}
          onChange={(event) => change({ state: event.currentTarget.value || undefined })}
        />
        <FilterChips except={['partId', 'lotId']} />
      </Group>
      <PagedList
        label={t('title')}
        path="/pieces"
        query={filter}
        columns={columns}
        empty={<Empty>{t(Object.keys(filter).length > 0 ? 'noneMatch' : 'noneYet')}</Empty>}
      />
    </Page>
  );
}
