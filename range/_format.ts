/** Matches a supported specifier, or else a lone `%`. */
const SPECIFIER =
  /%(?:([n%])|(?:(\d+)\$)?((?:,?[-0]|[-0],)(?=[1-9])|,?)([1-9]\d*)?(?:\.(\d+))?([sdf]))?/g;

/**
 * Fills in the commonly used part of Java's format syntax, and gives what `javaFormat` gives for it.
 * `javaFormat` itself is as large as all of `Range`, and would be in every bundle that has one.
 */
export function formatBounds(format: string, ...args: unknown[]): string {
  let next = 0;
  return format.replace(
    SPECIFIER,
    (_, literal, index, flags, width, precision, letter) => {
      if (literal) return literal === "n" ? "\n" : literal;
      const value = args[index ? index - 1 : next++];
      const fits = letter === "s"
        ? value != null && !/[,0]/.test(flags)
        : letter === "d"
        ? !precision && (typeof value === "bigint" || Number.isInteger(value))
        : letter && Number.isFinite(value);
      if (!fits) {
        throw new RangeError(
          `Cannot format "${format}": expected %s, %d or %f and a value that fits`,
        );
      }
      const places = precision ?? 6;
      // Like Java and unlike `toFixed`, `toLocaleString` rounds the shortest decimal form half up.
      const text = letter === "s"
        ? `${value}`.slice(0, precision)
        : (letter === "d" ? BigInt(value as number) : value as number).toLocaleString("en", {
          useGrouping: flags.includes(","),
          ...letter === "f" && { minimumFractionDigits: places, maximumFractionDigits: places },
        });
      return flags.includes("0")
        ? text.replace(/\d.*/, (digits) => digits.padStart(width - +(digits !== text), "0"))
        : text[flags.includes("-") ? "padEnd" : "padStart"](width);
    },
  );
}

/** Returns what a format shows for a range's comparator. The name of the natural one is Java's. */
export function describeOrder(
  range: { isNaturalOrdering(): boolean; getComparator(): unknown },
): unknown {
  return range.isNaturalOrdering() ? "INSTANCE" : range.getComparator();
}
