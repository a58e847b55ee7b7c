import type { RejectionReport } from '@gearcheck/contracts';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { Button, Group, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { DoubtfulTimes } from '../../shared/doubtful-times';
import { Empty } from '../../shared/empty';
import { ExportMenu } from '../../shared/export-menu';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page } from '../../shared/page';
import { PdfButton } from '../../shared/pdf-button';
import { FilterChips, PeriodFields, pieceFilterOf } from '../../shared/piece-filters';
import { RecordPickers } from '../../shared/record-pickers';
import { usePlantToday, useSession } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useApi } from '../../shared/use-api';
import { Breakdown, BREAKDOWN_FILTERS, type BreakdownName } from './breakdown';
import { Pareto, Trend } from './rejection-charts';
import { Totals, Uninspected } from './totals';

function presets(
  today: string,
): Record<
  'today' | 'days30' | 'thisMonth' | 'lastMonth' | 'days90' | 'thisYear',
  { from: string; to: string }
> {
  const before = (day: string, days: number): string =>
    new Date(Date.parse(day) - days * 86_400_000).toISOString().slice(0, 10);
  const firstOf = (day: string): string => `${day.slice(0, 8)}01`;
  const lastMonthEnd = before(firstOf(today), 1);
  return {
    today: { from: today, to: today },
    days30: { from: before(today, 29), to: today },
    thisMonth: { from: firstOf(today), to: today },
    lastMonth: { from: firstOf(lastMonthEnd), to: lastMonthEnd },
    days90: { from: before(today, 89), to: today },
    thisYear: { from: `${today.slice(0, 4)}-01-01`, to: today },
  };
}

export default function ReportPage(): ReactNode {
  const t = useWords(reportsScreenMessages);
  const { timeZone } = useSession().settings;
  const periods = presets(usePlantToday());
  const [query, change] = useUrlQuery();
  const filter = { ...periods.days30, ...pieceFilterOf(query) };
  const answer = useApi<RejectionReport>('/reports/rejections', { query: filter, keepPrevious: true });
  const names = Object.keys(periods) as (keyof typeof periods)[];
  const preset = names.find((name) => periods[name].from === filter.from && periods[name].to === filter.to);
  const actions = (
    <>
      <Button component={Link} to="/decisions" variant="default">
        {t('toDecisions')}
      </Button>
      <PdfButton path="/reports/rejections.pdf" query={filter}>
        {t('print')}
      </PdfButton>
      <ExportMenu filter={filter} />
    </>
  );
  return (
    <Page title={t('title')} subtitle={t('subtitle', { timeZone })} actions={actions}>
      <DoubtfulTimes />
      <Group align="flex-end">
        <NativeSelect
          label={t('period')}
          data={[
            ...names.map((value) => ({ value, label: t(value) })),
            ...(preset ? [] : [{ value: '', label: t('otherPeriod') }]),
          ]}
          value={preset ?? ''}
          onChange={(event) => change(periods[event.currentTarget.value as keyof typeof periods])}
        />
        <PeriodFields defaults={filter} />
        <RecordPickers />
        <FilterChips except={['partId', 'lotId']} />
      </Group>
      <Loaded from={answer}>
        {(report) =>
          report.inspected === 0 ? (
            <>
              <Empty>{t('noneInspected')}</Empty>
              <Uninspected rows={report.uninspected} />
            </>
          ) : (
            <>
              <Totals report={report} filter={filter} />
              <SimpleGrid cols={{ base: 1, md: 2 }}>
                <Pareto report={report} filter={filter} />
                <Trend report={report} filter={filter} />
                <Uninspected rows={report.uninspected} />
                {(Object.keys(BREAKDOWN_FILTERS) as BreakdownName[]).map((by) => (
                  <Breakdown key={by} by={by} report={report} filter={filter} />
                ))}
              </SimpleGrid>
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
