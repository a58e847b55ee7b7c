export const RATINGS = ['incapable', 'marginal', 'capable', 'excellent'] as const;
export type Rating = (typeof RATINGS)[number];

/** The least index that earns each word. */
export const RATED_FROM = { marginal: 1, capable: 1.33, excellent: 1.67 } as const;

/** An index is rated as it is shown, to two decimals, so that the word never contradicts the figure. */
export function rate(index: number): Rating {
  const shown = Number(index.toFixed(2));
  if (shown >= RATED_FROM.excellent) return 'excellent';
  if (shown >= RATED_FROM.capable) return 'capable';
  return shown >= RATED_FROM.marginal ? 'marginal' : 'incapable';
}
