import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { Alert, Text, Textarea, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import { CheckedReadings } from './checked-readings';
import { namesIn } from './readings-table';
import type { StudyDraft } from './study-draft';
import type { Scale } from './study-run';
import type { StudyTable } from './study-table';

interface PreviewProps {
  table: StudyTable;
  unit: string;
  scale?: Scale;
}

function Preview({ table, unit, scale }: PreviewProps): ReactNode {
  const t = useWords(studyEntryMessages);
  const { describe, unit: unitName } = useWording();
  if (table.fault) {
    const { fault } = table;
    const cause = 'cause' in fault ? describe(fault.cause.toMessage()) : '';
    return <Alert color="red">{t(`fault.${fault.code}`, { ...fault, cause })}</Alert>;
  }
  const { layout, readings, skipped } = table;
  const parts = namesIn(readings, 'part').length;
  const operators = namesIn(readings, 'operator').length;
  const account = [
    t(`layout.${layout}`),
    layout !== 'list' && t('foundCrossed', { parts, operators }),
    t('found', { count: readings.length, unit: unitName(unit) }),
    skipped.length > 0 && t('skipped', { names: skipped.join(', ') }),
  ];
  return (
    <>
      <Title order={3}>{t('preview')}</Title>
      <Text role="status">{account.filter(Boolean).join(' ')}</Text>
      <CheckedReadings readings={readings} scale={scale} />
    </>
  );
}

export function PastedTable({
  draft,
  onEdit,
  ...preview
}: PreviewProps & { draft: StudyDraft; onEdit: (change: Partial<StudyDraft>) => void }): ReactNode {
  const t = useWords(studyEntryMessages);
  return (
    <>
      <Textarea
        label={t('table')}
        description={t(`tableAdvice.${draft.kind}`)}
        rows={6}
        wrap="off"
        spellCheck={false}
        value={draft.table}
        onChange={(event) => onEdit({ table: event.currentTarget.value })}
      />
      {draft.table.trim() !== '' && <Preview {...preview} />}
    </>
  );
}
