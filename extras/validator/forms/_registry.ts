import { ValidatorAction } from "./_action.ts";
import type { ActionDefinition } from "./_definitions.ts";
import { standardRules } from "./_field_checks.ts";
import type { ValidatorMethod } from "./_method.ts";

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

/** Returns the function of a rule, or `null`. A class of the file's own never gets a standard one. */
export function findMethod(action: ValidatorAction, methods: Methods): ValidatorMethod | null {
  const [classname, method] = [action.getClassname(), action.getMethod()];
  const supplied = (key: string | null): ValidatorMethod | null =>
    key !== null && Object.hasOwn(methods, key) ? methods[key] : null;
  const own = supplied(`${classname}.${method}`) ?? supplied(action.getName());
  // A bare `validateDate` is meant for the application's class, not for its namesake in Struts.
  if (own || !classname?.startsWith(STRUTS)) return own ?? supplied(method);
  return [...standardRules().values()].find((rule) => rule.method === method)?.check ?? null;
}
