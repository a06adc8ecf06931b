import { checkAtLeast, checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { listEntries, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { changed, edit, read, type State } from "../_base/state.ts";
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
  /** @ignore */
  declare readonly [STATE]: State<Recent<K, V>> & {
    capacity: number;
    onEvict: ((value: unknown, key: unknown) => void) | undefined;
  };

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
    Object.assign(this[STATE], { capacity: maxSize, onEvict: undefined });
    for (const [key, value] of listEntries(entries)) LRUMap.prototype.set.call(this, key, value);
    if (options?.onEvict != null) {
      this[STATE].onEvict = checkType(options.onEvict, "onEvict", "function") as () => void;
    }
  }

  /** Returns the value of `key` or `undefined`. It counts as use unless `updateToMRU` is `false`. */
  override get(key: K, updateToMRU: boolean = true): V | undefined {
    const recent = this[STATE].box.read(this);
    return (updateToMRU ? recent.use(key) : recent.table.get(key))?.value;
  }

  /** Gives `key` a value and makes it the most recent. In a full map, a new key evicts the oldest. */
  override set(key: K, value: V): this {
    const { box, capacity, onEvict } = this[STATE];
    const recent = box.edit();
    const link = recent.use(key);
    if (link !== undefined) link.value = value;
    else if (recent.size < capacity) recent.append(key, value);
    else if (onEvict === undefined) recent.replaceFirst(key, value);
    else return evict(this, key, value);
    box.changed(this);
    return this;
  }

  /** Returns the most entries that the map holds. */
  maxSize(): number {
    return this[STATE].capacity;
  }

  /** Returns whether a new key would evict an entry. */
  isFull(): boolean {
    return this.size >= this[STATE].capacity;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => {
      const { capacity, onEvict } = this[STATE];
      const { identity } = read(this).table;
      return [capacity, [...this], onEvict ? { identity, onEvict } : { identity }];
    };
    return { type: LRUMap, name: "LRUMap", args };
  }
}

/** Puts a new entry in the place of the oldest, and then tells `onEvict`. */
function evict<K, V, M extends LRUMap<K, V>>(map: M, key: K, value: V): M {
  const recent = edit<Recent<K, V>>(map);
  const { key: oldKey, value: oldValue } = recent.first!;
  recent.replaceFirst(key, value);
  changed(map);
  try {
    map[STATE].onEvict!.call(map, oldValue, oldKey);
  } catch (error) {
    recent.fail(error);
  }
  return map;
}
