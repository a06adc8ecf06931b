import { remember } from "../../internal/bounded_cache.ts";
import { checkType } from "../../internal/checks.ts";
import { STATE, stateful } from "../../internal/state.ts";
import type { Attributes, Rule } from "./_rule.ts";

/** Keeps the rules of a digester, and decides which of them fire for an element. */
export interface Rules {
  /** Adds a rule for a pattern. */
  add(pattern: string, rule: Rule): void;
  /** Returns the rules for the element at `path`, in the order that they fire. */
  match(namespace: string, path: string, name: string, attributes: Attributes): readonly Rule[];
  /** Returns every rule, in the order added. */
  rules(): readonly Rule[];
  /** Removes every rule. */
  clear(): void;
}

/** A rule with its pattern. */
export interface PatternRule {
  /** The pattern. */
  readonly pattern: string;
  /** The rule. */
  readonly rule: Rule;
}

const MAX_CACHED_PATHS = 1000;
const MAX_CACHED_NAMESPACE = 1000;

/**
 * The patterns that a digester starts with. `a/b` is a whole path, and a pattern that starts with `*`
 * and a slash is the end of one. The whole path wins, or else the longest pattern.
 *
 * @example
 * ```ts
 * import { Digester, RulesBase } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * const digester = new Digester().setRules(new RulesBase()).push([]);
 * digester.addCallMethod("*" + "/b", "push", 0);
 * assertEquals(digester.parse("<a><b>1</b><c><b>2</b></c></a>"), ["1", "2"]);
 * ```
 */
export class RulesBase implements Rules {
  /** @ignore */
  declare readonly [STATE]: {
    entries: PatternRule[];
    cache?: Map<string, { namespace: string; rules: Rule[] }>;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /** Creates an empty set of rules. */
  constructor() {
    this[STATE] = { entries: [] };
  }

  /** Adds a rule for a pattern. */
  add(pattern: string, rule: Rule): void {
    this[STATE].entries.push({ pattern, rule });
    this[STATE].cache?.clear();
  }

  /** Returns the rules for the element at `path`, in the order that they fire. */
  match(namespace: string, path: string): readonly Rule[] {
    const state = this[STATE];
    // It is not enumerable, so that using the rules does not change how they log and compare.
    if (!state.cache) {
      Object.defineProperty(state, "cache", { value: new Map(), configurable: true });
    }
    const cached = state.cache!.get(path);
    if (cached?.namespace === namespace) return cached.rules;
    const rules = this.select(state.entries, namespace, path).map(({ rule }) => rule);
    if (namespace.length > MAX_CACHED_NAMESPACE) return rules;
    return remember(state.cache!, MAX_CACHED_PATHS, path, { namespace, rules }).rules;
  }

  /** Returns every rule, in the order added. */
  rules(): readonly Rule[] {
    return this[STATE].entries.map(({ rule }) => rule);
  }

  /** Removes every rule. */
  clear(): void {
    this[STATE].entries = [];
    this[STATE].cache?.clear();
  }

  /** Chooses the entries that fire. The answer is kept until the rules change. */
  protected select(entries: PatternRule[], namespace: string, path: string): PatternRule[] {
    entries = entries.map(withoutFinalSlash);
    const applies = (entry: PatternRule): boolean => !namespace || isIn(entry, namespace);
    const exact = entries.filter((entry) => entry.pattern === path && applies(entry));
    if (exact.length > 0) return exact;
    const best = longest(entries, (pattern) => pattern.startsWith("*/") && fits(pattern, path));
    return entries.filter((entry) => entry.pattern === best && applies(entry));
  }
}

/**
 * Adds more patterns to {@linkcode RulesBase}: `a/?` for the children of `a`, `a/*` for all that it
 * holds, and `*` for what nothing else matches. Only the most specific pattern fires, beside
 * those that start with `!`, which fire whenever they match.
 *
 * @example
 * ```ts
 * import { Digester, ExtendedBaseRules } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * const digester = new Digester().setRules(new ExtendedBaseRules()).push({});
 * digester.addBeanPropertySetter("server/?");
 * assertEquals(digester.parse("<server><host>a</host></server>"), { host: "a" });
 * ```
 */
export class ExtendedBaseRules extends RulesBase {
  /** Chooses the entries that fire. */
  protected override select(
    entries: PatternRule[],
    namespace: string,
    path: string,
  ): PatternRule[] {
    entries = entries.map(withoutFinalSlash);
    const find = (test: (pattern: string) => boolean): string | undefined =>
      longest(entries, (pattern) => test(pattern) && fits(pattern, path));
    const best = find((pattern) => pattern === path) ??
      find((pattern) => !pattern.startsWith("*") && pattern.endsWith("/?")) ??
      find((pattern) => !pattern.startsWith("*") && pattern !== `${path}/*`) ??
      find((pattern) => pattern.startsWith("*"));
    return entries.filter((entry) =>
      isIn(entry, namespace) &&
      (entry.pattern[0] === "!" ? fits(entry.pattern.slice(1), path) : entry.pattern === best)
    );
  }
}

/**
 * Fires every rule whose pattern matches. In a pattern, `*` is any run of characters and `?` is one,
 * unless a `matcher` gives patterns another meaning.
 *
 * @example
 * ```ts
 * import { Digester, RegexRules } from "@commons-ts/lang/extras/digester";
 * import { assertEquals } from "@std/assert";
 *
 * const rules = new RegexRules((path, pattern) => new RegExp(pattern).test(path));
 * const digester = new Digester().setRules(rules).push([]).addCallMethod("/h[1-6]$", "push", 0);
 * assertEquals(digester.parse("<a><h1>x</h1><hr/><h2>y</h2></a>"), ["x", "y"]);
 * ```
 */
export class RegexRules extends RulesBase {
  /** @ignore */
  declare readonly [STATE]: RulesBase[typeof STATE] & {
    matcher: (path: string, pattern: string) => boolean;
  };

  /** Creates an empty set of rules. */
  constructor(matcher?: (path: string, pattern: string) => boolean) {
    super();
    this[STATE].matcher = checkType(matcher ?? matchesWildcards, "matcher", "function");
  }

  /** Chooses the entries that fire. */
  protected override select(
    entries: PatternRule[],
    _namespace: string,
    path: string,
  ): PatternRule[] {
    return entries.filter(({ pattern }) => this[STATE].matcher(path, pattern));
  }
}

function withoutFinalSlash({ pattern, rule }: PatternRule): PatternRule {
  return { pattern: pattern.endsWith("/") ? pattern.slice(0, -1) : pattern, rule };
}

function isIn({ rule }: PatternRule, namespace: string): boolean {
  return (rule.getNamespaceURI() ?? namespace) === namespace;
}

/**
 * Returns the longest pattern that passes `test`. Of equally long ones it is the first, except that
 * one which ends in a name goes before one which ends in a wildcard.
 */
function longest(entries: PatternRule[], test: (pattern: string) => boolean): string | undefined {
  const rankOf = (pattern: string): number => pattern.length - (/\/[*?]$/.test(pattern) ? 0.5 : 0);
  let best: string | undefined;
  for (const { pattern } of entries) {
    if (rankOf(pattern) > rankOf(best ?? "") && test(pattern)) best = pattern;
  }
  return best;
}

/** Tells whether a pattern of `ExtendedBaseRules`, without its `!`, matches `path`. */
function fits(pattern: string, path: string): boolean {
  if (pattern === "*") return true;
  const anywhere = pattern.startsWith("*/");
  const wanted = anywhere ? pattern.slice(1) : `/${pattern}`;
  const whole = `/${path}/`;
  if (wanted.endsWith("/*")) {
    const ancestor = wanted.slice(0, -1);
    return anywhere ? whole.includes(ancestor) : whole.startsWith(ancestor);
  }
  if (wanted.endsWith("/?")) {
    // Here alone, the leading wildcard of Java stands for at least one element.
    const parent = path.slice(0, path.lastIndexOf("/") + 1);
    return anywhere ? parent.endsWith(wanted.slice(0, -1)) : `${parent}?` === pattern;
  }
  return anywhere ? whole.endsWith(`${wanted}/`) : path === pattern;
}

function matchesWildcards(path: string, pattern: string): boolean {
  let next = 0;
  // A mismatch gives one more character to the latest `*`. Earlier ones never need more.
  let star = -1;
  let afterStar = 0;
  for (let index = 0; index < path.length;) {
    if (pattern[next] === "*") {
      star = next++;
      afterStar = index;
    } else if (pattern[next] === "?" || pattern[next] === path[index]) {
      next++;
      index++;
    } else if (star >= 0) {
      next = star + 1;
      index = ++afterStar;
    } else return false;
  }
  while (pattern[next] === "*") next++;
  return next === pattern.length;
}
