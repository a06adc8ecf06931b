/**
 * saxes as a source of events that are asked for one by one, so that a reader can stop for a rule.
 *
 * Two jobs cannot be done through the public interface of saxes, which tells nothing between two
 * events. `_saxes_test.ts` fails if an upgrade changes the private members that they use.
 *
 * - After a lone `&`, saxes reads on to the next `;`, and reports some other fault far from it. Only
 *   its method `sEntity` knows that the `&` is not in a comment or in CDATA.
 * - It gathers the current token in its field `text` by `+=`, at each `]`, `\r` or reference. Each
 *   of those costs 32 bytes until the pieces are joined.
 *
 * @module
 */
// The specifier is inline so that this file also works by URL, with no import map.
// deno-lint-ignore no-import-prefix
import { SaxesParser } from "npm:saxes@6.0.0";
import { detach } from "../../internal/detach.ts";
import { printable, quote } from "../../internal/quote.ts";
import { Malformed } from "./_error.ts";

/** The attributes of a start tag. They have no prototype. */
export type TagAttributes = Record<string, string>;

/** A part of a document, and the place at which it ends. */
export interface XmlEvent {
  /** `"references"` is text in which each entity's name stands between two of {@linkcode MARK}. */
  readonly kind: "open" | "close" | "text" | "references";
  /** The name of the element, or the text. */
  readonly value: string;
  readonly attributes: TagAttributes | null;
  /** Text that comes first. Most text travels so, which halves the number of events. */
  readonly before: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** What a source cannot work out alone. It asks ahead of the events that it has handed out. */
export interface Declarations {
  readDoctype(text: string, standalone: boolean): void;
  /** Throws unless the entity can stand in text. */
  checkEntity(name: string): void;
  /** Returns what the entity stands for in an attribute. */
  expandInAttribute(name: string): string;
}

/** XML cannot hold this character. */
export const MARK = "\0";

/** How much text is turned into events at a time. */
const SLICE_LENGTH = 4096;
const MAX_ATTRIBUTES = 100_000;

/** The rest of a reference, as far as the chunk has it. */
const REFERENCE = /[^\s<>&"';]*(?:;|$)/y;
/** saxes would take the character after such a half for the other half, even a `<`. */
const LONE_SURROGATE = /[\ud800-\udbff][^\udc00-\udfff]/;

interface Tag {
  name: string;
  attributes: TagAttributes | null;
}

/** What we use of saxes. Declaring it here keeps the types of saxes out of our declarations. */
interface Saxes {
  readonly line: number;
  readonly column: number;
  readonly position: number;
  readonly xmlDecl: { standalone?: string };
  ENTITIES: Record<string, string>;
  on(event: "opentag" | "closetag" | "opentagstart", handler: (tag: Tag) => void): void;
  on(event: "text" | "cdata" | "doctype", handler: (text: string) => void): void;
  on(event: "attribute", handler: (attribute: { value: string }) => void): void;
  write(text: string): unknown;
  close(): unknown;
  makeError(message: string): Error;

  // These are private.
  text: string;
  readonly chunk: string;
  readonly i: number;
  sEntity(): void;
}

class Parser extends (SaxesParser as unknown as new (options: { fragment: boolean }) => Saxes) {
  override sEntity(): void {
    REFERENCE.lastIndex = this.i;
    if (!REFERENCE.test(this.chunk)) {
      throw new Malformed('an "&" starts no entity reference: write it as "&amp;"');
    }
    super.sEntity();
  }

  override makeError(message: string): Error {
    // What follows a colon is a name from the document.
    const [reason, name] = message.replace(/\.$/, "").split(": ");
    return new Malformed(name === undefined ? reason : `${reason}: ${printable(name, 60)}`);
  }
}

/** The events of a document, or of the content of an entity. */
export class Source {
  /** How many characters have been read since the last slice that had a tag. */
  gap = 0;
  private readonly saxes: Saxes;
  private unread = "";
  private written = 0;
  private lastUnit = "";
  private isEnding = false;
  private readonly events: XmlEvent[] = [];
  /** Text that waits for the next event. */
  private before = "";
  /** How many of `events` are from the latest slice, and how many of those have been taken. */
  private count = 0;
  private taken = 0;
  /** A fault waits until the events before it have been taken. */
  private fault: { error: unknown } | null = null;
  private flatLength = 0;

  constructor(declarations: Declarations, fragment: boolean) {
    const saxes = this.saxes = new Parser({ fragment });
    let inStartTag = false;
    let attributeCount = 0;
    let hasReferences = false;

    // saxes takes the answer as plain text, but in content an entity may hold elements.
    const refer = (name: string): string => {
      declarations.checkEntity(name);
      if (inStartTag) return declarations.expandInAttribute(name);
      hasReferences = true;
      return MARK + name + MARK;
    };
    saxes.ENTITIES = new Proxy(saxes.ENTITIES, {
      get: (predefined, name: string) => predefined[name] ?? refer(name),
    });
    saxes.on("doctype", (text) => {
      declarations.readDoctype(text, saxes.xmlDecl.standalone === "yes");
    });
    saxes.on("opentagstart", () => {
      inStartTag = true;
      attributeCount = 0;
    });
    // A rule may keep a value, which must not keep its chunk alive.
    saxes.on("attribute", (attribute) => {
      attribute.value = detach(attribute.value);
      if (++attributeCount <= MAX_ATTRIBUTES) return;
      throw new Malformed(`an element has more attributes than the limit of ${MAX_ATTRIBUTES}`);
    });
    saxes.on("opentag", (tag) => {
      inStartTag = false;
      this.gap = 0;
      // saxes keeps the tag until the element ends, and needs only its name.
      tag.name = detach(tag.name);
      this.emit("open", tag.name, tag.attributes);
      tag.attributes = null;
    });
    saxes.on("closetag", (tag) => {
      this.gap = 0;
      this.emit("close", tag.name, null);
    });
    saxes.on("text", (text) => {
      if (!hasReferences && this.before === "") this.before = text;
      else this.emit(hasReferences ? "references" : "text", text, null);
      hasReferences = false;
    });
    saxes.on("cdata", (text) => this.emit("text", text, null));
  }

  /** Adds text to read. */
  add(text: string): void {
    this.unread += text;
  }

  /** Tells that no more text will come. */
  end(): void {
    this.isEnding = true;
  }

  /** Returns the next event of the slice that was read last, or throws the fault that ended it. */
  take(): XmlEvent | null {
    if (this.taken < this.count) return this.events[this.taken++];
    if (this.fault) throw this.fault.error;
    return null;
  }

  /** Turns another slice into events. Returns `false` if nothing is left to read. */
  readSlice(): boolean {
    if (this.unread === "" && !this.isEnding) return false;
    this.count = this.taken = 0;
    try {
      if (this.unread !== "") this.write();
      else {
        this.isEnding = false;
        this.saxes.close();
        this.emit("text", "", null);
      }
    } catch (error) {
      // saxes ends the element before it looks at the name in the end tag. No rule may hear of that.
      if (error instanceof Malformed && error.message === "unexpected close tag") {
        error.message = `expected the end tag of ${quote(this.events[--this.count].value)}`;
      }
      this.fault = { error };
    }
    return true;
  }

  /** Returns the place that saxes has reached. */
  place(): Pick<XmlEvent, "line" | "column" | "offset"> {
    const { line, column, position } = this.saxes;
    return { line, column, offset: Math.min(position, this.written) };
  }

  private emit(kind: XmlEvent["kind"], value: string, attributes: TagAttributes | null): void {
    const { before, saxes: { line, column, position } } = this;
    this.events[this.count++] = { kind, value, attributes, before, line, column, offset: position };
    this.before = "";
  }

  private write(): void {
    const joined = this.lastUnit + this.unread.slice(0, SLICE_LENGTH);
    const lone = joined.search(LONE_SURROGATE);
    const slice = joined.slice(this.lastUnit.length, lone < 0 ? undefined : lone + 1);
    this.unread = this.unread.slice(SLICE_LENGTH);
    this.lastUnit = slice.slice(-1);
    this.written += slice.length;
    this.gap += slice.length;
    // saxes reads a string of its own 6% faster than a view of another, and only `join` makes one.
    this.saxes.write([slice.slice(0, 1), slice.slice(1)].join(""));
    if (lone >= 0) throw new Malformed("disallowed character");
    this.flattenToken();
  }

  /** Joins the pieces of the current token. That copies them all, so it waits for some growth. */
  private flattenToken(): void {
    const { text } = this.saxes;
    if (text.length < this.flatLength) this.flatLength = 0;
    if (text.length - this.flatLength < Math.max(SLICE_LENGTH, this.flatLength / 32)) return;
    this.saxes.text = detach(text);
    this.flatLength = text.length;
  }
}
