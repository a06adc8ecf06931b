/**
 * Returns the class name of any value and never throws: `"Map"`, `"Person"`, `"String"` for a
 * string, `"null"`, `"undefined"`. An anonymous class takes the name of its nearest named parent,
 * and an object with no prototype, or one that refuses to be inspected, is an `"Object"`.
 */
export function typeName(value: unknown): string {
  if (value == null) return String(value);
  try {
    // The search starts at the prototype, because an own `constructor` key is ordinary data. It is
    // bounded because a proxy can make a chain of prototypes endless.
    let prototype = Object.getPrototypeOf(value);
    for (let depth = 0; prototype !== null && depth < 100; depth++) {
      const type = prototype.constructor;
      const name = typeof type === "function" && type.name;
      if (typeof name === "string" && name) return name;
      prototype = Object.getPrototypeOf(prototype);
    }
  } catch {
    // A revoked proxy or a getter that throws has no name to give.
  }
  return "Object";
}
