/** Returns Java's `Double.toString`: `"1.0"`, `"-0.0"`, `"1.0E7"`, `"4.9E-324"`. */
export function doubleToString(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return 1 / value < 0 ? "-0.0" : "0.0";
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const shortest = value.toExponential();
  // Java prints at least two digits and makes the second one count, which shows in subnormals.
  return (shortest.includes(".") ? shortest : value.toExponential(1)).replace(/e\+?/, "E");
}

/** Returns Java's `Float.toString` of `value` rounded to 32 bits. */
export function floatToString(value: number): string {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return doubleToString(float);
  const size = Math.abs(float);
  const [mantissa, exponent] = size.toExponential(100).split("e");
  const exact = mantissa.replace(".", "");
  // Nine digits always identify a float, so the loop ends by then.
  for (let length = 2;; length++) {
    const below = Number(exact.slice(0, length));
    const rest = Number(`0.${exact.slice(length)}`);
    const roundsUp = rest > 0.5 || (rest === 0.5 && below % 2 === 1);
    // Next to a power of two the gaps are uneven, so only the farther neighbor may fit.
    for (const digits of roundsUp ? [below + 1, below] : [below, below + 1]) {
      const decimal = Number(`${digits}e${Number(exponent) - length + 1}`);
      if (Math.fround(decimal) === size) return doubleToString(float < 0 ? -decimal : decimal);
    }
  }
}
