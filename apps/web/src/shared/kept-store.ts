import { useMemo, useRef, useSyncExternalStore } from 'react';
import { recall, remember } from './device-store';
import { useReloadHold } from './work-in-hand';

/** A value that survives a reload and leaving the page. It stands outside React, so that a part of it can be followed. */
export interface KeptStore<T> {
  get: () => T;
  set: (next: T | ((now: T) => T)) => void;
  /** For a keystroke: it is written once its frame is drawn, or as the page is left. */
  type: (next: T) => void;
  subscribe: (listener: () => void) => () => void;
  /** The device did not take it, so a reload would lose it. */
  isOnlyInMemory: () => boolean;
}

const WRITE_DELAY_MS = 100;

export function openKept<T>(name: string, empty: T): KeptStore<T> {
  const listeners = new Set<() => void>();
  const stored = (): T => recall<T>(name) ?? empty;
  let value = stored();
  let isKept = true;
  let due: ReturnType<typeof setTimeout> | undefined;

  const announce = (): void => listeners.forEach((listener) => listener());
  const write = (): void => {
    clearTimeout(due);
    due = undefined;
    removeEventListener('pagehide', write);
    isKept = remember(name, value === empty ? undefined : value);
    announce();
  };
  return {
    get: () => value,
    set(next) {
      // A save may end after its page was left, and opened again with a store of its own.
      if (listeners.size === 0 && isKept) value = stored();
      value = next instanceof Function ? next(value) : next;
      write();
    },
    type(next) {
      value = next;
      due ??= setTimeout(write, WRITE_DELAY_MS);
      addEventListener('pagehide', write);
      announce();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        if (due && listeners.size === 0) write();
      };
    },
    isOnlyInMemory: () => !isKept && value !== empty,
  };
}

/**
 * Setting it to `empty`, which must be a constant, forgets it. `name` holds the user's id, since terminals are shared.
 * A later release reads what this one kept, so a new shape takes a new name.
 */
export function useKeptStore<T>(name: string, empty: T): KeptStore<T> {
  const store = useMemo(() => openKept(name, empty), [name, empty]);
  useReloadHold(useSyncExternalStore(store.subscribe, store.isOnlyInMemory));
  return store;
}

/** Renders again only when what `pick` gives has changed. One that builds a new object needs `isSame`. */
export function usePicked<T, Part>(
  store: KeptStore<T>,
  pick: (value: T) => Part,
  isSame: (before: Part, after: Part) => boolean = Object.is,
): Part {
  const last = useRef<{ part: Part }>(null);
  return useSyncExternalStore(store.subscribe, () => {
    const part = pick(store.get());
    if (!last.current || !isSame(last.current.part, part)) last.current = { part };
    return last.current.part;
  });
}

/** The whole value, as `useState` gives it. */
export function useKept<T>(name: string, empty: T): [T, KeptStore<T>['set']] {
  const store = useKeptStore(name, empty);
  return [useSyncExternalStore(store.subscribe, store.get), store.set];
}
