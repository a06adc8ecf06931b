import { wrongType } from "../../internal/checks.ts";
import {
  type DecimalFormat,
  patternFormat,
  styleFormat,
} from "../../internal/decimal_format/pattern.ts";
import { printNumber } from "../../internal/decimal_format/print.ts";
import { isDate, isObject } from "../../internal/kind.ts";
import { quote } from "../../internal/quote.ts";
import { toText } from "../../internal/to_text.ts";
import { trim } from "../../strings/trim.ts";
import type { DateInput } from "../../time/date_input.ts";
import { FastDateFormat, type FormatStyle } from "../../time/format/fast_date_format.ts";
import type { BigDecimal } from "../numbers/big_decimal.ts";
import { type Choice, choose, parseChoices } from "./_choice.ts";
import { parseMessage, type Placeholder } from "./_message_pattern.ts";
import { simpleDateFormat } from "../_simple_date.ts";

/** Where a message is printed. The locale is a canonical tag. */
export interface Place {
  readonly locale: string;
  readonly timeZone: string | null;
}

/** Prints a message, or a part of one. */
export type Printer = (values: readonly unknown[]) => string;

/** Prints a value that is present. A choice needs the other values too. */
type ValuePrinter = (value: NonNullable<unknown>, values: readonly unknown[]) => string;

const MAX_NESTED_CHOICES = 32;
const NUMBER_STYLES = ["integer", "percent", "currency"] as const;
const DATE_STYLES = ["short", "medium", "long", "full"] as const;

/** Compiles `pattern`. Throws a `RangeError` that says how it is malformed. */
export function compileMessage(pattern: string, place: Place, depth: number = 0): Printer {
  let parts: (string | Printer)[];
  try {
    if (depth > MAX_NESTED_CHOICES) {
      throw new RangeError(`choices nest over ${MAX_NESTED_CHOICES} deep`);
    }
    parts = parseMessage(pattern)
      .map((part) => typeof part === "string" ? part : compilePlaceholder(part, place, depth));
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new RangeError(`Cannot use the message ${quote(pattern)}: ${reason}`, { cause });
  }
  return (values) => {
    let text = "";
    for (const part of parts) text += typeof part === "string" ? part : part(values);
    return text;
  };
}

function compilePlaceholder(placeholder: Placeholder, place: Place, depth: number): Printer {
  const { index } = placeholder;
  const print = compileValue(placeholder, place, depth);
  return (values) => {
    if (index >= values.length) return `{${index}}`;
    const value = values[index];
    return value == null ? "null" : print(value, values);
  };
}

function compileValue(
  { index, type, style }: Placeholder,
  place: Place,
  depth: number,
): ValuePrinter {
  const name = `{${index}}`;
  const keyword = trim(style).toLowerCase();
  switch (type.toLowerCase()) {
    case "":
      return untyped(place);
    case "number": {
      if (keyword === "compact_short") return compact("short", name, place);
      if (keyword === "compact_long") return compact("long", name, place);
      const known = keyword === "" ? "number" : NUMBER_STYLES.find((one) => one === keyword);
      const format = known ? styleFormat(known, place.locale) : patternFormat(style, place.locale);
      return (value) => printNumber(format, toNumeric(value, name));
    }
    case "date":
    case "time": {
      const known = keyword === "" ? "medium" : DATE_STYLES.find((one) => one === keyword);
      const format = simpleDateFormat(known ? stylePattern(type, known, place) : style, place);
      return (value) => {
        if (typeof value === "number") return format(Math.trunc(value));
        if (isInstant(value)) return format(value);
        throw wrongType(value, name, "a date");
      };
    }
    case "choice":
      return choice(parseChoices(style), name, place, depth);
    case "list":
      return list(keyword, name, place);
    default:
      throw new RangeError(`expected number, date, time, choice or list, not ${quote(type)}`);
  }
}

/** The formats are made on demand, because most values are text. */
function untyped(place: Place): ValuePrinter {
  let numbers: DecimalFormat | undefined;
  let dates: ((date: DateInput) => string) | undefined;
  return (value) => {
    if (typeof value === "string") return value;
    if (isNumeric(value)) {
      return printNumber(numbers ??= styleFormat("number", place.locale), toNumeric(value, ""));
    }
    if (!isInstant(value)) return toText(value);
    dates ??= simpleDateFormat(
      FastDateFormat.getDateTimeInstance("short", "short", place).getPattern(),
      place,
    );
    return dates(value);
  };
}

function stylePattern(type: string, style: FormatStyle, place: Place): string {
  return type.toLowerCase() === "date"
    ? FastDateFormat.getDateInstance(style, place).getPattern()
    : FastDateFormat.getTimeInstance(style, place).getPattern();
}

function choice(choices: Choice[], name: string, place: Place, depth: number): ValuePrinter {
  const printers = new Map<Choice, Printer>();
  return (value, values) => {
    const number = Number(toNumeric(value, name));
    if (choices.length === 0) throw new RangeError(`Cannot print ${name}: it has no choices`);
    const chosen = choose(choices, number);
    if (!chosen.text.includes("{")) return chosen.text;
    if (!printers.has(chosen)) printers.set(chosen, compileMessage(chosen.text, place, depth + 1));
    return printers.get(chosen)!(values);
  };
}

function compact(compactDisplay: "short" | "long", name: string, { locale }: Place): ValuePrinter {
  const options = {
    notation: "compact",
    compactDisplay,
    maximumFractionDigits: 0,
    useGrouping: false,
    roundingMode: "halfEven",
  } as const;
  const format = new Intl.NumberFormat([locale, "en-US"], options);
  return (value) => {
    const number = toNumeric(value, name);
    const parts = format.formatToParts(Number(number));
    // A number too small to shorten keeps its groups.
    return parts.some(({ type }) => type === "compact")
      ? parts.map((part) => part.value).join("")
      : printNumber(styleFormat("integer", locale), number);
  };
}

function list(style: string, name: string, { locale }: Place): ValuePrinter {
  if (!["", "or", "unit"].includes(style)) {
    throw new RangeError(`expected "or" or "unit" as the style of a list, not ${quote(style)}`);
  }
  const type = style === "" ? "conjunction" : style === "or" ? "disjunction" : "unit";
  const format = new Intl.ListFormat([locale, "en-US"], { type });
  return (value) => {
    if (!Array.isArray(value)) throw wrongType(value, name, "an array");
    return format.format(Array.from(value, toText));
  };
}

/** A `BigDecimal` is known by its method, which keeps the class out of bundles that have none. */
function isNumeric(value: NonNullable<unknown>): value is number | bigint | BigDecimal {
  return typeof value === "number" || typeof value === "bigint" ||
    typeof (value as BigDecimal).unscaledValue === "function";
}

function toNumeric(value: NonNullable<unknown>, name: string): number | bigint | string {
  if (!isNumeric(value)) throw wrongType(value, name, "a number");
  return typeof value === "object" ? `${value}` : value;
}

function isInstant(value: NonNullable<unknown>): value is Exclude<DateInput, number> {
  return isDate(value) ||
    isObject(value) && "epochMilliseconds" in value && typeof value.epochMilliseconds === "number";
}
