import { LIMITS } from '@gearcheck/contracts/constants';
import { editorMessages } from '@gearcheck/messages/screens/editor';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import { ActionIcon, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconArrowDown, IconArrowUp, IconPencil, IconTrash } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../../shared/language';
import { UNITS } from '../../../shared/units';
import { useWording } from '../../../shared/wording';
import classes from './editor.module.css';
import { type SizeEdit, STATEMENTS } from './edits';
import { InspectionOptions } from './inspection-options';
import { focusOn, onEnter } from './keyboard';
import type { Line, OutlinedFeature } from './outline';

interface Props {
  edit: SizeEdit;
  /** None while the row is blank. */
  line?: Line;
  /** Those that it can be listed under. */
  features: OutlinedFeature[];
  onEdit: (change: Partial<SizeEdit>) => void;
  onFocus: () => void;
  onNext: () => void;
  onMove: (step: 1 | -1) => void;
  onRemove: () => void;
}

/** The upper deviation comes first, as on a drawing and in the families' forms. */
const FIGURES = {
  limits: [
    ['nominal', 'nominal'],
    ['lower', 'lower'],
    ['upper', 'upper'],
  ],
  deviations: [
    ['nominal', 'nominal'],
    ['upper', 'upperDeviation'],
    ['lower', 'lowerDeviation'],
  ],
} as const;

function SizeDetails({ edit, line, features, onEdit, onNext, onMove }: Props): ReactNode {
  const t = useWords(editorMessages);
  const { describe, unit } = useWording();
  const { statement } = edit;
  const result = line?.value;
  const blankMeans = statement === 'limits' ? t('noLimit') : '0';
  return (
    <Group className={classes.details} align="flex-end" gap="xs">
      <NativeSelect
        label={t('statement')}
        data={STATEMENTS.map((value) => ({ value, label: t(`statement.${value}`) }))}
        value={statement}
        onChange={(event) => onEdit({ statement: event.currentTarget.value as SizeEdit['statement'] })}
      />
      {(statement === 'limits' || statement === 'deviations') && (
        <>
          {FIGURES[statement].map(([field, label]) => (
            <TextInput
              key={field}
              w={175}
              label={t(label)}
              placeholder={field === 'nominal' ? undefined : blankMeans}
              autoComplete="off"
              value={edit[field]}
              onChange={(event) => onEdit({ [field]: event.currentTarget.value })}
              onKeyDown={onEnter(onNext)}
            />
          ))}
          <NativeSelect
            label={t('unit')}
            data={[...new Set([...UNITS, edit.unit])].map((value) => ({ value, label: unit(value) }))}
            value={edit.unit}
            onChange={(event) => onEdit({ unit: event.currentTarget.value })}
          />
        </>
      )}
      <InspectionOptions
        planned={{ kind: statement === 'attribute' ? 'attribute' : 'measured', positions: 1, required: true }}
        limits={result}
        edit={edit}
        onEdit={onEdit}
      />
      {statement !== 'attribute' && (
        <NativeSelect
          label={t('surface')}
          data={[
            { value: '', label: t('surface.none') },
            { value: 'over', label: t('surface.over') },
            { value: 'under', label: t('surface.under') },
          ]}
          value={edit.excessMetal ?? result?.excessMetal ?? ''}
          onChange={(event) =>
            onEdit({ excessMetal: (event.currentTarget.value || undefined) as SizeEdit['excessMetal'] })
          }
        />
      )}
      {features.length > 0 && (
        <NativeSelect
          label={t('listedUnder')}
          data={[
            { value: '', label: t('sizes') },
            ...features.map(({ edit: { id }, name, key }) => ({ value: String(id), label: name || key })),
          ]}
          value={String(line?.featureId ?? edit.feature ?? '')}
          onChange={(event) => onEdit({ feature: Number(event.currentTarget.value) || undefined })}
        />
      )}
      <ActionIcon aria-label={t('moveUp')} onClick={() => onMove(-1)}>
        <IconArrowUp size={20} />
      </ActionIcon>
      <ActionIcon aria-label={t('moveDown')} onClick={() => onMove(1)}>
        <IconArrowDown size={20} />
      </ActionIcon>
      {result?.basis === 'standard' && (
        <Text size="sm" c="dimmed" w="100%">
          {describe(result.source)}
        </Text>
      )}
    </Group>
  );
}

/** One characteristic from the drawing: its name, its call-out, and the limits that they give. */
export function SizeRow(props: Props): ReactNode {
  const { edit, line, onEdit, onFocus, onNext, onRemove } = props;
  const t = useWords(editorMessages);
  const parts = useWords(partsMessages);
  const { describe, range, guardBand } = useWording();
  const [opened, { toggle }] = useDisclosure();
  const [isTyping, setTyping] = useState(false);
  const { value: result, error } = line ?? {};
  const title = line?.name ?? t('newExtra');
  const isCallout = edit.statement === 'callout';
  const notes = result && [
    result.positions > 1 && parts('positionCount', { positions: result.positions }),
    !result.required && parts('optional'),
    guardBand(result),
    line?.feature?.name,
  ];
  return (
    <div className={classes.size} role="group" aria-label={title} data-size={edit.id} onFocus={onFocus}>
      <TextInput
        aria-label={t('extraName')}
        autoComplete="off"
        maxLength={LIMITS.nameLength}
        data-column="name"
        value={edit.name}
        onChange={(event) => onEdit({ name: event.currentTarget.value })}
        onKeyDown={onEnter(() =>
          isCallout ? focusOn(`[data-size="${edit.id}"] [data-column=callout]`) : onNext(),
        )}
      />
      {isCallout ? (
        <TextInput
          aria-label={t('callout')}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          maxLength={LIMITS.nameLength}
          data-column="callout"
          error={Boolean(error && edit.callout) && !isTyping}
          value={edit.callout}
          onChange={(event) => onEdit({ callout: event.currentTarget.value })}
          onKeyDown={onEnter(onNext)}
          onFocus={() => setTyping(true)}
          onBlur={() => setTyping(false)}
        />
      ) : (
        <Text size="sm" c="dimmed">
          {t(`statement.${edit.statement}`)}
        </Text>
      )}
      <div aria-live="polite">
        <Text size="sm" fw={700}>
          {result?.kind === 'measured' && range(result, result.unit)}
        </Text>
        <Text size="xs" c="dimmed">
          {notes?.filter(Boolean).join(' · ')}
        </Text>
      </div>
      <ActionIcon aria-label={t('changeRow', { name: title })} aria-expanded={opened} onClick={toggle}>
        <IconPencil size={20} />
      </ActionIcon>
      <ActionIcon color="red" aria-label={t('removeNamed', { name: title })} onClick={onRemove}>
        <IconTrash size={20} />
      </ActionIcon>
      {error && (
        <Text
          className={classes.wide}
          size="sm"
          c={isTyping || error.code === 'drawing.noLimits' ? 'dimmed' : 'red.9'}
        >
          {describe(error.toMessage())}
        </Text>
      )}
      {opened && <SizeDetails {...props} />}
    </div>
  );
}
