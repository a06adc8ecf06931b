/**
 * The methods by which this library's classes explain themselves to code that does not import them.
 * A class spells the name out, as in `"~parts"()`, because bundlers keep every class that has a
 * computed key, whether it is used or not.
 *
 * @module
 */

/**
 * Names a method of a class that has `equals`. It returns an array, `Map` or `Set` on which equal
 * instances agree, for `keyHash` to use in place of `hashCode`, whose Java formulas collide easily.
 */
export const PARTS = "~parts";

/**
 * Names a getter that marks an immutable value. `clone` shares it rather than copy it, and
 * `reflectionHashCode` counts its state, which it leaves out for any other object.
 */
export const SHARED = "~shared";

/** Names a method that returns a {@linkcode Recipe}. It works on the bare prototype too. */
export const RECIPE = "~recipe";

/** How `clone` and `serialize` rebuild an instance: as `new type(...args())`. */
export interface Recipe {
  readonly type: new (...args: never[]) => object;
  /** The name in stored bytes, which must never change. */
  readonly name: string;
  /** Returns the constructor's arguments. They are stored, so their layout must never change. */
  args(): unknown[];
}
