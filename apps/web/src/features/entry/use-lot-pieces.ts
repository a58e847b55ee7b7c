import type { LotPieces } from '@gearcheck/contracts';
import { findByOtherLayout, findBySerial, type InspectionPlan } from '@gearcheck/standing';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, apiUrl, isTemporary, type Query } from '../../shared/api';
import { recallAnswer, rememberAnswer } from '../../shared/device-store';
import { PATIENCE_MS } from '../../shared/use-api';
import { type KnownPiece, type Listing, lotPieces } from './model/lot-pieces';
import { type Objection, refusable } from './model/refusable';
import { useLotQueue } from './use-lot-queue';

/** Unlike `useApi`, it notes when it asked. A page of the list is kept on the device; one serial's answer is not. */
async function readListing(path: string, query: Query): Promise<Listing> {
  const place = `listing.${apiUrl(path, query)}`;
  const askedAt = Date.now();
  try {
    const answer = await api<LotPieces>('GET', path, { query, signal: AbortSignal.timeout(PATIENCE_MS) });
    const listing = { ...answer, askedAt };
    if (!query.serial) await rememberAnswer(place, listing);
    return listing;
  } catch (error) {
    const remembered = isTemporary(error) ? await recallAnswer<Listing>(place) : undefined;
    if (!remembered) throw error;
    return remembered;
  }
}

/** The pieces that a query finds, and those that this device has saved since. A null query asks for none. */
function useLotPieces(
  lotId: string,
  plan: InspectionPlan,
  query: Query | null,
): { pieces: KnownPiece[]; listing?: Listing; isPending: boolean } {
  const path = `/lots/${lotId}/pieces`;
  const enabled = query !== null;
  const { waiting, delivered } = useLotQueue(lotId);
  const { data: listing, isPending } = useQuery({
    queryKey: [path, query, 'listing'],
    enabled,
    queryFn: () => readListing(path, query ?? {}),
  });
  const pieces = useMemo(
    () => (enabled ? lotPieces(plan, listing, delivered, waiting) : []),
    [enabled, plan, listing, delivered, waiting],
  );
  return { pieces, listing, isPending };
}

export interface SerialLookup {
  known?: KnownPiece;
  /** The piece that the same keys would have named under the other keyboard layout. */
  meant?: KnownPiece;
  /** Why the serial takes no readings. */
  objection?: Objection;
  /** The server has said that it has no such piece. */
  isNew: boolean;
  isLoading: boolean;
}

/** What a typed serial number means in the lot, as far as the device can find out. */
export function useSerialLookup(lotId: string, plan: InspectionPlan, serial: string): SerialLookup {
  const { pieces, listing, isPending } = useLotPieces(
    lotId,
    plan,
    serial ? { serial, eitherLayout: true } : null,
  );
  const { value: known, objection } = refusable(() => findBySerial(pieces, serial));
  const isLoading = serial !== '' && isPending;
  if (known || objection) return { known, objection: objection ?? known?.refusal, isNew: false, isLoading };
  return { meant: findByOtherLayout(pieces, serial), isNew: listing !== undefined, isLoading };
}
