import type { LateRecord, LateResolution, Page as PageOf } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { decisionsScreenMessages } from '@gearcheck/messages/screens/decisions';
import { Button, Group, Text, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api } from '../../shared/api';
import { VerdictBadge } from '../../shared/badges';
import { type Column, DataTable } from '../../shared/data-table';
import { Facts } from '../../shared/facts';
import { FormDialog } from '../../shared/form-dialog';
import { textOf } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { RowLink } from '../../shared/row-link';
import { useApi, useChange } from '../../shared/use-api';
import { useWording } from '../../shared/wording';

function ResolveDialog({
  record,
  resolution,
  onClose,
}: Pick<LateResolution, 'resolution'> & { record: LateRecord; onClose: () => void }): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const common = useWords(commonMessages);
  const action = t(`late.${resolution}`);
  const resolve = useChange(
    (form: FormData) =>
      api('POST', `/late-records/${record.id}/resolution`, {
        body: { resolution, note: textOf(form, 'note'), piece: textOf(form, 'piece') || undefined },
      }),
    onClose,
  );
  return (
    <FormDialog
      title={action}
      submitLabel={action}
      change={resolve}
      onSubmit={resolve.mutate}
      onClose={onClose}
    >
      <Facts
        facts={[
          [common('lot'), record.lot.number],
          [common('piece'), record.piece],
          [t('verdict'), record.verdict && <VerdictBadge verdict={record.verdict} />],
        ]}
      />
      {resolution === 'accepted' && (
        <TextInput
          name="piece"
          label={t('latePiece')}
          description={t('latePieceAdvice')}
          defaultValue={record.piece ?? ''}
        />
      )}
      <Textarea name="note" label={t('note')} required={resolution === 'dismissed'} data-autofocus />
    </FormDialog>
  );
}

/** Inspections that a device delivered after their lot was closed. */
export function LateRecords(): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const common = useWords(commonMessages);
  const { dateTime, name, reading } = useWording();
  const records =
    useApi<PageOf<LateRecord>>('/late-records', { query: { status: 'open' }, refetchMs: 30_000 }).data
      ?.items ?? [];
  const [resolving, setResolving] = useState<{
    record: LateRecord;
    resolution: LateResolution['resolution'];
  }>();
  if (records.length === 0) return null;
  const columns: Column<LateRecord>[] = [
    { title: common('lot'), cell: ({ lot }) => <RowLink to={`/lots/${lot.id}`}>{lot.number}</RowLink> },
    { title: common('piece'), cell: ({ piece }) => piece },
    {
      title: common('inspector'),
      cell: ({ author, receivedAt }) => `${author.name}, ${dateTime(receivedAt)}`,
    },
    {
      title: t('readings'),
      cell: ({ readings }) =>
        readings.map((item) => (
          <div key={item.key}>
            {name(item)}: {item.values.map((value) => reading(value, item.unit ?? '') || '—').join('; ')}
          </div>
        )),
    },
    { title: t('verdict'), cell: ({ verdict }) => verdict && <VerdictBadge verdict={verdict} /> },
    {
      title: common('actions'),
      cell: (record) => (
        <Group gap="xs">
          {(['accepted', 'dismissed'] as const).map((resolution) => (
            <Button key={resolution} variant="default" onClick={() => setResolving({ record, resolution })}>
              {t(`late.${resolution}`)}
            </Button>
          ))}
        </Group>
      ),
    },
  ];
  return (
    <Section title={t('late')}>
      <Text c="dimmed">{t('lateAdvice')}</Text>
      <DataTable label={t('late')} rows={records} columns={columns} rowKey={({ id }) => id} />
      {resolving && <ResolveDialog {...resolving} onClose={() => setResolving(undefined)} />}
    </Section>
  );
}
