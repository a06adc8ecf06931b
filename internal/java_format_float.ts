/**
 * Writes a finite `magnitude`, 0 or more, for Java's conversion `e`, `f` or `g`.
 *
 * Java rounds the shortest decimal form half up, so 1.005 gives 1.01 where `toFixed` gives 1.00.
 */
export function formatFloat(magnitude: number, conversion: string, precision: number): string {
  if (conversion === "f" && magnitude >= 1e-6 && magnitude < 1e21) {
    // Here the engine's own form has no exponent, and often needs only zeros, such as for a price.
    const plain = String(magnitude);
    const point = plain.indexOf(".");
    const places = point < 0 ? 0 : plain.length - point - 1;
    if (places <= precision) {
      return plain + (point < 0 && precision > 0 ? "." : "") + "0".repeat(precision - places);
    }
  }
  const [mantissa, power] = magnitude.toExponential().split("e");
  // Java's shortest form has at least two digits, which shows only in the very smallest doubles.
  const [digits, exponent] = magnitude > 0 && magnitude < 1e-321
    ? magnitude.toExponential(1).replace(".", "").split("e")
    : [mantissa.replace(".", ""), power];
  if (conversion === "f") return fixed(digits, Number(exponent), precision);

  const significant = conversion === "e" ? precision + 1 : precision || 1;
  const rounded = round(digits, significant);
  const shown = Number(exponent) + rounded.length - significant;
  if (conversion === "g" && shown >= -4 && shown < significant) {
    return fixed(rounded, shown, significant - shown - 1);
  }
  const suffix = (shown < 0 ? "e-" : "e+") + String(Math.abs(shown)).padStart(2, "0");
  return fixed(rounded, 0, significant - 1) + suffix;
}

/** Writes `d.ddd` times ten to the `exponent` with `places` digits after the point. */
function fixed(digits: string, exponent: number, places: number): string {
  const all = round(digits, exponent + 1 + places).padStart(places + 1, "0");
  return places ? `${all.slice(0, -places)}.${all.slice(-places)}` : all;
}

/** Keeps the first `count` digits, rounded half up. A carry makes the result one digit longer. */
function round(digits: string, count: number): string {
  if (count < 0) return "";
  const kept = digits.slice(0, count).padEnd(count, "0");
  return digits[count] >= "5" ? String(BigInt(kept) + 1n) : kept;
}
