import { Malformed } from "./_error.ts";
import { localName, Namespaces } from "./_namespaces.ts";
import type { Rules } from "./_patterns.ts";
import type { Handler } from "./_reader.ts";
import { type Attributes, Rule } from "./_rule.ts";
import type { Tag } from "./_saxes.ts";
import type { Substitutor } from "./_substitution.ts";

const NONE: readonly Rule[] = [];
const MAX_DEPTH = 1000;
const MAX_PATH_LENGTH = 16_000;
const MAX_KNOWN_PATHS = 1000;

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
  children: Map<string, Path>;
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
  text: string | null;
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
export class Dispatcher implements Handler {
  readonly namespaces: Namespaces | null;
  element: Element = {
    parent: null,
    depth: 0,
    path: { text: "", name: "", children: new Map() },
    namespace: "",
    rules: [],
    childRules: NONE,
    text: null,
  };
  private readonly digester: Settings;
  private knownPaths = 0;

  constructor(digester: Settings) {
    this.digester = digester;
    this.namespaces = digester.getNamespaceAware() ? new Namespaces() : null;
  }

  get path(): string {
    return this.element.path.text;
  }

  open(tag: Tag): void {
    const parent = this.element;
    const depth = parent.depth + 1;
    if (depth > MAX_DEPTH) {
      throw new Malformed(`elements are nested deeper than the limit of ${MAX_DEPTH}`);
    }
    const namespace = this.namespaces?.enter(tag) ?? "";
    const path = this.childPath(parent.path, this.namespaces ? localName(tag.name) : tag.name);
    const { name } = path;
    let attributes: Attributes = tag.attributes;
    let rules = this.digester.getRules().match(namespace, path.text, name, attributes);
    rules = concat(rules, parent.childRules);
    let text = null;
    let childRules = NONE;
    for (const rule of rules) {
      if (rule.body) text = "";
      else if (rule instanceof ForEachChildRule) childRules = concat(childRules, rule.childRules);
    }
    this.element = { parent, depth, path, namespace, rules, childRules, text };
    if (rules.length === 0) return;
    attributes = this.digester.getSubstitutor()?.substituteAttributes(attributes) ?? attributes;
    for (const rule of rules) rule.begin?.(namespace, name, attributes);
  }

  text(text: string): void {
    if (this.element.text !== null) this.element.text += text;
  }

  close(tag: Tag): void {
    const { parent, namespace, path: { name }, rules, text } = this.element;
    if (text !== null) {
      const body = this.digester.getSubstitutor()?.substituteText(text) ?? text;
      for (const rule of rules) rule.body?.(namespace, name, body);
    }
    for (let i = rules.length - 1; i >= 0; i--) rules[i].end?.(namespace, name);
    this.namespaces?.leave(tag);
    this.element = parent!;
  }

  finish(): void {
    for (const rule of this.digester.getRules().rules()) rule.finish?.();
  }

  private childPath(parent: Path, name: string): Path {
    const known = parent.children.get(name);
    if (known) return known;
    const path = { text: parent.text ? `${parent.text}/${name}` : name, name, children: new Map() };
    if (path.text.length > MAX_PATH_LENGTH) {
      throw new Malformed(`a path is longer than the limit of ${MAX_PATH_LENGTH} characters`);
    }
    if (this.knownPaths++ < MAX_KNOWN_PATHS) parent.children.set(name, path);
    return path;
  }
}

function concat(first: readonly Rule[], second: readonly Rule[]): readonly Rule[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : [...first, ...second];
}
