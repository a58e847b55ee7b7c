import type { Verdict } from '@gearcheck/tolerance/core';
import { memo, type ReactNode } from 'react';

/** Paths in a square of 24. The flags of an arc would be scaled too, so they have only lines and curves. */
const SHAPES = {
  pass: 'M4 13L9 18L20 6',
  fail: 'M6 6L18 18M18 6L6 18',
  incomplete: 'M4 12h1M11.5 12h1M19 12h1',
  doubt: 'M8 8C8 3 16 3 16 8C16 12 12 11 12 15M12 20h0',
  refused: 'M12 2.5L22.5 21.5H1.5ZM12 10.5V13M12 17h0',
} satisfies Record<Verdict | 'doubt' | 'refused', string>;

interface Props {
  verdict: keyof typeof SHAPES;
  size: number;
  className?: string;
}

/**
 * A verdict's shape, for places that a keystroke changes. Unlike an icon it stays one element from verdict to
 * verdict, and has no view box or clip that the browser would have to fit into its layers after every key.
 */
export const VerdictMark = memo(function VerdictMark({ verdict, size, className }: Props): ReactNode {
  return (
    <svg className={className} width={size} height={size} overflow="visible" aria-hidden>
      <path
        d={SHAPES[verdict].replace(/[\d.]+/g, (length) => ((Number(length) * size) / 24).toFixed(1))}
        fill="none"
        stroke="currentColor"
        strokeWidth={size / 8}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
});
