import type { ProcessAssessment, ProcessSummary } from '@gearcheck/contracts';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import { Badge, Text } from '@mantine/core';
import { type Icon, IconAlertTriangle, IconCheck, IconChecks, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Column } from '../../shared/data-table';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';

const LOOKS: Record<ProcessAssessment['rating'], { color: string; icon: Icon }> = {
  incapable: { color: 'red', icon: IconX },
  marginal: { color: 'yellow', icon: IconAlertTriangle },
  capable: { color: 'green', icon: IconCheck },
  excellent: { color: 'green', icon: IconChecks },
};

/** A process's capability by word, shape and colour, or why it has none. */
export function RatingBadge({ assessment, sufficiency, n }: ProcessSummary): ReactNode {
  const t = useWords(statisticsMessages);
  const { term } = useWording();
  if (!assessment)
    return (
      <Badge color="gray" miw="max-content">
        {t('unrated', { why: n === 0 ? 'none' : sufficiency })}
      </Badge>
    );
  const { color, icon: Shape } = LOOKS[assessment.rating];
  return (
    <Badge color={color} miw="max-content" leftSection={<Shape size={16} stroke={3} />}>
      {term(`rating.${assessment.rating}`)}
    </Badge>
  );
}

/** A figure with a fixed number of decimals, or a dash. */
export function useFixed(): (value: string | null | undefined, places?: number) => string {
  const { decimal } = useWording();
  return (value, places = 2) => (value ? decimal(Number(value).toFixed(places)) : '–');
}

/** The columns of any table that compares processes. */
export function useSummaryColumns(): Column<ProcessSummary>[] {
  const t = useWords(statisticsMessages);
  const fixed = useFixed();
  return [
    {
      title: t('capability'),
      cell: (row) => (
        <div>
          <RatingBadge {...row} />
          <Text size="xs" c="dimmed">
            {[
              row.assessment?.method === 'percentile' && t('byPercentiles'),
              row.assessment && row.sufficiency === 'preliminary' && t('preliminary'),
              row.assessment?.poorFit && t('roughly'),
            ]
              .filter(Boolean)
              .join(', ')}
          </Text>
        </div>
      ),
    },
    { title: 'Ppk', cell: ({ assessment }) => <b>{fixed(assessment?.ppk)}</b>, align: 'right' },
    {
      title: 'Cpk',
      cell: ({ assessment, cpk }) => fixed(assessment?.method === 'percentile' ? null : cpk),
      align: 'right',
    },
    { title: t('pieces'), cell: ({ n }) => n, align: 'right' },
  ];
}
