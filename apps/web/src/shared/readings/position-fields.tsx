import { useCallbackRef } from '@mantine/hooks';
import { memo, type ReactNode } from 'react';
import { AttributeField } from './attribute-field';
import type { EntryRow, Typing } from './entry-row';
import classes from './fields.module.css';
import { type FieldProps, ReadingField } from './reading-field';
import { readTyped } from './typed-reading';

interface Props {
  row: EntryRow;
  label: string;
  /** The fields that Enter goes through together. */
  group: string;
  wanted: boolean;
  /** Without it the readings are only shown. */
  onChange?: (typing: Typing) => void;
}

interface PositionProps extends Omit<FieldProps, 'entry'>, Pick<Props, 'group' | 'wanted'> {
  index: number;
  saved?: string;
  /** Something was typed here, if only to be erased. */
  wasTyped: boolean;
  computed: boolean;
  onType?: (index: number, text: string) => void;
  onKeep: (value: string) => void;
}

/** Given the same characteristic and mode, a reading changes only with its text, or by being kept. */
const showsTheSame = (
  { reading: before, ...was }: PositionProps,
  { reading, ...is }: PositionProps,
): boolean =>
  before.typed === reading.typed &&
  before.queried === reading.queried &&
  (Object.keys(is) as (keyof typeof is)[]).every((name) => was[name] === is[name]);

const Position = memo(function Position({
  index,
  saved,
  wasTyped,
  group,
  wanted,
  computed,
  onType,
  onKeep,
  ...field
}: PositionProps): ReactNode {
  const { characteristic } = field;
  const Field = characteristic.kind === 'attribute' ? AttributeField : ReadingField;
  const entry = onType && {
    group,
    wanted: wanted && !saved,
    computed,
    onKeep,
    onType: (text: string) => onType(index, text),
  };
  // A saved reading may arrive after its position was typed. Both count, so both are shown.
  return (
    <>
      {saved && (
        <Field {...field} mode="value" reading={readTyped(characteristic, saved, 'value', [saved])} />
      )}
      {(!saved || wasTyped) && <Field {...field} entry={entry} />}
    </>
  );
}, showsTheSame);

/** Every position of one characteristic on one piece, in order: its saved reading, or a field for one. */
export function PositionFields({ row, label, group, wanted, onChange }: Props): ReactNode {
  const { characteristic, mode, typing, earlier, fields } = row;
  const onType = useCallbackRef((index: number, text: string) =>
    onChange?.({
      ...typing,
      texts: Array.from({ length: Math.max(typing.texts.length, index + 1) }, (_, at) =>
        at === index ? text : (typing.texts[at] ?? null),
      ),
    }),
  );
  const onKeep = useCallbackRef((value: string) =>
    onChange?.({ ...typing, kept: [...(typing.kept ?? []), value] }),
  );
  return (
    <div className={classes.fields}>
      {fields.map((reading, index) => (
        <Position
          key={index}
          index={index}
          characteristic={characteristic}
          mode={mode}
          reading={reading}
          group={group}
          onKeep={onKeep}
          label={fields.length > 1 ? `${label}, ${index + 1}` : label}
          saved={earlier[index]}
          wanted={wanted && reading.typed.trim() === ''}
          wasTyped={reading.typed !== '' || typing.texts[index] === ''}
          computed={typing.series !== undefined}
          onType={onChange && onType}
        />
      ))}
    </div>
  );
}
