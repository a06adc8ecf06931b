import type { CollectionIterator } from "../_base/types.ts";
import { batch, type Batching } from "./batch.ts";
import type { Store } from "./store.ts";

/**
 * Files each key of another store in a converted form.
 *
 * @internal
 */
export class Converted<K, Filed, V> implements Store<K, V>, Batching<K> {
  readonly inner: Store<Filed, V>;
  private readonly file: (key: K) => Filed;
  private readonly restore: (filed: Filed) => K;

  constructor(inner: Store<Filed, V>, file: (key: K) => Filed, restore: (filed: Filed) => K) {
    this.inner = inner;
    this.file = file;
    this.restore = restore;
  }

  get size(): number {
    return this.inner.size;
  }

  get(key: K): V | undefined {
    return this.inner.get(this.file(key));
  }

  has(key: K): boolean {
    return this.inner.has(this.file(key));
  }

  set(key: K, value: V): void {
    this.inner.set(this.file(key), value);
  }

  delete(key: K): boolean {
    return this.inner.delete(this.file(key));
  }

  clear(): void {
    this.inner.clear();
  }

  "~batch"(keys: K[], change: () => void): void {
    batch(this.inner, keys.map((key) => this.file(key)), change);
  }

  *keys(): CollectionIterator<K> {
    for (const filed of this.inner.keys()) yield this.restore(filed);
  }

  *entries(): CollectionIterator<[K, V]> {
    for (const [filed, value] of this.inner.entries()) yield [this.restore(filed), value];
  }
}
