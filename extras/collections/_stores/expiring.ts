import type { CollectionIterator } from "../_base/types.ts";
import { batch, type Batching } from "./batch.ts";
import { Sorted } from "./sorted.ts";
import type { Store } from "./store.ts";
import { Table } from "./table.ts";

/**
 * A value with the time at which it ends, or `Infinity`.
 *
 * @internal
 */
export interface Timed<V> {
  readonly value: V;
  readonly expires: number;
  /** Tells apart entries that end at the same time. */
  readonly serial: number;
  handle: unknown;
}

/**
 * A table that drops what is due before it answers anything. The entries that can end are also
 * sorted by their time, so that no operation looks at one that stays.
 *
 * @internal
 */
export class Expiring<K, V> implements Store<K, V>, Batching<K> {
  readonly table: Table<K, Timed<V>>;
  private readonly expiryOf: (key: K, value: V) => number;
  private readonly schedule = new Sorted<Timed<V>, undefined>((a, b) =>
    a.expires - b.expires || a.serial - b.serial
  );
  private serial = 0;

  constructor(identity: boolean, expiryOf: (key: K, value: V) => number) {
    this.table = new Table(identity);
    this.expiryOf = expiryOf;
  }

  get size(): number {
    return this.current().size;
  }

  get(key: K): V | undefined {
    return this.current().get(key)?.value;
  }

  has(key: K): boolean {
    return this.current().has(key);
  }

  set(key: K, value: V, expires: number = this.expiryOf(key, value)): void {
    const old = this.current().get(key);
    const timed: Timed<V> = { value, expires, serial: this.serial++, handle: null };
    timed.handle = this.table.set(key, timed);
    if (old) this.unschedule(old);
    if (expires < Infinity) this.schedule.add(timed);
  }

  delete(key: K): boolean {
    const timed = this.current().get(key);
    if (timed) this.remove(timed);
    return timed !== undefined;
  }

  clear(): void {
    this.table.clear();
    this.schedule.clear();
  }

  "~batch"(keys: K[], change: () => void): void {
    batch(this.table, keys, change);
  }

  *keys(): CollectionIterator<K> {
    for (const entry of this.entries()) yield entry[0];
  }

  *entries(): CollectionIterator<[K, V]> {
    for (const [key, { value }] of this.current().entries()) {
      yield [key, value];
      this.current();
    }
  }

  /** Returns the table, without what has ended. */
  current(): Table<K, Timed<V>> {
    const { schedule } = this;
    const now = Date.now();
    while (schedule.size > 0 && schedule.first().expires <= now) this.remove(schedule.first());
    return this.table;
  }

  private remove(timed: Timed<V>): void {
    this.table.drop(timed.handle);
    this.unschedule(timed);
  }

  private unschedule(timed: Timed<V>): void {
    if (timed.expires < Infinity) this.schedule.delete(timed);
  }
}
