import type { Gauge, GaugeStudySummary, Page } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { studyMessages } from '@gearcheck/messages/screens/study';
import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { Badge, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type Column, DataTable } from '../../../shared/data-table';
import { recall } from '../../../shared/device-store';
import { useWords } from '../../../shared/language';
import { Loaded } from '../../../shared/loaded';
import { Section } from '../../../shared/page';
import { RowLink } from '../../../shared/row-link';
import { useSession } from '../../../shared/session';
import { useApi } from '../../../shared/use-api';
import { useWording } from '../../../shared/wording';
import { draftName, type StudyDraft } from './study-draft';
import { StudyVerdict } from './study-verdict';

export function GaugeStudies({ gauge }: { gauge: Gauge }): ReactNode {
  const t = useWords(studyMessages);
  const entry = useWords(studyEntryMessages);
  const { dateTime, quantity } = useWording();
  const mayStudy = useSession().may('inspector', 'engineer', 'manager') && !gauge.retired;
  const draft = recall<StudyDraft>(draftName(gauge.id));
  const studies = useApi<Page<GaugeStudySummary>>('/gauge-studies', {
    query: { gaugeId: gauge.id, pageSize: LIMITS.pageSize },
  });
  const columns: Column<GaugeStudySummary>[] = [
    {
      title: t('date'),
      cell: ({ id, recordedAt }) => <RowLink to={`/gauge-studies/${id}`}>{dateTime(recordedAt)}</RowLink>,
    },
    { title: entry('kind'), cell: ({ kind }) => t(`short.${kind}`) },
    { title: entry('characteristic'), cell: ({ title }) => title || '—' },
    { title: t('tolerance'), cell: ({ tolerance, unit }) => quantity(tolerance, unit) },
    {
      title: t('conclusion'),
      cell: ({ id, verdict, voided }) =>
        voided ? (
          <Badge color="gray">{t('voided')}</Badge>
        ) : (
          <Group gap="xs">
            <StudyVerdict verdict={verdict} />
            {!gauge.studies.some((standing) => standing.id === id) && t('superseded')}
          </Group>
        ),
    },
  ];
  const start = mayStudy && (
    <>
      {draft?.steps && (
        <Text>{entry('progress', { done: draft.made.length, count: draft.steps.length })}</Text>
      )}
      <Button component={Link} to={`/gauges/${gauge.id}/study`}>
        {t(draft ? 'continue' : 'start')}
      </Button>
    </>
  );
  return (
    <Section title={t('studies')} actions={start}>
      <Loaded from={studies}>
        {({ items }) =>
          items.length > 0 ? (
            <DataTable label={t('studies')} rows={items} columns={columns} rowKey={({ id }) => id} />
          ) : (
            <Text c="dimmed">{t('empty')}</Text>
          )
        }
      </Loaded>
    </Section>
  );
}
