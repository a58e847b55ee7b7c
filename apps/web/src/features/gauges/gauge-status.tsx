import type { Gauge } from '@gearcheck/contracts';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { UncalibratedBadge } from '../../shared/uncalibrated-badge';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';

/** Why a gauge cannot be used today; nothing if it can. */
export function GaugeStatus({ gauge: { retired, retiredAt, overdue } }: { gauge: Gauge }): ReactNode {
  const t = useWords(gaugesMessages);
  const { dateTime } = useWording();
  if (retired)
    return <Badge color="gray">{[t('retired'), retiredAt && dateTime(retiredAt)].join(' ')}</Badge>;
  return overdue && <UncalibratedBadge />;
}
