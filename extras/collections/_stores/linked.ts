import type { CollectionIterator } from "../_base/types.ts";
import { batch, type Batching } from "./batch.ts";
import type { Store } from "./store.ts";
import { Table } from "./table.ts";

/**
 * An entry between its neighbours.
 *
 * @internal
 */
export interface Link<K, V> {
  key: K;
  value: V;
  handle: unknown;
  previous: Link<K, V> | undefined;
  next: Link<K, V> | undefined;
}

/**
 * A table whose entries are also in a doubly linked list, oldest first.
 *
 * @internal
 */
export class Linked<K, V> implements Store<K, V>, Batching<K> {
  readonly table: Table<K, Link<K, V>>;
  first: Link<K, V> | undefined = undefined;
  last: Link<K, V> | undefined = undefined;

  constructor(identity: boolean) {
    this.table = new Table(identity);
  }

  get size(): number {
    return this.table.size;
  }

  get(key: K): V | undefined {
    return this.table.get(key)?.value;
  }

  has(key: K): boolean {
    return this.table.has(key);
  }

  set(key: K, value: V): void {
    const link = this.table.get(key);
    if (link) link.value = value;
    else this.append(key, value);
  }

  delete(key: K): boolean {
    const link = this.table.get(key);
    if (link) this.remove(link);
    return link !== undefined;
  }

  clear(): void {
    while (this.first) this.unlink(this.first);
    this.table.clear();
  }

  *keys(): CollectionIterator<K> {
    for (const link of this.links()) yield link.key;
  }

  *entries(): CollectionIterator<[K, V]> {
    for (const link of this.links()) yield [link.key, link.value];
  }

  "~batch"(keys: K[], change: () => void): void {
    batch(this.table, keys, change);
  }

  /** Adds a key that is known to be new. */
  append(key: K, value: V): void {
    const link: Link<K, V> = { key, value, handle: null, previous: undefined, next: undefined };
    link.handle = this.file(key, link);
    this.linkLast(link);
  }

  remove(link: Link<K, V>): void {
    this.table.drop(link.handle);
    this.unlink(link);
  }

  /** The table has the same order as the list, and follows changes as `Map` does. */
  protected *links(): CollectionIterator<Link<K, V>> {
    for (const entry of this.table.entries()) yield entry[1];
  }

  /** Does what the table's `set` does, in little enough code for an engine to inline. */
  protected file(key: K, link: Link<K, V>): unknown {
    const { table } = this;
    if (!table.isNative(key)) return table.set(key, link);
    table.native.set(key, link);
    return key;
  }

  protected linkLast(link: Link<K, V>): void {
    const { last } = this;
    link.previous = last;
    if (last) last.next = link;
    else this.first = link;
    this.last = link;
  }

  protected unlink(link: Link<K, V>): void {
    const { previous, next } = link;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    link.previous = link.next = undefined;
  }
}

/**
 * A linked table in order of use.
 *
 * @internal
 */
export class Recent<K, V> extends Linked<K, V> {
  private errors: unknown[] | undefined = undefined;

  override get(key: K): V | undefined {
    return this.use(key)?.value;
  }

  /** Finds `key` and makes it the most recent. */
  use(key: K): Link<K, V> | undefined {
    // An engine does not inline the table's own `get` once that has seen keys of every kind.
    const { table } = this;
    const link = table.isNative(key) ? table.native.get(key) : table.get(key);
    if (link !== undefined) this.moveLast(link);
    return link;
  }

  /** Puts a new key in the place of the oldest entry. Reusing its link spares the collector. */
  replaceFirst(key: K, value: V): void {
    const link = this.first!;
    // The new key goes in first, because hashing or comparing it may throw.
    const handle = this.file(key, link);
    this.table.drop(link.handle);
    link.key = key;
    link.value = value;
    link.handle = handle;
    this.moveLast(link);
  }

  /** Throws the error of `onEvict`. An eviction cannot be taken back, so a batch ends first. */
  fail(error: unknown): void {
    if (!this.errors) throw error;
    this.errors.push(error);
  }

  override "~batch"(keys: K[], change: () => void): void {
    const outer = this.errors;
    const errors: unknown[] = this.errors = [];
    try {
      super["~batch"](keys, change);
    } finally {
      this.errors = outer;
    }
    if (errors.length > 0) throw errors[0];
  }

  /** Goes over a copy of the list, or a loop that reads each key would never end. */
  protected override *links(): CollectionIterator<Link<K, V>> {
    const held = [];
    for (let link = this.first; link; link = link.next) held.push({ link, handle: link.handle });
    for (const { link, handle } of held) {
      if (Object.is(link.handle, handle) && (link.next || link === this.last)) yield link;
    }
  }

  private moveLast(link: Link<K, V>): void {
    const { previous, next } = link;
    // Comparing with `undefined` is quicker than asking whether an object is truthy.
    if (next === undefined) return;
    next.previous = previous;
    if (previous !== undefined) previous.next = next;
    else this.first = next;
    link.next = undefined;
    link.previous = this.last;
    this.last = this.last!.next = link;
  }
}
