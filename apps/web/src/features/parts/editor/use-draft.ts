import { useState } from 'react';
import { remember } from '../../../shared/device-store';
import { useSession } from '../../../shared/session';
import { useKept } from '../../../shared/kept-store';
import type { ChangeDraft, Draft } from './draft';

interface Kept {
  draft: Draft;
  /** The draft that the typing began from, as JSON. */
  origin: string;
}

export interface KeptDraft {
  draft: Draft;
  change: ChangeDraft;
  /** A change that `putBack` undoes, until the next one is made. */
  remove: ChangeDraft;
  putBack?: () => void;
  isChanged: boolean;
  /** It was typed on an earlier visit; `outdated` when what it began from has been saved anew since. */
  restored?: 'restored' | 'outdated';
  discard: () => void;
  /** Once it is saved. The page stays as it is until it is left. */
  forget: () => void;
}

/** What is typed stays on the device, under `source`, until it is saved or discarded. */
export function useDraft(source: string, initial: Draft): KeptDraft {
  const name = `partDraft.${useSession().user.id}.${source}`;
  const [start] = useState(() => ({ draft: initial, origin: JSON.stringify(initial) }));
  const [kept, setKept] = useKept<Kept | null>(name, null);
  const [wasKept, setWasKept] = useState(kept !== null);
  const { draft, origin } = kept ?? start;
  const freshness = origin === start.origin ? 'restored' : 'outdated';
  const [beforeRemoval, setBeforeRemoval] = useState<Draft>();
  const change: ChangeDraft = (changed) => {
    setKept((former) => ({ origin, draft: changed((former ?? start).draft) }));
    setBeforeRemoval(undefined);
  };
  return {
    draft,
    change,
    remove: (removed) => {
      change(removed);
      setBeforeRemoval(draft);
    },
    putBack: beforeRemoval && (() => change(() => beforeRemoval)),
    isChanged: kept !== null,
    restored: wasKept ? freshness : undefined,
    discard: () => {
      setKept(null);
      setWasKept(false);
      setBeforeRemoval(undefined);
    },
    forget: () => void remember(name, undefined),
  };
}
