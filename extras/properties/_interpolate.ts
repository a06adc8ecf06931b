import { printable, quote } from "../../internal/quote.ts";

const MAX_DEPTH = 100;
/** Ten keys that each name the next ten times would make ten billion characters. */
const MAX_ADDED_LENGTH = 10_000_000;
/** When all values are interpolated, each of their characters allows this many more. */
const ADDED_RATIO = 5;

/** What one call may add to all the texts that it interpolates. */
export class Allowance {
  readonly limit: number;
  added = 0;

  /** `length` is that of all the values, for a call that interpolates every one. */
  constructor(length: number = 0) {
    this.limit = MAX_ADDED_LENGTH + ADDED_RATIO * length;
  }
}

/**
 * Returns a function that replaces each `${key}` with what `lookUp` gives for it, itself
 * interpolated. An unknown key stays. It resolves each key once, so it serves one call only.
 */
export function interpolator(
  lookUp: (key: string) => string | null,
  allowance: Allowance,
): (text: string) => string {
  const resolved = new Map<string, string | null>();
  const path: string[] = [];
  let text = "";

  function expand(source: string): string {
    let result = "";
    let copied = 0;
    for (let start; (start = source.indexOf("${", copied)) >= 0;) {
      const end = source.indexOf("}", start) + 1;
      if (end === 0) break;
      const value = resolve(source.slice(start + 2, end - 1));
      allowance.added += value?.length ?? 0;
      if (allowance.added > allowance.limit) {
        throw failure(`it adds over ${allowance.limit} characters in one call`);
      }
      result += source.slice(copied, start) + (value ?? source.slice(start, end));
      copied = end;
    }
    return result + source.slice(copied);
  }

  function resolve(key: string): string | null {
    if (!resolved.has(key)) {
      if (path.includes(key)) {
        throw failure(`it loops through ${printable([...path, key].join(" -> "))}`);
      }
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

  return (next) => expand(text = next);
}
