import { ownKey } from "../../../internal/bounded_cache.ts";

/** The weight of the entries that one cache holds. A long pattern counts as several. */
const CAPACITY = 1024;
const PATTERN_LENGTH_PER_ENTRY = 64;

/** A bounded cache of what is compiled from a pattern and some settings, which are primitives. */
export class PatternCache<Settings extends { readonly pattern: string }, Compiled> {
  /** Comparing settings is quicker than building a key from them. */
  readonly #byPattern = new Map<string, { settings: Settings; compiled: Compiled }[]>();
  #weight = 0;

  /** Returns what `compile` gave for equal settings, or calls it. */
  get(given: Settings, compile: (settings: Settings) => Compiled): Compiled {
    const entries = this.#byPattern.get(given.pattern) ?? [];
    for (const entry of entries) {
      if (areEqual(given, entry.settings)) return entry.compiled;
    }
    const pattern = ownKey(given.pattern);
    const settings = { ...given, pattern };
    const compiled = compile(settings);
    this.#weight += 1 + Math.floor(pattern.length / PATTERN_LENGTH_PER_ENTRY);
    if (this.#weight > CAPACITY) {
      this.#byPattern.clear();
      this.#weight = 0;
    } else {
      entries.push({ settings, compiled });
      this.#byPattern.set(pattern, entries);
    }
    return compiled;
  }
}

function areEqual<Settings extends object>(a: Settings, b: Settings): boolean {
  for (const key in a) {
    if (a[key] !== b[key]) return false;
  }
  return true;
}
