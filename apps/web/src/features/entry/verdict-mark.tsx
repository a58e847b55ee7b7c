import type { Verdict } from '@gearcheck/tolerance/core';
import type { ReactNode } from 'react';

const SHAPES = {
  pass: 'M7 24L16.5 33L37 11',
  fail: 'M11 11L33 33M33 11L11 33',
  incomplete: 'M7 22h2M21 22h2M35 22h2',
  refused: 'M22 4.5L41 39.5H3ZM22 19V24M22 31h0',
} satisfies Record<Verdict | 'refused', string>;

/**
 * A verdict's shape. Unlike an icon it stays one element from verdict to verdict, and has no view box or clip that
 * the browser would have to fit into its layers after every key.
 */
export function VerdictMark({ verdict }: { verdict: keyof typeof SHAPES }): ReactNode {
  return (
    <svg width={44} height={44} overflow="visible" aria-hidden>
      <path
        d={SHAPES[verdict]}
        fill="none"
        stroke="currentColor"
        strokeWidth={5.5}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
