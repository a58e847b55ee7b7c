import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import type { InputLocation } from '@gearcheck/tolerance';
import type { SplineNotation } from '@gearcheck/tolerance/spline';
import { Button, Group, Stack, Text } from '@mantine/core';
import { memo, type ReactNode, useId } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import type { FamilyFormProps } from '../family-view';
import { Candidates, fieldText, SpecField, faultOf } from '../spec-fields';
import classes from './spline.module.css';

const EXAMPLES: Record<SplineNotation, string[]> = {
  gost6033: ['50×2×9H/9g', '50×H7/g6×2×9H/9h', 'i50×2×H7/g6×9H/9h'],
  straight: ['d-8×36f7×40a11×7f9'],
  din5480: ['DIN 5480 W 50×2×24×8f'],
  iso4156: ['EXT 24z × 2.5m × 30R × 5f'],
};

/** The typed text again, with the part at fault marked. An empty mark stands where a part is missing. */
function MarkedText({ text, start, end }: { text: string } & InputLocation): ReactNode {
  if (start === undefined) return null;
  return (
    <span className={classes.marked} aria-hidden>
      {text.slice(0, start)}
      <mark>{text.slice(start, end) || '…'}</mark>
      {text.slice(end)}
    </span>
  );
}

export function DesignationField({
  standard,
  ...form
}: FamilyFormProps & { standard?: SplineNotation }): ReactNode {
  const t = useWords(splineScreenMessages);
  const { term } = useWording();
  const id = useId();
  const fault = faultOf(form, 'designation');
  const isQuestion = Boolean(form.error?.location.candidates);
  const error = fault && (
    <>
      {!isQuestion && <MarkedText text={fieldText(form.spec, 'designation')} {...form.error?.location} />}
      {fault}
    </>
  );
  const description = standard ? (
    <span className={classes.recognised}>
      {t('recognised', { standard: term(`spline.standard.${standard}`) })}
    </span>
  ) : (
    !isQuestion && t('designationAdvice')
  );
  return (
    <Stack gap={6}>
      <SpecField
        id={id}
        form={form}
        field="designation"
        label={t('designation')}
        description={description}
        inputWrapperOrder={['label', 'input', 'error', 'description']}
        placeholder={EXAMPLES.gost6033[0]}
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        classNames={{ input: classes.designation }}
        error={error}
      />
      <Candidates form={form} field="designation" label={t('candidates')} inputId={id} />
    </Stack>
  );
}

/** An example starts afresh, since a roller or z that suited another size would be refused. */
export const Examples = memo(function Examples({ onChange }: Pick<FamilyFormProps, 'onChange'>): ReactNode {
  const t = useWords(splineScreenMessages);
  return (
    <Group gap="xs" role="group" aria-label={t('examples')}>
      <Text c="dimmed" size="sm" aria-hidden>
        {t('examples')}
      </Text>
      {Object.values(EXAMPLES)
        .flat()
        .map((designation) => (
          <Button
            key={designation}
            variant="light"
            size="sm"
            px="xs"
            onClick={() => onChange({ family: 'spline', designation })}
          >
            {designation}
          </Button>
        ))}
    </Group>
  );
});
