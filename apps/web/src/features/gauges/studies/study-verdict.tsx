import type { GaugeStudyFinding } from '@gearcheck/contracts';
import { studyMessages } from '@gearcheck/messages/screens/study';
import { Badge, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { RowLink } from '../../../shared/row-link';
import { useWording } from '../../../shared/wording';

export const VERDICT_COLORS = { acceptable: 'green', conditional: 'orange', unacceptable: 'red' } as const;

export function StudyVerdict({ verdict }: Pick<GaugeStudyFinding, 'verdict'>): ReactNode {
  const t = useWords(studyMessages);
  return (
    <Badge color={VERDICT_COLORS[verdict]} miw="max-content">
      {t(`verdict.${verdict}`)}
    </Badge>
  );
}

/** A verdict holds for one tolerance, so it never stands without it. */
export function StudyOutcomes({ studies }: { studies: GaugeStudyFinding[] }): ReactNode {
  const t = useWords(studyMessages);
  const { quantity } = useWording();
  if (studies.length === 0) return '—';
  return (
    <Stack gap={4}>
      {studies.map(({ id, kind, verdict, tolerance, unit }) => (
        <RowLink key={id} to={`/gauge-studies/${id}`}>
          <StudyVerdict verdict={verdict} />
          <Text span display="block" size="xs" style={{ whiteSpace: 'nowrap' }}>
            {t('outcome', { kind: t(`short.${kind}`), tolerance: quantity(tolerance, unit) })}
          </Text>
        </RowLink>
      ))}
    </Stack>
  );
}
