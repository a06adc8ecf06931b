import { Decoder, type XmlContent } from "./_decoder.ts";
import { Doctype } from "./_doctype.ts";
import { Entities, type EntityResolver } from "./_entities.ts";
import { DigesterError, type Locator, Malformed } from "./_error.ts";
import { createSaxes, type Saxes, type Tag } from "./_saxes.ts";

/** Receives the content of a document, with entities expanded and default attributes added. */
export interface Handler {
  /** The open elements, for errors. */
  readonly path: string;
  open(tag: Tag): void;
  text(text: string): void;
  close(tag: Tag): void;
  finish(): void;
}

/** saxes holds a tag, text or comment whole, so a stream must not go on without a tag for ever. */
const MAX_GAP = 50_000_000;

/** Stands on both sides of an entity's name in text. XML cannot hold this character. */
const MARK = "\0";

/** Reads one document with saxes, and adds what saxes leaves out: encodings and the DOCTYPE. */
export class Reader {
  doctype: Doctype | undefined;
  private readonly handler: Handler;
  private readonly entities: Entities;
  private readonly decoder = new Decoder((text) => this.write(text));
  private readonly saxes: Saxes;
  private length = 0;
  /** How many characters have arrived since the last chunk that had a tag. */
  private gap = 0;
  private inStartTag = false;
  private sawEntity = false;

  constructor(handler: Handler, resolver: EntityResolver | null) {
    this.handler = handler;
    this.entities = new Entities(resolver);
    this.saxes = this.createParser(false);
  }

  /** Reads the next part of the document. */
  push(chunk: XmlContent): void {
    this.locateErrors(() => this.decoder.push(chunk));
  }

  /** Reads what is left, and checks that the document is complete. */
  end(): void {
    this.locateErrors(() => {
      this.decoder.flush();
      this.saxes.close();
      this.handler.finish();
    });
  }

  locate(): Locator {
    const { line, column, position } = this.saxes;
    const offset = Math.min(position, this.length);
    return { line, column: column + 1, offset, path: this.handler.path };
  }

  private locateErrors(read: () => void): void {
    try {
      read();
    } catch (error) {
      throw new DigesterError(error instanceof Malformed ? error.message : error, this.locate());
    }
  }

  private write(text: string): void {
    this.length += text.length;
    this.gap += text.length;
    this.entities.countInput(text.length);
    this.saxes.write(text);
    if (this.gap > MAX_GAP) {
      throw new Malformed(`no tag ends within the limit of ${MAX_GAP} characters`);
    }
  }

  private createParser(fragment: boolean): Saxes {
    const { handler } = this;
    const saxes = createSaxes(fragment);

    saxes.ENTITIES = new Proxy(saxes.ENTITIES, {
      get: (predefined, name: string) => predefined[name] ?? this.refer(name),
    });
    saxes.on("doctype", (text) => this.doctype = new Doctype(text, this.entities));
    saxes.on("opentagstart", () => this.inStartTag = true);
    saxes.on("opentag", (tag) => {
      this.inStartTag = false;
      this.gap = 0;
      this.doctype?.complete(tag.name, tag.attributes);
      handler.open(tag);
    });
    saxes.on("closetag", (tag) => {
      this.gap = 0;

      handler.close(tag);
    });
    saxes.on("text", (text) => this.sawEntity ? this.expandText(text) : handler.text(text));
    saxes.on("cdata", (text) => handler.text(text));
    return saxes;
  }

  /**
   * Returns what saxes should put in place of a reference. It takes that as plain text, but an entity
   * may hold elements, so in content it gets a mark that `expandText` finds.
   */
  private refer(name: string): string {
    this.entities.find(`&${name}`);
    if (this.inStartTag) return this.entities.attributeValue(`&${name};`);
    this.sawEntity = true;
    return MARK + name + MARK;
  }

  private expandText(text: string): void {
    this.sawEntity = false;
    text.split(MARK).forEach((piece, i) => {
      if (i % 2 === 0) this.handler.text(piece);
      else this.entities.expand(`&${piece}`, (content) => this.readEntity(content));
    });
  }

  private readEntity(content: string): void {
    if (!/[<&]/.test(content)) return this.handler.text(content);
    const saxes = this.createParser(true);
    saxes.write(content);
    saxes.close();
  }
}
