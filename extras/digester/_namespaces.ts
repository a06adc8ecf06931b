import { quote } from "../../internal/quote.ts";
import { Malformed } from "./_error.ts";
import type { TagAttributes } from "./_saxes.ts";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";
const MAX_DECLARED_LENGTH = 1_000_000;

/**
 * The prefixes in scope. Those of saxes cannot span the parsers of a document and its entities, and
 * take time in proportion to the depth at each element.
 */
export class Namespaces {
  private readonly uris = new Map<string, string>();
  /** What the declarations of open elements have replaced, the latest last. */
  private readonly hidden: { depth: number; prefix: string; uri: string | undefined }[] = [];
  private declaredLength = 0;

  /** Takes the `xmlns` attributes out, and returns the namespace of the element. */
  enter(element: string, attributes: TagAttributes, depth: number): string {
    const prefixed: string[] = [];
    for (const name of Object.keys(attributes)) {
      if (name === "xmlns" || name.startsWith("xmlns:")) {
        this.declare(name, attributes[name], depth);
        delete attributes[name];
      } else if (name.includes(":")) prefixed.push(name);
    }
    if (prefixed.length > 0) this.checkDistinct(prefixed);
    return this.namespaceOf(element);
  }

  leave(depth: number): void {
    while (this.hidden.at(-1)?.depth === depth) {
      const { prefix, uri } = this.hidden.pop()!;
      this.declaredLength -= prefix.length + this.uris.get(prefix)!.length;
      if (uri === undefined) this.uris.delete(prefix);
      else this.uris.set(prefix, uri);
    }
  }

  /** The namespace of each prefix in scope. The default namespace has the prefix `""`. */
  current(): ReadonlyMap<string, string> {
    return this.uris;
  }

  private declare(name: string, uri: string, depth: number): void {
    const prefix = prefixOf(name) && localName(name);
    if (prefix && !uri) throw new Malformed(`${quote(name)} is empty`);
    const isReserved = prefix === "xmlns" || uri === XMLNS_NAMESPACE;
    if (isReserved || (prefix === "xml") !== (uri === XML_NAMESPACE)) {
      throw new Malformed(`${quote(name)} cannot be ${quote(uri)}: one of the two is reserved`);
    }
    this.declaredLength += prefix.length + uri.length;
    if (this.declaredLength > MAX_DECLARED_LENGTH) {
      throw new Malformed(
        `the namespaces in scope are longer than the limit of ${MAX_DECLARED_LENGTH} characters`,
      );
    }
    this.hidden.push({ depth, prefix, uri: this.uris.get(prefix) });
    this.uris.set(prefix, uri);
  }

  /** Two prefixes for one namespace must not let an attribute appear twice. */
  private checkDistinct(attributes: string[]): void {
    const seen = new Map<string, Set<string>>();
    for (const name of attributes) {
      const uri = this.namespaceOf(name);
      const names = seen.get(uri) ?? new Set();
      if (names.has(localName(name))) throw new Malformed(`duplicate attribute: ${quote(name)}`);
      seen.set(uri, names.add(localName(name)));
    }
  }

  private namespaceOf(name: string): string {
    const prefix = prefixOf(name);
    if (!prefix) return this.uris.get("") ?? "";
    const uri = prefix === "xml" ? XML_NAMESPACE : this.uris.get(prefix);
    if (!uri) throw new Malformed(`the prefix of ${quote(name)} is not bound to a namespace`);
    return uri;
  }
}

/** Returns `name` without its prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function prefixOf(name: string): string {
  const colon = name.indexOf(":");
  if (colon < 0) return "";
  if (colon === 0 || colon === name.length - 1 || name.includes(":", colon + 1)) {
    throw new Malformed(`${quote(name)} is not a prefix and a local name`);
  }
  return name.slice(0, colon);
}
