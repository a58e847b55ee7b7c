import type { RejectionReport } from '@gearcheck/contracts';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { Box, Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Query } from '../../shared/api';
import { type Column, DataTable } from '../../shared/data-table';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { recordsLink } from '../../shared/piece-filters';
import { RowLink } from '../../shared/row-link';
import { useWording } from '../../shared/wording';
import { Chart, INK, useFigure } from '../../shared/chart';

export interface ReportProps {
  report: RejectionReport;
  /** Selects the report's pieces. */
  filter: Query;
}

const PARETO_BARS = 10;

export function Pareto({ report, filter }: ReportProps): ReactNode {
  const t = useWords(reportsScreenMessages);
  const { name, term } = useWording();
  const { pareto } = report;
  const total = pareto.reduce((sum, { rejected }) => sum + rejected, 0);
  const upTo = (index: number): number =>
    pareto.slice(0, index + 1).reduce((sum, { rejected }) => sum + rejected, 0);
  const rows = pareto.map((row, index) => ({ ...row, cumulative: Math.round((100 * upTo(index)) / total) }));
  const [all, { open }] = useDisclosure();
  const linkOf = ({ key, name: keyName = '', direction }: (typeof pareto)[number]): string =>
    recordsLink({ ...filter, key, keyName, direction });
  const columns: Column<(typeof rows)[number]>[] = [
    {
      title: t('defect'),
      cell: (row) => (
        <>
          <RowLink to={linkOf(row)}>{name(row)}</RowLink>{' '}
          <Text span inherit c="dimmed">
            {term(`direction.${row.direction}`).toLowerCase()}
          </Text>
          <Box
            h={10}
            mt={2}
            bg="red.8"
            bdrs={2}
            w={`${(100 * row.rejected) / (pareto[0]?.rejected ?? 1)}%`}
          />
        </>
      ),
    },
    {
      title: t('pieces'),
      align: 'right',
      cell: (row) => <RowLink to={linkOf(row)}>{row.rejected}</RowLink>,
    },
    { title: t('cumulative'), align: 'right', cell: ({ cumulative }) => `${cumulative} %` },
  ];
  return (
    <Section title={t('pareto')}>
      {rows.length === 0 ? (
        <Text c="dimmed">{t('noneRejected')}</Text>
      ) : (
        <DataTable
          label={t('pareto')}
          rows={all ? rows : rows.slice(0, PARETO_BARS)}
          columns={columns}
          rowKey={linkOf}
        />
      )}
      {!all && rows.length > PARETO_BARS && (
        <Button variant="subtle" onClick={open}>
          {t('showAll', { count: rows.length })}
        </Button>
      )}
    </Section>
  );
}

export function Trend({ report: { trend, trendStep }, filter }: ReportProps): ReactNode {
  const t = useWords(reportsScreenMessages);
  const { day } = useWording();
  const figure = useFigure();
  const title = t('trend', { step: trendStep });
  return (
    <Section title={title}>
      <Chart
        label={title}
        height={320}
        linkOf={(index) => recordsLink({ ...filter, from: trend[index]?.from, to: trend[index]?.to })}
        option={{
          legend: { top: 0, itemWidth: 14, itemGap: 8, selectedMode: false },
          grid: { left: 8, right: 8, top: 52, bottom: 24 },
          tooltip: {
            valueFormatter: (value) => (value === undefined || value === null ? '' : figure(value, 1)),
          },
          xAxis: { type: 'category', data: trend.map(({ from }) => day(from)) },
          yAxis: [
            { type: 'value', minInterval: 1 },
            {
              type: 'value',
              splitLine: { show: false },
              axisLabel: { formatter: (value: number) => `${figure(value)} %` },
            },
          ],
          series: [
            {
              type: 'bar',
              name: t('rejected'),
              stack: 'pieces',
              color: INK.out,
              barMaxWidth: 48,
              data: trend.map(({ rejected }) => rejected),
            },
            {
              type: 'bar',
              name: t('passed'),
              stack: 'pieces',
              color: INK.quiet,
              barMaxWidth: 48,
              data: trend.map(({ inspected, rejected }) => inspected - rejected),
            },
            {
              type: 'line',
              name: t('rate'),
              yAxisIndex: 1,
              color: INK.main,
              connectNulls: true,
              data: trend.map(({ inspected, rejected }) => (inspected ? (100 * rejected) / inspected : null)),
            },
          ],
        }}
      />
    </Section>
  );
}
