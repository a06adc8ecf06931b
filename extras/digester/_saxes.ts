// The specifier is inline so that this file also works by URL, with no import map.
// deno-lint-ignore no-import-prefix
import { SaxesParser } from "npm:saxes@6.0.0";
import { quote } from "../../internal/quote.ts";
import { Malformed } from "./_error.ts";

/** A start tag. Its attributes have no prototype. */
export interface Tag {
  name: string;
  attributes: Record<string, string>;
}

/** What we use of saxes. Declaring it here keeps the types of saxes out of our declarations. */
export interface Saxes {
  readonly line: number;
  readonly column: number;
  readonly position: number;
  ENTITIES: Record<string, string>;
  on(event: "opentag" | "closetag" | "opentagstart", handler: (tag: Tag) => void): void;
  on(event: "text" | "cdata" | "doctype", handler: (text: string) => void): void;

  write(text: string): unknown;
  close(): unknown;
}

/** The members of the pinned version that `Parser` needs, of which only `makeError` is public. */
interface Base extends Saxes {
  readonly name: string;
  readonly tags: readonly Tag[];
  readonly chunk: string;
  readonly i: number;
  sEntity(): void;
  closeTag(): void;
  makeError(message: string): Error;
}

/** The rest of a reference, as far as the chunk has it. */
const REFERENCE = /[^\s<>&"';]*(?:;|$)/y;

class Parser extends (SaxesParser as unknown as new (options: { fragment: boolean }) => Base) {
  /** saxes reads on from a lone `&` to the next `;`, and reports some other fault far from it. */
  override sEntity(): void {
    REFERENCE.lastIndex = this.i;
    if (!REFERENCE.test(this.chunk)) {
      throw new Malformed('an "&" starts no entity reference: write it as "&amp;"');
    }
    super.sEntity();
  }

  /** saxes reports a wrong end tag only after it has ended the element, which would fire rules. */
  override closeTag(): void {
    const open = this.tags.at(-1)?.name ?? this.name;
    if (open !== this.name) throw new Malformed(`expected the end tag of ${quote(open)}`);
    super.closeTag();
  }

  override makeError(message: string): Error {
    return new Malformed(message.replace(/\.$/, ""));
  }
}

/** Creates a parser for a document, or for the content of an entity. */
export function createSaxes(fragment: boolean): Saxes {
  return new Parser({ fragment });
}
