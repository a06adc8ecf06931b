/**
 * Helps targets whose parser takes a parsed JSON value, where most edits of the text would only
 * reach `JSON.parse`.
 *
 * @module
 */
import type { Random } from "../../testing/random.ts";

/** Pieces that often leave a JSON text valid. */
export const JSON_TOKENS: string[] = [
  "1",
  "-",
  "0",
  "e9",
  "x",
  '"a":1,',
  '"__proto__":{},',
  "null,",
];

/**
 * Parses `input`, or one of `samples` if it is not JSON. Now and then a value is dropped, or
 * replaced by another of the text or by one of another type.
 */
export function parseLoosely(input: string, samples: string[], random: Random): unknown {
  const seen: unknown[] = [undefined, null, true, -1, 0.5, "", "__proto__", [], {}];
  const damage = (_key: string, value: unknown): unknown => {
    seen.push(value);
    return random.chance(0.04) ? random.pick(seen) : value;
  };
  try {
    return JSON.parse(input, damage);
  } catch {
    return JSON.parse(random.pick(samples), damage);
  }
}
