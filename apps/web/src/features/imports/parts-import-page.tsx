import type { PartsImport, PreviewedPart } from '@gearcheck/contracts';
import { importsMessages } from '@gearcheck/messages/screens/imports';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Column, DataTable } from '../../shared/data-table';
import { useWords } from '../../shared/language';
import { Page, Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { ImportFlow } from './import-flow';

function PartsPreview({ outcome: { preview, imported } }: { outcome: PartsImport }): ReactNode {
  const t = useWords(importsMessages);
  const { term } = useWording();
  const columns: Column<PreviewedPart>[] = [
    { title: t('row'), cell: ({ row }) => row },
    { title: t('partNumber'), cell: ({ number }) => <b>{number}</b> },
    { title: t('partName'), cell: ({ name }) => name },
    { title: t('designation'), cell: ({ designation }) => designation },
    { title: t('member'), cell: ({ member }) => term(`member.${member}`) },
  ];
  return (
    <Section title={t('preview')}>
      <DataTable label={t('preview')} rows={preview} columns={columns} rowKey={({ row }) => row} />
      {preview.length < imported && (
        <Text c="dimmed">{t('someParts', { shown: preview.length, imported })}</Text>
      )}
    </Section>
  );
}

export default function PartsImportPage(): ReactNode {
  const t = useWords(importsMessages);
  return (
    <Page title={t('partsTitle')}>
      <ImportFlow<PartsImport>
        path="/parts/imports"
        advice={t('partsAdvice')}
        formats={t('sheetFormats')}
        preview={(outcome) => <PartsPreview outcome={outcome} />}
        summary={() => <Text>{t('drafts')}</Text>}
        next={{ to: '/parts', label: t('openParts') }}
      />
    </Page>
  );
}
