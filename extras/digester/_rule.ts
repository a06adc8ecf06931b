import { tagOf } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { STATE } from "../../internal/state.ts";
import type { Locator } from "./_error.ts";
import { type DigesterStacks, ownView } from "./_stacks.ts";

/** The attributes of an element by their names as written, in order. It has no prototype. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** A digester as its rules see it: the stacks, and where in the document it is. */
export interface DigesterState extends DigesterStacks {
  /** Returns the path of the element that is being read. */
  getMatch(): string;
  /** Returns the name of the element that is being read. */
  getCurrentElementName(): string;
  /** Returns the place that is being read. */
  getDocumentLocator(): Locator | null;
  /** Returns the public identifier in the DOCTYPE, or `null`. */
  getPublicId(): string | null;
  /** Tells whether namespaces are read. */
  getNamespaceAware(): boolean;
  /** Returns the namespace that `prefix` stands for here, or `null`. */
  findNamespaceURI(prefix: string): string | null;
  /** Returns the namespace of each prefix that is in scope here. */
  getCurrentNamespaces(): Map<string, string>;
}

const ACTIONS = ["begin", "body", "end", "finish"] as const;

/**
 * What a rule does. `namespace` is `""` unless the digester is aware of namespaces. Under
 * `parseStream`, an action may return a promise, and the next one runs when that has settled.
 */
export interface RuleActions {
  /** Runs at the start tag, in the order that rules were added. */
  begin?(namespace: string, name: string, attributes: Attributes): void;
  /** Runs at the end tag, with the element's own text, which is not trimmed. */
  body?(namespace: string, name: string, text: string): void;
  /** Runs after every `body`, in the reverse of the order that rules were added. */
  end?(namespace: string, name: string): void;
  /** Runs at the end of the document. */
  finish?(): void;
}

/**
 * The base of a rule that needs its digester. `addRule` also takes a plain {@linkcode RuleActions}.
 *
 * @example
 * ```ts
 * import { Digester, Rule } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * class Collect extends Rule {
 *   override body(_namespace: string, name: string, text: string): void {
 *     this.getDigester().peek<string[]>()?.push(`${name}=${text}`);
 *   }
 * }
 * const digester = new Digester().push([]).addRule("a/b", new Collect());
 * assertEquals(digester.parse("<a><b>1</b></a>"), ["b=1"]);
 * ```
 */
export class Rule implements RuleActions {
  /** @ignore */
  declare readonly [STATE]: { digester: DigesterState | null; namespaceURI: string | null };

  /** Creates a rule that belongs to no digester yet. */
  constructor() {
    this[STATE] = { digester: null, namespaceURI: null };
  }

  /** Runs at the start tag, in the order that rules were added. */
  begin?(namespace: string, name: string, attributes: Attributes): void;
  /** Runs at the end tag, with the element's own text, which is not trimmed. */
  body?(namespace: string, name: string, text: string): void;
  /** Runs after every `body`, in the reverse of the order that rules were added. */
  end?(namespace: string, name: string): void;
  /** Runs at the end of the document. */
  finish?(): void;

  /**
   * Returns the digester that the rule was added to. A rule with an `async` action gets a view of it
   * that stays with the parse at hand, and should ask before its first `await`.
   *
   * @throws {TypeError} If it was added to none.
   */
  getDigester(): DigesterState {
    const digester = digesterOf(this);
    const waits = ACTIONS.some((name) => tagOf(this[name]) === "AsyncFunction");
    return waits ? ownView(digester) : digester;
  }

  /** Tells the rule its digester, as `addRule` does. */
  setDigester(digester: DigesterState): void {
    this[STATE].digester = digester;
  }

  /** Returns the namespace that the rule is limited to, or `null`. */
  getNamespaceURI(): string | null {
    return this[STATE].namespaceURI;
  }

  /** Limits the rule to a namespace. Call it before the rule is added. */
  setNamespaceURI(namespaceURI: Nullable<string>): void {
    this[STATE].namespaceURI = namespaceURI ?? null;
  }
}

/** The base of our own rules, which have no `async` action and so need not look for one. */
export class BuiltInRule extends Rule {
  override getDigester(): DigesterState {
    return digesterOf(this);
  }
}

function digesterOf(rule: Rule): DigesterState {
  const { digester } = rule[STATE];
  if (digester) return digester;
  throw new TypeError("Cannot get the digester of a rule: it was not added to one");
}

/** Returns `actions` as a `Rule`. */
export function toRule(actions: RuleActions): Rule {
  if (actions instanceof Rule) return actions;
  const rule = new Rule();
  for (const name of ACTIONS) {
    if (actions[name]) Object.assign(rule, { [name]: actions[name].bind(actions) });
  }
  return rule;
}
