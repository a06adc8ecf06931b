import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { decodeXml, type XmlContent } from "./_decoder.ts";
import { Malformed } from "./_error.ts";

/** Supplies the content of an external entity or DTD, or an absent value if it has none. */
export type EntityResolver = (publicId: string | null, systemId: string) => Nullable<XmlContent>;

/** Where an external entity or DTD says that it is. */
export interface ExternalId {
  publicId: string | null;
  systemId: string;
}

/** Entities may add this many characters, and `EXPANSION_RATIO` for each one that was read. */
const FREE_EXPANSION = 1_000_000;
const EXPANSION_RATIO = 5;
const MAX_NESTING = 32;

const PREDEFINED = /* @__PURE__ */ new Map([["amp", "&"], ["lt", "<"], ["gt", ">"], ["quot", '"'], [
  "apos",
  "'",
]]);

/** The entities of one document, by the start of their references: `&name` and `%name`. */
export class Entities {
  private readonly declared = new Map<string, string | ExternalId>();
  private readonly resolved = new Map<string, string>();
  private readonly open: string[] = [];
  private readonly resolver: EntityResolver | null;
  private allowance = FREE_EXPANSION;

  constructor(resolver: EntityResolver | null) {
    this.resolver = resolver;
  }

  /** The first declaration of a name counts. */
  declare(reference: string, value: string | ExternalId): void {
    if (!this.declared.has(reference)) this.declared.set(reference, value);
  }

  /** Tells that `length` more characters of input have arrived. */
  countInput(length: number): void {
    this.allowance += length * EXPANSION_RATIO;
  }

  /** Tells that the DTD has added `length` characters to the document. */
  countExpansion(length: number): void {
    this.allowance -= length;
    if (this.allowance >= 0) return;
    throw new Malformed(
      `the DTD expands the document past the limit of ${FREE_EXPANSION} characters ` +
        `plus ${EXPANSION_RATIO} times its length`,
    );
  }

  /** Throws unless the entity is declared. */
  find(reference: string): string | ExternalId {
    const value = this.declared.get(reference);
    if (value !== undefined) return value;
    throw new Malformed(`the entity ${quote(`${reference};`)} is not declared`);
  }

  /** Gives the text of an entity to `read`, which may expand other entities in turn. */
  expand<T>(reference: string, read: (text: string) => T): T {
    const { open } = this;
    if (open.includes(reference)) {
      const cycle = [...open.slice(open.indexOf(reference)), reference];
      throw new Malformed(`an entity refers to itself: ${cycle.join("; > ")};`);
    }
    if (open.length === MAX_NESTING) {
      throw new Malformed(`entities are nested deeper than the limit of ${MAX_NESTING}`);
    }
    const text = this.textOf(reference);
    this.countExpansion(text.length);
    open.push(reference);
    const result = read(text);
    open.pop();
    return result;
  }

  /** Replaces the references in an attribute value, and turns its line ends and tabs into spaces. */
  attributeValue(text: string): string {
    return text.replace(/&([^\s&;]+);|[&<\t\n\r]/g, (found, name: string | undefined) => {
      if (found === "&" || found === "<") throw new Malformed(`an attribute holds a "${found}"`);
      if (name === undefined) return " ";
      if (name[0] === "#") return characterOf(name);
      if (PREDEFINED.has(name)) return PREDEFINED.get(name)!;
      if (typeof this.find(`&${name}`) !== "string") {
        throw new Malformed(`an attribute refers to the external entity ${quote(found)}`);
      }
      return this.expand(`&${name}`, (inner) => this.attributeValue(inner));
    });
  }

  /** Replaces the references that count at once in a declared value: `&#65;` and `%name;`. */
  entityValue(text: string): string {
    return text.replace(
      /&(#\w+);|(%[^\s%;]+);/g,
      (_, character: string | undefined, reference: string) =>
        character
          ? characterOf(character)
          : this.expand(reference, (inner) => this.entityValue(inner)),
    );
  }

  /** Asks the caller's resolver for external text. */
  resolve({ publicId, systemId }: ExternalId): string | null {
    const content = this.resolver?.(publicId, systemId);
    if (content == null) return null;
    const text = decodeXml(content).replace(/^<\?xml\s[^>]*>/, "").replace(/\r\n?/g, "\n");
    this.countInput(text.length);
    return text;
  }

  private textOf(reference: string): string {
    const value = this.find(reference);
    if (typeof value === "string") return value;
    const text = this.resolved.get(reference) ?? this.resolve(value);
    if (text === null) {
      throw new Malformed(
        `the entity ${quote(`${reference};`)} is external, and no entity resolver supplies ` +
          quote(value.systemId),
      );
    }
    this.resolved.set(reference, text);
    return text;
  }
}

/** Reads the `#65` or `#x41` of a character reference. */
function characterOf(name: string): string {
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : NaN;
  const allowed = code === 9 || code === 10 || code === 13 || code >= 0x20 && code < 0xd800 ||
    code >= 0xe000 && code < 0xfffe || code >= 0x10000 && code <= 0x10ffff;
  if (!allowed) throw new Malformed(`${quote(`&${name};`)} is not a character of XML`);
  return String.fromCodePoint(code);
}
