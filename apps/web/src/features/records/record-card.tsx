import type { Attachment, Inspection, InspectionResult, Revision } from '@gearcheck/contracts';
import { describeClass } from '@gearcheck/messages';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { recordsMessages } from '@gearcheck/messages/screens/records';
import type { Characteristic } from '@gearcheck/tolerance/core';
import { Badge, Group, Image, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { apiUrl } from '../../shared/api';
import { VerdictBadge } from '../../shared/badges';
import { type Column, DataTable } from '../../shared/data-table';
import { useLanguage, useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { ReadingValue } from '../../shared/reading-value';
import { useWording } from '../../shared/wording';
import { RawValues, RecordTraces } from './raw-values';

interface Row {
  planned: Characteristic;
  result: InspectionResult;
}

/** Whether a record counts, and if not, why. */
export type RecordFate = 'stands' | 'superseded' | 'importVoided' | 'pieceVoided' | 'defectTakenBack';

interface Props {
  record: Inspection;
  revision: Revision;
  photos: Attachment[];
  fate: RecordFate;
  actions?: ReactNode;
}

/** One record, with the limits that judged it. */
export function RecordCard({ record, revision, photos, fate, actions }: Props): ReactNode {
  const t = useWords(recordsMessages);
  const common = useWords(commonMessages);
  const { language } = useLanguage();
  const { ownName, groups, term, range, guardBand, setup, dateTime, describe } = useWording();
  // A defect has no readings, and lacks none.
  const results = record.results.some(({ readings }) => readings.length > 0) ? record.results : [];
  const rows = revision.characteristics.flatMap((planned) =>
    results
      .filter(({ key, verdict }) => key === planned.key && verdict !== 'skipped')
      .map((result) => ({ planned, result })),
  );
  const bands = groups(rows.map(({ planned }) => planned));
  const small = (text: string | undefined): ReactNode =>
    text && (
      <Text key={text} size="sm" c="dimmed">
        {text}
      </Text>
    );
  const takenBy = ({ readings }: InspectionResult): string[] =>
    readings.flatMap(({ gauge, author }) => [
      gauge ? `${gauge.name} ${gauge.number}` : '',
      author.id === record.author.id ? '' : author.name,
    ]);
  const columns: Column<Row>[] = [
    {
      title: common('characteristic'),
      cell: ({ planned, result }) => (
        <>
          {ownName(planned)}
          {small(setup(result.setup))}
          {record.demanded.includes(planned.key) && small(t('demanded'))}
        </>
      ),
    },
    {
      title: t('limits'),
      cell: ({ planned, result }) => (
        <>
          <span style={{ whiteSpace: 'nowrap' }}>{range(result, planned.unit)}</span>
          {small(guardBand({ guardBand: result.guardBand, unit: planned.unit }))}
        </>
      ),
    },
    {
      title: t('readings'),
      cell: ({ planned, result }) => (
        <>
          {result.readings.map((reading) => (
            <div key={reading.position}>
              {(planned.positions > 1 || reading.position > 1) && (
                <Text span size="sm" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
                  {t(reading.position > planned.positions ? 'extraReading' : 'position', {
                    position: reading.position,
                  })}
                  &nbsp;
                </Text>
              )}
              <ReadingValue reading={reading} among={result.readings} unit={planned.unit} />
              {reading.series && <RawValues revision={revision} planned={planned} series={reading.series} />}
            </div>
          ))}
          {[...new Set(takenBy(result))].map(small)}
        </>
      ),
    },
    {
      title: t('result'),
      cell: ({ planned, result }) => (
        <>
          <VerdictBadge verdict={result.verdict} />
          {small(describeClass(planned, result, language))}
        </>
      ),
    },
    {
      title: t('basis'),
      cell: ({ planned: { basis, confirmation, source, override } }) => (
        <>
          {confirmation
            ? term('basis.confirmed', { by: confirmation.by, at: dateTime(confirmation.at) })
            : term(`basis.${basis}`)}
          {small(basis === 'drawing' ? override?.reason : describe(source))}
        </>
      ),
    },
  ];
  // A correction keeps the time of measuring, so its own is the one at which it was recorded.
  const isCorrection = record.kind === 'correction';
  const measuredAt = dateTime(record.measuredAt);
  const recordedAt = dateTime(record.recordedAt);
  const title = `${term(`record.${record.kind}`)}, ${isCorrection ? recordedAt : measuredAt}`;
  const otherTime = isCorrection
    ? rows.length > 0 && t('measuredAt', { at: measuredAt })
    : recordedAt !== measuredAt && t('recordedAt', { at: recordedAt });
  const folded = fate === 'superseded' || fate === 'importVoided';
  return (
    <Section
      title={title}
      actions={
        <>
          {fate === 'stands' ? (
            <VerdictBadge verdict={record.verdict} />
          ) : (
            <Badge color="gray">{t(fate)}</Badge>
          )}
          {actions}
        </>
      }
    >
      <Text c="dimmed" className="typed-text">
        {[record.author.name, otherTime, record.reason && t('reasonIs', { reason: record.reason })]
          .filter(Boolean)
          .join(' · ')}
      </Text>
      {record.note && (
        <Text className="typed-text">
          <b>{t(rows.length > 0 ? 'remark' : 'description')}:</b> {record.note}
        </Text>
      )}
      {rows.length > 0 && (
        <details open={!folded}>
          <summary hidden={!folded}>{t('readings')}</summary>
          <DataTable
            label={title}
            rows={rows}
            bandAbove={({ planned }) => bands.find(({ items }) => items[0] === planned)?.heading}
            columns={columns}
            rowKey={({ planned }) => planned.key}
          />
          <RecordTraces revision={revision} rows={rows} />
        </details>
      )}
      {photos.length > 0 && (
        <Group>
          {photos.map(({ id }, index) => (
            <a key={id} href={apiUrl(`/attachments/${id}`)} target="_blank" rel="noreferrer">
              <Image
                src={apiUrl(`/attachments/${id}`)}
                alt={t('photo', { number: index + 1 })}
                h={180}
                w="auto"
                radius="sm"
              />
            </a>
          ))}
        </Group>
      )}
    </Section>
  );
}
