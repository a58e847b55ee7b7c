import cases from './published.json';

/**
 * A result that others printed, model-transcribed. Lengths are in mm and angles in degrees; tolerances, table
 * deviations and traces in µm. `allowance` (of the normal thickness) and `delta_a` are in mm. Unless stated, α is 20°,
 * and β and x are 0. A trace is evenly spaced from 0 to `length`, and evaluated from `start` to `end`.
 */
export interface PublishedCase<Inputs> {
  id: string;
  function: string;
  inputs: Inputs;
  /** As printed: the decimals are the precision. */
  published: Record<string, string>;
  source: string;
}

export const PUBLISHED = cases as unknown as PublishedCase<unknown>[];

/** The cases of one function, such as `span` or `iso1328_2013`. */
export function publishedCases<Inputs = Record<string, number>>(name: string): PublishedCase<Inputs>[] {
  const found = PUBLISHED.filter((item) => item.function === name);
  if (found.length === 0) throw new Error(`No published case of ${name}`);
  return found as PublishedCase<Inputs>[];
}
