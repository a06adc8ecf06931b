/**
 * The rules of Spring Modules, as changes to those of Struts.
 *
 * @module
 */
import { formatInt } from "../generic_type_validator.ts";
import { isBlankOrNull } from "../generic_validator.ts";
import { standardRules } from "./_field_checks.ts";
import type { Rule, Settings } from "./_rule.ts";
import { type Dialect, validWhen } from "./_valid_when.ts";

/** The packages that the rules were released under, newest first. */
export const SPRING_PACKAGES: readonly string[] = [
  "org.springmodules.validation.commons.",
  "org.springmodules.commons.validator.",
  "org.springframework.validation.commons.",
];

/** Spaces are not `null`, and `07` is `7` even when it is compared as text. */
const DIALECT: Dialect = {
  equalsNull: (text) => !text,
  normalize: (text) => text.startsWith("0") ? `${formatInt(text) ?? text}` : text,
};

/** Returns the rule of a method of `FieldChecks`, or `null` if it has no such method. */
export function springRule(method: string | null): Rule | null {
  const rule = [...standardRules().values()].find((it) => it.method === method);
  if (!rule) return null;
  switch (method) {
    case "validateRequired":
    case "validateEmail":
    case "validateRange":
    case "validateIntRange":
    case "validateFloatRange":
    case "validateDoubleRange":
      return rule;
    case "validateByte":
    case "validateShort":
    case "validateInteger":
    case "validateLong":
    case "validateFloat":
    case "validateDouble":
    case "validateCreditCard":
      return givingNull(rule);
    case "validateDate":
      return givingNull(needingPattern(rule));
    case "validateMask":
      return { ...rule, skips: isBlankOrNull };
    case "validateMinLength":
    case "validateMaxLength":
      return ignoringLineEnds(rule);
    case "validateRequiredIf":
      return readingNullAsNotNull(rule);
    case "validateValidWhen":
      return { prepare: (settings) => validWhen(settings, DIALECT) };
    default:
      return null;
  }
}

/** Such a rule gives `null` for a bad value and for a blank one, but rejects only the bad one. */
function givingNull(rule: Rule): Rule {
  const prepare: Rule["prepare"] = (settings) => {
    const check = rule.prepare(settings);
    return (subject) => {
      const result = check(subject);
      return result === false ? null : result;
    };
  };
  return { ...rule, prepare, endsOnSkip: true };
}

function needingPattern(rule: Rule): Rule {
  const prepare: Rule["prepare"] = (settings) => {
    if (settings.getVar("datePattern") || settings.getVar("datePatternStrict")) {
      return rule.prepare(settings);
    }
    settings.warn('the variable "datePattern" is absent, so no date passes');
    return () => false;
  };
  return { ...rule, prepare };
}

function ignoringLineEnds(rule: Rule): Rule {
  return withVariables(rule, (name, { getVar }) => name === "lineEndLength" ? null : getVar(name));
}

function readingNullAsNotNull(rule: Rule): Rule {
  return withVariables(rule, (name, { getVar, warn }) => {
    if (!name.startsWith("fieldTest[") || getVar(name) !== "NULL") return getVar(name);
    warn(`Spring Modules reads NULL in the variable "${name}" as NOTNULL`);
    return "NOTNULL";
  });
}

function withVariables(rule: Rule, get: (name: string, settings: Settings) => string | null): Rule {
  const prepare: Rule["prepare"] = (settings) =>
    rule.prepare({ ...settings, getVar: (name) => get(name, settings) });
  return { ...rule, prepare };
}
