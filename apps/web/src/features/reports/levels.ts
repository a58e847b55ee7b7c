import type { Statistics } from '@gearcheck/contracts';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import type { LineSeriesOption } from 'echarts';
import { INK } from '../../shared/chart';
import { useWords } from '../../shared/language';

export type Level = [label: string, value: string | null, color: string];

/** Dashed lines across a chart, each named at its end. */
export const levelLines = (
  levels: Level[],
  axis: 'xAxis' | 'yAxis',
  figure: (value: string) => string,
): LineSeriesOption['markLine'] => ({
  silent: true,
  symbol: 'none',
  precision: 9,
  data: levels.flatMap(([label, value, color]) =>
    value === null
      ? []
      : {
          [axis]: Number(value),
          lineStyle: { color },
          label: { color, formatter: () => `${label} ${figure(value)}` },
        },
  ),
});

/** An axis that holds every value and every level, with a little room. */
export function spanOf(values: (string | number | null)[]): { min: number; max: number } {
  const numbers = values.flatMap((value) => (value === null ? [] : Number(value)));
  const least = Math.min(...numbers);
  const most = Math.max(...numbers);
  const room = (most - least) * 0.06 || 0.001;
  return { min: least - room, max: most + room };
}

export function useLimitLevels({ lower, upper }: Statistics): Level[] {
  const t = useWords(reportsScreenMessages);
  return [
    [t('lowerLimit'), lower, INK.out],
    [t('upperLimit'), upper, INK.out],
  ];
}
