import { Decoder, type XmlContent } from "./_decoder.ts";
import type { Dispatcher, Pause } from "./_dispatcher.ts";
import { Doctype } from "./_doctype.ts";
import { Entities, type EntityResolver } from "./_entities.ts";
import { DigesterError, type Locator, Malformed } from "./_error.ts";
import { type Declarations, MARK, Source, type XmlEvent } from "./_saxes.ts";
import type { Progress } from "./_scopes.ts";

/** How much text may be held at a time, unless the caller hands over more in one chunk. */
const MAX_HELD = 50_000_000;

/**
 * Reads one document, and adds what saxes leaves out: encodings, the DOCTYPE and entities. Its
 * methods go on until the input is used up or a rule gives a promise, and throw `DigesterError`s.
 */
export class Reader implements Declarations, Progress {
  private doctype: Doctype | undefined;
  private readonly dispatcher: Dispatcher;
  private readonly entities: Entities;
  private readonly source: Source = new Source(this, false);
  private readonly decoder = new Decoder((text) => this.add(text));
  private limit = MAX_HELD;
  /** Bad bytes wait until the text before them has been read. */
  private undecodable: unknown = null;
  /** The event of the document that is being handled, and what its references have yet to give. */
  private event: XmlEvent | null = null;
  private expansion: Iterator<XmlEvent, void> | null = null;

  constructor(dispatcher: Dispatcher, resolver: EntityResolver | null) {
    this.dispatcher = dispatcher;
    this.entities = new Entities(resolver);
  }

  get path(): string {
    return this.dispatcher.element.path.text;
  }

  get elementName(): string {
    return this.dispatcher.element.path.name;
  }

  get publicId(): string | null {
    return this.doctype?.publicId ?? null;
  }

  get namespaces(): ReadonlyMap<string, string> | undefined {
    return this.dispatcher.namespaces?.current();
  }

  /** Reads the next chunk of the document. */
  push(chunk: XmlContent): Pause | void {
    return this.decode(() => this.decoder.push(chunk));
  }

  /** Reads what is left, and checks that the document is complete. */
  end(): Pause | void {
    return this.decode(() => {
      this.decoder.flush();
      this.source.end();
    });
  }

  /** Fires the rules for the end of the document. */
  finish(): Pause | void {
    return this.resume(() => this.dispatcher.finish());
  }

  /** Does `work`, which is what was left of an event, and then reads on. */
  resume(work: () => Pause | void): Pause | void {
    try {
      let pause = work();
      for (let event; !pause && (event = this.next());) pause = this.handle(event);
      if (!pause && this.undecodable) throw this.undecodable;
      return pause;
    } catch (error) {
      throw this.toError(error);
    }
  }

  /** Puts an error at the place that is being read. */
  toError(error: unknown): DigesterError {
    return new DigesterError(error instanceof Malformed ? error.message : error, this.locate());
  }

  locate(): Locator {
    const { line, column, offset } = this.event ?? this.source.place();
    return { line, column: column + 1, offset, path: this.path };
  }

  readDoctype(text: string, standalone: boolean): void {
    this.entities.standalone = standalone;
    this.doctype = new Doctype(text, this.entities);
  }

  checkEntity(name: string): void {
    this.entities.checkInDocument(`&${name}`);
  }

  expandInAttribute(name: string): string {
    return this.entities.attributeValue(`&${name};`);
  }

  private decode(work: () => void): Pause | void {
    try {
      work();
    } catch (error) {
      this.undecodable = error;
    }
    return this.resume(() => {});
  }

  private add(text: string): void {
    this.limit = Math.max(this.limit, text.length);
    this.entities.countInput(text.length);
    this.source.add(text);
  }

  private next(): XmlEvent | null {
    const inner = this.expansion?.next().value;
    if (inner) return inner;
    this.expansion = this.event = null;
    const { source } = this;
    while (!(this.event = source.take())) {
      // saxes holds a tag, text or comment whole, so a stream must not go on without a tag for ever.
      if (source.gap > this.limit) {
        throw new Malformed(`no tag ends within the limit of ${this.limit} characters`);
      }
      if (source.gap === 0) this.entities.endBurst();
      if (!source.readSlice()) break;
    }
    return this.event;
  }

  private handle({ kind, value, attributes, before }: XmlEvent): Pause | void {
    if (before !== "") this.dispatcher.text(before, this.limit);
    if (kind === "text") return this.dispatcher.text(value, this.limit);
    if (kind === "close") return this.dispatcher.close();
    if (kind === "open") {
      this.doctype?.complete(value, attributes!);
      return this.dispatcher.open(value, attributes!);
    }
    this.expansion = this.expand(value);
  }

  /** Yields the events of text that has references. */
  private *expand(text: string): Generator<XmlEvent, void> {
    let done = 0;
    for (let start; (start = text.indexOf(MARK, done)) >= 0;) {
      yield this.textEvent(text.slice(done, start));
      done = text.indexOf(MARK, start + 1) + 1;
      const content = this.entities.enter(`&${text.slice(start + 1, done - 1)}`);
      if (/[<&]/.test(content)) yield* this.parseEntity(content);
      else if (!content.includes("]]>")) yield this.textEvent(content);
      else throw new Malformed('the string "]]>" is disallowed in char data');
      this.entities.leave();
    }
    yield this.textEvent(text.slice(done));
  }

  private *parseEntity(content: string): Generator<XmlEvent, void> {
    const source = new Source(this, true);
    source.add(content);
    source.end();
    while (source.readSlice()) {
      for (let event; (event = source.take());) {
        if (event.kind !== "references") yield event;
        else yield* this.expand(event.before + event.value);
      }
    }
  }

  private textEvent(value: string): XmlEvent {
    const { line, column, offset } = this.event!;
    return { kind: "text", value, attributes: null, before: "", line, column, offset };
  }
}
