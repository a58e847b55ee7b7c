import { editorMessages } from '@gearcheck/messages/screens/editor';
import type { Toleranced } from '@gearcheck/quality/gauge-fitness';
import type { Characteristic } from '@gearcheck/tolerance';
import { Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import type { InspectionEdit } from './edits';
import { GuardBandOffer } from './guard-band-offer';

interface Props {
  planned: Pick<Characteristic, 'kind' | 'positions' | 'required'>;
  /** None while they cannot be read. */
  limits: Toleranced | undefined;
  edit: InspectionEdit;
  onEdit: (change: InspectionEdit) => void;
}

export function InspectionOptions({ planned, limits, edit, onEdit }: Props): ReactNode {
  const t = useWords(editorMessages);
  return (
    <>
      <TextInput
        w={150}
        inputMode="numeric"
        label={t('positions')}
        placeholder={String(planned.positions)}
        value={edit.positions ?? ''}
        onChange={(event) => onEdit({ positions: event.currentTarget.value })}
      />
      {planned.kind === 'measured' && (
        <TextInput
          w={170}
          inputMode="decimal"
          label={t('guardBand')}
          title={t('guardBandAdvice')}
          placeholder={t('none')}
          value={edit.guardBand ?? ''}
          onChange={(event) => onEdit({ guardBand: event.currentTarget.value })}
        />
      )}
      {planned.kind === 'measured' && limits && (
        <GuardBandOffer limits={limits} onChoose={(guardBand) => onEdit({ guardBand })} />
      )}
      <Checkbox
        label={t('required')}
        checked={edit.required ?? planned.required}
        onChange={({ currentTarget: { checked } }) =>
          onEdit({ required: checked === planned.required ? undefined : checked })
        }
      />
    </>
  );
}
