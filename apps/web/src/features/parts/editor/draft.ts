import type { Spot } from '@gearcheck/tolerance';
import type { Subject } from '../plan/planned';
import { blankSize, type LocalEdit, type RowEdit, type SizeEdit } from './edits';

/**
 * Names a characteristic while it is being edited. Its key follows names that are still being typed, so checks, limits
 * and balloons hang on this instead. No id is used twice: what hung on a removed one can never pass to another.
 */
export type Handle = string;

export const sizeHandle = (id: number): Handle => `size ${id}`;

/** Each member keeps its own: a shaft's limits must not pass to its hub. */
export const computedHandle = (id: number, family: string, member: string, ownKey: string): Handle =>
  `feature ${id} ${family} ${member} ${ownKey}`;

export interface FeatureEdit extends Subject {
  id: number;
  /** Fixed once saved, since imported files name it. The first feature has none. */
  key?: string;
  name: string;
}

export interface OperationEdit {
  id: number;
  key: string;
  name: string;
  /** Those that are added later too. Otherwise `checks` says. */
  checksAll: boolean;
  checks: Record<Handle, boolean>;
  limits: Record<Handle, LocalEdit>;
  /** Per flank, by the feature's id. */
  stock: Record<number, string>;
}

/** All that is typed in the editor. The device keeps it as JSON, so a new shape takes a new name in `useDraft`. */
export interface Draft {
  number: string;
  name: string;
  nextId: number;
  features: FeatureEdit[];
  rows: Record<Handle, RowEdit>;
  sizes: SizeEdit[];
  operations: OperationEdit[];
  drawingId?: string;
  balloons: Record<Handle, Spot>;
}

export type ChangeDraft = (change: (draft: Draft) => Draft) => void;

export const newDraft = ({ spec, member }: Subject): Draft => ({
  number: '',
  name: '',
  nextId: 2,
  features: [{ id: 0, name: '', spec, member }],
  rows: {},
  sizes: [blankSize(1)],
  operations: [],
  balloons: {},
});

type List = 'features' | 'sizes' | 'operations';

export const withItem = <L extends List>(
  draft: Draft,
  list: L,
  id: number,
  change: Partial<Draft[L][number]>,
): Draft => ({
  ...draft,
  [list]: draft[list].map((item) => (item.id === id ? { ...item, ...change } : item)),
});

export const without = (draft: Draft, list: List, id: number): Draft => ({
  ...draft,
  [list]: draft[list].filter((item) => item.id !== id),
});

/** Swaps an item with its neighbour, if it has one on that side. */
export function withMoved(draft: Draft, list: 'sizes' | 'operations', id: number, step: 1 | -1): Draft {
  const items: { id: number }[] = draft[list];
  const at = items.findIndex((item) => item.id === id);
  const item = items[at];
  const neighbour = items[at + step];
  return item && neighbour ? { ...draft, [list]: items.with(at, neighbour).with(at + step, item) } : draft;
}

export const withNewFeature = (draft: Draft, family = 'spline'): Draft => ({
  ...draft,
  nextId: draft.nextId + 1,
  features: [...draft.features, { id: draft.nextId, name: '', spec: { family } }],
});

/** A saved feature never moves up to be the first: in files, its readings would take the names of the removed one's. */
export function withoutFeature(draft: Draft, id: number): Draft {
  const rest = without(draft, 'features', id);
  const [first] = rest.features;
  if (first && first.key === undefined) return rest;
  const toothless = { id: draft.nextId, name: '', spec: { family: 'drawing' } };
  return { ...rest, nextId: draft.nextId + 1, features: [toothless, ...rest.features] };
}

export const withNewSize = (draft: Draft): Draft => ({
  ...draft,
  nextId: draft.nextId + 1,
  sizes: [...draft.sizes, blankSize(draft.nextId)],
});

/** Numbered by tens, as route sheets are. */
export function withNewOperation(draft: Draft): Draft {
  const last = Math.max(0, ...draft.operations.map(({ key }) => (/^\d{1,6}$/.test(key) ? Number(key) : 0)));
  const key = String(last + 10).padStart(3, '0');
  const operation = { id: draft.nextId, key, name: '', checksAll: true, checks: {}, limits: {}, stock: {} };
  return { ...draft, nextId: draft.nextId + 1, operations: [...draft.operations, operation] };
}

/** With no spot, the balloon is taken away. */
export function withBalloon(draft: Draft, handle: Handle, spot?: Spot): Draft {
  const others = Object.entries(draft.balloons).filter(([other]) => other !== handle);
  return { ...draft, balloons: { ...Object.fromEntries(others), ...(spot && { [handle]: spot }) } };
}

/** A new issue of a drawing mostly keeps its layout, so the balloons stay on the sheets that it has. */
export const withDrawing = (draft: Draft, drawing?: { id: string; pages: number }): Draft => ({
  ...draft,
  drawingId: drawing?.id,
  balloons: Object.fromEntries(
    Object.entries(draft.balloons).filter(([, { page }]) => page <= (drawing?.pages ?? 0)),
  ),
});

export const isChecked = ({ checks, checksAll }: OperationEdit, handle: Handle): boolean =>
  checksAll || checks[handle] === true;
