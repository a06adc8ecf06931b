import { checkAtLeast, checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { listEntries, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import type { Entries, HashOptions } from "../_base/types.ts";
import { Recent } from "../_stores/linked.ts";
import { AbstractLinkedMap } from "./abstract_linked_map.ts";

/** The options of {@linkcode LRUMap}. */
export interface LRUMapOptions<K, V> extends HashOptions {
  /** Is called after an entry has made room for a new one, but not after `delete` or `clear`. */
  readonly onEvict?: Nullable<(value: V, key: K) => void>;
}

/**
 * A map of bounded size that drops the least recently used entry to make room. `get` and `set`
 * count as use; `has` and loops do not. Keys match by value, and the oldest comes first.
 *
 * @example
 * ```ts
 * import { LRUMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const cache = new LRUMap<string, number>(2).set("a", 1).set("b", 2);
 * cache.get("a");
 * cache.set("c", 3);
 *
 * assertEquals([...cache.keys()], ["a", "c"]);
 * ```
 */
export class LRUMap<K, V> extends AbstractLinkedMap<K, V, Recent<K, V>> {
  private readonly capacity: number;
  private readonly onEvict: ((value: unknown, key: unknown) => void) | undefined;

  /**
   * Holds up to `maxSize` entries, for which it takes no memory in advance. It starts with the last
   * of `entries` that fit.
   *
   * @throws {RangeError} If `maxSize` is not a positive integer.
   */
  constructor(
    maxSize: number = 100,
    entries?: Nullable<Entries<K, V>>,
    options?: Nullable<LRUMapOptions<K, V>>,
  ) {
    super(new Recent(readIdentity(options, "onEvict")));
    checkAtLeast(maxSize, 1, "maxSize");
    this.capacity = maxSize;
    for (const [key, value] of listEntries(entries)) this.store(key, value);
    if (options?.onEvict != null) {
      this.onEvict = checkType(options.onEvict, "onEvict", "function") as () => void;
    }
  }

  /** Returns the value of `key` or `undefined`. It counts as use unless `updateToMRU` is `false`. */
  override get(key: K, updateToMRU: boolean = true): V | undefined {
    const recent = this.read();
    return (updateToMRU ? recent.use(key) : recent.table.get(key))?.value;
  }

  /** Gives `key` a value and makes it the most recent. In a full map, a new key evicts the oldest. */
  override set(key: K, value: V): this {
    this.store(key, value);
    return this;
  }

  /** Returns the most entries that the map holds. */
  maxSize(): number {
    return this.capacity;
  }

  /** Returns whether a new key would evict an entry. */
  isFull(): boolean {
    return this.size >= this.capacity;
  }

  /** @internal */
  protected recipe(): Recipe {
    const args = () => {
      const { capacity, onEvict } = this;
      const { identity } = this.read().table;
      return [capacity, [...this], onEvict ? { identity, onEvict } : { identity }];
    };
    return { type: LRUMap, name: "LRUMap", args };
  }

  /** @internal */
  private store(key: K, value: V): void {
    const recent = this.edit();
    const link = recent.use(key);
    if (link) {
      link.value = value;
    } else if (recent.size < this.capacity) {
      recent.append(key, value);
    } else {
      const { key: oldKey, value: oldValue } = recent.first!;
      recent.replaceFirst(key, value);
      this.changed();
      this.onEvict?.(oldValue, oldKey);
      return;
    }
    this.changed();
  }
}
