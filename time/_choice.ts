import { quote } from "../internal/quote.ts";

/** Returns the entry of `choices` for `key`, or throws a `RangeError` that lists the valid keys. */
export function choose<Key extends string, Value>(
  choices: Readonly<Record<Key, Value>>,
  key: Key,
  name: string,
): Value {
  if (Object.hasOwn(choices, key)) return choices[key];
  const expected = Object.keys(choices).join(", ");
  throw new RangeError(`Cannot use ${quote(String(key))} as ${name}: expected one of ${expected}`);
}
