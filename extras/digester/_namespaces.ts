import { quote } from "../../internal/quote.ts";
import { Malformed } from "./_error.ts";
import type { Tag } from "./_saxes.ts";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

/**
 * The prefixes in scope. Those of saxes cannot span the parsers of a document and its entities, and
 * take time in proportion to the depth at each element.
 */
export class Namespaces {
  private readonly uris = new Map<string, string>();
  /** What the declarations of open elements have replaced, the latest last. */
  private readonly hidden: { tag: Tag; prefix: string; uri: string | undefined }[] = [];

  /** Takes the `xmlns` attributes out of `tag`, and returns the namespace of the element. */
  enter(tag: Tag): string {
    const { attributes } = tag;
    const prefixed: string[] = [];
    for (const name of Object.keys(attributes)) {
      if (name === "xmlns" || name.startsWith("xmlns:")) {
        const prefix = name.slice("xmlns:".length);
        if (prefix && !attributes[name]) throw new Malformed(`${quote(name)} is empty`);
        this.hidden.push({ tag, prefix, uri: this.uris.get(prefix) });
        this.uris.set(prefix, attributes[name]);
        delete attributes[name];
      } else if (name.includes(":")) prefixed.push(name);
    }
    for (const name of prefixed) this.namespaceOf(name);
    return this.namespaceOf(tag.name);
  }

  leave(tag: Tag): void {
    while (this.hidden.at(-1)?.tag === tag) {
      const { prefix, uri } = this.hidden.pop()!;
      if (uri === undefined) this.uris.delete(prefix);
      else this.uris.set(prefix, uri);
    }
  }

  /** The namespace of each prefix in scope. The default namespace has the prefix `""`. */
  current(): ReadonlyMap<string, string> {
    return this.uris;
  }

  private namespaceOf(name: string): string {
    const colon = name.indexOf(":");
    if (colon < 0) return this.uris.get("") ?? "";
    if (colon === 0 || colon === name.length - 1 || name.includes(":", colon + 1)) {
      throw new Malformed(`${quote(name)} is not a prefix and a local name`);
    }
    const prefix = name.slice(0, colon);
    const uri = prefix === "xml" ? XML_NAMESPACE : this.uris.get(prefix);
    if (!uri) throw new Malformed(`the prefix of ${quote(name)} is not bound to a namespace`);
    return uri;
  }
}

/** Returns `name` without its prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
