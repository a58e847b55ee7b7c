import type { Lot, Piece } from '@gearcheck/contracts';
import { recordsMessages } from '@gearcheck/messages/screens/records';
import { newPieceRefusal } from '@gearcheck/standing';
import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../shared/api';
import { textOf } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { OpenLotPicker } from '../../shared/open-lot-picker';
import { ReasonDialog } from '../../shared/reason-dialog';

/** Carries a piece's readings to the lot that they belong to. */
export function MoveDialog({ piece, onClose }: { piece: Piece; onClose: () => void }): ReactNode {
  const t = useWords(recordsMessages);
  const navigate = useNavigate();
  const [chosen, setChosen] = useState<Lot>();
  const send = (reason: string, form: FormData): Promise<Piece> =>
    api('POST', `/pieces/${piece.id}/move`, {
      body: { lotId: chosen?.id, serial: textOf(form, 'serial').trim() || null, reason },
    });
  return (
    <ReasonDialog
      title={t('move')}
      advice={t('moveAdvice')}
      submitLabel={t('moveIt')}
      send={send}
      onDone={({ id }) => void navigate(`/pieces/${id}`)}
      onClose={onClose}
    >
      <OpenLotPicker
        label={t('rightLot')}
        none={t('noOtherLot')}
        chosen={chosen}
        onChange={setChosen}
        exceptId={piece.state === 'void' ? undefined : piece.lot.id}
        obstacleOf={(lot) => (newPieceRefusal(lot, lot.pieceCount) ? t('noRoom') : undefined)}
      />
      {chosen && chosen.revision.id !== piece.revision.id && (
        <Text role="status" c="orange.9" fw={600}>
          {t('otherRevision', { part: chosen.part.number, revision: chosen.revision.label })}
        </Text>
      )}
      <TextInput
        name="serial"
        label={t('serial')}
        description={t('serialAdvice')}
        defaultValue={piece.serial}
        autoComplete="off"
      />
    </ReasonDialog>
  );
}
