import { unbox } from "../../../internal/structure/kinds.ts";
import type { CollectionIterator } from "../_base/types.ts";
import type { Batching } from "./batch.ts";
import { hashOf, keysMatch } from "./keys.ts";
import type { Store } from "./store.ts";

/** The entry of a key that a native `Map` would not match by value. */
class Hashed<K, V> {
  key: K;
  readonly hash: number;
  value: V;
  next: Hashed<K, V> | undefined = undefined;

  constructor(key: K, hash: number, value: V) {
    this.key = key;
    this.hash = hash;
    this.value = value;
  }
}

const FIRST_BUCKETS = 8;
/** V8 hashes a longer string by its length alone, and a bigint by its lowest 64 bits. */
const LONGEST_NATIVE_STRING = 16_383;

/**
 * Matches keys as `deepEquals` does. A native `Map` keeps the order, and with it its rules for
 * change during iteration. Most primitives are their own key there. Any other key has a `Hashed`
 * entry in its place, which is found through chained buckets.
 *
 * @internal
 */
export class Table<K, V> implements Store<K, V>, Batching<K> {
  readonly identity: boolean;
  readonly native: Map<unknown, V | undefined> = new Map();
  private buckets: (Hashed<K, V> | undefined)[] | undefined = undefined;
  private hashedCount = 0;
  /** During a batch, gives each key that it can meet an entry, which is the same for equal keys. */
  private known: Map<unknown, Hashed<K, unknown>> | undefined = undefined;

  constructor(identity = false) {
    this.identity = identity;
  }

  get size(): number {
    return this.native.size;
  }

  get(key: K): V | undefined {
    if (this.isNative(key)) return this.native.get(key);
    const handle = this.find(key);
    return handle instanceof Hashed ? handle.value : this.native.get(handle);
  }

  has(key: K): boolean {
    if (this.isNative(key)) return this.native.has(key);
    const handle = this.find(key);
    return handle instanceof Hashed || this.native.has(handle);
  }

  /** Returns a handle for {@linkcode drop}, which works even if the key is changed later. */
  set(key: K, value: V): unknown {
    const plain = this.isNative(key) ? key : unbox(key);
    if (!this.isNative(plain)) return this.setHashed(key, value);
    this.native.set(plain, value);
    return plain;
  }

  add(this: Table<K, undefined>, key: K): unknown {
    return this.set(key, undefined);
  }

  delete(key: K): boolean {
    return this.drop(this.handleOf(key));
  }

  /** Returns the handle of `key`, or one that drops nothing if it has no entry. */
  handleOf(key: K): unknown {
    return this.isNative(key) ? key : this.find(key);
  }

  /** Removes the entry for which {@linkcode set} returned `handle`. */
  drop(handle: unknown): boolean {
    const found = this.native.delete(handle);
    if (found && this.hashedCount > 0 && handle instanceof Hashed) this.unchain(handle);
    return found;
  }

  clear(): void {
    this.native.clear();
    this.buckets = undefined;
    this.hashedCount = 0;
  }

  *keys(): CollectionIterator<K> {
    for (const handle of this.native.keys()) yield handle instanceof Hashed ? handle.key : handle;
  }

  *entries(): CollectionIterator<[K, V]> {
    for (const entry of this.native) {
      const handle = entry[0];
      yield handle instanceof Hashed ? [handle.key, handle.value] : entry as [K, V];
    }
  }

  /** Makes an empty table that matches keys as this one does. */
  empty(): Table<K, V> {
    return new Table(this.identity);
  }

  /** Tells whether `a` and `b` are one key. */
  matches(a: K, b: K): boolean {
    if (this.identity) return a === b || Object.is(a, b);
    const first = this.known?.get(a);
    const second = first && this.known!.get(b);
    return second ? first === second : keysMatch(a, b);
  }

  /** Puts `key` in the place of the equal key that is there. */
  renew(key: K): void {
    const handle = this.handleOf(key);
    if (handle instanceof Hashed) handle.key = key;
  }

  /** Hashes and compares all of `keys` first, and answers from memory during `change`. */
  "~batch"(keys: K[], change: () => void): void {
    if (keys.every((key) => this.isNative(key))) return change();
    const outer = this.known;
    this.known = this.learn(keys);
    try {
      change();
    } finally {
      this.known = outer;
    }
  }

  /**
   * Tells whether a native `Map` matches `key` as `deepEquals` does, and hashes all of it. The two
   * part on objects, on `undefined`, which is `null`, and on `-0`.
   */
  isNative(key: unknown): boolean {
    if (typeof key === "object") return this.identity;
    if (typeof key === "string") return key.length <= LONGEST_NATIVE_STRING || this.identity;
    if (typeof key === "bigint") return BigInt.asIntN(64, key) === key || this.identity;
    return (key !== undefined && !Object.is(key, -0)) || this.identity;
  }

  private learn(keys: K[]): Map<unknown, Hashed<K, unknown>> {
    const known = new Map<unknown, Hashed<K, unknown>>();
    const added = new Table<K, undefined>();
    added.known = this.known;
    for (const key of keys) {
      if (this.isNative(unbox(key))) continue;
      const hash = this.hashOf(key);
      for (let entry = this.bucket(hash); entry; entry = entry.next) {
        if (entry.hash === hash) known.set(entry.key, entry);
      }
      known.set(key, this.search(key, hash) ?? added.setHashed(key, undefined, hash));
    }
    return known;
  }

  private hashOf(key: K): number {
    return this.known?.get(key)?.hash ?? hashOf(key);
  }

  private bucket(hash: number): Hashed<K, V> | undefined {
    return this.buckets?.[hash & (this.buckets.length - 1)];
  }

  /** Returns the handle of a key that is not native, or `undefined` if it has no entry. */
  private find(key: K): unknown {
    const plain = unbox(key);
    return this.isNative(plain) ? plain : this.search(key, this.hashOf(key));
  }

  private search(key: K, hash: number): Hashed<K, V> | undefined {
    let entry = this.bucket(hash);
    while (entry && (entry.hash !== hash || !this.matches(key, entry.key))) entry = entry.next;
    return entry;
  }

  private setHashed(key: K, value: V, hash = this.hashOf(key)): Hashed<K, V> {
    let entry = this.search(key, hash);
    if (entry) {
      entry.value = value;
    } else {
      this.native.set(entry = new Hashed(key, hash, value), undefined);
      if (++this.hashedCount > (this.buckets?.length ?? 0)) this.grow();
      this.chain(entry);
    }
    return entry;
  }

  private grow(): void {
    const old = this.buckets ?? [];
    this.buckets = new Array(Math.max(FIRST_BUCKETS, old.length * 4)).fill(undefined);
    for (let entry of old) {
      while (entry) {
        const { next } = entry;
        this.chain(entry);
        entry = next;
      }
    }
  }

  private chain(entry: Hashed<K, V>): void {
    const buckets = this.buckets!;
    const index = entry.hash & (buckets.length - 1);
    entry.next = buckets[index];
    buckets[index] = entry;
  }

  private unchain(entry: Hashed<K, V>): void {
    const buckets = this.buckets!;
    const index = entry.hash & (buckets.length - 1);
    let before = buckets[index]!;
    if (before === entry) {
      buckets[index] = entry.next;
    } else {
      while (before.next !== entry) before = before.next!;
      before.next = entry.next;
    }
    this.hashedCount--;
  }
}

/** Makes a table whose keys are `items`. */
export function tableOf<T>(items: Iterable<T>, identity?: boolean): Table<T, undefined> {
  const table = new Table<T, undefined>(identity);
  for (const item of items) table.add(item);
  return table;
}

/** Tells whether `store` matches keys as a native `Map` does. */
export function matchesByIdentity(store: object): boolean {
  return store instanceof Table ? store.identity : store instanceof Map || store instanceof Set;
}
