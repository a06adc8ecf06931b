import { quote } from "../internal/quote.ts";

/** Returns the entry of `choices` for `key`, or throws a `RangeError` that lists the valid keys. */
export function choose<Key extends string, Value>(
  choices: Readonly<Record<Key, Value>>,
  key: Key,
  name: string,
): Value {
  if (Object.hasOwn(choices, key)) return choices[key];
  throw unknownChoice(key, name, Object.keys(choices));
}

/** Returns the `RangeError` for a `key` that is none of `keys`. */
export function unknownChoice(key: unknown, name: string, keys: readonly string[]): RangeError {
  const expected = keys.join(", ");
  return new RangeError(`Cannot use ${quote(String(key))} as ${name}: expected one of ${expected}`);
}
