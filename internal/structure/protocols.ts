/**
 * The methods by which this library's classes explain themselves to code that does not import them.
 *
 * @module
 */

/**
 * Names a method of a class that has `equals`. It returns an array, `Map` or `Set` on which equal
 * instances agree, for `keyHash` to use in place of `hashCode`, whose Java formulas collide easily.
 */
export const PARTS: unique symbol = /* @__PURE__ */ Symbol.for("commons-ts.parts");

/** Names a getter whose presence makes `clone` share an immutable object rather than copy it. */
export const SHARED: unique symbol = /* @__PURE__ */ Symbol.for("commons-ts.shared");

/** Names a method that returns a {@linkcode Recipe}. It works on the bare prototype too. */
export const RECIPE: unique symbol = /* @__PURE__ */ Symbol.for("commons-ts.recipe");

/** How `clone` and `serialize` rebuild an instance: as `new type(...args())`. */
export interface Recipe {
  readonly type: new (...args: never[]) => object;
  /** The name in stored bytes, which must never change. */
  readonly name: string;
  /** Returns the constructor's arguments. They are stored, so their layout must never change. */
  args(): unknown[];
}
