import type { SheetBlock, SheetStamps } from '@gearcheck/contracts';
import { type InspectionPlan, matchKey, unpackHistory } from '@gearcheck/standing';
import { useDidUpdate } from '@mantine/hooks';
import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, isTemporary } from '../../../shared/api';
import { recallAnswer, rememberAnswer } from '../../../shared/device-store';
import { PATIENCE_MS } from '../../../shared/use-api';
import { caughtUp } from '../model/lot-pieces';
import { useLotQueue } from '../use-lot-queue';
import { type ListedPiece, listedPiece } from './piece-cells';

const POLL_MS = 3000;

/** The server has just answered, so a late block means that it is busy. Giving up would begin the reading anew. */
const BLOCK_PATIENCE_MS = 60_000;
const BLOCKS_AT_ONCE = 4;

type Block = SheetBlock & { stamp: string };

/** It includes whatever was delivered before `askedAt`, on this device's clock. */
export interface SheetCopy {
  blocks: Block[];
  askedAt: number;
  /** The server did not answer the last time. */
  stale?: boolean;
}

const placeOf = (lotId: string, block: number | 'index'): string => `sheet.${lotId}.${block}`;

async function recallCopy(lotId: string): Promise<SheetCopy | undefined> {
  const index = await recallAnswer<{ count: number; askedAt: number }>(placeOf(lotId, 'index'));
  if (!index) return undefined;
  const blocks = await Promise.all(
    Array.from({ length: index.count }, (_, block) => recallAnswer<Block>(placeOf(lotId, block))),
  );
  return blocks.every((block) => block !== undefined) ? { blocks, askedAt: index.askedAt } : undefined;
}

/** Reads the blocks whose stamps have changed. One that changes meanwhile keeps its older stamp, and is read again. */
async function refreshCopy(lotId: string, before: SheetCopy | undefined): Promise<SheetCopy> {
  const read = <T>(path: string, block?: number): Promise<T> =>
    api<T>('GET', `/lots/${lotId}/${path}`, {
      query: { block },
      signal: AbortSignal.timeout(block === undefined ? PATIENCE_MS : BLOCK_PATIENCE_MS),
    });
  const askedAt = Date.now();
  const { stamps } = await read<SheetStamps>('sheet');
  const blocks = before?.blocks.slice(0, stamps.length) ?? [];
  const changed = [...stamps.entries()].filter(([block, stamp]) => blocks[block]?.stamp !== stamp);
  if (changed.length === 0 && before?.blocks.length === stamps.length)
    return { blocks: before.blocks, askedAt };

  const readChanged = async (): Promise<void> => {
    for (let next = changed.shift(); next; next = changed.shift()) {
      const [block, stamp] = next;
      blocks[block] = { ...(await read<SheetBlock>('sheet/pieces', block)), stamp };
      void rememberAnswer(placeOf(lotId, block), blocks[block]);
    }
  };
  await Promise.all(Array.from({ length: BLOCKS_AT_ONCE }, readChanged));
  void rememberAnswer(placeOf(lotId, 'index'), { count: blocks.length, askedAt });
  return { blocks, askedAt };
}

/** The server's pieces of a lot, kept up to date, and kept on the device for when it cannot be reached. */
export function useSheetCopy(lotId: string): UseQueryResult<SheetCopy> {
  const queries = useQueryClient();
  const queryKey = ['sheet', lotId];
  const copy = useQuery({
    queryKey,
    refetchInterval: POLL_MS,
    structuralSharing: false,
    queryFn: async () => {
      const before = queries.getQueryData<SheetCopy>(queryKey) ?? (await recallCopy(lotId));
      return refreshCopy(lotId, before).catch((error: unknown) => {
        if (!before || !isTemporary(error)) throw error;
        return { ...before, stale: true };
      });
    },
  });
  // The lot's counts and outcome follow its pieces.
  useDidUpdate(() => {
    void queries.invalidateQueries({
      predicate: ({ queryKey: [path] }) =>
        path === '/nonconformances' || String(path).startsWith(`/lots/${lotId}`),
    });
  }, [copy.data?.blocks]);
  return copy;
}

/** Those pieces, with what this device has saved since. */
export function useSheetPieces(
  lotId: string,
  plan: InspectionPlan,
  { blocks, askedAt }: SheetCopy,
): ListedPiece[] {
  const { waiting, delivered } = useLotQueue(lotId);
  const listed = useMemo(
    () => blocks.flatMap(({ pieces }) => pieces.map((piece) => listedPiece(plan, piece))),
    [blocks, plan],
  );
  // While nothing is newer than the copy, a poll changes nothing.
  const since = delivered.some(({ at }) => at >= askedAt) ? askedAt : Infinity;
  return useMemo(() => {
    const recent = delivered.filter(({ at }) => at >= since);
    if (recent.length + waiting.length === 0) return listed;
    const unsent = new Set(
      waiting.flatMap(({ request, refusal }) => (refusal ? [] : matchKey(request.piece ?? ''))),
    );
    const touched = new Set([...unsent, ...recent.map(({ record }) => matchKey(record.piece))]);
    const histories = listed.flatMap(({ serial, stored }) =>
      stored && touched.has(matchKey(serial)) ? unpackHistory(stored) : [],
    );
    const byId = new Map(listed.map((piece) => [piece.stored?.id, piece]));
    // The copy leaves out superseded records, which must not come back.
    const missing = recent.filter(
      ({ record }) => record.sequence > (byId.get(record.pieceId)?.stored?.records.at(-1)?.sequence ?? 0),
    );
    for (const known of caughtUp(plan, histories, missing, waiting)) {
      const { serial, state, history } = known;
      const stored = byId.get(history.id)?.stored;
      byId.set(history.id, {
        serial,
        state,
        stored,
        unsent: unsent.has(matchKey(serial)),
        known: () => known,
      });
    }
    return [...byId.values()];
  }, [listed, plan, waiting, delivered, since]);
}
