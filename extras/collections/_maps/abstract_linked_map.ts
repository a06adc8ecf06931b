import { checkNotEmpty } from "../_base/checks.ts";
import { AbstractMap } from "../_base/map.ts";
import { read } from "../_base/state.ts";
import type { Linked } from "../_stores/linked.ts";

/** A hashed map that steps from a key to its neighbours in constant time. */
export abstract class AbstractLinkedMap<K, V, S extends Linked<K, V> = Linked<K, V>>
  extends AbstractMap<K, V, S> {
  /** @ignore */
  protected constructor(store: S) {
    super(store, true);
  }

  /**
   * Returns the oldest key.
   *
   * @throws {RangeError} If the map is empty.
   */
  firstKey(): K {
    checkNotEmpty(this.size, "get the first key");
    return read(this).first!.key;
  }

  /**
   * Returns the newest key.
   *
   * @throws {RangeError} If the map is empty.
   */
  lastKey(): K {
    checkNotEmpty(this.size, "get the last key");
    return read(this).last!.key;
  }

  /** Returns the key after `key`, or `null` if `key` is the last or not in the map. */
  nextKey(key: K): K | null {
    return read(this).table.get(key)?.next?.key ?? null;
  }

  /** Returns the key before `key`, or `null` if `key` is the first or not in the map. */
  previousKey(key: K): K | null {
    return read(this).table.get(key)?.previous?.key ?? null;
  }
}
