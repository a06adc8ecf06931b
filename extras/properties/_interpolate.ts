import { quote } from "../../internal/quote.ts";

const MAX_DEPTH = 100;
/** Ten keys that each name the next ten times would make ten billion characters. */
const MAX_ADDED_LENGTH = 10_000_000;

/**
 * Replaces each `${key}` with what `lookUp` gives for it, itself interpolated. An unknown key stays.
 */
export function interpolate(
  text: string,
  lookUp: (key: string) => string | null,
): string {
  if (!text.includes("${")) return text;
  const resolved = new Map<string, string | null>();
  const path: string[] = [];
  let addedLength = 0;

  function expand(source: string): string {
    let result = "";
    let copied = 0;
    for (let start; (start = source.indexOf("${", copied)) >= 0;) {
      const end = source.indexOf("}", start) + 1;
      if (end === 0) break;
      const value = resolve(source.slice(start + 2, end - 1));
      addedLength += value?.length ?? 0;
      if (addedLength > MAX_ADDED_LENGTH) {
        throw failure(`it adds over ${MAX_ADDED_LENGTH} characters`);
      }
      result += source.slice(copied, start) + (value ?? source.slice(start, end));
      copied = end;
    }
    return result + source.slice(copied);
  }

  function resolve(key: string): string | null {
    if (!resolved.has(key)) {
      if (path.includes(key)) throw failure(`it loops through ${[...path, key].join(" -> ")}`);
      if (path.push(key) > MAX_DEPTH) throw failure(`it nests over ${MAX_DEPTH} keys`);
      const value = lookUp(key);
      resolved.set(key, value && expand(value));
      path.pop();
    }
    return resolved.get(key) ?? null;
  }

  function failure(reason: string): RangeError {
    return new RangeError(`Cannot interpolate ${quote(text)}: ${reason}`);
  }

  return expand(text);
}
