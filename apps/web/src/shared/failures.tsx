import type { Lot, Nonconformance } from '@gearcheck/contracts';
import { decisionsScreenMessages } from '@gearcheck/messages/screens/decisions';
import { stretchesText } from '@gearcheck/standing';
import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Signed } from './amendments';
import { useWords } from './language';
import { ReadingValue } from './reading-value';
import { useApi } from './use-api';
import { useWording } from './wording';

function RestOfLot({ item }: { item: Nonconformance }): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const lot = useApi<Lot>(`/lots/${item.lot.id}`).data;
  if (!lot) return null;
  if (!lot.coverage) return <div>{t(item.lapsed ? 'restOfLot' : 'sampleFailed')}</div>;
  const { doubted, doubtedStretches } = lot.coverage;
  return <div>{t('inDoubt', { count: doubted, numbers: stretchesText(doubtedStretches) })}</div>;
}

/** What a nonconformance is about. */
export function Failures({ item }: { item: Nonconformance }): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const { name, limits, term } = useWording();
  const { piece, failures, defects, lapsed, status, earlierDecisions } = item;
  const hasNone = failures.length + defects.length === 0;
  const wasCleared = lapsed || status === 'withdrawn' || earlierDecisions.length > 0;
  return (
    <Stack gap={4}>
      {lapsed && (
        <Text inherit fw={600} c="orange.9">
          {t('lapsed')}
        </Text>
      )}
      {!piece && <RestOfLot item={item} />}
      {piece && hasNone && <div>{t(wasCleared ? 'noFailure' : 'unfinished')}</div>}
      {failures.map((failure, index) => (
        <div key={index}>
          {name(failure)}{' '}
          <Text span inherit c="dimmed" style={{ whiteSpace: 'nowrap' }}>
            {limits(failure)}
          </Text>
          {failure.readings
            .filter(({ verdict }) => verdict === 'fail')
            .map((reading) => (
              <Text key={reading.position} size="sm">
                <ReadingValue reading={reading} among={failure.readings} unit={failure.unit} />
              </Text>
            ))}
        </div>
      ))}
      {defects.map(({ description, author, at }, index) => (
        <Signed
          key={index}
          by={{ author, at, reason: `${term('characteristic.@defect')}: ${description}` }}
        />
      ))}
    </Stack>
  );
}
