import { type ComponentType, memo } from 'react';

const isSame = (before: unknown, after: unknown): boolean =>
  Object.is(before, after) || (Array.isArray(before) && JSON.stringify(before) === JSON.stringify(after));

/** `memo` that compares array props, which must hold plain data, by their contents. */
export const memoWithLists = <P extends object>(component: ComponentType<P>): ComponentType<P> =>
  memo(component, (before, after) =>
    (Object.keys({ ...before, ...after }) as (keyof P)[]).every((name) => isSame(before[name], after[name])),
  ) as ComponentType<P>;
