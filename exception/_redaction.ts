/**
 * Hides the values of some keys while an error is serialized. It is ambient, because the `message`
 * and `stack` of a `ContextedError` are getters that print the values of its context.
 *
 * @module
 */

let hiddenKeys: ReadonlySet<string> | undefined;

/** Returns what `run` returns, with `keys` hidden meanwhile on top of those that already are. */
export function withRedaction<T>(keys: readonly string[], run: () => T): T {
  const outer = hiddenKeys;
  hiddenKeys = new Set([...outer ?? [], ...keys.map((key) => key.toLowerCase())]);
  try {
    return run();
  } finally {
    hiddenKeys = outer;
  }
}

/** Returns `value`, or the text that stands for it if `key` is hidden. */
export function redacted(key: unknown, value: unknown): unknown {
  const isHidden = hiddenKeys?.size && typeof key === "string" && hiddenKeys.has(key.toLowerCase());
  return isHidden ? "[Redacted]" : value;
}
