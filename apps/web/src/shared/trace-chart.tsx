import { seriesScreenMessages } from '@gearcheck/messages/screens/series';
import type { DerivedReading, SeriesRule } from '@gearcheck/tolerance/core';
import { Alert, Text } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useWords } from './language';
import { scaleOf } from './series-plot';
import { useWording } from './wording';

const WIDTH = 560;
const HEIGHT = 220;
const LEFT = 48;
const RIGHT = WIDTH - 20;
const TOP = 20;
const BOTTOM = HEIGHT - 42;
const DIMMED = 'var(--mantine-color-dimmed)';

const inMicrons = (points: DerivedReading['plot']): { x: number; y: number }[] =>
  points.map(({ x, y }) => ({ x: Number(x), y: Number(y) * 1000 }));

/** Round figures, at steps of 1, 2 or 5, that enclose the values with at least a micrometre to spare. */
function gridLines(values: number[]): number[] {
  const least = Math.min(...values) - 1;
  const most = Math.max(...values) + 1;
  const decade = 10 ** Math.floor(Math.log10((most - least) / 5));
  const step = decade * ([1, 2, 5].find((times) => times * decade * 5 >= most - least) ?? 10);
  const first = Math.floor(least / step);
  return Array.from({ length: Math.ceil(most / step) - first + 1 }, (_, index) => (first + index) * step);
}

interface Props {
  derived: DerivedReading;
  kind: NonNullable<SeriesRule['trace']>;
}

/** A trace with its mean line and evaluation range. It is scaled to that range, so a chamfer runs off the chart. */
export function TraceChart({ derived: { plot, trace }, kind }: Props): ReactNode {
  const t = useWords(seriesScreenMessages);
  const { decimal, describe } = useWording();
  const clip = useId();
  const points = inMicrons(plot);
  const line = inMicrons(trace?.meanLine ?? []);
  const ends = line.map(({ x }) => x);
  const from = Math.min(...ends);
  const to = Math.max(...ends);
  const grid = gridLines([...points.filter(({ x }) => x >= from && x <= to), ...line].map(({ y }) => y));
  const across = scaleOf([...points.map(({ x }) => x), ...ends], LEFT, RIGHT).at;
  const up = scaleOf(grid, BOTTOM, TOP).at;
  const drawn = (curve: typeof points): string =>
    curve.map(({ x, y }) => `${across(x).toFixed(1)},${up(y).toFixed(1)}`).join(' ');
  const shown = (value: number): string => decimal(String(Number(value.toFixed(2))));
  const band = { y: TOP, height: BOTTOM - TOP };
  return (
    <div style={{ maxWidth: WIDTH }}>
      <svg
        role="img"
        aria-label={t(`chart.${kind}`)}
        fill="currentColor"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        style={{ width: '100%', fontSize: 13 }}
      >
        <clipPath id={clip}>
          <rect x={LEFT} width={RIGHT - LEFT} {...band} />
        </clipPath>
        <rect
          x={across(from)}
          width={across(to) - across(from)}
          {...band}
          fill="var(--mantine-color-blue-0)"
        />
        {grid.map((y) => (
          <g key={y}>
            <path d={`M${LEFT},${up(y)}H${RIGHT}`} stroke="var(--mantine-color-gray-4)" />
            <text x={LEFT - 6} y={up(y) + 4} textAnchor="end">
              {shown(y)}
            </text>
          </g>
        ))}
        {ends.map((x, index) => (
          <g key={x} textAnchor="middle">
            <path d={`M${across(x)},${TOP}V${BOTTOM + 4}`} stroke="var(--mantine-color-gray-6)" />
            <text x={across(x)} y={BOTTOM + 18}>
              {shown(x)}
            </text>
            {kind === 'profile' && (
              <text x={across(x)} y={TOP - 6} fill={DIMMED} textAnchor={x === from ? 'start' : 'end'}>
                {t(index === 0 ? 'root' : 'tip')}
              </text>
            )}
          </g>
        ))}
        <g clipPath={`url(#${clip})`} fill="none" strokeWidth={1.5}>
          <polyline points={drawn(points)} stroke="var(--mantine-color-blue-8)" />
          <polyline points={drawn(line)} stroke="var(--mantine-color-gray-9)" strokeDasharray="7 4" />
        </g>
        <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 6} textAnchor="middle" fill={DIMMED}>
          {t(`chart.${kind}`)}
        </text>
      </svg>
      <Text size="sm" c="dimmed">
        {t('chartKey')}
      </Text>
      {trace?.notes.map((note) => (
        <Alert key={note.code} color="yellow" p="xs" mt={4}>
          {describe(note)}
        </Alert>
      ))}
    </div>
  );
}
