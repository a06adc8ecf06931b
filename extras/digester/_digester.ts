import {
  checkInteger,
  checkPresent,
  checkString,
  checkType,
  wrongType,
} from "../../internal/checks.ts";
import { isObject } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { STATE } from "../../internal/state.ts";
import type { Converter } from "./_convert.ts";
import {
  FactoryCreateRule,
  ObjectCreateRule,
  type ObjectCreationFactory,
} from "./_create_rules.ts";
import type { XmlContent } from "./_decoder.ts";
import { Dispatcher, ForEachChildRule } from "./_dispatcher.ts";
import type { EntityResolver } from "./_entities.ts";
import type { Locator } from "./_error.ts";
import {
  CallMethodRule,
  CallParamRule,
  CallWithTextRule,
  LinkRule,
  type Method,
  TextParamRule,
} from "./_method_rules.ts";
import type {
  CallMethodOptions,
  LinkOptions,
  ObjectCreateOptions,
  SetNestedPropertiesOptions,
  SetPropertiesOptions,
} from "./_options.ts";
import { readContent, readStream } from "./_parse.ts";
import { type Rules, RulesBase } from "./_patterns.ts";
import {
  type Aliases,
  BeanPropertySetterRule,
  NestedPropertyRule,
  SetPropertiesRule,
  SetPropertyRule,
} from "./_property_rules.ts";
import { Reader } from "./_reader.ts";
import { type RuleActions, toRule } from "./_rule.ts";
import type { Scope, Scopes } from "./_scopes.ts";
import { DigesterStacks, scopeOf } from "./_stacks.ts";
import type { Substitutor } from "./_substitution.ts";

/** Rules that belong together. */
export interface RuleSet {
  /** Adds the rules. */
  addRuleInstances(digester: Digester): void;
  /** Returns the namespace that the rules are limited to, if any. */
  getNamespaceURI?(): Nullable<string>;
}

/**
 * Builds objects from XML, by rules that fire for the elements whose path matches their pattern.
 * Each parse has stacks of its own, so one digester can read many documents at once.
 *
 * @example
 * ```ts
 * import { Digester } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * class Book {
 *   title = "";
 *   year = 0;
 * }
 * const books = new Digester()
 *   .addObjectCreate("books", Array)
 *   .addObjectCreate("books/book", Book)
 *   .addSetProperties("books/book")
 *   .addSetNext("books/book", "push")
 *   .parse<Book[]>('<books><book title="Emma" year="1815"/></books>');
 * assertEquals(books?.[0].year, 1815);
 * ```
 */
export class Digester extends DigesterStacks {
  /** @ignore */
  declare readonly [STATE]: {
    scopes: Scopes;
    rules: Rules;
    namespaceAware: boolean;
    ruleNamespaceURI: string | null;
    substitutor: Substitutor | null;
    entityResolver: EntityResolver | null;
  };

  /** Creates a digester with no rules. */
  constructor() {
    super();
    Object.assign(this[STATE], {
      rules: new RulesBase(),
      namespaceAware: false,
      ruleNamespaceURI: null,
      substitutor: null,
      entityResolver: null,
    });
  }

  /**
   * Reads a document, and returns the root of the stack or `null`. Bytes are decoded by their
   * byte-order mark, or else their declared encoding, or else as UTF-8.
   *
   * @throws {DigesterError} If the XML is malformed or exceeds a limit, or a rule throws or gives a
   * promise.
   */
  parse<T = unknown>(xml: XmlContent): T | null {
    const { scopes } = this[STATE];
    const scope = scopes.open();
    return scopes.within(scope, () => {
      try {
        readContent(start(this, scope), xml);
        return this.getRoot<T>();
      } finally {
        stop(this, scope);
      }
    });
  }

  /**
   * Like {@linkcode Digester.parse}, but holds only the chunk at hand, and awaits each promise that a
   * rule gives. An error cancels the stream.
   *
   * @throws {DigesterError} If the XML is malformed or exceeds a limit, or a rule throws.
   */
  async parseStream<T = unknown>(
    stream: ReadableStream<XmlContent> | AsyncIterable<XmlContent>,
  ): Promise<T | null> {
    const { scopes } = this[STATE];
    const scope = scopes.open();
    try {
      const reader = scopes.within(scope, () => start(this, scope));
      await readStream(reader, stream, scopes, scope);
      return scopes.within(scope, () => this.getRoot<T>());
    } finally {
      scopes.within(scope, () => stop(this, scope));
    }
  }

  /** Adds a rule of your own. */
  addRule(pattern: string, actions: RuleActions): this {
    checkString(pattern, "pattern");
    if (!isObject(actions)) throw wrongType(actions, "rule", "an object");
    const rule = toRule(actions);
    rule.setDigester(this);
    if (this[STATE].ruleNamespaceURI !== null) rule.setNamespaceURI(this[STATE].ruleNamespaceURI);
    this[STATE].rules.add(pattern, rule);
    return this;
  }

  /** Adds the rules of a set, in the set's own namespace. */
  addRuleSet(ruleSet: RuleSet): this {
    checkPresent(ruleSet, "ruleSet");
    const outer = this[STATE].ruleNamespaceURI;
    try {
      ruleSet.addRuleInstances(this.setRuleNamespaceURI(ruleSet.getNamespaceURI?.()));
    } finally {
      this[STATE].ruleNamespaceURI = outer;
    }
    return this;
  }

  /** Keeps a new `type` on the stack during each match. With `options`, it is only the default. */
  addObjectCreate(
    pattern: string,
    type: Nullable<new () => unknown>,
    options?: ObjectCreateOptions,
  ): this {
    const { attributeName, classes = {} } = checkOptions(options, ["attributeName", "classes"]);
    if (type != null || !attributeName) checkType(type, "type", "function");
    const rule = new ObjectCreateRule(type ?? null, attributeName ?? null, classes);
    return this.addRule(pattern, rule);
  }

  /** Keeps what `factory` makes of the attributes on the stack during each match. */
  addFactoryCreate(
    pattern: string,
    factory: ObjectCreationFactory,
    ignoreCreateExceptions = false,
  ): this {
    if (typeof factory !== "function") checkType(factory?.createObject, "factory", "function");
    return this.addRule(pattern, new FactoryCreateRule(factory, ignoreCreateExceptions));
  }

  /** Sets a property of the top object for each attribute. */
  addSetProperties(pattern: string, options?: SetPropertiesOptions): this;
  /** The same, with other names for some properties. An attribute with none is skipped. */
  addSetProperties(
    pattern: string,
    attributeNames: string | readonly string[],
    propertyNames: string | null | readonly (string | null)[],
  ): this;
  addSetProperties(pattern: string, first?: Names | SetPropertiesOptions, second?: Names): this {
    const { aliases, ignoreMissingProperty = true } = checkOptions<SetPropertiesOptions>(
      toOptions(first, second),
      ["aliases", "ignoreMissingProperty"],
    );
    return this.addRule(pattern, new SetPropertiesRule(toMap(aliases), ignoreMissingProperty));
  }

  /** Sets a property of the top object for each child element, to the child's text. */
  addSetNestedProperties(pattern: string, options?: SetNestedPropertiesOptions): this;
  /** The same, with other names for some properties. An element with none is skipped. */
  addSetNestedProperties(
    pattern: string,
    elementNames: string | readonly string[],
    propertyNames: string | null | readonly (string | null)[],
  ): this;
  addSetNestedProperties(
    pattern: string,
    first?: Names | SetNestedPropertiesOptions,
    second?: Names,
  ): this {
    const { aliases, trimData = true, allowUnknownChildElements = false } = checkOptions<
      SetNestedPropertiesOptions
    >(toOptions(first, second), ["aliases", "trimData", "allowUnknownChildElements"]);
    const rule = new NestedPropertyRule(toMap(aliases), trimData, allowUnknownChildElements);
    rule.setDigester(this);
    return this.addRule(pattern, new ForEachChildRule(rule));
  }

  /** Sets a property of the top object to the trimmed text. It has the element's name by default. */
  addBeanPropertySetter(pattern: string, propertyName?: Nullable<string>): this {
    if (propertyName != null) checkString(propertyName, "propertyName");
    return this.addRule(pattern, new BeanPropertySetterRule(propertyName ?? null));
  }

  /** Sets the property that one attribute names to the value of another attribute. */
  addSetProperty(pattern: string, nameAttribute: string, valueAttribute: string): this {
    checkString(nameAttribute, "nameAttribute");
    checkString(valueAttribute, "valueAttribute");
    return this.addRule(pattern, new SetPropertyRule(nameAttribute, valueAttribute));
  }

  /** Passes the top object to a method of the one below it: `parent.method(child)`. */
  addSetNext<Parent, Child>(
    pattern: string,
    method: Method<Parent, [child: Child]>,
    options?: LinkOptions,
  ): this {
    return this.addRule(pattern, linkRule("next", method, options));
  }

  /** Passes the object below the top one to a method of the top one: `child.method(parent)`. */
  addSetTop<Child, Parent>(
    pattern: string,
    method: Method<Child, [parent: Parent]>,
    options?: LinkOptions,
  ): this {
    return this.addRule(pattern, linkRule("top", method, options));
  }

  /** Passes the top object to a method of the root: `root.method(child)`. */
  addSetRoot<Root, Child>(
    pattern: string,
    method: Method<Root, [child: Child]>,
    options?: LinkOptions,
  ): this {
    return this.addRule(pattern, linkRule("root", method, options));
  }

  /**
   * Calls a method of the top object at the end of each match. With no `paramCount` it gets no
   * arguments, with 0 the trimmed text, and otherwise what `addCallParam` gathers, or `null`. A call
   * whose only argument is absent is skipped.
   */
  addCallMethod<Target, Args extends unknown[] = string[]>(
    pattern: string,
    method: Method<Target, Args>,
    paramCount?: Nullable<number>,
    paramTypes?: Nullable<readonly Converter[]>,
    options?: CallMethodOptions,
  ): this {
    const { targetOffset = 0 } = checkOptions(options, ["targetOffset"]);
    checkInteger(targetOffset, "targetOffset");
    checkIndex(paramCount ?? 0, "paramCount");
    const types = [...paramTypes ?? []].map((type) => checkType(type, "a type", "function"));
    return this.addRule(
      pattern,
      paramCount === 0 && paramTypes?.length !== 0
        ? new CallWithTextRule(checkMethod(method), types, targetOffset)
        : new CallMethodRule(checkMethod(method), paramCount ?? 0, types, targetOffset),
    );
  }

  /**
   * Gives an argument to the enclosing `addCallMethod`. `source` is the name of an attribute, a depth
   * in the stack, or `true` for its top. Without one, the argument is the trimmed text.
   */
  addCallParam(
    pattern: string,
    paramIndex: number,
    source?: Nullable<string | number | boolean>,
  ): this {
    checkIndex(paramIndex, "paramIndex");
    if (source == null) return this.addRule(pattern, new TextParamRule(paramIndex));
    if (source === false) return this.addCallParam(pattern, paramIndex);
    const from = typeof source === "string"
      ? { from: "attribute", name: source } as const
      : { from: "stack", index: source === true ? 0 : checkIndex(source, "source") } as const;
    return this.addRule(pattern, new CallParamRule(paramIndex, from));
  }

  /** Gives the path of the element as an argument to the enclosing `addCallMethod`. */
  addCallParamPath(pattern: string, paramIndex: number): this {
    checkIndex(paramIndex, "paramIndex");
    return this.addRule(pattern, new CallParamRule(paramIndex, { from: "path" }));
  }

  /** Gives a fixed value as an argument to the enclosing `addCallMethod`. */
  addObjectParam(pattern: string, paramIndex: number, value: unknown): this {
    checkIndex(paramIndex, "paramIndex");
    return this.addRule(pattern, new CallParamRule(paramIndex, { from: "value", value }));
  }

  /** Returns what keeps the rules and matches their patterns. */
  getRules(): Rules {
    return this[STATE].rules;
  }

  /** Chooses another kind of pattern. Call it first: the rules added so far are left behind. */
  setRules(rules: Rules): this {
    checkType(rules?.match, "rules.match", "function");
    this[STATE].rules = rules;
    return this;
  }

  /** Tells whether namespaces are read. */
  getNamespaceAware(): boolean {
    return this[STATE].namespaceAware;
  }

  /** With `true`, patterns match local names, and rules can be limited to a namespace. */
  setNamespaceAware(namespaceAware: boolean): this {
    this[STATE].namespaceAware = checkType(namespaceAware, "namespaceAware", "boolean");
    return this;
  }

  /** Returns the namespace that new rules are limited to, or `null`. */
  getRuleNamespaceURI(): string | null {
    return this[STATE].ruleNamespaceURI;
  }

  /** Limits the rules that are added from now on to a namespace. An absent one lifts the limit. */
  setRuleNamespaceURI(namespaceURI: Nullable<string>): this {
    if (namespaceURI != null) checkString(namespaceURI, "namespaceURI");
    this[STATE].ruleNamespaceURI = namespaceURI ?? null;
    return this;
  }

  /** Returns what changes attributes and text before rules see them, or `null`. */
  getSubstitutor(): Substitutor | null {
    return this[STATE].substitutor;
  }

  /** Sets what changes attributes and text before rules see them. */
  setSubstitutor(substitutor: Nullable<Substitutor>): this {
    if (substitutor != null && typeof substitutor.substituteText !== "function") {
      throw wrongType(substitutor, "substitutor", "a Substitutor, such as a VariableSubstitutor");
    }
    this[STATE].substitutor = substitutor ?? null;
    return this;
  }

  /** Returns what supplies external entities and DTDs, or `null`. */
  getEntityResolver(): EntityResolver | null {
    return this[STATE].entityResolver;
  }

  /** Sets what supplies external text. Without it, a DTD is skipped and an entity is an error. */
  setEntityResolver(resolver: Nullable<EntityResolver>): this {
    this[STATE].entityResolver = resolver == null
      ? null
      : checkType(resolver, "resolver", "function");
    return this;
  }

  /** Returns the path of the element that is being read, or `""`. */
  getMatch(): string {
    return scopeOf(this).progress?.path ?? "";
  }

  /** Returns the name of the element that is being read, or `""`. */
  getCurrentElementName(): string {
    return scopeOf(this).progress?.elementName ?? "";
  }

  /** Returns the place that is being read, or `null` outside a parse. */
  getDocumentLocator(): Locator | null {
    return scopeOf(this).progress?.locate() ?? null;
  }

  /** Returns the public identifier in the DOCTYPE of the document that is being read, or `null`. */
  getPublicId(): string | null {
    return scopeOf(this).progress?.publicId ?? null;
  }

  /** Returns the namespace that `prefix` stands for here, or `null`. The default one has `""`. */
  findNamespaceURI(prefix: string): string | null {
    return scopeOf(this).progress?.namespaces?.get(prefix) ?? null;
  }

  /** Returns the namespace of each prefix that is in scope here. */
  getCurrentNamespaces(): Map<string, string> {
    return new Map(scopeOf(this).progress?.namespaces);
  }
}

/** Gives a parse its reader. */
function start(digester: Digester, scope: Scope): Reader {
  // Otherwise a document that no rule matches would give the root of the one before.
  if (digester.getCount() === 0) digester.resetRoot();
  return scope.progress = new Reader(new Dispatcher(digester), digester[STATE].entityResolver);
}

/** Ends a parse, whether it failed or not. */
function stop(digester: Digester, scope: Scope): void {
  digester[STATE].scopes.close(scope);
  digester.clear();
}

type Names = string | null | readonly (string | null)[];

/** Turns Java's two lists of names into the option `aliases`. */
function toOptions<Options>(
  first: Names | Options,
  second: Names | undefined,
): Options | { aliases: Record<string, string | null> } {
  if (typeof first !== "string" && !Array.isArray(first)) return first as Options;
  const properties = [second].flat();
  const entries = [first].flat().map((name, i) => [name, properties[i] ?? null]);
  return { aliases: Object.fromEntries(entries) };
}

function toMap(aliases: SetPropertiesOptions["aliases"]): Aliases {
  return new Map(Object.entries(aliases ?? {}));
}

function linkRule(
  receiver: "next" | "top" | "root",
  method: unknown,
  options: LinkOptions | undefined,
): LinkRule {
  const { fireOnBegin = false } = checkOptions(options, ["fireOnBegin"]);
  return new LinkRule(receiver, checkMethod(method), fireOnBegin);
}

function checkMethod(method: unknown): Method {
  if (typeof method === "string" || typeof method === "function") return method as Method;
  throw wrongType(method, "method", "a name or a function");
}

function checkIndex(value: number, name: string): number {
  checkInteger(value, name);
  if (value < 0) throw new RangeError(`Cannot use ${value} as ${name}: expected 0 or more`);
  return value;
}
