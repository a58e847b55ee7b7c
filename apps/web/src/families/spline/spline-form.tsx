import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import { SimpleGrid, Stack, Text } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Folded } from '../../shared/folded';
import { useWords } from '../../shared/language';
import type { FamilyFormProps } from '../family-view';
import { DesignationField, Examples } from './designation-field';
import { MethodField, OPTION_FIELDS, OptionFields } from './option-fields';
import { useStandard } from './use-standard';

const ALWAYS_SHOWN = ['family', 'designation', 'method'];

export function SplineForm(props: FamilyFormProps): ReactNode {
  const t = useWords(splineScreenMessages);
  const { options, aside, onChange, startAfresh } = useStandard(props);
  const form = { ...props, onChange };
  const chosen = Object.keys(form.spec).filter((field) => !ALWAYS_SHOWN.includes(field)).length;
  const { code, location } = form.error ?? {};
  const needed = code === 'spline.needsTeeth' || !ALWAYS_SHOWN.includes(location?.field ?? 'family');
  const waiting = OPTION_FIELDS.filter((field) => field in aside).map((field) => t(field));
  return (
    <Stack gap="xs">
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <DesignationField {...form} standard={options.standard} />
        <MethodField {...form} options={options} />
      </SimpleGrid>
      <Examples onChange={useCallbackRef(startAfresh)} />
      {waiting.length > 0 && (
        <Text size="sm" role="status">
          {t('setAside', { options: waiting.join('; ') })}
        </Text>
      )}
      <Folded
        title={t(options.standard === 'straight' ? 'otherOptions' : 'options', { chosen })}
        startsOpen={chosen > 0}
        keptOpen={needed || options.fields.includes('fit')}
      >
        <OptionFields {...form} options={options} />
      </Folded>
    </Stack>
  );
}
