import type { Lot, Page as PageOf } from '@gearcheck/contracts';
import { labelledLotId } from '@gearcheck/standing';
import { api } from '../../shared/api';
import { isOpen } from '../../shared/lot-is-open';

/** The lots that a scanned label or an exactly typed number names, under either keyboard layout. */
export async function findScanned(text: string): Promise<Lot[]> {
  const id = labelledLotId(text);
  if (id) return [await api<Lot>('GET', `/lots/${id}`)];
  const { items } = await api<PageOf<Lot>>('GET', '/lots', { query: { number: text } });
  const open = items.filter(isOpen);
  return open.length > 0 ? open : items;
}
