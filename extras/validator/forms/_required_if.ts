import { quote } from "../../../internal/quote.ts";
import { equalsIgnoreCase } from "../../../strings/mod.ts";
import { isPlain, MISSHAPEN, readerOf, toText } from "./_bean.ts";
import { type Check, flagVar, forAllRows, type Settings, type Subject, textVar } from "./_rule.ts";

type Condition = (subject: Subject) => boolean;

/** Prepares the rule `requiredif`. */
export function requiredIf(settings: Settings): Check {
  const conditions: Condition[] = [];
  for (let property; (property = settings.getVar(`field[${conditions.length}]`));) {
    conditions.push(condition(settings, property, conditions.length));
  }
  if (conditions.length === 0) settings.warn('the variable "field[0]" is absent');
  const join = settings.getVar("fieldJoin") || "AND";
  if (!/^(?:and|or)$/i.test(join)) {
    settings.warn(`the variable "fieldJoin" cannot be ${quote(join)}`);
  }
  const needsAll = join.toUpperCase() === "AND";
  return (subject) => {
    const holds = (it: Condition): boolean => it(subject);
    return !subject.isBlank ||
      !(needsAll ? conditions.every(holds) : conditions.some(holds));
  };
}

function condition(settings: Settings, property: string, i: number): Condition {
  const test = textVar(settings, `fieldTest[${i}]`);
  if (!["NULL", "NOTNULL", "EQUAL"].includes(test)) {
    settings.warn(`the variable "fieldTest[${i}]" cannot be ${quote(test)}`);
  }
  const expected = test === "EQUAL" ? textVar(settings, `fieldValue[${i}]`, true) : null;
  const read = readerOf(property);
  const holdsIn = (bean: unknown): boolean => {
    const value = read(bean);
    // Bad input elsewhere must not lift the requirement.
    if (value === MISSHAPEN) return true;
    const text = toText(value);
    return expected === null
      ? test === (text ? "NOTNULL" : "NULL")
      : equalsIgnoreCase(expected, text);
  };
  if (settings.isIndexed && flagVar(settings, `fieldIndexed[${i}]`)) {
    // An item that is a plain value has no other properties.
    return ({ row }) => holdsIn(isPlain(row!.item) ? null : row!.item);
  }
  return forAllRows(settings, ({ source }) => holdsIn(source));
}
