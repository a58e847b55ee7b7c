import { entryMessages } from '@gearcheck/messages/screens/entry';
import type { ReactNode } from 'react';
import { usePicked } from '../../shared/kept-store';
import { useWords } from '../../shared/language';
import { BLANK, type DraftStore } from './draft';
import { ComingVerdict, LastVerdict } from './piece-verdict';
import { type Addressee, prospectOf } from './prospect';
import { SaveButton } from './save-button';
import type { SavedPiece } from './use-saved-pieces';
import type { Workbench } from './workbench';

interface Props {
  workbench: Workbench;
  store: DraftStore;
  piece: Addressee;
  last?: SavedPiece;
  stray?: string;
  failed: boolean;
}

/** The verdict and the save button: all that follows from the whole draft, and so changes with every key. */
export function PieceOutcome({ workbench, store, piece, last, stray, failed }: Props): ReactNode {
  const t = useWords(entryMessages);
  const draft = usePicked(store, (whole) => whole);
  const { outcome, objection, hasReadings, inDoubt } = prospectOf(workbench, draft, piece);
  const hindered = Boolean(objection ?? piece.meant);
  const untouched = draft === BLANK && !piece.known;
  const awaitsReading = untouched || !(piece.known || hasReadings || inDoubt || hindered);
  return (
    <>
      {awaitsReading ? (
        <LastVerdict last={untouched ? last : undefined} />
      ) : (
        <ComingVerdict outcome={outcome} hindered={hindered} inDoubt={inDoubt} />
      )}
      <SaveButton stray={stray} failed={failed} objection={objection}>
        {t(outcome?.verdict === 'incomplete' && !awaitsReading ? 'saveIncomplete' : 'saveAndNext')}
      </SaveButton>
    </>
  );
}
