import { LIMITS } from '@gearcheck/contracts/constants';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { convert } from '@gearcheck/tolerance/core';
import {
  Group,
  NativeSelect,
  Radio,
  SimpleGrid,
  Text,
  Textarea,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import type { DraftFaults, DraftField, StudyDraft } from './study-draft';

interface Props {
  draft: StudyDraft;
  unit: string;
  faults: DraftFaults;
  onEdit: (change: Partial<StudyDraft>) => void;
}

type Bound = Pick<TextInputProps, 'error' | 'autoComplete'> & {
  value: string;
  onChange: (event: { currentTarget: { value: string } }) => void;
};

function useFields({ draft, faults, onEdit }: Props): (field: DraftField) => Bound {
  const t = useWords(studyEntryMessages);
  const { describe } = useWording();
  return (field) => {
    const fault = faults[field];
    return {
      value: draft[field],
      autoComplete: 'off',
      error: fault && (fault.code === 'notNumber' ? describe(fault.cause.toMessage()) : t(fault.code, fault)),
      onChange: ({ currentTarget }) => onEdit({ [field]: currentTarget.value }),
    };
  };
}

const LENGTHS = ['mm', 'µm', 'in'];
const ADVICE_BELOW: TextInputProps['inputWrapperOrder'] = ['label', 'input', 'description', 'error'];

/** The kind and the unit are fixed once measuring has started. */
export function SubjectFields(props: Props): ReactNode {
  const { draft, unit, onEdit } = props;
  const t = useWords(studyEntryMessages);
  const gauges = useWords(gaugesMessages);
  const { unit: unitName } = useWording();
  const field = useFields(props);
  const isStarted = draft.steps !== undefined;
  const units = new Set([...LENGTHS.filter((length) => convert('1', unit, length)), unit]);
  return (
    <>
      <Radio.Group aria-label={t('kind')} value={draft.kind} onChange={(kind) => onEdit({ kind })}>
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          {(['crossed', 'type1'] as const).map((kind) => (
            <Radio
              key={kind}
              value={kind}
              disabled={isStarted}
              label={t(`kind.${kind}`)}
              description={t(`kindAdvice.${kind}`)}
            />
          ))}
        </SimpleGrid>
      </Radio.Group>
      <Group align="flex-start">
        <TextInput
          flex="1 1 16rem"
          label={t('characteristic')}
          placeholder={t('characteristicExample')}
          maxLength={LIMITS.nameLength}
          value={draft.title}
          onChange={(event) => onEdit({ title: event.currentTarget.value })}
        />
        <NativeSelect
          label={gauges('unit')}
          data={[...units].map((value) => ({ value, label: unitName(value) }))}
          disabled={isStarted}
          value={unit}
          onChange={(event) => onEdit({ unit: event.currentTarget.value })}
        />
        {(draft.kind === 'type1' ? (['tolerance', 'reference'] as const) : (['tolerance'] as const)).map(
          (name) => (
            <TextInput
              key={name}
              w={220}
              label={t(name, { unit: unitName(unit) })}
              description={t(`${name}Advice`)}
              inputWrapperOrder={ADVICE_BELOW}
              {...field(name)}
            />
          ),
        )}
      </Group>
    </>
  );
}

export function PlanFields(props: Props): ReactNode {
  const t = useWords(studyEntryMessages);
  const field = useFields(props);
  if (props.draft.kind === 'type1')
    return <TextInput w={220} inputMode="numeric" label={t('count')} {...field('count')} />;
  return (
    <>
      <Text c="dimmed">{t('planAdvice')}</Text>
      <Group align="flex-start">
        <Textarea
          w={320}
          rows={3}
          label={t('operators')}
          description={t('operatorsAdvice')}
          inputWrapperOrder={ADVICE_BELOW}
          maxLength={LIMITS.nameLength}
          {...field('operators')}
        />
        <TextInput w={140} inputMode="numeric" label={t('parts')} {...field('parts')} />
        <TextInput w={140} inputMode="numeric" label={t('trials')} {...field('trials')} />
      </Group>
    </>
  );
}
