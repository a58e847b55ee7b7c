import { commonMessages } from '@gearcheck/messages/screens/common';
import type { DerivedReading } from '@gearcheck/tolerance/core';
import type { ReactNode } from 'react';
import { useWords } from './language';
import { useWording } from './wording';

const WIDTH = 560;
const HEIGHT = 200;
const MARGIN = { left: 64, right: 16, top: 12, bottom: 40 };
const INK = 'var(--mantine-color-blue-8)';

export function scaleOf(
  values: number[],
  from: number,
  to: number,
): { least: number; most: number; at: (value: number) => number } {
  const least = Math.min(...values);
  const most = Math.max(...values);
  return {
    least,
    most,
    at: (value) =>
      most === least ? (from + to) / 2 : from + ((value - least) / (most - least)) * (to - from),
  };
}

/** The curve behind a computed reading. With a nominal, the line is the departure from it, and the nominal is zero. */
export function SeriesPlot({ plot }: Pick<DerivedReading, 'plot'>): ReactNode {
  const t = useWords(commonMessages);
  const { decimal } = useWording();
  const hasNominal = plot.some(({ nominal }) => nominal !== undefined);
  const points = plot
    .map(({ x, y, nominal = 0 }) => ({ x: Number(x), y: Number(y) - Number(nominal) }))
    .sort((a, b) => a.x - b.x);
  if (points.length === 0) return null;
  const across = scaleOf(
    points.map(({ x }) => x),
    MARGIN.left,
    WIDTH - MARGIN.right,
  );
  const up = scaleOf(
    [...points.map(({ y }) => y), ...(hasNominal ? [0] : [])],
    HEIGHT - MARGIN.bottom,
    MARGIN.top,
  );
  const label = t(hasNominal ? 'plotByRadius' : 'plotByTooth');
  const shown = (value: number): string => decimal(String(Number(value.toFixed(4))));
  return (
    <svg
      role="img"
      aria-label={label}
      fill="currentColor"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      style={{ width: '100%', maxWidth: WIDTH, fontSize: 13 }}
    >
      {[...new Set([up.least, up.most])].map((y) => (
        <g key={y}>
          <path
            d={`M${MARGIN.left},${up.at(y)}H${WIDTH - MARGIN.right}`}
            stroke="var(--mantine-color-gray-4)"
          />
          <text x={MARGIN.left - 8} y={up.at(y) + 4} textAnchor="end">
            {shown(y)}
          </text>
        </g>
      ))}
      {up.least <= 0 && up.most >= 0 && (
        <path
          d={`M${MARGIN.left},${up.at(0)}H${WIDTH - MARGIN.right}`}
          stroke="var(--mantine-color-gray-8)"
          strokeDasharray="6 4"
        />
      )}
      <polyline
        points={points.map(({ x, y }) => `${across.at(x)},${up.at(y)}`).join(' ')}
        fill="none"
        stroke={INK}
        strokeWidth={2}
      />
      {points.length <= 120 &&
        points.map(({ x, y }, index) => (
          <circle key={index} cx={across.at(x)} cy={up.at(y)} r={3} fill={INK} />
        ))}
      <text x={MARGIN.left} y={HEIGHT - 22}>
        {shown(across.least)}
      </text>
      <text x={WIDTH - MARGIN.right} y={HEIGHT - 22} textAnchor="end">
        {shown(across.most)}
      </text>
      <text
        x={(WIDTH + MARGIN.left) / 2}
        y={HEIGHT - 6}
        textAnchor="middle"
        fill="var(--mantine-color-dimmed)"
      >
        {label}
      </text>
    </svg>
  );
}
