/** Throws a `RangeError` that names the parameter unless `value` is an integer. */
export function checkInteger(value: number, name: string): void {
  if (!Number.isInteger(value)) {
    throw new RangeError(`Cannot use ${String(value)} as ${name}: expected an integer`);
  }
}

/** Throws a `TypeError` that names the parameter if `value` is `null` or `undefined`. */
export function checkPresent<T>(value: T, name: string): asserts value is NonNullable<T> {
  if (value == null) throw new TypeError(`Cannot use ${value} as ${name}: expected a value`);
}

/** Throws a `RangeError` that names the parameter unless `value` is one UTF-16 unit. */
export function checkChar(value: string, name: string): void {
  if (typeof value !== "string" || value.length !== 1) {
    throw new RangeError(`Cannot use "${String(value)}" as ${name}: expected one character`);
  }
}
