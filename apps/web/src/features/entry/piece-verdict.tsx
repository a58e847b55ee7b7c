import { entryMessages } from '@gearcheck/messages/screens/entry';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import type { Outcome } from './prospect';
import type { SavedPiece } from './use-saved-pieces';
import { VerdictPanel } from './verdict-panel';

/** Between pieces the panel stays on the one just saved. */
export function LastVerdict({ last }: { last?: SavedPiece }): ReactNode {
  const t = useWords(entryMessages);
  if (!last || last.outdated) return <VerdictPanel caption={t('typeFirst')} />;
  const { serial, status, verdict } = last;
  const caption = [serial && t('pieceIs', { serial }), t(`status.${status}`)].filter(Boolean).join(': ');
  return <VerdictPanel verdict={status === 'refused' ? status : verdict} caption={caption} />;
}

interface Props {
  outcome?: Outcome;
  /** Something stands in the way of saving. */
  hindered: boolean;
  /** A field holds something that does not count yet, and may turn out to fail. */
  inDoubt: boolean;
}

/** The piece being typed. One that cannot be saved gets no PASS, and a known one says where it will stand. */
export function ComingVerdict({ outcome, hindered, inDoubt }: Props): ReactNode {
  const t = useWords(entryMessages);
  const { term } = useWording();
  if (!outcome || (hindered && outcome.verdict !== 'fail'))
    return <VerdictPanel verdict="refused" caption={t('cannotSave')} />;
  const { verdict, state } = outcome;
  if (inDoubt && verdict === 'pass') return <VerdictPanel verdict="incomplete" caption={t('notSavedYet')} />;
  const caption = state && !hindered ? t('onceSaved', { state: term(`piece.${state}`) }) : t('notSavedYet');
  return <VerdictPanel verdict={verdict} caption={caption} />;
}
