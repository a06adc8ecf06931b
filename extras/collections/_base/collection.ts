import { deepEquals, hashCode } from "../../../builder/values.ts";
import { STATE } from "../../../internal/state.ts";
import type { Recipe as CopyRecipe } from "../../../internal/structure/protocols.ts";
import { typeName } from "../../../internal/type_name.ts";
import { type Format, Logged } from "./logging.ts";
import { type Hooks, hooksOf, newState, type Snapshot, snapshot, type State } from "./state.ts";
import { show, writeOnce } from "./text.ts";
import type { CollectionIterator } from "./types.ts";

/**
 * How to make a copy. The name and the arguments are stored data.
 *
 * @internal
 */
export type Recipe = CopyRecipe;

/** What every collection here has. `S`, the type of its store, is not part of the API. */
export abstract class AbstractCollection<T, S = unknown> extends Logged implements Iterable<T> {
  /** @ignore */
  declare readonly [STATE]: State<S>;

  /** @ignore */
  protected constructor(store: S, hooks: Hooks) {
    super();
    this[STATE] = newState(this, store, hooks);
  }

  /** The number of items or entries. */
  abstract get size(): number;

  /** Iterates over the items or entries. */
  abstract [Symbol.iterator](): CollectionIterator<T>;

  /** Removes everything. */
  abstract clear(): void;

  /** Returns whether the size is 0. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Returns whether `other` is a collection of this library of the same kind (two maps, two sets,
   * two lists and so on) whose contents `deepEquals` finds equal. As in Java, order counts only in
   * lists and queues.
   */
  equals(other: unknown): boolean {
    return other instanceof AbstractCollection && hooksOf(other).kind === hooksOf(this).kind &&
      other.size === this.size && deepEquals(snapshot(this), snapshot(other));
  }

  /** Returns the hash code that Java gives these contents. */
  hashCode(): number {
    return hashCode(snapshot(this));
  }

  /** Returns a new collection with the same settings and the same items, which are not copied. */
  clone(): this {
    const { type, args } = this["~recipe"]();
    return Reflect.construct(type, args(), this instanceof type ? this.constructor : type);
  }

  /** Returns the items or entries as an array, which the constructor takes back. */
  toJSON(): T[] {
    return [...this];
  }

  /** Returns Java's text: `[a, b]`, or `{a=1, b=2}` for a map. */
  override toString(): string {
    return writeOnce(this, () => hooksOf(this).text?.(this) ?? show([...this]));
  }

  /** The types `Map` and `Set` ask for a tag, and Vue tracks a class only if it has this one. */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  /**
   * Tells `clone` and `serialize` how to make a copy.
   *
   * @ignore
   */
  abstract "~recipe"(): Recipe;

  /**
   * Gives hash tables the contents, because Java's hash codes collide easily.
   *
   * @ignore
   */
  "~parts"(): Snapshot {
    return snapshot(this);
  }

  /** @ignore */
  "~describe"(format?: Format): string {
    const contents = format?.(snapshot(this)).replace(/^(Map|Set)\(\d+\) /, "") ?? this;
    return `${typeName(this)}(${this.size}) ${contents}`;
  }

  /** @ignore */
  get "~tracked"(): State<unknown> {
    return this[STATE];
  }

  /** @ignore */
  set "~tracked"(_: State<unknown>) {
    // A proxy has seen the assignment, which is all that it is for.
  }
}
