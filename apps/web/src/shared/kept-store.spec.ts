import { openKept } from './kept-store';

const EMPTY = {};
let stored: Map<string, string>;
let isFull: boolean;
let page: EventTarget;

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
  page = new EventTarget();
  Object.assign(globalThis, {
    localStorage: storage,
    addEventListener: page.addEventListener.bind(page),
    removeEventListener: page.removeEventListener.bind(page),
  });
  jest.useFakeTimers();
});

afterEach(() => {
  jest.useRealTimers();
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

it.each([
  ['a moment has passed', () => jest.runAllTimers()],
  ['the tab is closed or reloaded', () => page.dispatchEvent(new Event('pagehide'))],
  ['another page is opened', (leave) => leave()],
])('has written a keystroke once %s', (_, happen) => {
  const store = openKept('draft', EMPTY);
  const leave = store.subscribe(() => undefined);
  store.type({ m: '5' });
  store.type({ m: '54' });
  happen(leave);
  expect(stored.get('gearcheck.draft')).toBe('{"m":"54"}');
});

it('does not bring back a piece that was saved right after its last key', () => {
  const store = openKept('draft', EMPTY);
  store.subscribe(() => undefined);
  store.type({ m: '54' });
  store.set(EMPTY);
  jest.runAllTimers();
  page.dispatchEvent(new Event('pagehide'));
  expect([...stored]).toEqual([]);
});
