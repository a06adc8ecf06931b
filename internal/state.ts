/**
 * The key under which an object keeps all of its state, as one record. Users cannot name it, so no
 * field of a subclass collides with ours, and freezing the object leaves the record free to change.
 * Unlike a `#private` field, it is seen by consoles and test runners, and through a `Proxy`.
 *
 * The symbol is a registered one because a program may hold two copies of this library.
 */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for("commons-ts.state");
