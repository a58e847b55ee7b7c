import { type KeyboardEvent, useRef, useState } from 'react';

// The focus moves by reading the DOM, within the key's own event: a gauge's next character is already on its way.
// A stop is marked `data-stop="<group>"`; `data-wanted` when Enter should go there; `data-attention` when it blocks saving.
// The way ends at `data-save`. It lies within a form, or within a part of one that is marked `data-flow`.

const stopsIn = (form: Element): HTMLElement[] => [...form.querySelectorAll<HTMLElement>('[data-stop]')];

export function focusStop(stop: HTMLElement | null | undefined): void {
  stop?.focus();
  if (stop instanceof HTMLInputElement) stop.select();
}

export function focusFirstWanted(form: Element): void {
  const stops = stopsIn(form).filter(({ dataset }) => dataset.serial === undefined || dataset.wanted);
  // A plan may require nothing; a blank form then starts at its first field.
  const first = stops.some(({ dataset }) => dataset.filled) ? undefined : stops[0];
  focusStop(
    stops.find(({ dataset }) => dataset.wanted) ?? first ?? form.querySelector<HTMLElement>('[data-save]'),
  );
}

function focusSave(form: Element): void {
  form.querySelector<HTMLElement>('[data-save]')?.focus();
}

/** True when something blocks saving, and now has the focus. */
export function focusAttention(form: Element): boolean {
  const blocking = form.querySelector<HTMLElement>('[data-attention]');
  focusStop(blocking);
  return blocking !== null;
}

/**
 * Enter after a reading goes to its next position, and on a blank passes over the rest of its group. It stays on a
 * reading in doubt and selects it, so that the next value takes its place.
 */
export function moveOn(form: Element, current: HTMLElement): void {
  if (current.dataset.attention) return focusStop(current);
  const stops = stopsIn(form);
  const next = stops
    .slice(stops.indexOf(current) + 1)
    .find(({ dataset }) =>
      dataset.stop === current.dataset.stop ? current.dataset.filled && !dataset.filled : dataset.wanted,
    );
  if (next) focusStop(next);
  else if (!focusAttention(form)) focusSave(form);
}

/** Back from a characteristic's dialog: to its first blank field, or on from its last. */
export function resumeAt(row: Element): void {
  const stops = stopsIn(row);
  const open = stops.find(({ dataset }) => dataset.attention ?? !dataset.filled);
  const last = stops.at(-1);
  const form = row.closest('form');
  if (open) focusStop(open);
  else if (form && last) moveOn(form, last);
}

/** A gauge ends every value with Enter, so only a touch or the space bar presses a button. */
export const ignoreEnter = (event: KeyboardEvent): void => {
  if (event.key === 'Enter') event.preventDefault();
};

export interface FieldFlow {
  onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  /** A reading that arrived where no field could take it. */
  stray?: string;
}

/** The keyboard of an entry form. */
export function useFieldFlow(): FieldFlow {
  const astray = useRef('');
  const [stray, setStray] = useState<string>();

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const { key, currentTarget: form } = event;
    const target = event.target as HTMLElement;
    // A dialog's keys rise here through React's portal.
    if (!form.contains(target) || target instanceof HTMLTextAreaElement) return;
    const typing = target instanceof HTMLInputElement && !target.readOnly;
    if (key.length === 1) {
      astray.current = typing ? '' : astray.current + key;
      return;
    }
    if (key === 'Enter') {
      const lost = /\d/.test(astray.current) ? astray.current : undefined;
      astray.current = '';
      setStray(lost);
      // The Enter that ends a stray reading must not press the button that it landed on.
      if (lost || event.repeat || target.dataset.stop !== undefined) event.preventDefault();
      if (!lost && !event.repeat && target.dataset.stop !== undefined) moveOn(form, target);
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (!step) return;
    const stops = [...stopsIn(form), ...form.querySelectorAll<HTMLElement>('[data-save]')];
    if (stops.includes(target)) {
      event.preventDefault();
      focusStop(stops[stops.indexOf(target) + step]);
    }
  };
  return { onKeyDown, stray };
}

/** The attributes that make an element a stop. */
export const stopAttributes = (group: string, filled: boolean, wanted: boolean): Record<string, unknown> => ({
  'data-stop': group,
  'data-filled': filled || undefined,
  'data-wanted': (wanted && !filled) || undefined,
});
