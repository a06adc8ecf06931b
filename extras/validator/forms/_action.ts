import type { ActionDefinition } from "./_definitions.ts";
import { splitNames } from "./_field.ts";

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
