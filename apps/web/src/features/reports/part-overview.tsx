import type { CapabilityOverview, Revision } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import { RATED_FROM } from '@gearcheck/quality';
import { Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Query, queryString } from '../../shared/api';
import { type Column, DataTable } from '../../shared/data-table';
import { ExportMenu } from '../../shared/export-menu';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page, Section } from '../../shared/page';
import { PdfButton } from '../../shared/pdf-button';
import { FilterChips, PeriodFields } from '../../shared/piece-filters';
import { RowLink } from '../../shared/row-link';
import { useUrlQuery } from '../../shared/url-query';
import { useApi } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import { OperationSelect, pieceChoiceOf } from './piece-choice';
import { useFixed, useSummaryColumns } from './rating';

type Row = CapabilityOverview['characteristics'][number];

/** A revision's characteristics, the least capable first. */
export function PartOverview({ revision }: { revision: Revision }): ReactNode {
  const t = useWords(statisticsMessages);
  const reports = useWords(reportsScreenMessages);
  const common = useWords(commonMessages);
  const { name, ownName, groups, range } = useWording();
  const fixed = useFixed();
  const filter = pieceChoiceOf(useUrlQuery()[0]);
  const answer = useApi<CapabilityOverview>(`/revisions/${revision.id}/capability`, { query: filter });
  const link = (series: Query): string => queryString({ ...filter, ...series });
  const hasPositions = ({ key }: Row): boolean =>
    revision.characteristics.some((item) => item.key === key && item.positions > 1);
  const columns: Column<Row>[] = [
    {
      title: common('characteristic'),
      cell: (row) => (
        <div>
          <RowLink to={link({ key: row.key, position: row.position, variant: row.variant || undefined })}>
            {ownName(row)}
          </RowLink>
          <Text size="xs" c="dimmed">
            {range(row, row.unit)}
            {hasPositions(row) && row.n > 0 && ` · ${t('worstPosition', { position: row.position })}`}
          </Text>
        </div>
      ),
    },
    ...useSummaryColumns(),
    {
      title: t('outOfTolerance'),
      align: 'right',
      cell: ({ outside }) => (
        <Text span inherit c={outside > 0 ? 'red.9' : undefined}>
          {outside}
        </Text>
      ),
    },
  ];
  const checks = revision.characteristics.filter(({ kind }) => kind !== 'measured');
  const thresholds = Object.fromEntries(
    Object.entries(RATED_FROM).map(([rating, index]) => [rating, fixed(String(index))]),
  );
  return (
    <Page
      title={t('overviewOf', { part: revision.part.number })}
      subtitle={`${revision.part.name} · ${common('revision')} ${revision.label}`}
      actions={
        <>
          <PdfButton path={`/revisions/${revision.id}/capability.pdf`} query={filter}>
            {t('report')}
          </PdfButton>
          <ExportMenu filter={{ ...filter, revisionId: revision.id }} />
        </>
      }
    >
      <Group align="flex-end">
        <OperationSelect revision={revision} />
        <PeriodFields />
        <FilterChips except={['operation', 'key']} />
      </Group>
      <Loaded from={answer}>
        {({ characteristics, truncated }) => {
          const features = groups(characteristics);
          return (
            characteristics.length > 0 && (
              <>
                <Paper p="xs">
                  <DataTable
                    label={t('capability')}
                    rows={features.flatMap(({ items }) => items)}
                    rowKey={({ key }) => key}
                    columns={columns}
                    bandAbove={(row) => features.find(({ items }) => items[0] === row)?.heading}
                  />
                </Paper>
                <Text size="sm" c="dimmed">
                  {t('ratingRule', thresholds)}{' '}
                  {truncated && reports('truncated', { count: LIMITS.overviewPieces })}
                </Text>
              </>
            )
          );
        }}
      </Loaded>
      {checks.length > 0 && (
        <Section title={t('checks')}>
          <Group gap="lg">
            {checks.map((check) => (
              <RowLink key={check.key} to={link({ key: check.key })}>
                {name(check)}
              </RowLink>
            ))}
          </Group>
        </Section>
      )}
    </Page>
  );
}
