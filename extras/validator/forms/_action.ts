import type { ActionDefinition } from "./_definitions.ts";
import { splitNames } from "./_field.ts";
import { standardRules } from "./_field_checks.ts";
import type { ValidatorMethod } from "./_method.ts";

/** The rules that an application supplies. */
export type Methods = Readonly<Record<string, ValidatorMethod>>;

const STRUTS = "org.apache.struts.";

/** A rule by name: a `<validator>`, one of Struts, or one of the option `methods`. */
export class ValidatorAction {
  private readonly definition: ActionDefinition;

  /** @ignore */
  constructor(definition: ActionDefinition) {
    this.definition = definition;
  }

  /** Returns the name that fields list in `depends`. */
  getName(): string {
    return this.definition.name;
  }

  /** Returns the Java class that the file names, or `null`. */
  getClassname(): string | null {
    return this.definition.classname;
  }

  /** Returns the Java method that the file names, or `null`. */
  getMethod(): string | null {
    return this.definition.method;
  }

  /** Returns the key of the message, or `null`. */
  getMsg(): string | null {
    return this.definition.msg;
  }

  /** Returns the rules that must pass first as written, or `null`. */
  getDepends(): string | null {
    return this.definition.depends;
  }

  /** Returns the rules that must pass first. */
  getDependencyList(): string[] {
    return splitNames(this.definition.depends);
  }

  /** Tells whether a rule must pass first. */
  isDependency(rule: string): boolean {
    return this.getDependencyList().includes(rule);
  }
}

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
  const key = [`${classname}.${method}`, action.getName(), method ?? ""]
    .find((key) => Object.hasOwn(methods, key));
  if (key !== undefined) return methods[key];
  if (!classname?.startsWith(STRUTS)) return null;
  return [...standardRules().values()].find((rule) => rule.method === method)?.check ?? null;
}
