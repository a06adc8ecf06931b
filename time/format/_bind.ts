/** The methods of a date format that are called most. */
type Methods = Record<"format" | "parse" | "parseMillis", (...args: unknown[]) => unknown>;

/**
 * Replaces three of the functions from `bindMethods`, whose lookup by name and list of arguments add
 * a third to a call as short as `format`. A subclass must keep those, as it may take more arguments.
 */
export function bindQuickly(object: object): void {
  const methods: Methods = Object.getPrototypeOf(object);
  Object.assign(object, {
    format: (date: unknown) => methods.format.call(object, date),
    parse: (text: unknown, position: unknown) => methods.parse.call(object, text, position),
    parseMillis: (text: unknown) => methods.parseMillis.call(object, text),
  });
}
