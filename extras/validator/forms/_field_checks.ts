import { quote } from "../../../internal/quote.ts";
import { equalsIgnoreCase } from "../../../strings/mod.ts";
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
import {
  isBlankOrNull,
  isEmail,
  isInRange,
  isUrl,
  matchRegexp,
  maxLength,
  minLength,
} from "../generic_validator.ts";
import { type Field, splitNames } from "./_field.ts";
import type { RuleContext, ValidatorMethod } from "./_method.ts";
import { isUrlWith } from "./_url.ts";
import { isValidWhen } from "./_valid_when.ts";
import { getValueAsString } from "./validator_utils.ts";

/** A rule of Struts. */
export interface StandardRule {
  /** The name of its method in Struts. */
  method: string;
  /** The key of its message. */
  msg: string;
  depends?: string;
  check: ValidatorMethod;
}

type ReadNumber = (text: string, options?: { locale: string }) => number | bigint | null;

let rules: Map<string, StandardRule> | undefined;

/** Returns the rules of Struts by name. */
export function standardRules(): ReadonlyMap<string, StandardRule> {
  return rules ??= new Map([
    rule("required", "Required", "required", (_, __, { value }) => !isBlankOrNull(value)),
    rule("requiredif", "RequiredIf", "required", requiredIf),
    rule("validwhen", "ValidWhen", "required", (_, __, it) => isValidWhen(textVar(it, "test"), it)),
    rule("mask", "Mask", "invalid", mask),
    rule("minlength", "MinLength", "minlength", optional(isLongEnough)),
    rule("maxlength", "MaxLength", "maxlength", (_, __, it) => isShortEnough(it)),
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
    rule("date", "Date", "date", optional((text, context) => readDate(text, context) ?? false)),
    rule("creditCard", "CreditCard", "creditcard", optional((it) => formatCreditCard(it) ?? false)),
    rule("email", "Email", "email", optional((text) => isEmail(text))),
    rule("url", "Url", "url", optional(isUrlOfField)),
  ]);
}

type Entry = [name: string, rule: StandardRule];

function rule(name: string, method: string, msg: string, check: ValidatorMethod): Entry {
  return [name, { method: `validate${method}`, msg: `errors.${msg}`, check }];
}

function numberRules(name: string, method: string, read: ReadNumber): Entry[] {
  const readLocal = optional((text, { locale }) => read(text, { locale }) ?? false);
  return [
    rule(name, method, name, optional((text) => read(text) ?? false)),
    rule(`${name}Locale`, `${method}Locale`, name, readLocal),
  ];
}

function rangeRule(name: string, method: string, depends: string, read: ReadNumber): Entry {
  const check = optional((text, context) => {
    const [min, max] = [numberVar(context, "min", read), numberVar(context, "max", read)];
    if (min > max) throw new RangeError(`the minimum ${min} is above the maximum ${max}`);
    const value = read(text);
    return value !== null && isInRange(value, min, max);
  });
  return [name, { ...rule(name, method, "range", check)[1], depends }];
}

/** Makes a rule that a blank value passes, as only `required` and its kin ask for one. */
function optional(check: (text: string, context: RuleContext) => unknown): ValidatorMethod {
  return (_bean, _field, context) => isBlankOrNull(context.value) || check(context.value!, context);
}

function mask(_bean: unknown, _field: Field, context: RuleContext): boolean {
  const pattern = textVar(context, "mask");
  return !context.value || matchRegexp(context.value, pattern);
}

function isLongEnough(text: string, context: RuleContext): boolean {
  return minLength(text, intVar(context, "minlength"), lineEndLength(context));
}

function isShortEnough(context: RuleContext): boolean {
  const { value } = context;
  return value === null || maxLength(value, intVar(context, "maxlength"), lineEndLength(context));
}

function lineEndLength(context: RuleContext): number | undefined {
  return context.getVar("lineEndLength") ? intVar(context, "lineEndLength") : undefined;
}

function readDate(text: string, context: RuleContext): Date | null {
  const { locale, timeZone } = context;
  const lenient = context.getVar("datePattern");
  const pattern = lenient || context.getVar("datePatternStrict");
  // As in Java, a pattern is read in the host's locale and not in the user's.
  return pattern
    ? formatDate(text, pattern, !lenient, { timeZone })
    : formatDate(text, { locale, timeZone });
}

function isUrlOfField(text: string, { getVar }: RuleContext): boolean {
  const allowAll = isTrue(getVar("allowallschemes"));
  const allow2Slashes = isTrue(getVar("allow2slashes"));
  const noFragments = isTrue(getVar("nofragments"));
  const listed = getVar("schemes");
  if (!allowAll && !allow2Slashes && !noFragments && listed === null) return isUrl(text);
  const schemes = allowAll ? null : splitNames(listed ?? "http,https,ftp");
  return isUrlWith(text, { schemes, allow2Slashes, noFragments });
}

function requiredIf(bean: unknown, _field: Field, context: RuleContext): boolean {
  const conditions: boolean[] = [];
  for (let i = 0, property; (property = context.getVar(`field[${i}]`)); i++) {
    const owner = isTrue(context.getVar(`fieldIndexed[${i}]`)) ? bean : context.root;
    const other = getValueAsString(owner, property);
    const test = textVar(context, `fieldTest[${i}]`);
    conditions.push(
      test === "EQUAL"
        ? equalsIgnoreCase(textVar(context, `fieldValue[${i}]`, true), other)
        : test === (other ? "NOTNULL" : "NULL"),
    );
  }
  const needsAll = (context.getVar("fieldJoin") || "AND").toUpperCase() === "AND";
  const isRequired = needsAll ? !conditions.includes(false) : conditions.includes(true);
  return !isRequired || !isBlankOrNull(context.value);
}

function isTrue(text: string | null): boolean {
  return text?.toLowerCase() === "true";
}

function textVar(context: RuleContext, name: string, mayBeEmpty = false): string {
  const value = context.getVar(name);
  if (value === null || value === "" && !mayBeEmpty) {
    throw new RangeError(`the variable "${name}" is absent`);
  }
  return value;
}

function numberVar(context: RuleContext, name: string, read: ReadNumber): number | bigint {
  const text = textVar(context, name);
  const value = read(text);
  if (value === null) throw new RangeError(`the variable "${name}" cannot be ${quote(text)}`);
  return value;
}

function intVar(context: RuleContext, name: string): number {
  return Number(numberVar(context, name, formatInt));
}
