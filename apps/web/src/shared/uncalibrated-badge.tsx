import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from './language';

/** No calibration covers today. */
export function UncalibratedBadge(): ReactNode {
  const t = useWords(gaugesMessages);
  return (
    <Badge color="red" flex="none">
      {t('overdue')}
    </Badge>
  );
}
