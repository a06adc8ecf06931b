import { checkPresent, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import type { Recipe } from "../../internal/structure/protocols.ts";
import {
  compareElements,
  formatElements,
  hashElements,
  haveEqualElements,
  inheritFromArray,
} from "./_tuple.ts";

/** A triple has the reading methods of an array of its elements. */
export interface Triple<L, M, R> extends ReadonlyArray<L | M | R> {}

/**
 * Three values with Java's equality, hash code and order. It destructures as a tuple.
 *
 * @example
 * ```ts
 * import { Triple } from "@commons-ts/lang/extras/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const [x, y, label] = Triple.of(3, 4, "home");
 * assertEquals([x + y, label.length], [7, 4]);
 * ```
 */
export abstract class Triple<L, M, R> {
  /** The left element. */
  abstract readonly left: L;
  /** The middle element. */
  abstract readonly middle: M;
  /** The right element. */
  abstract readonly right: R;

  /** @ignore */
  static readonly "~array": true = /* @__PURE__ */ inheritFromArray(this);

  /** Returns an immutable triple of three values, which may be absent. */
  static of<L, M, R>(left: L, middle: M, right: R): Triple<L, M, R> {
    return new ImmutableTriple(left, middle, right);
  }

  /**
   * Returns an immutable triple of three values that are present.
   *
   * @throws {TypeError} If one is absent.
   */
  static ofNonNull<L, M, R>(
    left: L,
    middle: M,
    right: R,
  ): Triple<NonNullable<L>, NonNullable<M>, NonNullable<R>> {
    return new ImmutableTriple(...present(left, middle, right));
  }

  /** The left element. */
  get 0(): L {
    return this.left;
  }

  /** The middle element. */
  get 1(): M {
    return this.middle;
  }

  /** The right element. */
  get 2(): R {
    return this.right;
  }

  /** The number of elements. */
  get length(): 3 {
    return 3;
  }

  /** Returns the left element. */
  getLeft(): L {
    return this.left;
  }

  /** Returns the middle element. */
  getMiddle(): M {
    return this.middle;
  }

  /** Returns the right element. */
  getRight(): R {
    return this.right;
  }

  /** Tells whether `other` is a triple, mutable or not, whose elements are equal by `deepEquals`. */
  equals(other: unknown): boolean {
    return other instanceof Triple && haveEqualElements(this, other);
  }

  /** Returns Java's hash code: the exclusive or of those of the elements. */
  hashCode(): number {
    return hashElements(this);
  }

  /**
   * Orders from left to right as `CompareToBuilder` does, with an absent element first.
   *
   * @throws {TypeError} If `other` is not a triple, or two elements cannot be compared.
   */
  compareTo(other: Triple<L, M, R>): number {
    if (!(other instanceof Triple)) throw wrongType(other, "other", "a Triple");
    return compareElements(this, other);
  }

  /**
   * Returns `(left,middle,right)`, or fills in `format` with the elements as Java's `String.format` does.
   *
   * @throws {RangeError} If `format` does not fit the elements, or tuples nest more than 256 deep.
   */
  toString(format?: Nullable<string>): string {
    return formatElements(format ?? "(%s,%s,%s)", this);
  }

  /** Tells `keyHash` what equal triples agree on. */
  protected "~parts"(): unknown[] {
    return [this.left, this.middle, this.right];
  }
}

/**
 * A {@linkcode Triple} that is frozen. The objects in it are not.
 *
 * @example
 * ```ts
 * import { ImmutableTriple } from "@commons-ts/lang/extras/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ImmutableTriple.of(1, null, "a").toString(), "(1,null,a)");
 * ```
 */
export class ImmutableTriple<L, M, R> extends Triple<L, M, R> {
  /** The left element. */
  readonly left: L;
  /** The middle element. */
  readonly middle: M;
  /** The right element. */
  readonly right: R;

  /** Holds the values, which may be absent. */
  constructor(left: L, middle: M, right: R) {
    super();
    this.left = left;
    this.middle = middle;
    this.right = right;
    Object.freeze(this);
  }

  /** Returns an immutable triple of three values, which may be absent. */
  static override of<L, M, R>(left: L, middle: M, right: R): ImmutableTriple<L, M, R> {
    return new ImmutableTriple(left, middle, right);
  }

  /**
   * Returns an immutable triple of three values that are present.
   *
   * @throws {TypeError} If one is absent.
   */
  static override ofNonNull<L, M, R>(
    left: L,
    middle: M,
    right: R,
  ): ImmutableTriple<NonNullable<L>, NonNullable<M>, NonNullable<R>> {
    return new ImmutableTriple(...present(left, middle, right));
  }

  /** Returns a triple of nulls. */
  static nullTriple<L = null, M = null, R = null>(): ImmutableTriple<L | null, M | null, R | null> {
    return new ImmutableTriple(null, null, null);
  }

  /** Tells `clone` and `serialize` how to make a copy. */
  protected "~recipe"(): object {
    return {
      type: ImmutableTriple,
      name: "ImmutableTriple",
      args: () => [...this],
    } satisfies Recipe;
  }
}

/**
 * A {@linkcode Triple} whose elements can be replaced. Do not change one that is the key of a map.
 *
 * @example
 * ```ts
 * import { MutableTriple } from "@commons-ts/lang/extras/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const color = MutableTriple.of(0, 0, 0);
 * color.setMiddle(255);
 * assertEquals(color.toString("#%02x%02x%02x"), "#00ff00");
 * ```
 */
export class MutableTriple<L, M, R> extends Triple<L, M, R> {
  /** The left element. */
  left: L;
  /** The middle element. */
  middle: M;
  /** The right element. */
  right: R;

  /** Holds the values. They may be left out where their types allow `null`, which they then are. */
  constructor(
    ...values: [left: L, middle: M, right: R] | ([null, null, null] extends [L, M, R] ? [] : never)
  ) {
    super();
    [this.left, this.middle, this.right] = (values.length > 0 ? values : [null, null, null]) as [
      L,
      M,
      R,
    ];
  }

  /** Returns a mutable triple of three values, which may be absent. */
  static override of<L, M, R>(left: L, middle: M, right: R): MutableTriple<L, M, R> {
    return new MutableTriple(left, middle, right);
  }

  /**
   * Returns a mutable triple of three values that are present.
   *
   * @throws {TypeError} If one is absent.
   */
  static override ofNonNull<L, M, R>(
    left: L,
    middle: M,
    right: R,
  ): MutableTriple<NonNullable<L>, NonNullable<M>, NonNullable<R>> {
    return new MutableTriple(...present(left, middle, right));
  }

  /** Replaces the left element. */
  setLeft(left: L): void {
    this.left = left;
  }

  /** Replaces the middle element. */
  setMiddle(middle: M): void {
    this.middle = middle;
  }

  /** Replaces the right element. */
  setRight(right: R): void {
    this.right = right;
  }

  /** Tells `clone` and `serialize` how to make a copy. */
  protected "~recipe"(): object {
    return { type: MutableTriple, name: "MutableTriple", args: () => [...this] } satisfies Recipe;
  }
}

function present<L, M, R>(
  left: L,
  middle: M,
  right: R,
): [NonNullable<L>, NonNullable<M>, NonNullable<R>] {
  checkPresent(left, "left");
  checkPresent(middle, "middle");
  checkPresent(right, "right");
  return [left, middle, right];
}
