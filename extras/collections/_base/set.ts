import { checkType, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { batch } from "../_stores/batch.ts";
import type { SetStore } from "../_stores/store.ts";
import { checkIterable, listItems } from "./checks.ts";
import { AbstractItems, pick } from "./items.ts";
import { changed, edit, type Hooks, hooksOf, read, snapshotMembers, type State } from "./state.ts";
import type { CollectionIterator, SetLike } from "./types.ts";

/**
 * The hooks of a set.
 *
 * @internal
 */
export interface SetHooks extends Hooks {
  /** Makes a set of `items` that matches and orders them as this one does. */
  like<U>(items: Iterable<U>): AbstractSet<U>;
}

/**
 * What every set here has: the methods of `Set`, on every runtime, and a few of Java's. Methods
 * that take another set match its items in this set's way, so `[1]` in a native `Set` is found.
 */
export abstract class AbstractSet<T, S extends SetStore<T> = SetStore<T>>
  extends AbstractItems<T, S> {
  /** @ignore */
  declare readonly [STATE]: State<S, SetHooks>;

  /** @ignore */
  protected constructor(store: S, like: SetHooks["like"], isOrdered = false) {
    const hooks: SetHooks = { kind: "set", isOrdered, snapshot: snapshotMembers, like };
    super(store, hooks);
  }

  /** The number of items. */
  get size(): number {
    return read(this).size;
  }

  /** Returns whether `item` is a member. */
  has(item: T): boolean {
    return read(this).has(item);
  }

  /** Adds `item`, unless an equal one is a member. */
  add(item: T): this {
    edit(this).add(item);
    changed(this);
    return this;
  }

  /** Adds each of `items`. Absent items are none. */
  addAll(items: Nullable<Iterable<T>>): this {
    const list = listItems(items);
    batch(this, list, () => list.forEach((item) => this.add(item)));
    return this;
  }

  /** Removes `item`, and returns whether it was a member. */
  delete(item: T): boolean {
    const found = edit(this).delete(item);
    if (found) changed(this);
    return found;
  }

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    return this.removeAll(pick(this, predicate));
  }

  /** Removes each of `items`, and returns whether one was a member. */
  override removeAll(items: Iterable<T>): boolean {
    const before = this.size;
    const list = [...checkIterable(items, "items")];
    batch(this, list, () => list.forEach((item) => this.delete(item)));
    return this.size < before;
  }

  /** Removes what is not among `items`, and returns whether there was any. */
  override retainAll(items: Iterable<T>): boolean {
    const isKept = amongLike(this, checkIterable(items, "items"));
    return this.removeIf((item) => !isKept(item));
  }

  /** Returns whether each of `items` is a member. */
  override containsAll(items: Iterable<T>): boolean {
    return [...checkIterable(items, "items")].every((item) => this.has(item));
  }

  /** Removes all items. */
  clear(): void {
    edit(this).clear();
    changed(this);
  }

  /** Iterates over the items. */
  values(): CollectionIterator<T> {
    return read(this).keys();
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
    return hooksOf(this).like<T | U>([...this, ...membersOf<U>(other)]);
  }

  /** Returns a new set like this one with the items that `other` has too. */
  intersection<U>(other: SetLike<U>): AbstractSet<T & U> {
    return hooksOf(this).like(pick(this, amongLike(this, membersOf<T>(other))) as (T & U)[]);
  }

  /** Returns a new set like this one with the items that `other` lacks. */
  difference<U>(other: SetLike<U>): AbstractSet<T> {
    const isShared = amongLike(this, membersOf<T>(other));
    return hooksOf(this).like(pick(this, (item) => !isShared(item)));
  }

  /** Returns a new set like this one with the items that only one of the two has. */
  symmetricDifference<U>(other: SetLike<U>): AbstractSet<T | U> {
    const added = membersOf<T>(other).filter((item) => !this.has(item));
    return hooksOf(this).like<T | U>([...this.difference(other), ...added]);
  }

  /** Returns whether `other` has every item of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return [...this].every(amongLike(this, membersOf<T>(other)));
  }

  /** Returns whether this set has every item of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.containsAll(membersOf<T>(other));
  }

  /** Returns whether the two have no item in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return !membersOf<T>(other).some((item) => this.has(item));
  }

  /** Jest and Vitest compare other sets than `Set` in order, unless they have this mark. */
  get "@@__IMMUTABLE_SET__@@"(): boolean {
    return !hooksOf(this).isOrdered;
  }
}

/** Returns a test for being one of `items`, by the way in which `set` matches. */
export function amongLike<T>(set: AbstractSet<T>, items: Iterable<T>): (item: T) => boolean {
  const members = hooksOf(set).like(items);
  return (item) => members.has(item);
}

function membersOf<T>(other: SetLike<unknown>): T[] {
  // An array has `keys` too, but they are its indexes.
  if (typeof other?.has !== "function" || typeof other.keys !== "function") {
    throw wrongType(other, "other", "a set");
  }
  return [...{ [Symbol.iterator]: () => other.keys() as Iterator<T> }];
}
