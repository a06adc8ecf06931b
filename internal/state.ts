/**
 * The key under which an object keeps all of its state, as one record. Users cannot name it, so no
 * field of a subclass collides with ours, and freezing the object leaves the record free to change.
 * Unlike a `#private` field, it is seen by consoles and test runners, and through a `Proxy`.
 *
 * The symbol is a registered one because a program may hold two copies of this library.
 */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for("commons-ts.state");

/** Returns what `JSON.stringify`, which skips symbols, is to write: the state and any other field. */
export function stateToJSON(object: { readonly [STATE]: object }): object {
  return { ...object[STATE], ...object };
}

/**
 * Returns the frozen state of an object that unrelated callers share. Beside `shown`, it has a
 * function for each of `parts` that makes the part on first use. A closure holds the part, so that
 * it stays out of logs and comparisons, and a deep freeze by one caller cannot break it for all.
 */
export function sharedState<T extends object, Parts extends Record<string, () => object>>(
  shown: T,
  parts: Parts,
): Readonly<T & Parts> {
  for (const [name, make] of Object.entries(parts)) {
    let part: object | undefined;
    Object.defineProperty(shown, name, { value: () => part ??= make() });
  }
  return Object.freeze(shown as T & Parts);
}
