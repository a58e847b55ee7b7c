import { wormScreenMessages } from '@gearcheck/messages/screens/worm';
import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../shared/language';
import type { FamilyFormProps } from '../family-view';
import { faultOf, withField } from '../spec-fields';

const FIELD = 'profileRadii';

/** A comma separates radii only before a space: elsewhere it is a decimal mark. */
const splitRadii = (text: string): string[] => text.split(/,?\s+|;|,$/).filter(Boolean);

export function RadiiField({ form }: { form: FamilyFormProps }): ReactNode {
  const t = useWords(wormScreenMessages);
  const given = form.spec[FIELD];
  const [text, setText] = useState(Array.isArray(given) ? given.join(' ') : '');
  const change = (typed: string): void => {
    const radii = splitRadii(typed);
    setText(typed);
    form.onChange(withField(form.spec, FIELD, radii.length > 0 ? radii : undefined));
  };
  return (
    <TextInput
      label={t(FIELD)}
      description={t('profileRadiiAdvice')}
      autoComplete="off"
      value={text}
      onChange={(event) => change(event.currentTarget.value)}
      error={faultOf(form, FIELD)}
    />
  );
}
