import { quote } from "./quote.ts";

/** Returns the `TypeError` for an argument of the wrong type. It names the type, never the content. */
export function wrongType(value: unknown, name: string, expected: string): TypeError {
  return new TypeError(`Cannot use ${describe(value)} as ${name}: expected ${expected}`);
}

/** Returns `value`, or throws a `TypeError` that names the parameter if it has another `typeof`. */
export function checkType<T>(
  value: T,
  name: string,
  type: "boolean" | "function" | "number" | "string",
): T {
  const actual = typeof value;
  if (actual !== type) throw wrongType(value, name, `a ${type}`);
  return value;
}

/** Throws a `TypeError` that names the parameter unless `value` is a string. */
export function checkString(value: string, name: string): void {
  if (typeof value !== "string") throw wrongType(value, name, "a string");
}

/** Throws a `TypeError` that names the parameter if `value` is `null` or `undefined`. */
export function checkPresent<T>(value: T, name: string): asserts value is NonNullable<T> {
  if (value == null) throw wrongType(value, name, "a value");
}

/** Throws a `RangeError` that names the parameter unless `value` is an integer. */
export function checkInteger(value: number, name: string): void {
  if (!Number.isInteger(value)) {
    const shown = typeof value === "number" ? value : describe(value);
    throw new RangeError(`Cannot use ${shown} as ${name}: expected an integer`);
  }
}

/** Throws a `RangeError` that names the parameter unless `value` is an integer of at least `min`. */
export function checkAtLeast(value: number, min: number, name: string): void {
  checkInteger(value, name);
  if (value < min) throw new RangeError(`Cannot use ${value} as ${name}: expected at least ${min}`);
}

/** Throws a `RangeError` that names the parameter unless `value` is one UTF-16 unit. */
export function checkChar(value: string, name: string): void {
  if (typeof value !== "string" || value.length !== 1) {
    const shown = typeof value === "string" ? quote(value) : describe(value);
    throw new RangeError(`Cannot use ${shown} as ${name}: expected one character`);
  }
}

/** `typeName` is sturdier, but too large for what the smallest functions bundle. */
function describe(value: unknown): string {
  const type = typeof value;
  // Parsed JSON can have a "constructor" of its own, with any text as its name.
  return value == null
    ? `${value}`
    : `this ${type === "object" && Object.getPrototypeOf(value)?.constructor?.name || type}`;
}
