import type { Gauge, Page } from '@gearcheck/contracts';
import { useQuery } from '@tanstack/react-query';
import { readOrRecall } from './use-api';

async function readRegister(): Promise<Gauge[]> {
  const gauges = new Map<string, Gauge>();
  for (let page = 1, hasMore = true; hasMore; page += 1) {
    // The first page is kept on the device under an address with no number.
    const query = { pageSize: 200, ...(page > 1 && { page }) };
    const answer = await readOrRecall<Page<Gauge>>('/gauges', query);
    for (const gauge of answer.items) gauges.set(gauge.id, gauge);
    hasMore = answer.hasMore;
  }
  return [...gauges.values()];
}

/** Every gauge. Without a connection they are those that the device kept, perhaps under an earlier release. */
export const useRegister = (refetchMs?: number): Gauge[] | undefined =>
  useQuery({ queryKey: ['/gauges', 'register'], queryFn: readRegister, refetchInterval: refetchMs }).data;
