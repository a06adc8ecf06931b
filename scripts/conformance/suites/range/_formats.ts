/**
 * Generators of `String.format` specifiers and of the doubles that are hard to print.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";

/** One specifier with one of `conversions`, often with flags, and sometimes malformed. */
export function specifier(random: Random, conversions: string, flags: string): string {
  const conversion = random.pick(conversions);
  const index = random.chance(0.3) ? `${random.pick([1, 1, 2, 2, 3, 0, 7])}$` : "";
  const chosen = random.array(0, random.pick([0, 0, 1, 2]), () => random.pick(flags)).join("");
  const width = random.chance() ? random.int(1, 14) : "";
  const hasPrecision = random.chance(/[efgs]/i.test(conversion) ? 0.6 : 0.04);
  const precision = hasPrecision ? `.${random.int(0, random.pick([3, 3, 20]))}` : "";
  return `%${index}${chosen}${width}${precision}${conversion}`;
}

/** Any double but `NaN`, often one that sits on a rounding boundary. */
export function double(random: Random): number {
  return random.pick([
    random.pick([0, -0, Infinity, -Infinity, 5e-324, 1e-323, 2e23, 1e7, 1e-3]),
    random.pick([1.005, 0.5, 0.05, -0.004, 9.9995, 999999.5, 0.00009999995]),
    random.int(-3, 3),
    random.int(-99999, 99999) / 1000,
    random.int(-999, 999) * 10 ** random.int(-12, 25),
    random.next() * 10 ** random.int(-8, 20),
  ]);
}
