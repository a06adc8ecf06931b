import { checkPresent, wrongType } from "../../internal/checks.ts";
import { isObject } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import type { Recipe } from "../../internal/structure/protocols.ts";
import {
  compareElements,
  formatElements,
  hashElements,
  haveEqualElements,
  inheritFromArray,
} from "./_tuple.ts";

/** A pair has the reading methods of an array of its elements. */
export interface Pair<L, R> extends ReadonlyArray<L | R> {}

/**
 * Two values with Java's equality, hash code and order. It destructures as a tuple.
 *
 * @example
 * ```ts
 * import { Pair } from "@commons-ts/lang/extras/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const [name, age] = Pair.of("Ada", 36);
 * assertEquals([name.length, age + 1], [3, 37]);
 * assertEquals(Pair.of("a", [1]).equals(Pair.of("a", [1])), true);
 * ```
 */
export abstract class Pair<L, R> {
  /** The left element. */
  abstract readonly left: L;
  /** The right element. */
  abstract readonly right: R;

  /** @ignore */
  static readonly "~array": true = /* @__PURE__ */ inheritFromArray(this);

  /** Returns an immutable pair of two values, which may be absent. */
  static of<L, R>(left: L, right: R): Pair<L, R>;
  /** Returns an immutable pair of two nulls for an absent entry. */
  static of<L, R>(entry: null | undefined): Pair<L | null, R | null>;
  /**
   * Returns an immutable pair with the key and value of a map's entry, or of another pair.
   *
   * @throws {TypeError} If `entry` is neither.
   */
  static of<L, R>(entry: readonly [L, R]): Pair<L, R>;
  static of(...args: unknown[]): Pair<unknown, unknown> {
    return new ImmutablePair(...elementsOf(args));
  }

  /**
   * Returns an immutable pair of two values that are present.
   *
   * @throws {TypeError} If one is absent.
   */
  static ofNonNull<L, R>(left: L, right: R): Pair<NonNullable<L>, NonNullable<R>> {
    return new ImmutablePair(...present(left, right));
  }

  /** The left element. */
  get 0(): L {
    return this.left;
  }

  /** The right element. */
  get 1(): R {
    return this.right;
  }

  /** The number of elements. */
  get length(): 2 {
    return 2;
  }

  /** Returns the left element. */
  getLeft(): L {
    return this.left;
  }

  /** Returns the right element. */
  getRight(): R {
    return this.right;
  }

  /** Returns the left element, under the name that Java's `Map.Entry` gives it. */
  getKey(): L {
    return this.left;
  }

  /** Returns the right element, under the name that Java's `Map.Entry` gives it. */
  getValue(): R {
    return this.right;
  }

  /**
   * Replaces the right element of a `MutablePair`, and returns the old one.
   *
   * @throws {TypeError} For any other pair.
   */
  setValue(_value: R): R {
    throw new TypeError("Cannot set the value of this pair: it is immutable");
  }

  /** Calls `consumer` with the two elements. */
  accept(consumer: (left: L, right: R) => void): void {
    consumer(this.left, this.right);
  }

  /** Returns what `mapper` gives for the two elements. */
  apply<V>(mapper: (left: L, right: R) => V): V {
    return mapper(this.left, this.right);
  }

  /** Tells whether `other` is a pair, mutable or not, whose elements are equal by `deepEquals`. */
  equals(other: unknown): boolean {
    return other instanceof Pair && haveEqualElements(this, other);
  }

  /** Returns Java's hash code: the exclusive or of those of the elements. */
  hashCode(): number {
    return hashElements(this);
  }

  /**
   * Orders from left to right as `CompareToBuilder` does, with an absent element first.
   *
   * @throws {TypeError} If `other` is not a pair, or two elements cannot be compared.
   */
  compareTo(other: Pair<L, R>): number {
    if (!(other instanceof Pair)) throw wrongType(other, "other", "a Pair");
    return compareElements(this, other);
  }

  /**
   * Returns `(left,right)`, or fills in `format` with the elements as Java's `String.format` does.
   *
   * @throws {RangeError} If `format` does not fit the elements, or tuples nest more than 256 deep.
   */
  toString(format?: Nullable<string>): string {
    return formatElements(format ?? "(%s,%s)", this);
  }

  /** Tells `keyHash` what equal pairs agree on. */
  protected "~parts"(): unknown[] {
    return [this.left, this.right];
  }
}

/**
 * A {@linkcode Pair} that is frozen. The objects in it are not.
 *
 * @example
 * ```ts
 * import { ImmutablePair } from "@commons-ts/lang/extras/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ImmutablePair.left("a").toString(), "(a,null)");
 * ```
 */
export class ImmutablePair<L, R> extends Pair<L, R> {
  /** The left element. */
  readonly left: L;
  /** The right element. */
  readonly right: R;

  /** Holds the values, which may be absent. */
  constructor(left: L, right: R) {
    super();
    this.left = left;
    this.right = right;
    Object.freeze(this);
  }

  /** Returns an immutable pair of two values, which may be absent. */
  static override of<L, R>(left: L, right: R): ImmutablePair<L, R>;
  /** Returns an immutable pair of two nulls for an absent entry. */
  static override of<L, R>(entry: null | undefined): ImmutablePair<L | null, R | null>;
  /**
   * Returns an immutable pair with the key and value of a map's entry, or of another pair.
   *
   * @throws {TypeError} If `entry` is neither.
   */
  static override of<L, R>(entry: readonly [L, R]): ImmutablePair<L, R>;
  static override of(...args: unknown[]): ImmutablePair<unknown, unknown> {
    return new ImmutablePair(...elementsOf(args));
  }

  /**
   * Returns an immutable pair of two values that are present.
   *
   * @throws {TypeError} If one is absent.
   */
  static override ofNonNull<L, R>(
    left: L,
    right: R,
  ): ImmutablePair<NonNullable<L>, NonNullable<R>> {
    return new ImmutablePair(...present(left, right));
  }

  /** Returns a pair of nulls. */
  static nullPair<L = null, R = null>(): ImmutablePair<L | null, R | null> {
    return new ImmutablePair(null, null);
  }

  /** Returns a pair whose right element is `null`. */
  static left<L, R = null>(left: L): ImmutablePair<L, R | null> {
    return new ImmutablePair(left, null);
  }

  /** Returns a pair whose left element is `null`. */
  static right<R, L = null>(right: R): ImmutablePair<L | null, R> {
    return new ImmutablePair(null, right);
  }

  /** Tells `clone` and `serialize` how to make a copy. */
  protected "~recipe"(): object {
    return { type: ImmutablePair, name: "ImmutablePair", args: () => [...this] } satisfies Recipe;
  }
}

/**
 * A {@linkcode Pair} whose elements can be replaced. Do not change one that is the key of a map.
 *
 * @example
 * ```ts
 * import { MutablePair } from "@commons-ts/lang/extras/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const count = MutablePair.of("tea", 1);
 * count.right++;
 * assertEquals(count.toString("%s: %d"), "tea: 2");
 * ```
 */
export class MutablePair<L, R> extends Pair<L, R> {
  /** The left element. */
  left: L;
  /** The right element. */
  right: R;

  /** Holds the values. They may be left out where their types allow `null`, which they then are. */
  constructor(...values: [left: L, right: R] | ([null, null] extends [L, R] ? [] : never)) {
    super();
    [this.left, this.right] = (values.length > 0 ? values : [null, null]) as [L, R];
  }

  /** Returns a mutable pair of two values, which may be absent. */
  static override of<L, R>(left: L, right: R): MutablePair<L, R>;
  /** Returns a mutable pair of two nulls for an absent entry. */
  static override of<L, R>(entry: null | undefined): MutablePair<L | null, R | null>;
  /**
   * Returns a mutable pair with the key and value of a map's entry, or of another pair.
   *
   * @throws {TypeError} If `entry` is neither.
   */
  static override of<L, R>(entry: readonly [L, R]): MutablePair<L, R>;
  static override of(...args: unknown[]): MutablePair<unknown, unknown> {
    return new MutablePair(...elementsOf(args));
  }

  /**
   * Returns a mutable pair of two values that are present.
   *
   * @throws {TypeError} If one is absent.
   */
  static override ofNonNull<L, R>(left: L, right: R): MutablePair<NonNullable<L>, NonNullable<R>>;
  /** Copies an entry that is present. As in Java, its key and value may be absent. */
  static override ofNonNull<L, R>(entry: readonly [L, R]): MutablePair<L, R>;
  static override ofNonNull(...args: unknown[]): MutablePair<unknown, unknown> {
    if (args.length === 2) return new MutablePair(...present(args[0], args[1]));
    checkPresent(args[0], "entry");
    return new MutablePair(...elementsOf(args));
  }

  /** Replaces the left element. */
  setLeft(left: L): void {
    this.left = left;
  }

  /** Replaces the right element. */
  setRight(right: R): void {
    this.right = right;
  }

  /** Replaces the right element, and returns the old one. */
  override setValue(value: R): R {
    const old = this.right;
    this.right = value;
    return old;
  }

  /** Tells `clone` and `serialize` how to make a copy. */
  protected "~recipe"(): object {
    return { type: MutablePair, name: "MutablePair", args: () => [...this] } satisfies Recipe;
  }
}

function present<L, R>(left: L, right: R): [NonNullable<L>, NonNullable<R>] {
  checkPresent(left, "left");
  checkPresent(right, "right");
  return [left, right];
}

/** Takes two values or one entry. Three arguments are those of `entries.map(Pair.of)`. */
function elementsOf(args: unknown[]): [unknown, unknown] {
  if (args.length === 2) return args as [unknown, unknown];
  const entry = args[0] ?? [null, null];
  if (isObject(entry) && 0 in entry && 1 in entry) return [entry[0], entry[1]];
  throw wrongType(entry, "entry", "[key, value], or a second argument");
}
