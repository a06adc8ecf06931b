import { ownKey, remember } from "./bounded_cache.ts";
import { formatFloat } from "./java_format_float.ts";
import { quote } from "./quote.ts";
import { toText } from "./to_text.ts";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT]?[^]?)/g;

/** The most that the widths and the precisions of numbers in one template may add up to. */
const MAX_PADDING = 10_000_000;

const MAX_CACHED_TEMPLATES = 64;
const MAX_CACHED_LENGTH = 500;

/** One `%...` of a template. */
export interface Specifier {
  /** In lower case. */
  conversion: string;
  meaning: Conversion;
  isUpperCase: boolean;
  /** The letter after `t`, or else empty. */
  suffix: string;
  /** The index of its argument, if it takes one. */
  argument: number;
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
  /**
   * Puts a locale's digits and separators in the place of `0` to `9`, `,` and `.`, if it has
   * others.
   */
  localize: ((number: string) => string) | undefined;
  upperCase(text: string): string;
}

/** Fills in a template. */
export type Formatter = (template: string, args: unknown[]) => string;

/** Text to copy, or a specifier. */
type Part = string | Specifier;

let plainFormatter: Formatter | undefined;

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
  return (plainFormatter ??= formatterFor())(template, args);
}

/** Returns a {@linkcode javaFormat} with what `dialect` adds. It reads each template once. */
export function formatterFor(dialect?: Dialect): Formatter {
  const cache = new Map<string, Part[]>();
  return (template, args) => {
    let parts = cache.get(template);
    if (!parts) {
      parts = parse(ownKey(template), dialect);
      if (template.length <= MAX_CACHED_LENGTH) {
        remember(cache, MAX_CACHED_TEMPLATES, template, parts);
      }
    }
    let result = "";
    for (const part of parts) result += typeof part === "string" ? part : fill(part, args, dialect);
    return result;
  };
}

function parse(template: string, dialect: Dialect | undefined): Part[] {
  const parts: Part[] = [];
  let next = 0;
  let argument = -1;
  let padding = 0;
  let copied = 0;
  for (const match of template.matchAll(SPECIFIER)) {
    const [text, index, flags, width = "", precision, letters] = match;
    const letter = letters.charAt(0);
    const conversion = /[SBCXEGHAT]/.test(letter) ? letter.toLowerCase() : letter;
    const fail = (cause: string): never => {
      throw new RangeError(`Cannot format ${quote(text)}: ${cause}`);
    };
    const meaning = CONVERSIONS[conversion] ?? dialect?.conversions[conversion] ??
      fail(`expected one of the conversions sbcdoxefg${dialect ? "hat" : ""}%n`);
    if (meaning.write && !flags.includes("<")) argument = index ? Number(index) - 1 : next++;
    const specifier: Specifier = {
      conversion,
      meaning,
      isUpperCase: letter !== conversion,
      suffix: letters.slice(1),
      argument,
      flags,
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
      fail,
    };
    check(specifier);
    if (index && Number(index) === 0) fail("arguments are numbered from 1");
    padding += Number(width) + (precision && "efga".includes(conversion) ? Number(precision) : 0);
    if (padding > MAX_PADDING) {
      fail(`the widths and precisions are too large: their sum passes ${MAX_PADDING}`);
    }
    parts.push(template.slice(copied, match.index), specifier);
    copied = match.index + text.length;
  }
  return [...parts, template.slice(copied)];
}

function fill(specifier: Specifier, args: unknown[], dialect: Dialect | undefined): string {
  const { conversion, meaning, argument, flags, width, precision, fail } = specifier;
  let text = conversion === "n" ? "\n" : "%";
  if (meaning.write) {
    if (argument < 0 || argument >= args.length) fail("there is no argument for it");
    text = args[argument] == null
      ? (conversion === "b" ? "false" : "null").slice(0, precision)
      : meaning.write(specifier, args[argument]);
    if (dialect?.localize && "defg".includes(conversion)) text = dialect.localize(text);
  }
  if (specifier.isUpperCase) {
    text = dialect && "sct".includes(conversion) ? dialect.upperCase(text) : text.toUpperCase();
  }
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function check({ conversion, meaning, suffix, flags, width, precision, fail }: Specifier): void {
  const { allows, suffixes } = meaning;
  if (suffixes && !(suffix && suffixes.includes(suffix))) fail(`expected one of ${suffixes} next`);
  if (precision !== undefined && !allows.includes(".")) fail("a precision does not apply");
  if (width && conversion === "n") fail("a width does not apply");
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
  if (conversion === "d" && Number.isSafeInteger(value)) {
    return decorate(specifier, Number(value) < 0, String(Math.abs(Number(value))), "");
  }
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
  if (!flags) return (negative ? "-" : "") + prefix + digits;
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
