/**
 * How an object holds its state. CONTRIBUTING.md describes the model.
 *
 * @module
 */

/**
 * The key under which an object keeps all of its state, as one record. Users cannot name it, so no
 * field of a subclass collides with ours, and freezing the object leaves the record free to change.
 * Unlike a `#private` field, it is seen by consoles and test runners, and through a `Proxy`.
 *
 * The symbol is a registered one because a program may hold two copies of this library.
 */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for("commons-ts.state");

/** Names the static field of a class that holds the result of {@linkcode stateful}. */
export const STATEFUL = "~stateful";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What a console was last given for each object. It has to be one object for a cycle to show. */
let standIns: WeakMap<object, object> | undefined;

/** Makes logs and JSON show the state of a class's objects as if its parts were their fields. */
export function stateful({ prototype }: { readonly prototype: object }): true {
  for (const [name, value] of [[INSPECT, standIn], ["toJSON", stateToJSON]] as const) {
    if (name in prototype) continue;
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
  return true;
}

/**
 * Returns `object`, or if it has a state, a copy in which the parts of that are ordinary fields.
 * The copy is for reading them: its methods do not work.
 */
export function fieldsOf(object: object): object {
  if (!(STATE in object && Object.prototype.propertyIsEnumerable.call(object, STATE))) {
    return object;
  }
  const { [STATE]: state, ...own } = object;
  return Object.setPrototypeOf({ ...state as object, ...own }, Object.getPrototypeOf(object));
}

/** The `toJSON` of a stateful class that has none of its own. */
export function stateToJSON(this: object): object {
  return { ...fieldsOf(this) };
}

/** Returns an object of the same class, with ordinary fields, for a console to print. */
function standIn(this: object): object {
  const shown = (standIns ??= new WeakMap()).get(this) ??
    Object.create(Object.getPrototypeOf(this), { [INSPECT]: {} });
  standIns.set(this, shown);
  for (const name of Object.keys(shown)) delete shown[name];
  return Object.defineProperties(shown, Object.getOwnPropertyDescriptors(fieldsOf(this)));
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
