import type { Digester } from "./_digester.ts";
import { Malformed } from "./_error.ts";
import { localName, Namespaces } from "./_namespaces.ts";
import type { Handler } from "./_reader.ts";
import type { Attributes, Rule } from "./_rule.ts";
import type { Tag } from "./_saxes.ts";

const MAX_DEPTH = 1000;
const MAX_PATH_LENGTH = 16_000;
const MAX_KNOWN_PATHS = 1000;

/** A path that has occurred. Using its string again saves building and hashing it. */
interface Path {
  text: string;
  children: Map<string, Path>;
}

/** An open element. */
interface Element {
  parent: Element | null;
  depth: number;
  path: Path;
  namespace: string;
  name: string;
  rules: readonly Rule[];
  /** Rules that fire for every child, whatever its name. */
  childRules: Rule[] | null;
  /** `null` if no rule reads the text, so that a long list does not pile up its white space. */
  text: string | null;
}

/** Fires the rules of a digester for the elements of one document. */
export class Dispatcher implements Handler {
  readonly namespaces: Namespaces | null;
  element: Element = {
    parent: null,
    depth: 0,
    path: { text: "", children: new Map() },
    namespace: "",
    name: "",
    rules: [],
    childRules: null,
    text: null,
  };
  private readonly digester: Digester;
  private knownPaths = 0;

  constructor(digester: Digester) {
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
    const name = this.namespaces ? localName(tag.name) : tag.name;
    const path = parent.path.children.get(name) ?? this.extend(parent.path, name);
    let attributes: Attributes = tag.attributes;
    let rules = this.digester.getRules().match(namespace, path.text, name, attributes);
    if (parent.childRules) {
      rules = rules.length > 0 ? [...rules, ...parent.childRules] : parent.childRules;
    }
    const text = rules.some(readsText) ? "" : null;
    this.element = { parent, depth, path, namespace, name, rules, childRules: null, text };
    if (rules.length === 0) return;
    attributes = this.digester.getSubstitutor()?.substituteAttributes(attributes) ?? attributes;
    for (const rule of rules) rule.begin?.(namespace, name, attributes);
  }

  text(text: string): void {
    if (this.element.text !== null) this.element.text += text;
  }

  close(tag: Tag): void {
    const { parent, namespace, name, rules, text } = this.element;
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

  private extend(parent: Path, name: string): Path {
    const path = { text: parent.text ? `${parent.text}/${name}` : name, children: new Map() };
    if (path.text.length > MAX_PATH_LENGTH) {
      throw new Malformed(`a path is longer than the limit of ${MAX_PATH_LENGTH} characters`);
    }
    if (this.knownPaths++ < MAX_KNOWN_PATHS) parent.children.set(name, path);
    return path;
  }
}

function readsText(rule: Rule): boolean {
  return rule.body !== undefined;
}
