import { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useWords } from '../../shared/language';
import type { FamilyFormProps } from '../family-view';
import { fieldText, SpecField, withField } from '../spec-fields';

/** The designations that an error offers in place of an ISO class without its edition. One with a range is no choice. */
function editionsOffered({ error }: FamilyFormProps): string[] {
  if (error?.location.field !== 'accuracy') return [];
  return [error.params.first, error.params.second].filter(
    (edition): edition is string => typeof edition === 'string' && !edition.includes('…'),
  );
}

export function AccuracyField(form: FamilyFormProps): ReactNode {
  const t = useWords(cylindricalScreenMessages);
  const id = useId();
  const editions = editionsOffered(form);
  const choose = (edition: string): void => {
    // Of two classes, only the one at fault is replaced.
    const typed = fieldText(form.spec, 'accuracy');
    const quoted = form.error?.params.text;
    const atFault = typeof quoted === 'string' && typed.includes(quoted.trim()) ? quoted.trim() : typed;
    const at = typed.lastIndexOf(atFault);
    form.onChange(
      withField(form.spec, 'accuracy', typed.slice(0, at) + edition + typed.slice(at + atFault.length)),
    );
    document.getElementById(id)?.focus();
  };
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
      {editions.length > 0 && (
        <Group gap={6} role="group" aria-label={t('editions')}>
          {editions.map((edition) => (
            <Button key={edition} variant="light" size="sm" px="xs" onClick={() => choose(edition)}>
              {edition}
            </Button>
          ))}
        </Group>
      )}
    </Stack>
  );
}
