import type { RevisionRequest } from '@gearcheck/contracts';
import {
  applyChoices,
  type Balloon,
  type Characteristic,
  type CharacteristicChoice,
  type InputError,
  type Member,
  type OperationChoice,
  type PlantTables,
} from '@gearcheck/tolerance';
import { attempt } from '@gearcheck/tolerance/core';
import { type Planned, plannedOf } from '../plan/planned';
import {
  computedHandle,
  type Draft,
  type FeatureEdit,
  type Handle,
  isChecked,
  type OperationEdit,
  sizeHandle,
} from './draft';
import { fingerprint, isBlank, localChoice, rowChoice, sizeChoice, sizeName } from './edits';

/** A characteristic that the part is to have, even while its limits are half typed. */
export interface Line extends Pick<Characteristic, 'key' | 'name' | 'feature'> {
  handle: Handle;
  /** The feature that it is listed under. */
  featureId?: number;
  choice?: CharacteristicChoice;
  /** Either this, or why it cannot be worked out. */
  value?: Characteristic;
  error?: InputError;
}

export interface OutlinedFeature {
  edit: FeatureEdit;
  key: string;
  /** Empty while it has neither a name nor a plan. */
  name: string;
  planned?: Planned;
  error?: InputError;
  /** All that its family offers, under the family's own keys. */
  rows: { handle: Handle; key: string; computed: Characteristic; isUsual: boolean; selected: boolean }[];
}

/** A draft with its keys given out. */
export interface Outline {
  features: OutlinedFeature[];
  /** In the order of the plan. */
  lines: Line[];
}

export const computedOf = (member?: Member): Characteristic[] => [
  ...(member?.characteristics ?? []),
  ...(member?.offered ?? []),
];

/** Gives out keys that differ in more than case. A saved key stands; a new one is made of the name's letters and digits. */
function keyGiver(
  reserved: string[],
  saved: string[],
): (name: string, own?: string, prefix?: string) => string {
  const given = new Set(reserved);
  const taken = new Set([...reserved, ...saved].map((key) => key.toLowerCase()));
  const free = (name: string, prefix: string): string => {
    const words = name
      .replace(/^\P{L}+/u, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? ['size'];
    const stem = prefix + [...words.join('_')].slice(0, 32).join('');
    let key = stem;
    for (let copy = 2; taken.has(key.toLowerCase()) || key === `${prefix}piece`; copy += 1)
      key = `${stem}_${copy}`;
    return key;
  };
  return (name, own, prefix = '') => {
    const key = own && !given.has(prefix + own) ? prefix + own : free(name, prefix);
    given.add(key);
    taken.add(key.toLowerCase());
    return key;
  };
}

const prefixOf = (featureKey = ''): string => featureKey && `${featureKey}.`;

function outlineFeatures({ features, rows }: Draft, tables?: PlantTables): OutlinedFeature[] {
  const keyFor = keyGiver(
    [],
    features.flatMap(({ key }) => key ?? []),
  );
  return features.map((edit, at) => {
    const { planned, error } = plannedOf(edit, tables);
    const { family } = edit.spec;
    const key = at === 0 ? '' : keyFor(/\p{L}/u.test(edit.name) ? edit.name : family, edit.key);
    return {
      edit,
      key,
      name: edit.name.trim() || (planned?.member.designation ?? planned?.plan.designation ?? ''),
      planned,
      error,
      rows: computedOf(planned?.member).map((computed, index) => {
        const handle = computedHandle(edit.id, family, planned?.name ?? '', computed.key);
        const isUsual = index < (planned?.member.characteristics.length ?? 0);
        return {
          handle,
          key: prefixOf(key) + computed.key,
          computed,
          isUsual,
          selected: rows[handle]?.selected ?? isUsual,
        };
      }),
    };
  });
}

export function outlineOf(draft: Draft, tables?: PlantTables): Outline {
  const features = outlineFeatures(draft, tables);
  const placeIn = (feature?: OutlinedFeature): Pick<Line, 'featureId' | 'feature'> =>
    feature ? { featureId: feature.edit.id, feature: { key: feature.key, name: feature.name } } : {};
  const worked = (
    planned: Characteristic[],
    choice?: CharacteristicChoice,
  ): Pick<Line, 'choice' | 'value' | 'error'> => ({
    choice,
    ...attempt(
      () =>
        applyChoices(
          { characteristics: planned },
          { characteristics: choice && [choice] },
          features.slice(1).map(({ key }) => key),
        )[0],
    ),
  });

  const computedLines = features.flatMap((feature) =>
    feature.rows
      .filter(({ selected }) => selected)
      .map(({ handle, key, computed }): Line => {
        const planned = { ...computed, key };
        return {
          handle,
          key,
          ...placeIn(feature),
          ...worked([planned], rowChoice(planned, draft.rows[handle])),
        };
      }),
  );
  const sizes = draft.sizes
    .filter((size) => !isBlank(size))
    .map((size) => ({ size, owner: features.slice(1).find(({ edit }) => edit.id === size.feature) }));
  const keyFor = keyGiver(
    features.flatMap(({ rows }) => rows.map(({ key }) => key)),
    sizes.flatMap(({ size, owner }) => (size.key ? prefixOf(owner?.key) + size.key : [])),
  );
  const sizeLines = sizes.map(({ size, owner }): Line => {
    const key = keyFor(sizeName(size), size.key, prefixOf(owner?.key));
    return {
      handle: sizeHandle(size.id),
      key,
      name: sizeName(size) || key,
      ...placeIn(owner),
      ...worked([], sizeChoice(size, key)),
    };
  });
  const lines = [...features.map(({ edit }) => edit.id), undefined].flatMap((id) =>
    [...computedLines, ...sizeLines].filter(({ featureId }) => featureId === id),
  );
  return { features, lines };
}

/** Stock is asked for, and sent, only where the operation checks some of the feature's teeth. */
export const checksTeeth = (operation: OperationEdit, { rows }: OutlinedFeature): boolean =>
  rows.some(({ handle, selected }) => selected && isChecked(operation, handle));

export function operationChoice(operation: OperationEdit, { features, lines }: Outline): OperationChoice {
  const checked = lines.filter(({ handle }) => isChecked(operation, handle));
  return {
    key: operation.key.trim() || operation.name.trim(),
    name: operation.name,
    checks: operation.checksAll ? undefined : checked.map(({ key }) => key),
    characteristics: checked.flatMap(({ handle, key }) => localChoice(key, operation.limits[handle]) ?? []),
    stock: features.flatMap((feature) => {
      const perFlank = operation.stock[feature.edit.id]?.trim();
      return perFlank && checksTeeth(operation, feature)
        ? { feature: feature.key || undefined, perFlank }
        : [];
    }),
  };
}

export const balloonsOf = ({ balloons }: Draft, { lines }: Outline): Balloon[] =>
  lines.flatMap(({ handle, key }) => {
    const spot = balloons[handle];
    return spot ? { key, ...spot } : [];
  });

/** What the server is asked to store. Whatever hangs on a characteristic that is gone is left out. */
export function requestOf(draft: Draft, outline: Outline): RevisionRequest {
  const { lines } = outline;
  const [first, ...further] = outline.features;
  const rows = outline.features.flatMap((feature) => feature.rows);
  return {
    spec: first?.edit.spec ?? { family: 'drawing' },
    member: first?.planned?.name,
    featureName: first?.edit.name.trim() || undefined,
    features: further.map(({ key, name, edit, planned }) => ({
      key,
      name,
      spec: edit.spec,
      member: planned?.name,
    })),
    characteristics: lines.flatMap(({ choice }) => choice ?? []),
    omit: rows.filter(({ isUsual, selected }) => isUsual && !selected).map(({ key }) => key),
    include: rows.filter(({ isUsual, selected }) => !isUsual && selected).map(({ key }) => key),
    operations: draft.operations.map((operation) => operationChoice(operation, outline)),
    ...(draft.drawingId && {
      drawingId: draft.drawingId,
      balloons: balloonsOf(draft, outline),
    }),
  };
}

/** Whether the engineer ticked this very suggestion. */
export function isTicked({ rows }: Draft, { lines }: Outline, item: Characteristic): boolean {
  const line = lines.find(({ key }) => key === item.key);
  return (
    item.basis === 'suggested' && line !== undefined && rows[line.handle]?.confirmed === fingerprint(item)
  );
}
