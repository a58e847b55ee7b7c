import type { IDBPDatabase } from 'idb';
import { deviceDatabase } from '../../../shared/device-store';
import { holdReload } from '../../../shared/work-in-hand';
import type { QueuedInspection } from './queued-inspection';

/** How waiting pieces could be lost: the device's store does not take them, or the browser may empty it. */
export type Risk = 'inTabOnly' | 'evictable';

/** By id, the changes that the device's store has not taken yet. Null removes a piece. */
const unwritten = new Map<string, QueuedInspection | null>();
let lastRead: QueuedInspection[] = [];
let lastDatabase: IDBPDatabase | undefined;
let isFailing = false;
let isPersistent: boolean | undefined;
let releaseHold: (() => void) | undefined;

const hasUnwrittenPieces = (): boolean => [...unwritten.values()].some(Boolean);

export function riskOfLoss(): Risk | undefined {
  if (isFailing && hasUnwrittenPieces()) return 'inTabOnly';
  return isPersistent ? undefined : 'evictable';
}

/** Asked only once there is something to keep, since Firefox puts the question to the user. Plain HTTP cannot ask. */
async function askToPersist(): Promise<void> {
  isPersistent = false;
  if ('storage' in navigator) isPersistent = await navigator.storage.persist().catch(() => false);
}

function current(): QueuedInspection[] {
  const byId = new Map([...lastRead.map((item) => [item.id, item] as const), ...unwritten]);
  return [...byId.values()].filter((item) => item !== null);
}

/** A photograph goes with the store that held it, and a dead one would hold up the queue for good. */
async function withLivePhotos(item: QueuedInspection): Promise<QueuedInspection> {
  const copies = await Promise.allSettled(
    item.photos.map(async ({ id, content }) => ({
      id,
      content: new Blob([await content.arrayBuffer()], { type: content.type }),
    })),
  );
  return { ...item, photos: copies.flatMap((copy) => (copy.status === 'fulfilled' ? [copy.value] : [])) };
}

/** The store was opened anew, perhaps empty. What this tab last saw in it goes back, ahead of anything newer. */
async function rescueInto(database: IDBPDatabase): Promise<void> {
  const present = new Set(((await database.getAll('queue')) as QueuedInspection[]).map(({ id }) => id));
  const lost = await Promise.all(
    current()
      .filter(({ id }) => !present.has(id))
      .map(withLivePhotos),
  );
  for (const item of lost) {
    unwritten.delete(item.id);
    unwritten.set(item.id, item);
  }
}

/** Pieces are found by id: a store that was cleared gives the old `order` to other pieces. */
async function write(database: IDBPDatabase): Promise<void> {
  // "strict" waits for the disk, since a tablet's battery may be next to go.
  const { store, done } = database.transaction('queue', 'readwrite', { durability: 'strict' });
  const apply = async (): Promise<void> => {
    const present = (await store.getAll()) as QueuedInspection[];
    for (const [id, item] of unwritten) {
      const order = present.find((other) => other.id === id)?.order;
      if (item) {
        const row = { ...item, order };
        if (order === undefined) delete row.order;
        await store.put(row);
      } else if (order !== undefined) await store.delete(order);
    }
  };
  await Promise.all([apply(), done]);
  unwritten.clear();
}

async function synchronise(): Promise<QueuedInspection[]> {
  try {
    const database = await deviceDatabase();
    if (database !== lastDatabase) await rescueInto(database);
    lastDatabase = database;
    const expected = current();
    if (unwritten.size > 0) await write(database);
    // Should the reading fail, what was just written is still known.
    lastRead = expected;
    lastRead = (await database.getAll('queue')) as QueuedInspection[];
    isFailing = false;
  } catch {
    // The pieces stay in this tab, which sends them all the same and tries the store again.
    isFailing = true;
  }
  if (!hasUnwrittenPieces()) {
    releaseHold?.();
    releaseHold = undefined;
  }
  if (lastRead.length > 0 && isPersistent === undefined) void askToPersist();
  return current();
}

let turn: Promise<unknown> = Promise.resolve();

function inTurn(change?: () => void): Promise<QueuedInspection[]> {
  const result = turn.then(() => {
    change?.();
    return synchronise();
  });
  turn = result;
  return result;
}

/** Oldest first. Other tabs share the store, so it is read again each time. */
export const stored = (): Promise<QueuedInspection[]> => inTurn();

export async function store(item: QueuedInspection): Promise<void> {
  const written = holdReload();
  await inTurn(() => {
    releaseHold ??= holdReload();
    unwritten.set(item.id, item);
  });
  written();
}

export async function unstore({ id }: QueuedInspection): Promise<void> {
  await inTurn(() => unwritten.set(id, null));
}
