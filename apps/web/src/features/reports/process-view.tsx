import type { Revision, Statistics } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import type { Characteristic } from '@gearcheck/tolerance/core';
import { Button, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queryString } from '../../shared/api';
import { DataTable } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { ExportMenu } from '../../shared/export-menu';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page } from '../../shared/page';
import { PdfButton } from '../../shared/pdf-button';
import { RowLink } from '../../shared/row-link';
import { useUrlQuery } from '../../shared/url-query';
import { useApi } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import { Conclusion, Indices, Shape } from './capability';
import { FixedLimits } from './fixed-limits';
import { Histogram } from './histogram';
import { pieceChoiceOf } from './piece-choice';
import { RunChart, ShewhartChart } from './process-charts';
import { useFixed, useSummaryColumns } from './rating';
import { SeriesChoice } from './series-choice';
import { ShareChart } from './share-chart';
import { SharedView } from './shared-view';
import { UrlSelect } from './url-select';

type Split = 'machine' | 'operator';

/** Each machine or operator leads to charts of its own. */
function Comparison({ groups, splitBy }: { groups: Statistics['groups']; splitBy: Split }): ReactNode {
  const reports = useWords(reportsScreenMessages);
  const common = useWords(commonMessages);
  const [query] = useUrlQuery();
  const fixed = useFixed();
  return (
    <DataTable
      label={reports(`by.${splitBy}`)}
      rows={groups}
      rowKey={({ value }) => value}
      columns={[
        {
          title: common(splitBy),
          cell: ({ value, label }) => (
            <RowLink to={queryString({ ...query, [splitBy]: value, splitBy: undefined })}>
              {label || common('notGiven')}
            </RowLink>
          ),
        },
        ...useSummaryColumns(),
        { title: reports('mean'), cell: ({ mean }) => fixed(mean, 4), align: 'right' },
        {
          title: reports('sigmaOverall'),
          cell: ({ sigmaOverall }) => fixed(sigmaOverall, 4),
          align: 'right',
        },
      ]}
    />
  );
}

function Process({
  path,
  statistics,
  splitBy,
}: {
  path: string;
  statistics: Statistics;
  splitBy?: Split;
}): ReactNode {
  const t = useWords(statisticsMessages);
  return (
    <SharedView count={statistics.n} piecesPerPoint={statistics.subgroupSize}>
      <Conclusion statistics={statistics} />
      <RunChart statistics={statistics} splitBy={splitBy}>
        <Text size="sm" c="dimmed" className="no-print">
          {t('chartAdvice')}{' '}
          <Text span inherit visibleFrom="sm">
            {t('keys')}
          </Text>
        </Text>
        {splitBy && <Comparison groups={statistics.groups} splitBy={splitBy} />}
      </RunChart>
      <SimpleGrid cols={{ base: 1, lg: 2 }}>
        <Indices statistics={statistics} />
        <Histogram statistics={statistics}>
          <Shape statistics={statistics} />
        </Histogram>
      </SimpleGrid>
      <FixedLimits path={path} statistics={statistics} />
      <ShewhartChart statistics={statistics} kind="meanChart" />
      <ShewhartChart statistics={statistics} kind="rangeChart" />
    </SharedView>
  );
}

/** One characteristic's capability and charts. */
export function ProcessView({
  revision,
  planned,
}: {
  revision: Revision;
  planned: Characteristic;
}): ReactNode {
  const t = useWords(statisticsMessages);
  const reports = useWords(reportsScreenMessages);
  const common = useWords(commonMessages);
  const { name, range } = useWording();
  const [query] = useUrlQuery();
  const { subgroupSize, subgroups, position, variant, samples } = query;
  const splitBy = (['machine', 'operator'] as const).find((field) => field === query.splitBy);
  const filter = pieceChoiceOf(query);
  const series = { ...filter, subgroupSize, subgroups, position, variant, samples, splitBy };
  const path = `/revisions/${revision.id}/characteristics/${encodeURIComponent(planned.key)}`;
  const answer = useApi<Statistics>(`${path}/statistics`, { query: series, keepPrevious: true });
  // The same request as above, unless the series is narrowed.
  const whole = useApi<Statistics>(`${path}/statistics`, {
    query: { ...series, machine: undefined, operator: undefined, lotId: undefined },
    keepPrevious: true,
  });
  const settled = answer.isPlaceholderData ? undefined : answer.data;
  const pieces = { ...filter, revisionId: revision.id };
  const subtitle = [
    revision.part.number,
    revision.part.name,
    `${common('revision')} ${revision.label}`,
    planned.kind === 'measured' && range(settled ?? planned, planned.unit),
  ];
  return (
    <Page
      title={name(planned)}
      subtitle={subtitle.filter(Boolean).join(' · ')}
      actions={
        <>
          <Button variant="default" component={Link} to={{ search: queryString(filter) }}>
            {t('allCharacteristics')}
          </Button>
          {Boolean(answer.data?.n) && (
            <PdfButton path={`${path}/statistics.pdf`} query={series}>
              {t('report')}
            </PdfButton>
          )}
          <ExportMenu filter={pieces} />
        </>
      }
    >
      <SeriesChoice
        revision={revision}
        planned={planned}
        statistics={answer.data}
        pieces={whole.data?.values ?? []}
      />
      <Loaded from={answer}>
        {(statistics) =>
          statistics.variants.length === 0 ? (
            <Empty>{reports('noReadings')}</Empty>
          ) : (
            <Stack aria-busy={!settled} opacity={settled ? undefined : 0.4}>
              {statistics.n > 0 && <Process path={path} statistics={statistics} splitBy={splitBy} />}
              <ShareChart
                statistics={statistics}
                filter={pieces}
                byDay={samples === 'day'}
                actions={
                  <UrlSelect
                    name="samples"
                    label={reports('sample')}
                    options={[
                      [undefined, common('lot')],
                      ['day', reports('day')],
                    ]}
                  />
                }
              />
              <Text size="sm" c="dimmed">
                {reports('seriesRule')}
              </Text>
            </Stack>
          )
        }
      </Loaded>
    </Page>
  );
}
