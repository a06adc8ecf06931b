import { type Specifier, writeFloat } from "../../internal/java_format.ts";
import { hashDouble, hashLong, hashString } from "../../internal/java_hash.ts";

/** How many hexadecimal digits follow the point of a double. */
const FRACTION_DIGITS = 13;
const MIN_EXPONENT = -1022;

/** Writes `%h`: Java's hash code of a primitive, or the result of an object's own `hashCode`. */
export function writeHash({ precision, fail }: Specifier, value: unknown): string {
  const hash = hashOf(value) ?? fail("expected a primitive or an object with a hashCode method");
  return (hash >>> 0).toString(16).slice(0, precision);
}

function hashOf(value: unknown): number | undefined {
  if (typeof value === "string") return hashString(value);
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "bigint") return hashLong(value);
  if (typeof value === "number") return Object.is(value, value | 0) ? value : hashDouble(value);
  const object = value as { hashCode?: unknown };
  return typeof object.hashCode === "function" ? object.hashCode() : undefined;
}

/** Writes `%a`, such as `0x1.8p1` for 3. */
export function writeHexFloat(specifier: Specifier, value: unknown): string {
  // Java takes a precision of 0 for 1.
  const places = specifier.precision === 0 ? 1 : specifier.precision;
  const number = writeFloat(specifier, value, "0x", (magnitude) => {
    const rounds = places !== undefined && places < FRACTION_DIGITS;
    // Only a number that is rounded goes below the least exponent to keep its leading 1.
    let [significand, exponent] = normalize(magnitude, rounds ? -Infinity : MIN_EXPONENT);
    if (rounds) significand = roundHalfEven(significand * 16 ** places) / 16 ** places;
    if (significand === 2) [significand, exponent] = [1, exponent + 1];
    const [whole, fraction = "0"] = significand.toString(16).split(".");
    return `${whole}.${fraction}p${exponent}`;
  });
  // As in Java, these zeros come on top of those that fill the width.
  return number.replace(/(?<=\.)[\da-f]+/, (fraction) => fraction.padEnd(places ?? 0, "0"));
}

/** Splits `magnitude` into a power of two and a factor that is from 1 up to 2 where it can be. */
function normalize(
  magnitude: number,
  minExponent: number,
): [significand: number, exponent: number] {
  let exponent = 0;
  for (; magnitude >= 2; exponent++) magnitude /= 2;
  for (; magnitude > 0 && magnitude < 1 && exponent > minExponent; exponent--) magnitude *= 2;
  return [magnitude, exponent];
}

function roundHalfEven(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}
