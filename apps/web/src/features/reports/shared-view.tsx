import { createContext, type PropsWithChildren, type ReactNode, use, useState } from 'react';
import { useLocation } from 'react-router';
import { latest, type View } from './zoom';

interface PiecesInView {
  count: number;
  view: View;
  setView: (view: View) => void;
}

const POINTS_AT_FIRST = { wide: 100, narrow: 30 };

/** By history entry, so that going back from a piece finds the charts as they were left. */
const leftAt = new Map<string, View>();

const Context = createContext<PiecesInView | null>(null);

export const isNarrow = (): boolean => innerWidth < 600;

/** The charts within show the same pieces: the latest, until the user zooms or moves any of them. */
export function SharedView({
  count,
  piecesPerPoint,
  children,
}: PropsWithChildren<{ count: number; piecesPerPoint: number }>): ReactNode {
  const entry = useLocation().key;
  const [moved, setMoved] = useState(() => new Map(leftAt));
  const kept = moved.get(entry);
  const view =
    kept && kept.last < count
      ? kept
      : latest(POINTS_AT_FIRST[isNarrow() ? 'narrow' : 'wide'] * piecesPerPoint, count);
  const setView = (next: View): void => setMoved(new Map(leftAt.set(entry, next)));
  return <Context value={{ count, view, setView }}>{children}</Context>;
}

export function usePiecesInView(): PiecesInView {
  const shared = use(Context);
  if (!shared) throw new Error('usePiecesInView needs a SharedView');
  return shared;
}
