import { formatFloat } from "./java_format_float.ts";
import { quote } from "./quote.ts";
import { toText } from "./to_text.ts";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT]?[^]?)/g;

/** The most that the widths and the precisions of numbers in one template may add up to. */
const MAX_PADDING = 10_000_000;

/** One `%...` of a template. */
export interface Specifier {
  /** In lower case. */
  conversion: string;
  /** The letter after `t`, or else empty. */
  suffix: string;
  flags: string;
  width: number;
  precision: number | undefined;
  fail(cause: string): never;
}

/** What a letter after `%` means. */
export interface Conversion {
  /** The flags that it takes, and `.` if it takes a precision. */
  allows: string;
  /** The letters of which one must follow it, if any. */
  suffixes?: string;
  /** Writes a value that is present. Without it, the conversion takes no argument. */
  write?(specifier: Specifier, value: unknown): string;
}

/** What `String.format` has beyond {@linkcode javaFormat}, which most importers need not load. */
export interface Dialect {
  conversions: Record<string, Conversion>;
  /** Puts a locale's digits and separators in the place of `0` to `9`, `,` and `.`. */
  localize(number: string): string;
  upperCase(text: string): string;
}

const CONVERSIONS: Record<string, Conversion> = {
  s: { allows: "-<.", write: ({ precision }, value) => toText(value).slice(0, precision) },
  b: { allows: "-<.", write: ({ precision }, value) => `${value !== false}`.slice(0, precision) },
  c: { allows: "-<", write: writeCharacter },
  d: { allows: "-<+ 0,(", write: writeInteger },
  o: { allows: "-<#+ 0(", write: writeInteger },
  x: { allows: "-<#+ 0(", write: writeInteger },
  e: { allows: "-<#+ 0(.", write: writeDecimal },
  f: { allows: "-<#+ 0,(.", write: writeDecimal },
  g: { allows: "-<+ 0,(.", write: writeDecimal },
  "%": { allows: "-" },
  n: { allows: "" },
};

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
  return fillTemplate(template, args);
}

/** Does what {@linkcode javaFormat} does, with what `dialect` adds. */
export function fillTemplate(template: string, args: unknown[], dialect?: Dialect): string {
  let next = 0;
  let current = -1;
  let padding = 0;
  let result = "";
  let copied = 0;
  for (const match of template.matchAll(SPECIFIER)) {
    const [text, index, flags, width = "", precision, letters] = match;
    const letter = letters.charAt(0);
    const conversion = /[SBCXEGHAT]/.test(letter) ? letter.toLowerCase() : letter;
    const specifier: Specifier = {
      conversion,
      suffix: letters.slice(1),
      flags,
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
      fail(cause: string): never {
        throw new RangeError(`Cannot format ${quote(text)}: ${cause}`);
      },
    };
    const meaning = CONVERSIONS[conversion] ?? dialect?.conversions[conversion] ??
      specifier.fail(`expected one of the conversions sbcdoxefg${dialect ? "hat" : ""}%n`);
    check(specifier, meaning);
    if (index && Number(index) === 0) specifier.fail("arguments are numbered from 1");
    padding += specifier.width + (precision && "efga".includes(conversion) ? Number(precision) : 0);
    if (padding > MAX_PADDING) {
      specifier.fail(`the widths and precisions are too large: their sum passes ${MAX_PADDING}`);
    }

    let piece = letter === "n" ? "\n" : "%";
    if (meaning.write) {
      if (!flags.includes("<")) current = index ? Number(index) - 1 : next++;
      if (current < 0 || current >= args.length) specifier.fail("there is no argument for it");
      piece = args[current] == null
        ? (conversion === "b" ? "false" : "null").slice(0, specifier.precision)
        : meaning.write(specifier, args[current]);
      if (dialect && "defg".includes(conversion)) piece = dialect.localize(piece);
    }
    if (letter !== conversion) {
      piece = dialect && "sct".includes(conversion)
        ? dialect.upperCase(piece)
        : piece.toUpperCase();
    }
    piece = flags.includes("-") ? piece.padEnd(specifier.width) : piece.padStart(specifier.width);
    result += template.slice(copied, match.index) + piece;
    copied = match.index + text.length;
  }
  return result + template.slice(copied);
}

function check(specifier: Specifier, { allows, suffixes }: Conversion): void {
  const { conversion, suffix, flags, width, precision, fail } = specifier;
  if (suffixes && !(suffix && suffixes.includes(suffix))) fail(`expected one of ${suffixes} next`);
  if (precision !== undefined && !allows.includes(".")) fail("a precision does not apply");
  if (width && conversion === "n") fail("a width does not apply");
  if (!flags) return;
  for (let i = 0; i < flags.length; i++) {
    if (!allows.includes(flags[i])) fail(`the flag "${flags[i]}" does not apply`);
    if (flags.indexOf(flags[i]) < i) fail(`the flag "${flags[i]}" is repeated`);
  }
  if (!width && /[-0]/.test(flags)) fail("the flags - and 0 need a width");
  if (/-.*0|0.*-|\+.* | .*\+/.test(flags)) fail("its flags contradict each other");
}

function writeCharacter({ fail }: Specifier, value: unknown): string {
  if (typeof value === "string" && /^.$/su.test(value)) return value;
  return Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 0x10ffff
    ? String.fromCodePoint(Number(value))
    : fail("expected a character or a code point");
}

function writeDecimal(specifier: Specifier, value: unknown): string {
  const { conversion, flags, precision } = specifier;
  return writeFloat(specifier, value, "", (magnitude) => {
    const digits = formatFloat(magnitude, conversion, precision ?? 6);
    return flags.includes("#") && precision === 0 ? digits.replace(/^\d+/, "$&.") : digits;
  });
}

/** Writes a number with its sign and `prefix`, and a finite one with `digitsOf` its magnitude. */
export function writeFloat(
  specifier: Specifier,
  value: unknown,
  prefix: string,
  digitsOf: (magnitude: number) => string,
): string {
  // A boxed number lets a caller choose the text that `%s` gives for it.
  if (typeof value !== "number" && !(value instanceof Number)) specifier.fail("expected a number");
  const number = Number(value);
  if (Number.isNaN(number)) return "NaN";
  const negative = number < 0 || Object.is(number, -0);
  return Number.isFinite(number)
    ? decorate(specifier, negative, digitsOf(Math.abs(number)), prefix)
    : decorate({ ...specifier, width: 0 }, negative, "Infinity", "");
}

function writeInteger(specifier: Specifier, value: unknown): string {
  const { conversion, flags } = specifier;
  if (typeof value !== "bigint" && !Number.isInteger(value)) specifier.fail("expected an integer");
  let integer = BigInt(value as number | bigint);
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
  prefix: string,
): string {
  const closing = negative && flags.includes("(") ? ")" : "";
  const opening = (closing ? "(" : negative ? "-" : /[+ ]/.exec(flags)?.[0] ?? "") + prefix;
  if (flags.includes(",")) {
    digits = digits.replace(/^\d+/, (whole) => {
      const head = whole.length % 3 || 3;
      return whole.slice(0, head) + whole.slice(head).replace(/.../g, ",$&");
    });
  }
  if (flags.includes("0")) digits = digits.padStart(width - opening.length - closing.length, "0");
  return opening + digits + closing;
}
