import { seriesScreenMessages } from '@gearcheck/messages/screens/series';
import { acceptanceLimits, attempt, type Characteristic, judgeReading } from '@gearcheck/tolerance/core';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';

/** A reading computed in a dialog, beside its limits. One that is out says by how much. */
export function ComputedValue({ item, value }: { item: Characteristic; value?: string }): ReactNode {
  const t = useWords(seriesScreenMessages);
  const { decimal, excess, limits, unit } = useWording();
  const judged = value === undefined ? undefined : attempt(() => judgeReading(item, value)).value;
  const isOut = judged?.verdict === 'fail';
  return (
    <Text span inherit fw={700} c={isOut ? 'red.9' : undefined}>
      {t('result', {
        value: `${decimal(value ?? '…')} ${unit(item.unit)}`,
        limits: limits(acceptanceLimits(item)),
      })}
      {isOut && `, ${excess(judged, item.unit)}`}
    </Text>
  );
}
