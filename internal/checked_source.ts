import type { Nullable } from "./nullable.ts";
import type { RandomSource } from "./random.ts";

/**
 * Wraps a caller's source so that one in the style of `Math.random` is a `TypeError`. Such a
 * function type-checks as a source, but fills nothing, which would make every draw 0.
 */
export function checkedSource(source: Nullable<RandomSource>): RandomSource | undefined {
  if (source == null) return undefined;
  return (words) => {
    const result = typeof source === "function" ? source(words) : NaN;
    if (typeof result === "number" && !Number.isInteger(result)) {
      throw new TypeError(
        "Cannot draw from this source: expected a function that fills the Uint32Array it is given",
      );
    }
  };
}
