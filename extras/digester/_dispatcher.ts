import { TextBuffer } from "../../internal/text_buffer.ts";
import { isThenable } from "../../internal/thenable.ts";
import { Malformed } from "./_error.ts";
import { localName, Namespaces } from "./_namespaces.ts";
import type { Rules } from "./_patterns.ts";
import { type Attributes, Rule } from "./_rule.ts";
import type { TagAttributes } from "./_saxes.ts";
import type { Substitutor } from "./_substitution.ts";

const NONE: readonly Rule[] = [];
const MAX_DEPTH = 1000;
const MAX_PATH_LENGTH = 16_000;
const MAX_KNOWN_PATHS = 1000;

/** A rule has given a promise. `resume` fires the rules that were left, once it has settled. */
export interface Pause {
  promise: PromiseLike<unknown>;
  resume(): Pause | void;
}

/** The digester, whose rules and substitutor a rule may replace in the middle of a document. */
interface Settings {
  getRules(): Rules;
  getSubstitutor(): Substitutor | null;
  getNamespaceAware(): boolean;
}

/** A path that has occurred. Using its strings again saves building and hashing them. */
interface Path {
  text: string;
  name: string;
  children: Map<string, Path> | null;
  /** The path of the element that began after this one last time. Records repeat their order. */
  successor: Path | null;
  parent: Path | null;
}

/** An open element. */
interface Element {
  parent: Element | null;
  depth: number;
  path: Path;
  namespace: string;
  rules: readonly Rule[];
  /** Rules that fire for every child, whatever its name. */
  childRules: readonly Rule[];
  /** `null` if no rule reads the text, so that a long list does not pile up its white space. */
  text: TextBuffer | null;
  /** How much text the open elements held when this one began. */
  heldBefore: number;
}

/** Makes another rule fire for every child of a match, whatever the child's name. */
export class ForEachChildRule extends Rule {
  readonly childRules: readonly Rule[];

  constructor(childRule: Rule) {
    super();
    this.childRules = [childRule];
  }
}

/** Fires the rules of a digester for the elements of one document. */
export class Dispatcher {
  readonly namespaces: Namespaces | null;
  element: Element = {
    parent: null,
    depth: 0,
    path: { text: "", name: "", children: null, successor: null, parent: null },
    namespace: "",
    rules: [],
    childRules: NONE,
    text: null,
    heldBefore: 0,
  };
  private readonly digester: Settings;
  private knownPaths = 0;
  /** The latest path that was found among the known ones. */
  private latest: Path = this.element.path;
  /** How much text the open elements hold. */
  private held = 0;

  constructor(digester: Settings) {
    this.digester = digester;
    this.namespaces = digester.getNamespaceAware() ? new Namespaces() : null;
  }

  open(tagName: string, attributes: TagAttributes): Pause | void {
    const parent = this.element;
    const depth = parent.depth + 1;
    if (depth > MAX_DEPTH) {
      throw new Malformed(`elements are nested deeper than the limit of ${MAX_DEPTH}`);
    }
    const namespace = this.namespaces?.enter(tagName, attributes, depth) ?? "";
    const path = this.childPath(parent.path, this.namespaces ? localName(tagName) : tagName);
    let rules = this.digester.getRules().match(namespace, path.text, path.name, attributes);
    rules = concat(rules, parent.childRules);
    let text = null;
    let childRules = NONE;
    for (const rule of rules) {
      if (rule.body) text ??= new TextBuffer();
      else if (rule instanceof ForEachChildRule) childRules = concat(childRules, rule.childRules);
    }
    const heldBefore = this.held;
    this.element = { parent, depth, path, namespace, rules, childRules, text, heldBefore };
    if (rules.length === 0) return;
    const substituted = this.digester.getSubstitutor()?.substituteAttributes(attributes);
    return this.begin(substituted ?? attributes, 0);
  }

  /** Keeps text for the rules that read it, up to `limit` characters for all open elements. */
  text(text: string, limit: number): void {
    if (this.element.text === null) return;
    this.held += text.length;
    if (this.held > limit) {
      throw new Malformed(`the open elements hold more text than the limit of ${limit} characters`);
    }
    this.element.text.add(text);
  }

  close(): Pause | void {
    const text = this.element.text?.toString();
    if (text === undefined) return this.end(this.element.rules.length - 1);
    return this.body(this.digester.getSubstitutor()?.substituteText(text) ?? text, 0);
  }

  finish(rules: readonly Rule[] = this.digester.getRules().rules(), from = 0): Pause | void {
    for (let i = from; i < rules.length; i++) {
      const promise = rules[i].finish?.();
      if (isThenable(promise)) return { promise, resume: this.finish.bind(this, rules, i + 1) };
    }
  }

  private begin(attributes: Attributes, from: number): Pause | void {
    const { namespace, path: { name }, rules } = this.element;
    for (let i = from; i < rules.length; i++) {
      const promise = rules[i].begin?.(namespace, name, attributes);
      if (isThenable(promise)) return { promise, resume: this.begin.bind(this, attributes, i + 1) };
    }
  }

  private body(text: string, from: number): Pause | void {
    const { namespace, path: { name }, rules } = this.element;
    for (let i = from; i < rules.length; i++) {
      const promise = rules[i].body?.(namespace, name, text);
      if (isThenable(promise)) return { promise, resume: this.body.bind(this, text, i + 1) };
    }
    return this.end(rules.length - 1);
  }

  private end(from: number): Pause | void {
    const { parent, depth, namespace, path: { name }, rules, heldBefore } = this.element;
    for (let i = from; i >= 0; i--) {
      const promise = rules[i].end?.(namespace, name);
      if (isThenable(promise)) return { promise, resume: this.end.bind(this, i - 1) };
    }
    this.namespaces?.leave(depth);
    this.held = heldBefore;
    this.element = parent!;
  }

  private childPath(parent: Path, name: string): Path {
    const { successor } = this.latest;
    if (successor?.parent === parent && successor.name === name) return this.latest = successor;
    const known = parent.children?.get(name);
    if (known) return this.latest = this.latest.successor = known;
    const path = {
      text: parent.text ? `${parent.text}/${name}` : name,
      name,
      children: null,
      successor: null,
      parent,
    };
    if (path.text.length > MAX_PATH_LENGTH) {
      throw new Malformed(`a path is longer than the limit of ${MAX_PATH_LENGTH} characters`);
    }
    if (this.knownPaths++ < MAX_KNOWN_PATHS) (parent.children ??= new Map()).set(name, path);
    return path;
  }
}

function concat(first: readonly Rule[], second: readonly Rule[]): readonly Rule[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : [...first, ...second];
}
