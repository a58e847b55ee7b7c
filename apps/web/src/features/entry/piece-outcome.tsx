import { entryMessages } from '@gearcheck/messages/screens/entry';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { BLANK, type DraftStore, useDraft } from './draft';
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
  const draft = useDraft(store, (whole) => whole);
  const { sequel, objection, inDoubt } = prospectOf(workbench, draft, piece);
  const untouched = draft === BLANK && !piece.known;
  return (
    <>
      {untouched ? (
        <LastVerdict last={last} />
      ) : (
        <ComingVerdict sequel={sequel} hindered={Boolean(objection ?? piece.meant)} inDoubt={inDoubt} />
      )}
      <SaveButton stray={stray} failed={failed} objection={objection}>
        {t(sequel?.verdict === 'incomplete' && !untouched ? 'saveIncomplete' : 'saveAndNext')}
      </SaveButton>
    </>
  );
}
