/** Keeps the results for the most recent keys. Bounded, since a rolling window asks for thousands of lengths. */
export function memoise<Key, Result>(compute: (key: Key) => Result, capacity: number = 12): (key: Key) => Result {
  const kept = new Map<Key, Result>();
  return (key: Key): Result => {
    let result = kept.get(key);
    if (result === undefined) {
      result = compute(key);
      if (kept.size >= capacity) kept.delete(kept.keys().next().value as Key);
      kept.set(key, result);
    }
    return result;
  };
}
