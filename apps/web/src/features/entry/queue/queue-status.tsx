import { queueMessages } from '@gearcheck/messages/screens/queue';
import { Button, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconAlertTriangle, IconCloudOff } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Dialog } from '../../../shared/form-dialog';
import { useWords } from '../../../shared/language';
import { useSession } from '../../../shared/session';
import { onDemand } from '../on-demand';
import { renewDelivery, useQueue } from './queue';
import { isTurnedDown } from './queued-inspection';
import { QueuedPiece } from './queued-piece';

const MendDialog = onDemand(() => import('./mend-dialog'));

/** Sits in the header of every page while this device holds pieces that the server has not taken. */
export function QueueStatus(): ReactNode {
  const t = useWords(queueMessages);
  const { user, deliveryToken } = useSession();
  const { waiting, stalled } = useQueue();
  const [opened, { open, close }] = useDisclosure();
  const [mendedId, setMendedId] = useState<string>();
  useEffect(() => {
    if (deliveryToken) void renewDelivery(user.id, deliveryToken);
  }, [user.id, deliveryToken]);

  const refused = waiting.filter(({ refusal }) => refusal);
  const unsent = waiting.filter(({ refusal }) => !refusal);
  const mended = refused.find(({ id }) => id === mendedId);
  // One piece on its way to a server that answers is no news, and would flicker at every save.
  const showsUnsent = unsent.length > (stalled ? 0 : 1);
  const adviceOnUnsent = unsent.length > 0 ? 'advice' : 'allSent';
  return (
    <>
      {refused.length > 0 && (
        <Button color="red" data-queue leftSection={<IconAlertTriangle size={20} />} onClick={open}>
          {t('refusedCount', { count: refused.length })}
        </Button>
      )}
      {showsUnsent && (
        <Button color="orange" data-queue leftSection={<IconCloudOff size={20} />} onClick={open}>
          {t('unsentCount', { count: unsent.length })}
        </Button>
      )}
      {mended && <MendDialog item={mended} onClose={() => setMendedId(undefined)} />}
      {opened && !mended && (
        <Dialog title={t('title')} size="lg" onClose={close}>
          <Stack>
            <Text c="dimmed">{t(refused.length > 0 ? 'refusedAdvice' : adviceOnUnsent)}</Text>
            {[...refused, ...unsent].map((item) => (
              <QueuedPiece
                key={item.id}
                item={item}
                turnedDown={isTurnedDown(item, waiting)}
                onMend={() => setMendedId(item.id)}
              />
            ))}
          </Stack>
        </Dialog>
      )}
    </>
  );
}
