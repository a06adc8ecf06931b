/**
 * Where the validators of numbers differ from Java's.
 *
 * @module
 */
import {
  BigDecimal,
  BigDecimalValidator,
  DoubleValidator,
} from "@commons-ts/lang/extras/validator";
import { SHORTEST_DIGITS, TIE } from "../../recurring_rows.ts";
import type { Difference, Mismatch } from "../../suite.ts";
import { optionsOf } from "./_formats.ts";

const test = "extras/validator/_formats/number_validators_test.ts";
const FORMAT_TYPES = ["number", "currency", "percent"] as const;

function formatType({ args }: Mismatch): typeof FORMAT_TYPES[number] {
  return FORMAT_TYPES[(args[0] as number[])[1] ?? 0];
}

const hugeExponent: Difference = {
  input:
    'an exponent past 32 bits, or one that stands for over 10,000 zeros which must be written out: `BigIntegerValidator.validate("1E999999999")`',
  java: "another number, `ArithmeticException`, or no end",
  ours: "`null`",
  reason: "limit",
  test,
  covers: ({ args, java, ours }) =>
    /E[-−]?\p{Nd}{5}/u.test(`${args[1]}`) && java.value !== null && ours.value === null,
};

/** The differences of the validators of integers. */
export const integerDifferences: Difference[] = [hugeExponent, {
  input: '`new IntegerValidator(true, "percent").validate("150%")`',
  java: "`1`",
  ours: "`null`",
  reason: "silence",
  test,
  covers(mismatch): boolean {
    const { args, java, ours } = mismatch;
    const exact = new BigDecimalValidator(false, formatType(mismatch), false)
      .validate(args[1] as string, optionsOf(args));
    const cut = exact?.setScale(0, "down");
    return ours.value === null && cut?.compareTo(exact!) !== 0 && `${cut}` === `${java.value}`;
  },
}];

/** A difference of `LongValidator`. */
export const roundedLong: Difference = {
  input:
    '`new LongValidator(true, "percent").validate("922337203685477580100%")`, and others past 2^53 before the division',
  java: "the nearest `double`, or `null`",
  ours: "the exact integer, or `null` if there is none",
  reason: "silence",
  test,
  covers(mismatch): boolean {
    const { args, ours } = mismatch;
    const exact = new BigDecimalValidator(false, formatType(mismatch), false)
      .validate(args[1] as string, optionsOf(args));
    const isDivided = formatType(mismatch) === "percent" || /[%‰]/.test(`${args[2]}`);
    if (!exact || !isDivided || Math.abs(exact.doubleValue()) < 2 ** 53 / 1000) return false;
    const cut = exact.setScale(0, "down");
    const fits = cut.compareTo(exact) === 0 &&
      BigInt.asIntN(64, cut.unscaledValue()) === cut.unscaledValue();
    return `${ours.value}` === `${fits ? cut : null}`;
  },
};

/** The differences of the validators of numbers of any size. */
export const unboundedDifferences: Difference[] = [{
  input: '`BigDecimalValidator.validate("NaN")`, or `"∞"`; also for `BigInteger`',
  java: "`NumberFormatException`",
  ours: "`null`",
  reason: "documented",
  test,
  covers: ({ args, java, ours }) =>
    /NaN|∞|ليس|ناعدد/.test(`${args[1]}`) && java.exception === "NumberFormatException" &&
    ours.value === null,
}, hugeExponent];

/** The differences of the validators of decimals. */
export const decimalDifferences: Difference[] = [{
  input: '`CurrencyValidator.validate("$1.239")`, `PercentValidator.validate("12.5%")`',
  java: "`1.23`, `0.12`",
  ours: "`1.239`, `0.125`",
  reason: "silence",
  why: '`setScale(2, "down")` gives Java\'s value',
  test,
  covers({ java, ours }): boolean {
    if (typeof java.value !== "string" || typeof ours.value !== "string") return false;
    const [cut, exact] = [java.value, ours.value].map((value) => new BigDecimal(value as string));
    return exact.scale() > cut.scale() && exact.setScale(cut.scale(), "down").equals(cut) &&
      exact.unscaledValue() % 10n !== 0n;
  },
}];

/** A difference of `CurrencyValidator`. */
export const scaledZero: Difference = {
  input: '`new CurrencyValidator(false, false).validate("$0.05")`',
  java: "`0.0`",
  ours: "`0`",
  reason: "documented",
  test,
  covers: ({ args, java, ours }) =>
    `${args[0]}` === "false,false" && /^0(\.0+|E-\d+)$/.test(java.value as string) &&
    ours.value === "0",
};

/** The differences in printing. */
export const printingDifferences: Difference[] = [{
  input:
    "a locale whose symbols or currency layout differ in the host's `Intl`, such as `uz-UZ` on Deno",
  java: "the JDK's",
  ours: "the host's, for reading too",
  reason: "host",
  test,
}, {
  input: "`format(null)` of a validator of numbers",
  java: "`IllegalArgumentException`",
  ours: "`null`",
  why: "The result of `validate` can be passed on, as it can with Java's validators of dates.",
  test,
  covers: ({ args, java, ours }) =>
    args[1] === null && java.throws === "RangeError" && ours.value === null,
}, {
  input: '`format(-5, { pattern: "0E0E" })`',
  java: "drops the minus sign",
  ours: "keeps it",
  reason: "documented",
  test,
}, {
  ...SHORTEST_DIGITS,
  test,
  covers(mismatch): boolean {
    const { args, java, ours } = mismatch;
    const [theirs, mine] = [java.value, ours.value]
      .map((text) =>
        new DoubleValidator(true, formatType(mismatch)).validate(text as string, optionsOf(args))
      );
    return Math.abs(args[1] as number) >= 1e15 && mine !== null && mine === theirs;
  },
}, {
  ...TIE,
  test,
  covers: ({ args, java, ours }) =>
    typeof args[1] === "number" && /E0/.test(`${args[2]}`) && /50*$/.test(`${args[1]}`) &&
    ours.value ===
      (java.value as string).replace(
        /\p{Nd}(?=\P{Nd}?(E|×|أس))/u,
        (odd) => String.fromCharCode(odd.charCodeAt(0) - 1),
      ),
}];
