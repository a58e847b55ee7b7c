import type { SearchResults } from '@gearcheck/contracts';
import { isOpen } from '../../shared/lot-is-open';

export const KINDS = ['lots', 'pieces', 'parts', 'gauges'] as const;

/** Where Enter leads: to the one thing with that number, or else to the only match. An open lot beats its ended namesakes. */
export function soleHit(results: SearchResults, inspects: boolean): string | undefined {
  const all = KINDS.flatMap((kind) => results[kind].items.map(({ id }) => ({ id, to: `/${kind}/${id}` })));
  const exact = all.filter(({ id }) => results.exactIds.includes(id));
  const lots = results.lots.items.filter(({ id }) => results.exactIds.includes(id));
  const [open, ...alsoOpen] = lots.filter(isOpen);
  if (open && alsoOpen.length === 0 && lots.length === exact.length)
    return `/lots/${open.id}${inspects ? '/entry' : ''}`;
  const [only, ...others] = exact.length > 0 ? exact : all;
  return others.length === 0 ? only?.to : undefined;
}
