/**
 * Checks for callers that have no types.
 *
 * @module
 */

/** Throws a `TypeError` unless `value` is a string. */
export function checkText(value: string, name: string): void {
  if (typeof value !== "string") throw wrongType(value, name, "a string");
}

/**
 * Returns `options`, or none if they are absent. Java passes a zone or a locale in this place, and
 * either is a `TypeError` because it would otherwise be ignored without a word.
 */
export function checkOptions<T extends object>(options: T | null | undefined): Partial<T> {
  if (options == null) return {};
  if (typeof options === "object" && !(options instanceof Intl.Locale)) return options;
  throw wrongType(options, "options", "{ timeZone, locale }");
}

function wrongType(value: unknown, name: string, expected: string): TypeError {
  const kind = value == null ? value : `this ${typeof value}`;
  return new TypeError(`Cannot use ${kind} as ${name}: expected ${expected}`);
}
