/** SIGBREAK is Windows' Ctrl+Break. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGBREAK'];

/** Aborted when the process is asked to stop. Asking in the same way again ends it at once. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const signal of STOP_SIGNALS) process.once(signal, () => stop.abort());
  return stop.signal;
}
