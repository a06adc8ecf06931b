import { remember } from "../bounded_cache.ts";

const MAX_ENTRIES = 512;

const entries = /* @__PURE__ */ new Map<string, unknown>();

/**
 * Returns what `make` last gave for `key`, or calls it. Everything that is learnt from `Intl` about
 * a locale shares this cache, so a key starts with the kind of thing that it holds.
 */
export function memo<T>(key: unknown[], make: () => T): T {
  const text = key.join();
  return (entries.get(text) ?? remember(entries, MAX_ENTRIES, text, make())) as T;
}
