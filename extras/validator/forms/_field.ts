import type {
  ArgDefinition,
  FieldDefinition,
  TextDefinition,
  VarDefinition,
} from "./_definitions.ts";

/** The message of a field for one rule. */
export class Msg {
  private readonly definition: TextDefinition;

  /** @ignore */
  constructor(definition: TextDefinition) {
    this.definition = definition;
  }

  /** Returns the key in the bundle, or the text itself if this is no resource. */
  getKey(): string {
    return this.definition.key;
  }

  /** Returns the rule that this belongs to, or `null` for every rule. */
  getName(): string | null {
    return this.definition.name;
  }

  /** Returns the name of the bundle, or `null` for the main one. */
  getBundle(): string | null {
    return this.definition.bundle;
  }

  /** Tells whether the key is looked up in a bundle. */
  isResource(): boolean {
    return this.definition.resource;
  }
}

/** A value for a placeholder in a field's messages. */
export class Arg extends Msg {
  private readonly position: number;

  /** @ignore */
  constructor(definition: ArgDefinition) {
    super(definition);
    this.position = definition.position;
  }

  /** Returns the number of the placeholder. */
  getPosition(): number {
    return this.position;
  }
}

/** A setting for a field's rules. */
export class Var {
  private readonly definition: VarDefinition;

  /** @ignore */
  constructor(definition: VarDefinition) {
    this.definition = definition;
  }

  /** Returns the name. */
  getName(): string {
    return this.definition.name;
  }

  /** Returns the value, or its key in the bundle if this is a resource. */
  getValue(): string {
    return this.definition.value;
  }

  /** Returns the `<var-jstype>`, or `null`. */
  getJsType(): string | null {
    return this.definition.jsType;
  }

  /** Returns the name of the bundle, or `null` for the main one. */
  getBundle(): string | null {
    return this.definition.bundle;
  }

  /** Tells whether the value is looked up in a bundle. */
  isResource(): boolean {
    return this.definition.resource;
  }
}

/** A property of a form with its rules. Constants have been replaced. */
export class Field {
  private readonly property: string;
  private readonly indexedListProperty: string | null;
  private readonly depends: string | null;
  private readonly page: number;
  private readonly clientValidation: boolean;
  /** By position, and then by the rule, which is `null` for every rule. */
  private readonly args: Map<string | null, Arg>[] = [];
  private readonly msgs: Map<string, Msg>;
  private readonly vars: Map<string, Var>;

  /** @ignore */
  constructor(definition: FieldDefinition) {
    this.property = definition.property;
    this.indexedListProperty = definition.indexedListProperty;
    this.depends = definition.depends;
    this.page = definition.page;
    this.clientValidation = definition.clientValidation;
    for (const arg of definition.args) {
      (this.args[arg.position] ??= new Map()).set(arg.name, new Arg(arg));
    }
    this.msgs = new Map(definition.msgs.map((msg) => [msg.name ?? "", new Msg(msg)]));
    this.vars = new Map(definition.vars.map((it) => [it.name, new Var(it)]));
  }

  /** Returns the path of the value in the bean, or in each item of the list if this is indexed. */
  getProperty(): string {
    return this.property;
  }

  /** Returns the name of the field in results: its property, or `list[].property`. */
  getKey(): string {
    return this.isIndexed() ? `${this.indexedListProperty}[].${this.property}` : this.property;
  }

  /** Tells whether the rules apply to each item of a list. */
  isIndexed(): boolean {
    return this.indexedListProperty !== null;
  }

  /** Returns the path of that list, or `null`. */
  getIndexedListProperty(): string | null {
    return this.indexedListProperty;
  }

  /** Returns the names of the rules as written, or `null`. */
  getDepends(): string | null {
    return this.depends;
  }

  /** Returns the names of the rules. */
  getDependencyList(): string[] {
    return splitNames(this.depends);
  }

  /** Tells whether the field lists a rule. */
  isDependency(rule: string): boolean {
    return this.getDependencyList().includes(rule);
  }

  /** Returns the page of the form that the field is on. */
  getPage(): number {
    return this.page;
  }

  /** Returns the attribute `clientValidation`, which validation itself disregards. */
  isClientValidation(): boolean {
    return this.clientValidation;
  }

  /** Returns the argument at `position` that belongs to no rule, or `null`. */
  getArg(position: number): Arg | null;
  /** Returns the argument at `position` for a rule, or else the one of no rule, or `null`. */
  getArg(rule: string, position: number): Arg | null;
  getArg(first: string | number, position = 0): Arg | null {
    if (typeof first === "number") return this.args[first]?.get(null) ?? null;
    return this.args[position]?.get(first) ?? this.getArg(position);
  }

  /** Returns the argument for a rule at each position. */
  getArgs(rule: string): (Arg | null)[] {
    return Array.from(this.args, (_, position) => this.getArg(rule, position));
  }

  /** Returns the field's own message for a rule, or `null`. */
  getMessage(rule: string): Msg | null {
    return this.msgs.get(rule) ?? null;
  }

  /** Returns the key of that message, or `null`. */
  getMsg(rule: string): string | null {
    return this.getMessage(rule)?.getKey() ?? null;
  }

  /** Returns the field's own messages by rule. */
  getMessages(): ReadonlyMap<string, Msg> {
    return this.msgs;
  }

  /** Returns a variable, or `null`. */
  getVar(name: string): Var | null {
    return this.vars.get(name) ?? null;
  }

  /** Returns the value of a variable as written, or `null`. */
  getVarValue(name: string): string | null {
    return this.getVar(name)?.getValue() ?? null;
  }

  /** Returns the variables by name. */
  getVars(): ReadonlyMap<string, Var> {
    return this.vars;
  }
}

/** Splits a list such as `"required, email"`. */
export function splitNames(list: string | null): string[] {
  return (list ?? "").split(",").map((name) => name.trim()).filter(Boolean);
}
