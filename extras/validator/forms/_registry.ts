import { ValidatorAction } from "./_action.ts";
import type { ActionDefinition } from "./_definitions.ts";
import { standardRules } from "./_field_checks.ts";
import type { ValidatorMethod } from "./_method.ts";
import type { Rule } from "./_rule.ts";
import { SPRING_PACKAGES, springRule } from "./_spring_checks.ts";

/** The rules that an application supplies. */
export type Methods = Readonly<Record<string, ValidatorMethod>>;

const STRUTS = "org.apache.struts.";

/** Lists the declared rules, and the standard and the supplied ones that need no declaration. */
export function collectActions(
  declared: Iterable<ActionDefinition>,
  methods: Methods,
): Map<string, ValidatorAction> {
  const supplied = Object.keys(methods).map((name) => (
    { name, classname: null, method: null, msg: `errors.${name}`, depends: null }
  ));
  const standard = [...standardRules()].map(([name, { method, msg, depends = null }]) => (
    { name, classname: `${STRUTS}validator.FieldChecks`, method, msg, depends }
  ));
  const all: ActionDefinition[] = [...supplied, ...standard, ...declared];
  return new Map(all.map((definition) => [definition.name, new ValidatorAction(definition)]));
}

/** Finds what runs for a rule, or `null`. A class of the file's own never gets a built-in one. */
export function findRule(action: ValidatorAction, methods: Methods): ValidatorMethod | Rule | null {
  const [classname, method] = [action.getClassname(), action.getMethod()];
  const supplied = (key: string | null): ValidatorMethod | null =>
    key !== null && Object.hasOwn(methods, key) ? methods[key] : null;
  const own = supplied(`${classname}.${method}`) ?? supplied(action.getName());
  // A bare `validateDate` is meant for the application's class, not for its namesake in Struts.
  if (classname?.startsWith(STRUTS)) {
    return own ?? [...standardRules().values()].find((rule) => rule.method === method) ?? null;
  }
  const isSpring = SPRING_PACKAGES.some((name) => classname?.startsWith(name));
  return own ?? supplied(method) ?? (isSpring ? springRule(method) : null);
}
