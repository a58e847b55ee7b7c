import { useWindowEvent } from '@mantine/hooks';
import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { isPageCovered } from '../../../shared/page-covered';

/** Makes a change, and puts the focus on what it shows before the next key can arrive. */
export function focusAfter(change: () => void, ...selectors: string[]): void {
  flushSync(change);
  focusOn(...selectors);
}

/** The first of them that is there. */
export function focusOn(...selectors: string[]): void {
  selectors
    .map((selector) => document.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}

/** A key handler for plain Enter. Ctrl+Enter belongs to the page. */
export const onEnter =
  (act: () => void) =>
  (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    act();
  };

const STEPS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Arrows move among the controls marked `data-column`. In a text box, left and right stay with the caret. */
export function moveByArrows(event: KeyboardEvent<HTMLElement>): void {
  const { target, currentTarget: grid } = event;
  const [down, across] = STEPS[event.key] ?? [];
  if (down === undefined || across === undefined || event.altKey || !(target instanceof HTMLInputElement))
    return;
  if (!target.dataset.column || (across !== 0 && target.type !== 'checkbox')) return;
  const scope = across === 0 ? grid : target.closest('tr');
  const marked = across === 0 ? `[data-column="${target.dataset.column}"]` : '[data-column]';
  const cells = [...(scope?.querySelectorAll<HTMLElement>(`${marked}:enabled`) ?? [])];
  event.preventDefault();
  cells[cells.indexOf(target) + down + across]?.focus();
}

interface Shortcuts {
  /** To the next tab, or the one before. */
  step: (by: 1 | -1) => void;
  save: () => void;
  addFeature?: () => void;
}

/** Ctrl+Enter, Ctrl+S and Alt+N. A letter is known by its key's place, so they work in a Russian layout too. */
export function useShortcuts({ step, save, addFeature }: Shortcuts): void {
  useWindowEvent('keydown', (event) => {
    const { code, key, altKey, shiftKey } = event;
    const isControl = event.ctrlKey || event.metaKey;
    // AltGr, which types a character, comes as Ctrl and Alt together.
    if (isPageCovered() || isControl === altKey) return;
    if (isControl && key === 'Enter') step(shiftKey ? -1 : 1);
    else if (isControl && code === 'KeyS') save();
    else if (altKey && code === 'KeyN') addFeature?.();
    else return;
    event.preventDefault();
  });
}
