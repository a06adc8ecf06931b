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

/** Names a getter whose presence makes `clone` share an immutable object rather than copy it. */
export const SHARED = "~shared";

/**
 * Names a static field whose presence keeps the state of a class's objects out of hash codes. Users
 * have stored hash codes from when that state was `#private`.
 */
export const UNHASHED = "~unhashed";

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
