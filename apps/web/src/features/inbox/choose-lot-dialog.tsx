import type { InboxFile, Lot } from '@gearcheck/contracts';
import { inboxMessages } from '@gearcheck/messages/screens/inbox';
import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../shared/form-dialog';
import { useWords } from '../../shared/language';
import { isOpen } from '../../shared/lot-is-open';
import { OpenLotPicker } from '../../shared/open-lot-picker';
import { useApi } from '../../shared/use-api';

/** Takes a waiting file to the import preview of an open lot. */
export function ChooseLotDialog({ file, onClose }: { file: InboxFile; onClose: () => void }): ReactNode {
  const t = useWords(inboxMessages);
  const navigate = useNavigate();
  const named = useApi<Lot>(file.lot && `/lots/${file.lot.id}`).data;
  const likely = named && isOpen(named) ? named : undefined;
  const [choice, setChoice] = useState<{ lot?: Lot }>();
  // An import that was voided may have gone to the wrong lot, so that lot is not chosen again unasked.
  const offered = file.voided ? undefined : likely;
  const chosen = choice ? choice.lot : offered;
  return (
    <FormDialog
      title={t('place')}
      size="lg"
      submitLabel={t('preview')}
      onSubmit={() => chosen && void navigate(`/lots/${chosen.id}/import?inbox=${file.id}`)}
      onClose={onClose}
    >
      <Text style={{ overflowWrap: 'anywhere' }}>
        <b>{file.name}</b>
        <br />
        {file.obstacle?.detail}
      </Text>
      <OpenLotPicker
        label={t('openLot')}
        none={t('noLots')}
        chosen={chosen}
        onChange={(lot) => setChoice({ lot })}
        likely={likely}
      />
    </FormDialog>
  );
}
