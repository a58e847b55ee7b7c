import { type Characteristic, operationsOf } from '@gearcheck/tolerance';
import { type Attempt, attempt } from '@gearcheck/tolerance/core';
import type { OperationEdit } from './draft';
import { operationChoice, type Outline } from './outline';

/** One operation by itself, so that a slip in another, or in a size, does not blank it. */
export function previewOf(operation: OperationEdit, { features, lines }: Outline): Attempt<Characteristic[]> {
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
