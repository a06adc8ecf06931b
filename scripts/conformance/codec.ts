/**
 * The JSON dialect of requests, answers and recordings: `{"long":"1"}` is a bigint and
 * `{"double":"NaN"}` is a number that JSON cannot spell.
 *
 * @module
 */

/** Writes one line in which every invisible or non-ASCII character is escaped. */
export function encode(value: unknown): string {
  const json = JSON.stringify(value, (_key, item) => {
    if (typeof item === "bigint") return { long: String(item) };
    if (Object.is(item, -0)) return { double: "-0" };
    return typeof item === "number" && !Number.isFinite(item) ? { double: String(item) } : item;
  });
  return json.replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Reads what {@linkcode encode} or the bridge wrote. */
export function decode(line: string): unknown {
  return JSON.parse(line, (_key, item) => {
    if (typeof item?.long === "string") return BigInt(item.long);
    return typeof item?.double === "string" ? Number(item.double) : item;
  });
}

/** Reduces a result of ours the way `Values.toJson` reduces Java's. */
export function normalize(value: unknown): unknown {
  if (value === undefined) return { absent: "undefined, not null" };
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return value.getTime();
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>, normalize) : `${value}`;
}
