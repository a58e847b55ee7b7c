const MOST_RESULTS = 1000;

/** Keeps a pure function's results by `keyOf` its argument. It forgets them all when they grow too many. */
export function memoised<Argument, Result>(
  compute: (argument: Argument) => Result,
  keyOf: (argument: Argument) => string | number,
): (argument: Argument) => Result {
  const results = new Map<string | number, Result>();
  return (argument) => {
    const key = keyOf(argument);
    const known = results.get(key);
    if (known !== undefined) return known;
    if (results.size >= MOST_RESULTS) results.clear();
    const result = compute(argument);
    results.set(key, result);
    return result;
  };
}
