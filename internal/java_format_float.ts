import {
  type Decimal,
  exponentOf,
  fractionDigits,
  halfUp,
  round,
  toDecimal,
  wholeDigits,
} from "./decimal.ts";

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
  // Java's shortest form has at least two digits, which shows only in the very smallest doubles.
  const isTiny = magnitude > 0 && magnitude < 1e-321;
  const value = toDecimal(isTiny ? magnitude.toExponential(1) : `${magnitude}`);
  if (conversion === "f") return fixed(value, precision);

  const places = conversion === "e" ? precision : Math.max(precision - 1, 0);
  const rounded = round(value, places - exponentOf(value), halfUp);
  const shown = exponentOf(rounded);
  if (conversion === "g" && shown >= -4 && shown <= places) return fixed(rounded, places - shown);
  const suffix = (shown < 0 ? "e-" : "e+") + String(Math.abs(shown)).padStart(2, "0");
  return fixed({ ...rounded, scale: rounded.scale + shown }, places) + suffix;
}

/** Writes `value` with `places` digits after the point. */
function fixed(value: Decimal, places: number): string {
  const rounded = round(value, places, halfUp);
  const whole = wholeDigits(rounded) || "0";
  return places ? `${whole}.${fractionDigits(rounded).padEnd(places, "0")}` : whole;
}
