import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { replaceEach } from "../../internal/text_buffer.ts";
import { abandon, isThenable } from "../../internal/thenable.ts";
import { decodeXml, type XmlContent } from "./_decoder.ts";
import { Malformed } from "./_error.ts";
import { isName } from "./_grammar.ts";

/** Supplies the content of an external entity or DTD, or an absent value if it has none. */
export type EntityResolver = (publicId: string | null, systemId: string) => Nullable<XmlContent>;

/** Where an external entity or DTD says that it is. */
export interface ExternalId {
  publicId: string | null;
  systemId: string;
}

/** A declared entity. */
interface Entity {
  /** Its text, where to find that, or `null` if it is not XML. */
  value: string | ExternalId | null;
  /** Whether the declaration stands in the document itself. */
  isInDocument: boolean;
}

/** Entities may add this many characters, and `EXPANSION_RATIO` for each one that was read. */
const FREE_EXPANSION = 1_000_000;
const EXPANSION_RATIO = 5;
/** A long document must not save that up, and spend it in one place. */
const MAX_BURST = 50_000_000;
const MAX_NESTING = 32;

const PREDEFINED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** What may start an external entity. Unlike a document's, it needs an encoding and no version. */
const TEXT_DECLARATION =
  /^<\?xml(?:\s+version\s*=\s*(["'])1\.\d+\1)?\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\2\s*\?>/;
// deno-lint-ignore no-control-regex
const NO_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;

/** The entities of one document, by the start of their references: `&name` and `%name`. */
export class Entities {
  /** Whether the document says that it needs no declaration from outside. */
  standalone = false;
  private readonly declared = new Map<string, Entity>();
  private readonly resolved = new Map<string, string>();
  private readonly open: string[] = [];
  private readonly resolver: EntityResolver | null;
  private allowance = FREE_EXPANSION;
  private burst = 0;

  constructor(resolver: EntityResolver | null) {
    this.resolver = resolver;
  }

  /** The first declaration of a name counts. */
  declare(reference: string, entity: Entity): void {
    if (!this.declared.has(reference)) this.declared.set(reference, entity);
  }

  /** Tells that `length` more characters of input have arrived. */
  countInput(length: number): void {
    this.allowance += length * EXPANSION_RATIO;
  }

  /** Tells that the DTD has added `length` characters to the document. */
  countExpansion(length: number): void {
    this.allowance -= length;
    this.burst += length;
    if (this.allowance < 0) {
      throw new Malformed(
        `the DTD expands the document past the limit of ${FREE_EXPANSION} characters ` +
          `plus ${EXPANSION_RATIO} times its length`,
      );
    }
    if (this.burst > MAX_BURST) {
      throw new Malformed(`the DTD adds more than the limit of ${MAX_BURST} characters at once`);
    }
  }

  /** Tells that the rules have had all that was added so far. */
  endBurst(): void {
    this.burst = 0;
  }

  /** Throws unless the document may refer to the entity. */
  checkInDocument(reference: string): void {
    if (this.find(reference).isInDocument || !this.standalone) return;
    throw new Malformed(`${describe(reference)} is declared outside a standalone document`);
  }

  isExternal(reference: string): boolean {
    return typeof this.find(reference).value !== "string";
  }

  /** Returns the text of an entity, which counts as open until `leave`. */
  enter(reference: string): string {
    const { open } = this;
    if (open.includes(reference)) {
      const cycle = [...open.slice(open.indexOf(reference)), reference];
      throw new Malformed(`an entity refers to itself: ${quote(`${cycle.join("; > ")};`)}`);
    }
    if (open.length === MAX_NESTING) {
      throw new Malformed(`entities are nested deeper than the limit of ${MAX_NESTING}`);
    }
    const text = this.textOf(reference);
    this.countExpansion(text.length);
    open.push(reference);
    return text;
  }

  leave(): void {
    this.open.pop();
  }

  /** Replaces the references in an attribute value, and turns its line ends and tabs into spaces. */
  attributeValue(text: string): string {
    if (text.includes("<")) throw new Malformed('an attribute holds a "<"');
    const spaced = replaceEach(text, /[\t\n\r]/g, () => " ");
    return replaceReferences(spaced, /&[^&;]*;?/g, (reference) => {
      const name = reference.slice(1);
      if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name];
      if (this.isExternal(reference)) {
        throw new Malformed(`an attribute refers to the external entity ${quote(`${reference};`)}`);
      }
      const value = this.attributeValue(this.enter(reference));
      this.leave();
      return value;
    });
  }

  /** Replaces the references that count at once in a declared value: `&#65;` and `%name;`. */
  entityValue(text: string): string {
    return replaceReferences(text, /[&%][^&%;]*;?/g, (reference) => {
      if (reference[0] === "&") return `${reference};`;
      const value = this.entityValue(this.enter(reference));
      this.leave();
      return value;
    });
  }

  /** Asks the caller's resolver for external text. */
  resolve({ publicId, systemId }: ExternalId): string | null {
    const content = this.resolver?.(publicId, systemId);
    if (content == null) return null;
    // The decoder refuses a promise, as it does any other object.
    if (isThenable(content)) abandon(content);
    const text = replaceEach(
      decodeXml(content).replace(TEXT_DECLARATION, ""),
      /\r\n?/g,
      () => "\n",
    );
    if (/^<\?xml\s/.test(text)) {
      throw new Malformed(
        `the XML declaration of ${quote(systemId)} is malformed: ` +
          'outside a document, it has the form <?xml version="1.0" encoding="UTF-8"?>',
      );
    }
    if (NO_CHARACTER.test(text)) throw new Malformed(`disallowed character in ${quote(systemId)}`);
    this.countInput(text.length);
    this.burst -= text.length;
    return text;
  }

  private find(reference: string): Entity {
    const entity = this.declared.get(reference);
    if (entity && entity.value !== null) return entity;
    throw new Malformed(`${describe(reference)} is not declared${entity ? " as XML" : ""}`);
  }

  private textOf(reference: string): string {
    const value = this.find(reference).value!;
    if (typeof value === "string") return value;
    const text = this.resolved.get(reference) ?? this.resolve(value);
    if (text === null) {
      throw new Malformed(
        `${describe(reference)} is external, and no entity resolver supplies ` +
          quote(value.systemId),
      );
    }
    this.resolved.set(reference, text);
    return text;
  }
}

function describe(reference: string): string {
  return `the entity ${quote(`${reference};`)}`;
}

/** Checks each match of `pattern`, and replaces it by its character or by what `expand` gives. */
function replaceReferences(
  text: string,
  pattern: RegExp,
  expand: (reference: string) => string,
): string {
  return replaceEach(text, pattern, (found) => {
    const name = found.endsWith(";") ? found.slice(1, -1) : "";
    if (found[0] === "&" && name[0] === "#") return characterOf(name);
    if (isName(name)) return expand(found[0] + name);
    throw new Malformed(`the "${found[0]}" of ${quote(found)} starts no entity reference`);
  });
}

/** Reads the `#65` or `#x41` of a character reference. */
function characterOf(name: string): string {
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : NaN;
  const allowed = code === 9 || code === 10 || code === 13 || code >= 0x20 && code < 0xd800 ||
    code >= 0xe000 && code < 0xfffe || code >= 0x10000 && code <= 0x10ffff;
  if (!allowed) throw new Malformed(`${quote(`&${name};`)} is not a character of XML`);
  return String.fromCodePoint(code);
}
