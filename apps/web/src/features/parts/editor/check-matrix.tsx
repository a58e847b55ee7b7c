import { editorMessages } from '@gearcheck/messages/screens/editor';
import { type Characteristic, operationsOf, ownKey } from '@gearcheck/tolerance';
import { ActionIcon, Checkbox, Group, Text, TextInput, VisuallyHidden } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { Fragment, type ReactNode, useState } from 'react';
import { type Attempt, attempt } from '../../../shared/attempt';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import { type Handle, isChecked, type OperationEdit, withItem } from './draft';
import type { Editing } from './editing';
import classes from './editor.module.css';
import { localChoice } from './edits';
import { focusAfter, moveByArrows, onEnter } from './keyboard';
import { LocalLimits } from './local-limits';
import { checksTeeth, type Line, operationChoice, type Outline, type OutlinedFeature } from './outline';

/** One operation by itself, so that a slip in another, or in a size, does not blank it. */
function previewOf(operation: OperationEdit, { features, lines }: Outline): Attempt<Characteristic[]> {
  const sound = lines.filter(({ value }) => value);
  const toothings = features.map(({ key, edit, planned }) => ({
    key,
    spec: edit.spec,
    member: planned?.name ?? '',
  }));
  const characteristics = sound.flatMap(({ value }) => value ?? []);
  const [first] = toothings;
  if (!first) return { value: [] };
  const choice = operationChoice(operation, { features, lines: sound });
  return attempt(() =>
    operationsOf({ ...first, features: toothings, characteristics }, [choice]).flatMap(
      (made) => made.characteristics,
    ),
  );
}

const titleOf = ({ key, name }: OperationEdit): string => `${key} ${name}`.trim();

/** Characteristics by operations: what is checked where, the stock left, and the limits that hold only there. */
export function CheckMatrix({ draft: { operations }, outline, change, takeInHand }: Editing): ReactNode {
  const t = useWords(editorMessages);
  const { name, range, describe } = useWording();
  const [opened, setOpened] = useState<{ id: number; handle: Handle }>();
  const previews = operations.map((operation) => previewOf(operation, outline));
  const set = ({ id }: OperationEdit, changed: Partial<OperationEdit>): void =>
    change((former) => withItem(former, 'operations', id, changed));
  const tick = (operation: OperationEdit, lines: Line[], checked: boolean): void => {
    if (checked && operation.checksAll) return;
    const ticks = outline.lines.map((line): [Handle, boolean] => [
      line.handle,
      lines.includes(line) ? checked : isChecked(operation, line.handle),
    ]);
    set(operation, { checksAll: false, checks: { ...operation.checks, ...Object.fromEntries(ticks) } });
  };

  const box = (
    operation: OperationEdit,
    lines: Line[],
    title: string,
    more: Checkbox.Props = {},
  ): ReactNode => {
    const ticked = lines.filter(({ handle }) => isChecked(operation, handle)).length;
    return (
      <Checkbox
        label={<VisuallyHidden>{`${titleOf(operation)}: ${title}`}</VisuallyHidden>}
        data-column={operation.id}
        checked={ticked > 0 && ticked === lines.length}
        indeterminate={ticked > 0 && ticked < lines.length}
        onChange={() => tick(operation, lines, ticked < lines.length)}
        {...more}
      />
    );
  };

  const cell = (line: Line, operation: OperationEdit, at: number): ReactNode => {
    const { handle, key, value } = line;
    const here = previews[at]?.value?.find((item) => item.key === key);
    const isOwn = here?.stock !== undefined || localChoice(key, operation.limits[handle]) !== undefined;
    const open = (): void =>
      focusAfter(() => {
        tick(operation, [line], true);
        setOpened({ id: operation.id, handle });
      }, '[data-local] input');
    return (
      <td key={operation.id} data-cell={`${operation.id} ${handle}`}>
        <Group gap={0} wrap="nowrap">
          {box(operation, [line], name(line), { onKeyDown: onEnter(open) })}
          {value && isChecked(operation, handle) && (
            <ActionIcon
              color={isOwn ? 'blue' : 'gray'}
              variant={isOwn ? 'light' : 'subtle'}
              tabIndex={-1}
              aria-label={t('limitsAt', { name: name(line), operation: titleOf(operation) })}
              onClick={open}
            >
              <IconPencil size={16} />
            </ActionIcon>
          )}
        </Group>
        {here && isOwn && (
          <Text size="xs" fw={700}>
            {range(here, here.unit)}
          </Text>
        )}
      </td>
    );
  };

  const localLimits = (line: Line): ReactNode => {
    const { handle, key, value } = line;
    const operation = opened?.handle === handle && operations.find(({ id }) => id === opened.id);
    if (!operation || !value || !isChecked(operation, handle)) return null;
    const { error } = previewOf(operation, outline);
    return (
      <tr>
        <td colSpan={operations.length + 1}>
          <LocalLimits
            key={operation.id}
            title={t('limitsAt', { name: name(line), operation: titleOf(operation) })}
            limits={previewOf(operation, outline).value?.find((item) => item.key === key)}
            planned={
              previewOf({ ...operation, limits: {} }, outline).value?.find((item) => item.key === key) ??
              value
            }
            edit={operation.limits[handle]}
            onEdit={(edit) => set(operation, { limits: { ...operation.limits, [handle]: edit } })}
            onClose={() =>
              focusAfter(() => setOpened(undefined), `[data-cell="${operation.id} ${handle}"] input`)
            }
          />
          {error && (
            <Text size="sm" c="red.9">
              {describe(error.toMessage())}
            </Text>
          )}
        </td>
      </tr>
    );
  };

  const group = (feature?: OutlinedFeature): ReactNode => {
    const id = feature?.edit.id;
    const lines = outline.lines.filter(({ featureId }) => featureId === id);
    const title = feature?.name ?? t('sizes');
    if (lines.length === 0) return null;
    return (
      <tbody key={id ?? 'sizes'}>
        <tr className={classes.heading}>
          <th scope="row">
            <Text size="sm" fw={700}>
              {title}
            </Text>
            {feature && (
              <Text size="xs" c="dimmed">
                {t('stock')}
              </Text>
            )}
          </th>
          {operations.map((operation) => (
            <td key={operation.id}>
              <Group gap={0} wrap="nowrap">
                {box(operation, lines, title)}
                {feature && checksTeeth(operation, feature) && (
                  <TextInput
                    w={76}
                    aria-label={`${titleOf(operation)}: ${title}: ${t('stock')}`}
                    inputMode="decimal"
                    placeholder="0"
                    autoComplete="off"
                    data-column={operation.id}
                    value={operation.stock[feature.edit.id] ?? ''}
                    onChange={(event) =>
                      set(operation, {
                        stock: { ...operation.stock, [feature.edit.id]: event.currentTarget.value },
                      })
                    }
                  />
                )}
              </Group>
            </td>
          ))}
        </tr>
        {lines.map((line) => (
          <Fragment key={line.handle}>
            <tr onFocus={() => takeInHand(line.handle)}>
              <th scope="row">
                <Text size="sm">{name({ key: ownKey(line.key), name: line.name })}</Text>
                <Text size="xs" c="dimmed">
                  {line.value && range(line.value, line.value.unit)}
                </Text>
                {!operations.some((operation) => isChecked(operation, line.handle)) && (
                  <Text size="xs" c="orange.9" fw={600}>
                    {t('checkedNowhere')}
                  </Text>
                )}
              </th>
              {operations.map((operation, at) => cell(line, operation, at))}
            </tr>
            {localLimits(line)}
          </Fragment>
        ))}
      </tbody>
    );
  };

  return (
    <>
      <Text size="sm" c="dimmed">
        {t('matrixAdvice')}
      </Text>
      <div className={classes.matrix} onKeyDown={moveByArrows}>
        <table aria-label={t('checksByOperation')}>
          <thead>
            <tr>
              <td />
              {operations.map((operation) => (
                <th key={operation.id} scope="col">
                  {box(operation, outline.lines, '', {
                    label: titleOf(operation) || t('operationName'),
                    size: 'sm',
                    onChange: ({ currentTarget: { checked } }) =>
                      set(operation, { checksAll: checked, checks: {} }),
                  })}
                </th>
              ))}
            </tr>
          </thead>
          {outline.features.map(group)}
          {group()}
        </table>
      </div>
    </>
  );
}
