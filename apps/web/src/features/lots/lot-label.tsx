import type { Lot } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { lotsMessages } from '@gearcheck/messages/screens/lots';
import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { Dialog } from '../../shared/form-dialog';
import { useWords } from '../../shared/language';

/** A label for the lot's container. Its QR code is the lot's address. */
export function LotLabelDialog({ lot, onClose }: { lot: Lot; onClose: () => void }): ReactNode {
  const t = useWords(lotsMessages);
  const common = useWords(commonMessages);
  const { data, size } = encode(`${location.origin}/lots/${lot.id}`, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x},${y}h1v1h-1z` : ''))).join('');
  return (
    <Dialog title={t('label')} size="lg" onClose={onClose}>
      <Group
        wrap="nowrap"
        gap="xs"
        p="xs"
        w="120mm"
        maw="100%"
        bd="1px solid black"
        c="black"
        bg="white"
        data-print-alone
      >
        <svg
          role="img"
          aria-label={t('qrCode')}
          viewBox={`0 0 ${size} ${size}`}
          shapeRendering="crispEdges"
          style={{ width: '45mm', flexShrink: 0 }}
        >
          <path d={squares} />
        </svg>
        <div style={{ overflowWrap: 'anywhere' }}>
          <Text fz={24} fw={700} lh={1.2}>
            {lot.number}
          </Text>
          <Text fw={600}>
            {lot.part.number} {lot.part.name}
          </Text>
          <Text size="sm">
            {common('revision')} {lot.revision.label}
          </Text>
          <Text size="sm">{lot.revision.designation}</Text>
          <Text size="sm">
            {t('quantity')}: {lot.quantity}
          </Text>
          {lot.order && (
            <Text size="sm">
              {common('order')}: {lot.order}
            </Text>
          )}
        </div>
      </Group>
      <Button mt="md" onClick={() => print()}>
        {common('print')}
      </Button>
    </Dialog>
  );
}
