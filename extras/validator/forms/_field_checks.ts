/**
 * The rules of Struts.
 *
 * @module
 */
import {
  formatByte,
  formatCreditCard,
  formatDate,
  formatDouble,
  formatFloat,
  formatInt,
  formatLong,
  formatShort,
} from "../generic_type_validator.ts";
import { isBlankOrNull, isUrl, maxLength, minLength } from "../generic_validator.ts";
import { isEmailAddress } from "./_email.ts";
import { splitNames } from "./_field.ts";
import { compileMask } from "./_mask.ts";
import { requiredIf } from "./_required_if.ts";
import { type Check, flagVar, parsedVar, type Rule, type Settings, textVar } from "./_rule.ts";
import { isUrlWith } from "./_url.ts";
import { type Dialect, validWhen } from "./_valid_when.ts";

/** A rule, and how the `validator-rules.xml` of Struts declares it. */
export interface StandardRule extends Rule {
  method: string;
  /** The key of its message. */
  msg: string;
  depends?: string;
}

type ReadNumber = (text: string, options?: { locale: string }) => number | bigint | null;
type Entry = [name: string, rule: StandardRule];

const DIALECT: Dialect = { equalsNull: isBlankOrNull, normalize: (text) => text };

let rules: Map<string, StandardRule> | undefined;

/** Returns the rules of Struts by name. */
export function standardRules(): ReadonlyMap<string, StandardRule> {
  return rules ??= new Map([
    entry("required", "Required", "required", { prepare: () => isPresent }),
    entry("requiredif", "RequiredIf", "required", { prepare: requiredIf }),
    entry("validwhen", "ValidWhen", "required", { prepare: (it) => validWhen(it, DIALECT) }),
    entry("mask", "Mask", "invalid", { prepare: mask, skips: (text) => !text }),
    entry("minlength", "MinLength", "minlength", optional(minimumLength)),
    entry("maxlength", "MaxLength", "maxlength", {
      prepare: maximumLength,
      skips: (text) => text === null,
    }),
    ...numberRules("byte", "Byte", formatByte),
    ...numberRules("short", "Short", formatShort),
    ...numberRules("integer", "Integer", formatInt),
    ...numberRules("long", "Long", formatLong),
    ...numberRules("float", "Float", formatFloat),
    ...numberRules("double", "Double", formatDouble),
    rangeRule("intRange", "IntRange", "integer", formatInt),
    rangeRule("longRange", "LongRange", "long", formatLong),
    rangeRule("floatRange", "FloatRange", "float", formatFloat),
    rangeRule("doubleRange", "DoubleRange", "double", formatDouble),
    // Before Struts 1.2, `intRange` had this name.
    rangeRule("range", "Range", "integer", formatInt),
    entry("date", "Date", "date", converting(date)),
    entry("creditCard", "CreditCard", "creditcard", optional(() => creditCard)),
    entry("email", "Email", "email", optional(() => ({ text }) => isEmailAddress(text!))),
    entry("url", "Url", "url", optional(url)),
  ]);
}

function entry(name: string, method: string, msg: string, rule: Rule): Entry {
  return [name, { ...rule, method: `validate${method}`, msg: `errors.${msg}` }];
}

/** Makes a rule that a blank value passes, as only `required` and its kin ask for one. */
function optional(prepare: Rule["prepare"]): Rule {
  return { prepare, skips: isBlankOrNull };
}

function converting(prepare: Rule["prepare"]): Rule {
  return { ...optional(prepare), converts: true };
}

function numberRules(name: string, method: string, read: ReadNumber): Entry[] {
  const plain = (): Check => (it) => (it.converted = read(it.text!)) ?? false;
  // A JSON number is written in no locale: 1.5 must not become 15 in German.
  const local = ({ locale }: Settings): Check => (it) =>
    (it.converted = read(it.text!, typeof it.value === "string" ? { locale } : undefined)) ?? false;
  return [
    entry(name, method, name, converting(plain)),
    entry(`${name}Locale`, `${method}Locale`, name, converting(local)),
  ];
}

function rangeRule(name: string, method: string, depends: string, read: ReadNumber): Entry {
  const rule = converting((settings) => {
    const [min, max] = [parsedVar(settings, "min", read), parsedVar(settings, "max", read)];
    if (min > max) throw new RangeError(`the minimum ${min} is above the maximum ${max}`);
    return (it) => {
      const value = it.converted = read(it.text!);
      return value !== null && value >= min && value <= max;
    };
  });
  return [name, { ...entry(name, method, "range", rule)[1], depends }];
}

function mask(settings: Settings): Check {
  const matches = compileMask(textVar(settings, "mask"), settings.partialMasks);
  return ({ text }) => matches(text!);
}

function minimumLength(settings: Settings): Check {
  const [min, lineEnd] = [parsedVar(settings, "minlength", formatInt), lineEndLength(settings)];
  return ({ text }) => lineEnd === null ? text!.length >= min : minLength(text!, min, lineEnd);
}

function maximumLength(settings: Settings): Check {
  const [max, lineEnd] = [parsedVar(settings, "maxlength", formatInt), lineEndLength(settings)];
  return ({ text }) => lineEnd === null ? text!.length <= max : maxLength(text!, max, lineEnd);
}

function lineEndLength(settings: Settings): number | null {
  return settings.getVar("lineEndLength") ? parsedVar(settings, "lineEndLength", formatInt) : null;
}

function date({ locale, getVar }: Settings): Check {
  const lenient = getVar("datePattern");
  const pattern = lenient || getVar("datePatternStrict");
  // As in Java, a pattern is read in the host's locale and not in the user's.
  const read = (text: string, timeZone: string | null): Date | null =>
    pattern
      ? formatDate(text, pattern, !lenient, { timeZone })
      : formatDate(text, { locale, timeZone });
  // Any text makes a malformed pattern throw.
  read("0", "UTC");
  return (it) => (it.converted = read(it.text!, it.timeZone)) ?? false;
}

/** The check of `required`. */
export const isPresent: Check = ({ isBlank }) => !isBlank;

const creditCard: Check = ({ text }) => formatCreditCard(text) ?? false;

function url(settings: Settings): Check {
  const allowAll = flagVar(settings, "allowallschemes");
  const allow2Slashes = flagVar(settings, "allow2slashes");
  const noFragments = flagVar(settings, "nofragments");
  const listed = settings.getVar("schemes");
  if (!allowAll && !allow2Slashes && !noFragments && listed === null) return (it) => isUrl(it.text);
  const schemes = allowAll ? null : splitNames(listed ?? "http,https,ftp");
  return ({ text }) => isUrlWith(text!, { schemes, allow2Slashes, noFragments });
}
