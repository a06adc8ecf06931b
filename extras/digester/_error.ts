import { ParseError } from "../../internal/parse_error.ts";
import { printable } from "../../internal/quote.ts";

/** A place in a document: the end of what has been read. */
export interface Locator {
  /** The line, counted from 1. */
  readonly line: number;
  /** The column, counted from 1. */
  readonly column: number;
  /** The index in the decoded text. */
  readonly offset: number;
  /** The open elements, such as `"books/book"`. It is empty outside the root. */
  readonly path: string;
}

/**
 * Thrown when XML is malformed, exceeds a limit, or makes a rule throw: Java's `SAXParseException`.
 * What a rule threw is the `cause`.
 *
 * @example
 * ```ts
 * import { Digester, DigesterError } from "@commons-ts/lang/extras/digester";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const error = assertThrows(() => new Digester().parse("<a>\n<b>&c;</b></a>"), DigesterError);
 * assertEquals([error.line, error.column, error.path], [2, 7, "a/b"]);
 * ```
 */
export class DigesterError extends ParseError {
  /** Always `"DigesterError"`. */
  override name = "DigesterError";
  /** The line, counted from 1. */
  readonly line: number;
  /** The column, counted from 1. */
  readonly column: number;
  /** The open elements, such as `"books/book"`. It is empty outside the root. */
  readonly path: string;

  /** Creates an error that puts `cause`, an error or a reason, at a place in the document. */
  constructor(cause: unknown, { line, column, offset, path }: Locator) {
    const reason = printable(String(cause instanceof Error ? cause.message : cause));
    const element = path && ` in ${path.length > 200 ? `...${path.slice(-200)}` : path}`;
    super(`Cannot parse XML at line ${line}, column ${column}${element}: ${reason}`, offset);
    this.line = line;
    this.column = column;
    this.path = path;
    if (typeof cause !== "string") {
      Object.defineProperty(this, "cause", { value: cause, writable: true, configurable: true });
    }
  }
}

/** A fault of the document itself. The reader, which knows the place, makes it a `DigesterError`. */
export class Malformed extends Error {}
