import { useMemo, useSyncExternalStore } from 'react';
import { recall, remember } from '../../shared/device-store';
import type { Typing } from '../../shared/readings/entry-row';
import { useReloadHold } from '../../shared/work-in-hand';

/** The piece at the bench, as typed. A later release reads what this one kept, so a new shape takes a new name. */
export interface Draft {
  serial: string;
  typed: Record<string, Typing>;
  note?: string;
  members?: Record<string, string>;
  /** The serial that the inspector has called a new piece's, though it reads like another under the other layout. */
  saidNew?: string;
}

export const BLANK: Draft = { serial: '', typed: {} };

/** It stands outside React's state, so that a keystroke renders only what shows its field and the verdict. */
export interface DraftStore {
  get: () => Draft;
  set: (draft: Draft) => void;
  subscribe: (listener: () => void) => () => void;
}

function openDraft(name: string): DraftStore & { isOnlyInMemory: () => boolean } {
  const listeners = new Set<() => void>();
  let draft = recall<Draft>(name) ?? BLANK;
  let isKept = true;
  return {
    get: () => draft,
    set(next) {
      draft = next;
      isKept = remember(name, next === BLANK ? undefined : next);
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    isOnlyInMemory: () => !isKept && draft !== BLANK,
  };
}

/** A draft that survives a reload and leaving the page. `name` holds the user's id, since terminals are shared. */
export function useDraftStore(name: string): DraftStore {
  const store = useMemo(() => openDraft(name), [name]);
  useReloadHold(useSyncExternalStore(store.subscribe, store.isOnlyInMemory));
  return store;
}

/** Renders again only when what `pick` gives has changed, so it must not build a new object. */
export const useDraft = <T>(store: DraftStore, pick: (draft: Draft) => T): T =>
  useSyncExternalStore(store.subscribe, () => pick(store.get()));
