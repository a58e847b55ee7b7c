import type { Statistics } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import { dec } from '@gearcheck/tolerance/core';
import { Text } from '@mantine/core';
import type { PropsWithChildren, ReactNode } from 'react';
import { INK } from '../../shared/chart';
import { useWords } from '../../shared/language';
import { useLimitLevels } from './levels';
import { PointChart } from './point-chart';
import { piecesEndingAt } from './subgroup-pieces';

interface Props extends PropsWithChildren {
  statistics: Statistics;
}

export function RunChart({
  statistics,
  splitBy,
  children,
}: Props & { splitBy?: 'machine' | 'operator' }): ReactNode {
  const t = useWords(reportsScreenMessages);
  const own = useWords(statisticsMessages);
  const common = useWords(commonMessages);
  const { values, lower, upper } = statistics;
  const isOut = (value: string): boolean =>
    (lower !== null && dec(value).lt(lower)) || (upper !== null && dec(value).gt(upper));
  const points = values.map((piece, last) => ({
    pieces: [piece],
    last,
    value: piece.value,
    signal: isOut(piece.value) ? own('outOfTolerance') : undefined,
    group: splitBy && (piece[splitBy] || common('notGiven')),
  }));
  return (
    <PointChart title={t('runChart')} points={points} levels={useLimitLevels(statistics)}>
      {children}
    </PointChart>
  );
}

export function ShewhartChart({
  statistics: { values, subgroupSize, subgroups, ...charts },
  kind,
}: Props & { kind: 'meanChart' | 'rangeChart' }): ReactNode {
  const t = useWords(reportsScreenMessages);
  const { centre, lower, upper, points } = charts[kind];
  if (points.length === 0) return null;
  const marks = (rules: number[]): (1 | 2 | 3 | 4)[] =>
    ([1, 2, 3, 4] as const).filter((rule) => rules.includes(rule));
  const broken = points.flatMap(({ rules }) => rules);
  const counts = marks(broken).map(
    (rule) => `${t(`rule.${rule}`)}: ${broken.filter((other) => other === rule).length}`,
  );
  // A moving range is of two pieces.
  const size = kind === 'rangeChart' ? Math.max(subgroupSize, 2) : subgroupSize;
  return (
    <PointChart
      title={t(kind, { size: subgroupSize })}
      height={kind === 'rangeChart' ? 240 : undefined}
      points={points.map(({ last, value, rules }) => ({
        pieces: piecesEndingAt(values, last, size, subgroups),
        last,
        value,
        signal:
          marks(rules)
            .map((rule) => t(`rule.${rule}`))
            .join('; ') || undefined,
      }))}
      levels={[
        [t('lowerControl'), lower, INK.control],
        [t('centre'), centre, INK.line],
        [t('upperControl'), upper, INK.control],
      ]}
    >
      <Text size="sm" c="dimmed">
        {counts.length > 0 ? `◆ ${counts.join('; ')}` : t('noSignals')}
      </Text>
    </PointChart>
  );
}
