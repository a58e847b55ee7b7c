import { openKept } from './kept-store';

const EMPTY = {};
let stored: Map<string, string>;
let isFull: boolean;

beforeEach(() => {
  stored = new Map();
  isFull = false;
  const storage = {
    getItem: (name) => stored.get(name) ?? null,
    removeItem: (name) => stored.delete(name),
    setItem(name, text) {
      if (isFull) throw new Error('The quota is exceeded');
      stored.set(name, text);
    },
  };
  Object.defineProperty(globalThis, 'localStorage', { value: storage, configurable: true });
});

afterEach(() => {
  Reflect.deleteProperty(globalThis, 'localStorage');
  jest.restoreAllMocks();
});

it('opens what an earlier page kept, and forgets it once it is empty', () => {
  stored.set('gearcheck.draft', '{"m":"54,1"}');
  const store = openKept('draft', EMPTY);
  expect(store.get()).toEqual({ m: '54,1' });
  store.set(EMPTY);
  expect([...stored]).toEqual([]);
});

it('loses no new typing to a save that ends after its page was left', () => {
  const left = openKept<Record<string, string>>('sheet', EMPTY);
  left.set({ saved: '1' });
  openKept('sheet', EMPTY).set((now) => ({ ...now, typed: '2' }));
  left.set((now) => Object.fromEntries(Object.entries(now).filter(([row]) => row !== 'saved')));
  expect(stored.get('gearcheck.sheet')).toBe('{"typed":"2"}');
});

it('goes on in memory while the device is full, and says so', () => {
  jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const store = openKept('draft', EMPTY);
  isFull = true;
  store.set({ a: '1' });
  store.set((now) => ({ ...now, b: '2' }));
  expect([store.get(), store.isOnlyInMemory()]).toEqual([{ a: '1', b: '2' }, true]);
  isFull = false;
  store.set((now) => now);
  expect([stored.get('gearcheck.draft'), store.isOnlyInMemory()]).toEqual(['{"a":"1","b":"2"}', false]);
});
