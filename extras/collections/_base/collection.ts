import { deepEquals, hashCode } from "../../../builder/values.ts";
import type { Recipe as CopyRecipe } from "../../../internal/structure/protocols.ts";
import { typeName } from "../../../internal/type_name.ts";
import { show, writeOnce } from "./text.ts";
import type { CollectionIterator } from "./types.ts";

/**
 * How to make a copy. The name and the arguments are stored data.
 *
 * @internal
 */
export type Recipe = CopyRecipe;

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/**
 * The contents in a built-in container.
 *
 * @internal
 */
export type Snapshot = Map<unknown, unknown> | Set<unknown> | unknown[];

/**
 * Holds a collection's state where no tool looks. The shape of a tree or a table depends on its
 * history, which must not show in comparisons, and Deno's `assertEquals` reads even properties that
 * are not enumerable. Being frozen keeps Vue from wrapping the box in a proxy.
 */
class Box<State> {
  readonly #state: State;
  readonly #origin: AbstractCollection<unknown> | undefined;

  constructor(state: State, origin?: AbstractCollection<unknown>) {
    this.#state = state;
    this.#origin = origin;
    Object.freeze(this);
  }

  state(): State {
    return this.#state;
  }

  /** Returns the collection that this one is a view of. */
  origin(): AbstractCollection<unknown> | undefined {
    return this.#origin;
  }
}

/** What every collection here has. `State` is not part of the API. */
export abstract class AbstractCollection<T, State = unknown> implements Iterable<T> {
  declare private readonly box: Box<State>;

  /** Takes the state that {@linkcode read} and {@linkcode edit} return. */
  protected constructor(state: State) {
    Object.defineProperty(this, "box", { value: new Box(state), configurable: true });
    // Test frameworks compare own enumerable properties, so this is what they see.
    Object.defineProperty(this, "contents", {
      get: AbstractCollection.prototype.compared,
      enumerable: true,
      configurable: true,
    });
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
    return other instanceof AbstractCollection && other.kind() === this.kind() &&
      other.size === this.size && deepEquals(this.snapshot(), other.snapshot());
  }

  /** Returns the hash code that Java gives these contents. */
  hashCode(): number {
    return hashCode(this.snapshot());
  }

  /** Returns a new collection with the same settings and the same items, which are not copied. */
  clone(): this {
    const { type, args } = this.recipe();
    return Reflect.construct(type, args(), this instanceof type ? this.constructor : type);
  }

  /** Returns the items or entries as an array, which the constructor takes back. */
  toJSON(): T[] {
    return [...this];
  }

  /** Returns Java's text: `[a, b]`, or `{a=1, b=2}` for a map. */
  toString(): string {
    return writeOnce(this, () => this.text());
  }

  /** The types `Map` and `Set` ask for a tag, and Vue tracks a class only if it has this one. */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  /** Names the collections that this one can equal. */
  protected abstract kind(): string;

  /** Says how to copy this collection. */
  protected abstract recipe(): Recipe;

  /** Copies the contents into the built-in container that hashes and compares as Java's class. */
  protected snapshot(): Snapshot {
    return [...this];
  }

  /** Tells whether the class promises an order, which `toEqual` then compares too. */
  protected isOrdered(): boolean {
    return true;
  }

  /** Writes the contents for `toString`. */
  protected text(): string {
    return show([...this]);
  }

  /** Returns the state for a query, which a reactive proxy notes. */
  protected read(): State {
    return this.tracked.state();
  }

  /** Returns the state for a change, which must end with {@linkcode changed}. */
  protected edit(): State {
    return this.box.state();
  }

  /** Tells a reactive proxy around this collection, or around its origin, of a change. */
  protected changed(): void {
    this.tracked = this.box;
    this.box.origin()?.changed();
  }

  /** Gives `target`, which is `this` or a new collection that is to be a view of it, a state. */
  protected adopt<C extends AbstractCollection<unknown>>(target: C, state: unknown): C {
    const origin = Object.is(target, this) ? undefined : this;
    return Object.defineProperty(target, "box", { value: new Box(state, origin) });
  }

  /** Gives hash tables the contents, because Java's hash codes collide easily. */
  protected "~parts"(): Snapshot {
    return this.snapshot();
  }

  /** Tells `clone` and `serialize` how to make a copy. */
  protected "~recipe"(): Recipe {
    return this.recipe();
  }

  /** Shows the contents in `console.log`, on Deno, Node and Bun. */
  protected [INSPECT](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    if (depth !== null && depth < 0) return `[${typeName(this)}]`;
    return writeOnce(this, () => {
      const contents = inspect(this.snapshot(), { ...options, depth });
      return `${typeName(this)}(${this.size}) ${contents.replace(/^(Map|Set)\(\d+\) /, "")}`;
    });
  }

  /** @internal */
  private get tracked(): Box<State> {
    return this.box;
  }

  private set tracked(_: Box<State>) {
    // A proxy has seen the assignment, which is all that it is for.
  }

  /** @internal */
  private compared(): Snapshot {
    return this.isOrdered() ? [...this.snapshot()] : this.snapshot();
  }
}

/** `Map` and `Set` turn a key of `-0` into `0`. Boxed, it stays apart and still equals `-0`. */
export function snapshotKey(key: unknown): unknown {
  return Object.is(key, -0) ? Object(key) : key;
}

/** Copies entries into a `Map` for {@linkcode AbstractCollection.snapshot}. */
export function snapshotEntries(entries: Iterable<readonly [unknown, unknown]>): Snapshot {
  const copy = new Map<unknown, unknown>();
  for (const [key, value] of entries) copy.set(snapshotKey(key), value);
  return copy;
}
