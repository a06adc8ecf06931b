/**
 * The record in which a collection keeps its store and its hooks, and the functions that reach them.
 * None of them is a method, so they take no name from a subclass.
 *
 * These functions see every class, which makes their lookup of the record slow. The methods that
 * are called most go to the box themselves.
 *
 * @module
 */
import { STATE } from "../../../internal/state.ts";

/**
 * The contents in a built-in container.
 *
 * @internal
 */
export type Snapshot = Map<unknown, unknown> | Set<unknown> | unknown[];

/**
 * What a class tells the code that all collections share.
 *
 * @internal
 */
export interface Hooks {
  /** Names the collections that this one can equal. */
  readonly kind: string;
  /** Whether the class promises an order, which `toEqual` then compares too. */
  isOrdered: boolean;
  /** Copies the contents into the container that hashes and compares as Java's class, if no array. */
  snapshot?(collection: Iterable<unknown>): Snapshot;
  /** Writes the contents for `toString`, if not as a list. */
  text?(collection: Iterable<unknown>): string;
}

/**
 * The record of a collection. Tools see its `contents`, and the settings that a class adds to it.
 *
 * @internal
 */
export interface State<S, H extends Hooks = Hooks> {
  readonly box: Box<S, H>;
  readonly contents: Snapshot;
}

/**
 * A collection, or a proxy around one.
 *
 * @internal
 */
export interface Holder<S = unknown, H extends Hooks = Hooks> extends Iterable<unknown> {
  readonly [STATE]: State<S, H>;
}

/**
 * Holds a store where no tool looks. The shape of a tree or a table depends on its history, which
 * must not show in comparisons, and Deno's `assertEquals` reads even properties that are not
 * enumerable. Being frozen keeps Vue from wrapping the box in a proxy.
 *
 * A method's `caller` is the collection as it was called. If that is a reactive proxy, reading and
 * assigning its `~tracked` is how the proxy learns of queries and changes.
 *
 * @internal
 */
export class Box<S, H extends Hooks = Hooks> {
  readonly #owner: Holder;
  readonly #hooks: H;
  #store: S;
  /** The collection that the owner is a view of. */
  #origin: Holder | undefined;

  constructor(owner: Holder, store: S, hooks: H) {
    this.#owner = owner;
    this.#store = store;
    this.#hooks = hooks;
    Object.freeze(this);
  }

  hooks(): H {
    return this.#hooks;
  }

  read(caller: Holder): S {
    return caller === this.#owner ? this.#store : (caller as Tracked<S>)["~tracked"].box.edit();
  }

  edit(): S {
    return this.#store;
  }

  changed(caller: Holder): void {
    if (caller !== this.#owner) (caller as Tracked<unknown>)["~tracked"] = caller[STATE];
    if (this.#origin) changed(this.#origin);
  }

  adopt(store: S, origin: Holder | undefined): void {
    this.#store = store;
    this.#origin = origin;
  }

  contents(): Snapshot {
    const contents = snapshot(this.#owner);
    return this.#hooks.isOrdered ? [...contents] : contents;
  }
}

type Tracked<S> = Holder & { "~tracked": State<S> };

/** Makes the record of `owner`. */
export function newState<S>(owner: Holder, store: S, hooks: Hooks): State<S> {
  const box = new Box(owner, store, hooks);
  const state = Object.defineProperty({}, "box", { value: box, configurable: true });
  return Object.defineProperty(state, "contents", {
    get: getContents,
    enumerable: true,
    configurable: true,
  }) as State<S>;
}

function getContents(this: State<unknown>): Snapshot {
  return this.box.contents();
}

/** Returns the store for a query, which a reactive proxy notes. */
export function read<S>(collection: Holder<S>): S {
  return collection[STATE].box.read(collection);
}

/** Returns the store for a change, which must end with {@linkcode changed}. */
export function edit<S>(collection: Holder<S>): S {
  return collection[STATE].box.edit();
}

/** Tells a reactive proxy around `collection`, or around its origin, of a change. */
export function changed(collection: Holder): void {
  collection[STATE].box.changed(collection);
}

/** Gives a new collection another store, and returns it. A view also gets its `origin`. */
export function adopt<C extends Holder>(collection: C, store: unknown, origin?: Holder): C {
  collection[STATE].box.adopt(store, origin);
  return collection;
}

/** Returns the hooks of `collection`. */
export function hooksOf<H extends Hooks>(collection: Holder<unknown, H>): H {
  return collection[STATE].box.hooks();
}

/** Copies the contents into the built-in container that hashes and compares as Java's class. */
export function snapshot(collection: Holder): Snapshot {
  return hooksOf(collection).snapshot?.(collection) ?? [...collection];
}

/** Copies entries into a `Map` for {@linkcode snapshot}. */
export function snapshotEntries(entries: Iterable<readonly [unknown, unknown]>): Snapshot {
  const copy = new Map<unknown, unknown>();
  for (const [key, value] of entries) copy.set(snapshotKey(key), value);
  return copy;
}

/** Copies items into a `Set` for {@linkcode snapshot}. */
export function snapshotMembers(items: Iterable<unknown>): Snapshot {
  return new Set(Array.from(items, snapshotKey));
}

/** `Map` and `Set` turn a key of `-0` into `0`. Boxed, it stays apart and still equals `-0`. */
function snapshotKey(key: unknown): unknown {
  return Object.is(key, -0) ? Object(key) : key;
}
