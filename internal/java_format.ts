import { formatFloat } from "./java_format_float.ts";
import { quote } from "./quote.ts";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([^]?)/g;

/** The flags that each conversion takes, and `.` where it takes a precision. */
const ALLOWED: Record<string, string> = {
  s: "-<.",
  b: "-<.",
  c: "-<",
  d: "-<+ 0,(",
  o: "-<#+ 0(",
  x: "-<#+ 0(",
  e: "-<#+ 0(.",
  f: "-<#+ 0,(.",
  g: "-<+ 0,(.",
  "%": "-",
  n: "",
};

/** One `%...` of a template. */
interface Specifier {
  /** In lower case. */
  conversion: string;
  flags: string;
  width: number;
  precision: number | undefined;
  fail(cause: string): never;
}

/**
 * Fills in `template` as Java's `String.format` does in `Locale.US`.
 *
 * It knows the conversions `s b c d o x e f g % n` with their upper-case forms, argument indexes
 * (`%2$s`, `%<s`), flags, width and precision. `%s` gives `String(value)`, `%n` is always `\n`, and
 * `undefined` counts as `null`. A negative value under `%x` or `%o` has 32 bits when it is a number
 * that fits them, and 64 otherwise. Spare arguments are ignored.
 *
 * Throws a `RangeError` for whatever Java refuses, and for `%t`, `%h` and `%a`.
 */
export function javaFormat(template: string, ...args: unknown[]): string {
  let next = 0;
  let current = -1;
  return template.replace(
    SPECIFIER,
    (text, index = "", flags: string, width = "", precision = "", letter: string) => {
      const specifier: Specifier = {
        conversion: /[SBCXEG]/.test(letter) ? letter.toLowerCase() : letter,
        flags,
        width: Number(width),
        precision: precision ? Number(precision) : undefined,
        fail(cause: string): never {
          throw new RangeError(`Cannot format ${quote(text)}: ${cause}`);
        },
      };
      check(specifier);
      if (index && Number(index) === 0) specifier.fail("arguments are numbered from 1");
      if (letter === "n") return "\n";
      let result = "%";
      if (letter !== "%") {
        if (!flags.includes("<")) current = index ? Number(index) - 1 : next++;
        if (current < 0 || current >= args.length) specifier.fail("there is no argument for it");
        result = convert(specifier, args[current] ?? null);
      }
      if (letter !== specifier.conversion) result = result.toUpperCase();
      return flags.includes("-")
        ? result.padEnd(specifier.width)
        : result.padStart(specifier.width);
    },
  );
}

function check({ conversion, flags, width, precision, fail }: Specifier): void {
  const allowed = ALLOWED[conversion] ?? fail("expected one of the conversions sbcdoxefg%n");
  for (let i = 0; i < flags.length; i++) {
    if (!allowed.includes(flags[i])) fail(`the flag "${flags[i]}" does not apply`);
    if (flags.indexOf(flags[i]) < i) fail(`the flag "${flags[i]}" is repeated`);
  }
  if (precision !== undefined && !allowed.includes(".")) fail("a precision does not apply");
  if (width && conversion === "n") fail("a width does not apply");
  if (!width && /[-0]/.test(flags)) fail("the flags - and 0 need a width");
  if (/-.*0|0.*-|\+.* | .*\+/.test(flags)) fail("its flags contradict each other");
  if (Math.max(width, precision ?? 0) >= 2 ** 31) fail("its width or precision is too large");
}

function convert(specifier: Specifier, value: unknown): string {
  const { conversion, precision, fail } = specifier;
  if (conversion === "b") return String(value !== null && value !== false).slice(0, precision);
  if (conversion === "s" || value === null) return toText(value).slice(0, precision);
  if (conversion === "c") {
    const code = typeof value === "string" && [...value].length === 1
      ? value.codePointAt(0)
      : value;
    return Number.isInteger(code) && Number(code) >= 0 && Number(code) <= 0x10ffff
      ? String.fromCodePoint(Number(code))
      : fail("expected a character or a code point");
  }
  if ("dox".includes(conversion)) {
    return typeof value === "bigint" || Number.isInteger(value)
      ? convertInteger(specifier, value as number | bigint)
      : fail("expected an integer");
  }
  // A boxed number lets a caller choose the text that `%s` gives for it.
  return typeof value === "number" || value instanceof Number
    ? convertFloat(specifier, Number(value))
    : fail("expected a number");
}

function convertFloat(specifier: Specifier, value: number): string {
  const { conversion, precision } = specifier;
  if (Number.isNaN(value)) return "NaN";
  const negative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) return decorate({ ...specifier, width: 0 }, negative, "Infinity");
  const digits = formatFloat(Math.abs(value), conversion, precision ?? 6);
  const needsPoint = specifier.flags.includes("#") && precision === 0;
  return decorate(specifier, negative, needsPoint ? digits.replace(/^\d+/, "$&.") : digits);
}

function convertInteger(specifier: Specifier, value: number | bigint): string {
  const { conversion, flags } = specifier;
  let integer = BigInt(value);
  // Beyond 64 bits a value is Java's BigInteger, which keeps its sign in every radix.
  if (conversion !== "d" && integer === BigInt.asIntN(64, integer)) {
    if (/[+ (]/.test(flags)) specifier.fail("a sign does not apply");
    integer = BigInt.asUintN(value === (Number(value) | 0) ? 32 : 64, integer);
  }
  const radix = conversion === "d" ? 10 : conversion === "o" ? 8 : 16;
  const prefix = !flags.includes("#") ? "" : radix === 8 ? "0" : "0x";
  const negative = integer < 0n;
  return decorate(specifier, negative, (negative ? -integer : integer).toString(radix), prefix);
}

/** Adds the sign, the grouping and the leading zeros that the flags ask for. */
function decorate(
  { flags, width }: Specifier,
  negative: boolean,
  digits: string,
  prefix = "",
): string {
  const closing = negative && flags.includes("(") ? ")" : "";
  const opening = (closing ? "(" : negative ? "-" : /[+ ]/.exec(flags)?.[0] ?? "") + prefix;
  if (flags.includes(",")) {
    digits = digits.replace(/^\d+/, (whole) => BigInt(whole).toLocaleString("en-US"));
  }
  if (flags.includes("0")) digits = digits.padStart(width - opening.length - closing.length, "0");
  return opening + digits + closing;
}

function toText(value: unknown): string {
  // An object without a prototype has no text of its own.
  const bare = typeof value === "object" && value !== null && !("toString" in value);
  return bare ? "[object Object]" : String(value);
}
