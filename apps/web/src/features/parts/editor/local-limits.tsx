import { editorMessages } from '@gearcheck/messages/screens/editor';
import type { Characteristic } from '@gearcheck/tolerance';
import { Button, Group, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import classes from './editor.module.css';
import { type LocalEdit, typedLimit } from './edits';
import { InspectionOptions } from './inspection-options';
import { onEnter } from './keyboard';

interface Props {
  title: string;
  /** As it would be at the operation without this edit. */
  planned: Characteristic;
  /** Those in force at this operation, when they can be read. */
  limits: Characteristic | undefined;
  edit?: LocalEdit;
  onEdit: (edit: LocalEdit) => void;
  onClose: () => void;
}

/** The limits of one characteristic at one operation. */
export function LocalLimits({ title, planned, limits, edit = {}, onEdit, onClose }: Props): ReactNode {
  const t = useWords(editorMessages);
  const { decimal, unit } = useWording();
  const set = (change: LocalEdit): void => onEdit({ ...edit, ...change });
  const input = (field: 'callout' | 'lower' | 'upper' | 'reason', label: string, usual = ''): ReactNode => (
    <TextInput
      w={190}
      label={label}
      autoComplete="off"
      spellCheck={false}
      placeholder={field === 'lower' || field === 'upper' ? t('noLimit') : undefined}
      value={edit[field] ?? usual}
      onChange={(event) => set({ [field]: event.currentTarget.value })}
      onKeyDown={onEnter(onClose)}
    />
  );
  const limit = (side: 'lower' | 'upper'): ReactNode =>
    input(side, `${t(side)}, ${unit(planned.unit)}`, decimal(typedLimit(planned[side], planned.unit)));
  return (
    <Group
      className={classes.details}
      align="flex-end"
      gap="xs"
      role="group"
      aria-label={title}
      data-local
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <Text fw={600} w="100%">
        {title}
      </Text>
      {planned.kind === 'measured' && input('callout', t('localCallout'))}
      {planned.kind === 'measured' && !edit.callout?.trim() && (
        <>
          {limit('lower')}
          {limit('upper')}
        </>
      )}
      <InspectionOptions planned={planned} limits={limits} edit={edit} onEdit={set} />
      {input('reason', t('reason'))}
      <Button variant="default" onClick={() => onEdit({})}>
        {t('asFinished')}
      </Button>
      <Button onClick={onClose}>{t('done')}</Button>
    </Group>
  );
}
