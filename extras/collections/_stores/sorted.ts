import type { Comparator } from "../../../internal/natural_order.ts";
import { badOrder, checkNotEmpty } from "../_base/checks.ts";
import type { CollectionIterator } from "../_base/types.ts";
import { batch, type Batching, type Undoable, undoOnError } from "./batch.ts";
import type { Store } from "./store.ts";
import { Tree } from "./tree.ts";
import { walk } from "./walk.ts";

/**
 * One end of a range of keys, or `undefined` for an open end.
 *
 * @internal
 */
export type Bound<K> = { readonly key: K } | undefined;

/**
 * Keeps keys in the order of a comparator.
 *
 * @internal
 */
export class Sorted<K, V> implements Store<K, V>, Batching<K> {
  readonly compare: Comparator<K>;
  readonly tree: Tree<K, V>;

  constructor(compare: Comparator<K>, tree: Tree<K, V> = new Tree()) {
    this.compare = compare;
    this.tree = tree;
  }

  get size(): number {
    return this.end() - this.start();
  }

  get undo(): Undoable["undo"] {
    return this.tree.undo;
  }

  get(key: K): V | undefined {
    const { tree } = this;
    const leaf = tree.findKey(key, this.compare);
    return tree.index < 0 ? undefined : leaf.items[tree.index] as V;
  }

  has(key: K): boolean {
    this.tree.findKey(key, this.compare);
    return this.tree.index >= 0;
  }

  set(key: K, value: V): void {
    const { tree } = this;
    if (tree.size === 0) this.checkKey(key);
    const leaf = tree.findKey(key, this.compare);
    if (tree.index < 0) tree.insert(leaf, ~tree.index, key, value);
    else tree.replace(leaf, tree.index, value);
  }

  add(this: Sorted<K, undefined>, key: K): void {
    this.set(key, undefined);
  }

  delete(key: K): boolean {
    const { tree } = this;
    const leaf = tree.findKey(key, this.compare);
    if (tree.index < 0) return false;
    tree.remove(leaf, tree.index);
    return true;
  }

  clear(): void {
    this.tree.clear();
  }

  keys(step: 1 | -1 = 1): CollectionIterator<K> {
    return walk(this, step, false);
  }

  entries(step: 1 | -1 = 1): CollectionIterator<[K, V]> {
    return walk(this, step, true);
  }

  /** Makes an empty store with the same order. */
  empty(): Sorted<K, V> {
    return new Sorted(this.compare);
  }

  /** Tells whether `a` and `b` are one key. */
  matches(a: K, b: K): boolean {
    return this.compare(a, b) === 0;
  }

  /** Puts `key` in the place of the equal key that is there. */
  renew(key: K): void {
    const value = this.get(key)!;
    this.delete(key);
    this.set(key, value);
  }

  "~batch"(_: K[], change: () => void): void {
    undoOnError(this.tree, change);
  }

  /** Throws unless the comparator takes `key`, which a search finds out only if there are others. */
  checkKey(key: K): void {
    const order = this.compare(key, key);
    if (typeof order !== "number" || Number.isNaN(order)) throw badOrder(order);
  }

  first(): K {
    checkNotEmpty(this.size, "get the first key");
    return this.tree.keyAt(this.start());
  }

  last(): K {
    checkNotEmpty(this.size, "get the last key");
    return this.tree.keyAt(this.end() - 1);
  }

  /** Returns the least key after `key`, or `key` itself if `inclusive` is set. */
  above(key: K, inclusive: boolean): K | null {
    const rank = Math.max(this.rankOf(key, !inclusive), this.start());
    return rank < this.end() ? this.tree.keyAt(rank) : null;
  }

  /** Returns the greatest key before `key`, or `key` itself if `inclusive` is set. */
  below(key: K, inclusive: boolean): K | null {
    const rank = Math.min(this.rankOf(key, inclusive), this.end()) - 1;
    return rank >= this.start() ? this.tree.keyAt(rank) : null;
  }

  /** Returns a live part of this store, from `low` up to but without `high`. */
  range(low: Bound<K>, high: Bound<K>): Sorted<K, V> {
    for (const bound of [low, high]) if (bound) this.checkKey(bound.key);
    if (low && high && this.compare(low.key, high.key) > 0) {
      throw new RangeError("Cannot take a range: its start is after its end");
    }
    return new Part(this, low, high);
  }

  /** Counts the keys of the tree before `key`, and `key` itself if `inclusive` is set. */
  rankOf(key: K, inclusive: boolean): number {
    return this.tree.rankOf(key, this.compare, inclusive);
  }

  /** The rank in the tree of this store's first key. */
  start(): number {
    return 0;
  }

  /** The rank in the tree just after this store's last key. */
  end(): number {
    return this.tree.size;
  }
}

/** A range of another store's keys. It writes through that store, whose rules thus hold. */
class Part<K, V> extends Sorted<K, V> {
  private readonly whole: Sorted<K, V>;
  private readonly low: Bound<K>;
  private readonly high: Bound<K>;

  constructor(whole: Sorted<K, V>, low: Bound<K>, high: Bound<K>) {
    super(whole.compare, whole.tree);
    this.whole = whole;
    this.low = low;
    this.high = high;
  }

  override get(key: K): V | undefined {
    return this.covers(key) ? super.get(key) : undefined;
  }

  override has(key: K): boolean {
    return this.covers(key) && super.has(key);
  }

  override set(key: K, value: V): void {
    if (!this.covers(key)) throw new RangeError("Cannot add a key: it is outside the view's range");
    this.whole.set(key, value);
  }

  override delete(key: K): boolean {
    return this.covers(key) && this.whole.delete(key);
  }

  override clear(): void {
    const keys = [...this.keys()];
    batch(this, keys, () => keys.forEach((key) => this.whole.delete(key)));
  }

  override "~batch"(keys: K[], change: () => void): void {
    batch(this.whole, keys, change);
  }

  override range(low: Bound<K>, high: Bound<K>): Sorted<K, V> {
    const endsAlike = high && this.high && this.compare(high.key, this.high.key) === 0;
    if ((low && !this.covers(low.key)) || (high && !endsAlike && !this.covers(high.key))) {
      throw new RangeError("Cannot take a range: it reaches outside the view's own");
    }
    return this.whole.range(low ?? this.low, high ?? this.high);
  }

  override start(): number {
    return this.low ? this.rankOf(this.low.key, false) : 0;
  }

  override end(): number {
    return this.high ? this.rankOf(this.high.key, false) : this.tree.size;
  }

  private covers(key: K): boolean {
    const { low, high, compare } = this;
    return (!low || compare(key, low.key) >= 0) && (!high || compare(key, high.key) < 0);
  }
}
