/**
 * Reads a user's decimals and rounding modes.
 *
 * @module
 */
import {
  type Decimal,
  halfEven,
  halfUp,
  type Rounding,
  toDecimal,
} from "../../internal/decimal.ts";
import { quote } from "../../internal/quote.ts";
import { toAsciiDigits } from "./_text.ts";

const ROUNDINGS: Record<string, Rounding> = {
  up: () => true,
  down: () => false,
  ceiling: (_half, sign) => sign > 0,
  floor: (_half, sign) => sign < 0,
  halfUp,
  halfDown: (half) => half > 0,
  halfEven,
  unnecessary: () => {
    throw new RangeError('Cannot use "unnecessary" as roundingMode: the number needs rounding');
  },
};

/** Reads what Java's `new BigDecimal(text)` reads, which needs a scale that fits in 32 bits. */
export function readDecimal(text: string): Decimal | null {
  const ascii = toAsciiDigits(text, 10);
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(ascii)) return null;
  const decimal = toDecimal(ascii);
  return decimal.scale === (decimal.scale | 0) ? decimal : null;
}

/** Returns what a `RoundingMode` does. Throws a `RangeError` for any other name. */
export function roundingOf(mode: string): Rounding {
  if (Object.hasOwn(ROUNDINGS, mode)) return ROUNDINGS[mode];
  const modes = Object.keys(ROUNDINGS).map(quote).join(", ");
  throw new RangeError(
    `Cannot use ${quote(String(mode))} as roundingMode: expected one of ${modes}`,
  );
}
