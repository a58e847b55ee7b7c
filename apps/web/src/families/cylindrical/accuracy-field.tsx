import { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import { Stack } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useWords } from '../../shared/language';
import type { FamilyFormProps } from '../family-view';
import { Candidates, SpecField } from '../spec-fields';

export function AccuracyField(form: FamilyFormProps): ReactNode {
  const t = useWords(cylindricalScreenMessages);
  const id = useId();
  return (
    <Stack gap={6} style={{ gridColumn: 'span 2' }}>
      <SpecField
        id={id}
        form={form}
        field="accuracy"
        label={t('accuracy')}
        placeholder={t('accuracyExample')}
        spellCheck={false}
      />
      <Candidates form={form} field="accuracy" label={t('editions')} inputId={id} />
    </Stack>
  );
}
