import { editorMessages } from '@gearcheck/messages/screens/editor';
import { type Characteristic, ownKey } from '@gearcheck/tolerance';
import type { Attempt } from '@gearcheck/tolerance/core';
import { ActionIcon, Checkbox, Group, Text, TextInput, VisuallyHidden } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import { type Handle, isChecked, type OperationEdit, withItem } from './draft';
import type { Editing } from './editing';
import classes from './editor.module.css';
import { localChoice } from './edits';
import { focusAfter, moveByArrows, onEnter } from './keyboard';
import { LocalLimits } from './local-limits';
import { previewOf } from './operation-preview';
import { checksTeeth, type Line, type OutlinedFeature } from './outline';

const titleOf = ({ key, name }: OperationEdit): string => `${key} ${name}`.trim();

/** The cell whose own limits are being edited. */
interface Opened {
  operationId: number;
  handle: Handle;
}

/** What every part of the matrix works on. */
interface Matrix extends Pick<Editing, 'outline' | 'takeInHand'> {
  operations: OperationEdit[];
  /** In the order of `operations`. */
  previews: Attempt<Characteristic[]>[];
  opened?: Opened;
  open: (cell?: Opened) => void;
  set: (operation: OperationEdit, changed: Partial<OperationEdit>) => void;
  tick: (operation: OperationEdit, lines: Line[], checked: boolean) => void;
}

interface Column {
  matrix: Matrix;
  operation: OperationEdit;
}

/** Ticks one characteristic, or several together. */
function TickBox({
  matrix,
  operation,
  lines,
  subject,
  ...checkbox
}: Column & Checkbox.Props & { lines: Line[]; subject?: string }): ReactNode {
  const ticked = lines.filter(({ handle }) => isChecked(operation, handle)).length;
  return (
    <Checkbox
      label={<VisuallyHidden>{`${titleOf(operation)}: ${subject}`}</VisuallyHidden>}
      data-column={operation.id}
      checked={ticked > 0 && ticked === lines.length}
      indeterminate={ticked > 0 && ticked < lines.length}
      onChange={() => matrix.tick(operation, lines, ticked < lines.length)}
      {...checkbox}
    />
  );
}

function limitsAt(
  { matrix: { operations, previews }, operation }: Column,
  { key }: Line,
): Characteristic | undefined {
  return previews[operations.indexOf(operation)]?.value?.find((item) => item.key === key);
}

function CheckCell({ line, ...column }: Column & { line: Line }): ReactNode {
  const t = useWords(editorMessages);
  const { name, range } = useWording();
  const { matrix, operation } = column;
  const { handle, key, value } = line;
  const here = limitsAt(column, line);
  const isOwn = here?.stock !== undefined || localChoice(key, operation.limits[handle]) !== undefined;
  const open = (): void =>
    focusAfter(() => {
      matrix.tick(operation, [line], true);
      matrix.open({ operationId: operation.id, handle });
    }, '[data-local] input');
  return (
    <td data-cell={`${operation.id} ${handle}`}>
      <Group gap={0} wrap="nowrap">
        <TickBox {...column} lines={[line]} subject={name(line)} onKeyDown={onEnter(open)} />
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
}

/** The row that unfolds under a characteristic, for its limits at one operation. */
function LimitsRow({ line, ...column }: Column & { line: Line }): ReactNode {
  const t = useWords(editorMessages);
  const { name, describe } = useWording();
  const { matrix, operation } = column;
  const { operations, previews, outline } = matrix;
  const { handle, key, value } = line;
  if (!value || !isChecked(operation, handle)) return null;
  const error = previews[operations.indexOf(operation)]?.error;
  const unedited = previewOf({ ...operation, limits: {} }, outline).value?.find((item) => item.key === key);
  return (
    <tr>
      <td colSpan={operations.length + 1}>
        <LocalLimits
          key={operation.id}
          title={t('limitsAt', { name: name(line), operation: titleOf(operation) })}
          limits={limitsAt(column, line)}
          planned={unedited ?? value}
          edit={operation.limits[handle]}
          onEdit={(edit) => matrix.set(operation, { limits: { ...operation.limits, [handle]: edit } })}
          onClose={() =>
            focusAfter(() => matrix.open(undefined), `[data-cell="${operation.id} ${handle}"] input`)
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
}

function CharacteristicRows({ matrix, line }: { matrix: Matrix; line: Line }): ReactNode {
  const t = useWords(editorMessages);
  const { name, range } = useWording();
  const { operations, opened } = matrix;
  const unfolded = opened?.handle === line.handle && operations.find(({ id }) => id === opened.operationId);
  return (
    <>
      <tr onFocus={() => matrix.takeInHand(line.handle)}>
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
        {operations.map((operation) => (
          <CheckCell key={operation.id} matrix={matrix} operation={operation} line={line} />
        ))}
      </tr>
      {unfolded && <LimitsRow matrix={matrix} operation={unfolded} line={line} />}
    </>
  );
}

function StockInput({ matrix, operation, feature }: Column & { feature: OutlinedFeature }): ReactNode {
  const t = useWords(editorMessages);
  const { id } = feature.edit;
  return (
    <TextInput
      w={76}
      aria-label={`${titleOf(operation)}: ${feature.name}: ${t('stock')}`}
      inputMode="decimal"
      placeholder="0"
      autoComplete="off"
      data-column={operation.id}
      value={operation.stock[id] ?? ''}
      onChange={(event) =>
        matrix.set(operation, { stock: { ...operation.stock, [id]: event.currentTarget.value } })
      }
    />
  );
}

/** A feature's characteristics under its heading. With no feature, the sizes that belong to none. */
function FeatureRows({ matrix, feature }: { matrix: Matrix; feature?: OutlinedFeature }): ReactNode {
  const t = useWords(editorMessages);
  const lines = matrix.outline.lines.filter(({ featureId }) => featureId === feature?.edit.id);
  const title = feature?.name ?? t('sizes');
  if (lines.length === 0) return null;
  return (
    <tbody>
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
        {matrix.operations.map((operation) => (
          <td key={operation.id}>
            <Group gap={0} wrap="nowrap">
              <TickBox matrix={matrix} operation={operation} lines={lines} subject={title} />
              {feature && checksTeeth(operation, feature) && (
                <StockInput matrix={matrix} operation={operation} feature={feature} />
              )}
            </Group>
          </td>
        ))}
      </tr>
      {lines.map((line) => (
        <CharacteristicRows key={line.handle} matrix={matrix} line={line} />
      ))}
    </tbody>
  );
}

/** Characteristics by operations: what is checked where, the stock left, and the limits that hold only there. */
export function CheckMatrix({ draft: { operations }, outline, change, takeInHand }: Editing): ReactNode {
  const t = useWords(editorMessages);
  const [opened, open] = useState<Opened>();
  const previews = operations.map((operation) => previewOf(operation, outline));
  const set: Matrix['set'] = ({ id }, changed) =>
    change((former) => withItem(former, 'operations', id, changed));
  const tick: Matrix['tick'] = (operation, lines, checked) => {
    if (checked && operation.checksAll) return;
    const ticks = outline.lines.map((line): [Handle, boolean] => [
      line.handle,
      lines.includes(line) ? checked : isChecked(operation, line.handle),
    ]);
    set(operation, { checksAll: false, checks: { ...operation.checks, ...Object.fromEntries(ticks) } });
  };
  const matrix = { operations, previews, outline, takeInHand, opened, open, set, tick };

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
                  <TickBox
                    matrix={matrix}
                    operation={operation}
                    lines={outline.lines}
                    label={titleOf(operation) || t('operationName')}
                    size="sm"
                    onChange={({ currentTarget }) =>
                      set(operation, { checksAll: currentTarget.checked, checks: {} })
                    }
                  />
                </th>
              ))}
            </tr>
          </thead>
          {outline.features.map((feature) => (
            <FeatureRows key={feature.edit.id} matrix={matrix} feature={feature} />
          ))}
          <FeatureRows matrix={matrix} />
        </table>
      </div>
    </>
  );
}
