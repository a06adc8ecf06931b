import { checkType, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import type { SetStore } from "../_stores/store.ts";
import { checkIterable, listItems } from "./checks.ts";
import { type Snapshot, snapshotKey } from "./collection.ts";
import { AbstractItems, pick } from "./items.ts";
import type { CollectionIterator, SetLike } from "./types.ts";

/**
 * What every set here has: the methods of `Set`, on every runtime, and a few of Java's. Methods
 * that take another set match its items in this set's way, so `[1]` in a native `Set` is found.
 */
export abstract class AbstractSet<T, State extends SetStore<T> = SetStore<T>>
  extends AbstractItems<T, State> {
  /** The number of items. */
  get size(): number {
    return this.read().size;
  }

  /** Returns whether `item` is a member. */
  has(item: T): boolean {
    return this.read().has(item);
  }

  /** Adds `item`, unless an equal one is a member. */
  add(item: T): this {
    this.edit().add(item);
    this.changed();
    return this;
  }

  /** Adds each of `items`. Absent items are none. */
  addAll(items: Nullable<Iterable<T>>): this {
    for (const item of listItems(items)) this.add(item);
    return this;
  }

  /** Removes `item`, and returns whether it was a member. */
  delete(item: T): boolean {
    const found = this.edit().delete(item);
    if (found) this.changed();
    return found;
  }

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    return this.removeAll(pick(this, predicate));
  }

  /** Removes each of `items`, and returns whether one was a member. */
  override removeAll(items: Iterable<T>): boolean {
    const before = this.size;
    for (const item of [...checkIterable(items, "items")]) this.delete(item);
    return this.size < before;
  }

  /** Removes all items. */
  clear(): void {
    this.edit().clear();
    this.changed();
  }

  /** Iterates over the items. */
  values(): CollectionIterator<T> {
    return this.read().keys();
  }

  /** Iterates over the items. */
  keys(): CollectionIterator<T> {
    return this.values();
  }

  /** Iterates over `[item, item]` pairs, as `Set` does. */
  *entries(): CollectionIterator<[T, T]> {
    for (const item of this) yield [item, item];
  }

  /** Calls `action` for each item, as `Set` does. */
  forEach(action: (item: T, same: T, set: this) => void, thisArg?: unknown): void {
    checkType(action, "action", "function");
    for (const item of this) action.call(thisArg, item, item, this);
  }

  /** Returns a new set like this one with the items of both. */
  union<U>(other: SetLike<U>): AbstractSet<T | U> {
    return this.like<T | U>([...this, ...membersOf<U>(other)]);
  }

  /** Returns a new set like this one with the items that `other` has too. */
  intersection<U>(other: SetLike<U>): AbstractSet<T & U> {
    return this.like(pick(this, this.among(membersOf<T>(other))) as (T & U)[]);
  }

  /** Returns a new set like this one with the items that `other` lacks. */
  difference<U>(other: SetLike<U>): AbstractSet<T> {
    const isShared = this.among(membersOf<T>(other));
    return this.like(pick(this, (item) => !isShared(item)));
  }

  /** Returns a new set like this one with the items that only one of the two has. */
  symmetricDifference<U>(other: SetLike<U>): AbstractSet<T | U> {
    const added = membersOf<T>(other).filter((item) => !this.has(item));
    return this.like<T | U>([...this.difference(other), ...added]);
  }

  /** Returns whether `other` has every item of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return [...this].every(this.among(membersOf<T>(other)));
  }

  /** Returns whether this set has every item of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.containsAll(membersOf<T>(other));
  }

  /** Returns whether the two have no item in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return !membersOf<T>(other).some((item) => this.has(item));
  }

  /** Makes a set of `items` that matches and orders them as this one does. */
  protected abstract like<U>(items: Iterable<U>): AbstractSet<U>;

  /** @internal */
  protected override membership(): (item: T) => boolean {
    return (item) => this.has(item);
  }

  /** @internal */
  protected override among(items: Iterable<T>): (item: T) => boolean {
    const set = this.like(items);
    return (item) => set.has(item);
  }

  /** @internal */
  protected kind(): string {
    return "set";
  }

  /** @internal */
  protected override snapshot(): Snapshot {
    return new Set(Array.from(this, snapshotKey));
  }

  /** @internal */
  protected override isOrdered(): boolean {
    return false;
  }

  /** Jest and Vitest compare other sets than `Set` in order, unless they have this mark. */
  protected get "@@__IMMUTABLE_SET__@@"(): boolean {
    return !this.isOrdered();
  }
}

function membersOf<T>(other: SetLike<unknown>): T[] {
  // An array has `keys` too, but they are its indexes.
  if (typeof other?.has !== "function" || typeof other.keys !== "function") {
    throw wrongType(other, "other", "a set");
  }
  return [...{ [Symbol.iterator]: () => other.keys() as Iterator<T> }];
}
